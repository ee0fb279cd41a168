// Bytes and failures count as rows arrive, also where the executor reads a column without a call that the meter could see.
import { GraphQLError } from 'graphql';
import { describe, expect, test, vi } from 'vitest';
import { ALL, CODES, clientOf, codesOf, outcomeOf, rows, schemaOf } from '../support/engines.js';
import { holdClock, settled } from '../support/event-loop.js';

const getter = (name, value) => Object.defineProperty({}, name, { get: () => value });

/** `row` is called for each row of a list, and makes its columns. */
function table(make, Columns = {}) {
  const row = vi.fn(make);
  const schema = schemaOf(
    `scalar JSON enum Role { ADMIN }
    type Query { list(first: Int): [Row] } type Row { columns: Columns }
    type Columns {
      json: JSON text: String role: Role views: Int name: String! owner: Row! tags: [String!] notes: [String]
    }`,
    { Query: { list: async (_, { first }) => rows(first) }, Row: { columns: row }, Columns },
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
  ['a null item', 'tags', () => ({ tags: ['a', null, null] })],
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

  test('columns that an isTypeOf fills in have not failed', async () => {
    const { schema } = table(() => ({}), { __isTypeOf: (row) => Boolean(Object.assign(row, { name: 'a' })) });
    const { data, errors } = await (await clientOf(name, schema, {}))(listOf(6000, 'name'));
    expect([data.list.length, errors]).toEqual([6000, undefined]);
  });
});
