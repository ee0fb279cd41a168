// Results that come as a stream: the parts of a deferred result, and the events of a subscription.

import { onAbort } from '../client-signal.js';
import { drive } from '../flow.js';
import { nextTurn } from '../timers.js';
import { ignoreRejection, type MaybePromise } from '../values.js';
import { deliver } from './delivery.js';
import { abandon, endingOf, endRun } from './end.js';
import type { Chunk } from './parts.js';
import type { Run } from './run.js';

type Step = IteratorResult<Chunk>;

export interface Reader {
  read(source: AsyncIterator<Chunk>): Promise<Step>;
  /** Ends the request. With no `how`, the source has ended by itself. */
  end(how?: 'abandoned' | 'aborted'): MaybePromise<void>;
}

const DONE = { done: true, value: undefined } as const;

/** A halt ends the open lists first. If graphql 17.1 is closed before it has seen that, it leaves their items' rejections unhandled. */
export async function closeSource(source: AsyncIterator<unknown>, isHalted: boolean): Promise<unknown> {
  if (isHalted) await nextTurn();
  return source.return?.();
}

/**
 * A stream that ends its request however it ends itself, and whose source is closed when the request ends. It reads one
 * value at a time. It is no async generator, which could not pass `return` on while it waits for the next value.
 */
export function streamOf(
  run: Run,
  results: AsyncIterable<Chunk>,
  reader: Reader,
): AsyncIterableIterator<Chunk> {
  const source = results[Symbol.asyncIterator]();
  let closing: Promise<unknown> | undefined;
  let turn: Promise<unknown> = Promise.resolve();
  run.onEnd(() => {
    closing ??= closeSource(source, run.meter?.error !== undefined);
    ignoreRejection(closing);
  });
  // A server never starts to read a stream whose client has already left.
  const { signal } = run.request;
  if (signal?.aborted) reader.end('aborted');
  else if (signal) run.onEnd(onAbort(signal, () => reader.end('aborted')));

  async function step(): Promise<Step> {
    if (run.ending) return DONE;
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

const LAST_PART: Step = { done: false, value: { hasNext: false } };

/** The parts of a deferred result. After a stop, one last part says that no more will come. */
export function followParts(run: Run, parts: AsyncIterable<Chunk>): AsyncIterable<Chunk> {
  const { meter } = run;
  let interrupt = () => {};
  meter?.follow();
  meter?.onHalt(() => meter.error && interrupt());
  return streamOf(run, parts, {
    async read(source) {
      const step = await new Promise<Step>((resolve, reject) => {
        interrupt = () => resolve(LAST_PART);
        // A mutation's first part has the root fields that completed.
        if (meter?.error && !(meter.ran && run.parts === 0)) interrupt();
        else Promise.resolve(source.next()).then(resolve, reject);
      });
      if (step.done && !meter?.error) return step;
      return {
        done: false,
        value: await drive(deliver(run, step.done ? { hasNext: false } : step.value, false)),
      };
    },
    end: (how) => (how || run.ending ? abandon(run, how) : endRun(run, endingOf(run))),
  });
}
