import { ApolloServer } from '@apollo/server';
import { complexityPlugin } from 'graphql-toll/apollo';
import { expect, test, vi } from 'vitest';
import { post, servers } from '../../../test/support/servers.js';
import { makeShop } from '../../../test/support/shop.js';

const USERS = 'query ($n: Int) { users(first: $n) { id } }';

test("a batch's operations share maxBatchComplexity, and each pays for itself", async () => {
  const budget = { capacity: 100, refillPerSecond: 1e-6 };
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
