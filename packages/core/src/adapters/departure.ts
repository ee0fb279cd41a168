// How a Node server tells that its client has left.

import { memoized } from '../caches.js';
import type { ClientSignal } from '../client-signal.js';

/** A response over HTTP/1 or HTTP/2, a socket, or a WebSocket. */
interface Connection {
  readonly destroyed?: boolean;
  /** Node also destroys and closes a response that has ended normally, and work may go on after that. */
  readonly writableEnded?: boolean;
  /** An HTTP/2 response has no `destroyed` of its own. */
  readonly stream?: { readonly destroyed?: boolean };
  readonly readyState?: unknown;
  /** Only a response has this. */
  readonly headersSent?: boolean;
  on(event: 'close', listener: () => void): unknown;
  off(event: 'close', listener: () => void): unknown;
}

const CLOSING = 2;

const signalFor = memoized(
  (connection: Connection): ClientSignal => ({
    get aborted() {
      if (connection.writableEnded && connection.headersSent !== undefined) return false;
      return (connection.stream ?? connection).destroyed === true || Number(connection.readyState) >= CLOSING;
    },
    addEventListener: (_, listener) => connection.on('close', listener),
    removeEventListener: (_, listener) => connection.off('close', listener),
  }),
);

/** Undefined for what is no connection. */
export function departureOf(given: unknown): ClientSignal | undefined {
  const connection = given as Partial<Connection> | null | undefined;
  const isConnection = typeof connection?.on === 'function' && typeof connection.off === 'function';
  return isConnection ? signalFor(connection as Connection) : undefined;
}
