// Bytes and failures count as rows arrive, also where the executor reads a column without a call that the meter could see.
import { execute, GraphQLError, GraphQLScalarType, parse } from 'graphql';
import { createGate } from 'graphql-toll';
import { describe, expect, test, vi } from 'vitest';
import {
  ALL,
  CODES,
  clientOf,
  codesOf,
  only,
  outcomeOf,
  pluginsFor,
  rows,
  schemaOf,
  UNCOMPILED,
} from '../support/engines.js';
import { holdClock, settled } from '../support/event-loop.js';
import { startYoga } from '../support/servers.js';

const getter = (name, value) => Object.defineProperty({}, name, { get: () => value });

const Ref = new GraphQLScalarType({ name: 'Ref', serialize: ({ id }) => id });

/** `row` is called for each row of a list, and makes its columns. */
function table(make, Columns = {}) {
  const row = vi.fn(make);
  const schema = schemaOf(
    `scalar JSON scalar Ref enum Role { ADMIN }
    type Query { list(first: Int): [Row] } type Row { columns: Columns }
    type Columns {
      json: JSON text: String role: Role views: Int name: String! owner: Row! tags: [String!] notes: [String]
      roles: [Role!] grid: [[Int!]!] ref: Ref
    }`,
    { Query: { list: async (_, { first }) => rows(first) }, Row: { columns: row }, Columns, Ref },
  );
  return { schema, row };
}

const listOf = (first, selection) => `{ list(first: ${first}) { columns { ${selection} } } }`;

const FAILING = [
  ['an old value of an enum', 'role', () => ({ role: 'OWNER' })],
  ['an Int that is too large', 'views', () => ({ views: 2 ** 31 })],
  ['a null that must not be', 'name', () => ({ name: null })],
  ['a getter of such a null', 'name', () => getter('name', null)],
  ['a missing column', 'name', () => ({})],
  ['a missing object', 'owner { __typename }', () => ({})],
  ['a null item', 'tags', () => ({ tags: ['a', null] })],
  ['an error as an item', 'notes', () => ({ notes: [new GraphQLError('Gone.')] })],
];

describe.for(ALL)('%s', (name) => {
  test.for([
    ['a JSON column', 'json', () => ({ json: { body: 'x'.repeat(10_000) } })],
    ['a getter', 'text', () => getter('text', 'x'.repeat(10_000))],
  ])('no more rows are made once the bytes of %s are over', async ([, column, make]) => {
    const { schema, row } = table(make);
    const body = await (await clientOf(name, schema, { maxResponseBytes: 100_000 }))(listOf(50, column));
    expect([body.data, codesOf(body)]).toEqual([null, [CODES.bytes]]);
    expect(row).toHaveBeenCalledTimes(10);
  });

  test.for(['json', 'text'])('a column %s counts once, so a response may fill its limit', async (column) => {
    const { schema } = table(() => ({ json: { body: 'x'.repeat(2000) }, text: 'x'.repeat(2000) }));
    const plain = await (await clientOf(name, schema))(listOf(20, column));
    const ask = await clientOf(name, schema, {
      maxResponseBytes: JSON.stringify(plain).length,
      extensions: false,
    });
    expect(await ask(listOf(20, column))).toEqual(plain);
  });

  test('small JSON values count by their size', async () => {
    const { schema, row } = table(() => ({ json: { body: 'x'.repeat(500) } }));
    const body = await (await clientOf(name, schema, { maxResponseBytes: 10_000 }))(listOf(100, 'json'));
    expect(codesOf(body)).toEqual([CODES.bytes]);
    expect(row.mock.calls.length).toBeLessThanOrEqual(20);
  });

  test('no getter is called in a value that its scalar replaces', async () => {
    const read = vi.fn();
    const ref = Object.defineProperty({ id: 1 }, 'lazy', { enumerable: true, get: read });
    const { data } = await (await clientOf(name, table(() => ({ ref })).schema, {}))(listOf(1, 'ref'));
    expect([data.list[0].columns.ref, read.mock.calls]).toEqual([1, []]);
  });

  test('columns that an isTypeOf fills in have not failed', async () => {
    const { schema } = table(() => ({}), { __isTypeOf: (row) => Boolean(Object.assign(row, { name: 'a' })) });
    const { data, errors } = await (await clientOf(name, schema, {}))(listOf(6000, 'name'));
    expect([data.list.length, errors]).toEqual([6000, undefined]);
  });
});

