// Counts what a resolver has returned, before the executor does any work on it. An object is counted with its own fields
// at once, so that most leaves need no wrapper.

import { GraphQLString, getNamedType } from 'graphql';
import { OFF } from '../measures.js';
import { guessedSize } from '../plan/sizes.js';
import { isObserved, type LongList, longerList, observe } from '../response/counting.js';
import { andThen, isPromise, type MaybePromise } from '../values.js';
import { type Call, CUT, type Indexes, isAbsent, type Returns } from './call.js';
import { countLazyList } from './count-lazy-lists.js';
import { lessCredit, pointsByTypename, pointsForTypes } from './count-types.js';
import { watchedList } from './dropped-lists.js';
import type { Meter } from './meter.js';
import { isMutationRoot } from './mutation.js';
import type { Rate } from './positions.js';
import { discard, listen, namesBelow } from './unread.js';

/** Counts a null, an object or an array of objects that fits and needs nothing more. For any other it does nothing. */
export function countAtOnce(meter: Meter, rate: Rate, returns: Returns, value: unknown): boolean {
  if (value === null || value === undefined) return true;
  if (!returns.hasObjects || meter.hasCredit) return false;
  let count = 1;
  let points = 0;
  if (returns.nonNullItems.length === 0) points = plainPoints(meter, rate, returns, value);
  else {
    if (!Array.isArray(value) || value.length > rate.notedLength) return false;
    if (returns.nonNullItems.length > 1 || (returns.nonNullItems[0] && value.length > 1)) return false;
    count = value.length;
    for (const item of value) points += plainPoints(meter, rate, returns, item);
  }
  if (!(points <= meter.room)) return false;
  meter.used += points;
  meter.objects += count;
  return true;
}

/** NaN unless it is an object whose price takes no call to tell. */
function plainPoints(meter: Meter, rate: Rate, { abstractType }: Returns, value: unknown): number {
  if (isAbsent(value) || isPromise(value)) return Number.NaN;
  if (!rate.needsTypes) return rate.points;
  const isNamed = !abstractType?.resolveType && !meter.request.typeResolver;
  return isNamed ? pointsByTypename(meter, rate, (value as { __typename?: unknown }).__typename) : Number.NaN;
}

/** Returns the value as the executor should get it, or `CUT`, or a promise of either. */
export function countValue(call: Call, value: unknown, indexes: Indexes): unknown {
  if (isAbsent(value)) return value;
  const { meter, returns } = call;
  const levelsLeft = returns.nonNullItems.length - indexes.length;
  if (meter.halt && (returns.hasObjects || levelsLeft > 0) && !isMutationRoot(call))
    return refused(call, value, levelsLeft);
  if (levelsLeft === 0) return orCut(call, countItems(call, 1, value, false, undefined), value, 0);
  if (levelsLeft > 1 || !Array.isArray(value)) return countLazyList(call, value, indexes);

  let count = 0;
  for (const item of value) {
    if (isPromise(item)) return countLazyList(call, value, indexes);
    if (!isAbsent(item)) count++;
  }
  const list = noteLength(call, indexes.length, value.length, true);
  const isPaid = countItems(call, count, value, true, list);
  return orCut(call, isPaid, returns.hasObjects ? watchedList(call, value, indexes) : value, 1);
}

function orCut(call: Call, isPaid: MaybePromise<boolean>, value: unknown, levels: number): unknown {
  return isPaid === true ? value : whenJudged(call, isPaid, value, levels);
}

const whenJudged = (call: Call, isPaid: MaybePromise<boolean>, value: unknown, levels: number) =>
  andThen(isPaid, (paid) => (paid ? value : refused(call, value, levels)));

function refused(call: Call, value: unknown, levels: number): typeof CUT {
  (levels > 0 ? discard : listen)(value, namesBelow(call));
  return CUT;
}

/** First at the price of the cheapest type, so that a list which is far too long costs no `resolveType`. */
function countItems(
  call: Call,
  count: number,
  value: unknown,
  isList: boolean,
  list: LongList | undefined,
): MaybePromise<boolean> {
  const { meter, positions, returns } = call;
  // A field that a later plugin has added to the document is not in the plan.
  let points = positions.length === 0 && returns.hasObjects ? count : 0;
  let hasTypes = false;
  for (const position of positions) {
    points += meter.hasCredit
      ? lessCredit(position, count * position.points, false)
      : count * position.points;
    hasTypes ||= position.needsTypes;
  }
  const isPaid = meter.count(points, call, list);
  if (isPaid !== true) return countRestIf(isPaid, call, count, isList ? (value as unknown[]) : [value], list);
  if (hasTypes || !returns.hasObjects)
    return countRest(call, count, isList ? (value as unknown[]) : [value], list);
  meter.objects += count;
  return true;
}

const countRestIf = (isPaid: MaybePromise<boolean>, ...rest: Parameters<typeof countRest>) =>
  andThen(isPaid, (paid) => paid && countRest(...rest));

function countRest(
  call: Call,
  count: number,
  items: readonly unknown[],
  list: LongList | undefined,
): MaybePromise<boolean> {
  if (!call.returns.hasObjects) return countLeaves(call, items);
  call.meter.objects += count;
  return andThen(pointsForTypes(call, items), (points) => call.meter.count(points, call, list));
}

/** Leaves can be free, and then only the size of the response bounds a list of them. */
function countLeaves(call: Call, leaves: readonly unknown[]): MaybePromise<boolean> {
  if (call.meter.request.limits.maxResponseBytes === OFF) return true;
  // The least that they can take. Another scalar may serialize a string as something shorter.
  const isText = getNamedType(call.info.returnType).name === GraphQLString.name;
  let bytes = 0;
  for (const leaf of leaves) bytes += isText && typeof leaf === 'string' ? leaf.length + 3 : 2;
  return call.meter.countBytes(bytes, call);
}

/** Notes a list's length for the report. Returns the list if it costs points, and is longer than the estimate assumed. */
export function noteLength(
  { meter, info, positions }: Call,
  level: number,
  length: number,
  isWhole: boolean,
): LongList | undefined {
  const position = positions[0];
  if (position === undefined || (length <= position.notedLength && level === 0)) return undefined;
  const { planned, listSize } = position.priced;
  const { pricing } = meter.request;
  if (listSize === undefined || pricing === undefined) return undefined;
  const size = level === 0 ? listSize : guessedSize(planned.field, pricing.plan.model);
  const typename = info.parentType.name;
  if (isObserved(size)) {
    meter.observedSizes ??= new Map();
    observe(meter.observedSizes, size, length, size.field === planned.field ? typename : undefined);
    // A field that stands for several types has a length to note for each.
    if (level === 0 && !planned.field.members) position.notedLength = Math.min(length, size.value);
  }
  if (length <= size.value || position.points === 0) return undefined;
  const list = { planned, coordinate: `${typename}.${info.fieldName}`, length, isWhole, assumed: size.value };
  meter.longest = longerList(meter.longest, list);
  return list;
}
