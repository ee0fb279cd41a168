import { useDeferStream } from '@graphql-yoga/plugin-defer-stream';
import { buildSchema, GraphQLError, GraphQLObjectType, GraphQLSchema, parse } from 'graphql';
import { coordinateEstimator, createGate, jsonReporter, presets } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { createYoga } from 'graphql-yoga';
import { describe, expect, test, vi } from 'vitest';
import { UNMETERED } from '../../../../test/support/slow-api.js';

const CODE = 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED';
const SDL = `
  directive @defer(if: Boolean! = true, label: String) on FRAGMENT_SPREAD | INLINE_FRAGMENT
  directive @stream(if: Boolean! = true, label: String, initialCount: Int = 0) on FIELD
  union Thing = Row | Other
  type Other { id: Int }
  type Row { id: Int broken: Int rows(n: Int): [Row] must(n: Int): [Row!]! self: Row }
  type Query { rows(n: Int, first: Int): [Row] row: Row things: [Thing] version: Int }
  type Mutation { add(n: Int): Row count: Int }
  type Subscription { rows(n: Int): [Row] }
`;
const sdlFor = (defers) => (defers ? SDL : SDL.replace(/directive .*/g, ''));

/** Default resolvers on a `rootValue` of functions. `n` is no size that the estimate knows of. */
function makeApi(root = {}, { defers = false } = {}) {
  const api = { schema: buildSchema(sdlFor(defers)), calls: 0, mutations: 0 };
  const rows = ({ n, first }) => Array(n ?? first ?? 1).fill(row);
  const row = {
    id: () => ++api.calls && 1,
    broken: () => new GraphQLError('It broke.'),
    rows,
    must: rows,
    self: () => row,
  };
  const mutate = (value) => () => ++api.mutations && value;
  api.row = row;
  api.rootValue = { rows, row, version: 1, add: mutate(row), count: mutate(7), ...root };
  return api;
}

async function run({ schema, rootValue }, options, source, args = {}) {
  const gate = options.httpOf ? options : createGate(options);
  const document = typeof source === 'string' ? parse(source) : source;
  return gate.execute({ schema, document, rootValue, ...args });
}

const limited = (maxActualComplexity, more = {}) => ({ maxActualComplexity, extensions: false, ...more });
const codesOf = ({ errors = [] }) => errors.map(({ extensions }) => extensions.code);

test('with no run-time limit, a schema is not touched', async () => {
  const api = makeApi();
  const { rows, version } = api.schema.getQueryType().getFields();
  const resolve = () => 1;
  version.resolve = resolve;
  await run(api, { ...UNMETERED, actual: true }, '{ version rows { id } }');
  expect([rows.resolve, version.resolve]).toEqual([undefined, resolve]);
});

test('a stop gives no data and one error, which names the list', async () => {
  const api = makeApi();
  const result = await run(
    api,
    limited(200),
    'query Q { version row { broken } rows(n: 1000000) { id } later: row { id } }',
  );
  expect(api.calls).toBe(0);
  expect(JSON.parse(JSON.stringify(result))).toEqual({
    data: null,
    errors: [
      {
        message:
          'Operation "Q" outgrew its limit of 200 points. Query.rows returned 1,000,000 items, where the estimate assumed 10.',
        locations: [{ line: 1, column: 34 }],
        path: ['rows'],
        extensions: { code: CODE, coordinate: 'Query.rows', limit: 200, value: 1_000_005 },
      },
    ],
  });
});

test('many fields that are cut and must not be null give one error', async () => {
  const result = await run(makeApi(), limited(200), '{ rows(n: 50) { must(n: 300) { id } } }');
  expect(codesOf(result)).toEqual([CODE]);
  expect(result.data).toBeNull();
});

