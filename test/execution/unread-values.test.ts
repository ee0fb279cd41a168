// What a stop or a wait keeps from the executor is still listened to and closed. Vitest fails on an unhandled rejection.
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { GraphQLError } from 'graphql';
import { signalOf } from 'graphql-toll';
import { createSchema } from 'graphql-yoga';
import { describe, expect, test, vi } from 'vitest';
import { servers } from '../support/servers.js';

const STOP = 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED';
const LIMITS = { maxActualComplexity: 100 };
const rows = (length, make = (id) => ({ id })) => Array.from({ length }, (_, id) => make(id));
const codesOf = ({ body }) => body.errors?.map(({ extensions }) => extensions?.code) ?? [];
const locked = () => Promise.reject(new GraphQLError('Locked.', { extensions: { code: 'LOCKED' } }));

const typeDefs = `
  type Query { rows(first: Int): [Row] late: [Row] }
  type Mutation { save: [Row] commit: Int }
  type Row { id: Int stock: Int rows(first: Int): [Row] }`;

describe.for(['gate', 'yoga', 'mercurius'].filter((name) => servers[name]))('%s', (name) => {
  const serve = (resolvers) => servers[name](createSchema({ typeDefs, resolvers }), LIMITS);

  test('a promise in a row may reject while its field waits', async () => {
    const row = (id) => ({ rows: id === 9 ? sleep(1).then(locked) : sleep(20, []) });
    const send = await serve({ Query: { rows: async () => rows(10, row) } });
    expect(codesOf(await send('{ rows(first: 10) { rows(first: 80) { id } } }'))).toEqual(['LOCKED']);
  });

  test('a promise in a row that is refused may reject', async () => {
    const row = (info) => () => ({ stock: sleep(20, 1, { signal: signalOf(info) }) });
    const send = await serve({ Query: { rows: (_, __, ___, info) => rows(200, row(info)) } });
    expect(codesOf(await send('{ rows { stock } }'))).toEqual([STOP]);
    await sleep(5);
  });

  test('a stream or a cursor that comes after a stop is closed, and nothing else is destroyed', async () => {
    const stream = Readable.from(rows(3));
    const cursor = { next: () => ({ done: true }), return: vi.fn(), [Symbol.iterator]: () => cursor };
    const table = { async *[Symbol.asyncIterator]() {}, destroy: vi.fn() };
    const lists = [stream, cursor, table];
    const send = await serve({
      Query: { rows: () => sleep(1, rows(200)), late: () => sleep(20, lists.pop()) },
    });
    expect(codesOf(await send('{ a: late { id } b: late { id } c: late { id } rows { id } }'))).toEqual([
      STOP,
    ]);
    await vi.waitUntil(() => stream.destroyed, { interval: 2, timeout: 10_000 });
    expect([cursor.return.mock.calls.length, table.destroy.mock.calls]).toEqual([1, []]);
  });

  test("a stopped mutation's promises of writes are awaited, and one of them may reject", async () => {
    const written = [];
    const write = (id) => sleep(id / 10).then(() => (written.push(id) && id === 2 ? locked() : { id }));
    const commit = vi.fn();
    const send = await serve({ Mutation: { save: () => rows(200, write), commit } });
    expect(codesOf(await send('mutation { save { id } commit }'))).toEqual([STOP, STOP]);
    expect([written.length, commit.mock.calls]).toEqual([200, []]);
  });
});

test("a mutation that fits doesn't wait for its list's other items", async () => {
  const save = () => [locked(), new Promise(() => {})];
  const schema = createSchema({
    typeDefs: typeDefs.replace('save: [Row]', 'save: [Row!]'),
    resolvers: { Mutation: { save } },
  });
  expect(codesOf(await (await servers.yoga(schema, LIMITS))('mutation { save { id } }'))).toEqual(['LOCKED']);
});

test('a long list that is refused is searched for promises to its last row, and no getter is called', async () => {
  const get = vi.fn();
  const row = (id) =>
    Object.defineProperty({ prefetched: id === 4999 && locked() }, 'id', { get, enumerable: true });
  const Query = { rows: () => rows(5000, row) };
  const send = await servers.gate(createSchema({ typeDefs, resolvers: { Query } }), LIMITS);
  expect(codesOf(await send('{ rows { id } }'))).toEqual([STOP]);
  expect(get).not.toHaveBeenCalled();
});

test('a leaf that fails by the signal adds no error of its own', async () => {
  const stock = (_, __, ___, info) => sleep(5000, 1, { signal: signalOf(info) });
  const resolvers = { Query: { rows: () => rows(3), late: () => sleep(1, rows(200)) }, Row: { stock } };
  const send = await servers.yoga(createSchema({ typeDefs, resolvers }), LIMITS);
  expect(codesOf(await send('{ rows { stock } late { id } }'))).toEqual([STOP]);
});