describe.for(only('yoga', 'gate', 'mercurius'))('%s', (name) => {
  test.for(FAILING)('%s counts as one failed field, as its row arrives', async ([, selection, make]) => {
    holdClock();
    const plain = await (await clientOf(name, table(make).schema))(listOf(3, selection));
    const { schema, row } = table(make);
    const ask = await clientOf(name, schema, {});
    const stopped = await ask(listOf(8000, selection));
    expect([stopped.data, codesOf(stopped)]).toEqual([null, [CODES.errors]]);
    expect(await settled(() => row.mock.calls.length)).toBe(5001);
    expect(outcomeOf(await ask(listOf(3, selection)))).toEqual(outcomeOf(plain));
  });

  test.for([
    ['nulls', 'tags', () => ({ tags: rows(70, () => null) })],
    ['refused values', 'roles', () => ({ roles: [...rows(70, () => 'OWNER'), null] })],
    ['lists with a null', 'grid', () => ({ grid: rows(70, () => [1, null]) })],
    [
      'nulls, beside a column that is not reached',
      'tags',
      () => ({ tags: [null] }),
      `name ${rows(70, (id) => `t${id}: tags`).join(' ')}`,
    ],
  ])('a non-null list of %s is one error', async ([, column, make, selection = column]) => {
    const { data, errors } = await (await clientOf(name, table(make).schema, {}))(listOf(80, selection));
    expect([data.list.length, errors.length]).toEqual([80, 80]);
  });
});

test('promises of null each count, since the executor works on each', async () => {
  const { schema } = table(() => ({ tags: rows(1000, async () => null) }));
  expect(codesOf(await (await clientOf('gate', schema, {}))(listOf(6, 'tags')))).toEqual([CODES.errors]);
});

test.for(UNCOMPILED)('%s: a list that takes turns ends at a null that must not be', async (name) => {
  const id = vi.fn(() => 1);
  const schema = schemaOf('type Query { list: [Row!] } type Row { id: Int }', {
    Query: { list: async () => rows(20_000, (index) => (index < 3000 || index % 2 ? {} : null)) },
    Row: { id },
  });
  const { data, errors } = await (await clientOf(name, schema, {}))('{ list { id } }');
  expect([data, errors.map(({ path }) => path)]).toEqual([{ list: null }, [['list', 3000]]]);
  expect(await settled(() => id.mock.calls.length)).toBe(3000);
});

test.for([
  ['numbers', () => rows(100, () => 1 / 3)],
  ['digits', () => rows(950, () => 1)],
  ['a buffer', () => Buffer.alloc(900, 1)],
  ['wide characters', () => '語'.repeat(900)],
  ['a toJSON', () => ({ toJSON: () => 'x'.repeat(2000) })],
  ['a getter', () => Object.defineProperty({}, 'text', { enumerable: true, get: () => 'x'.repeat(2000) })],
])("a value that is large by %s counts as it arrives, also in an owner's scalar", async ([, make]) => {
  const { schema, row } = table(() => ({ ref: { id: make() } }));
  const body = await (await clientOf('gate', schema, { maxResponseBytes: 20_000 }))(listOf(50, 'ref'));
  expect(codesOf(body)).toEqual([CODES.bytes]);
  expect(row.mock.calls.length).toBeLessThanOrEqual(11);
});

test("many small values of an owner's scalar count once they could fill the heap", async () => {
  const { schema, row } = table(() => ({ ref: { id: 'x'.repeat(950) } }));
  const body = await (await clientOf('gate', schema, { maxResponseBytes: 1_000_000 }))(listOf(24_000, 'ref'));
  expect(codesOf(body)).toEqual([CODES.bytes]);
  expect(row.mock.calls.length).toBeLessThan(22_000);
});

