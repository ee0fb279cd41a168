// Where `maxActualComplexity` counts otherwise than `measure` does, so that no model can blind it.

import type { Model } from '../model/model.js';
import { larger } from '../numbers.js';
import type { PlannedField, PricedField, Size } from '../plan/types.js';

/** An object in a list counts something, even under a model in which it is free. */
export const countingFloor = ({ floor, planned: { field } }: PricedField) =>
  floor === 0 && field.listLevels > 0 && field.composite !== undefined ? 1 : floor;

/** What lies below a field counts, even with a `depthFactor` of 0. */
export const countingFactor = ({ depthFactor }: Model) => depthFactor || 1;

/** What one value of a field counts, given the points of its selection. The meter and a response's count share this. */
export const itemPoints = (priced: PricedField, selection: number, model: Model) =>
  larger(countingFloor(priced), priced.price.itemWeight + countingFactor(model) * selection);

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

/** The length up to which a list is as the estimate assumed, and tells nothing new. */
export const notedLengthOf = (size: Size | undefined) => (size && !isObserved(size) ? size.value : -1);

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
