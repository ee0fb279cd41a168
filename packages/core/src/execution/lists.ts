// Lists as the executor gets them. An array is counted by its length, and any other list as the executor pulls from it.
// At a halt a list just ends.

import { type GraphQLResolveInfo, getDirectiveValues, versionInfo } from 'graphql';
import { OFF } from '../measures.js';
import { isAsyncIterable } from '../streams.js';
import { handled, isPromise } from '../values.js';
import { countLeaves, countObject, countValues, isAbsent, needsType, noteLength, notePage } from './count.js';
import { type Call, dropped, ifLeft, isFeed, isWrite, rejection, setLeft } from './drain.js';
import { isCompiled } from './handover.js';
import type { Path, Step } from './steps.js';
import { close, finishWrites, hold, isReadable, listen, type Source } from './unread.js';
import { later, nulledBy, turnFor, watched } from './values.js';

/** The effort of the rows that start together, when a long list is split. */
const CHUNK = 500;
/** A leaf in a list is a tenth of a field's effort, and a list of so few of them never waits. */
const [LEAF_EFFORT, FEW_LEAVES] = [0.1, 100];

const DONE = { done: true, value: undefined } as const;

export function watchedList(call: Call, list: unknown, level: number, path: Path): unknown {
  // The executor has its own words for what is no list.
  if (typeof list !== 'object' || list === null) return list;
  if (level === 0 && call.step?.isStreamed) {
    if (initialCountOf(call.info) < 0) call.meter.countFailure(call.info);
    call.meter.streamsNonNull ||= call.field.nonNull[1] === true;
  }
  const isArray = Array.isArray(list) && list[Symbol.iterator] === Array.prototype[Symbol.iterator];
  return isArray ? watchedArray(call, list, level, path) : watchedIterable(call, list, level, path);
}

/** The executor reads `@stream` anew for each list, and fails that list if the count is none. This is then negative. */
function initialCountOf({ schema, fieldNodes: [node], variableValues }: GraphQLResolveInfo): number {
  const directive = schema.getDirective('stream');
  try {
    const given = directive && node && getDirectiveValues(directive, node, variableValues);
    if (!given || given.if === false) return OFF;
    const { initialCount = 0 } = given;
    return Number(initialCount ?? -1);
  } catch {
    return -1;
  }
}

function watchedIterable(call: Call, list: object, level: number, path: Path): unknown {
  const ways = {
    ...(Symbol.iterator in list && {
      [Symbol.iterator]: () => new Rows(call, list as Iterable<unknown>, level, path, false, 0),
    }),
    ...(isAsyncIterable(list) && { [Symbol.asyncIterator]: () => streamedRows(call, list, level, path) }),
  };
  return Reflect.ownKeys(ways).length > 0 ? ways : list;
}

