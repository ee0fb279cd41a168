// The formulas of the cost model, applied to a response with its real list lengths.

import { operationWeightOf } from '../analysis/analysis-of.js';
import type { Pricing } from '../analysis/price.js';
import type { Measurement } from '../analysis/types.js';
import { cached } from '../caches.js';
import type { Field } from '../model/field.js';
import type { Model } from '../model/model.js';
import { inRange, tidy } from '../numbers.js';
import { complexityOf, itemComplexityOf, keepsEstimate } from '../plan/cost.js';
import { guessedSize } from '../plan/sizes.js';
import type { PricedBranch, PricedField, PricedSelection } from '../plan/types.js';
import { isRecord } from '../values.js';
import { type LongList, longerList, observe, rowPoints } from './counting.js';
import { knownBranch, possibleBranches, type ResponseObject, typenameOf } from './response-type.js';
import { type BranchShape, type SelectionShape, shapeOf } from './shape.js';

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

interface Walk {
  readonly model: Model;
  /** Whether it looks for the likely cost, and not for the most that it can have been. */
  readonly isLikely: boolean;
  /** The list that is longer than its size by most. */
  readonly longest: { list: LongList | undefined };
  /** Undefined while a type is only being tried out. */
  observed: Map<string, number> | undefined;
  /** Trying out types is remembered, or it would take exponential time where they nest. */
  readonly choices: Map<PricedSelection, Map<ResponseObject, Choice>>;
}

interface Choice {
  readonly index: number;
  readonly tally: Tally;
}

/** The type names of the objects around a value, for the fields that stand for several types. */
interface Holder {
  readonly field: Field;
  readonly typename: string | undefined;
  readonly outer: Holder | undefined;
}

const noTally = (): Tally => ({ complexity: 0, objects: 0, rows: 0, fields: 0, exceeds: false });

/** What `data` cost, for a request that was priced in detail. Also its rows, and the list that is most to blame. */
export function measureResponse({ plan, root }: Pricing, data: unknown, isLikely = false) {
  const observed = new Map<string, number>();
  const walk: Walk = {
    model: plan.model,
    isLikely,
    longest: { list: undefined },
    observed,
    choices: new Map(),
  };
  const { complexity, objects, rows } = isRecord(data)
    ? tallyObject(walk, root, shapeOf(root), data, undefined)
    : noTally();
  const measurement: Measurement = {
    complexity: tidy(complexity + operationWeightOf(plan)),
    objects,
    observedSizes: Object.fromEntries(observed),
  };
  return { measurement, rows, list: walk.longest.list };
}

function tallyObject(
  walk: Walk,
  selection: PricedSelection,
  shape: SelectionShape,
  object: ResponseObject,
  holder: Holder | undefined,
): Tally {
  const known = knownBranch(shape, object);
  if (known !== -1) return tallyBranch(walk, selection, shape, known, object, holder);
  const candidates = possibleBranches(shape, object);
  const [first] = candidates;
  if (first === undefined) return noTally();
  if (candidates.length === 1) return tallyBranch(walk, selection, shape, first, object, holder);
  const { index, tally } = choose(walk, selection, candidates, object);
  return walk.observed ? tallyBranch(walk, selection, shape, index, object, holder) : tally;
}

function choose(
  walk: Walk,
  selection: PricedSelection,
  candidates: readonly number[],
  object: ResponseObject,
): Choice {
  return cached(
    cached(walk.choices, selection, () => new Map()),
    object,
    () => {
      const [trial, shape] = [{ ...walk, observed: undefined }, shapeOf(selection)];
      return candidates
        .map((index) => ({ index, tally: tallyBranch(trial, selection, shape, index, object, undefined) }))
        .reduce((best, other) => (fitsBetter(walk, other.tally, best.tally) ? other : best));
    },
  );
}

/**
 * The costliest type counts. For a likely figure, one whose sizes the response exceeds gives way to another that accounts
 * for as much of the response. A client could arrange that, so nothing that is charged or limited rests on it.
 */
function fitsBetter({ isLikely }: Walk, a: Tally, b: Tally): boolean {
  if (isLikely && a.exceeds !== b.exceeds && (a.exceeds ? b.fields >= a.fields : a.fields >= b.fields))
    return b.exceeds;
  return a.complexity === b.complexity ? a.objects > b.objects : a.complexity > b.complexity;
}

function tallyBranch(
  walk: Walk,
  selection: PricedSelection,
  shape: SelectionShape,
  branch: number,
  object: ResponseObject,
  outer: Holder | undefined,
): Tally {
  const { fields } = selection.branches[branch] as PricedBranch;
  const own = shape.branches[branch] as BranchShape;
  const tally = noTally();
  for (const [index, priced] of fields.entries()) {
    const { field } = priced.planned;
    const key = own.keys[index] as string;
    if (field.kind === 'deferral') tally.complexity += priced.price.weight;
    if (field.kind === 'introspection' || !Object.hasOwn(object, key)) continue;
    tally.fields++;
    const holder = field.members ? { field, typename: typenameOf(own, object), outer } : outer;
    const before = tally.complexity;
    tally.complexity += priced.price.weight;
    addValue(walk, tally, priced, own.below[index] as SelectionShape, object[key], 0, holder);
    if (keepsEstimate(priced)) tally.complexity = before + complexityOf(priced, walk.model);
  }
  return tally;
}

function addValue(
  walk: Walk,
  tally: Tally,
  priced: PricedField,
  shape: SelectionShape,
  value: unknown,
  level: number,
  holder: Holder | undefined,
): void {
  if (value === null || value === undefined) return;
  const { field } = priced.planned;
  if (level < field.listLevels && priced.listSize !== undefined && Array.isArray(value)) {
    const size = level === 0 ? priced.listSize : guessedSize(field, walk.model);
    tally.exceeds ||= value.length > size.value;
    if (walk.observed) observe(walk.observed, size, value.length, typenameFor(size.field, holder));
    if (value.length > size.value) {
      const list = {
        planned: priced.planned,
        coordinate: field.coordinate,
        length: value.length,
        isWhole: true,
        assumed: size.value,
      };
      walk.longest.list = longerList(walk.longest.list, list);
    }
    for (const item of value) addValue(walk, tally, priced, shape, item, level + 1, holder);
    return;
  }
  let selection = 0;
  if (field.composite !== undefined && isRecord(value)) {
    const below = tallyObject(walk, priced.selection, shape, value, holder);
    selection = inRange(below.complexity);
    tally.objects += 1 + below.objects;
    tally.rows += below.rows;
    tally.fields += below.fields;
    tally.exceeds ||= below.exceeds;
  }
  tally.rows += rowPoints(priced);
  tally.complexity += itemComplexityOf(priced, selection, walk.model);
}

const typenameFor = (field: Field, holder: Holder | undefined): string | undefined =>
  holder === undefined || holder.field === field ? holder?.typename : typenameFor(field, holder.outer);