// Vitest fails a run on an unhandled rejection.
test('an async toJSON may reject in a value that its scalar replaces', async () => {
  const { schema } = table(() => ({
    ref: { id: 1, toJSON: () => Promise.reject(new Error('Not loaded.')) },
  }));
  expect((await (await clientOf('gate', schema, {}))(listOf(1, 'ref'))).data.list[0].columns.ref).toBe(1);
});

test('a serialize that rejects fails its field, and no more', async () => {
  const schema = schemaOf('scalar Signed type Query { signed: Signed }', {
    Signed: new GraphQLScalarType({
      name: 'Signed',
      serialize: () => Promise.reject(new GraphQLError('No key.')),
    }),
    Query: { signed: async () => Buffer.alloc(2000) },
  });
  const { data, errors } = await (await clientOf('gate', schema, {}))('{ signed }');
  expect([data, errors.map(({ message }) => message)]).toEqual([{ signed: null }, ['No key.']]);
});

test('a lazy promise is not started in a value that its scalar replaces', async () => {
  const profile = Promise.resolve();
  const then = vi.spyOn(profile, 'then');
  await (await clientOf('gate', table(() => ({ ref: { id: 1, profile } })).schema, {}))(listOf(1, 'ref'));
  expect(then).not.toHaveBeenCalled();
});

test('a value is not sized as the root of a document', async () => {
  const json = { toJSON: (key) => (key === '' ? 'x'.repeat(5000) : 1) };
  const ask = await clientOf('gate', table(() => ({ json })).schema, { maxResponseBytes: 1000 });
  expect((await ask(listOf(1, 'json'))).errors).toBeUndefined();
});

test('a toJSON is given its key', async () => {
  const { schema } = table(() => ({ json: { inner: { toJSON: (key) => key.toUpperCase() } } }));
  const { data } = await (await clientOf('gate', schema, {}))(listOf(1, 'json'));
  expect(data.list[0].columns.json).toEqual({ inner: 'INNER' });
});

test('a thenable after a null is still listened to, in a list that takes turns', async () => {
  const then = vi.fn((resolve) => resolve({}));
  const schema = schemaOf('type Query { list: [Row!] } type Row { id: Int }', {
    Query: { list: async () => rows(4000).with(2000, null).with(2001, { then }) },
  });
  expect((await (await clientOf('gate', schema, {}))('{ list { id } }')).data).toEqual({ list: null });
  expect(then).toHaveBeenCalledTimes(1);
});

describe.for(only('mercurius with its JIT'))('%s', (name) => {
  test.for(FAILING.slice(0, 3))(
    '%s counts as its row arrives, in a compiled query',
    async ([, selection, make]) => {
      holdClock();
      const { schema, row } = table(make);
      const stopped = await (await clientOf(name, schema, {}))(listOf(8000, selection));
      expect(codesOf(stopped)).toEqual([CODES.errors]);
      expect(await settled(() => row.mock.calls.length)).toBe(5001);
    },
  );
});

test.for(only('yoga with its JIT'))('%s: columns that it is told not to check have not failed', async () => {
  const { useGraphQlJit } = await import('../../packages/envelop/test/support/jit.js');
  const { schema } = table(() => ({ views: 2 ** 31 }));
  const { send } = await startYoga(schema, [
    useGraphQlJit({ disableLeafSerialization: true }),
    ...pluginsFor({}),
  ]);
  const { data, errors } = (await send(listOf(6000, 'views'))).body;
  expect([data.list.length, errors]).toEqual([6000, undefined]);
});

test("an executor's own fieldResolver may hide a large column", async () => {
  const { schema } = table(() => ({ json: { body: 'x'.repeat(10_000) } }));
  const hiding = (args) => execute({ ...args, fieldResolver: () => null });
  const args = { schema, document: parse(listOf(50, 'json')) };
  expect((await createGate({ maxResponseBytes: 100_000 }).execute(args, hiding)).errors).toBeUndefined();
});
