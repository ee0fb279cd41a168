// The second check, and the execution that follows it.
import type { Plugin } from '@envelop/core';
import { type ExecutionArgs, type ExecutionResult, GraphQLError } from 'graphql';
import type { ComplexityExtension, MaybePromise } from 'graphql-toll';
import { withCode } from '../../core/src/adapters/errors.js';
import { invalidRequestErrors } from '../../core/src/adapters/invalid-request.js';
import { checkRequestOf, type ServerGate } from '../../core/src/gate/server-gate.js';
import type { Admission } from '../../core/src/gate/verdict.js';
import { andThen } from '../../core/src/internal.js';
import { mapStream } from '../../core/src/streams.js';
import { departureIn, httpRequestOf, withHttp } from './http.js';
import { complexityOf, forAnyone, withComplexity } from './personal.js';
import { isStream, type Setup } from './setup.js';
import { unfinishedRuns } from './unfinished.js';
import type { YogaHooks } from './yoga.js';

type Result = ExecutionResult | AsyncIterable<ExecutionResult>;
type Executor = (args: ExecutionArgs) => MaybePromise<Result>;

interface Start {
  readonly args: ExecutionArgs;
  /** What resolvers get: Envelop supplies an object if `args` has none. Before 5.1 it doesn't show that to a hook. */
  readonly context?: object;
  setResultAndStopExecution(result: ExecutionResult): void;
}

interface Done<Value = Result> {
  readonly result: Value;
  setResult(result: Value): void;
}

/** An operation on its way from this plugin to the last one. */
interface Run {
  readonly verdict: Admission;
  /** What to answer in place of executing. */
  readonly answer: ExecutionResult | undefined;
  /** The caller's own `extensions.complexity`, while the other plugins have the result. */
  withheld: ComplexityExtension | undefined;
}

/** The runs with one `args` object. That is all that the two plugins share, and a caller may use it more than once. */
interface Runs {
  readonly waiting: Run[];
  /** Those that the last plugin has taken, and whose results have not come back to this one. */
  executing: number;
}

const DRY_RUN = 'The operation was only measured, as its GraphQL-Cost header asked.';

