// Pays for what a resolver has returned, before the executor does any work on it. An object pays for its own fields
// at once, so that most leaves need no wrapper.

import { isNonNullType } from 'graphql';
import { drive, type Flow, wait } from '../flow.js';
import type { Model } from '../model/model.js';
import { complexityOf, keepsEstimate } from '../plan/cost.js';
import { guessedSize } from '../plan/sizes.js';
import { countingFactor, countingFloor, type LongList, longerList } from '../response/counting.js';
import { observe } from '../response/measure.js';
import { isAsyncIterable, mapStream } from '../streams.js';
import { andThen, ignoreRejection, isPromise, type MaybePromise } from '../values.js';
import { pointsForTypes } from './pay-for-types.js';
import type { Position } from './positions.js';
import { cut, isAbsent, type ResolverCall } from './resolver-call.js';

/** Calls a resolver if the meter allows it, and pays for its result. */
export function resolveMetered(call: ResolverCall, returnsObjects: boolean, resolve: () => unknown): unknown {
  try {
    const result = resolveIfAllowed(call, returnsObjects, resolve);
    call.meter.isAsync ||= isPromise(result);
    return result;
  } catch (error) {
    // An executor that meets a throw in a list stops listening to the promises of the earlier items.
    if (error === call.meter.error && call.meter.isAsync) return Promise.reject(error);
    throw error;
  }
}

function resolveIfAllowed(call: ResolverCall, returnsObjects: boolean, resolve: () => unknown): unknown {
  const { meter, info } = call;
  const wasStopped = meter.error !== undefined;
  const mayRun = mayResolve(call, returnsObjects);
  if (mayRun === true) return resolveAndPay(call, returnsObjects, resolve);
  return andThen(mayRun, (runs) => {
    if (runs) return resolveAndPay(call, returnsObjects, resolve);
    return wasStopped && !isNonNullType(info.returnType) ? null : cut(call);
  });
}

function mayResolve(
  { meter, info, positions }: ResolverCall,
  returnsObjects: boolean,
): MaybePromise<boolean> {
  if (info.path.prev !== undefined) return !returnsObjects || meter.mayStart(info, positions[0]);
  // A mutation is never left half done by us: its root fields run as they would after any field's error.
  const alwaysRuns = !returnsObjects || info.operation.operation === 'mutation';
  return andThen(
    meter.payForRoot(info),
    (isPaid) => isPaid && (alwaysRuns || meter.mayStart(info, positions[0])),
  );
}

function resolveAndPay(call: ResolverCall, returnsObjects: boolean, resolve: () => unknown): unknown {
  const { meter, model, positions } = call;
  meter.hasRunResolvers = true;
  const result = resolve();
  if (!returnsObjects && positions.length === 0) return result;
  for (const position of positions) {
    // Its estimate was paid with its object. The work that is counted below it uses that up first.
    const { priced, scale } = position;
    if (keepsEstimate(priced)) meter.credit.add(position, 'forItems', scale * complexityOf(priced, model));
  }
  return isPromise(result) ? payLater(call, result, 0) : payForValue(call, result, 0);
}

const payLater = (call: ResolverCall, promise: PromiseLike<unknown>, level: number) =>
  Promise.resolve(promise).then((value) => payForValue(call, value, level));

/** Returns what the executor gets in the value's place, or throws the error of the stop. */
function payForValue(call: ResolverCall, value: unknown, level: number): unknown {
  if (isAbsent(value)) return value;
  if (level === call.listLevels) return payForItems(call, 1, value, false, undefined);
  if (Array.isArray(value) && level === call.listLevels - 1 && !value.some(isPromise)) {
    let count = 0;
    for (const item of value) if (!isAbsent(item)) count++;
    return payForItems(call, count, value, true, noteLength(call, level, value.length, true));
  }
  if (typeof value !== 'object') return value;
  if (Symbol.iterator in (value as object))
    return drive(payWhileReading(call, value as Iterable<unknown>, level));
  return isAsyncIterable(value) ? payWhileStreaming(call, value, level) : value;
}

function payWhileStreaming(call: ResolverCall, stream: AsyncIterable<unknown>, level: number) {
  let length = 0;
  return mapStream(stream, async (item) => {
    noteLength(call, level, ++length, false);
    if (!(await call.meter.mayStart(call.info, call.positions[0]))) cut(call);
    return payForValue(call, await item, level + 1);
  });
}

