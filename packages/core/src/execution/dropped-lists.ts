// When a non-null item fails at once, the executor leaves its list, and stops listening to the promises of the earlier
// items. A rejection below those is unhandled, and ends the process. So the meter notes which lists were left.

import { cached } from '../caches.js';
import type { Call, Indexes } from './call.js';
import type { Path } from './positions.js';

/** By the path of their field, the indexes of the lists, as text. */
export type DroppedLists = Map<Path, Set<string>>;

export function setDropped({ meter, info }: Call, indexes: Indexes, isDropped: boolean): void {
  if (isDropped) {
    meter.memory.dropped ??= new Map();
    cached(meter.memory.dropped, info.path, () => new Set()).add(indexes.join());
  } else meter.memory.dropped?.get(info.path)?.delete(indexes.join());
}

/** Whether a value is in a list that the executor has left, at any height. */
export function isDropped(
  { meter, info, positions }: Call,
  indexes: Indexes,
  exceptStreams = false,
): boolean {
  const { dropped } = meter.memory;
  let below = indexes;
  let position = positions[0];
  for (let path: Path | undefined = info.path; dropped && path; path = path.prev) {
    if (typeof path.key === 'number') {
      below = [path.key, ...below];
      continue;
    }
    const lists = exceptStreams && position?.priced.planned.isStreamed ? undefined : dropped.get(path);
    if (lists && below.some((_, level) => lists.has(below.slice(0, level).join()))) return true;
    below = [];
    position = position?.parent;
  }
  return false;
}

/** An array that notices when a loop over it ends early. A subclass, since an own iterator would slow all arrays in V8. */
class WatchedList extends Array<unknown> {
  #call: Call | undefined;
  #indexes: Indexes = [];

  static override get [Symbol.species]() {
    return Array;
  }

  static around(items: readonly unknown[], call: Call, indexes: Indexes): WatchedList {
    const list = new WatchedList();
    for (let index = 0; index < items.length; index++) list[index] = items[index];
    list.#call = call;
    list.#indexes = indexes;
    return list;
  }

  override [Symbol.iterator]() {
    const [call, indexes] = [this.#call as Call, this.#indexes];
    let index = 0;
    // Another plugin may have looked at the first items. The executor's loop is the last.
    setDropped(call, indexes, false);
    const iterator = {
      next: () =>
        index < this.length ? { done: false, value: this[index++] } : { done: true, value: undefined },
      return() {
        setDropped(call, indexes, true);
        return { done: true, value: undefined };
      },
      [Symbol.iterator]: () => iterator,
    };
    return iterator as unknown as ArrayIterator<unknown>;
  }
}

/** The list as the executor gets it. */
export const watchedList = (call: Call, items: readonly unknown[], indexes: Indexes) =>
  items.length > 1 && call.returns.nonNullItems[indexes.length]
    ? WatchedList.around(items, call, indexes)
    : items;
