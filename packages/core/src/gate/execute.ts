// The execution of a run that was admitted, and the way of its result.

import type { ExecutionArgs } from 'graphql';
import { drive } from '../flow.js';
import { isAsyncIterable } from '../streams.js';
import { nextTurn } from '../timers.js';
import { andThen, ignoreRejection, isPromise, type MaybePromise } from '../values.js';
import { deliver } from './delivery.js';
import { abandon } from './end.js';
import { documentToExecute } from './executed-document.js';
import { callMetered, type Executor, executorSignalOf, newMeter, type Reach } from './metering.js';
import type { Chunk } from './parts.js';
import type { Run } from './run.js';
import { closeSource, followParts } from './streams.js';
import { Subscription } from './subscription.js';

/** A deferred or streamed result, as graphql 17's `experimentalExecuteIncrementally` returns it. */
interface IncrementalResults {
  readonly initialResult: Chunk;
  readonly subsequentResults: AsyncIterable<Chunk>;
}

/** Runs what was priced under the run's meter, and settles its result. */
export function execute<Result extends object>(
  run: Run,
  args: ExecutionArgs,
  executor: Executor<MaybePromise<Result>>,
  reach: Reach,
): MaybePromise<Result> {
  run.hasBegun = true;
  const signal = executorSignalOf(args);
  const fail = (error: unknown): never => {
    abandon(run, signal?.aborted ? 'aborted' : 'abandoned');
    throw error;
  };
  try {
    const document = documentToExecute(args);
    const running = callMetered(
      run,
      document === args.document ? args : { ...args, document },
      executor,
      reach,
    );
    const result = isPromise(running) ? inTime(run, running, () => signal?.aborted) : running;
    return isPromise(result) ? result.then((each) => settle(run, each), fail) : settle(run, result);
  } catch (error) {
    return fail(error);
  }
}

/** Waits for the executor's result. A query that halts is answered without it, unless `isEnding` says that it will throw. */
export function inTime<Result extends object>(
  run: Run,
  running: PromiseLike<Result>,
  isEnding?: () => unknown,
): MaybePromise<Result> {
  const { meter } = run;
  if (run.places.length > 0) {
    const finishWork = run.startWork();
    running.then(finishWork, finishWork);
  }
  if (meter === undefined || meter.ran) return running;
  const unanswered = { data: null } as Result;
  if (meter.isStopped) {
    ignoreRejection(running.then(closeUnread));
    return unanswered;
  }
  return new Promise((resolve, reject) => {
    let isAnswered = false;
    const answer = (result: Result) => {
      if (isAnswered && result !== unanswered) ignoreRejection(closeUnread(result));
      isAnswered = true;
      resolve(result);
    };
    running.then(answer, reject);
    meter.follow();
    meter.onHalt(
      () => meter.error && (isEnding?.() ? nextTurn().then(() => answer(unanswered)) : answer(unanswered)),
    );
  });
}

async function closeUnread(result: object): Promise<unknown> {
  const stream = 'subsequentResults' in result ? result.subsequentResults : result;
  return isAsyncIterable(stream) && closeSource(stream[Symbol.asyncIterator](), true);
}

/** Holds a result to the limits, settles the budgets, adds the extensions and reports. */
export function settle<Result extends object>(run: Run, result: Result): MaybePromise<Result> {
  if (run.parts > 0 || run.ending || run.close) return result;
  const isStream = isAsyncIterable(result);
  if (isStream && run.staysOpen)
    return new Subscription(run, result as AsyncIterable<Chunk>).events as Result;
  // A result that no executor has made, such as a cache's, is held to the limits too.
  run.meter ??= newMeter(run);
  if (isStream) return followParts(run, result as AsyncIterable<Chunk>) as Result;
  if (!('initialResult' in result)) return drive(deliver(run, result, true)) as MaybePromise<Result>;
  const { initialResult: first, subsequentResults: rest } = result as unknown as IncrementalResults;
  return andThen(
    drive(deliver(run, first, false)),
    (initialResult) => ({ initialResult, subsequentResults: followParts(run, rest) }) as Result,
  );
}