/** For a list whose items are not all known at once. It is read as far as there are points, and only then handed on. */
function* payWhileReading(
  call: ResolverCall,
  list: Iterable<unknown>,
  level: number,
): Flow<Iterable<unknown>> {
  const { meter } = call;
  const isWhole = Array.isArray(list) || list instanceof Set;
  if (isWhole) {
    const all = [...list];
    noteLength(call, level, all.length, true);
    // The executor would have listened to each promise. It may now get to see them late, or never.
    // Any other thenable may be a query that runs for each listener.
    for (const item of all.flat(call.listLevels)) if (item instanceof Promise) ignoreRejection(item);
  }
  const items: unknown[] = [];
  let unsettled: PromiseLike<unknown>[] = [];
  try {
    for (const item of list) {
      if (!isWhole) {
        noteLength(call, level, items.length + 1, false);
        if (!(yield* wait(meter.mayStart(call.info, call.positions[0])))) cut(call);
      }
      const paid = isPromise(item) ? payLater(call, item, level + 1) : payForValue(call, item, level + 1);
      items.push(paid);
      if (!isPromise(paid)) continue;
      unsettled.push(paid.then(undefined, () => {}));
      // A promise may turn out null, so those that would not all fit are waited for.
      if (unsettled.length * Math.max(pointsOfOne(call), 1) <= meter.room) continue;
      yield Promise.all(unsettled);
      unsettled = [];
      if (call.isCut) cut(call);
    }
  } catch (error) {
    if (error === meter.error) throw error;
    return failingAfter(items, error);
  }
  return items;
}

function* failingAfter(items: readonly unknown[], error: unknown) {
  yield* items;
  throw error;
}

/** What one item costs at a position, before its floor. */
const ownPoints = ({ priced, scale }: Position, upFront: number, model: Model) =>
  scale * (priced.price.itemWeight + countingFactor(model) * upFront);

const floorAt = ({ priced, scale }: Position) => scale * countingFloor(priced);

const pointsOfOne = ({ positions, model }: ResolverCall) =>
  positions.reduce((sum, at) => sum + Math.max(floorAt(at), ownPoints(at, at.below.cheapest, model)), 0);

function payForItems(
  call: ResolverCall,
  count: number,
  value: unknown,
  isList: boolean,
  list: LongList | undefined,
): unknown {
  const { meter, model, positions } = call;
  // A field that a later plugin has added to the document is not in the plan.
  let points = positions.length === 0 ? count : 0;
  for (const position of positions) {
    const own = ownPoints(position, position.below.cheapest, model);
    const each = Math.max(own, floorAt(position));
    points += meter.credit.use(position, 'forItems', count * each);
    meter.credit.add(position, 'forBelow', count * (each - own));
  }
  const isPaid = meter.pay(points, call.info, positions[0], list);
  if (isPaid === true && !positions.some(hasPricierTypes)) return value;
  return drive(payForTypes(call, isPaid, isList ? (value as unknown[]) : [value], value, list));
}

const hasPricierTypes = ({ below }: Position) => below.costliest > below.cheapest;

function* payForTypes(
  call: ResolverCall,
  isPaid: MaybePromise<boolean>,
  objects: readonly unknown[],
  value: unknown,
  list: LongList | undefined,
): Flow<unknown> {
  const { meter, info, positions } = call;
  if (!(yield* wait(isPaid))) cut(call);
  const points = positions.some(hasPricierTypes) ? yield* wait(pointsForTypes(call, objects)) : 0;
  return (yield* wait(meter.pay(points, info, positions[0], list))) ? value : cut(call);
}

/** Remembers a list that is longer than the size that the estimate used. */
function noteLength(
  { meter, model, info, positions }: ResolverCall,
  level: number,
  length: number,
  isWhole: boolean,
): LongList | undefined {
  const priced = positions[0]?.priced;
  if (priced?.listSize === undefined) return undefined;
  const { planned } = priced;
  const size = level === 0 ? priced.listSize : guessedSize(planned.field, model);
  if (length <= size.value) return undefined;
  const typename = info.parentType.name;
  observe(meter.observedSizes, size, length, size.field === planned.field ? typename : undefined);
  const list = { planned, coordinate: `${typename}.${info.fieldName}`, length, isWhole, assumed: size.value };
  meter.longest = longerList(meter.longest, list);
  return list;
}
