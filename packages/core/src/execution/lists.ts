// Lists as the executor gets them. An array is counted by its length, and any other list as the executor pulls from it.
// At a halt a list just ends.

import { isAsyncIterable } from '../streams.js';
import { isPromise } from '../values.js';
import { countObject, countValues, isAbsent, leafBytes, noteLength } from './count.js';
import { type Call, dropped, ifLeft, isWrite, keyOf, rejection } from './drain.js';
import type { Path } from './steps.js';
import { close, finishWrites, hold, listen, type Source } from './unread.js';
import { handled, later, turnFor, watched } from './values.js';

/** The effort of the rows that start together, when a long list is split. */
const CHUNK = 500;
/** A leaf in a list is a tenth of a field's effort, and a list of so few of them never waits. */
const [LEAF_EFFORT, FEW_LEAVES] = [0.1, 100];

const DONE = { done: true, value: undefined } as const;

export function watchedList(call: Call, list: unknown, level: number, path: Path): unknown {
  // The executor has its own words for what is no list.
  if (typeof list !== 'object' || list === null) return list;
  if (Array.isArray(list) && list[Symbol.iterator] === Array.prototype[Symbol.iterator])
    return watchedArray(call, list, level, path);
  const ways = {
    ...(Symbol.iterator in list && {
      [Symbol.iterator]: () => new Rows(call, list as Iterable<unknown>, level, path, false, 0),
    }),
    ...(isAsyncIterable(list) && { [Symbol.asyncIterator]: () => streamedRows(call, list, level, path) }),
  };
  return Reflect.ownKeys(ways).length > 0 ? ways : list;
}

function watchedArray(call: Call, items: readonly unknown[], level: number, path: Path): unknown {
  const { meter, field, step, info } = call;
  const isInnermost = level + 1 === field.levels;
  const long = step && noteLength(meter, step, info.parentType.name, level, items.length, true);
  if (step && level === 0 && !field.leaves) meter.laneOf(step).noteLength(step, items.length);
  let count = 0;
  let isPlain = isInnermost && field.leaves !== undefined;
  for (const item of items) {
    if (!isAbsent(item)) count++;
    if (isPlain && (isPromise(item) || item instanceof Error || (field.nonNull[level + 1] && isAbsent(item))))
      isPlain = false;
  }
  if (isInnermost) countValues(call, count, long);
  // Leaves can be free, and then only the size of the response bounds a list of them.
  meter.countBytes(items.length + 1, info);
  for (let index = 0; isPlain && index < items.length && !meter.halt; index++)
    meter.countBytes(leafBytes(meter, field, items[index] ?? true), info);
  if (meter.halt) return dropped(call, items, level, path);
  if (items.length === 0) return items;

  const each = step?.below.effort || LEAF_EFFORT;
  const chunk = isPlain ? items.length : Math.ceil(CHUNK / each);
  const isSlight = field.leaves !== undefined && items.length < FEW_LEAVES;
  const turn = isSlight
    ? meter.judging
    : turnFor(call, field.leaves ? 0 : count, each * items.length, each * Math.min(chunk, items.length));
  // A promise for each row takes far more memory than the rows do, so a list is split only once its turn has come.
  if (turn)
    return later(call, items, level, path, turn, () =>
      isPlain ? items : new Rows(call, items, level, path, isInnermost, chunk),
    );
  return isPlain ? items : new Rows(call, items, level, path, isInnermost, 0);
}

/** Hands a list's items to the executor. Past the first `chunk`, each gets a promise that settles in its chunk's turn. */
class Rows implements IterableIterator<unknown> {
  readonly #source: Iterator<unknown> | undefined;
  #index = 0;
  #isDone = false;
  #turn: Promise<void> | undefined;

  constructor(
    private readonly call: Call,
    private readonly list: Iterable<unknown>,
    private readonly level: number,
    private readonly path: Path,
    private readonly isCounted: boolean,
    private readonly chunk: number,
  ) {
    this.#source = isCounted ? undefined : list[Symbol.iterator]();
  }

  [Symbol.iterator]() {
    return this;
  }

