// After a halt the executor is given the least that lets it finish, and its result is replaced.

import { GraphQLError, type GraphQLResolveInfo, responsePathAsArray } from 'graphql';
import { cached } from '../caches.js';
import { detached } from '../failures.js';
import { isAsyncIterable } from '../streams.js';
import { isPromise } from '../values.js';
import type { WatchedField } from './fields.js';
import type { Load } from './lane.js';
import type { Meter } from './meter.js';
import type { Path, SizedList, Step } from './steps.js';
import { close, finishWrites, hold, listen } from './unread.js';

/** One call of a resolver, under one meter. */
export interface Call {
  readonly meter: Meter;
  readonly field: WatchedField;
  readonly step: Step | undefined;
  readonly info: GraphQLResolveInfo;
  readonly list: SizedList | undefined;
  /** The page that it is loading. */
  load: Load | undefined;
  /** The place that became null when an item of its list failed at once. */
  failedAt: Path | undefined;
  /** For a type check, what stands for its answer after a halt. */
  readonly drain?: () => unknown;
}

export const keyOf = (path: Path) => responsePathAsArray(path).join();

/** In a mutation, a field that is under no list may be a write. It never waits, and runs even after a stop. */
export function isWrite(meter: Meter, path: Path | undefined): boolean {
  if (meter.ran === undefined || meter.halt === 'ended') return false;
  return path === undefined || (typeof path.key === 'string' && isWrite(meter, path.prev));
}

/** A streamed async list may have no end. Its client can close it by leaving, so no write may depend on it being read. */
export const isFeed = ({ step }: Call, list: unknown) => step?.isStreamed === true && isAsyncIterable(list);

/**
 * When a non-null item fails at once, some executors leave its list, and stop listening to the earlier items. A rejection
 * below those would end the process. So what is in such a list gets a promise that stays pending, and is collected as garbage.
 * A part that is deferred below the list is still waited for, so a `step` in one goes on.
 */
export function ifLeft({ leftLists }: Meter, path: Path, step?: Step): Promise<never> | undefined {
  for (let own: Path | undefined = path; own && leftLists?.size; own = own.prev) {
    const lists = leftLists.get(callAt(own));
    if (lists === undefined) continue;
    const key = keyOf(own);
    if (lists.has(key) && (!step || lists.get(key) === step.deferrals)) return new Promise(() => {});
  }
  return undefined;
}

/** A type check isn't told which item it is for, so it asks about all the lists of its field, as `*`. */
export function setLeft({ meter, step, info }: Call, path: Path, isLeft: boolean): void {
  meter.leftLists ??= new Map();
  const call = callAt(path);
  const lists = cached(meter.leftLists, call, () => new Map());
  for (const key of [keyOf(path), `${keyOf(info.path)},*`]) {
    if (isLeft) lists.set(key, step?.deferrals);
    else lists.delete(key);
  }
  if (lists.size === 0) meter.leftLists.delete(call);
}

/** Two deferred fragments can each call a field in one place, with a path of its own. graphql-jit makes all paths anew. */
function callAt(path: Path): Path | undefined {
  if (typeof path.key === 'number' || path.key === '*') return callAt(path.prev as Path);
  return path.typename === undefined ? undefined : path;
}

/** What stands for a value, so many lists deep in its field. The first is an error, for any code that sees the executor's result. */
export function drained({ meter, field, drain }: Call, level: number, path: Path): unknown {
  if (drain) return drain();
  if (meter.hasRejected || meter.error === undefined || (meter.ran && meter.isSync)) {
    if (!field.nonNull[level]) return null;
    if (level < field.levels) return [];
  }
  return rejection(meter, path);
}

/** An error that has a path passes through the executor as it is, so a stop takes no memory for each field. */
export function rejection(meter: Meter, path: Path): Promise<never> | GraphQLError {
  meter.hasRejected = true;
  // An error that is thrown at once would keep a mutation's other fields from their writes.
  if (meter.isSync && meter.error && !meter.ran) return meter.error;
  return meter.quiet().then(() => ifLeft(meter, path) ?? Promise.reject(meter.error ?? ended()));
}

let error: GraphQLError | undefined;
function ended(): GraphQLError {
  error ??= detached(
    new GraphQLError('The field did not run, because its operation had already ended.', { path: [] }),
  );
  return error;
}

/** For a value that has arrived after a halt, or has caused one. */
export function dropped(call: Call, value: unknown, level: number, path: Path): unknown {
  const { meter, field, step, info } = call;
  const isWriting = isWrite(meter, info.path);
  if (isWriting && field.levels === 0) return value;
  if (isWriting && !isFeed(call, value) && !isInert(value, field.levels - level))
    hold(meter, info, finishWrites(meter, info, value, field.levels - level));
  else {
    listen(meter, value, step?.below, info);
    const lists = level < field.levels ? [value].flat(field.levels - level - 1) : [];
    for (const list of lists) if (typeof list === 'object' && list !== null) close(list);
  }
  return drained(call, level, path);
}

/** Whether reading a list, so many levels deep, can start no write. */
const isInert = (value: unknown, levels: number): boolean =>
  levels === 0 ? !isPromise(value) : Array.isArray(value) && value.every((item) => isInert(item, levels - 1));
