// The gate's part while an operation runs: it starts the meter, hands it to the executor, and judges an overrun.

import { defaultFieldResolver, type ExecutionArgs, GraphQLError } from 'graphql';
import { endMeter, handOver, offer } from '../execution/handover.js';
import { type Judgement, Meter, type Overrun } from '../execution/meter.js';
import { followed, type Leaves, watchPlan } from '../execution/watch-schema.js';
import { drive, type Flow } from '../flow.js';
import type { Violation } from '../limits/types.js';
import { subjectOf } from '../limits/wording.js';
import { OFF } from '../measures.js';
import { formatCount, formatNumber } from '../numbers.js';
import type { LongList } from '../response/counting.js';
import { after } from '../timers.js';
import type { MaybePromise } from '../values.js';
import { refusalErrors } from './client-errors.js';
import { limitsWork, NO_RUN_LIMITS } from './findings.js';
import type { Lifecycle } from './lifecycle.js';
import { isEnforced } from './mode.js';
import type { Transport } from './server-gate.js';

/** Gives an admitted request its meter. An exempt one has a meter too, so that it takes no other's. */
export function startMeter(life: Lifecycle, transport: Transport): void {
  const { settings, request, found } = life;
  const { operation, limits, pricing, analysis } = found;
  if (operation === undefined || !settings.mayMeter) return;
  const served = settings.served(request.schema);
  if (!served.isMetered) return;
  const { schema, variables, fieldResolver, typeResolver, subscribeFieldResolver } = request;
  const isFollowed =
    !found.isSkipped && (limits !== NO_RUN_LIMITS || life.charges.length > 0 || life.places.length > 0);
  const limit = limits.maxActualComplexity;
  // Where an item can be free, the meter counts more than the estimate does.
  const mostObjects = pricing && pricing.plan.model.rules.minItemWeight < 1 ? (analysis?.objects ?? 0) : 0;
  let enforces: MaybePromise<boolean> | undefined = found.isCapped || undefined;

  const meter = new Meter({
    gate: settings,
    schema,
    operation,
    variables,
    fieldResolver,
    typeResolver,
    subscribeFieldResolver,
    pricing: isFollowed ? pricing : undefined,
    limits,
    seesWork: !served.isDelegated,
    mayOutgrow: Math.max(analysis?.complexity ?? 0, mostObjects) > limit,
    mayBeSync: !transport.isAsync,
    onlyCountsCalls: !limitsWork(limits) && limits.maxResponseBytes === OFF && life.places.length === 0,
    signal: limitsWork(limits) ? request.signal : undefined,
    isEnforced() {
      enforces ??= drive(wouldStop(life));
      return enforces;
    },
    judge: (overrun) => drive(judge(life, overrun)),
  });
  life.meter = meter;
  life.onEnd(() => endMeter(meter));
  if (!served.isWrapped || transport.isGateway) return;
  if (meter.request.pricing) watchPlan(meter.request.pricing.plan, leavesFor(life, transport));
  offer(meter, request.context);
}

/** Whether the promises of leaves matter: to cut them at the deadline, or to know when they have settled. */
const followsLeaves = ({ found, places }: Lifecycle) =>
  found.limits.maxExecutionMs !== OFF || places.length > 0;

/** A wrapper on a leaf that has no resolver slows a compiled query, so it is left off where there is another way. */
function leavesFor(life: Lifecycle, { isAsync, callsExecute }: Transport): Leaves {
  const isQuery = life.found.info?.operationType === 'query';
  // The answer at a deadline can do without a leaf that nothing has followed. A cap can't.
  if (followsLeaves(life)) return callsExecute && isQuery && life.places.length === 0 ? 'resolvers' : 'all';
  // A cut may throw only while no promise at all is pending.
  if (!isAsync) return life.request.fieldResolver ? 'all' : 'resolvers';
  return 'none';
}

