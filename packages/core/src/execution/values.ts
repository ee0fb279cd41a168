// What the executor gets for a resolver's value. The meter only watches values: it reads none ahead, and calls no thenable
// that the executor would not.

import { isPromise } from '../values.js';
import { countObject, countValues, isAbsent, leafBytes } from './count.js';
import { type Call, drained, dropped, ifLeft, isWrite } from './drain.js';
import { watchedList } from './lists.js';
import type { Path } from './steps.js';
import { listen } from './unread.js';

/** `level` is how many lists deep in its field the value is. One that `isCounted` was counted with its list. */
export function watched(call: Call, value: unknown, level: number, path: Path, isCounted: boolean): unknown {
  const { meter, field, step, info } = call;
  if (isPromise(value))
    return awaited(call, value, level, path, (settled) => watched(call, settled, level, path, isCounted));
  if (isAbsent(value)) {
    if (value || field.nonNull[level]) meter.countFailure(info);
    return meter.halt && !isWrite(meter, path) ? drained(call, level, path) : value;
  }
  if (meter.halt) return dropped(call, value, level, path);
  if (level < field.levels) return watchedList(call, value, level, path);
  if (!isCounted) countValues(call, 1);
  let effort = 0;
  if (field.leaves) meter.countBytes(leafBytes(meter, field, value), info);
  else if (step && !meter.halt) effort = countObject(meter, step, value, info);
  if (meter.halt) return dropped(call, value, level, path);
  // Lists that were counted from their parent's data can wait only with that parent.
  const turn = effort > 0 ? turnFor(call, effort / 4, effort, effort) : meter.judging;
  return turn ? later(call, value, level, path, turn, () => value) : value;
}

/** Undefined if the rows may run now. An async list's executor listens to no item until it has them all. */
export function turnFor(
  { meter, step }: Call,
  rows: number,
  effort: number,
  firstEffort: number,
): Promise<void> | undefined {
  const mayWait = meter.terms.takesTurns && meter.isAsync && meter.openStreams === 0;
  return (step && meter.laneOf(step).pass(rows, effort, firstEffort, mayWait)) ?? meter.judging;
}

/** Holds a value back until its turn. */
export function later(
  call: Call,
  value: unknown,
  level: number,
  path: Path,
  turn: Promise<void>,
  give: () => unknown,
) {
  const { meter, step, info } = call;
  meter.follow();
  listen(meter, value, step?.below, info);
  return turn.then(
    () => ifLeft(meter, path, step) ?? (meter.halt ? dropped(call, value, level, path) : give()),
  );
}

/** Follows a promise to what `next` makes of its value. */
export function awaited(
  call: Call,
  promise: PromiseLike<unknown>,
  level: number,
  path: Path,
  next: (value: unknown) => unknown,
  onSettled?: () => void,
): Promise<unknown> {
  const { meter, info } = call;
  let giveUp: (() => void) | undefined;
  const isRaced = meter.terms.racesCalls && meter.ran === undefined;
  const ticket = meter.start({ info, giveUp: isRaced ? () => giveUp?.() : undefined });
  // A lazy query starts when its `then` is called, which must be now and only once.
  const native =
    promise instanceof Promise ? promise : new Promise((resolve, reject) => promise.then(resolve, reject));
  const result = native.then(
    (value) => {
      onSettled?.();
      try {
        return next(value);
      } finally {
        meter.finish(ticket);
      }
    },
    (error) => {
      onSettled?.();
      meter.finish(ticket);
      meter.countFailure(info);
      // A resolver that was given the signal fails because of the stop, maybe in a list that the executor has left.
      if (meter.halt && !isWrite(meter, path)) return drained(call, level, path);
      throw error;
    },
  );
  if (!isRaced) return result;
  return new Promise((resolve, reject) => {
    giveUp = () => resolve(handled(drained(call, level, path)));
    result.then(resolve, reject);
    if (meter.error) giveUp();
  });
}

/** For a promise that may find its place taken. */
export function handled<Value>(value: Value): Value {
  if (value instanceof Promise) value.catch(() => {});
  return value;
}
