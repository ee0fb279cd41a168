// Timers, on any runtime.

export type Cancel = () => void;

/** The longest wait that `setTimeout` can keep. */
export const MAX_TIMEOUT_MS = 2 ** 31 - 1;

/** For something that the operation waits for, so it keeps the process alive as a resolver's own I/O does. */
export function after(ms: number, call: () => void): Cancel {
  const timer = setTimeout(call, Math.min(ms, MAX_TIMEOUT_MS));
  return () => clearTimeout(timer);
}

const { setTimeout: setReal, clearTimeout: clearReal } = globalThis;

/** The same, but it also fires once an owner's test has faked the timers. */
export function afterRealTime(ms: number, call: () => void): Cancel {
  const timer = setReal(call, Math.max(ms, 0));
  return () => clearReal(timer);
}

/** For a limit on time. It never keeps the process alive. */
export function atLatest(ms: number, call: () => void): Cancel {
  const timer = setTimeout(call, Math.min(Math.ceil(ms), MAX_TIMEOUT_MS));
  timer.unref?.();
  return () => clearTimeout(timer);
}

/** On Cloudflare Workers a timer or a promise dies with the request that made it, so requests can share none. */
export const sharesTimers = () => globalThis.navigator?.userAgent !== 'Cloudflare-Workers';

/**
 * Settles once the event loop has served its sockets. In a test with fake timers, Node's `scheduler` still does so, and the
 * fake `setImmediate` keeps the fake clock from running ahead of the work.
 */
export function nextTurn(): Promise<void> {
  const timers = sharesTimers() ? globalThis.process?.getBuiltinModule?.('node:timers/promises') : undefined;
  if (!timers?.scheduler) return new Promise((resume) => setTimeout(resume));
  return new Promise((resume) => {
    const [immediate, clear] = [globalThis.setImmediate?.(resume), globalThis.clearImmediate];
    timers.scheduler.yield().then(() => resume(clear?.(immediate)));
  });
}
