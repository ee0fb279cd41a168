// One call of a resolver: whether it may start, and when.

import type { GraphQLFieldResolver, GraphQLResolveInfo } from 'graphql';
import { cached } from '../caches.js';
import { OFF } from '../measures.js';
import { isPromise } from '../values.js';
import { listOf, usualBytes } from './count.js';
import { type Call, drained, ifLeft, isWrite } from './drain.js';
import type { WatchedField } from './fields.js';
import { stepAt } from './find-step.js';
import { guarded } from './look-ahead.js';
import type { Meter } from './meter.js';
import { hasLists, type Path, type SizedList, type Step } from './steps.js';
import { dataAt, listen } from './unread.js';
import { arrived, awaited, unload, watched } from './values.js';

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
  meter.tick(info);
  const isFreeLeaf =
    field.leaves !== undefined && field.levels === 0 && !tree.hasPricedLeaves && !field.isCounted;
  // Most calls are for such a leaf. Its parent has paid for it, so only its bytes are left to count.
  if (isFreeLeaf && meter.halt === undefined && meter.judging === undefined && meter.ran === undefined) {
    const value = invoke(meter, undefined, resolve, source, args, context, info);
    const bytes = usualBytes(field, value);
    if (bytes > 0 && meter.fits(bytes)) return value;
    return watched(callOf(meter, field, undefined, info), value, 0, info.path, false);
  }
  const step = isFreeLeaf ? undefined : stepAt(tree, info);
  const call = callOf(meter, field, step, info);
  const page = takesTurns && field.isAsync !== false && !meter.halt ? step?.page : undefined;
  const turn = page && startLoad(call, page, meter.isAsync && !isWrite(meter, info.path));
  return turn || meter.judging
    ? runLater(call, turn, resolve, source, args, context)
    : run(call, resolve, source, args, context);
}

const callOf = (
  meter: Meter,
  field: WatchedField,
  step: Step | undefined,
  info: GraphQLResolveInfo,
): Call => ({
  meter,
  field,
  step,
  info,
  list: listOf(meter, step),
  load: undefined,
  failedAt: undefined,
});

function invoke(
  meter: Meter,
  call: Call | undefined,
  resolve: Resolver,
  source: unknown,
  args: Args,
  context: unknown,
  info: GraphQLResolveInfo,
): unknown {
  try {
    return resolve(source, args, context, info);
  } catch (error) {
    if (call) unload(call);
    meter.countFailure(info);
    throw error;
  }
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

/** Notes the page of rows that a call loads. It may start now, or else when the promise settles. */
export function startLoad(call: Call, list: Step, mayWait: boolean): Promise<void> | undefined {
  const { meter } = call;
  const { length, isGuess } = listOf(meter, list) as SizedList;
  const limit = meter.limits.maxActualComplexity;
  const least = isGuess && limit !== OFF ? limit / MOST_GUESSES_AT_ONCE : 0;
  call.load = { list, size: Math.max(length, least), isGuess, rows: 0, effort: 0, isLarge: false };
  return meter.laneOf(list).load(call.load, mayWait);
}

function run(call: Call, resolve: Resolver, source: unknown, args: Args, context: unknown): unknown {
  const { meter, field, step, info } = call;
  const { path } = info;
  // No later root field of a stopped mutation starts, and the one that is running finishes its writes.
  if (meter.halt && (path.prev === undefined || !isWrite(meter, path))) {
    unload(call);
    listen(meter, source, undefined, info);
    if (step) listen(meter, dataAt(Object(source), info.fieldName), step.below, info);
    return drained(call, 0, path);
  }
  if (path.prev === undefined) meter.ran?.push(path.key as string);
  else if (field.isCounted) noteCall(call);
  const mayLookAhead = step && meter.terms.mostLookedAt !== OFF && !field.leaves && hasLists(step);
  const shown = mayLookAhead ? guarded(meter, step, info) : info;
  if (field.hasTypeCheck) meter.resolving = (meter.resolving ?? new Set<Path>()).add(path);
  const value = invoke(meter, call, resolve, source, args, context, shown);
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
