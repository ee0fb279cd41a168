// Gives a run its meter, and hands that to the executor.

import {
  defaultFieldResolver,
  type ExecutionArgs,
  execute,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  subscribe,
  versionInfo,
} from 'graphql';
import type { ClientSignal } from '../client-signal.js';
import { watchedField } from '../execution/fields.js';
import { type Handover, handOver, leave } from '../execution/handover.js';
import { Meter } from '../execution/meter.js';
import type { Resolver } from '../execution/resolve.js';
import { treeOf } from '../execution/steps.js';
import { dataAt } from '../execution/unread.js';
import { fillInField, watchedDefaults, watchTree } from '../execution/watch-schema.js';
import { drive } from '../flow.js';
import { OFF } from '../measures.js';
import { shapeOf } from '../response/shape.js';
import { isPromise, NONE } from '../values.js';
import type { Run } from './run.js';
import { estimateOf, judge } from './stops.js';

/** Resolvers that look ahead may load so many times `maxActualComplexity`. Honest clients reach five times. */
const LOOK_AHEAD = 10;

/** Undefined for a run that is exempt or could not be priced, and where nothing needs one. */
export function newMeter(run: Run, executorSignal?: ClientSignal): Meter | undefined {
  const { settings, request, pricing, limits, staysOpen } = run;
  if (!settings.isMetered || run.isSkipped || pricing === undefined) return undefined;
  const tree = treeOf(pricing);
  const most = settings.options.fallBackToEstimate ? LOOK_AHEAD * limits.maxActualComplexity : OFF;
  // Each event is judged by itself.
  const judged = staysOpen ? run.forEvent(new Set()) : run;
  // Half of a mutation is worse than all of it, so one runs on when its client leaves.
  const isMutation = pricing.plan.operation.type === 'mutation';
  const meter = new Meter({
    pricing,
    tree,
    limits,
    share: judged.batch,
    signals: isMutation ? NONE : [request.signal, executorSignal].filter((signal) => signal !== undefined),
    takesTurns: !run.isOnlyMeasured,
    observes: settings.measuresActual || settings.reporters.length > 0,
    isAsync: request.isAsync ?? false,
    racesCalls: staysOpen || request.racesCalls === true,
    mostLookedAt: estimateOf(run, tree) > most ? most : OFF,
    judge: (overrun, own) => drive(judge(judged, overrun, own)),
  });
  if (run.places.length > 0) {
    const finishWork = run.startWork();
    meter.onHalt(() => meter.onIdle(finishWork));
  }
  return meter;
}

/** Starts a run's meter, and returns its handover unless no resolver of its schema is wrapped. */
function prepare(run: Run, executorSignal?: ClientSignal): Handover | undefined {
  const { settings, request, operation, staysOpen } = run;
  const { schema } = request;
  const first =
    staysOpen && operation?.operation === 'subscription' ? undefined : newMeter(run, executorSignal);
  run.meter = first;
  if (operation === undefined || request.isGateway || settings.served(schema)?.isOpaque !== false)
    return undefined;
  const tree = first?.terms.tree ?? (run.pricing && treeOf(run.pricing));
  const handover: Handover = {
    gate: settings,
    schema,
    operation,
    isOpen: true,
    seesDefaults: false,
    mayFillIn: false,
    compiledAt: request.compiledAt ?? 0,
    hasAllResolvers: tree !== undefined && watchTree(tree),
    // A plugin may have changed the document.
    isFor: (info, rootKey) =>
      info.operation === operation ||
      (info.operation.operation === operation.operation &&
        (!run.pricing || shapeOf(run.pricing.root).keys.has(rootKey))),
    agreesWith: (context, info) =>
      isCopyOf(request.context, context) && hasVariables(request.variables, info),
    take() {
      handover.isOpen = staysOpen;
      const meter = first && !first.isEngaged ? first : staysOpen && newMeter(run);
      if (!meter) return undefined;
      if (staysOpen) run.events.push(meter);
      // An event that was on its way when its subscription ended.
      if (run.ending) meter.end();
      return meter;
    },
  };
  return handover;
}

const isCopyOf = (original: unknown, copy: unknown) =>
  copy === original ||
  Object.keys(original ?? {}).every((key) =>
    Object.is(dataAt(Object(copy), key), dataAt(original as object, key)),
  );

