// An operation that waits is still the same request: it has its context, its deadline and its client.
import { AsyncLocalStorage } from 'node:async_hooks';
import { GraphQLError, parse } from 'graphql';
import { createGate } from 'graphql-toll';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ALL, CODES, clientOf, codesOf, only, rows, schemaOf } from '../support/engines.js';
import {
  afterTurns,
  batching,
  holdClock,
  holdLongTimers,
  latch,
  never,
  nextTurn,
  settled,
} from '../support/event-loop.js';
import { connect } from '../support/socket.js';

function importAnew() {
  onTestFinished(() => void vi.unstubAllGlobals().resetModules());
  vi.resetModules().stubGlobal(Symbol.for('graphql-toll.turns'), undefined);
  return import('graphql-toll');
}

const list = async (_, { first, has = first }) => rows(has);
const schemaWith = (Row, Query = {}) =>
  schemaOf(
    `type Query { list(first: Int, has: Int): [Row!] wait: Int must: Int! }
    type Row { id: Int! list(first: Int, has: Int): [Row!]! stream(first: Int): [Row!] page(first: Int): Page }
    type Page { edges: [Edge] } type Edge { node: Row }`,
    { Query: { list, wait: () => afterTurns(200, 1), ...Query }, Row: { list, ...Row } },
  );

const LARGE = '{ list(first: 120) { list(first: 1000, has: 50) { id } } }';

test('a wait keeps AsyncLocalStorage', async () => {
  const storage = new AsyncLocalStorage();
  onTestFinished(() => storage.disable());
  const seen = new Set();
  const noting = (resolve) => (row, args, context) => {
    seen.add(`${context.user} as ${storage.getStore()}`);
    return resolve(row, args);
  };
  const schema = schemaWith({ id: noting(({ id }) => id), list: noting(list) });
  const gate = createGate();
  const ask = (user) =>
    storage.run(user, () => gate.execute({ schema, document: parse(LARGE), contextValue: { user } }));
  await Promise.all(['ann', 'bob', 'cy'].map(ask));
  expect([...seen].sort()).toEqual(['ann as ann', 'bob as bob', 'cy as cy']);
});

describe.for(ALL)('%s', (name) => {
  test('a wait counts toward the deadline', async () => {
    const [pass, fire] = [holdClock(), holdLongTimers()];
    const first = latch();
    const page = vi.fn(() => first.open() ?? never());
    const answer = (await clientOf(name, schemaWith({ list: page }), { maxExecutionMs: 1000 }))(LARGE);
    await first.opened;
    const started = await settled(() => page.mock.calls.length);
    pass(1001);
    fire(1000);
    const body = await answer;
    expect([body.data, codesOf(body)]).toEqual([null, [CODES.time]]);
    expect(started).toBeLessThan(120);
    expect(await settled(() => page.mock.calls.length)).toBe(started);
  });

  test('a bad row gives its own error alone, though the pages of its list were waiting', async () => {
    holdLongTimers();
    const withBadRow = async () => rows(200, (id) => ({ id: id === 150 ? null : id }));
    const make = () => schemaWith({ list: () => nextTurn(rows(2)) }, { list: withBadRow });
    const { data, errors } = await (await clientOf(name, make(), { maxActualComplexity: 5000 }))(
      '{ wait list(first: 200) { id list(first: 500) { id } } }',
    );
    expect(data).toEqual({ wait: 1, list: null });
    expect(errors.map(({ path }) => path)).toEqual([['list', 150, 'id']]);
  });
});

