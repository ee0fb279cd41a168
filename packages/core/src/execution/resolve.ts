// One call of a resolver or of a type check: whether it may start, and when.

import type { GraphQLFieldResolver, GraphQLResolveInfo } from 'graphql';
import { cached } from '../caches.js';
import { OFF } from '../measures.js';
import { isPromise } from '../values.js';
import { countType, needsType } from './count.js';
import { type Call, drained, ifLeft, isWrite, rejection } from './drain.js';
import type { WatchedField } from './fields.js';
import type { Load } from './lane.js';
import { guarded } from './look-ahead.js';
import type { Meter } from './meter.js';
import { hasLists, pricedAt, type Step, stepAt } from './steps.js';
import { listen } from './unread.js';
import { awaited, handled, watched } from './values.js';

export type Resolver = GraphQLFieldResolver<unknown, unknown>;
type Args = Parameters<Resolver>[1];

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
  const step = isFreeLeaf ? undefined : stepAt(tree.root, info);
  const call: Call = { meter, field, step, info };
  meter.tick(info);
  const load = step && takesTurns && field.isAsync !== false && !meter.halt ? loadOf(meter, step) : undefined;
  const turn = load && meter.laneOf(load.list).load(load, meter.isAsync && !isWrite(meter, info.path));
  if (turn === undefined && !meter.judging) return run(call, load, resolve, source, args, context);
  return runLater(call, turn, () => run(call, load, resolve, source, args, context), source, load);
}

async function runLater(
  { meter, step, info }: Call,
  turn: Promise<void> | undefined,
  start: () => unknown,
  source: unknown,
  load: Load | undefined,
) {
  meter.follow();
  listen(meter, source, undefined, info);
  await turn;
  while (meter.judging) await meter.judging;
  const left = ifLeft(meter, info.path, step);
  if (left && load) meter.laneOf(load.list).loaded(load);
  return left ?? start();
}

/** The page of rows that a call would load, if any. */
function loadOf(meter: Meter, step: Step): Load | undefined {
  const list = step.planned.field.listLevels > 0 ? step : step.rows;
  const size = list?.planned.field.composite && pricedAt(meter.terms.pricing.root, list).listSize;
  if (!size) return undefined;
  const limit = meter.limits.maxActualComplexity;
  const least = size.isGuess && limit !== OFF ? limit / MOST_GUESSES_AT_ONCE : 0;
  return { list, size: Math.max(size.value, least), rows: 0, effort: 0 };
}

function run(
  call: Call,
  load: Load | undefined,
  resolve: Resolver,
  source: unknown,
  args: Args,
  context: unknown,
): unknown {
  const { meter, field, step, info } = call;
  const { path } = info;
  const loaded = load && (() => meter.laneOf(load.list).loaded(load));
  // No later root field of a stopped mutation starts, and the one that is running finishes its writes.
  if (meter.halt && (path.prev === undefined || !isWrite(meter, path))) {
    loaded?.();
    listen(meter, source, undefined, info);
    return drained(call, 0, path);
  }
  if (path.prev === undefined) meter.ran?.push(path.key as string);
  else if (field.isCounted) noteCall(call);
  const mayLookAhead =
    meter.terms.mostLookedAt !== OFF && step !== undefined && !field.leaves && hasLists(step);
  let value: unknown;
  try {
    value = resolve(source, args, context, mayLookAhead ? guarded(meter, step, info) : info);
  } catch (error) {
    loaded?.();
    meter.countFailure(info);
    throw error;
  }
  if (isPromise(value)) {
    field.isAsync = true;
    return awaited(call, value, 0, path, (settled) => watched(call, settled, 0, path, false), loaded);
  }
  field.isAsync ??= false;
  loaded?.();
  return watched(call, value, 0, path, false);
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
  function counted(answer: unknown): unknown {
    const step = value === undefined ? undefined : stepAt(meter.terms.tree.root, info);
    if (step && needsType(meter, step) && typeof answer === 'string')
      countType(meter, step, answer, value, info);
    return isCut() ? handled(rejection(meter, path)) : answer;
  }
  if (isCut()) return handled(rejection(meter, path));
  const answer = check();
  if (!isPromise(answer)) return counted(answer);
  // A stopped mutation waits for what is pending before it rejects anything, and this check may wait for such a rejection.
  if (meter.ran && !leadsToWrites()) return handled(Promise.resolve(answer).then(counted));
  // After a halt there is no harmless answer, as there is none for a non-null object. graphql may not listen to each.
  const asObject = { ...field, levels: 0, nonNull: [true] };
  return handled(awaited({ meter, field: asObject, step: undefined, info }, answer, 0, path, counted));
}
