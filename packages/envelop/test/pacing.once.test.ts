// With `maxComplexity` off, pages wait for room under `maxActualComplexity` before they load.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { useDeferStream } from '@graphql-yoga/plugin-defer-stream';
import DataLoader from 'dataloader';
import { useComplexity } from 'graphql-toll/envelop';
import { createSchema } from 'graphql-yoga';
import { describe, expect, test, vi } from 'vitest';
import { servers, startYoga } from '../../../test/support/servers.js';

const STOP = 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED';
const LIMIT = 2000;
const PAGE = 200;
const PACED = { maxComplexity: Infinity, maxActualComplexity: LIMIT };
const budget = (more) => ({ capacity: 100_000, refillPerSecond: 0.001, key: () => 'all', ...more });
const codesOf = ({ body }) => body.errors?.map(({ extensions }) => extensions?.code) ?? [];

/** Nested pages have at most `most` rows. */
function makeDatabase({ most = Infinity, wait = nextTurn } = {}) {
  const db = { loaded: 0, loading: 0, mostAtOnce: 0, batches: [] };
  async function load(parent, first) {
    const length = parent?.id === undefined ? first : Math.min(first, most);
    db.loaded += length;
    db.mostAtOnce = Math.max(db.mostAtOnce, ++db.loading);
    await wait(parent);
    db.loading--;
    return Array.from({ length }, (_, id) => ({ id }));
  }
  const loader = new DataLoader(
    (keys) => db.batches.push(keys.length) && Promise.all(keys.map((key) => load(...key))),
    { cache: false },
  );
  const edgesOf = async (rows) => (await rows).map((node) => ({ node }));
  const pages = {
    list: (parent, { first }) => load(parent, first),
    batched: (parent, { first }) => loader.load([parent, first]),
    eager: async (parent, { first }) => ({ edges: await edgesOf(load(parent, first)) }),
    lazy: (parent, { first }) => ({ edges: () => edgesOf(load(parent, first)) }),
    late: (parent, { first }) => nextTurn({ edges: () => edgesOf(load(parent, first)) }),
    broken: () => nextTurn(new Error('Broken.')),
  };
  const fields = `list(first: Int): [Row!]! batched(first: Int): [Row!]! eager(first: Int): RowConnection!
    lazy(first: Int): RowConnection! late(first: Int): RowConnection! broken: Int`;
  db.schema = createSchema({
    typeDefs: `type Query { ${fields} } type Row { id: Int find(ids: [Int]): Int ${fields} }
      type RowConnection { edges: [RowEdge!]! } type RowEdge { node: Row! }`,
    resolvers: { Query: pages, Row: pages },
  });
  return db;
}

const page = (field, first, below) =>
  `${field}(first: ${first}) { ${/list|batched/.test(field) ? below : `edges { node { ${below} } }`} }`;
const nested = (field, ...sizes) =>
  `{ ${sizes.reduceRight((below, size) => page(field, size, below), 'id')} }`;
const FIELDS = ['list', 'batched', 'eager', 'lazy', 'late'];

describe.for(['gate', 'yoga', 'ws', 'apollo', 'mercurius with its JIT'].filter((name) => servers[name]))(
  '%s',
  (name) => {
    const serve = servers[name];

    test('the rows that are loaded never pass twice the limit and one page', async () => {
      const db = makeDatabase();
      const send = await serve(db.schema, { ...PACED, maxDepth: Infinity });
      const queries = FIELDS.flatMap((field) => [nested(field, PAGE, PAGE), nested(field, 20, 20, PAGE)]);
      // Mercurius compiles an operation when it comes for the second time.
      for (const query of name.includes('JIT') ? [...queries, ...queries] : queries) {
        db.loaded = 0;
        expect(codesOf(await send(query)), query).toEqual([STOP]);
        await vi.waitFor(() => expect(db.loading).toBe(0), { interval: 1 });
        expect.soft(db.loaded, query).toBeLessThanOrEqual(2 * LIMIT + PAGE);
      }
    });

    test('sparse data comes whole, however large its estimate', async () => {
      const send = await serve(makeDatabase({ most: 2 }).schema, { ...PACED, maxDepth: Infinity });
      const plain = await serve(makeDatabase({ most: 2 }).schema, null);
      for (const query of FIELDS.map((field) => nested(field, 10, 1_000_000, 500))) {
        const answer = await send(query);
        expect(codesOf(answer), query).toEqual([]);
        expect(answer.body.data, query).toEqual((await plain(query)).body.data);
      }
    });

    test("if the estimate fits, DataLoader's batches are unchanged", async () => {
      const db = makeDatabase();
      const send = await serve(db.schema, { ...PACED, maxActualComplexity: 1 + 10 + 100 + 1000 });
      expect(codesOf(await send(nested('batched', 10, 10, 10)))).toEqual([]);
      expect(db.batches).toEqual([1, 10, 100]);
    });

    test('a literal that would be read for each of many rows is refused', async () => {
      const db = makeDatabase();
      const send = await serve(db.schema, { ...PACED, maxTokens: Infinity });
      const answer = await send(`{ list(first: 1000) { find(ids: [${'1 '.repeat(10_000)}]) } }`);
      expect(codesOf(answer)).toEqual(['ANALYSIS_LIMIT_EXCEEDED']);
      expect(db.loaded).toBe(0);
    });
  },
);

