import { ignoreRejection, type MaybePromise } from './values.js';

export const isAsyncIterable = (value: unknown): value is AsyncIterable<unknown> =>
  typeof value === 'object' && value !== null && Symbol.asyncIterator in value;

/**
 * Maps each value of a stream, and calls `onEnd` however the stream ends. If `map` throws, the source is closed. This is
 * no async generator, which could not pass `return` on while it waits for the next value.
 */
export function mapStream<Value, Mapped>(
  source: AsyncIterable<Value>,
  map: (value: Value) => MaybePromise<Mapped>,
  onEnd?: (isCancelled?: boolean) => unknown,
): AsyncIterableIterator<Mapped> {
  const iterator = source[Symbol.asyncIterator]();
  const pass = async (step: () => MaybePromise<IteratorResult<Value>>): Promise<IteratorResult<Mapped>> => {
    let next: IteratorResult<Value> | undefined;
    try {
      next = await step();
      if (!next.done) return { done: false, value: await map(next.value) };
      await onEnd?.();
      return next;
    } catch (error) {
      if (next && !next.done) ignoreRejection(iterator.return?.());
      await onEnd?.();
      throw error;
    }
  };
  return {
    next: () => pass(() => iterator.next()),
    return: (value) => {
      // The source may be stuck on a resolver, and the client has already gone.
      onEnd?.(true);
      return pass(() => iterator.return?.(value) ?? { done: true, value });
    },
    throw: (error) => pass(() => (iterator.throw ? iterator.throw(error) : Promise.reject(error))),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
