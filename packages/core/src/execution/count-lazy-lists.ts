// Lists whose items are not all known at once: iterables, lists of promises, lists of lists, and async iterables. Each
// is read only as far as there are points.

import { drive, type Flow, wait } from '../flow.js';
import { readsStreamsLazily } from '../schema/graphql-versions.js';
import { isAsyncIterable } from '../streams.js';
import { type Cancel, nextTurn } from '../timers.js';
import { ignoreRejection, isPromise } from '../values.js';
import { type Call, CUT, type Indexes } from './call.js';
import { countValue, noteLength } from './count-values.js';
import { cut } from './cut.js';
import { setDropped, watchedList } from './dropped-lists.js';
import { awaitWrites, isMutationRoot, noteWrites } from './mutation.js';
import { asItIs, awaited, delivered, finish, open, release } from './resolve.js';
import { close, discard, isWhole, listen, namesBelow, promisesIn } from './unread.js';

export function countLazyList(call: Call, list: unknown, indexes: Indexes): unknown {
  // The executor has its own words for what is no list.
  if (typeof list !== 'object' || list === null) return list;
  if (Symbol.iterator in list) return drive(countWhileReading(call, list as Iterable<unknown>, indexes));
  return isAsyncIterable(list) ? countWhileStreaming(call, list, indexes) : list;
}

/** The executor gets the list only once it has been read. */
function* countWhileReading(call: Call, list: Iterable<unknown>, indexes: Indexes): Flow<unknown> {
  const { meter, positions } = call;
  const pointsOfOne = positions.reduce((sum, { points }) => sum + points, 0);
  if (isWhole(list)) {
    noteLength(call, indexes.length, Array.isArray(list) ? list.length : list.size, true);
    const promises = promisesIn(list, call.returns.nonNullItems.length);
    if (promises.length * pointsOfOne > meter.room) listen(list, namesBelow(call));
    else promises.forEach(ignoreRejection);
    noteWrites(call, promises);
  }
  const haltBefore = meter.halt;
  const items: unknown[] = [];
  let unsettled: PromiseLike<unknown>[] = [];
  function* refuse() {
    discard(isWhole(list) ? list : items, namesBelow(call));
    yield* awaitWrites(call);
    return CUT;
  }
  try {
    for (const item of list) {
      if (!isWhole(list)) noteLength(call, indexes.length, items.length + 1, false);
      const at = [...indexes, items.length];
      const counted = isPromise(item) ? awaited(call, item, at, delivered) : countValue(call, item, at);
      if (counted === CUT) return yield* refuse();
      const given = isPromise(counted) && !isPromise(item) ? awaited(call, counted, at, asItIs) : counted;
      items.push(given);
      if (isPromise(given)) unsettled.push(given.then(undefined, () => {}));
      // A promise may turn out null, so those that would not all fit are waited for.
      if (unsettled.length * pointsOfOne > meter.room) {
        yield Promise.all(unsettled);
        unsettled = [];
      }
      const mayGoOn =
        isWhole(list) || isMutationRoot(call) ? meter.halt === haltBefore : yield* wait(meter.mayStart(call));
      if (!mayGoOn) return yield* refuse();
    }
  } catch (error) {
    return failingAfter(call, items, indexes, error);
  }
  return watchedList(call, items, indexes);
}

/** The list's own error comes where it would have, after the items so far. */
function* failingAfter(call: Call, items: readonly unknown[], indexes: Indexes, error: unknown) {
  setDropped(call, indexes, true);
  yield* items;
  throw error;
}

const DONE = { done: true, value: undefined } as const;

/** At a halt the source is closed at once. The executor then gets one item that is cut, and the end. */
function countWhileStreaming(
  call: Call,
  list: AsyncIterable<unknown>,
  indexes: Indexes,
): AsyncIterable<unknown> {
  const { meter } = call;
  const source = list[Symbol.asyncIterator]();
  const isStreamed = call.positions.some(({ priced }) => priced.planned.isStreamed);
  let length = 0;
  let isOpen = true;
  let hasEnded = false;
  let interrupt = () => {};
  let cancelLapse: Cancel | undefined;

  function end(returns: boolean): void {
    if (!isOpen) return;
    isOpen = false;
    finish(call);
    cancelLapse?.();
    if (returns) close(list, () => source);
    interrupt();
  }

  async function read(): Promise<IteratorResult<unknown> | undefined> {
    if (!isOpen || !(await meter.mayStart(call))) return undefined;
    const step = new Promise<IteratorResult<unknown> | undefined>((resolve, reject) => {
      interrupt = () => resolve(undefined);
      if (!isOpen) return interrupt();
      const item = Promise.resolve(source.next());
      // The source works on after it is closed, until this item comes.
      meter.inFlight.start();
      item
        .then((next) => (isOpen ? resolve(next) : listen(next.value, namesBelow(call))))
        .catch(reject)
        .then(() => meter.inFlight.finish());
    });
    return meter.inFlight.race(step, call, () => undefined);
  }

  async function next(): Promise<IteratorResult<unknown>> {
    setDropped(call, indexes, false);
    cancelLapse?.();
    if (hasEnded) return DONE;
    const step = await read().catch((error) => {
      end(false);
      // For a list of non-null items, the executor now leaves the list.
      setDropped(call, indexes, call.returns.nonNullItems[indexes.length] === true && !isStreamed);
      throw error;
    });
    if (step?.done) {
      end(false);
      return DONE;
    }
    // The rest of a list that is sent item by item may never be read, and must keep no other field waiting.
    if (isStreamed) release(call);
    const at = [...indexes, length++];
    if (step) noteLength(call, indexes.length, length, false);
    const value = itemOf(() => (step ? delivered(call, step.value, at) : cut(call, at)));
    hasEnded = meter.halt !== undefined;
    // An executor that leaves a stream doesn't say so. It only never asks for the next item.
    setDropped(call, indexes, !(isStreamed && readsStreamsLazily));
    if (call.hold && isOpen) cancelLapse = nextTurn(() => release(call));
    return { done: false, value };
  }

  open(call);
  // From now on a cut waits until the executor has had its turn with this list.
  meter.memory.dropped ??= new Map();
  meter.onHalt(() => end(true));
  const iterator: AsyncIterableIterator<unknown> = {
    next,
    async return() {
      hasEnded = true;
      end(true);
      return DONE;
    },
    [Symbol.asyncIterator]: () => iterator,
  };
  return iterator;
}

/** An error in an item's place fails that item, where a throw would make the executor leave the list. */
function itemOf(make: () => unknown): unknown {
  try {
    const item = make();
    ignoreRejection(item instanceof Promise ? item : undefined);
    return item;
  } catch (error) {
    return error;
  }
}
