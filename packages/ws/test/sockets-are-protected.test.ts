import { execute, GraphQLError, parse, validate } from 'graphql';
import { withComplexity } from 'graphql-toll/ws';
import { expect, test, vi } from 'vitest';
import { eventually, makeDesk } from '../../../test/support/desk.js';
import { startSockets } from '../../../test/support/servers.js';
import { makeShop } from '../../../test/support/shop.js';
import { connect } from '../../../test/support/socket.js';

const USERS = 'query ($n: Int) { users(first: $n) { id } }';
const codeOf = ([{ errors }]) => errors?.[0].extensions?.code;

async function start(hooks, options) {
  const shop = makeShop();
  return { shop, ...connect(await startSockets({ schema: shop.schema, ...hooks(shop) }, options)) };
}

test('a refusal of any kind leaves the socket open', async () => {
  const maxDepth = (_, { operationName }) => (operationName === 'Fails' ? undefined : 9);
  const { ask, closed } = await start(() => ({}), {
    maxComplexity: 10,
    maxTokens: 30,
    maxDepth,
    onError() {},
  });
  expect(codeOf(await ask(USERS, { n: 5000 }))).toBe('COMPLEXITY_LIMIT_EXCEEDED');
  expect(codeOf(await ask('{ users(first: 5000) { id } }'))).toBe('COMPLEXITY_LIMIT_EXCEEDED');
  expect(codeOf(await ask(`{${' version'.repeat(30)} }`))).toBe('TOKEN_LIMIT_EXCEEDED');
  expect(codeOf(await ask('query Fails { version }'))).toBe('INTERNAL_SERVER_ERROR');
  expect(await ask('{ version }')).toMatchObject([{ data: { version: '1' } }]);
  expect(closed).not.toHaveBeenCalled();
});

test("the server's own hooks still run, and have their say", async () => {
  const hooks = {
    onSubscribe: (_, __, { operationName }) => (operationName ? [new GraphQLError('No names.')] : undefined),
    validate: vi.fn(validate),
    execute: vi.fn(execute),
    onError: (_, __, ___, errors) => errors.map(({ message }) => ({ message: `Sorry. ${message}` })),
    onComplete: vi.fn(),
  };
  const { ask } = await start(() => hooks, { maxComplexity: 10 });
  expect(await ask('query A { version }', {}, 'A')).toEqual([{ errors: [{ message: 'Sorry. No names.' }] }]);
  expect((await ask('{ users { id } }'))[0].errors[0].message).toMatch(/^Sorry.* complexity of 11/);
  expect(await ask('{ version }')).toMatchObject([{ data: { version: '1' } }]);
  for (const name of ['validate', 'execute', 'onComplete']) expect(hooks[name]).toHaveBeenCalledOnce();
});

test('an operation that onSubscribe supplies is checked', async () => {
  const stored = { sized: parse(USERS), repeats: parse('{ version version }') };
  const hooks = ({ schema }) => ({
    onSubscribe: (_, __, { query, variables }) => ({
      schema,
      document: stored[query],
      variableValues: variables,
    }),
  });
  const { ask, shop } = await start(hooks, { maxComplexity: 10, maxRepeats: 1 });
  expect(codeOf(await ask('sized', { n: 99 }))).toBe('COMPLEXITY_LIMIT_EXCEEDED');
  expect(codeOf(await ask('repeats'))).toBe('REPEAT_LIMIT_EXCEEDED');
  expect(shop.calls).toBe(0);
  expect((await ask('sized', { n: 2 }))[0].data.users).toHaveLength(2);
});

test.for([[undefined], [{}]])(
  'operations on one socket are counted apart, with the context %j',
  async ([context]) => {
    const { ask } = await start(() => ({ context }), { maxActualComplexity: 50 });
    const query = 'query ($found: Int) { users(first: 1, found: $found) { late } }';
    const results = await Promise.all([20, 5000, 20, 20].map((found) => ask(query, { found })));
    expect(results.map(codeOf)).toEqual([
      undefined,
      'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED',
      undefined,
      undefined,
    ]);
  },
);

test('an executor that throws is reported once', async () => {
  const onReport = vi.fn();
  const { ask } = await start(() => ({ execute: () => Promise.reject(new Error('Down.')) }), { onReport });
  expect(await ask('{ version }')).toEqual([{ closedWith: 4500 }]);
  expect(onReport).toHaveBeenCalledOnce();
});

test('limits in the place of the server options are an error', () => {
  expect(() => withComplexity()).toThrow("withComplexity takes graphql-ws's server options first");
  expect(() => withComplexity({ maxComplexity: 10 })).toThrow(
    "withComplexity takes graphql-ws's server options first",
  );
  expect(() => withComplexity({}, { maxComplexty: 10 })).toThrow(TypeError);
});

test('a closed socket frees its places, also if a hook has made graphql-ws lose the stream', async () => {
  const desk = makeDesk();
  const onOperation = (_, __, { operationName }) => (operationName ? { data: { news: 'lost' } } : undefined);
  const url = await startSockets({ schema: desk.schema, onOperation }, { budget: { maxSubscriptions: 1 } });
  const { ask, client } = connect(url);
  await ask('subscription Lost { news(id: "a") }', {}, 'Lost');
  await client.dispose();
  await eventually(() => desk.listeners('a')).toBe(0);
  const { value } = await connect(url).client.iterate({ query: 'subscription { news(id: "b") }' }).next();
  expect(value.data).toEqual({ news: 'hello' });
});