describe('a list', () => {
  test.for([
    ['an iterable', (row) => row],
    ['an iterable of promises', async (row) => row],
  ])('that is %s is read no further than needed, and closed', async ([, wrap]) => {
    const source = { read: 0, isClosed: false };
    const api = makeApi({
      *rows() {
        try {
          while (++source.read < 10_000) yield wrap(api.row);
        } finally {
          source.isClosed = true;
        }
      },
    });
    const { errors } = await run(api, limited(100), '{ rows { id } }');
    expect(source).toEqual({ read: 100, isClosed: true });
    expect(api.calls).toBeLessThan(100);
    expect(errors[0].message).toContain('returned at least 100 items');
  });

  test('of promises completes no item when it is too long, and leaves no rejection unhandled', async () => {
    const api = makeApi({
      rows: () =>
        Array.from({ length: 5000 }, (_, i) =>
          i < 4999 ? Promise.resolve(api.row) : Promise.reject(new Error('Late.')),
        ),
    });
    expect([codesOf(await run(api, limited(100), '{ rows { id } }')), api.calls]).toEqual([[CODE], 0]);
  });

  test('of nulls is no work', async () => {
    const api = makeApi({ rows: () => Array(5000).fill(null) });
    expect((await run(api, limited(5), '{ rows { id } }')).errors).toBeUndefined();
  });

  test('of promises is counted by its length, before any of them has settled', async () => {
    const api = makeApi({ rows: () => Array(50).fill(new Promise(() => {})) });
    expect(codesOf(await run(api, limited(5), '{ rows { id } }'))).toEqual([CODE]);
  });
});

test('a custom fieldResolver, a typeResolver and isTypeOf are used as before, also by a caller who is exempt', async () => {
  const api = makeApi();
  const fieldResolver = (_source, _args, _context, { fieldName }) =>
    fieldName === 'id' ? 5 : Array(30).fill({});
  const source = '{ things { ... on Row { id a: id } ... on Other { id } } }';
  const args = { fieldResolver, typeResolver: () => 'Row' };
  const expected = { data: { things: Array(30).fill({ id: 5, a: 5 }) } };
  expect(await run(api, limited(61), source, args)).toEqual(expected);
  expect(await run(api, limited(1, { skip: () => true }), source, args)).toEqual(expected);
  expect(codesOf(await run(api, limited(60), source, args))).toEqual([CODE]);
  api.schema.getType('Other').isTypeOf = async () => true;
  expect((await run(api, limited(31), source, { fieldResolver })).data.things).toEqual(
    Array(30).fill({ id: 5 }),
  );
});

describe('a mutation', () => {
  test('starts no root field after the one that was stopped, and says which ran', async () => {
    const api = makeApi();
    const { data, errors } = await run(
      api,
      limited(20),
      'mutation { a: add { rows(n: 99) { id } } b: add { id self { id } } count }',
    );
    expect([api.mutations, data]).toEqual([1, { a: null, b: null, count: null }]);
    const message = expect.stringContaining(
      'Writes under a list in the last of them, "a", may not have run.',
    );
    expect(errors).toMatchObject(
      ['a', 'b', 'count'].map((key) => ({ message, path: [key], extensions: { code: CODE, ran: ['a'] } })),
    );
  });

  test('runs none of its root fields if they alone are over the limit', async () => {
    const api = makeApi();
    const { errors } = await run(api, limited(1), 'mutation { a: count b: count }');
    expect([api.mutations, errors.map(({ message }) => message)]).toEqual([
      0,
      Array(2).fill(expect.stringContaining('did not run')),
    ]);
  });
});

test('two gates on one schema each count, for one request or for their own', async () => {
  const api = makeApi();
  const [strict, lax] = [10, 100].map((limit) => createGate(limited(limit)));
  const document = parse('{ rows(n: 50) { id } }');
  expect([codesOf(await run(api, strict, document)), codesOf(await run(api, lax, document))]).toEqual([
    [CODE],
    [],
  ]);
  api.calls = 0;
  for (const [outer, inner] of [
    [lax, strict],
    [strict, lax],
  ]) {
    const result = outer.execute({ schema: api.schema, rootValue: api.rootValue, document }, inner.execute);
    expect(codesOf(await result)).toEqual([CODE]);
    expect(api.calls).toBeLessThan(10);
  }
});

test('a schema that is copied from one in use counts each field once', async () => {
  const api = makeApi();
  await run(api, limited(51), '{ rows { id } }');
  const schema = new GraphQLSchema({ query: new GraphQLObjectType(api.schema.getQueryType().toConfig()) });
  const results = await Promise.all(
    [50, 51].map((n) => run({ ...api, schema }, limited(51), `{ rows(n: ${n}) { id } }`)),
  );
  expect(results.map(codesOf)).toEqual([[], [CODE]]);
});

