// Finds the priced field that a resolver is called for, by the response path that the executor hands it. The keys and
// weights on the way are kept with the plan. A position adds what belongs to one execution, and is made only if needed.

import type { FieldNode, GraphQLResolveInfo } from 'graphql';
import type { Pricing } from '../analysis/price.js';
import { cached } from '../caches.js';
import { deferralOf } from '../document/merge-fields.js';
import type { Model } from '../model/model.js';
import { complexityOf, keepsEstimate } from '../plan/cost.js';
import type { PricedField, PricedSelection } from '../plan/types.js';
import { countingFactor, itemPoints, notedLengthOf } from '../response/counting.js';
import {
  branchIndexOf,
  isSameField,
  needsTypes,
  type OwnWeights,
  ownWeightsOf,
  type SelectionShape,
  shapeOf,
} from '../response/shape.js';
import { NONE, pushed } from '../values.js';
import { type FixedRate, fixedRatesOf } from './fixed-rates.js';

export type Path = GraphQLResolveInfo['path'];

/** The root, or a position, as that which has fields below it. */
interface Parent {
  readonly selection: PricedSelection;
  readonly shape: SelectionShape;
  /** What each of its objects pays before any of their fields runs. */
  readonly weights: OwnWeights;
  /** The keys below it that have been called so far. Few fields of a selection are wrapped, so the list is short. */
  children: Child | undefined;
}

interface Child {
  readonly key: string;
  /** Undefined where the selection is the same for every type. */
  readonly typename: string | undefined;
  readonly positions: readonly Position[];
  readonly next: Child | undefined;
}

export interface Position extends Parent {
  readonly priced: PricedField;
  readonly parent: Position | undefined;
  /** What `depthFactor` makes of a point at this depth. */
  readonly scale: number;
  /** The points of one value, if it is of the cheapest type. */
  readonly points: number;
  readonly needsTypes: boolean;
  /** What was counted for one call with its object, if a function prices the field. Otherwise 0. */
  readonly estimate: number;
  /** The rows that one call is expected to load, or 0 if it loads no list. */
  readonly pageSize: number;
  /** Points that were counted ahead and that the work below uses up: those estimates, and the floors of items. */
  estimateCredit: number;
  floorCredit: number;
  /** No list up to this length is worth noting. */
  notedLength: number;
}

export type Rate = FixedRate | Position;

/** The positions of one execution. */
export class Positions {
  readonly root: Parent;
  readonly #model: Model;
  readonly #rates: ReturnType<typeof fixedRatesOf>;
  /** Where a path alone doesn't tell. */
  #chosen: Map<Path, readonly Position[]> | undefined;
  #weights: Map<PricedSelection, OwnWeights> | undefined;

  constructor({ root: selection, plan }: Pricing) {
    this.#model = plan.model;
    const shape = shapeOf(selection);
    this.root = { selection, shape, weights: this.#weightsOf(selection, shape), children: undefined };
    this.#rates = fixedRatesOf(plan);
  }

  /** What counts the values of a call, if one thing does: its fixed rate, or else its position. */
  rateOf(info: GraphQLResolveInfo): Rate | undefined {
    // Among several nodes, graphql-jit lists those that are skipped too.
    const known = info.fieldNodes.length === 1 && this.#rates.get(info.fieldNodes[0]?.name);
    if (known) return known;
    const positions = this.of(info);
    return positions.length === 1 && positions[0]?.estimate === 0 ? positions[0] : undefined;
  }

  /** Usually one. Several where the executor merges deferred fields that are priced apart, and none outside the plan. */
  of(info: GraphQLResolveInfo): readonly Position[] {
    const candidates = this.#at(info.path, info.parentType.name);
    if (candidates.length < 2) return candidates;
    const chosen = thoseThatRun(candidates, info);
    this.#chosen ??= new Map();
    this.#chosen.set(info.path, chosen);
    return chosen;
  }

  #at(path: Path, typename: string | undefined): readonly Position[] {
    const above = fieldAbove(path);
    const key = path.key as string;
    if (above === undefined) return this.#below(undefined, key, typename);
    const parents = this.#chosen?.get(above) ?? this.#at(above, above.typename);
    if (parents.length === 1) return this.#below(parents[0], key, typename);
    const found: Position[] = [];
    for (const parent of parents) found.push(...this.#below(parent, key, typename));
    return distinct(found);
  }

  #below(position: Position | undefined, key: string, given: string | undefined): readonly Position[] {
    const parent = position ?? this.root;
    const typename = parent.shape.branches.length === 1 ? undefined : given;
    for (let child = parent.children; child !== undefined; child = child.next) {
      if (child.key === key && child.typename === typename) return child.positions;
    }
    const positions = this.#make(position, key, typename);
    parent.children = { key, typename, positions, next: parent.children };
    return positions;
  }

