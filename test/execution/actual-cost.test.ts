// The meter's count is the cost of the response.
import { createSchema } from 'graphql-yoga';
import { expect, test } from 'vitest';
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