export function executionHooks(setup: Setup, yoga: YogaHooks) {
  const { gate } = setup;
  const { needs } = gate;
  const unfinished = unfinishedRuns(setup);
  const runsOf = new WeakMap<ExecutionArgs, Runs>();

  function check({ args, context = args.contextValue as object }: Start, answersOnce: boolean) {
    const request = httpRequestOf(context);
    const facts = {
      context,
      batch: request,
      costHeader: needs.costHeader ? request?.headers.get('graphql-cost') : undefined,
      signal: needs.end ? departureIn(context) : undefined,
    };
    return gate.admit(checkRequestOf(args, facts), {
      isAsync: setup.isYoga,
      callsExecute: true,
      tellsStart: true,
      answersOnce,
      place: yoga.placeOf(context),
    });
  }

  /** Returns what to do with the result, unless the operation is answered here. */
  function admit(start: Start, verdict: Admission, isSubscription: boolean, wrap: (run: Run) => void) {
    const { args } = start;
    const answer = answerFor(gate, verdict, args, isSubscription && setup.isYoga);
    const run: Run = { verdict, answer, withheld: undefined };
    yoga.note(args.contextValue, verdict);
    // An invalid request's errors must pass the server's masking, and a dry run's answer must bypass its caches.
    const isForLastPlugin = verdict.reason === 'invalid' || (verdict.reason === 'explain' && !isSubscription);
    if (answer && !(isForLastPlugin && setup.hasLastPlugin))
      return void start.setResultAndStopExecution(answer);
    const open = needs.end ? unfinished.in(args.contextValue)?.add(verdict) : undefined;
    const runs = runsOf.get(args) ?? { waiting: [], executing: 0 };
    runs.waiting.push(run);
    if (setup.hasLastPlugin) runsOf.set(args, runs);
    else wrap(run);

    return ({ result, setResult }: Done) => {
      open?.delete(verdict);
      if (runs.executing > 0) return void runs.executing--;
      // A later plugin has answered in the executor's place. Its result may have what an earlier caller was told.
      const unexecuted = runs.waiting.shift()?.verdict;
      if (unexecuted === undefined || unexecuted.hasEnded) return;
      const fresh = needs.personalResults && !isStream(result) ? withComplexity(result, undefined) : result;
      return andThen(unexecuted.settle(fresh), setResult);
    };
  }

  function take(args: ExecutionArgs): Run | undefined {
    const runs = runsOf.get(args);
    if (runs?.waiting.length) runs.executing++;
    // A later plugin may have thrown on an earlier one.
    while (runs && runs.waiting.length > 1 && !runs.waiting[0]?.answer && runs.waiting[0]?.verdict.hasEnded)
      runs.waiting.shift();
    return runs?.waiting.shift();
  }

  /** Takes the place of the executor that the other plugins have agreed on. */
  function executorFor(run: Run, execute: Executor, withholds = false): Executor {
    const { verdict, answer } = run;
    // A response cache would take an answer with no errors for the operation's result, and serve it to everyone.
    if (verdict.reason === 'explain') return () => ({ errors: [new GraphQLError(DRY_RUN)] });
    if (answer) return () => answer;
    if (!withholds) return (args) => verdict.execute(args, execute);
    const withhold = (part: ExecutionResult) => {
      run.withheld = complexityOf(part);
      return forAnyone(part, needs);
    };
    return (args) =>
      andThen(verdict.execute(args, execute), (result) =>
        isStream(result) ? mapStream(result, withhold) : withhold(result),
      );
  }

  /** Once every cache has had the result, the caller's own part goes into it. */
  function restore(run: Run, done: Done) {
    if (run.answer) return done.setResult(run.answer);
    const onNext = ({ result, setResult }: Done<ExecutionResult>) =>
      setResult(withComplexity(result, run.withheld));
    return isStream(done.result) ? { onNext } : onNext(done as Done<ExecutionResult>);
  }

  const hooks = {
    ...(needs.end && { instrumentation: unfinished.instrumentation }),

    onExecute: (start) =>
      andThen(check(start, true), (verdict) => {
        const onExecuteDone = admit(start, verdict, false, (run) =>
          start.setExecuteFn(executorFor(run, start.executeFn)),
        );
        return onExecuteDone && { onExecuteDone };
      }),

    onSubscribe: (start) =>
      andThen(check(start, false), (verdict) => {
        const onDone = admit(start, verdict, true, (run) =>
          start.setSubscribeFn(executorFor(run, start.subscribeFn)),
        );
        // Envelop doesn't wait for this hook. A stream is settled at once; only a refund can lag.
        return onDone && { onSubscribeResult: (done: Done) => void onDone(done) };
      }),
  } as Plugin<object>;

  const lastHooks = {
    onExecute({ args, executeFn, setExecuteFn }) {
      const run = take(args);
      if (run === undefined) return undefined;
      const withholds = needs.personalResults && run.verdict.reason !== 'invalid';
      setExecuteFn(executorFor(run, executeFn, withholds));
      return withholds ? { onExecuteDone: (done: Done) => restore(run, done) } : undefined;
    },

    onSubscribe({ args, subscribeFn, setSubscribeFn }) {
      const run = take(args);
      if (run) setSubscribeFn(executorFor(run, subscribeFn));
    },
  } as Plugin<object>;

  return { hooks, lastHooks };
}

function answerFor(gate: ServerGate, verdict: Admission, args: ExecutionArgs, isYogaSubscription: boolean) {
  const { http, reason, result } = verdict;
  if (result?.errors === undefined) return result;
  let errors = reason === 'invalid' ? invalidRequestErrors(gate, verdict, args) : result.errors;
  if (reason === 'invalid' && isYogaSubscription) errors = errors.map((e) => withCode(e, 'BAD_USER_INPUT'));
  if (http === undefined || !httpRequestOf(args.contextValue)) return { ...result, errors };
  const init = reason === 'limit' ? { ...http, spec: true } : http;
  return { ...result, errors: errors.map((error) => withHttp(error, init)) };
}
