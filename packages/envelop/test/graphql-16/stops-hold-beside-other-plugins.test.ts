// `maxActualComplexity` beside plugins and executors that change how resolvers are called.
import { useGraphQlJit } from '@envelop/graphql-jit';
import { execute, parse } from 'graphql';
import { createGate } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { createSchema } from 'graphql-yoga';
import { describe, expect, test, vi } from 'vitest';
import { startYoga } from '../../../../test/support/servers.js';

const CODE = 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED';
const codesOf = ({ errors = [] }) => errors.map(({ extensions }) => extensions?.code);

function makeApi(more = {}) {
  const heavy = vi.fn(() => 1);
  const resolveType = vi.fn(() => 'B');
  const rows = async (_, { n, ask }) => Array.from({ length: n ?? ask.n }, () => ({ id: 1, node: {} }));
  const schema = createSchema({
    typeDefs: `
      directive @cost(weight: Int!) on FIELD_DEFINITION
      input Ask { n: Int }
      interface Node { id: Int }
      type A implements Node { id: Int }
      type B implements Node { id: Int heavy: Int @cost(weight: 50) }
      type Row { id: Int node: Node rows(n: Int): [Row] }
      type Query { rows(n: Int, ask: Ask): [Row] nodes(n: Int): [Node] }
      type Mutation { a: Row! b: Row! }`,
    resolvers: {
      Query: { rows, nodes: rows, ...more },
      Row: { rows },
      Node: { __resolveType: resolveType },
      B: { heavy },
    },
  });
  return { schema, heavy, resolveType };
}

const copyingContext = {
  onExecute: ({ executeFn, setExecuteFn }) =>
    setExecuteFn((args) => executeFn({ ...args, contextValue: { ...args.contextValue } })),
};

describe.for([
  ["Yoga's executor", () => []],
  ['graphql-jit', () => [useGraphQlJit()]],
  ['a plugin that copies the context', () => [copyingContext]],
])('with %s', ([, plugins]) => {
  const start = async (api) =>
    (await startYoga(api.schema, [...plugins(), useComplexity({ maxActualComplexity: 200 })])).send;

  test.for([
    '{ nodes(n: 150) { ... on B { heavy } } }',
    '{ rows(n: 20) { node { ... on B { heavy } } } }',
    '{ rows(n: 20) { rows(n: 300) { id } } }',
  ])('%s is stopped with one error', async (query) => {
    const api = makeApi();
    const send = await start(api);
    for (const { body } of [await send(query), await send(query)]) expect(codesOf(body)).toEqual([CODE]);
    expect(api.heavy.mock.calls.length).toBeLessThanOrEqual(2 * 3);
  });

  test('resolveType is called once for each object', async () => {
    const api = makeApi();
    const { body } = await (await start(api))('{ nodes(n: 3) { ... on B { heavy } } }');
    expect([body.errors, body.data.nodes.length, api.resolveType.mock.calls.length]).toEqual([
      undefined,
      3,
      3,
    ]);
  });
});

const run = ({ schema }, options, source, executor?) =>
  createGate(options).execute({ schema, document: parse(source), contextValue: {} }, executor);

test('a thenable that runs a query for each listener runs it once, and not at all in a list that is refused', async () => {
  const query = vi.fn((resolve) => resolve({ id: 1 }));
  // biome-ignore lint/suspicious/noThenProperty: this is how query builders work.
  const api = makeApi({ rows: (_, { n }) => Array(n).fill({ then: query }) });
  expect((await run(api, { maxActualComplexity: 200 }, '{ rows(n: 2) { id } }')).errors).toBeUndefined();
  expect(query).toHaveBeenCalledTimes(2);
  expect(codesOf(await run(api, { maxActualComplexity: 200 }, '{ rows(n: 100000) { id } }'))).toEqual([CODE]);
  expect(query).toHaveBeenCalledTimes(2);
});

test('requests in one frozen context keep their own counts', async () => {
  const [{ schema }, gate, contextValue] = [
    makeApi(),
    createGate({ maxActualComplexity: 200 }),
    Object.freeze({}),
  ];
  const document = parse('query ($ask: Ask) { rows(ask: $ask) { id } }');
  const results = [500, 5].map((n) =>
    gate.execute({ schema, document, contextValue, variableValues: { ask: { n } } }),
  );
  expect((await Promise.all(results)).map(codesOf)).toEqual([[CODE], []]);
});

test('a wrapper that turns the stop into errors of its own still leaves one error', async () => {
  const api = makeApi();
  function wrapAndExecute(args) {
    const field = api.schema.getType('Row').getFields().rows;
    const { resolve } = field;
    field.resolve = async (...given) =>
      Promise.resolve(resolve(...given)).catch(() => Promise.reject(new Error('Wrapped.')));
    return execute(args);
  }
  const query = '{ rows(n: 20) { rows(n: 300) { id } } }';
  expect(codesOf(await run(api, { maxActualComplexity: 200 }, query, wrapAndExecute))).toEqual([CODE]);
});

test('maxExecutionMs ends the reading of a generator', async () => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  const api = makeApi({
    *rows() {
      for (; now < 1000; now += 2) yield null;
    },
  });
  const result = await run(api, { maxExecutionMs: 100 }, '{ rows { id } }');
  clock.mockRestore();
  expect([codesOf(result), now]).toEqual([['TIME_LIMIT_EXCEEDED'], 102]);
});
