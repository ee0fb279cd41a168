// Ways round the limits that are closed.
import * as graphql from 'graphql';
import { createGate, signalOf } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { describe, expect, test, vi } from 'vitest';
import {
  ALL,
  all,
  CODES,
  clientOf,
  codesOf,
  deferring,
  IS_17,
  partsAt,
  rows,
  schemaOf,
} from '../support/engines.js';
import {
  afterTurns,
  holdClock,
  holdLongTimers,
  latch,
  never,
  nextTurn,
  settled,
} from '../support/event-loop.js';
import { startYoga } from '../support/servers.js';

const page = (_, { first, has = first }) => rows(has);
const schemaWith = (Row = {}, Query = {}) =>
  schemaOf(
    `directive @live on QUERY
    type Query { list(first: Int, has: Int): [Row] count: Int }
    type Row { id: Int list(first: Int, has: Int): [Row] }`,
    { Query: { list: page, ...Query }, Row: { list: page, ...Row } },
  );
const HUGE = '{ list(first: 1000) { list(first: 500) { id } } }';

test.for(ALL)('%s: leaf resolvers that block the event loop are held to the deadline', async (name) => {
  const pass = holdClock();
  const id = vi.fn(() => pass(2) ?? 1);
  const body = await (await clientOf(name, schemaWith({ id }), { maxExecutionMs: 200 }))(
    '{ list(first: 1000) { id } }',
  );
  expect([body.data, codesOf(body)]).toEqual([null, [CODES.time]]);
  expect(id.mock.calls.length).toBeLessThanOrEqual(120);
});

test.for([
  ['a promise of a list', (work) => Promise.all([work])],
  ['a list of promises', (work) => [work]],
  ['a list of promises that comes after the client has left', (work) => afterTurns(3, [work])],
])('hanging up frees no place under maxConcurrent while %s is pending', async ([, shape]) => {
  const work = latch();
  const gate = createGate({ budget: { maxConcurrent: 1, key: () => 'all' } });
  const schema = schemaWith({}, { list: () => shape(work.opened), count: () => 1 });
  const ask = (query, signal = undefined) => gate.execute({ schema, document: graphql.parse(query), signal });
  const leaving = new AbortController();
  const first = ask('{ list(first: 1) { id } }', leaving.signal);
  await nextTurn();
  leaving.abort();
  await first;
  await afterTurns(10);
  expect(codesOf(await ask('{ count }'))).toEqual(['CONCURRENCY_LIMIT_EXCEEDED']);
  work.open({});
  await afterTurns(10);
  expect(codesOf(await ask('{ count }'))).toEqual([]);
});

describe.for(['before', 'after'])('with live queries %s the plugin', (place) => {
  /** As the usual store does, it executes each time on a copy of the schema, with a context of its own around the real one. */
  function useLive(again) {
    async function* results(args, execute) {
      const schema = graphql.extendSchema(args.schema, graphql.parse('scalar Copied'));
      for (const type of [schema.getQueryType(), schema.getType('Row')])
        for (const field of Object.values(type.getFields())) {
          const resolve = field.resolve ?? graphql.defaultFieldResolver;
          field.resolve = (source, own, { real }, info) => resolve(source, own, real, info);
        }
      do yield await execute({ ...args, schema, contextValue: { real: args.contextValue } });
      while (await again());
    }
    const isLive = ({ document }) => document.definitions[0].directives.length > 0;
    return {
      onExecute: ({ executeFn, setExecuteFn }) =>
        setExecuteFn((args) => (isLive(args) ? results(args, executeFn) : executeFn(args))),
    };
  }

  async function eventsOf(schema, options, again, query) {
    const plugins = [useLive(again), useComplexity(options)];
    const { url } = await startYoga(schema, place === 'before' ? plugins : plugins.reverse());
    return all(partsAt(url, { query: `query @live ${query}` }));
  }

  test('a live query is counted', async () => {
    const id = vi.fn();
    const events = await eventsOf(schemaWith({ id }), { maxActualComplexity: 2000 }, () => false, HUGE);
    expect(events.map((event) => [event.data, codesOf(event)])).toEqual([[null, [CODES.points]]]);
    expect(id.mock.calls.length).toBeLessThanOrEqual(2000);
  });

  test('each of its results has the whole limit and its own deadline', async () => {
    const [pass, fire] = [holdClock(), holdLongTimers()];
    let count = 0;
    async function again() {
      await afterTurns(3);
      pass(5000);
      fire(1000);
      return count < 4;
    }
    const schema = schemaWith({}, { count: async () => ++count });
    const options = { maxActualComplexity: 100, maxExecutionMs: 1000 };
    const events = await eventsOf(schema, options, again, '{ count list(first: 60) { id } }');
    expect(events.map(({ data, errors }) => errors ?? data.count)).toEqual([1, 2, 3, 4]);
  });
});

