// What a resolver has returned, and the executor will get late or never. It would have listened to each promise at once,
// and read each iterator to its end.

import { memoized } from '../caches.js';
import type { PricedSelection } from '../plan/types.js';
import { isAsyncIterable } from '../streams.js';
import { ignoreRejection, NONE } from '../values.js';
import type { Call } from './call.js';

/** Rows are alike, so the first ones of a list show which properties hold promises. */
const SAMPLE = 100;

export const namesIn = memoized(({ branches }: PricedSelection): readonly string[] => [
  ...new Set(branches.flatMap(({ fields }) => fields.map(({ planned }) => planned.field.name))),
]);

/** The fields that are selected of a call's rows. */
export const namesBelow = ({ positions: [position] }: Call) =>
  position ? namesIn(position.selection) : NONE;

export const isWhole = (list: unknown): list is unknown[] | Set<unknown> =>
  Array.isArray(list) || list instanceof Set;

/** Listens to the promises in a value, and to those in these properties of its rows. `each` gets what is no list. */
export function listen(value: unknown, names: readonly string[], each?: (value: unknown) => void): void {
  // Any other thenable may be a query that runs for each listener.
  if (value instanceof Promise) ignoreRejection(value.then((settled) => listen(settled, names, each)));
  else if (isWhole(value)) {
    const items = Array.isArray(value) ? value : [...value];
    const sample = items.slice(0, SAMPLE);
    const mayTell = (name: string) => (row: unknown) =>
      row instanceof Promise || isWhole(row) || hasPromises(propertyOf(row, name));
    const telling = names.filter((name) => sample.some(mayTell(name)));
    for (const item of items) listen(item, telling, each);
  } else {
    for (const name of names) listenToProperty(value, name);
    each?.(value);
  }
}

export function listenToProperty(row: unknown, name: string): void {
  const value = propertyOf(row, name);
  if (hasPromises(value)) listen(value, NONE);
}

/** No getter is called, since that may start work. */
const propertyOf = (row: unknown, name: string): unknown =>
  typeof row === 'object' && row !== null ? Object.getOwnPropertyDescriptor(row, name)?.value : undefined;

const hasPromises = (value: unknown) => (Array.isArray(value) ? value[0] : value) instanceof Promise;

/** For a list that the executor won't get: listens to its promises, and closes its iterators. */
export const discard = (list: unknown, names: readonly string[]): void => listen(list, names, closeUnread);

function closeUnread(list: unknown): void {
  if (typeof list !== 'object' || list === null) return;
  if (isAsyncIterable(list)) close(list, () => list[Symbol.asyncIterator]());
  else if (Symbol.iterator in list && 'next' in list) close(list, () => list as Iterator<unknown>);
}

export function close(list: object, iterator: () => Iterator<unknown> | AsyncIterator<unknown>): void {
  const closing = async () => {
    const returned = iterator().return?.();
    // A Node stream's iterator destroys it only once it has been read from.
    if ('readableEnded' in list) (list as { destroy?(): unknown }).destroy?.();
    return returned;
  };
  ignoreRejection(closing());
}

/** The promises among a list's items, down to so many levels of arrays. */
export const promisesIn = (list: Iterable<unknown>, levels: number) =>
  [...list].flat(levels).filter((item) => item instanceof Promise);
