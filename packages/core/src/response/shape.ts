// What is the same about a selection in every request: its keys and weights. A walk of a response, and the count of an
// execution, need them for each object, so they are worked out once and kept with the plan.

import { memoized } from '../caches.js';
import { type Memo, newMemo } from '../document/memo.js';
import { deferralOf, responseKeyOf } from '../document/merge-fields.js';
import { isFormula } from '../plan/compile-field.js';
import { keepsEstimate } from '../plan/cost.js';
import type {
  BranchFormula,
  FieldFormula,
  PlannedField,
  PlannedSelection,
  PricedField,
} from '../plan/types.js';

export interface BranchShape {
  readonly typeNames: ReadonlySet<string>;
  /** The response key of each field. */
  readonly keys: readonly string[];
  /** The key under which the real `__typename` is selected. A field under that alias is not it. */
  readonly typenameKey: string | undefined;
  /** The keys that an object of this branch always has. A deferred field may not have come yet. */
  readonly requiredKeys: readonly string[];
  readonly byKey: ReadonlyMap<string, KeyShape>;
  /** Whether one of its fields can cost more than its own weight. */
  readonly hasWorkBelow: boolean;
  /** The shape of each field's selection. */
  readonly below: readonly SelectionShape[];
  /** The summed weights of the leaves that every such object has, and the indexes of the other fields. */
  readonly leafWeight: number;
  readonly others: readonly number[];
}

/** A response key of a branch. */
export interface KeyShape {
  /** Where its field is in the branch, and the shape of that field's selection. */
  readonly index: number;
  readonly below: SelectionShape;
  /** Deferred fragments can give one key several fields. */
  readonly other: KeyShape | undefined;
}

export interface SelectionShape {
  readonly branches: readonly BranchShape[];
  readonly keys: ReadonlySet<string>;
  readonly typenameKeys: readonly string[];
  /** Set if every branch selects `__typename` under this key. */
  readonly sharedTypenameKey: string | undefined;
  readonly hasWorkBelow: boolean;
  /** Undefined if it depends on what an estimator makes of a request. */
  readonly ownWeights: OwnWeights | undefined;
  /** For `possibleBranches`, since most objects look like one that came before. */
  answers: Memo<readonly number[]>;
  answerCount: number;
}

/** The summed weights of a selection's own fields: for each branch, and the least and the most of those. */
export interface OwnWeights {
  readonly points: readonly number[];
  readonly cheapest: number;
  readonly costliest: number;
}

export function ownWeightsOf<Item>(
  branches: readonly { fields: readonly Item[] }[],
  weigh: (field: Item) => number,
): OwnWeights {
  const points = branches.map(({ fields }) => fields.reduce((sum, field) => sum + weigh(field), 0));
  const costliest = points.reduce((most, other) => Math.max(most, other), 0);
  return { points, costliest, cheapest: points.reduce((least, other) => Math.min(least, other), costliest) };
}

export const shapeOf = (selection: PlannedSelection): SelectionShape =>
  shapes(('formula' in selection && selection.formula) || selection);

const shapes = memoized((selection: PlannedSelection): SelectionShape => {
  const branches = selection.branches.map(branchShape);
  const typenameKeys = new Set(branches.flatMap(({ typenameKey }) => typenameKey ?? []));
  const keys = new Set(branches.flatMap((branch) => branch.keys));
  const all: readonly (Pick<BranchFormula, 'fields'> & Partial<BranchFormula>)[] = selection.branches;
  const weights = ownWeightsOf(all, fixedWeightOf);
  const isFixed = !Number.isNaN(weights.costliest) && all.every(({ deferrals }) => deferrals === undefined);
  return {
    branches,
    keys,
    typenameKeys: [...typenameKeys],
    sharedTypenameKey: [...typenameKeys].find((key) =>
      branches.every(({ typenameKey }) => typenameKey === key),
    ),
    hasWorkBelow: branches.some(({ hasWorkBelow }) => hasWorkBelow),
    ownWeights: isFixed ? weights : undefined,
    answers: newMemo(),
    answerCount: 0,
  };
});

/** NaN if it depends on the request. */
export const fixedWeightOf = (field: PricedField | FieldFormula) =>
  field.price === undefined || field.price.readsSize || (!isFormula(field) && keepsEstimate(field))
    ? Number.NaN
    : field.price.weight;

function branchShape({ typeNames, fields }: Pick<BranchFormula, 'typeNames' | 'fields'>): BranchShape {
  const keys = fields.map(({ planned }) => responseKeyOf(planned.node));
  const below = fields.map(({ selection }) => shapes(selection));
  const byKey = new Map<string, KeyShape>();
  for (const [index, field] of fields.entries()) {
    const other = byKey.get(keys[index] as string);
    let same = other;
    while (same && !isSameField(field.planned, (fields[same.index] as PricedField).planned))
      same = same.other;
    if (!same) byKey.set(keys[index] as string, { index, below: below[index] as SelectionShape, other });
  }
  const isRequired = ({ field, node }: PlannedField) => field.kind !== 'deferral' && !deferralOf(node);
  const isTypename = ({ planned }: PricedField | FieldFormula) => planned.field.kind === 'typename';
  const isFreeLeaf = ({ planned, price }: PricedField | FieldFormula) =>
    planned.field.isPlainLeaf && price?.itemWeight === 0;
  const isFixed = (field: PricedField | FieldFormula) => isFreeLeaf(field) && isRequired(field.planned);
  return {
    typeNames,
    keys,
    typenameKey: keys[fields.findIndex(isTypename)],
    requiredKeys: keys.filter((_, index) => isRequired((fields[index] as PricedField).planned)),
    byKey,
    hasWorkBelow: !fields.every(isFreeLeaf),
    below,
    leafWeight: fields.filter(isFixed).reduce((sum, { price }) => sum + (price?.weight ?? 0), 0),
    others: [...fields.keys()].filter((index) => !isFixed(fields[index] as PricedField)),
  };
}

/** Whether objects can cost more than the cheapest type, or pay a floor that the work below them should use up. */
export const needsTypes = (
  { hasWorkBelow }: SelectionShape,
  { cheapest, costliest }: OwnWeights,
  floor: number,
) => costliest > cheapest || (hasWorkBelow && cheapest < Math.max(floor, 1));

/** The branch of a type, or -1. Its own comes before a wider one that also holds it. */
export function branchIndexOf({ branches }: SelectionShape, typename: string): number {
  for (let index = 0; index < branches.length; index++)
    if (branches[index]?.typeNames.has(typename)) return index;
  return -1;
}

/** A fragment that is deferred twice runs twice, each time with the one field. */
export const isSameField = (a: PlannedField, b: PlannedField) =>
  a.node.name === b.node.name && a.nodes?.length === b.nodes?.length;
