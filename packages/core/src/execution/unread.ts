// Values that a resolver has returned, and the executor will get late or never. It would have listened to each promise at
// once, and read each iterator to its end.

import type { GraphQLResolveInfo } from 'graphql';
import { cached } from '../caches.js';
import { recommended } from '../recommended.js';
import { isAsyncIterable } from '../streams.js';
import { ignoreRejection, isPromise, NONE } from '../values.js';
import type { Meter } from './meter.js';
import type { Selection } from './steps.js';

/** Rows can lead to all the data in memory, so only so many objects below them are looked at. */
const MOST_NESTED = 100_000;

/** A row may keep what it has begun to load in a plain object of its own, such as `row.loaded.author`. */
const PREFETCH_DEPTH = 1;

const visitsLeft = new WeakMap<Meter, { count: number }>();

/** A property's value. No getter is called, since that may start work. */
export const dataAt = (row: object, name: string): unknown =>
  Object.getOwnPropertyDescriptor(row, name)?.value;

/** Any other list may be used up by reading it. */
export const isReadable = (list: unknown): list is Iterable<unknown> =>
  Array.isArray(list) || list instanceof Set;

const LEAST_ROW_BYTES = 500;

/** A guess at the memory that one of these rows takes: the median of a few, by their own texts and buffers. */
export function usualWeight(rows: readonly unknown[]): number {
  const weights = [0.25, 0.5, 0.75].map((share) => weightOf(rows[Math.floor(share * rows.length)]));
  return Math.max(weights.sort((a, b) => a - b)[1] as number, LEAST_ROW_BYTES);
}

function weightOf(row: unknown): number {
  if (typeof row !== 'object' || row === null || ArrayBuffer.isView(row)) return 0;
  let bytes = 0;
  for (const name of Object.keys(row)) {
    const value = dataAt(row, name);
    if (typeof value === 'string') bytes += value.length;
    else if (ArrayBuffer.isView(value)) bytes += value.byteLength;
    else if (typeof value === 'object' && value !== null) bytes += 200;
    bytes += 8;
  }
  return bytes;
}

/**
 * Listens to the promises in rows, and in what is selected below them. A rejection would end the process. The selected
 * names alone are not enough, since another field that waits may share the row.
 */
export function listen(
  meter: Meter,
  value: unknown,
  selection: Selection | undefined,
  info: GraphQLResolveInfo,
): void {
  const visits = cached(visitsLeft, meter, () => ({ count: MOST_NESTED }));

  function visit(given: unknown, below: Selection | undefined, isNested: boolean): void {
    if (typeof given !== 'object' || given === null || (isNested && visits.count-- < 0)) return;
    // Any other thenable may be a query that runs for each listener.
    if (given instanceof Promise)
      hold(
        meter,
        info,
        given.then((settled) => visit(settled, below, true)),
      );
    else if (isReadable(given)) for (const item of given) visit(item, below, isNested);
    else if (below?.branches.length !== 0 && !ArrayBuffer.isView(given)) {
      listenWithin(given, PREFETCH_DEPTH);
      for (const { steps } of below?.branches ?? NONE)
        for (const step of steps) visit(dataAt(given, step.planned.field.name), step.below, true);
    }
  }
  visit(value, selection, false);
}

function listenWithin(holder: object, depth: number): void {
  for (const name of Object.keys(holder)) {
    const own = dataAt(holder, name);
    if (typeof own !== 'object' || own === null) continue;
    if (own instanceof Promise) ignoreRejection(own);
    else if (Array.isArray(own)) {
      if (own[0] instanceof Promise)
        for (const item of own) if (item instanceof Promise) ignoreRejection(item);
    } else if (depth > 0 && Object.getPrototypeOf(own) === Object.prototype) listenWithin(own, depth - 1);
  }
}

/** Work that nobody waits for still keeps its place under a cap, and a mutation's answer comes after it. */
export function hold(meter: Meter, info: GraphQLResolveInfo, work: PromiseLike<unknown>): void {
  const ticket = meter.start({ info });
  const finish = () => meter.finish(ticket);
  Promise.resolve(work).then(finish, finish);
}

export type Source = Iterator<unknown> | AsyncIterator<unknown>;

/** Closes a list that is read item by item, and nobody will read on. */
export function close(list: object, source?: Source): void {
  const closing = async () => {
    const returned = (
      source ?? (isAsyncIterable(list) ? list[Symbol.asyncIterator]() : (list as Source))
    ).return?.();
    // A Node stream's iterator destroys it only once it has been read from.
    if ('readableEnded' in list) (list as { destroy?(): unknown }).destroy?.();
    return returned;
  };
  if (source || isAsyncIterable(list) || 'next' in list) ignoreRejection(closing());
}

/** A stopped mutation's list may write as it is read, or as each of its thenables is awaited. Reads it, so many levels deep. */
export async function finishWrites(
  meter: Meter,
  info: GraphQLResolveInfo,
  given: unknown,
  levels: number,
  source?: Source,
): Promise<void> {
  const list = isPromise(given) ? await given : given;
  if (levels === 0 || typeof list !== 'object' || list === null) return listen(meter, list, undefined, info);
  const items =
    source ??
    (isAsyncIterable(list) ? list[Symbol.asyncIterator]() : (list as Iterable<unknown>)[Symbol.iterator]());
  const writes: Promise<unknown>[] = [];
  const { maxActualComplexity: limit } = meter.limits;
  let left = Array.isArray(list)
    ? list.length
    : 10 * (Number.isFinite(limit) ? limit : recommended.maxActualComplexity);
  try {
    for (; left > 0; left--) {
      const next = items.next();
      const { done, value } = isPromise(next) ? await next : next;
      if (done) return;
      if (isPromise(value) || levels > 1)
        writes.push(finishWrites(meter, info, value, levels - 1).catch(() => {}));
      else listen(meter, value, undefined, info);
    }
    close(list, items);
  } finally {
    await Promise.all(writes);
  }
}