test.for([
  ['measure', 'measure'],
  ['a function that says measure', () => 'measure'],
  ['a function that says so later', async () => 'measure'],
])('no page waits if the mode is %s', async ([, mode]) => {
  const db = makeDatabase();
  const send = await servers.yoga(db.schema, { ...PACED, mode });
  expect(codesOf(await send(nested('list', 50, 100)))).toEqual([]);
  expect(db.mostAtOnce).toBe(50);
});

test('no page waits for ever behind a deferred one that never loads', async () => {
  const db = makeDatabase({
    most: 1,
    wait: (parent) => (parent?.id === 0 ? new Promise(() => {}) : nextTurn()),
  });
  const { url } = await startYoga(db.schema, [useDeferStream(), useComplexity(PACED)]);
  const query = `{ list(first: 2) { ... @defer { list(first: ${LIMIT}) { id } } } late(first: 5) { edges { __typename } } }`;
  const headers = { 'content-type': 'application/json', accept: 'text/event-stream' };
  const response = await fetch(url, { method: 'POST', headers, body: JSON.stringify({ query }) });
  let text = '';
  for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) {
    text += chunk;
    if (text.includes('"list":[{"id":0}]')) break;
  }
  expect(text).toContain('RowEdge');
  expect(text).toContain('"list":[{"id":0}]');
});

describe('a budget of points', () => {
  async function start(db, more) {
    const reports = [];
    const options = {
      ...PACED,
      budget: budget({ capacity: LIMIT }),
      onReport: (report) => reports.push(report),
    };
    return { reports, send: await servers.yoga(db.schema, { ...options, ...more }) };
  }

  test('admits an estimate above its capacity, and settles to the count, also after an error', async () => {
    const { send, reports } = await start(makeDatabase({ most: 2 }), {
      budget: budget({ capacity: 2 * LIMIT }),
    });
    await send(nested('list', 10, 1000));
    await send(`{ broken ${page('list', 10, page('list', 1000, 'id'))} }`);
    expect(reports.map(({ budget }) => budget.charged)).toEqual([31, 32]);
  });

  test('takes the limit while the operation runs', async () => {
    let load;
    const loading = new Promise((resolve) => {
      load = resolve;
    });
    const db = makeDatabase({ most: 2, wait: () => loading });
    const { send } = await start(db, { budget: budget({ capacity: LIMIT + 10 }) });
    const first = send(nested('list', 10, 1000));
    await vi.waitFor(() => expect(db.loading).toBe(1), 10_000);
    expect(codesOf(await send(nested('list', 20)))).toEqual(['BUDGET_EXCEEDED']);
    load();
    expect(codesOf(await first)).toEqual([]);
    expect(codesOf(await send(nested('list', 20)))).toEqual([]);
  });

  test('is charged for the pages that are loading when an error ends the operation, and no more start', async () => {
    let load;
    const loading = new Promise((resolve) => {
      load = resolve;
    });
    const list = vi.fn(() => loading);
    const schema = createSchema({
      typeDefs:
        'type Query { all(first: Int): [Row] must: Int! } type Row { id: Int list(first: Int): [Row] }',
      resolvers: { Query: { all: () => Array(50).fill({}), must: () => nextTurn(null) }, Row: { list } },
    });
    const { send, reports } = await start({ schema });
    await send('{ must all(first: 50) { list(first: 500) { id } } }');
    load([]);
    await nextTurn();
    expect(list).toHaveBeenCalledTimes(3);
    expect(reports[0].budget.charged).toBe(52 + 3 * 500);
  });

  test('refunds nothing of a stopped operation', async () => {
    const { send, reports } = await start(makeDatabase());
    expect(codesOf(await send(nested('list', 2, 5000)))).toEqual([STOP]);
    expect(reports[0].budget.charged).toBeGreaterThanOrEqual(LIMIT);
  });

  test('is unlike a field budget, which takes its whole estimate', async () => {
    const fields = budget({ capacity: 5000, fields: ['Row.id'] });
    const { send } = await start(makeDatabase({ most: 2 }), { budget: fields });
    expect((await send(nested('list', 10, 1000))).body.data).toBeUndefined();
    expect(codesOf(await send(nested('list', 5, 1000)))).toEqual([]);
  });
});

describe('with maxComplexity off, the reading of arguments stays bounded', () => {
  const ids = (count) => `ids: [${'1 '.repeat(count)}]`;

  test.for([
    ['in a fragment', `{ list(first: 1000) { ...F } } fragment F on Row { find(${ids(10_000)}) }`],
    ['under a size in a variable', `query ($n: Int = 1000) { list(first: $n) { find(${ids(10_000)}) } }`],
  ])('%s', async ([, query]) => {
    const send = await servers.yoga(makeDatabase().schema, {
      ...PACED,
      maxTokens: Infinity,
      maxActualComplexity: () => LIMIT,
    });
    expect(codesOf(await send(query))).toEqual(['ANALYSIS_LIMIT_EXCEEDED']);
  });

  test('also beside a loose maxComplexity, with fallBackToEstimate', async () => {
    const options = { ...PACED, maxTokens: Infinity, fallBackToEstimate: true, maxComplexity: 10_000_000 };
    const send = await servers.yoga(makeDatabase().schema, options);
    expect(codesOf(await send(`{ list(first: 500) { find(${ids(10_000)}) } }`))).toEqual([
      'ANALYSIS_LIMIT_EXCEEDED',
    ]);
  });
});