describe('a wait ends when the client leaves', () => {
  async function check(start) {
    holdLongTimers();
    const [first, answers, report] = [latch(), latch(), latch()];
    const page = vi.fn(() => first.open() ?? answers.opened);
    const leave = await start(schemaWith({ list: page }), {
      onReport: (own) => own.analysis && report.open(own),
    });
    await first.opened;
    const started = await settled(() => page.mock.calls.length);
    leave();
    expect((await report.opened).aborted).toBe(true);
    answers.open([]);
    expect(started).toBeLessThan(120);
    expect(await settled(() => page.mock.calls.length)).toBe(started);
  }

  test.for(only('yoga', 'yoga with its JIT', 'mercurius'))('on %s', (name) =>
    check(async (schema, options) => {
      const { url } = await clientOf(name, schema, options);
      const leaving = new AbortController();
      const init = {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        signal: leaving.signal,
      };
      fetch(url, { ...init, body: JSON.stringify({ query: LARGE }) }).catch(() => {});
      return () => leaving.abort();
    }),
  );

  test.for(only('ws', 'ws 5'))('on %s', (name) =>
    check(async (schema, options) => {
      const { client, ask } = connect((await clientOf(name, schema, options)).url);
      ask(LARGE);
      return () => client.dispose();
    }),
  );

  test('on the gate', () =>
    check((schema, options) => {
      const leaving = new AbortController();
      createGate(options).execute({ schema, document: parse(LARGE), signal: leaving.signal });
      return () => leaving.abort();
    }));
});

test("an owner's test with fake timers does not hang", async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const { data, errors } = await createGate().execute({ schema: schemaWith(), document: parse(LARGE) });
  expect(errors).toBeUndefined();
  expect(data.list).toHaveLength(120);
});

test.for(['runAllTimersAsync', 'advanceTimersByTimeAsync'])('nor does one that calls %s', async (advance) => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const list = (_, { first }) => new Promise((resolve) => setTimeout(resolve, 10, rows(first)));
  const schema = schemaOf(
    'type Query { list(first: Int): [Row] } type Row { id: Int list(first: Int): [Row] }',
    { Query: { list }, Row: { list } },
  );
  const result = createGate().execute({
    schema,
    document: parse('{ list(first: 3000) { id list(first: 3) { id } } }'),
  });
  await vi[advance](1000);
  expect((await result).data.list).toHaveLength(3000);
});

test('on Cloudflare Workers, an operation does not depend on the timer of another request', async () => {
  vi.stubGlobal('navigator', { userAgent: 'Cloudflare-Workers' });
  const storage = new AsyncLocalStorage();
  const set = setTimeout;
  vi.stubGlobal('setTimeout', (call, ms) => set(storage.getStore() === 'ended' ? () => {} : call, ms));
  onTestFinished(() => {
    vi.unstubAllGlobals();
    storage.disable();
  });
  const [gate, schema, document] = [createGate(), schemaWith(), parse(LARGE)];
  const ended = vi.fn();
  storage.run('ended', () => gate.execute({ schema, document }).then(ended));
  await afterTurns(3);
  expect((await gate.execute({ schema, document })).data.list).toHaveLength(120);
  expect(ended).not.toHaveBeenCalled();
});

test("a large operation runs in Next.js's edge runtime, where the functions of `process` throw", async () => {
  const refusing =
    (own) =>
    (...given) => {
      if (new Error().stack.split('\n')[2].includes('packages/core/src'))
        throw new Error('A Node.js API is used.');
      return own(...given);
    };
  const [getBuiltinModule, nextTick] = [process.getBuiltinModule, process.nextTick].map(refusing);
  vi.stubGlobal('process', { __proto__: process, versions: {}, getBuiltinModule, nextTick });
  const { createGate, signalOf } = await importAnew();
  const schema = schemaOf('type Query { list: [Row] } type Row { id: Int }', {
    Query: { list: async (_, __, ___, info) => signalOf(info) && rows(6000) },
  });
  const { data } = await createGate().execute({ schema, document: parse('{ list { id } }') });
  expect(data.list).toHaveLength(6000);
});

test.for([1, 2, 3, 4, 5, 6])("pages below a generator's rows all come, after %i awaits", async (awaits) => {
  holdLongTimers();
  const load = batching((keys) => nextTurn(keys.map(() => rows(20))));
  const Row = {
    async *stream({ id }) {
      yield* await load(id);
    },
    async list() {
      for (const _ of rows(awaits)) await null;
      return rows(2);
    },
  };
  const ask = await clientOf('yoga', schemaWith(Row), { maxActualComplexity: 5000 });
  const { data, errors } = await ask('{ list(first: 60) { stream(first: 20) { list(first: 100) { id } } } }');
  expect(errors).toBeUndefined();
  expect(data).toEqual({ list: rows(60, () => ({ stream: rows(20, () => ({ list: rows(2) })) })) });
});

