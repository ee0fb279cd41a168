// Where `maxActualComplexity` counts otherwise than `measure` does, so that no model can blind it.

import type { Model } from '../model/model.js';
import type { PlannedField, PricedField } from '../plan/types.js';

/** An object in a list counts something, even under a model in which it is free. */
export const countingFloor = ({ floor, planned: { field } }: PricedField) =>
  floor === 0 && field.listLevels > 0 && field.composite !== undefined ? 1 : floor;

/** What lies below a field counts, even with a `depthFactor` of 0. */
export const countingFactor = ({ depthFactor }: Model) => depthFactor || 1;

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
