// What a resolver has returned, and the executor will get late or never. It would have listened to each promise at once,
// and read each iterator to its end.

import { isAsyncIterable } from '../streams.js';
import { ignoreRejection } from '../values.js';

/** For a result that the executor won't get: listens to its promises, and closes its iterators. */
export function discard(value: unknown): void {
  // Any other thenable may be a query that runs for each listener.
  if (value instanceof Promise) ignoreRejection(value.then(discard));
  else if (Array.isArray(value) || value instanceof Set) value.forEach(discard);
  else if (isAsyncIterable(value)) close(value, () => value[Symbol.asyncIterator]());
  else if (isIterator(value)) close(value, () => value);
  else listenToProperties(value);
}

const isIterator = (value: unknown): value is Iterator<unknown> =>
  typeof value === 'object' && value !== null && Symbol.iterator in value && 'next' in value;

export function close(list: object, iterator: () => Iterator<unknown> | AsyncIterator<unknown>): void {
  const closing = async () => {
    const returned = iterator().return?.();
    // A Node stream's iterator destroys it only once it has been read from.
    if ('readableEnded' in list) (list as { destroy?(): unknown }).destroy?.();
    return returned;
  };
  ignoreRejection(closing());
}

/** A row can carry the promise of a field's value. No getter is called, since that may start work. */
export function listenToProperties(row: unknown): void {
  if (typeof row !== 'object' || row === null || ArrayBuffer.isView(row)) return;
  for (const key of Object.keys(row)) {
    const value = Object.getOwnPropertyDescriptor(row, key)?.value;
    if (value instanceof Promise) ignoreRejection(value);
  }
}

/** The promises among a list's items, down to so many levels of arrays. */
export const promisesIn = (list: Iterable<unknown>, levels: number) =>
  [...list].flat(levels).filter((item) => item instanceof Promise);