describe.for([
  ['a function', { estimators: [coordinateEstimator({ 'Query.rows': () => 5 })] }],
  ['weights of 0', { estimators: [() => 0], minItemWeight: 0, depthFactor: 0 }],
  ['a preset', presets.githubRequests],
])('%s', ([, model]) => {
  test('does not blind the count', async () => {
    const results = await Promise.all(
      [3, 500].map((n) => run(makeApi(), limited(100, model), `{ rows(n: 2) { rows(n: ${n}) { id } } }`)),
    );
    expect(results.map(codesOf)).toEqual([[], [CODE]]);
  });
});

test('a field that a function prices counts its estimate, and what is below it is not paid for twice', async () => {
  const model = {
    estimators: [
      ({ fieldName, fieldArgs }) => (fieldName === 'rows' ? (child) => 2 * fieldArgs.first * child : 1),
    ],
  };
  const results = await Promise.all(
    [100, 99].map((limit) => run(makeApi(), limited(limit, model), '{ rows(first: 50) { id } }')),
  );
  expect(results.map(codesOf)).toEqual([[], [CODE]]);
});

describe('the options of any limit apply', () => {
  const LONG = '{ rows(n: 500) { id } }';

  test('revealLimits and formatError', async () => {
    const [hidden] = (await run(makeApi(), limited(100, { revealLimits: false }), LONG)).errors;
    expect([hidden.message, hidden.extensions]).toEqual([
      expect.not.stringMatching(/\d/),
      { code: CODE, coordinate: 'Query.rows' },
    ]);
    const formatError = ({ value }) =>
      new GraphQLError(`Too much: ${value}.`, { extensions: { code: 'OURS' } });
    expect((await run(makeApi(), limited(100, { formatError }), LONG)).errors).toMatchObject([
      { message: 'Too much: 501.', path: ['rows'] },
    ]);
  });

  test.for([
    ['measure', [], 'would-refuse'],
    [async () => 'measure', [], 'would-refuse'],
    [async () => 'enforce', [CODE], 'refused'],
    [() => Promise.reject(new Error('No.')), [CODE], 'refused'],
  ])('mode %#', async ([mode, codes, outcome]) => {
    const onReport = vi.fn();
    const result = await run(
      makeApi(),
      limited(100, { mode, onReport, onError() {} }),
      '{ a: rows(n: 500) { id } b: rows(n: 500) { id } }',
    );
    expect([codesOf(result), result.data?.b.length]).toEqual([codes, codes.length > 0 ? undefined : 500]);
    expect(onReport.mock.calls).toMatchObject([[{ outcome, violations: [{ code: CODE }] }]]);
  });
});

test('a stop is logged once with its long list, and the budget is charged the limit', async () => {
  const lines = [];
  const budget = { capacity: 1000, refillPerSecond: 1e-6, key: () => 'all' };
  const options = {
    maxActualComplexity: 200,
    budget,
    onReport: jsonReporter((line) => lines.push(JSON.parse(line))),
  };
  const { extensions } = await run(makeApi(), options, '{ rows(n: 150) { must(n: 300) { id } } }');
  expect(extensions.complexity).toMatchObject({ value: 111, actual: 151, budget: { remaining: 800 } });
  expect(lines).toMatchObject([
    {
      outcome: 'refused',
      stopped: true,
      violations: [{ code: CODE, coordinate: 'Row.must' }],
      observedSizes: { 'Query.rows': 150, 'Row.must': 300 },
    },
  ]);
});

test('after maxExecutionMs no field that returns objects starts, and a running resolver ends', async () => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  const api = makeApi({
    async row() {
      now += 80;
      return api.row;
    },
  });
  const source = '{ row { id self { id } } }';
  const { data, errors } = await run(api, { maxExecutionMs: () => 50 }, source);
  const inTime = await run(api, { maxExecutionMs: 81 }, source);
  clock.mockRestore();
  expect([data, inTime.errors]).toEqual([null, undefined]);
  expect(errors).toMatchObject([
    { path: ['row', 'self'], extensions: { code: 'TIME_LIMIT_EXCEEDED', limit: 50, value: 80 } },
  ]);
});

