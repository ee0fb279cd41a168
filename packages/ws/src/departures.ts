// graphql-ws tells no hook that a running query was cancelled. But when the client cancels an operation or closes the
// socket, it calls `return` on the iterator that it holds for that operation. Until there is a real one, it gets ours.

import { type ClientSignal, departureOf, eitherSignal } from '../../core/src/adapters/index.js';

/** What graphql-ws calls a context: one for each socket. */
interface Connection {
  readonly subscriptions: Record<string, unknown>;
  readonly extra: unknown;
}

export function departures() {
  const signals = new WeakMap<object, ClientSignal>();
  return {
    signalOf: (variables: unknown) => signals.get(variables as object),

    follow(variables: object, { subscriptions, extra }: Connection, id: string): void {
      const controller = new AbortController();
      // The server's own hooks can make graphql-ws lose an iterator, so the socket is watched too.
      const closing = departureOf((extra as { socket?: unknown } | undefined)?.socket);
      signals.set(variables, closing ? eitherSignal(controller.signal, closing) : controller.signal);
      const standIn = {
        [Symbol.toStringTag]: 'AsyncGenerator',
        [Symbol.asyncIterator]: () => standIn,
        next: async () => ({ done: true, value: undefined }),
        return() {
          controller.abort();
          return standIn.next();
        },
      };
      // An id that is missing, or has a stand-in already, was cancelled while a hook ran.
      if (subscriptions[id] === null) subscriptions[id] = standIn;
      else controller.abort();
    },
  };
}