function watchedArray(call: Call, items: readonly unknown[], level: number, path: Path): unknown {
  const { meter, field, step, list, info } = call;
  const isInnermost = level + 1 === field.levels;
  const long = list && noteLength(meter, list, info.parentType.name, level, items.length, true);
  if (level === 0) notePage(meter, step, items.length);
  let count = 0;
  const isNonNull = field.nonNull[level + 1];
  // The executor gets the array itself, if no item is left to count and none can make it leave the list.
  let isPlain = isInnermost && (field.leaves !== undefined || (!isNonNull && isCountedWhole(call)));
  for (const item of items) {
    if (isAbsent(item)) isPlain &&= !item && !isNonNull;
    else {
      count++;
      isPlain &&= !isPromise(item);
    }
  }
  if (isInnermost) countValues(call, count, long);
  // Leaves can be free, and then only the size of the response bounds a list of them.
  meter.countBytes(items.length + 1 + 4 * (items.length - count), info);
  if (isPlain && field.leaves) countLeaves(meter, field, items, info);
  if (meter.halt) return dropped(call, items, level, path);
  if (items.length === 0) return items;

  const each = step?.effort || LEAF_EFFORT;
  // Yoga loses the errors of two streamed non-null items that fail asynchronously. So such a list waits only as a whole,
  // and a list that is there at once with one of its items doesn't wait.
  const canFailItem = isNonNull && meter.streamsNonNull;
  const isInItem = step?.isDeferred ? level > 0 || !field.isAsync : step?.isStreamed && level > 0;
  const staysWhole = (isPlain && field.leaves) || (canFailItem && step?.isStreamed);
  const chunk = staysWhole ? items.length : Math.ceil(CHUNK / each);
  const isSlight = field.leaves !== undefined && items.length < FEW_LEAVES;
  const turn =
    isSlight || (canFailItem && isInItem)
      ? meter.judging
      : turnFor(call, {
          rows: field.leaves ? 0 : count,
          items,
          effort: each * items.length,
          firstEffort: each * Math.min(chunk, items.length),
        });
  const isWhole = isPlain && (!turn || items.length <= chunk);
  // A null that waits fails too late to keep the executor from the items after it. It would still listen to promises.
  const endsAtNull = turn && isInnermost && isNonNull && count < items.length && endsAtFailure(call);
  const end = endsAtNull ? items.findIndex(isAbsent) + 1 : 0;
  const reached = endsAtNull && items.findLastIndex(isPromise) < end ? [...items].slice(0, end) : items;
  const rows = isWhole ? items : new Rows(call, reached, level, path, isInnermost, turn ? chunk : 0);
  // A promise for each row takes far more memory than the rows do, so a list is split only once its turn has come.
  return turn ? later(call, items, level, path, turn, rows) : rows;
}

/** In a stream, and under graphql-jit, the items after one that must not be null still run and fail. */
const endsAtFailure = ({ step, info }: Call) => !step?.isStreamed && !isCompiled(info);

const isCountedWhole = ({ meter, step }: Call) =>
  step !== undefined && !needsType(meter, step) && !step.isStreamed;

/** Hands a list's items to the executor. Past the first `chunk`, each gets a promise that settles in its chunk's turn. */
class Rows implements IterableIterator<unknown> {
  #source: Iterator<unknown> | undefined;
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
    // An executor may drop a streamed list without a word.
    if (!isCounted && call.step?.isStreamed) call.meter.onHalt(() => queueMicrotask(() => this.#abandon()));
  }

  [Symbol.iterator]() {
    return this;
  }

  next(): IteratorResult<unknown> {
    const next = this.#next();
    // Yoga drops an item that it would stream below a null, and the owner's `catch` is not on our promise.
    if (this.call.step?.isStreamed) handled(next.value);
    return next;
  }

  #next(): IteratorResult<unknown> {
    const { call, level, chunk } = this;
    const { meter, field, step, info } = call;
    let { isCounted } = this;
    if (this.#isDone) return DONE;
    if (!isCounted) meter.tick(info);
    if (meter.halt) return this.#cut();
    const index = this.#index;
    let item: unknown;
    if (isCounted) {
      if (index >= (this.list as unknown[]).length) return DONE;
      item = (this.list as unknown[])[index];
    } else {
      const next = this.#pull();
      if (next.done) return DONE;
      item = next.value;
      // The executor reads to the end before any promise settles.
      isCounted = level + 1 === field.levels && isPromise(item);
      if (isCounted) countValues(call, 1);
    }
    this.#index++;
    if (chunk > 0 && index >= chunk && step) return { done: false, value: this.#inTurn(item, index, step) };
    if (isCounted && step && !meter.peeked && !field.leaves && !isAbsent(item) && !isPromise(item)) {
      countObject(meter, step, item, info);
      if (!meter.halt) return { done: false, value: item };
    }
    const [{ failures }, path] = [meter, itemPath(this.path, index)];
    const value = watched(call, item, level + 1, path, isCounted);
    if (meter.failures > failures && endsAtFailure(call)) call.failedAt = nulledBy(field, level + 1, path);
    return { done: false, value };
  }

  #inTurn(item: unknown, index: number, step: Step): Promise<unknown> | undefined {
    const { call, level, chunk, isCounted } = this;
    if (index % chunk === 0) this.#turn = call.meter.laneOf(step).wait(step, chunk, CHUNK);
    const path = itemPath(this.path, index);
    return this.#turn?.then(
      () => ifLeft(call.meter, path, step) ?? watched(call, item, level + 1, path, isCounted),
    );
  }