test.for(['before', 'after'])('a proxy is known also with a tracer %s the plugin', async (place) => {
  const upstream = vi.fn(() => []);
  const schema = schemaWith({}, { list: upstream });
  // @graphql-tools/wrap gives this resolver to every field below the root.
  const defaultMergedResolver = (parent, _, __, { path }) => parent[path.key];
  for (const field of Object.values(schema.getType('Row').getFields())) field.resolve = defaultMergedResolver;
  const tracer = {
    onSchemaChange({ schema: served }) {
      for (const field of Object.values(served.getType('Row').getFields())) {
        const { resolve } = field;
        field.resolve = (...given) => resolve(...given);
      }
    },
  };
  const plugins = [tracer, useComplexity({ onWarning() {} })];
  const { send } = await startYoga(schema, place === 'before' ? plugins : plugins.reverse());
  expect(codesOf((await send(HUGE)).body)).toEqual(['COMPLEXITY_LIMIT_EXCEEDED']);
  expect(upstream).not.toHaveBeenCalled();
});

test.for([{ data: { list: null } }, { data: null, errors: [{ message: 'Down.', path: ['list'] }] }])(
  'an executor that runs no resolver is known also while it returns %j',
  async (result) => {
    const [onWarning, executor] = [vi.fn(), vi.fn(async () => result)];
    const [gate, schema] = [createGate({ onWarning }), schemaWith()];
    const ask = (query) => gate.execute({ schema, document: graphql.parse(query) }, executor);
    await ask('{ list(first: 1) { id } }');
    expect(codesOf(await ask(HUGE))).toEqual(['COMPLEXITY_LIMIT_EXCEEDED']);
    expect([executor.mock.calls.length, onWarning.mock.calls.length]).toEqual([1, 1]);
  },
);

test.for(Object.keys(deferring))(
  '%s: an executor is not taken for one of those because all root fields are deferred',
  async (name) => {
    const onWarning = vi.fn();
    const ask = await deferring[name](schemaWith(), { onWarning });
    const unread = ask('{ ... @defer { list(first: 1) { id } } }');
    await unread.next();
    await unread.return();
    const parts = await all(ask('{ list(first: 1000, has: 1) { list(first: 1000, has: 1) { id } } }'));
    expect(parts.flatMap(codesOf)).toEqual([]);
    expect(onWarning).not.toHaveBeenCalled();
  },
);

describe('signalOf', () => {
  function start(args, options = {}, of = signalOf) {
    const signals = [];
    const count = (_, __, ___, info) => signals.push(of(info)) && never();
    const schema = schemaWith({}, { count, list: (_, own) => afterTurns(2, page(_, own)) });
    const document = graphql.parse('{ count list(first: 50) { id } }');
    const result = createGate(options).execute({ schema, document, ...args });
    return { signal: signals[0], result };
  }

  test.runIf(IS_17)("aborts with `execute`'s own abortSignal, which still rejects the result", async () => {
    const own = new AbortController();
    const { signal, result } = start({ abortSignal: own.signal });
    expect(signal.aborted).toBe(false);
    own.abort(new Error('No longer wanted.'));
    await expect(result).rejects.toThrow('No longer wanted.');
    expect(signal.aborted).toBe(true);
  });

  test('aborts at a stop also if it comes from another copy of the package', async () => {
    vi.resetModules();
    const copy = await import('graphql-toll');
    expect(copy.signalOf).not.toBe(signalOf);
    const { signal, result } = start({}, { maxActualComplexity: 10 }, copy.signalOf);
    expect(codesOf(await result)).toEqual([CODES.points]);
    expect(signal.aborted).toBe(true);
  });
});

describe('with maxComplexity off, the reading of arguments stays bounded', () => {
  const find = `find(ids: [${'1 '.repeat(10_000)}])`;

  test.for([
    ['below a page', `{ list(first: 1000) { ${find} } }`, {}],
    ['in a fragment', `{ list(first: 1000) { ...F } } fragment F on Row { ${find} }`, {}],
    [
      'under a size in a variable',
      `query ($n: Int = 1000) { list(first: $n) { ${find} } }`,
      { maxActualComplexity: () => 2000 },
    ],
    ['beside a loose maxComplexity', `{ list(first: 500) { ${find} } }`, { maxComplexity: 10_000_000 }],
  ])('%s', async ([, query, more]) => {
    const list = vi.fn();
    const schema = schemaOf('type Query { list(first: Int): [Row] } type Row { find(ids: [Int]): Int }', {
      Query: { list },
    });
    const ask = await clientOf('yoga', schema, { maxActualComplexity: 2000, maxTokens: Infinity, ...more });
    expect(codesOf(await ask(query))).toEqual(['ANALYSIS_LIMIT_EXCEEDED']);
    expect(await settled(() => list.mock.calls.length, 1)).toBe(0);
  });
});
