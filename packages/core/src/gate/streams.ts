// Results that come as a stream: the parts of a deferred result, and the events of a subscription.

import { onAbort } from '../client-signal.js';
import { drive, type Flow, wait } from '../flow.js';
import { ignoreRejection, type MaybePromise } from '../values.js';
import type { Delivery } from './delivery.js';
import type { Lifecycle } from './lifecycle.js';
import { inTime } from './metering.js';
import type { Chunk } from './parts.js';
import { withExtension } from './report.js';

type Step = IteratorResult<Chunk>;

export interface Reader {
  read(source: AsyncIterator<Chunk>): Promise<Step>;
  /** Ends the request. With no `how`, the source has ended by itself. */
  end(how?: 'abandoned' | 'aborted'): MaybePromise<void>;
}

const DONE = { done: true, value: undefined } as const;

/**
 * A stream that ends its request however it ends itself, and whose source is closed when the request ends. It reads one
 * value at a time. It is no async generator, which could not pass `return` on while it waits for the next value.
 */
export function streamOf(
  life: Lifecycle,
  results: AsyncIterable<Chunk>,
  reader: Reader,
): AsyncIterableIterator<Chunk> {
  const source = results[Symbol.asyncIterator]();
  let closing: Promise<unknown> | undefined;
  let turn: Promise<unknown> = Promise.resolve();
  life.onEnd(() => {
    closing ??= (async () => source.return?.())();
    ignoreRejection(closing);
  });
  // A server never starts to read a stream whose client has already left.
  const { signal } = life.request;
  if (signal?.aborted) reader.end('aborted');
  else if (signal) life.onEnd(onAbort(signal, () => reader.end('aborted')));

  async function step(): Promise<Step> {
    if (life.ending) return DONE;
    let next: Step | undefined;
    try {
      next = await reader.read(source);
      return next;
    } finally {
      if (next?.done) closing ??= Promise.resolve();
      if (next?.done !== false) await reader.end(next ? undefined : 'abandoned');
    }
  }

  const stream: AsyncIterableIterator<Chunk> = {
    next() {
      const next = turn.then(step);
      turn = next.catch(() => {});
      return next;
    },
    async return(value) {
      await reader.end('aborted');
      await closing;
      return { done: true, value };
    },
    async throw(error) {
      await reader.end('abandoned');
      throw error;
    },
    [Symbol.asyncIterator]: () => stream,
  };
  return stream;
}

/** A whole result, or a part of a deferred one, as the client gets it. The last part ends the request. */
export function* deliver(delivery: Delivery, given: Chunk, isWhole: boolean): Flow<Chunk> {
  const { life } = delivery;
  const part = yield* delivery.check(given, isWhole);
  if (isWhole || part.hasNext === false) yield* wait(life.end(delivery.ending()));
  return withExtension(life, part, {
    isFirst: delivery.parts === 1,
    ending: life.ending,
    charges: life.charges,
  });
}

const LAST_PART: Step = { done: false, value: { hasNext: false } };

/** The parts of a deferred result. After a stop, one last part says that no more will come. */
export function followParts(delivery: Delivery, parts: AsyncIterable<Chunk>): AsyncIterable<Chunk> {
  const { life } = delivery;
  const meter = life.meter?.positions && life.meter;
  // The part that has the error may be waiting for a resolver that never ends.
  meter?.onHalt(() => meter.halt !== 'ended' && meter.inFlight.expire());
  return streamOf(life, parts, {
    async read(source) {
      let step = LAST_PART;
      if (!delivery.isCut) step = await (meter ? inTime(meter, source.next(), LAST_PART) : source.next());
      return step.done ? step : { done: false, value: await drive(deliver(delivery, step.value, false)) };
    },
    end: (how) => endUnread(delivery, how),
  });
}

/** Ends a request whose result has not come to a last part. */
export function endUnread(delivery: Delivery, how?: 'abandoned' | 'aborted'): MaybePromise<void> {
  const { life } = delivery;
  if (life.ending) return life.end(life.ending);
  const ending = delivery.ending(how);
  // This tells the resolvers that have the signal.
  if (ending.how === 'aborted') life.meter?.abort();
  return life.end(ending);
}
