// The meter's count is the cost of the response.
import { createSchema } from 'graphql-yoga';
import { describe, expect, test } from 'vitest';
import {
  ALL,
  all,
  assembled,
  CODES,
  clientOf,
  codesOf,
  deferring,
  IS_17,
  rows,
  schemaOf,
} from '../support/engines.js';
import { servers } from '../support/servers.js';
import { UNMETERED } from '../support/slow-api.js';

const MAIN = ['gate', 'yoga', 'ws', 'apollo', 'mercurius', 'mercurius with its JIT'].filter(
  (name) => servers[name],
);

test('a fragment counts what it merges with, in each place that uses it', async () => {
  const schema = createSchema({
    typeDefs: 'type Query { a: Row b: Row } type Row { x: Int y: Int z: Int row: Row }',
    resolvers: { Query: { a: () => ({ row: {} }), b: () => ({ row: {} }) } },
  });
  const send = await servers.gate(schema, { maxActualComplexity: 100, actual: true });
  for (const roots of ['a { ...F } b { ...F row { y z } }', 'b { ...F row { y z } } a { ...F }']) {
    const { body } = await send(`{ ${roots} } fragment F on Row { row { x } }`);
    expect(body.extensions.complexity.actual).toBe(8);
  }
});

test.for(MAIN)(
  '%s: a skipped fragment does not lower the count of the field that it would merge with',
  async (name) => {
    const schema = createSchema({
      typeDefs: 'type Query { a: Row b: Row } type Row { x: Int y: Int z: Int row: Row }',
      resolvers: { Query: { a: () => ({ row: {} }), b: () => ({ row: {} }) } },
    });
    const send = await servers[name](schema, { maxActualComplexity: 100, actual: true });
    const query = '{ a { ...F } b { ...F @skip(if: true) row { x y z } } } fragment F on Row { row { x } }';
    // Mercurius compiles an operation when it comes for the second time.
    for (let round = 0; round < 3; round++)
      expect((await send(query)).body.extensions.complexity.actual).toBe(8);
  },
);

test.for([
  ['with', {}],
  ['without', UNMETERED],
])('%s the meter, a promise of null in a list costs nothing', async ([, limits]) => {
  const schema = createSchema({
    typeDefs: 'type Query { rows: [Row] } type Row { id: Int }',
    resolvers: { Query: { rows: () => [{ id: 1 }, null, null].map(async (row) => row) } },
  });
  const send = await servers.gate(schema, { ...limits, actual: true });
  expect((await send('{ rows { id } }')).body.extensions.complexity.actual).toBe(2);
});

describe('objects whose keys could be those of a dearer type are not stopped for that', () => {
  const items = () => rows(10, (id) => ({ id, __typename: 'Cheap' }));
  const schema = (more = '', resolvers = {}) =>
    schemaOf(
      `${more} directive @cost(weight: Int!) on FIELD_DEFINITION
       union Item = Cheap | Dear
       type Cheap { id: Int } type Dear { id: Int @cost(weight: 100) }
       type Box { items: [Item] } type Query { items: [Item] plain: Int box: Box }`,
      { Query: { items }, ...resolvers },
    );
  const ITEMS = 'items { ... on Cheap { id } ... on Dear { id } }';
  const options = { maxActualComplexity: 100, actual: true };

  test.for(ALL)('on %s', async (name) => {
    const ask = await clientOf(name, schema(), options);
    for (let round = 0; round < 3; round++)
      expect(await ask(`{ ${ITEMS} }`)).toEqual({
        data: { items: rows(10) },
        extensions: { complexity: expect.objectContaining({ actual: 11 }) },
      });
  });

  test.for(Object.keys(deferring))(
    'on %s, while a field with no resolver is still deferred',
    async (name) => {
      const id = (row) => row.id;
      const given = schema('directive @defer on INLINE_FRAGMENT', { Cheap: { id }, Dear: { id } });
      const send = await deferring[name](given, options);
      const parts = await all(send(`{ ${ITEMS} ... @defer { plain } }`));
      expect(assembled(parts)).toEqual({ data: { items: rows(10), plain: null }, errors: [] });
    },
  );

  test.for(ALL)(
    'but on %s a cheaper twin is no way past the limit, if only the response shows them',
    async (name) => {
      const box = () => ({ items: rows(10, async (id) => ({ id, __typename: 'Dear' })) });
      const ask = await clientOf(name, schema('', { Query: { box } }), options);
      for (let round = 0; round < 3; round++)
        expect(codesOf(await ask(`{ box { ${ITEMS} } }`))).toEqual([CODES.points]);
    },
  );
});

test.for(ALL)('%s counts a field that each type narrows as the type that has it', async (name) => {
  const resolversOf = (__typename) => ({ parent: () => ({ __typename }), kids: () => rows(10) });
  const schema = schemaOf(
    `directive @cost(weight: Int!) on OBJECT
     interface Node { id: Int parent: Node kids: [Node] }
     type A implements Node { id: Int parent: A kids: [A] }
     type B implements Node @cost(weight: 10) { id: Int parent: B kids: [B] }
     type Query { node(type: String): Node }`,
    { Query: { node: (_, { type }) => ({ __typename: type }) }, A: resolversOf('A'), B: resolversOf('B') },
  );
  const ask = await clientOf(name, schema, { actual: true });
  const costOf = async (type, more) =>
    (await ask(`{ node(type: "${type}") { parent { kids { id ${more} } } } }`)).extensions.complexity.actual;
  for (let round = 0; round < 3; round++) {
    expect(await costOf('B', '')).toBe(133);
    expect(await costOf('A', '... on B { a: id b: id }')).toBe(23);
  }
});

test.skipIf(IS_17)(
  'under graphql-jit, rows that a type check fills in can not hide behind a type that selects less',
  async () => {
    const fill = (row) => Object.assign(row, { rows: [{ rows: rows(200) }] });
    const schema = schemaOf(
      `union Item = A | B type A { rows: [Row] } type B { rows: [Row] } type Row { id: Int rows: [Row] }
     type Query { item: Item }`,
      { Query: { item: () => ({ __typename: 'A' }) }, A: { __isTypeOf: fill } },
    );
    const ask = await clientOf('yoga with its JIT', schema, { maxActualComplexity: 100 });
    const query = '{ item { ... on A { rows { rows { id } } } ... on B { rows { id } } } }';
    expect(codesOf(await ask(query))).toEqual([CODES.points]);
  },
);
