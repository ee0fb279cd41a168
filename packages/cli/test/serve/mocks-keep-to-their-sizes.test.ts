import { expect, test } from 'vitest';
import { shop, start } from '../support/serve.js';

const lengths = (lists) => lists.map((list) => list.length);

test('each list has the size that was asked for', async () => {
  const { run } = await start({
    'schema.graphql': `
      type Query {
        page(first: Int, last: Int): Page!
        byIds(ids: [ID!]!): [Item!]!
        nested(input: Paging): [Item!]!
        declared(most: Int): [Item!]! @listSize(slicingArguments: ["most"])
        multiplied(count: Int): [Item!]! @complexity(value: 2, multipliers: ["count"])
        byDefault(limit: Int = 7): [String!]!
      }
      input Paging { take: Int }
      type Page { edges: [Edge!]! nodes: [Item!]! totalCount: Int! }
      type Edge { node: Item! }
      type Item { id: ID! }`,
  });
  const { data, extensions } = await run(
    `query ($n: Int) {
      page(last: $n) { edges { node { id } } nodes { id } totalCount }
      none: page(first: 0) { nodes { id } }
      byIds(ids: [1, 2]) { id }
      nested(input: { take: 13 }) { id }
      declared(most: 14) { id }
      multiplied(count: 1) { id }
      byDefault
    }`,
    { variables: { n: 25 } },
  );
  const { page, none, ...lists } = data;
  expect(lengths([page.edges, page.nodes, none.nodes, ...Object.values(lists)])).toEqual([
    25, 25, 0, 2, 13, 14, 1, 7,
  ]);
  expect(page.totalCount).toBeGreaterThanOrEqual(25);
  expect(extensions.complexity.actual).toBeLessThanOrEqual(extensions.complexity.value);
});

test('a union shows each of its types, with the sizes of its own branch', async () => {
  const { run } = await start({
    'schema.graphql': `type Query { all(first: Int): [Any!]! } union Any = A | B
      type A { parts(first: Int): [A!]! n: Int @cost(weight: 50) } type B { parts(first: Int): [A!]! }`,
  });
  const { data } = await run(`{ all(first: 4) { __typename
    ... on A { parts(first: 6) { n } } ... on B { parts(first: 2) { n } } } }`);
  expect(data.all.map(({ __typename, parts }) => __typename + parts.length)).toEqual([
    'A6',
    'B2',
    'A6',
    'B2',
  ]);
});

test('a list that nothing sizes stays within its guess', async () => {
  const { run } = await start({ 'schema.graphql': shop, 'config.json': '{ "defaultListSize": 3 }' });
  const { data } = await run('{ shelves(first: 9) { spares { id } } }');
  expect(new Set(lengths(data.shelves.map(({ spares }) => spares)))).toEqual(new Set([2, 3]));
});

test('an operation within the default limits gets all its items', async () => {
  const { run } = await start({ 'schema.graphql': shop });
  const { data, extensions } = await run('{ shelves(first: 30000) { id } }');
  expect(data.shelves).toHaveLength(30_000);
  expect(extensions.debug).toBeUndefined();
});

test('a response stays small with every limit off', async () => {
  const { run } = await start({ 'schema.graphql': shop });
  const settings = 'maxComplexity=off&maxActualComplexity=off&maxDepth=off&maxFields=off&maxAliases=off';
  const wide = await run('{ shelves(first: 500) { boxes(first: 2000000000) { id } } }', { settings });
  expect(wide.extensions.debug.warning).toContain('cut short');
  expect(lengths(wide.data.shelves.map(({ boxes }) => boxes)).reduce((a, b) => a + b)).toBe(19_500);

  const { run: runTree } = await start({ 'schema.graphql': 'type Query { q: Query! n: Int }' });
  const fragments = Array.from(
    { length: 30 },
    (_, i) => `fragment F${i} on Query { a: q { ...F${i + 1} } b: q { ...F${i + 1} } }`,
  );
  const doubling = await runTree(`{ ...F0 } ${fragments.join(' ')} fragment F30 on Query { n }`, {
    settings,
  });
  // The newest releases of graphql refuse it themselves.
  expect(doubling.errors[0].message).toMatch(/too many fields to be mocked|Maximum fragment reuse exceeded/);
});

