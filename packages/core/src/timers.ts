// Timers that can be cancelled, on any runtime.

export type Cancel = () => void;

/** The longest wait that `setTimeout` can keep. */
export const MAX_TIMEOUT_MS = 2 ** 31 - 1;

/** For something that the operation waits for, so it keeps the process alive as a resolver's own I/O does. */
export function after(ms: number, call: () => void): Cancel {
  const timer = setTimeout(call, ms);
  return () => clearTimeout(timer);
}

/** For a limit on time. It never keeps the process alive. */
export function atLatest(ms: number, call: () => void): Cancel {
  const timer = setTimeout(call, Math.min(Math.ceil(ms), MAX_TIMEOUT_MS));
  timer.unref?.();
  return () => clearTimeout(timer);
}

/** Once every promise that can settle without I/O has done so. */
export function nextTurn(call: () => void): Cancel {
  if (typeof setImmediate !== 'function') return after(0, call);
  const immediate = setImmediate(call);
  return () => clearImmediate(immediate);
}

export const afterTurn = () => new Promise<void>((resume) => nextTurn(resume));
