// The second check, and the execution that follows it.
import type { Plugin } from '@envelop/core';
import { type ExecutionArgs, type ExecutionResult, GraphQLError } from 'graphql';
import type { ComplexityExtension } from 'graphql-toll';
import {
  admit,
  andThen,
  complexityOf,
  enterExecutor,
  execute,
  forAnyone,
  isOpaque,
  isPersonal,
  type MaybePromise,
  mapStream,
  type Run,
  settle,
  withCode,
  withComplexity,
} from '../../core/src/adapters/index.js';
import { departureIn, httpRequestOf, withHttp } from './http.js';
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
interface Admitted {
  readonly run: Run;
  /** What to answer in place of executing. */
  readonly answer: ExecutionResult | undefined;
  /** The caller's own `extensions.complexity`, while the other plugins have the result. */
  withheld: ComplexityExtension | undefined;
}

/** Those with one `args` object. That is all that the two plugins share, and a caller may use it more than once. */
interface Line {
  readonly waiting: Admitted[];
  /** Those that the last plugin has taken, and whose results have not come back to this one. */
  executing: number;
}

const DRY_RUN = 'The operation was only measured, as its GraphQL-Cost header asked.';

export function executionHooks(setup: Setup, yoga: YogaHooks) {
  const { settings } = setup;
  const hasPersonalResults = isPersonal(settings);
  const unfinished = unfinishedRuns((context) => yoga.waitingIn(context) !== undefined);
  const lines = new WeakMap<ExecutionArgs, Line>();

  /** Checks the request. Returns what to do with the result, unless the operation is answered here. */
  function check(start: Start, isSubscription: boolean, wrap: (admitted: Admitted) => void) {
    const { args, context = args.contextValue as object } = start;
    const operation = yoga.waitingIn(context);
    if (operation) operation.isTaken = true;
    const request = {
      schema: args.schema,
      document: args.document,
      variables: args.variableValues,
      operationName: args.operationName,
      context,
      batch: operation?.batch,
      position: operation?.position,
      costHeader: settings.options.explain ? httpRequestOf(context)?.headers.get('graphql-cost') : undefined,
      signal: departureIn(context),
      isAsync: setup.isYoga,
      answersOnce: !isSubscription,
    };
    return andThen(admit(settings, request), (run) => {
      if (operation) operation.run = run;
      const answer = answerFor(run, isSubscription && setup.isYoga);
      // An invalid request's errors must pass the server's masking, and a dry run's answer must bypass its caches.
      const isForLastPlugin =
        run.answer?.reason === 'invalid' || (run.answer?.reason === 'explain' && !isSubscription);
      if (answer && !(isForLastPlugin && setup.hasLastPlugin))
        return void start.setResultAndStopExecution(answer);
      return pass({ run, answer, withheld: undefined }, args, wrap);
    });
  }

  function pass(admitted: Admitted, args: ExecutionArgs, wrap: (admitted: Admitted) => void) {
    const open = unfinished.in(args.contextValue)?.add(admitted.run);
    const line = lines.get(args) ?? { waiting: [], executing: 0 };
    line.waiting.push(admitted);
    if (setup.hasLastPlugin) lines.set(args, line);
    else wrap(admitted);

    return ({ result, setResult }: Done) => {
      open?.delete(admitted.run);
      if (line.executing > 0) return void line.executing--;
      // A later plugin has answered in the executor's place. Its result may have what an earlier caller was told.
      const unexecuted = line.waiting.shift()?.run;
      if (unexecuted === undefined || unexecuted.ending) return;
      const fresh = hasPersonalResults && !isStream(result) ? withComplexity(result, undefined) : result;
      return andThen(settle(unexecuted, fresh), setResult);
    };
  }

  function take(args: ExecutionArgs): Admitted | undefined {
    const line = lines.get(args);
    if (line?.waiting.length) line.executing++;
    // A later plugin may have thrown on an earlier one.
    while (line && line.waiting.length > 1 && !line.waiting[0]?.answer && line.waiting[0]?.run.ending)
      line.waiting.shift();
    return line?.waiting.shift();
  }

  /** Takes the place of the executor that the other plugins have agreed on. */
  function executorFor(admitted: Admitted, executor: Executor, withholds = false): Executor {
    const { run, answer } = admitted;
    // A response cache would take an answer with no errors for the operation's result, and serve it to everyone.
    if (run.answer?.reason === 'explain') return () => ({ errors: [new GraphQLError(DRY_RUN)] });
    if (answer) return () => answer;
    const metered: Executor = (args) =>
      execute(run, args, executor, setup.hasLastPlugin ? 'below' : 'likely');
    if (!withholds) return metered;
    const withhold = (part: ExecutionResult) => {
      admitted.withheld = complexityOf(part);
      return forAnyone(part, settings);
    };
    return (args) =>
      andThen(metered(args), (result) => (isStream(result) ? mapStream(result, withhold) : withhold(result)));
  }

  /** Once every cache has had the result, the caller's own part goes into it. */
  function restore(admitted: Admitted, done: Done) {
    if (admitted.answer) return done.setResult(admitted.answer);
    const onNext = ({ result, setResult }: Done<ExecutionResult>) =>
      setResult(withComplexity(result, admitted.withheld));
    return isStream(done.result) ? { onNext } : onNext(done as Done<ExecutionResult>);
  }

  const hooks = {
    instrumentation: unfinished.instrumentation,

    onExecute: (start) =>
      andThen(
        check(start, false, (admitted) => start.setExecuteFn(executorFor(admitted, start.executeFn))),
        (onExecuteDone) => onExecuteDone && { onExecuteDone },
      ),

    // Envelop doesn't wait for `onSubscribeResult`. A stream is settled at once; only a refund can lag.
    onSubscribe: (start) =>
      andThen(
        check(start, true, (admitted) => start.setSubscribeFn(executorFor(admitted, start.subscribeFn))),
        (onDone) => onDone && { onSubscribeResult: (done: Done) => void onDone(done) },
      ),
  } as Plugin<object>;

  const lastHooks = {
    onExecute({ args, executeFn, setExecuteFn }) {
      const admitted = take(args);
      if (admitted === undefined) return undefined;
      const withholds = hasPersonalResults && admitted.run.answer?.reason !== 'invalid';
      setExecuteFn(executorFor(admitted, executeFn, withholds));
      return withholds ? { onExecuteDone: (done: Done) => restore(admitted, done) } : undefined;
    },

    onSubscribe({ args, subscribeFn, setSubscribeFn }) {
      const admitted = take(args);
      if (admitted) setSubscribeFn(executorFor(admitted, subscribeFn));
    },
  } as Plugin<object>;

  const entering = (executor: Executor) => (args: ExecutionArgs) =>
    enterExecutor(args, executor, setup.isYoga ? 'sure' : 'likely');

  /** These come right after the engine's, so they see the `fieldResolver` that any other plugin passes to it. */
  const innerHooks: Plugin<object> = {
    onExecute: ({ executeFn, setExecuteFn }) => setExecuteFn(entering(executeFn)),
    onSubscribe: ({ subscribeFn, setSubscribeFn }) => setSubscribeFn(entering(subscribeFn)),
    // A tracer is about to wrap the resolvers by which a proxy is known.
    onSchemaChange: ({ schema }) =>
      void (settings.isMetered && typeof schema?.getTypeMap === 'function' && isOpaque(schema)),
  };

  return { hooks, innerHooks, lastHooks };
}

function answerFor({ answer, request }: Run, isYogaSubscription: boolean): ExecutionResult | undefined {
  if (answer?.result.errors === undefined) return answer?.result;
  const { http, reason, result } = answer;
  const isCoded = reason === 'invalid' && isYogaSubscription;
  const errors = answer.result.errors.map((error) => (isCoded ? withCode(error, 'BAD_USER_INPUT') : error));
  if (!httpRequestOf(request.context)) return { ...result, errors };
  const init = reason === 'limit' ? { ...http, spec: true } : http;
  return { ...result, errors: errors.map((error) => withHttp(error, init)) };
}
