// A row that waits or is dropped may hold a promise that rejects. Vitest fails a run on an unhandled rejection.
import { GraphQLError, parse } from 'graphql';
import { createGate } from 'graphql-toll';
import { describe, expect, test } from 'vitest';
import { CODES, clientOf, codesOf, pluginsFor, rows, schemaOf, UNCOMPILED } from '../support/engines.js';
import { startYoga } from '../support/servers.js';

const ROWS = 6000;
const lastRejects = (id) => (id === ROWS - 1 ? Promise.reject(new GraphQLError('Down.')) : 1);

// graphql-jit awaits only what a resolver returns.
describe.for(UNCOMPILED)('%s', (name) => {
  test.for([
    ['is selected', (late) => ({ name: late }), {}],
    ['a method returns', (late) => ({ late, name: () => late }), {}],
    [
      'an inherited getter returns',
      (late) => ({
        __proto__: {
          get name() {
            return this.late;
          },
        },
        late,
      }),
      {},
    ],
    ['a resolver returns', (late) => ({ name: 'unused', late }), { name: ({ late }) => late }],
    [
      'isTypeOf waits for',
      (late) => ({ name: 'a', late }),
      { __isTypeOf: ({ late }) => late.then?.(() => true) ?? true },
    ],
  ])('a row that waits for its turn may hold a rejected promise that %s', async ([, row, Row]) => {
    const schema = schemaOf('type Query { list: [Row] } type Row { name: String }', {
      Query: { list: async () => rows(ROWS, (id) => row(lastRejects(id))) },
      Row,
    });
    const { errors } = await (await clientOf(name, schema, {}))('{ list { name } }');
    expect(errors.map(({ message }) => message)).toEqual(['Down.']);
  });
});

test("a row that waits for its turn may hold a rejected promise that an owner's fieldResolver returns", async () => {
  const schema = schemaOf('type Query { list: [Row] } type Row { name: String }', {
    Query: { list: async () => rows(ROWS, (id) => ({ name: 'unused', late: lastRejects(id) })) },
  });
  const args = { schema, document: parse('{ list { name } }'), fieldResolver: (row) => row.late };
  expect((await createGate().execute(args)).errors.map(({ message }) => message)).toEqual(['Down.']);
});

test('a row that a stop drops may hold a rejected promise that nothing selects', async () => {
  const schema = schemaOf('type Query { list: [Row] } type Row { id: Int }', {
    Query: { list: () => rows(200, (id) => ({ id, unselected: Promise.reject(new Error('Aborted.')) })) },
  });
  const ask = await clientOf('yoga', schema, { maxActualComplexity: 100 });
  expect(codesOf(await ask('{ list { id } }'))).toEqual([CODES.points]);
});

test("a row that waits may hold rows whose rejected promise the row's own resolver reads", async () => {
  const schema = schemaOf(
    'type Query { list: [Row] } type Row { total: Int lines: [Line] } type Line { id: Int }',
    {
      Query: { list: async () => rows(ROWS, (id) => ({ lines: [{ id, price: lastRejects(id) }] })) },
      Row: { total: ({ lines }) => lines[0].price },
    },
  );
  const { errors } = await (await clientOf('yoga', schema, {}))('{ list { total lines { id } } }');
  expect(errors.map(({ message }) => message)).toEqual(['Down.']);
});

test('a row that waits may hold a rejected promise that a later plugin selects', async () => {
  const schema = schemaOf('type Query { list: [Row] } type Row { id: Int price: Int }', {
    Query: { list: async () => rows(ROWS, (id) => ({ id, price: lastRejects(id) })) },
  });
  const [wider] = parse('fragment F on Row { id price }').definitions;
  const onExecute = ({ args }) => {
    args.document = { ...args.document, definitions: args.document.definitions.with(1, wider) };
  };
  const { send } = await startYoga(schema, [...pluginsFor({}), { onExecute }]);
  const { body } = await send('{ list { ...F } } fragment F on Row { id }');
  expect(body.errors.map(({ message }) => message)).toEqual(['Down.']);
});

test('a row that waits may hold a rejected promise that another field reads later', async () => {
  const schema = schemaOf(
    'type Query { lines: [Line] orders: [Order] } type Line { id: Int } type Order { total: Int }',
  );
  const lines = rows(ROWS, (id) => ({ id, price: lastRejects(id) }));
  const rootValue = {
    lines: async () => lines,
    orders: async () => rows(ROWS, (id) => ({ total: () => lines[id].price })),
  };
  const { errors } = await createGate().execute({
    schema,
    rootValue,
    document: parse('{ lines { id } orders { total } }'),
  });
  expect(errors.map(({ message }) => message)).toEqual(['Down.']);
});
