// The second check, and what follows execution.
import type { Plugin } from '@envelop/core';
import { type ExecutionArgs, type ExecutionResult, GraphQLError } from 'graphql';
import type { ComplexityExtension, MaybePromise, Verdict } from 'graphql-toll';
import { checkRequestOf } from '../../core/src/adapters/check-request.js';
import { withCode } from '../../core/src/adapters/errors.js';
import { documentToExecute } from '../../core/src/adapters/executed-document.js';
import { invalidRequestErrors } from '../../core/src/adapters/invalid-request.js';
import { andThen, isPromise } from '../../core/src/internal.js';
import { mapStream } from '../../core/src/streams.js';
import { httpRequestOf, withHttp } from './http.js';
import { complexityOf, forAnyone, isPersonal, withComplexity } from './personal.js';
import type { Setup } from './setup.js';
import { abandonOnAbort, isStream } from './streams.js';
import { type Admitted, keepChargeIfRun, unfinishedRuns } from './unfinished.js';
import type { YogaHooks } from './yoga.js';

type Result = ExecutionResult | AsyncIterable<ExecutionResult>;
type Executor = (args: ExecutionArgs) => MaybePromise<Result>;

interface Start {
  readonly args: ExecutionArgs;
  /** What resolvers get: Envelop supplies an object if `args` has none. */
  readonly context: object;
  setResultAndStopExecution(result: ExecutionResult): void;
}

interface Done<Value = Result> {
  readonly result: Value;
  setResult(result: Value): void;
}

/** An operation on its way from this plugin to the last one. */
interface Run extends Admitted {
  /** What to answer in place of executing. */
  readonly answer: ExecutionResult | undefined;
  /** Set once the last plugin has promised to add the caller's own `extensions.complexity`. */
  withholds: boolean;
  withheld: ComplexityExtension | undefined;
}

const DRY_RUN = 'The operation was only measured, as its GraphQL-Cost header asked.';

