// The formulas of the cost model, applied to a response with its real list lengths.

import { operationWeightOf } from '../analysis/analysis-of.js';
import type { Pricing } from '../analysis/price.js';
import type { Measurement } from '../analysis/types.js';
import { cached } from '../caches.js';
import { responseKeyOf } from '../document/merge-fields.js';
import type { Field } from '../model/field.js';
import type { Model } from '../model/model.js';
import { inRange, larger, tidy } from '../numbers.js';
import { complexityOf, itemComplexityOf, keepsEstimate } from '../plan/cost.js';
import { guessedSize } from '../plan/sizes.js';
import type { PricedBranch, PricedField, PricedSelection, Size } from '../plan/types.js';
import { isRecord } from '../values.js';
import { countingFactor, countingFloor, type LongList, longerList } from './counting.js';
import { possibleBranches, type ResponseObject, typenameOf } from './response-type.js';
import { shapeOf } from './shape.js';

interface Tally {
  complexity: number;
  objects: number;
  /** Whether a list was longer than the size that the estimate used. */
  exceeds: boolean;
}

interface Walk {
  readonly model: Model;
  /** Set where the response is counted for `maxActualComplexity`. */
  readonly count: { list: LongList | undefined } | undefined;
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

const noTally = (): Tally => ({ complexity: 0, objects: 0, exceeds: false });

/** What `data` cost, for a request that was priced in detail. */
export function measureResponse(pricing: Pricing, data: unknown): Measurement {
  const observed = new Map<string, number>();
  const { complexity, objects } = tallyRoot(pricing, data, observed, undefined);
  return { complexity, objects, observedSizes: Object.fromEntries(observed) };
}

/** What `maxActualComplexity` would have counted for `data`, and the list that is longer than its size by most. */
export function countResponse(pricing: Pricing, data: unknown) {
  const count: Walk['count'] = { list: undefined };
  return { complexity: tallyRoot(pricing, data, new Map(), count).complexity, list: count.list };
}

function tallyRoot(
  { plan, root }: Pricing,
  data: unknown,
  observed: Walk['observed'],
  count: Walk['count'],
): Tally {
  const walk: Walk = { model: plan.model, count, observed, choices: new Map() };
  const tally = isRecord(data) ? tallyObject(walk, root, data, undefined) : noTally();
  return { ...tally, complexity: tidy(tally.complexity + operationWeightOf(plan)) };
}

function tallyObject(
  walk: Walk,
  selection: PricedSelection,
  object: ResponseObject,
  holder: Holder | undefined,
): Tally {
  if (selection.branches.length === 1) return tallyBranch(walk, selection, 0, object, holder);
  const candidates = possibleBranches(shapeOf(selection), object);
  const [first] = candidates;
  if (first === undefined) return noTally();
  if (candidates.length === 1) return tallyBranch(walk, selection, first, object, holder);
  const { index, tally } = choose(walk, selection, candidates, object);
  return walk.observed ? tallyBranch(walk, selection, index, object, holder) : tally;
}

/** The costliest type counts. One whose sizes the response exceeds fits only if no other does. */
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
      const trial = { ...walk, observed: undefined };
      return candidates
        .map((index) => ({ index, tally: tallyBranch(trial, selection, index, object, undefined) }))
        .reduce((best, other) => (fitsBetter(other.tally, best.tally) ? other : best));
    },
  );
}

function fitsBetter(a: Tally, b: Tally): boolean {
  if (a.exceeds !== b.exceeds) return b.exceeds;
  return a.complexity === b.complexity ? a.objects > b.objects : a.complexity > b.complexity;
}

function tallyBranch(
  walk: Walk,
  selection: PricedSelection,
  index: number,
  object: ResponseObject,
  outer: Holder | undefined,
): Tally {
  const tally = noTally();
  for (const priced of (selection.branches[index] as PricedBranch).fields) {
    const { field, node } = priced.planned;
    const key = responseKeyOf(node);
    if (field.kind === 'deferral') tally.complexity += priced.price.weight;
    if (field.kind === 'introspection' || !Object.hasOwn(object, key)) continue;
    if (field.isPlainLeaf && priced.price.itemWeight === 0) {
      tally.complexity += priced.price.weight;
      continue;
    }
    const shape = field.members && shapeOf(selection).branches[index];
    const holder = shape ? { field, typename: typenameOf(shape, object), outer } : outer;
    const before = tally.complexity;
    tally.complexity += priced.price.weight;
    addValue(walk, tally, priced, object[key], 0, holder);
    if (!keepsEstimate(priced)) continue;
    const byItems = walk.count ? tally.complexity - priced.price.weight : 0;
    tally.complexity = larger(byItems, before + complexityOf(priced, walk.model));
  }
  return tally;
}

function addValue(
  walk: Walk,
  tally: Tally,
  priced: PricedField,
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
    if (walk.count && value.length > size.value) {
      const list = {
        planned: priced.planned,
        coordinate: field.coordinate,
        length: value.length,
        isWhole: true,
        assumed: size.value,
      };
      walk.count.list = longerList(walk.count.list, list);
    }
    for (const item of value) addValue(walk, tally, priced, item, level + 1, holder);
    return;
  }
  let selection = 0;
  if (field.composite !== undefined && isRecord(value)) {
    const below = tallyObject(walk, priced.selection, value, holder);
    selection = inRange(below.complexity);
    tally.objects += 1 + below.objects;
    tally.exceeds ||= below.exceeds;
  }
  tally.complexity += walk.count
    ? larger(countingFloor(priced), priced.price.itemWeight + countingFactor(walk.model) * selection)
    : itemComplexityOf(priced, selection, walk.model);
}

const typenameFor = (field: Field, holder: Holder | undefined): string | undefined =>
  holder === undefined || holder.field === field ? holder?.typename : typenameFor(field, holder.outer);

/** Notes the real length of a list whose size was a guess or an `assumedSize`. */
export function observe(
  observed: Map<string, number>,
  size: Size,
  length: number,
  typename: string | undefined,
): void {
  if (!size.isGuess && size.source !== 'assumedSize') return;
  // A length that the client chose says nothing of what the list holds.
  if (size.smallerHint !== undefined && length <= size.smallerHint) return;
  for (const { parentType, coordinate } of size.field.members ?? [size.field]) {
    if (typename !== undefined && size.field.members && parentType.name !== typename) continue;
    observed.set(coordinate, Math.max(length, observed.get(coordinate) ?? 0));
  }
}
