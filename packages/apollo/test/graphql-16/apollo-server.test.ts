import { createHash } from 'node:crypto';
import { ApolloServer } from '@apollo/server';
import { buildSchema } from 'graphql';
import { memoryStore } from 'graphql-toll';
import { complexityPlugin } from 'graphql-toll/apollo';
import { expect, test, vi } from 'vitest';
import { post, servers } from '../../../../test/support/servers.js';
import { makeShop } from '../../../../test/support/shop.js';

const USERS = 'query ($n: Int) { users(first: $n) { id } }';

test("a batch's operations share maxBatchComplexity, and each pays for itself", async () => {
  const budget = { key: () => null, capacity: 100, refillPerSecond: 1e-6 };
  const send = await servers.apollo(makeShop().schema, { maxBatchComplexity: 15, budget });
  const { body } = await post(
    send.url,
    [9, 9, 4].map((n) => ({ query: USERS, variables: { n } })),
  );
  expect(body.map(({ data, errors }) => data?.users.length ?? errors[0].extensions.code)).toEqual([
    9,
    'BATCH_LIMIT_EXCEEDED',
    4,
  ]);
  expect((await send('{ version }')).body.extensions.complexity.budget.remaining).toBe(84);
});

test("a guard keeps a document from Apollo's parser, its rules and its cache", async () => {
  const parsingDidStart = vi.fn(async () => {});
  const plugins = [
    complexityPlugin({ maxRepeats: 1 }),
    { requestDidStart: async () => ({ parsingDidStart }) },
  ];
  const server = new ApolloServer({ schema: makeShop().schema, plugins });
  for (let round = 0; round < 2; round++) {
    const { body } = await server.executeOperation({ query: '{ version version }' });
    expect(body.singleResult.errors[0].extensions.code).toBe('REPEAT_LIMIT_EXCEEDED');
  }
  expect(parsingDidStart).not.toHaveBeenCalled();
  await server.executeOperation({ query: '{ version }' });
  expect(parsingDidStart).toHaveBeenCalledOnce();
  await server.stop();
});

test("every error of a refusal goes through the server's formatError", async () => {
  const formatError = ({ extensions }) => ({ message: `Formatted ${extensions.code}` });
  const server = new ApolloServer({
    schema: makeShop().schema,
    formatError,
    plugins: [complexityPlugin({ maxComplexity: 1, maxDepth: 1 })],
  });
  const { body } = await server.executeOperation({ query: '{ me { id } }' });
  expect(body.singleResult.errors).toEqual([
    { message: 'Formatted COMPLEXITY_LIMIT_EXCEEDED' },
    { message: 'Formatted DEPTH_LIMIT_EXCEEDED' },
  ]);
  await server.stop();
});

test("no other plugin sees a stand-in document under a real query's hash", async () => {
  const seen = new Map();
  const didResolveOperation = async ({ queryHash, document }) => void seen.set(queryHash, document);
  const plugins = [
    complexityPlugin({ maxDepth: 1 }),
    { requestDidStart: async () => ({ didResolveOperation }) },
  ];
  const server = new ApolloServer({ schema: makeShop().schema, plugins });
  const query = '{ me { id } }';
  await server.executeOperation({ query });
  expect(seen.size).toBe(1);
  expect(seen.has(createHash('sha256').update(query).digest('hex'))).toBe(false);
  await server.stop();
});

test('a deferred result that Apollo will not send is reported once', async () => {
  const onReport = vi.fn();
  // graphql 16 defers nothing, so a plugin supplies the result.
  const responseForOperation = async ({ response }) => ({
    http: response.http,
    body: {
      kind: 'incremental',
      initialResult: { data: {}, hasNext: true },
      subsequentResults: (async function* () {
        yield { hasNext: false };
      })(),
    },
  });
  const plugins = [{ requestDidStart: async () => ({ responseForOperation }) }];
  const { url } = await servers.apollo(makeShop().schema, { onReport }, { plugins });
  expect((await post(url, { query: '{ version }' })).status).toBe(406);
  await vi.waitFor(() => expect(onReport).toHaveBeenCalledOnce());
});

test.for(['apollo', 'apollo 4'])(
  "%s: a count keeps the server's fieldResolver, and counts it",
  async (name) => {
    const schema = buildSchema('type Query { users(found: Int): [User] } type User { id: ID }');
    const fieldResolver = (_, { found }, __, { fieldName }) =>
      fieldName === 'id' ? 7 : Array(found).fill({});
    const send = await servers[name](schema, { maxActualComplexity: 50 }, { fieldResolver });
    expect((await send('{ users(found: 1) { id } }')).body.data).toEqual({ users: [{ id: '7' }] });
    expect((await send('{ users(found: 99) { id } }')).body.data).toBeNull();
  },
);

test("a stop is one error, whatever the server's formatError leaves of it", async () => {
  const formatError = () => ({ message: 'Sorry.' });
  const send = await servers.apollo(makeShop().schema, { maxActualComplexity: 200 }, { formatError });
  const { body } = await send('{ users(first: 30) { friends(first: 1, found: 30) { id } } }');
  expect(body.errors).toEqual([{ message: 'Sorry.' }]);
});

const fail = async () => {
  throw new Error('Forbidden.');
};

test.for([
  ['didResolveOperation', { didResolveOperation: fail }, 100],
  ['executionDidStart', { executionDidStart: fail }, 100],
  ['executionDidEnd', { executionDidStart: async () => ({ executionDidEnd: fail }) }, 90],
])('when another plugin throws in %s, points are kept only if execution began', async ([, hooks, left]) => {
  const memory = memoryStore();
  const store = {
    take: (...args) => new Promise((resolve) => setTimeout(resolve, 5, memory.take(...args))),
    adjust: memory.adjust,
  };
  const onReport = vi.fn();
  const bucket = { capacity: 100, refillPerSecond: 1e-6 };
  const plugins = [
    complexityPlugin({ onReport, budget: { ...bucket, key: () => null, store } }),
    { requestDidStart: async () => hooks },
  ];
  const logger = { debug() {}, info() {}, warn() {}, error() {} };
  const server = new ApolloServer({ schema: makeShop().schema, plugins, logger });
  await Promise.allSettled([server.executeOperation({ query: USERS, variables: { n: 9 } })]);
  expect(onReport).toHaveBeenCalledOnce();
  expect(memory.take({ ...bucket, key: 'anonymous' }, 0).remaining).toBeCloseTo(left);
  await server.stop();
});