test('where no resolver of ours runs, a response that is over is withheld', () => {
  const gate = createGate(limited(100, { onWarning() {} }));
  const answer = (n) =>
    gate.execute({ schema: makeApi().schema, document: parse('{ row { rows { id } } }') }, () => ({
      data: { row: { rows: Array(n).fill({ id: 1 }) } },
    }));
  expect(answer(98).errors).toBeUndefined();
  expect(answer(99)).toMatchObject({
    data: null,
    errors: [{ path: ['row', 'rows'], extensions: { code: CODE, coordinate: 'Row.rows' } }],
  });
});

test('each event of a subscription has its own count', async () => {
  const api = makeApi();
  const rootValue = {
    async *rows() {
      for (const n of [50, 500, 50, 500]) yield { rows: Array(n).fill(api.row) };
    },
  };
  const onReport = vi.fn();
  const gate = createGate(limited(60, { onReport }));
  const args = {
    schema: api.schema,
    document: parse('subscription { rows { id } }'),
    contextValue: {},
    rootValue,
  };
  const listen = async () => {
    const codes = [];
    for await (const event of await gate.subscribe(args)) codes.push(codesOf(event));
    return codes;
  };
  const expected = [[], [CODE], [], [CODE]];
  expect([await Promise.all([listen(), listen()]), api.calls]).toEqual([[expected, expected], 200]);
  expect(onReport.mock.calls.map(([{ stopped }]) => stopped).sort()).toEqual([
    true,
    true,
    undefined,
    undefined,
  ]);
});

describe('in Yoga', () => {
  async function chunksOf(api, limit, query) {
    const onReport = vi.fn();
    const useRoot = { onExecute: ({ args }) => void Object.assign(args, { rootValue: api.rootValue }) };
    const plugins = [useDeferStream(), useRoot, useComplexity(limited(limit, { onReport }))];
    const yoga = createYoga({ schema: () => api.schema, plugins, logging: false });
    const headers = { 'content-type': 'application/json', accept: 'text/event-stream' };
    const response = await yoga.fetch('http://localhost/graphql', {
      method: 'POST',
      headers,
      body: JSON.stringify({ query }),
    });
    const text = await response.text();
    expect(onReport).toHaveBeenCalledTimes(1);
    return {
      stops: text.split(CODE).length - 1,
      last: JSON.parse([...text.matchAll(/^data: (\{.*)$/gm)].at(-1)[1]),
    };
  }

  test.for([
    ['@defer', '{ rows(n: 20) { ... @defer { must(n: 4) { id } } } }', 101],
    [
      '@defer, twice',
      '{ rows(n: 20) { ...F @defer ...F @defer } } fragment F on Row { rows(n: 2) { id } }',
      121,
    ],
    ['@stream', '{ rows(n: 20) @stream { must(n: 4) { id } } }', 101],
  ])('%s counts across chunks', async ([, query, points]) => {
    expect((await chunksOf(makeApi({}, { defers: true }), points, query)).stops).toBe(0);
    const api = makeApi({}, { defers: true });
    const { stops, last } = await chunksOf(api, 60, query);
    // Yoga starts deferred fields at once, so the stop can come before the first part, and is then the whole result.
    expect([stops, codesOf(last), last.hasNext ?? last.data]).toEqual([
      1,
      [CODE],
      expect.toBeOneOf([false, null]),
    ]);
    expect(api.calls).toBeLessThanOrEqual(60 - 21);
  });

  test.for(['', '@stream'])('a long async iterable is closed %s', async (directive) => {
    const source = { read: 0, isClosed: false };
    async function* rows() {
      try {
        while (++source.read < 10_000) yield api.row;
      } finally {
        source.isClosed = true;
      }
    }
    const api = makeApi({ rows }, { defers: true });
    expect((await chunksOf(api, 30, `{ rows ${directive} { id } }`)).stops).toBe(1);
    expect(source).toEqual({ read: 30, isClosed: true });
  });
});
