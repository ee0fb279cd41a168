// One call of a resolver: whether it may start, its hold, and the wait for its result.

import { type GraphQLFieldResolver, type GraphQLResolveInfo, isNonNullType } from 'graphql';
import { cached } from '../caches.js';
import { OFF } from '../measures.js';
import { afterTurn } from '../timers.js';
import { andThen, isPromise, type MaybePromise, NONE } from '../values.js';
import { type Call, CUT, type Indexes, isAbsent, newCall, type Returns } from './call.js';
import { countAtOnce, countValue } from './count-values.js';
import { cut } from './cut.js';
import { isDropped } from './dropped-lists.js';
import type { Meter } from './meter.js';
import { isMutationRoot, startRootField } from './mutation.js';
import type { Hold } from './pacer.js';
import { isConnection, type Position, type Positions } from './positions.js';
import { listenToProperty } from './unread.js';

export type Resolver = GraphQLFieldResolver<unknown, unknown>;
type Args = Parameters<Resolver>[1];

/** Calls a resolver if the meter allows it, and counts its result. */
export function resolveMetered(
  meter: Meter,
  positions: Positions,
  returns: Returns,
  resolve: Resolver,
  source: unknown,
  args: Args,
  context: unknown,
  info: GraphQLResolveInfo,
): unknown {
  // The usual call allocates nothing: it has no reason to wait, and returns at once what fits.
  const mayRun = meter.isClear && !returns.isCounted && !isMutationRoot({ info });
  const rate = mayRun ? positions.rateOf(info) : undefined;
  if (rate) {
    meter.hasRunResolvers = true;
    const value = resolve(source, args, context, info);
    if (countAtOnce(meter, rate, returns, value)) return value;
    return received(newCall(meter, positions.of(info), returns, context, info), value);
  }
  if (meter.memory.mutation?.path === info.path) return resolve(source, args, context, info);
  const call = newCall(meter, positions.of(info), returns, context, info);
  const permit = info.path.prev === undefined ? mayStartRoot(call) : mayStart(call);
  if (permit === true) return run(call, resolve, source, args);
  listenToProperty(source, info.fieldName);
  return permit === false ? cut(call) : runLater(call, permit, resolve, source, args);
}

function runLater(
  call: Call,
  permit: PromiseLike<boolean>,
  resolve: Resolver,
  source: unknown,
  args: Args,
): unknown {
  const start = (mayRun: unknown) => (mayRun ? run(call, resolve, source, args) : CUT);
  // After a wait, even an error of the resolver's own would come too late for a list that was left meanwhile. A stream
  // looks left between two items, so it gets a turn to go on.
  const startIfWanted = () => (isUnwanted(call) ? nothingFor(call) : start(!call.meter.halt));
  return awaited(call, permit, NONE, (_, mayRun) =>
    mayRun && isUnwanted(call) ? awaited(call, afterTurn(), NONE, startIfWanted) : start(mayRun),
  );
}

/** The items that `@stream` has taken are still sent when the executor leaves their list. */
const isUnwanted = (call: Call) => isDropped(call, NONE, true);

const nothingFor = ({ info }: Call) => (isNonNullType(info.returnType) ? new Promise(() => {}) : null);

function mayStartRoot(call: Call): MaybePromise<boolean> {
  const { meter } = call;
  // A mutation is never left half done by us: its root fields run as they would after any field's error.
  return andThen(
    meter.countRoot(call),
    (isPaid) => isPaid && (isMutationRoot(call) ? startRootField(call) : mayStart(call)),
  );
}

function mayStart(call: Call): MaybePromise<boolean> {
  const { meter, returns } = call;
  if (returns.isCounted && meter.hasEnded) return false;
  // A leaf was counted with its object, so after a stop on points it still fills in the data.
  if (meter.halt === 'maxActualComplexity' && !returns.hasObjects && !meter.inFlight.hasExpired) return true;
  const permit = meter.mayStart(call);
  return permit === true ? hold(call) : holdIf(permit, call);
}

const holdIf = (permit: MaybePromise<boolean>, call: Call) =>
  andThen(permit, (mayRun) => mayRun && hold(call));

