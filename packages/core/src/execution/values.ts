// What the executor gets for a resolver's value. The meter only watches values: it reads none ahead, and calls no thenable
// that the executor would not.

import { handled, isPromise, NONE } from '../values.js';
import { countLeaf, countObject, countValues, isAbsent, isFailure, listOf, notePage } from './count.js';
import { type Call, drained, dropped, ifLeft, isWrite } from './drain.js';
import type { WatchedField } from './fields.js';
import type { Arrival } from './lane.js';
import { watchedList } from './lists.js';
import type { Path } from './steps.js';
import { listen } from './unread.js';
import { usualLength } from './usual-lengths.js';

/** `level` is how many lists deep in its field the value is. One that `isCounted` was counted with its list. */
export function watched(call: Call, value: unknown, level: number, path: Path, isCounted: boolean): unknown {
  return isPromise(value)
    ? awaited(call, value, level, path, isCounted, arrived)
    : arrived(call, value, level, path, isCounted);
}

export function arrived(call: Call, value: unknown, level: number, path: Path, isCounted: boolean): unknown {
  const { meter, field, step, info } = call;
  if (isAbsent(value)) {
    if (isFailure(field, value, level)) countFailed(call, level, path);
    if (level === 0) notePage(meter, step, 0);
    return meter.halt && !isWrite(meter, path) ? drained(call, level, path) : value;
  }
  if (meter.halt) return dropped(call, value, level, path);
  if (level === 0 && field.hasTypeCheck) meter.resolving?.delete(path);
  if (level < field.levels) return watchedList(call, value, level, path);
  if (!isCounted) countValues(call, 1);
  let effort = 0;
  if (field.leaves && !countLeaf(meter, field, value, info)) countFailed(call, level, path);
  if (!field.leaves && step && !meter.halt) effort = countObject(meter, step, value, info);
  if (meter.halt) return dropped(call, value, level, path);
  // Lists that were counted from their parent's data can wait only with that parent.
  const turn =
    effort > 0
      ? turnFor(call, { rows: Math.ceil(effort / 4), items: [value], effort, firstEffort: effort })
      : meter.judging;
  return turn ? later(call, value, level, path, turn) : value;
}

/** The place that becomes null when a value fails, so many lists deep in its field. */
export const nulledBy = (field: WatchedField, level: number, path: Path): Path =>
  level > 0 && field.nonNull[level] ? nulledBy(field, level - 1, path.prev as Path) : path;

/** Some executors read on in a list that an item has failed at once. They do little with the rest, which counts a tenth. */
function countFailed({ meter, field, info, failedAt }: Call, level: number, path: Path): void {
  meter.countFailure(info, failedAt && failedAt === nulledBy(field, level, path) ? 0.1 : 1);
}

/**
 * Undefined if the rows may run now. An async list's executor listens to no item until it has them all. A mutation's rows
 * may write, which must come before its next root field, also if a neighbour fails and the executor stops waiting for them.
 */
export function turnFor({ meter, step }: Call, arrival: Arrival): Promise<void> | undefined {
  const mayWait = meter.terms.takesTurns && meter.isAsync && meter.openStreams === 0 && !meter.ran;
  if (step === undefined) return meter.judging;
  const lane = meter.laneOf(step);
  if (lane.count(arrival) || !mayWait) return meter.judging;
  let next = 0;
  for (const page of step.page?.planned === step.planned ? step.below.pages : NONE) {
    const length = Math.min(listOf(meter, page)?.priced.count ?? 0, usualLength(page.lengths));
    next += arrival.rows * length * page.effort;
  }
  return meter.judging ?? lane.pass(arrival, next, step);
}

/** Holds a value back until its turn. */
export function later(
  call: Call,
  value: unknown,
  level: number,
  path: Path,
  turn: Promise<void>,
  given = value,
) {
  const { meter, step, info } = call;
  meter.follow();
  listen(meter, value, step?.below, info);
  return turn.then(
    () => ifLeft(meter, path, step) ?? (meter.halt ? dropped(call, value, level, path) : given),
  );
}

/** The call no longer loads its page. */
export function unload(call: Call): void {
  if (call.load) call.meter.laneOf(call.load.list).loaded(call.load);
  call.load = undefined;
}

/** Follows a promise to what `next` makes of its value. A list's row that turns out to be none is not counted after all. */
export function awaited(
  call: Call,
  promise: PromiseLike<unknown>,
  level: number,
  path: Path,
  isCounted: boolean,
  next: typeof arrived,
): Promise<unknown> {
  const { meter } = call;
  const race = meter.terms.racesCalls && meter.ran === undefined ? newRace(call, level, path) : undefined;
  const ticket = meter.start(race ?? call);
  const result = asNative(promise).then(
    (value) => {
      unload(call);
      if (isCounted && isAbsent(value)) countValues(call, -1);
      try {
        return next(call, value, level, path, isCounted);
      } finally {
        meter.finish(ticket);
      }
    },
    (error) => {
      unload(call);
      if (isCounted) countValues(call, -1);
      meter.finish(ticket);
      meter.countFailure(call.info);
      // A resolver that was given the signal fails because of the stop, maybe in a list that the executor has left.
      if (meter.halt && !isWrite(meter, path)) return drained(call, level, path);
      throw error;
    },
  );
  return race ? race.against(result) : result;
}

/** A lazy query starts when its `then` is called, which must be now and only once. */
const asNative = (promise: PromiseLike<unknown>) =>
  promise instanceof Promise ? promise : new Promise(promise.then.bind(promise));

/** Lets the executor go on at a stop, without a call that is still pending. */
function newRace(call: Call, level: number, path: Path) {
  let settle: ((value: unknown) => void) | undefined;
  const giveUp = () => settle?.(handled(drained(call, level, path)));
  const against = (result: Promise<unknown>) =>
    new Promise((resolve, reject) => {
      settle = resolve;
      result.then(resolve, reject);
      if (call.meter.error) giveUp();
    });
  return { info: call.info, giveUp, against };
}