test('values suit their names and types, and are the same each time', async () => {
  const { run } = await start({
    'schema.graphql': `scalar DateTime enum Role { ADMIN GUEST } type Query { user(id: ID!): User }
      type User { id: ID! name: String! email: String! avatarUrl: String joined: DateTime role: Role grid: [[Int!]!] }`,
  });
  const query = '{ user(id: "7") { id name email avatarUrl joined role grid } }';
  const { data } = await run(query);
  expect(data.user).toMatchObject({
    id: '7',
    name: 'User 1',
    email: 'user-1@example.com',
    avatarUrl: 'https://example.com/user-1',
    joined: expect.stringMatching(/^2024-\d\d-\d\dT/),
    role: 'ADMIN',
  });
  expect(data.user.grid[0]).toEqual([expect.any(Number)]);
  expect((await run(query)).data).toEqual(data);
});

test('resolvers run where there are any, and mocks fill in the rest', async () => {
  const { run } = await start({
    'schema.mjs': `import { buildSchema } from 'graphql';
      export const schema = buildSchema(\`type Query { real: Pet missing: Pet mocked: Pet }
        interface Pet { name: String } type Cat implements Pet { name: String sound: String toys(first: Int): [Cat] }\`);
      const { real, missing } = schema.getQueryType().getFields();
      real.resolve = async () => ({ name: 'Real' });
      missing.resolve = () => undefined;
      schema.getType('Pet').resolveType = (pet) => pet.name.length && 'Cat';
      schema.getType('Cat').isTypeOf = (pet) => pet.name === 'Real';
      schema.getType('Cat').getFields().sound.resolve = () => 'purr';`,
  });
  const result = await run(`{ real { ...P } mocked { ...P } missing { name } }
    fragment P on Cat { name sound toys(first: 2) { __typename } }`);
  const toys = [{ __typename: 'Cat' }, { __typename: 'Cat' }];
  expect(result.errors).toBeUndefined();
  expect(result.data).toEqual({
    real: { name: 'Real', sound: 'purr', toys },
    mocked: { name: expect.stringMatching(/^Cat \d$/), sound: 'purr', toys },
    missing: null,
  });
});

test('a subscription sends three events and ends', async () => {
  const { post } = await start();
  const query = 'subscription { issueOpened(projectId: 1) { title comments(first: 2) { nodes { id } } } }';
  const stream = await (await post('graphql', { query }, { accept: 'text/event-stream' })).text();
  const issues = [...stream.matchAll(/^data: (\{.*)/gm)].map(([, json]) => JSON.parse(json).data.issueOpened);
  expect(issues.map(({ title, comments }) => [title, comments.nodes.length])).toEqual([
    ['Issue 1', 2],
    ['Issue 2', 2],
    ['Issue 3', 2],
  ]);
});

test('a mocked list keeps to a hint, to a page behind a wrapper, and to maxSize', async () => {
  const { run } = await start({
    'schema.graphql': `type Query { counted(count: Int): [Row] search(first: Int): Search capped(first: Int): [Row] @listSize(maxSize: 6) }
      type Search { page: Page } type Page { nodes: [Row] } type Row { id: ID }`,
  });
  for (const size of [1, 5, 40]) {
    const { data } = await run(
      `{ counted(count: ${size}) { id } search(first: ${size}) { page { nodes { id } } } capped(first: ${size}) { id } all: capped { id } }`,
    );
    const lengths = [data.counted, data.search.page.nodes, data.capped, data.all].map(({ length }) => length);
    expect(lengths).toEqual([size, size, Math.min(size, 6), 6]);
  }
});

test('mocks are counted row by row, and not as a resolver that looks ahead', async () => {
  const { run } = await start({ 'schema.graphql': shop });
  const { errors, extensions } = await run('{ shelves(first: 1000) { boxes(first: 1000) { id } } }');
  expect(errors).toMatchObject([{ path: ['shelves', 48, 'boxes'], extensions: { value: 50_001 } }]);
  expect(extensions.debug).toBeUndefined();
});

test("mocks don't hide that a schema is a proxy, where a server goes by the estimate", async () => {
  const { quote } = await start({
    'schema.mjs': `import { buildSchema } from 'graphql';
      export const schema = buildSchema(${JSON.stringify(shop)});
      schema.getType('Shelf').getFields().id.resolve = function defaultMergedResolver() {};`,
  });
  expect((await quote('{ shelves(first: 1000) { boxes(first: 1000) { id } } }')).errors).toMatchObject([
    { extensions: { code: 'COMPLEXITY_LIMIT_EXCEEDED', limit: 50_000 } },
  ]);
});