function hold(call: Call): MaybePromise<boolean> {
  const position = call.positions[0];
  if (!position?.pageSize || !call.meter.isPaced) return true;
  call.hold = call.meter.pacer.tryHold(position);
  return call.hold !== undefined || waitForHold(call, position);
}

function waitForHold(call: Call, position: Position): MaybePromise<boolean> {
  const { meter } = call;
  const take = (given: Hold | undefined) => {
    call.hold = given;
    return given !== undefined && !meter.halt;
  };
  return andThen(meter.request.isEnforced(), (waits) =>
    waits && !meter.halt ? meter.pacer.waitFor(position).then(take) : take(meter.pacer.hold(position)),
  );
}

function run(call: Call, resolve: Resolver, source: unknown, args: Args): unknown {
  const { meter, positions } = call;
  meter.hasRunResolvers = true;
  for (const position of positions) {
    // The estimate of a field that a function prices was counted with its object. The work below uses that up first.
    position.estimateCredit += position.estimate;
    meter.hasCredit ||= position.estimate > 0;
  }
  if (call.returns.isCounted && call.info.path.prev !== undefined) noteCall(call);
  let value: unknown;
  try {
    value = resolve(source, args, call.context, call.info);
  } catch (error) {
    if (call.open === 0) release(call);
    throw error;
  }
  return received(call, value);
}

function received(call: Call, value: unknown): unknown {
  try {
    return delivered(call, value, NONE);
  } finally {
    const position = call.positions[0];
    // A page that didn't have to wait holds its size too, if it is still loading.
    if (call.open === 0) release(call);
    else if (position?.pageSize) call.hold ??= call.meter.pacer.hold(position);
  }
}

/** What the executor gets for a result, or for an item of one. */
export function delivered(call: Call, value: unknown, indexes: Indexes): unknown {
  if (isPromise(value)) return awaited(call, value, indexes, delivered);
  call.hasValue ||= !isAbsent(value);
  const counted = countValue(call, value, indexes);
  if (counted === CUT) return cut(call, indexes);
  return isPromise(counted) ? awaited(call, counted, indexes, asItIs) : counted;
}

export const asItIs = (_: Call, value: unknown) => value;

/** Follows a promise to what `next` makes of its value. At the deadline it is cut. */
export function awaited(
  call: Call,
  promise: PromiseLike<unknown>,
  indexes: Indexes,
  next: (call: Call, value: unknown, indexes: Indexes) => unknown,
): Promise<unknown> {
  const { meter } = call;
  open(call);
  const arrived = Promise.resolve(promise).then(
    (value) => {
      try {
        meter.followClient();
        const result = next(call, value, indexes);
        return result === CUT ? cut(call, indexes) : result;
      } finally {
        finish(call);
      }
    },
    (error) => {
      finish(call);
      // A resolver that was given the signal fails because of the stop, in words of its own.
      if (meter.memory.signal?.aborted) return cut(call, indexes);
      throw error;
    },
  );
  const isRaced = meter.request.limits.maxExecutionMs !== OFF && !isMutationRoot(call);
  return isRaced ? meter.inFlight.race(arrived, call, () => cut(call, indexes)) : arrived;
}

/** A part of the call's result is on its way, until `finish`. */
export function open(call: Call): void {
  call.open++;
  call.meter.inFlight.start();
}

export function finish(call: Call): void {
  if (--call.open === 0) release(call);
  call.meter.inFlight.finish();
}

export function release(call: Call): void {
  const { hold, meter } = call;
  if (hold === undefined) return;
  call.hold = undefined;
  if (isConnection(hold.position) && call.hasValue && meter.isPaced && !meter.halt) meter.pacer.handOn(hold);
  else meter.pacer.release(hold);
}

/** For a field that a budget counts. A response doesn't show every call: an error can turn a long list into null. */
function noteCall({ meter: { memory }, info, positions }: Call): void {
  memory.calls ??= new Map();
  const byNode = cached(memory.calls, `${info.parentType.name}.${info.fieldName}`, () => new Map());
  const node = positions[0]?.priced.planned.node;
  byNode.set(node, (byNode.get(node) ?? 0) + 1);
}