export function executionHooks(setup: Setup, yoga: YogaHooks) {
  const { gate, options } = setup;
  const mustSeeEnd = options.budget !== undefined || options.onReport !== undefined;
  const hasPersonalResults = isPersonal(options);
  const unfinished = unfinishedRuns(setup);
  const runs = new WeakMap<ExecutionArgs, Run>();

  function check({ args, context }: Start) {
    const request = httpRequestOf(context);
    // Many times quicker than a spread with more keys.
    return gate.check(
      Object.assign(checkRequestOf(args), {
        context,
        batch: request,
        costHeader: options.explain ? request?.headers.get('graphql-cost') : undefined,
        signal: options.budget && request?.signal,
      }),
    );
  }

  /** Returns the run if the operation is to execute. */
  function admit(start: Start, verdict: Verdict, isSubscription: boolean): Run | undefined {
    const { args } = start;
    const answer = answerFor(verdict, args, isSubscription && setup.isYoga);
    const run: Run = {
      verdict,
      answer,
      hasBegun: false,
      hasRun: false,
      withholds: false,
      withheld: undefined,
    };
    yoga.note(args.contextValue, run);
    // An invalid request's errors must pass the server's masking, and a dry run's answer must bypass its caches.
    const isForLastPlugin = verdict.reason === 'invalid' || (verdict.reason === 'explain' && !isSubscription);
    if (answer && !(isForLastPlugin && setup.hasLastPlugin)) start.setResultAndStopExecution(answer);
    else runs.set(args, run);
    if (answer) return undefined;
    unfinished.unsettled(args.contextValue)?.add(run);
    return run;
  }

  /** Takes the place of the executor that the other plugins have agreed on. */
  function executorFor(run: Run, execute: Executor): Executor {
    const { verdict, answer } = run;
    // A response cache would take an answer with no errors for the operation's result, and serve it to everyone.
    if (verdict.reason === 'explain') return () => ({ errors: [new GraphQLError(DRY_RUN)] });
    if (answer) return () => answer;
    // An executor that throws, as on an aborted request, reaches no later hook.
    const abandon = (error: unknown) => {
      gate.abandon(verdict);
      throw error;
    };
    const note = (result: Result) => {
      run.hasRun = isStream(result) || result.data !== undefined;
      return result;
    };
    return (args) => {
      run.hasBegun = true;
      const document = documentToExecute(args);
      try {
        const result = execute(document === args.document ? args : { ...args, document });
        if (!mustSeeEnd) return result;
        return isPromise(result) ? result.then(note, abandon) : note(result);
      } catch (error) {
        return abandon(error);
      }
    };
  }

  function settle(run: Run, args: ExecutionArgs, { result, setResult }: Done): MaybePromise<void> {
    unfinished.unsettled(args.contextValue)?.delete(run);
    keepChargeIfRun(gate, run, result);
    // A result from a response cache may have what an earlier caller was told.
    const fresh = hasPersonalResults && !isStream(result) ? withComplexity(result, undefined) : result;
    const withhold = (part: ExecutionResult) => {
      run.withheld = complexityOf(part);
      return forAnyone(part, options);
    };
    return andThen(gate.settle(run.verdict, fresh), (settled) => {
      if (!isStream(settled)) return setResult(run.withholds ? withhold(settled) : settled);
      if (mustSeeEnd) abandonOnAbort(gate, run.verdict, httpRequestOf(args.contextValue)?.signal);
      return setResult(run.withholds ? mapStream(settled, withhold) : settled);
    });
  }

  /** Once every cache has had the result, the caller's own part goes into it. */
  function restore(run: Run, done: Done) {
    if (run.answer) return done.setResult(run.answer);
    const onNext = ({ result, setResult }: Done<ExecutionResult>) =>
      setResult(withComplexity(result, run.withheld));
    return isStream(done.result) ? { onNext } : onNext(done as Done<ExecutionResult>);
  }

  const hooks = {
    ...(mustSeeEnd && { instrumentation: unfinished.instrumentation }),

    onExecute: (start) =>
      andThen(check(start), (verdict) => {
        const run = admit(start, verdict, false);
        if (run && !setup.hasLastPlugin) start.setExecuteFn(executorFor(run, start.executeFn));
        return run && { onExecuteDone: (done: Done) => settle(run, start.args, done) };
      }),

    onSubscribe: (start) =>
      andThen(check(start), (verdict) => {
        const run = admit(start, verdict, true);
        if (run && !setup.hasLastPlugin) start.setSubscribeFn(executorFor(run, start.subscribeFn));
        // Envelop doesn't wait for this hook. A stream is settled at once; only a failed start's refund can lag.
        return run && { onSubscribeResult: (done: Done) => void settle(run, start.args, done) };
      }),
  } as Plugin<object>;

  const lastHooks = {
    onExecute({ args, executeFn, setExecuteFn }) {
      const run = runs.get(args);
      if (run === undefined) return undefined;
      setExecuteFn(executorFor(run, executeFn));
      run.withholds = hasPersonalResults && run.verdict.reason !== 'invalid';
      return run.withholds ? { onExecuteDone: (done: Done) => restore(run, done) } : undefined;
    },

    onSubscribe({ args, subscribeFn, setSubscribeFn }) {
      const run = runs.get(args);
      if (run) setSubscribeFn(executorFor(run, subscribeFn));
    },
  } as Plugin<object>;

  return { hooks, lastHooks };
}

function answerFor(verdict: Verdict, args: ExecutionArgs, isYogaSubscription: boolean) {
  const { http, reason, result } = verdict;
  if (result?.errors === undefined) return result;
  let errors = reason === 'invalid' ? invalidRequestErrors(verdict, args) : result.errors;
  if (reason === 'invalid' && isYogaSubscription) errors = errors.map((e) => withCode(e, 'BAD_USER_INPUT'));
  if (http === undefined || !httpRequestOf(args.contextValue)) return { ...result, errors };
  const init = reason === 'limit' ? { ...http, spec: true } : http;
  return { ...result, errors: errors.map((error) => withHttp(error, init)) };
}
