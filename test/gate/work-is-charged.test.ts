// A budget is charged for all that ran, also where the response doesn't show it.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { useDeferStream } from '@graphql-yoga/plugin-defer-stream';
import { useComplexity } from 'graphql-toll/envelop';
import { createSchema } from 'graphql-yoga';
import { describe, expect, test, vi } from 'vitest';
import { servers, startYoga, streamed } from '../support/servers.js';
import { codesOf, rows, UNMETERED } from '../support/slow-api.js';

const STOP = 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED';
const budget = (more) => ({ capacity: 100_000, refillPerSecond: 0.001, key: () => 'all', ...more });
const MAIN = ['gate', 'yoga', 'ws', 'apollo', 'mercurius', 'mercurius with its JIT'].filter(
  (name) => servers[name],
);

describe.for(MAIN)('%s', (name) => {
  const serve = servers[name];

  test('a budget is charged for work that an error has turned into null', async () => {
    const schema = createSchema({
      typeDefs: 'type Query { users: [User] missing: User! } type User { id: Int }',
      resolvers: { Query: { users: () => rows(990), missing: () => nextTurn(null) } },
    });
    const onReport = vi.fn();
    const send = await serve(schema, { maxActualComplexity: 1000, budget: budget(), onReport });
    for (let round = 0; round < 2; round++) await send('{ users { id } missing { id } }');
    expect(onReport.mock.calls.map(([report]) => report.budget.charged)).toEqual([992, 992]);
  });

  test('being stopped is no cheaper than keeping to the limit', async () => {
    const options = { maxActualComplexity: 1000, budget: budget({ capacity: 3000 }) };
    const schema = createSchema({
      typeDefs: 'type Query { rows(n: Int): [Row] } type Row { id: Int }',
      resolvers: { Query: { rows: (_, { n }) => rows(n) } },
    });
    const send = await serve(schema, options);
    const codes = [];
    for (let round = 0; round < 4; round++)
      codes.push(...codesOf((await send('{ rows(n: 2000) { id } }')).body));
    expect(codes).toEqual([STOP, STOP, STOP, 'BUDGET_EXCEEDED']);
  });
});

describe.for([
  ['with', { maxActualComplexity: 1000 }],
  ['without', UNMETERED],
])('%s the meter, a budget is charged for all that ran', ([, limits]) => {
  const WORK = 'owner { tags { id } repos(first: 900) { id } }';

  test.for([
    `{ node { ... on Repo { ${WORK} } ... on Gist { owner { id } } } }`,
    `{ node { ... on Gist { owner { id } } ... on Repo { ${WORK} } } }`,
    `{ node { ... on Gist { owner { tags { id } repos: tags { id } } } ... on Repo { ${WORK} } } }`,
    `{ node { ... on Gist { kind: title owner { id } } ... on Repo { kind: title ${WORK} } } }`,
    `{ node { ... on Repo { owner { id } ... @defer { ${WORK} } } ... on Gist { owner { id } } } }`,
    `{ node { ... on Repo { ... @defer { owner { tags { id } } } ... @defer { owner { repos(first: 900) { id } } } } } }`,
  ])('%s', async (query) => {
    const id = vi.fn(() => 1);
    const schema = createSchema({
      typeDefs: `type Query { node: Node } union Node = Repo | Gist type Repo { title: String! owner: User }
        type Gist { title: String! owner: User } type Tag { id: Int }
        type User { id: Int tags: [Tag] repos(first: Int!): [Tag] }`,
      resolvers: {
        Query: { node: () => ({ __typename: 'Repo', title: 'Gist', owner: {} }) },
        User: { tags: () => rows(11), repos: (_, { first }) => rows(first) },
        Tag: { id },
      },
    });
    const onReport = vi.fn();
    const plugins = [useDeferStream(), useComplexity({ ...limits, budget: budget(), onReport })];
    await streamed((await startYoga(schema, plugins)).url, { query });
    expect(id).toHaveBeenCalledTimes(911);
    expect(onReport.mock.calls[0][0].budget.charged).toBeGreaterThanOrEqual(915);
  });
});

test.for(['{ rows(n: 900) { id } slow }', '{ rows(n: 900) { id } ... @defer { slow } }'])(
  'a client that leaves is charged for what was counted of %s',
  async (query) => {
    const leaving = new AbortController();
    const slow = () => nextTurn().then(() => new Promise(() => leaving.abort()));
    const schema = createSchema({
      typeDefs: 'type Query { rows(n: Int): [Row] slow: Int } type Row { id: Int }',
      resolvers: { Query: { rows: (_, { n }) => rows(n), slow } },
    });
    const onReport = vi.fn();
    const options = { maxActualComplexity: 1000, budget: budget(), onReport };
    const { url } = await startYoga(schema, [useDeferStream(), useComplexity(options)]);
    const headers = { 'content-type': 'application/json', accept: 'multipart/mixed, application/json' };
    const answer = fetch(url, {
      method: 'POST',
      headers,
      body: JSON.stringify({ query }),
      signal: leaving.signal,
    });
    await expect(answer.then((response) => response.text())).rejects.toThrow();
    await vi.waitFor(() => expect(onReport).toHaveBeenCalled(), 10_000);
    expect(onReport.mock.calls[0][0]).toMatchObject({ aborted: true, budget: { charged: 902 } });
  },
);

test('a field budget counts each call on an ordinary type that is named Subscription', async () => {
  const schema = createSchema({
    typeDefs: `schema { query: Query } type Query { plans: [Subscription] } type Subscription { invoice: Int }`,
    resolvers: { Query: { plans: () => rows(500) }, Subscription: { invoice: () => 1 } },
  });
  const send = await servers.gate(schema, { budget: budget({ fields: ['Subscription.invoice'] }) });
  expect((await send('{ plans { invoice } }')).body.extensions.complexity.budget.charged).toBe(500);
});