  #make(position: Position | undefined, key: string, typename: string | undefined): readonly Position[] {
    const { shape } = position ?? this.root;
    if (shape.branches.length === 1) return this.#inBranch(position, 0, key);
    if (typename !== undefined) return this.#inBranch(position, branchIndexOf(shape, typename), key);
    // A compiled query leaves the types out of its paths. Then any branch may be the one.
    return distinct(shape.branches.flatMap((_, branch) => this.#inBranch(position, branch, key)));
  }

  #inBranch(parent: Position | undefined, branch: number, key: string): readonly Position[] {
    const { selection, shape: outer } = parent ?? this.root;
    const model = this.#model;
    const scale = parent ? parent.scale * countingFactor(model) : 1;
    let made: readonly Position[] = NONE;
    for (let each = outer.branches[branch]?.byKey.get(key); each; each = each.other) {
      const { index, below: shape } = each;
      const priced = selection.branches[branch]?.fields[index] as PricedField;
      const weights = this.#weightsOf(priced.selection, shape);
      made = pushed(made, {
        selection: priced.selection,
        shape,
        weights,
        children: undefined,
        priced,
        parent,
        scale,
        points: scale * itemPoints(priced, weights.cheapest, model),
        needsTypes: needsTypes(shape, weights, priced.floor),
        estimate: keepsEstimate(priced) ? scale * complexityOf(priced, model) : 0,
        pageSize: pageSizeOf(priced),
        estimateCredit: 0,
        floorCredit: 0,
        notedLength: notedLengthOf(priced.listSize),
      });
    }
    return made.length > 1 ? made.toReversed() : made;
  }

  /** A field that a function prices pays its whole estimate with its object. */
  #weightsOf(selection: PricedSelection, shape: SelectionShape): OwnWeights {
    if (shape.ownWeights) return shape.ownWeights;
    const weigh = (priced: PricedField) =>
      keepsEstimate(priced) ? complexityOf(priced, this.#model) : priced.price.weight;
    this.#weights ??= new Map();
    return cached(this.#weights, selection, () => ownWeightsOf(selection.branches, weigh));
  }
}

/** Whether it loads a page that a list below it returns. */
export const isConnection = ({ pageSize, priced }: Position) => pageSize > 0 && priced.listSize === undefined;

export const isDeferred = (position: Position | undefined): boolean =>
  position !== undefined &&
  (deferralOf(position.priced.planned.node) !== undefined || isDeferred(position.parent));

/** The path of the field that holds this one. */
function fieldAbove({ prev }: Path): Path | undefined {
  let above = prev;
  while (above !== undefined && typeof above.key === 'number') above = above.prev;
  return above;
}

/** A list's size, or for a connection that of the largest list which is selected of it. */
function pageSizeOf({ planned, listSize, floor, price, selection }: PricedField): number {
  if (listSize !== undefined)
    return planned.field.composite === undefined && floor === 0 ? 0 : listSize.value;
  if (planned.sizes.length + planned.pageSizes.length === 0 && price.size === undefined) return 0;
  let largest = 0;
  for (const { fields } of selection.branches) {
    for (const below of fields)
      if (below.planned.pageSizes.length > 0) largest = Math.max(largest, pageSizeOf(below));
  }
  return largest;
}

const distinct = (positions: readonly Position[]) =>
  positions.filter(
    ({ priced }, index) =>
      positions.findIndex((other) => isSameField(other.priced.planned, priced.planned)) === index,
  );

function thoseThatRun(
  candidates: readonly Position[],
  { fieldNodes }: GraphQLResolveInfo,
): readonly Position[] {
  const isRun = ({ name, loc }: FieldNode) =>
    fieldNodes.some((other) => other.name === name || (loc !== undefined && other.loc?.start === loc.start));
  const nodesOf = ({ priced: { planned } }: Position) => planned.nodes ?? [planned.node];
  const run = candidates.filter((position) => nodesOf(position).every(isRun));
  const exact = run.find((position) => nodesOf(position).length === fieldNodes.length);
  if (exact) return [exact];
  // The nodes of a document that was parsed again tell nothing, so none of the candidates is ruled out.
  return run.length > 0 ? run : candidates;
}
