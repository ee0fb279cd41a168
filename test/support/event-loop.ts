// Time as tests can rely on it: in turns of the event loop, and on a clock that moves only when it is told to.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { onTestFinished } from 'vitest';

export { nextTurn };

export const never = () => new Promise(() => {});

export async function afterTurns(count, value) {
  for (let turn = 0; turn < count; turn++) await nextTurn();
  return value;
}

/** A promise that settles when `open` is called. */
export function latch() {
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

/** Waits until `read` has given the same number for some turns, and returns it. */
export async function settled(read, turns = 20) {
  for (let last = read(); ; last = read()) {
    await afterTurns(turns);
    if (read() === last) return last;
  }
}

/** A function that gives the number of turns since it was first called. */
export function turnCounter() {
  let [turn, isCounting, isOver] = [0, false, false];
  onTestFinished(() => {
    isOver = true;
  });
  async function count() {
    isCounting = true;
    for (await nextTurn(); !isOver; await nextTurn()) turn++;
  }
  return () => {
    if (!isCounting) count();
    return turn;
  };
}

/** Slices are sized by the time that they take, so this makes them the same on any machine. Returns a way to pass time. */
export function holdClock() {
  let now = Math.ceil(performance.now());
  performance.now = () => now;
  onTestFinished(() => {
    Reflect.deleteProperty(performance, 'now');
  });
  return (ms) => {
    now += ms;
  };
}

/** Timers of a second or more fire only when the returned function is called with a time that is no shorter. */
export function holdLongTimers() {
  const [set, clear] = [globalThis.setTimeout, globalThis.clearTimeout];
  const held = new Map();
  globalThis.setTimeout = Object.assign((call, ms, ...rest) => {
    const isOurs = ms >= 1000 && /packages\/core\/src\/timers/.test(new Error().stack.split('\n')[2]);
    if (!isOurs) return set(call, ms, ...rest);
    const timer = { unref() {} };
    held.set(timer, { call, ms });
    return timer;
  }, set);
  globalThis.clearTimeout = (timer) => held.delete(timer) || clear(timer);
  onTestFinished(() => {
    Object.assign(globalThis, { setTimeout: set, clearTimeout: clear });
  });
  return (upToMs) => {
    for (const [timer, { call, ms }] of [...held]) if (ms <= upToMs && held.delete(timer)) call();
  };
}

/** Loads the keys that are asked for in one run of promises together, at the moment when DataLoader does. */
export function batching(loadAll) {
  let waiting = [];
  async function dispatch() {
    const batch = waiting;
    waiting = [];
    const values = await loadAll(batch.map(({ key }) => key));
    for (const [index, { resolve }] of batch.entries()) resolve(values[index]);
  }
  return (key) =>
    new Promise((resolve) => {
      if (waiting.push({ key, resolve }) === 1) Promise.resolve().then(() => process.nextTick(dispatch));
    });
}
