// One call of a resolver or of a type check: whether it may start, and when.

import type { GraphQLFieldResolver, GraphQLResolveInfo } from 'graphql';
import { cached } from '../caches.js';
import { OFF } from '../measures.js';
import { isPromise } from '../values.js';
import { countType, needsType, pricedList } from './count.js';
import { type Call, drained, ifLeft, isWrite, rejection } from './drain.js';
import type { WatchedField } from './fields.js';
import { guarded } from './look-ahead.js';
import type { Meter } from './meter.js';
import { hasLists, type Step, stepAt } from './steps.js';
import { listen } from './unread.js';
import { arrived, awaited, handled, unload } from './values.js';

export type Resolver = GraphQLFieldResolver<unknown, unknown>;
type Args = Parameters<Resolver>[1];
type Invocation = [resolve: Resolver, source: unknown, args: Args, context: unknown];

/** A list whose size is a guess can be any length, so only the number of its calls bounds what they load. */
const MOST_GUESSES_AT_ONCE = 1000;

/** Calls a resolver if the meter allows it, and counts its value. */
export function resolveMetered(
  meter: Meter,
  field: WatchedField,
  resolve: Resolver,
  source: unknown,
  args: Args,
  context: unknown,
  info: GraphQLResolveInfo,
): unknown {
  const { tree, takesTurns } = meter.terms;
  const isFreeLeaf =
    field.leaves !== undefined && field.levels === 0 && !tree.hasPricedLeaves && !field.isCounted;
  const step = isFreeLeaf ? undefined : stepAt(tree, info);
  const call: Call = { meter, field, step, info, priced: pricedList(meter, step), load: undefined };
  meter.tick(info);
  const mayLoad = step !== undefined && takesTurns && field.isAsync !== false && !meter.halt;
  const turn = mayLoad ? startLoad(call, step, meter.isAsync && !isWrite(meter, info.path)) : undefined;
  return turn || meter.judging
    ? runLater(call, turn, resolve, source, args, context)
    : run(call, resolve, source, args, context);
}

async function runLater(
  call: Call,
  turn: Promise<void> | undefined,
  ...[resolve, source, ...rest]: Invocation
) {
  const { meter, step, info } = call;
  meter.follow();
  listen(meter, source, undefined, info);
  await turn;
  while (meter.judging) await meter.judging;
  const left = ifLeft(meter, info.path, step);
  if (left) unload(call);
  return left ?? run(call, resolve, source, ...rest);
}

/** Notes the page of rows that a call loads, if any. It may start now, or else when the promise settles. */
function startLoad(call: Call, step: Step, mayWait: boolean): Promise<void> | undefined {
  const { meter, priced } = call;
  const list = priced ? step : step.rows;
  const size = list?.planned.field.composite && (priced ?? pricedList(meter, list))?.listSize;
  if (!size) return undefined;
  const { value, isGuess } = size;
  const limit = meter.limits.maxActualComplexity;
  const least = isGuess && limit !== OFF ? limit / MOST_GUESSES_AT_ONCE : 0;
  call.load = { list, size: Math.max(value, least), isGuess, rows: 0, effort: 0 };
  return meter.laneOf(list).load(call.load, mayWait);
}

function run(call: Call, resolve: Resolver, source: unknown, args: Args, context: unknown): unknown {
  const { meter, field, step, info } = call;
  const { path } = info;
  // No later root field of a stopped mutation starts, and the one that is running finishes its writes.
  if (meter.halt && (path.prev === undefined || !isWrite(meter, path))) {
    unload(call);
    listen(meter, source, undefined, info);
    return drained(call, 0, path);
  }
  if (path.prev === undefined) meter.ran?.push(path.key as string);
  else if (field.isCounted) noteCall(call);
  const mayLookAhead = step && meter.terms.mostLookedAt !== OFF && !field.leaves && hasLists(step);
  let value: unknown;
  try {
    value = resolve(source, args, context, mayLookAhead ? guarded(meter, step, info) : info);
  } catch (error) {
    unload(call);
    meter.countFailure(info);
    throw error;
  }
  if (isPromise(value)) {
    field.isAsync = true;
    return awaited(call, value, 0, path, false, arrived);
  }
  field.isAsync ??= false;
  unload(call);
  return arrived(call, value, 0, path, false);
}

/** For a field that a budget counts. A response doesn't show every call: an error can turn a long list into null. */
function noteCall({ meter, info }: Call): void {
  meter.calls ??= new Map();
  const byNode = cached(meter.calls, `${info.parentType.name}.${info.fieldName}`, () => new Map());
  const [node] = info.fieldNodes;
  byNode.set(node, (byNode.get(node) ?? 0) + 1);
}

/** Calls `resolveType` or `isTypeOf`. If `value` is given, the rest of its price is counted once its type is named. */
export function checkType(
  meter: Meter,
  field: WatchedField,
  check: () => unknown,
  value: unknown,
  info: GraphQLResolveInfo,
): unknown {
  const path = field.levels > 0 ? { prev: info.path, key: '*', typename: undefined } : info.path;
  const leadsToWrites = () => field.levels === 0 && isWrite(meter, info.path);
  const isCut = () => meter.halt !== undefined && !leadsToWrites();
  function cut(): Promise<never> {
    const failure = rejection(meter, path);
    if (failure instanceof Error) throw failure;
    return handled(failure);
  }
  function counted(answer: unknown): unknown {
    const step = value === undefined ? undefined : stepAt(meter.terms.tree, info);
    if (step && needsType(meter, step) && typeof answer === 'string')
      countType(meter, step, answer, value, info);
    return isCut() ? cut() : answer;
  }
  if (isCut()) return cut();
  const answer = check();
  if (!isPromise(answer)) return counted(answer);
  // A stopped mutation waits for what is pending before it rejects anything, and this check may wait for such a rejection.
  if (meter.ran && !leadsToWrites()) return handled(Promise.resolve(answer).then(counted));
  // After a halt there is no harmless answer, as there is none for a non-null object. graphql may not listen to each.
  const asObject = { ...field, levels: 0, nonNull: [true] };
  const call: Call = { meter, field: asObject, step: undefined, info, priced: undefined, load: undefined };
  // A connection's rows are in memory, and are counted only once its type is known.
  const step = field.levels === 0 && meter.terms.takesTurns ? stepAt(meter.terms.tree, info) : undefined;
  if (step) startLoad(call, step, false);
  return handled(awaited(call, answer, 0, path, false, (_, own) => counted(own)));
}