/** Whether an execution's variables can have come from those of a request. */
function hasVariables(sent: object | null | undefined, { operation, variableValues }: GraphQLResolveInfo) {
  // graphql 17 keeps the values apart from their sources.
  const values = versionInfo.major >= 17 ? Reflect.get(variableValues, 'coerced') : variableValues;
  return (operation.variableDefinitions ?? NONE).every(({ variable: { name }, defaultValue }) => {
    const [given, used] = [dataAt(sent ?? {}, name.value), dataAt(Object(values), name.value)];
    if (given === undefined) return used === undefined || defaultValue !== undefined;
    return Object(used) === used || String(used) === String(given);
  });
}

/** Where the executor's default resolver is known, a root field that has none may be given it. */
function fillIn({ pricing, request, operation }: Run, handover: Handover, resolve: Resolver): void {
  handover.mayFillIn = true;
  const type = request.schema.getRootType(
    (operation as Handover['operation']).operation,
  ) as GraphQLObjectType;
  for (const name of (pricing && treeOf(pricing).root.branches[0]?.names) ?? NONE)
    fillInField(request.schema, watchedField(type, name), resolve);
}

/** For a server that calls the executor itself, with the run's context. Call it just before that. */
export function offerMeter(run: Run): void {
  const handover = prepare(run);
  if (handover === undefined) return;
  fillIn(run, handover, run.request.fieldResolver ?? defaultFieldResolver);
  run.onEnd(leave(handover, run.request.context));
}

/** The runs that `args` are for. It goes along when a plugin copies them. */
const RUNS = Symbol.for('graphql-toll.runs');
type Args = ExecutionArgs & {
  [RUNS]?: readonly (readonly [Run, Handover])[];
  readonly signal?: ClientSignal;
  readonly abortSignal?: ClientSignal;
};
export type Executor<Result = unknown> = (args: ExecutionArgs) => Result;

/** Whether an executor is `sure` to use the `fieldResolver` that it is given, `likely` to, or has `enterExecutor` below it. */
export type Reach = 'sure' | 'likely' | 'below';

export const executorSignalOf = ({ abortSignal, signal }: Args) => abortSignal ?? signal ?? undefined;

/** Calls the executor, which gets the run's meter. */
export function callMetered<Result>(run: Run, args: Args, executor: Executor<Result>, reach: Reach): Result {
  const handover = prepare(run, executorSignalOf(args));
  if (handover === undefined) return executor(args);
  // Several times quicker than a spread with more keys.
  const given: Args = Object.assign({}, args);
  given[RUNS] = [[run, handover], ...(args[RUNS] ?? NONE)];
  const result = enterExecutor(given, executor, reach);
  if (!handover.isOpen || (handover.operation.operation === 'subscription' && !isPromise(result)))
    return result;
  const withdraw = leave(handover, args.contextValue);
  run.onEnd(withdraw);
  // The events of a subscription are handed over by its source.
  if (handover.operation.operation === 'subscription') Promise.resolve(result).then(withdraw, withdraw);
  return result;
}

/** Hands over the meters of `args`, and wraps the default resolvers that the executor gets, after others have set theirs. */
export function enterExecutor<Result>(args: Args, executor: Executor<Result>, reach: Reach): Result {
  const runs = args[RUNS];
  if (runs === undefined) return executor(args);
  const isOwn = executor === (execute as unknown) || executor === (subscribe as unknown);
  // OpenTelemetry patches `execute`, and gives every field a span if that is passed a `fieldResolver`.
  const isTraced = '__wrapped' in executor && !args.fieldResolver;
  const isSure = !isTraced && (isOwn || reach === 'sure');
  for (const [run, handover] of runs) {
    handover.seesDefaults ||= isSure;
    if (isTraced) fillIn(run, handover, defaultFieldResolver);
  }
  let given = args;
  if (isSure || args.fieldResolver) given = Object.assign({}, args, watchedDefaults(args));
  // As inherited properties they give way to an executor's own, however it merges those with `args`.
  else if (!isTraced && reach === 'likely') given = Object.assign(Object.create(watchedDefaults(args)), args);
  return handOver(
    runs.map(([, handover]) => handover),
    () => executor(given),
  );
}
