// What the meter counts beside the model's own points, so that no model can blind it, and what it notes of lists.

import { operationWeightOf } from '../analysis/analysis-of.js';
import { sumOverCalls } from '../analysis/costliest.js';
import type { Pricing } from '../analysis/price.js';
import type { Model } from '../model/model.js';
import { complexityOf } from '../plan/cost.js';
import type { PlannedField, PricedField, Size } from '../plan/types.js';

/** An object in a list counts something, even under a model in which it is free. Its floor may be filled by rows below it. */
export function rowPoints({ floor, selection, planned: { field } }: PricedField): number {
  if (floor === 0) return field.listLevels > 0 && field.composite !== undefined ? 1 : 0;
  return floor > 1 && selection.cost.listDepth > 0 ? 1 : floor;
}

/** What lies below a field counts, even with a `depthFactor` of 0. */
export const countingFactor = ({ depthFactor }: Model) => depthFactor || 1;

/** What the meter counts for one call of a field if all its lists are full: its points, its weights or its rows. */
export function countedEstimate(priced: PricedField, model: Model): number {
  const timesOf = ({ count }: PricedField) => count * countingFactor(model);
  const sum = (amountOf: (field: PricedField) => number) =>
    amountOf(priced) + timesOf(priced) * sumOverCalls(priced.selection, amountOf, timesOf);
  return Math.max(
    complexityOf(priced, model),
    sum(({ price, count }) => price.weight + count * price.itemWeight),
    sum((field) => field.count * rowPoints(field)),
  );
}

/** The same for a whole request that was priced in detail. */
export const countedTotal = ({ root, plan }: Pricing) =>
  (root.branches[0]?.fields ?? [])
    .filter(({ planned }) => planned.field.kind !== 'introspection')
    .reduce((sum, priced) => sum + countedEstimate(priced, plan.model), operationWeightOf(plan));

/** A list that was longer than the size that the estimate used. */
export interface LongList {
  readonly planned: PlannedField;
  readonly coordinate: string;
  readonly length: number;
  /** False if it was read only so far. */
  readonly isWhole: boolean;
  readonly assumed: number;
}

export const longerList = (known: LongList | undefined, other: LongList) =>
  known && known.length - known.assumed >= other.length - other.assumed ? known : other;

/** Whether the real length is of interest, because the size was a guess or an `assumedSize`. */
export const isObserved = ({ isGuess, source }: Size) => isGuess || source === 'assumedSize';

/** Notes the real length of such a list. */
export function observe(
  observed: Map<string, number>,
  size: Size,
  length: number,
  typename: string | undefined,
): void {
  if (!isObserved(size)) return;
  // A length that the client chose says nothing of what the list holds.
  if (size.smallerHint !== undefined && length <= size.smallerHint) return;
  for (const { parentType, coordinate } of size.field.members ?? [size.field]) {
    if (typename !== undefined && size.field.members && parentType.name !== typename) continue;
    observed.set(coordinate, Math.max(length, observed.get(coordinate) ?? 0));
  }
}
