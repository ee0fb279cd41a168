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

/** Next.js gives its edge runtime a `process` whose functions throw. */
export const nodeProcess = () => (globalThis.process?.versions?.node ? globalThis.process : undefined);

/** An owner's test may fake the timers, even before we are imported. None fakes the prototype of Node's `scheduler`. */
const nodeScheduler = () =>
  sharesTimers() ? nodeProcess()?.getBuiltinModule?.('node:timers/promises')?.scheduler : undefined;

/** As `after`, but it also fires under fake timers. */
export function afterRealTime(ms: number, call: () => void): Cancel {
  const scheduler = nodeScheduler();
  const { wait }: Partial<NonNullable<typeof scheduler>> = Object.getPrototypeOf(scheduler ?? {});
  if (!wait) return after(ms, call);
  const cancelled = new AbortController();
  wait.call(scheduler, ms, { signal: cancelled.signal }).then(call, () => {});
  return () => cancelled.abort();
}

/** Settles once the event loop has served its sockets. A fake `setImmediate` keeps a fake clock from running ahead of the work. */
export function nextTurn(): Promise<void> {
  const scheduler = nodeScheduler();
  if (!scheduler) return new Promise((resume) => setTimeout(resume));
  return new Promise((resume) => {
    const [immediate, clear] = [globalThis.setImmediate?.(resume), globalThis.clearImmediate];
    scheduler.yield().then(() => resume(clear?.(immediate)));
  });
}
