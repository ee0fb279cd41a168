// Timers, on any runtime.

export type Cancel = () => void;

/** The longest wait that `setTimeout` can keep. */
export const MAX_TIMEOUT_MS = 2 ** 31 - 1;

/** For something that the operation waits for, so it keeps the process alive as a resolver's own I/O does. */
export function after(ms: number, call: () => void): Cancel {
  const timer = setTimeout(call, Math.min(ms, MAX_TIMEOUT_MS));
  return () => clearTimeout(timer);
}

/** For a limit on time. It never keeps the process alive. */
export function atLatest(ms: number, call: () => void): Cancel {
  const timer = setTimeout(call, Math.min(Math.ceil(ms), MAX_TIMEOUT_MS));
  timer.unref?.();
  return () => clearTimeout(timer);
}

/** On Cloudflare Workers a timer or a promise dies with the request that made it, so requests can share none. */
export const sharesTimers = () => globalThis.navigator?.userAgent !== 'Cloudflare-Workers';

/** Settles once the event loop has served its sockets. Node's `scheduler` does so also in a test with fake timers. */
export function nextTurn(): Promise<void> {
  const timers = sharesTimers() ? globalThis.process?.getBuiltinModule?.('node:timers/promises') : undefined;
  return timers?.scheduler?.yield() ?? new Promise((resume) => setTimeout(resume));
}
