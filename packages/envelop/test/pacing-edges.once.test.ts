// Fields that wait for room, beside generators, errors, deferred fields and slow type checks.
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { useDeferStream } from '@graphql-yoga/plugin-defer-stream';
import DataLoader from 'dataloader';
import { useComplexity } from 'graphql-toll/envelop';
import { createSchema } from 'graphql-yoga';
import { expect, onTestFinished, test, vi } from 'vitest';
import { servers, startYoga } from '../../../test/support/servers.js';

const LIMIT = 5000;
const PACED = { maxComplexity: Infinity, maxActualComplexity: LIMIT };
const rows = (length, make = (id) => ({ id })) => Array.from({ length }, (_, id) => make(id));
const messagesOf = ({ body }) => body.errors?.map(({ message }) => message) ?? [];

const typeDefs = `
  type Query { rows(first: Int): [Row!] slow: Int }
  type Row { id: Int! list(first: Int): [Row!]! stream(first: Int): [Row!] later(first: Int): [Row] page(first: Int): Page }
  interface Page { edges: [Edge] }
  type RowPage implements Page { edges: [Edge] }
  type Edge { node: Row }`;
const Query = { rows: async (_, { first }) => rows(first), slow: () => sleep(50, 1) };
const schemaOf = (resolvers) => createSchema({ typeDefs, resolvers: { Query, ...resolvers } });

/** The pacer starts one more page after a second, so with these timers a request that needs that would hang. */
function loseLongTimers() {
  const real = setTimeout;
  const spy = vi.spyOn(globalThis, 'setTimeout');
  spy.mockImplementation((call, ms, ...rest) => real(ms === 1000 ? () => {} : call, ms, ...rest));
  onTestFinished(() => spy.mockRestore());
}

test.for([1, 2, 3, 4, 5, 6])("pages below a generator's rows all come, after %i awaits", async (awaits) => {
  const loader = new DataLoader((keys) => nextTurn(keys.map(() => rows(20))), { cache: false });
  const Row = {
    async *stream({ id }) {
      yield* await loader.load(id);
    },
    async list() {
      for (const _ of rows(awaits)) await null;
      return rows(2);
    },
  };
  const query = '{ rows(first: 60) { stream(first: 20) { list(first: 100) { id } } } }';
  const { body } = await (await servers.yoga(schemaOf({ Row }), PACED))(query);
  expect(body.errors).toBeUndefined();
  expect(body.data).toEqual({ rows: rows(60, () => ({ stream: rows(20, () => ({ list: rows(2) })) })) });
});

test('a bad row gives its own error alone, though the pages of its list were waiting', async () => {
  const withBadRow = async () => rows(200, (id) => ({ id: id === 150 ? null : id }));
  const schema = schemaOf({ Query: { ...Query, rows: withBadRow }, Row: { list: () => nextTurn(rows(2)) } });
  const answer = await (await servers.gate(schema, PACED))(
    '{ slow rows(first: 200) { id list(first: 500) { id } } }',
  );
  expect(messagesOf(answer)).toEqual(['Cannot return null for non-nullable field Row.id.']);
  expect(answer.body.data).toEqual({ slow: 1, rows: null });
});

test('a generator that the executor has left keeps no other page waiting', async () => {
  loseLongTimers();
  async function* stream() {
    yield* [{ id: null }, { id: 1 }];
  }
  const send = await servers.yoga(schemaOf({ Row: { stream } }), PACED);
  const { body } = await send('{ rows(first: 30) { stream(first: 1000) { id } } }');
  expect(body.data.rows).toEqual(rows(30, () => ({ stream: null })));
});

test('deferred pages keep none of the first part waiting', async () => {
  loseLongTimers();
  const Row = { list: () => nextTurn(rows(1)), later: () => new Promise(() => {}) };
  const { url } = await startYoga(schemaOf({ Row }), [useDeferStream(), useComplexity(PACED)]);
  const query =
    '{ rows(first: 100) { list(first: 100) { list(first: 100) { id } } ... @defer { later(first: 100) { id } } } }';
  const headers = { 'content-type': 'application/json', accept: 'text/event-stream' };
  const response = await fetch(url, { method: 'POST', headers, body: JSON.stringify({ query }) });
  let text = '';
  for await (const chunk of response.body) {
    text += Buffer.from(chunk);
    if (text.includes('hasNext')) break;
  }
  expect(text.match(/"id":0/g)).toHaveLength(100);
});

test('a connection keeps its hold while its type is looked up', async () => {
  let loaded = 0;
  function page(_, { first }) {
    loaded += first;
    return nextTurn({ edges: rows(first, (id) => ({ node: { id } })) });
  }
  const schema = schemaOf({ Row: { page }, Page: { __resolveType: () => sleep(30, 'RowPage') } });
  await (await servers.yoga(schema, PACED))(
    '{ rows(first: 500) { page(first: 500) { edges { node { id } } } } }',
  );
  expect(loaded).toBeGreaterThan(0);
  expect(loaded).toBeLessThanOrEqual(2 * LIMIT + 500);
});

test('an operation that nearly fills its limit still loads several pages at a time', async () => {
  const sizes = [];
  const loader = new DataLoader((keys) => sizes.push(keys.length) && nextTurn(keys.map(() => [])));
  const send = await servers.yoga(schemaOf({ Row: { list: ({ id }) => loader.load(id) } }), PACED);
  expect(messagesOf(await send('{ rows(first: 2490) { id list(first: 100) { id } } }'))).toEqual([]);
  expect(Math.min(...sizes.slice(0, -1))).toBe(12);
});

test('a connection that is null holds nothing, and is not charged for its page', async () => {
  const budget = { capacity: 10_000, refillPerSecond: 1 };
  const Row = { page: async () => null };
  const send = await servers.gate(schemaOf({ Row, Query: { ...Query, slow: () => new Error('No.') } }), {
    ...PACED,
    budget,
  });
  const { body } = await send('{ slow rows(first: 4) { page(first: 1000) { edges { node { id } } } } }');
  expect(body.extensions.complexity.budget.charged).toBe(6);
});

test('a page in a list that was left does not start, also below a stream', async () => {
  const list = vi.fn(() => nextTurn([]));
  const schema = schemaOf({ Row: { stream: () => rows(20, (id) => ({ id: id === 19 ? null : id })), list } });
  const { url } = await startYoga(schema, [useDeferStream(), useComplexity(PACED)]);
  const query =
    '{ slow rows(first: 1) @stream(initialCount: 1) { stream(first: 20) { id list(first: 1000) { id } } } }';
  const headers = { 'content-type': 'application/json', accept: 'text/event-stream' };
  await (await fetch(url, { method: 'POST', headers, body: JSON.stringify({ query }) })).text();
  expect(list).toHaveBeenCalledTimes(4);
});
