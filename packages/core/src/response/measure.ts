// The formulas of the cost model, applied to a response with its real list lengths.

import { operationWeightOf } from '../analysis/analysis-of.js';
import type { Pricing } from '../analysis/price.js';
import type { Measurement } from '../analysis/types.js';
import { cached } from '../caches.js';
import type { Field } from '../model/field.js';
import { inRange, tidy } from '../numbers.js';
import { complexityOf, itemComplexityOf, keepsEstimate } from '../plan/cost.js';
import { guessedSize } from '../plan/sizes.js';
import type { PricedBranch, PricedField, PricedSelection } from '../plan/types.js';
import { isRecord } from '../values.js';
import { type LongList, longerList, observe, rowPoints } from './counting.js';
import { possibleBranches, type ResponseObject, typenameOf } from './response-type.js';
import { type BranchShape, shapeOf } from './shape.js';

interface Tally {
  complexity: number;
  objects: number;
  /** What the items of its lists count at the least, for a limit. */
  rows: number;
  /** The fields that were found in the response. */
  fields: number;
  /** Whether a list was longer than the size that the estimate used. */
  exceeds: boolean;
}

/** For a field that stands for several types, the one that it has at or above some place. */
type TypenameFor = (field: Field) => string | undefined;

const noTally = (): Tally => ({ complexity: 0, objects: 0, rows: 0, fields: 0, exceeds: false });

/** Of two types that an object can have, whether the first is the one to count. */
type Preference = (a: Tally, b: Tally) => boolean;

export const costliest: Preference = (a, b) =>
  a.complexity === b.complexity ? a.objects > b.objects : a.complexity > b.complexity;

/** Of those that account for most of the response, so that no client can hide rows behind a type that selects less. */
export const cheapest: Preference = (a, b) => (a.fields === b.fields ? costliest(b, a) : a.fields > b.fields);

/**
 * The costliest, unless the response exceeds its sizes and another accounts for as much. A client could arrange that, so
 * nothing that is charged or limited rests on it.
 */
export const likeliest: Preference = (a, b) =>
  a.exceeds !== b.exceeds && (a.exceeds ? b.fields >= a.fields : a.fields >= b.fields)
    ? b.exceeds
    : costliest(a, b);

/** What `data` cost, for a request that was priced in detail. Also its rows, and the list that is most to blame. */
export function measureResponse({ plan, root }: Pricing, data: unknown, prefers: Preference) {
  const { model } = plan;
  const observed = new Map<string, number>();
  /** Trying out types is remembered, or it would take exponential time where they nest. */
  const choices = new Map<PricedSelection, Map<ResponseObject, { index: number; tally: Tally }>>();
  let longest: LongList | undefined;

  /** `above` is left out while a type is only being tried out. */
  function tallyObject(selection: PricedSelection, object: ResponseObject, above?: TypenameFor): Tally {
    const candidates = possibleBranches(shapeOf(selection), object);
    const [first] = candidates;
    if (first === undefined) return noTally();
    if (candidates.length === 1) return tallyBranch(selection, first, object, above);
    const chosen = cached(choices, selection, () => new Map());
    const { index, tally } = cached(chosen, object, () =>
      candidates
        .map((index) => ({ index, tally: tallyBranch(selection, index, object) }))
        .reduce((best, other) => (prefers(other.tally, best.tally) ? other : best)),
    );
    return above ? tallyBranch(selection, index, object, above) : tally;
  }

  function tallyBranch(
    selection: PricedSelection,
    branch: number,
    object: ResponseObject,
    above?: TypenameFor,
  ) {
    const { fields } = selection.branches[branch] as PricedBranch;
    const shape = shapeOf(selection).branches[branch] as BranchShape;
    const tally = noTally();

    function addValue(priced: PricedField, value: unknown, level: number, typenameFor?: TypenameFor): void {
      if (value === null || value === undefined) return;
      const { planned, listSize } = priced;
      const { field } = planned;
      if (level < field.listLevels && listSize !== undefined && Array.isArray(value)) {
        const size = level === 0 ? listSize : guessedSize(field, model);
        const { length } = value;
        if (typenameFor) observe(observed, size, length, typenameFor(size.field));
        if (length > size.value) {
          tally.exceeds = true;
          const list = { planned, coordinate: field.coordinate, length, isWhole: true, assumed: size.value };
          longest = longerList(longest, list);
        }
        for (const item of value) addValue(priced, item, level + 1, typenameFor);
        return;
      }
      let complexity = 0;
      if (field.composite !== undefined && isRecord(value)) {
        const below = tallyObject(priced.selection, value, typenameFor);
        complexity = inRange(below.complexity);
        tally.objects += 1 + below.objects;
        tally.rows += below.rows;
        tally.fields += below.fields;
        tally.exceeds ||= below.exceeds;
      }
      tally.rows += rowPoints(priced);
      tally.complexity += itemComplexityOf(priced, complexity, model);
    }

    for (const [index, priced] of fields.entries()) {
      const { field } = priced.planned;
      const key = shape.keys[index] as string;
      if (field.kind === 'deferral') tally.complexity += priced.price.weight;
      if (field.kind === 'introspection' || !Object.hasOwn(object, key)) continue;
      tally.fields++;
      const before = tally.complexity;
      tally.complexity += priced.price.weight;
      const typenameFor: TypenameFor | undefined =
        above && field.members
          ? (sizer) => (sizer === field ? typenameOf(shape, object) : above(sizer))
          : above;
      addValue(priced, object[key], 0, typenameFor);
      if (keepsEstimate(priced)) tally.complexity = before + complexityOf(priced, model);
    }
    return tally;
  }

  const { complexity, objects, rows } = isRecord(data) ? tallyObject(root, data, () => undefined) : noTally();
  const measurement: Measurement = {
    complexity: tidy(complexity + operationWeightOf(plan)),
    objects,
    observedSizes: Object.fromEntries(observed),
  };
  return { measurement, rows, list: longest };
}
