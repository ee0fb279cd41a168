// A batch holds each result until its last operation ends, so a result must not hold the work behind it.
import { GraphQLError, parse } from 'graphql';
import { createGate } from 'graphql-toll';
import { expect, test } from 'vitest';
import { expectSurvivors } from '../../packages/core/test/support/garbage.js';
import { CODES, codesOf, rows, schemaOf } from '../support/engines.js';

test.for([
  ['errors that were left out', '{ rows(count: 200) { secret } }', 101],
  ['a stopped query', '{ rows(count: 6000) { secret } }', 1],
  ['a stopped mutation', 'mutation { rows(count: 6000) { secret } }', 1],
])('a result lets go of %s', async ([, query, errors]) => {
  const references = {};
  function secret({ id }) {
    const error = new GraphQLError('Forbidden.');
    if (id === 150) references.error = new WeakRef(error);
    throw error;
  }
  const root = { rows: async (_, { count }) => rows(count) };
  const schema = schemaOf(
    'type Query { rows(count: Int): [Row] } type Mutation { rows(count: Int): [Row] } type Row { secret: Int }',
    { Query: root, Mutation: root, Row: { secret } },
  );
  const result = await createGate().execute({ schema, document: parse(query), contextValue: {} });
  expect(references.error).toBeDefined();
  await expectSurvivors(references, []);
  expect(result.errors).toHaveLength(errors);
  expect(codesOf(result).at(-1)).toBe(CODES.errors);
});

test("the errors that are kept let go of the executor's own record of the others", async () => {
  const references = {};
  // As graphql-jit does, it makes its errors in a closure over its state.
  function executor() {
    const state = { errors: [] };
    const fail = () => state.errors.push(new GraphQLError('Null.', { path: ['a'] }));
    for (const _ of rows(200)) fail();
    references.state = new WeakRef(state);
    return { data: { a: null }, errors: state.errors };
  }
  const args = { schema: schemaOf('type Query { a: Int }'), document: parse('{ a }') };
  const result = await createGate({ onWarning() {} }).execute(args, executor);
  await expectSurvivors(references, []);
  expect(result.errors).toHaveLength(101);
});

test('errors whose stacks can not be read are trimmed like any others', async () => {
  const executor = () => ({ data: { a: 1 }, errors: rows(200, () => 'Down.') });
  const args = { schema: schemaOf('type Query { a: Int }'), document: parse('{ a }') };
  const { data, errors } = await createGate({ onWarning() {} }).execute(args, executor);
  expect([data, errors[0], errors.length]).toEqual([{ a: 1 }, 'Down.', 101]);
});