  /** The executor leaves the list, because an item has failed. */
  return(): IteratorResult<unknown> {
    this.#leave();
    this.#source?.return?.();
    return DONE;
  }

  #pull(): IteratorResult<unknown> {
    const { call, list, level } = this;
    try {
      this.#source ??= list[Symbol.iterator]();
      const next = this.#source.next();
      this.#isDone = next.done === true;
      if (!Array.isArray(list)) noteItem(call, level, this.#index, this.#isDone);
      return next;
    } catch (error) {
      this.#leave();
      call.meter.countFailure(call.info);
      throw error;
    }
  }

  #leave(): void {
    const { call, level, path } = this;
    this.#isDone = true;
    // Of a streamed list, graphql 17 still waits for all items, and Yoga for those that it streams.
    const isYoga = 'signal' in call.info;
    const isStreamed = level === 0 && call.step?.isStreamed && (isYoga || versionInfo.major >= 17);
    const left = isStreamed && isYoga ? Math.min(this.#index, initialCountOf(call.info)) : 0;
    for (let index = 0; index < left; index++) setLeft(call, itemPath(path, index), true);
    if (!isStreamed) setLeft(call, path, true);
  }

  #abandon(): void {
    const { call, list, level, path } = this;
    if (this.#isDone) return;
    this.#isDone = true;
    if (this.#source) abandon(call, list, level, this.#source);
    else handled(dropped(call, this.isCounted ? [...list].slice(this.#index) : list, level, path));
  }

  #cut(): IteratorResult<unknown> {
    const { meter } = this.call;
    this.#abandon();
    if (!meter.error || (meter.ran && meter.isSync)) return DONE;
    return { done: false, value: rejection(meter, itemPath(this.path, this.#index)) };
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
  const canBeLeft = field.nonNull[level + 1] === true && !step?.isStreamed;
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
      const taken = arriving.then((own) =>
        meter.halt ? handled(watched(call, own.value, level + 1, path, true)) && resolve(DONE) : resolve(own),
      );
      // A mutation's answer waits for what it holds.
      hold(meter, info, meter.ran && isFeed(call, list) ? Promise.resolve() : taken);
      taken.catch(reject);
    }).catch((error) => {
      end();
      meter.countFailure(info);
      if (canBeLeft) setLeft(call, path, true);
      throw error;
    });
    noteItem(call, level, index, pulled.done === true);
    if (pulled.done) end();
    if (pulled.done) return DONE;
    let value = handled(watched(call, pulled.value, level + 1, itemPath(path, index++), false));
    // Yoga would take the promise of an item that waits for the item itself.
    if (!meter.halt && isPromise(value) && !isPromise(pulled.value))
      value = await new Promise((resolve, reject) => {
        interrupt = () => resolve(undefined);
        (value as Promise<unknown>).then(resolve, reject);
      });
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
function noteItem({ meter, step, list, info }: Call, level: number, index: number, isEnd: boolean): void {
  if (isEnd && level === 0) notePage(meter, step, index);
  if (isEnd) return;
  if (list) noteLength(meter, list, info.parentType.name, level, index + 1, false);
  meter.countBytes(1, info);
  meter.goOnUnjudged(info, index);
}

function abandon(call: Call, list: object, level: number, source: Source): void {
  const { meter, field, step, info } = call;
  if (isWrite(meter, info.path) && !isFeed(call, list))
    hold(meter, info, finishWrites(meter, info, list, field.levels - level, source));
  else close(list, source);
  if (isReadable(list)) listen(meter, list, step?.below, info);
}