/** Calls the executor, which gets the request's meter. */
export function execute<Result>(
  life: Lifecycle,
  args: ExecutionArgs,
  executor: (args: ExecutionArgs) => Result,
): Result {
  const { meter } = life;
  if (meter === undefined || meter.places.length === 0) return executor(args);
  if (!followsLeaves(life)) return handOver(meter, () => executor(args));
  const resolve = args.fieldResolver ?? defaultFieldResolver;
  const fieldResolver: typeof resolve = (source, given, context, info) =>
    followed(resolve(source, given, context, info), context, info);
  return handOver(meter, () => executor({ ...args, fieldResolver }));
}

/** The time that an executor has to put its result together, once its fields have been cut. */
const GRACE_MS = 20;

/** Waits for an executor. At the deadline, or when the client leaves, `instead` answers if the executor doesn't. */
export function inTime<Value>(meter: Meter, promise: PromiseLike<Value>, instead: Value): Promise<Value> {
  meter.followClient();
  const giveUp = () =>
    new Promise<Value>((resolve, reject) => {
      const cancel = after(GRACE_MS, () => resolve(instead));
      Promise.resolve(promise).then(resolve, reject).then(cancel);
    });
  return meter.inFlight.race(promise, undefined, giveUp);
}

/** Asks `mode` ahead of time about a stop on points. */
export function* wouldStop(life: Lifecycle): Flow<boolean> {
  const { settings, request, found } = life;
  if (typeof settings.options.mode !== 'function') return !settings.onlyMeasures;
  const value = Math.max(found.analysis?.complexity ?? 0, found.limits.maxActualComplexity);
  const overrun = { limit: 'maxActualComplexity', value, hasRunResolvers: false } as const;
  return yield* isEnforced(settings, request.context, violationOf(life, overrun));
}

function* judge(life: Lifecycle, overrun: Overrun): Flow<Judgement> {
  const { settings, request } = life;
  const violation = violationOf(life, overrun);
  if (!(yield* isEnforced(settings, request.context, violation))) return { violation, error: undefined };
  const { message, nodes, extensions } = refusalErrors(settings, [violation])[0] as GraphQLError;
  const error = new GraphQLError(message, { nodes: nodes ?? violation.node, path: overrun.path, extensions });
  return { violation, error };
}

const WORDS = {
  maxActualComplexity: { code: 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED', says: 'outgrew its limit', unit: 'point' },
  maxExecutionMs: { code: 'TIME_LIMIT_EXCEEDED', says: 'ran past its limit', unit: undefined },
  maxResponseBytes: {
    code: 'RESPONSE_SIZE_LIMIT_EXCEEDED',
    says: 'has a response larger than its limit',
    unit: 'byte',
  },
} as const;

/** Says why an operation was stopped, and for a mutation what became of its changes. */
function violationOf({ settings: { reveals }, found }: Lifecycle, overrun: Overrun): Violation {
  const { value, list, planned, hasRunResolvers } = overrun;
  const { code, says, unit } = WORDS[overrun.limit];
  const limit = found.limits[overrun.limit];
  const amount = unit ? formatCount(limit, unit) : `${formatNumber(limit)} ms`;
  const sentences = [
    `${subjectOf(found.info?.operationName ?? null)} ${says}${reveals ? ` of ${amount}` : ''}.`,
  ];
  if (list) sentences.push(listSentence(list, reveals));
  if (found.info?.operationType === 'mutation')
    sentences.push(
      hasRunResolvers ? 'The mutation ran, and only its result is cut short.' : 'The mutation did not run.',
    );
  const coordinate = list?.coordinate ?? planned?.field.coordinate;
  return { code, message: sentences.join(' '), limit, value, node: planned?.node, coordinate };
}

function listSentence({ coordinate, length, isWhole, assumed }: LongList, reveals: boolean): string {
  if (!reveals) return `${coordinate} returned more items than expected.`;
  const items = `${isWhole ? '' : 'at least '}${formatCount(length, 'item')}`;
  return `${coordinate} returned ${items}, where the estimate assumed ${formatNumber(assumed)}.`;
}
