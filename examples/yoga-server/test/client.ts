import { createClient } from 'graphql-ws';
import { onTestFinished } from 'vitest';
import WebSocket from 'ws';
import { createBookshop } from '../src/server.js';

/** Starts a bookshop for one test, and returns its URL. */
export async function openShop(overrides = {}) {
  const shop = createBookshop(overrides);
  onTestFinished(() => shop.close());
  return shop.listen();
}

export async function post(url, query, { key, headers, ...params } = {}) {
  const response = await fetch(url, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      accept: 'application/graphql-response+json',
      ...(key && { 'x-api-key': key }),
      ...headers,
    },
    body: JSON.stringify({ query, ...params }),
  });
  return { status: response.status, headers: response.headers, ...(await response.json()) };
}

/** Yields the results of an operation sent over server-sent events. */
export async function* overSse(url, query) {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', accept: 'text/event-stream' },
    body: JSON.stringify({ query }),
  });
  let unread = '';
  for await (const text of response.body.pipeThrough(new TextDecoderStream())) {
    const events = (unread + text).split('\n\n');
    unread = events.pop();
    for (const event of events) {
      if (event.startsWith('event: next')) yield JSON.parse(event.slice(event.indexOf('data:') + 5));
    }
  }
}

/** One WebSocket that never reconnects, so a later answer shows that it stayed open. */
export function connect(url, key) {
  const client = createClient({
    url: url.replace('http', 'ws'),
    webSocketImpl: WebSocket,
    connectionParams: { 'x-api-key': key },
    lazy: false,
    retryAttempts: 0,
    onNonLazyError: () => {},
  });
  onTestFinished(() => client.dispose());
  return {
    iterate: (query) => client.iterate({ query }),
    /** The first result. Errors from before execution come in their own message, here given as a result. */
    send: (query, variables) =>
      new Promise((resolve, reject) => {
        client.subscribe(
          { query, variables },
          {
            next: resolve,
            error: (errors) => (Array.isArray(errors) ? resolve({ errors }) : reject(errors)),
            complete: () => {},
          },
        );
      }),
  };
}

export const codes = ({ errors = [] }) => errors.map((error) => error.extensions?.code);
