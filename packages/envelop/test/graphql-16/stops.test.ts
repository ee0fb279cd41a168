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

function admit({ schema }, options, source, variables = {}, context = {}) {
  const gate = options.check ? options : createGate(options);
  const document = typeof source === 'string' ? parse(source) : source;
  const verdict = gate.check({ schema, document, variables, context });
  return async () =>
    gate.settle(
      verdict,
      await execute({ schema, document, variableValues: variables, contextValue: context }),
    );
}

test('a thenable that runs a query for each listener runs it once', async () => {
  const run = vi.fn((resolve) => resolve({ id: 1 }));
  // biome-ignore lint/suspicious/noThenProperty: this is how query builders work.
  const api = makeApi({ rows: (_, { n }) => Array(n).fill({ then: run }) });
  expect((await admit(api, { maxActualComplexity: 200 }, '{ rows(n: 2) { id } }')()).errors).toBeUndefined();
  expect(run).toHaveBeenCalledTimes(2);
  await admit(api, { maxActualComplexity: 200 }, '{ rows(n: 100000) { id } }')();
  expect(run).toHaveBeenCalledTimes(202);
});

test('requests in one context are told apart by the inside of their variables', async () => {
  const [api, gate, context] = [makeApi(), createGate({ maxActualComplexity: 200 }), Object.freeze({})];
  const document = parse('query ($ask: Ask) { rows(ask: $ask) { id } }');
  const runs = [5, 500].map((n) => admit(api, gate, document, { ask: { n } }, context));
  expect((await Promise.all(runs.toReversed().map((run) => run()))).map(codesOf)).toEqual([[CODE], []]);
});

test('a wrapper that turns the stop into errors of its own still leaves one error', async () => {
  const api = makeApi();
  const run = admit(api, { maxActualComplexity: 200 }, '{ rows(n: 20) { rows(n: 300) { id } } }');
  const field = api.schema.getType('Row').getFields().rows;
  const { resolve } = field;
  field.resolve = async (...args) =>
    Promise.resolve(resolve(...args)).catch(() => Promise.reject(new Error('Wrapped.')));
  expect(codesOf(await run())).toEqual([CODE]);
});

test('maxExecutionMs ends the reading of a generator', async () => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  const api = makeApi({
    *rows() {
      while (++now < 1000) yield null;
    },
  });
  const result = await admit(api, { maxExecutionMs: 100 }, '{ rows { id } }')();
  clock.mockRestore();
  expect([codesOf(result), now]).toEqual([['TIME_LIMIT_EXCEEDED'], 100]);
});
