// A copy of a schema brings our wrappers along. They must neither pile up nor count twice.
import { buildSchema, extendSchema, lexicographicSortSchema, parse } from 'graphql';
import { createGate } from 'graphql-toll';
import { createSchema } from 'graphql-yoga';
import { expect, test } from 'vitest';
import { servers } from '../support/servers.js';

const budget = (more) => ({ capacity: 100_000, refillPerSecond: 0.001, key: () => 'all', ...more });

test.for([
  ['the meter', { maxActualComplexity: 100 }],
  ['a field budget', { budget: budget({ fields: ['Query.row', 'Row.id'] }) }],
])('copies of a schema add no wrapper for %s', async ([, options]) => {
  const depths = new Set();
  function id() {
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 200;
    depths.add(new Error().stack.split('\n').findIndex((frame) => frame.includes('graphql/execution')));
    Error.stackTraceLimit = stackTraceLimit;
  }
  const typeDefs = 'type Query { row: Row } type Row { id: Int }';
  let schema = createSchema({ typeDefs, resolvers: { Query: { row: () => ({}) }, Row: { id } } });
  for (let copy = 0; copy < 5; copy++) {
    schema = lexicographicSortSchema(schema);
    await (await servers.gate(schema, options))('{ row { id } }');
  }
  expect([...depths]).toHaveLength(1);
  expect([...depths][0]).toBeGreaterThan(2);
});

test("a copy of a watched schema counts once, and keeps the request's fieldResolver", async () => {
  const gate = createGate({ maxActualComplexity: 4 });
  const fieldResolver = (_, __, ___, { fieldName }) => (fieldName === 'id' ? 7 : [{}, {}, {}]);
  let schema = buildSchema('type Query { users: [User] } type User { id: Int }');
  for (const added of ['a', 'b', 'c']) {
    const result = await gate.execute({ schema, document: parse('{ users { id } }'), fieldResolver });
    expect(result.data).toEqual({ users: Array(3).fill({ id: 7 }) });
    schema = extendSchema(schema, parse(`extend type Query { ${added}: Int }`));
  }
});