describe('a budget of points', () => {
  const LIMIT = 2000;
  const SPARSE = 'list(first: 10) { list(first: 1000, has: 2) { id } }';

  async function start(schema, budget) {
    const reports = [];
    const ask = await clientOf('yoga', schema, {
      maxActualComplexity: LIMIT,
      budget: { capacity: LIMIT, refillPerSecond: 0.001, key: () => 'all', ...budget },
      onReport: (report) => reports.push(report),
      onWarning() {},
    });
    return { ask, charges: () => reports.map((report) => report.budget.charged) };
  }

  test('admits an estimate above its capacity, and settles to the count, also after an error', async () => {
    const schema = schemaWith({}, { wait: () => nextTurn(new GraphQLError('Broken.')) });
    const { ask, charges } = await start(schema, { capacity: 2 * LIMIT });
    await ask(`{ ${SPARSE} }`);
    await ask(`{ wait ${SPARSE} }`);
    expect(charges()).toEqual([31, 32]);
  });

  test('does not charge for the page of a connection that is null', async () => {
    const { ask, charges } = await start(
      schemaWith({ page: async () => null }, { wait: () => new GraphQLError('No.') }),
    );
    await ask('{ wait list(first: 4) { page(first: 1000) { edges { node { id } } } } }');
    expect(charges()).toEqual([6]);
  });

  test('takes the limit while the operation runs', async () => {
    const [asked, answers] = [latch(), latch()];
    const schema = schemaWith({ list: () => asked.open() ?? answers.opened });
    const { ask } = await start(schema, { capacity: 2 * LIMIT });
    const remaining = async () =>
      (await ask('{ list(first: 9) { id } }')).extensions.complexity.budget.remaining;
    const first = ask(`{ ${SPARSE} }`);
    await asked.opened;
    expect(await remaining()).toBe(LIMIT - 10);
    answers.open([]);
    expect(codesOf(await first)).toEqual([]);
    expect(await remaining()).toBe(2 * LIMIT - 10 - 11 - 10);
  });

  test('charges for the pages that are loading when an error ends the operation, and no more start', async () => {
    holdLongTimers();
    const answers = latch();
    const page = vi.fn(() => answers.opened);
    const { ask, charges } = await start(schemaWith({ list: page }, { must: () => afterTurns(5, null) }));
    await ask('{ must list(first: 50) { list(first: 500) { id } } }');
    answers.open([]);
    expect(await settled(() => page.mock.calls.length)).toBe(LIMIT / 500);
    expect(charges()[0]).toBeGreaterThanOrEqual(LIMIT);
  });

  test('refunds nothing of a stopped operation', async () => {
    const { ask, charges } = await start(schemaWith());
    expect(codesOf(await ask('{ list(first: 2) { list(first: 5000) { id } } }'))).toEqual([CODES.points]);
    expect(charges()[0]).toBeGreaterThanOrEqual(LIMIT);
  });

  test('is unlike a field budget, which takes its whole estimate', async () => {
    const { ask } = await start(schemaWith(), { capacity: 5000, fields: ['Row.id'] });
    expect((await ask(`{ ${SPARSE} }`)).data).toBeUndefined();
    expect(codesOf(await ask('{ list(first: 5) { list(first: 1000, has: 2) { id } } }'))).toEqual([]);
  });
});

test.for(['before', 'after'])(
  'with timers faked %s the import, a large call that is held keeps no other operation waiting for good',
  async (when) => {
    onTestFinished(() => vi.useRealTimers());
    if (when === 'before') vi.useFakeTimers();
    const { createGate } = await importAnew();
    if (when === 'after') vi.useFakeTimers();
    let release;
    const held = new Promise((resolve) => {
      release = resolve;
    });
    const schema = schemaOf(
      'type Query { root: Query list(first: Int): [Row] } type Row { a: Int b: Int c: Int }',
      {
        Query: {
          root: async () => ({}),
          list: (_, { first }) => (first > 3000 ? held : Promise.resolve(rows(3))),
        },
      },
    );
    const ask = (first) =>
      createGate().execute({ schema, document: parse(`{ root { list(first: ${first}) { a b c } } }`) });
    const first = ask(40_000);
    await afterTurns(3);
    expect((await ask(3000)).data.root.list).toHaveLength(3);
    release([]);
    await first;
  },
);
