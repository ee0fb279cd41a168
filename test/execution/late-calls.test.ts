// No field starts once its operation is answered, so a budget of fields is charged for every call.
import { setImmediate as turn } from 'node:timers/promises';
import { useDeferStream } from '@graphql-yoga/plugin-defer-stream';
import { parse } from 'graphql';
import { createGate, memoryStore } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { createSchema } from 'graphql-yoga';
import { describe, expect, test, vi } from 'vitest';
import { servers, startYoga, streamed } from '../support/servers.js';

const typeDefs = `
  type Query { slow: [User] quick: [User!] fail: Int! }
  type Mutation { a: User b: User }
  type Subscription { changed: Query }
  type User { email: String login: String! friend: User! isBroken: Boolean! }`;

/** `slow`, `friend` and the mutation `a` wait for `release`. */
function makeApi() {
  let open;
  const held = new Promise((resolve) => {
    open = resolve;
  });
  const counted = vi.fn(() => 'ann');
  const b = vi.fn(() => ({}));
  const schema = createSchema({
    typeDefs,
    resolvers: {
      Query: {
        slow: (source) => (source?.isQuick ? turn() : held).then(() => Array(30).fill({})),
        quick: () => [{ isBroken: false }, { isBroken: null }],
        fail: () => Promise.reject(new Error('Not found.')),
      },
      Mutation: { a: () => held.then(() => ({})), b },
      Subscription: {
        changed: {
          async *subscribe() {
            yield* [{ changed: {} }, { changed: { isQuick: true } }];
          },
        },
      },
      User: { email: counted, login: counted, friend: () => held.then(() => ({})) },
    },
  });
  const store = memoryStore({ now: () => 0 });
  const budget = {
    fields: ['User.email', 'User.login'],
    capacity: 100,
    refillPerSecond: 1,
    key: () => 'all',
    store,
  };
  async function release() {
    open();
    await turn();
  }
  return { schema, counted, b, release, budget };
}

const EMAILS = Array(30).fill({ email: 'ann' });

describe.each(Object.entries(servers))('%s', (name, serve) => {
  // The last leaves promises that graphql 16 no longer listens to. Vitest fails on an unhandled rejection.
  test.for([
    '{ slow { email } fail }',
    '{ slow { login } fail }',
    '{ quick { isBroken friend { login } } fail }',
  ])('no counted field starts after the response to %s', async (query) => {
    const { schema, counted, release, budget } = makeApi();
    const send = await serve(schema, { budget });
    expect((await send(query)).body.data).toBeNull();
    await release();
    expect(counted).not.toHaveBeenCalled();
    expect((await send('{ slow { email } }')).body.data.slow).toEqual(EMAILS);
  });

  test('nor does any other field, with no options', async () => {
    const { schema, counted, release } = makeApi();
    const send = await serve(schema, {});
    expect((await send('{ slow { email } fail }')).body.data).toBeNull();
    await release();
    expect(counted).not.toHaveBeenCalled();
  });

  if (/^(yoga|ws|mercurius)/.test(name)) {
    test("no counted field starts after a subscription's event", async () => {
      const { schema, counted, release, budget } = makeApi();
      const send = await serve(schema, { budget });
      const events = await send.subscribe('subscription { changed { slow { email } fail } }');
      expect(events.map(({ data }) => data.changed)).toEqual([null, null]);
      await release();
      await turn();
      expect(counted).not.toHaveBeenCalled();
    });
  }
});

describe('a deferred part', () => {
  const query = '{ ... @defer { slow { email } } }';

  test('calls no counted field if the client accepts no stream', async () => {
    const { schema, counted, release, budget } = makeApi();
    const { url } = await startYoga(schema, [useDeferStream(), useComplexity({ budget })]);
    const headers = { 'content-type': 'application/json', accept: 'application/json' };
    expect((await fetch(url, { method: 'POST', headers, body: JSON.stringify({ query }) })).status).toBe(406);
    await release();
    expect(counted).not.toHaveBeenCalled();
  });

  test.for(['multipart/mixed', 'text/event-stream'])('comes whole as %s, and is charged', async (accept) => {
    const { schema, release, budget } = makeApi();
    const afterHeaders = { onResponse: () => void turn().then(release) };
    const { url } = await startYoga(schema, [useDeferStream(), useComplexity({ budget }), afterHeaders]);
    const chunks = await streamed(url, { query }, accept);
    expect(chunks.flatMap(({ incremental = [] }) => incremental)).toMatchObject([{ data: { slow: EMAILS } }]);
    expect(chunks.at(-1).extensions.complexity.budget.charged).toBe(30);
  });
});

const argsFor = ({ schema }, query) => ({ schema, document: parse(query), contextValue: {} });

test('an answer from a cache does not cut an equal operation with the same context', async () => {
  const api = makeApi();
  const gate = createGate({ budget: api.budget });
  const args = argsFor(api, '{ slow { email } }');
  const cached = gate.execute(args, () => turn({ data: { slow: [] } }));
  const result = gate.execute(args);
  expect((await cached).data).toEqual({ slow: [] });
  await api.release();
  expect((await result).data).toEqual({ slow: EMAILS });
});

test('an event that ends early does not cut one that is still running', async () => {
  const api = makeApi();
  const gate = createGate({ budget: api.budget });
  const events = await gate.subscribe(argsFor(api, 'subscription { changed { slow { email } } }'));
  const [first, second] = [events.next(), events.next()];
  await Promise.race([second, turn().then(turn).then(turn)]);
  await api.release();
  for (const event of [first, second]) expect((await event).value.data.changed.slow).toEqual(EMAILS);
});

test('a mutation whose client leaves runs all its fields, and is charged for them', async () => {
  const api = makeApi();
  const gate = createGate({ budget: { ...api.budget, fields: ['User.login', 'Mutation.b'] } });
  const client = new AbortController();
  const result = gate.execute({
    ...argsFor(api, 'mutation { a { login } b { login } }'),
    signal: client.signal,
  });
  await turn();
  client.abort();
  await api.release();
  const { extensions } = await result;
  expect([api.b.mock.calls.length, api.counted.mock.calls.length]).toEqual([1, 2]);
  expect(extensions.complexity.budget.charged).toBe(3);
});