  next(): IteratorResult<unknown> {
    const { call, level, chunk, isCounted } = this;
    const { meter, step, info } = call;
    if (this.#isDone) return DONE;
    if (this.#source) meter.tick(info);
    if (meter.halt) return this.#cut();
    const index = this.#index;
    let item: unknown;
    if (this.#source === undefined) {
      if (index >= (this.list as unknown[]).length) return DONE;
      item = (this.list as unknown[])[index];
    } else {
      const next = this.#pull(this.#source);
      if (next.done) return DONE;
      item = next.value;
      if (!Array.isArray(this.list)) noteItem(call, level, index);
    }
    this.#index++;
    if (chunk > 0 && index >= chunk && step) {
      if (index % chunk === 0) this.#turn = meter.laneOf(step).wait(chunk, CHUNK);
      const path = itemPath(this.path, index);
      const give = () => ifLeft(meter, path, step) ?? watched(call, item, level + 1, path, isCounted);
      return { done: false, value: this.#turn?.then(give) };
    }
    if (isCounted && step && !meter.peeked && !call.field.leaves && !isAbsent(item) && !isPromise(item)) {
      countObject(meter, step, item, info);
      if (!meter.halt) return { done: false, value: item };
    }
    return { done: false, value: watched(call, item, level + 1, itemPath(this.path, index), isCounted) };
  }

  /** The executor leaves the list, because an item has failed. */
  return(): IteratorResult<unknown> {
    this.#leave();
    this.#source?.return?.();
    return DONE;
  }

  #pull(source: Iterator<unknown>): IteratorResult<unknown> {
    try {
      const next = source.next();
      this.#isDone = next.done === true;
      return next;
    } catch (error) {
      this.#leave();
      this.call.meter.countFailure(this.call.info);
      throw error;
    }
  }

  #leave(): void {
    this.#isDone = true;
    setLeft(this.call, this.path, true);
  }

  #cut(): IteratorResult<unknown> {
    const { call, list, level, path } = this;
    this.#isDone = true;
    if (this.#source) abandon(call, list, level, this.#source);
    else handled(dropped(call, (list as unknown[]).slice(this.#index), level, path));
    return call.meter.error
      ? { done: false, value: rejection(call.meter, itemPath(path, this.#index)) }
      : DONE;
  }
}

/** At a halt the source is closed at once, and an item that is still on its way is not waited for. */
function streamedRows(
  call: Call,
  list: AsyncIterable<unknown>,
  level: number,
  path: Path,
): AsyncIterableIterator<unknown> {
  const { meter, field, step, info } = call;
  const source = list[Symbol.asyncIterator]();
  const canBeLeft = field.nonNull[level + 1] === true && !step?.planned.isStreamed;
  let index = 0;
  let isOpen = true;
  let interrupt = () => {};

  function end(): void {
    if (isOpen && canBeLeft) meter.openStreams--;
    isOpen = false;
  }

  async function next(): Promise<IteratorResult<unknown>> {
    if (canBeLeft) setLeft(call, path, false);
    meter.tick(info);
    if (meter.judging) await meter.judging;
    if (!isOpen) return DONE;
    const pulled = await new Promise<IteratorResult<unknown>>((resolve, reject) => {
      interrupt = () => resolve(DONE);
      const arriving = Promise.resolve(source.next());
      hold(
        meter,
        info,
        arriving.then((own) =>
          meter.halt
            ? handled(watched(call, own.value, level + 1, path, true)) && resolve(DONE)
            : resolve(own),
        ),
      );
      arriving.catch(reject);
    }).catch((error) => {
      end();
      meter.countFailure(info);
      if (canBeLeft) setLeft(call, path, true);
      throw error;
    });
    if (pulled.done) end();
    if (pulled.done) return DONE;
    noteItem(call, level, index);
    const value = handled(watched(call, pulled.value, level + 1, itemPath(path, index++), false));
    if (meter.halt) return DONE;
    // An executor that leaves this list doesn't say so. It only never asks for the next item.
    if (canBeLeft) setLeft(call, path, true);
    return { done: false, value };
  }

  if (canBeLeft) meter.openStreams++;
  meter.onHalt(() => {
    if (isOpen) abandon(call, list, level, source);
    end();
    interrupt();
  });
  const rows: AsyncIterableIterator<unknown> = {
    next,
    async return(value) {
      const wasOpen = isOpen;
      end();
      return (wasOpen && source.return?.(value)) || DONE;
    },
    [Symbol.asyncIterator]: () => rows,
  };
  return rows;
}

const itemPath = (list: Path, index: number): Path => ({ prev: list, key: index, typename: undefined });

/** For a list whose length is known only as far as it has been read. */
function noteItem({ meter, step, info }: Call, level: number, index: number): void {
  if (step) noteLength(meter, step, info.parentType.name, level, index + 1, false);
  meter.countBytes(1, info);
  // An iterator can't wait for an async `mode`, and may have no end.
  if (meter.judging && index > 10 * meter.terms.limits.maxActualComplexity)
    meter.check('maxActualComplexity', index, info, { isFinal: true });
}

function abandon({ meter, field, step, info }: Call, list: object, level: number, source: Source): void {
  if (isWrite(meter, info.path))
    hold(meter, info, finishWrites(meter, info, list, field.levels - level, source));
  else close(list, source);
  if (Array.isArray(list) || list instanceof Set) listen(meter, list, step?.below, info);
}

/** A type check isn't told which item it is for, so it asks about all the lists of its field, as `*`. */
function setLeft({ meter, step, info }: Call, path: Path, isLeft: boolean): void {
  meter.leftLists ??= new Map();
  for (const key of [keyOf(path), `${keyOf(info.path)},*`]) {
    if (isLeft) meter.leftLists.set(key, step?.deferrals);
    else meter.leftLists.delete(key);
  }
}
