// Finds the priced field that a resolver is called for, by the response path that the executor hands it.

import type { FieldNode, GraphQLResolveInfo } from 'graphql';
import type { Pricing } from '../analysis/price.js';
import { cached } from '../caches.js';
import { complexityOf, keepsEstimate } from '../plan/cost.js';
import type { PlannedField, PricedField, PricedSelection } from '../plan/types.js';
import { countingFactor } from '../response/counting.js';
import {
  isSameField,
  type OwnWeights,
  ownWeightsOf,
  type SelectionShape,
  shapeOf,
} from '../response/shape.js';
import { NONE, pushed } from '../values.js';

type Path = GraphQLResolveInfo['path'];

export interface Position {
  readonly priced: PricedField;
  readonly shape: SelectionShape;
  /** What each of its objects pays before any of their fields runs. */
  readonly below: OwnWeights;
  readonly parent: Position | undefined;
  /** What `depthFactor` makes of a point at this depth. */
  readonly scale: number;
}

const AT_ROOT = [undefined];

/** The positions of one execution. */
export class Positions {
  readonly rootWeight: number;
  readonly #pricing: Pricing;
  readonly #rootShape: SelectionShape;
  readonly #byPath = new Map<Path, readonly Position[]>();
  #weights: Map<PricedSelection, OwnWeights> | undefined;

  constructor(pricing: Pricing) {
    this.#pricing = pricing;
    this.#rootShape = shapeOf(pricing.root);
    this.rootWeight = (this.#rootShape.ownWeights ?? this.#weightsOf(pricing.root)).cheapest;
  }

  /** Usually one. Several where the executor merges deferred fields that are priced apart, and none for a free leaf. */
  of(info: GraphQLResolveInfo): readonly Position[] {
    const candidates = this.#at(info.path, info.parentType.name);
    const found = candidates.length > 1 ? thoseThatRun(candidates, info) : candidates;
    if (found[0]?.priced.planned.field.composite) this.#byPath.set(info.path, found);
    return found;
  }

  #at({ key, prev }: Path, typename: string | undefined): readonly Position[] {
    let above = prev;
    while (typeof above?.key === 'number') above = above.prev;
    let found: readonly Position[] = NONE;
    // A compiled query makes each path anew, and leaves out its types. Then any branch may be the one.
    for (const parent of above ? (this.#byPath.get(above) ?? this.#at(above, above.typename)) : AT_ROOT) {
      const selection = parent?.priced.selection ?? this.#pricing.root;
      const shape = parent?.shape ?? this.#rootShape;
      const own = typename === undefined ? undefined : branchIndexOf(shape, typename);
      const scale = parent ? parent.scale * countingFactor(this.#pricing.plan.model) : 1;
      for (let branch = own ?? 0; branch <= (own ?? shape.branches.length - 1); branch++) {
        for (const { index, below } of shape.branches[branch]?.byKey.get(key as string) ?? NONE) {
          const priced = selection.branches[branch]?.fields[index] as PricedField;
          if (isFree(priced) || (found.length > 0 && hasPosition(found, priced.planned))) continue;
          const weights = below.ownWeights ?? this.#weightsOf(priced.selection);
          found = pushed(found, { priced, shape: below, below: weights, parent, scale });
        }
      }
    }
    return found;
  }

  /** A field that a function prices pays its whole estimate with its object. */
  #weightsOf(selection: PricedSelection): OwnWeights {
    const { model } = this.#pricing.plan;
    const weigh = (priced: PricedField) =>
      keepsEstimate(priced) ? complexityOf(priced, model) : priced.price.weight;
    this.#weights ??= new Map();
    return cached(this.#weights, selection, () => ownWeightsOf(selection.branches, weigh));
  }
}

/** The branch of a type, or -1. Its own comes before a wider one that also holds it. */
export function branchIndexOf({ branches }: SelectionShape, typename: string): number {
  if (branches.length === 1) return 0;
  for (let index = 0; index < branches.length; index++)
    if (branches[index]?.typeNames.has(typename)) return index;
  return -1;
}

const isFree = ({ planned, floor, price }: PricedField) =>
  planned.field.composite === undefined && floor + price.itemWeight === 0;

const hasPosition = (positions: readonly Position[], planned: PlannedField) =>
  positions.some(({ priced }) => isSameField(priced.planned, planned));

function thoseThatRun(
  candidates: readonly Position[],
  { fieldNodes }: GraphQLResolveInfo,
): readonly Position[] {
  const isRun = ({ name, loc }: FieldNode) =>
    fieldNodes.some((other) => other.name === name || (loc !== undefined && other.loc?.start === loc.start));
  const nodesOf = ({ priced: { planned } }: Position) => planned.nodes ?? [planned.node];
  const run = candidates.filter((position) => nodesOf(position).every(isRun));
  const exact = run.find((position) => nodesOf(position).length === fieldNodes.length);
  return exact === undefined && run.length > 0 ? run : [exact ?? (candidates[0] as Position)];
}
