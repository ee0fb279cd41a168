import { memoized } from './caches.js';
import type { Cancel } from './timers.js';

/** Tells whether a client has left. An `AbortSignal` is one. */
export interface ClientSignal {
  readonly aborted: boolean;
  addEventListener?(type: 'abort', listener: () => void): unknown;
  removeEventListener?(type: 'abort', listener: () => void): unknown;
}

const listenersOf = memoized((signal: ClientSignal) => {
  const calls = new Set<() => void>();
  const callAll = () => {
    // A connection also closes after a normal end.
    if (signal.aborted) for (const each of calls) each();
  };
  return { calls, callAll };
});

/** The operations of a batch or a socket share one listener, since Node warns of more than ten. */
export function onAbort(signal: ClientSignal, call: () => void): Cancel {
  const { calls, callAll } = listenersOf(signal);
  if (calls.size === 0) signal.addEventListener?.('abort', callAll);
  calls.add(call);
  return () => {
    if (calls.delete(call) && calls.size === 0) signal.removeEventListener?.('abort', callAll);
  };
}

/** Aborts when either does. It takes one listener at a time, which is all that `onAbort` adds. */
export function eitherSignal(a: ClientSignal, b: ClientSignal): ClientSignal {
  let cancels: readonly Cancel[] = [];
  return {
    get aborted() {
      return a.aborted || b.aborted;
    },
    addEventListener(_, listener) {
      cancels = [onAbort(a, listener), onAbort(b, listener)];
    },
    removeEventListener() {
      for (const cancel of cancels) cancel();
    },
  };
}
