// What the meter takes for granted to be quick must not let a call or a row slip by.
import { setTimeout as sleep } from 'node:timers/promises';
import { GraphQLError, GraphQLScalarType } from 'graphql';
import { describe, expect, test } from 'vitest';
import { ALL, CODES, clientOf, codesOf, outcomeOf, rows, schemaOf } from '../support/engines.js';

describe.for(ALL)('%s', (name) => {
  // Vitest fails a run on an unhandled rejection.
  test.for([
    ['isTypeOf', 'User', { User: { __isTypeOf: () => true } }],
    ['resolveType', 'Someone', { Someone: { __resolveType: () => 'User' } }],
  ])('a stop at %s leaves no promise of a later row unhandled', async ([, type, checks]) => {
    const avatar = (id) => (id === 8 ? sleep(5).then(() => Promise.reject(new Error('Down.'))) : 'a');
    const schema = schemaOf(
      `type Query { users: [${type}] } interface Someone { avatar: String posts: [Post] }
       type User implements Someone { avatar: String posts: [Post] } type Post { id: Int }`,
      {
        ...checks,
        Query: { users: () => rows(10, (id) => ({ id, avatar: avatar(id) })) },
        User: { ...checks.User, posts: ({ id }) => rows(id === 2 ? 200 : 1) },
      },
    );
    const ask = await clientOf(name, schema, { maxActualComplexity: 100 });
    expect(codesOf(await ask('{ users { avatar posts { id } } }'))).toEqual([CODES.points]);
    await sleep(20);
  });

  test("a fragment's leaf pays only where it has a price", async () => {
    const schema = schemaOf('type Query { paid: Row free(first: Int): [Row] } type Row { n: Int }', {
      Query: { paid: () => ({}), free: (_, { first }) => rows(first) },
      Row: { n: () => 1 },
    });
    const estimators = [({ path }) => (path.join() === 'paid,n' ? { weight: 1, itemWeight: 1000 } : 1)];
    const ask = await clientOf(name, schema, { estimators, actual: true });
    const { errors, extensions } = await ask(
      '{ paid { ...N } free(first: 100) { ...N } } fragment N on Row { n }',
    );
    expect([errors, extensions.complexity.actual]).toEqual([undefined, 1103]);
  });

  test("a fragment's list has the size of its own place and its own request", async () => {
    const schema = schemaOf(
      'type Query { page(first: Int): Page } type Page { nodes: [Row] } type Row { id: Int }',
      {
        Query: { page: () => ({ nodes: rows(200) }) },
      },
    );
    const ask = await clientOf(name, schema, { maxActualComplexity: 300 });
    const query = `query ($a: Int, $b: Int) { a: page(first: $a) { ...Rows } b: page(first: $b) { ...Rows } }
      fragment Rows on Page { nodes { id } }`;
    for (const b of [7, 7, 9, 7]) {
      const { errors } = await ask(query, { variables: { a: 200, b } });
      expect(errors[0].message).toContain(`returned 200 items, where the estimate assumed ${b}.`);
    }
  });

  test('a long __typename beside a short one is no way round the limit on bytes', async () => {
    const long = 'L'.repeat(200);
    const schema = schemaOf(
      `type Query { all: [Any] } union Any = A | ${long} type A { id: Int } type ${long} { id: Int }`,
      { Query: { all: () => rows(100, () => ({ __typename: long })) } },
    );
    const ask = await clientOf(name, schema, { maxResponseBytes: 15_000 });
    expect(codesOf(await ask('{ all { a: __typename } }'))).toEqual([CODES.bytes]);
  });

  test("a stopped mutation's earlier errors are shortened to fit", async () => {
    const fail = () => new GraphQLError('x'.repeat(20_000));
    const schema = schemaOf('type Query { a: Int } type Mutation { fail: Int text: String }', {
      Mutation: { fail, text: () => 'x'.repeat(20_000) },
    });
    const ask = await clientOf(name, schema, { maxResponseBytes: 15_000 });
    const { errors } = await ask('mutation { fail text }');
    expect(errors.map(({ path }) => path)).toEqual([['fail'], ['text']]);
    expect(errors[0].message.length).toBeLessThan(1000);
  });
});

test('a field whose definition is replaced between requests is counted', async () => {
  const schema = schemaOf('type Query { list: [Row] } type Row { id: Int }', {
    Query: { list: () => rows(1) },
  });
  const ask = await clientOf('yoga', schema, { maxActualComplexity: 100 });
  expect((await ask('{ list { id } }')).errors).toBeUndefined();
  const fields = schema.getQueryType().getFields();
  fields.list = { ...fields.list, resolve: () => rows(200) };
  expect(codesOf(await ask('{ list { id } }'))).toEqual([CODES.points]);
});

test.for(['[Row]', '[Row!]'])(
  'a generator of %s that throws gives the result of a plain server',
  async (type) => {
    async function* list() {
      yield* rows(3);
      throw new GraphQLError('Down.');
    }
    const ask = async (options) => {
      const schema = schemaOf(`type Query { list: ${type} after: Int } type Row { id: Int }`, {
        Query: { list, after: () => sleep(5, 1) },
      });
      return outcomeOf(await (await clientOf('yoga', schema, options))('{ list { id } after }'));
    };
    const plain = await ask(undefined);
    expect(plain.errors).toHaveLength(1);
    expect(await ask({})).toEqual(plain);
  },
);

test("an owner's scalar is counted by what it makes of a large value", async () => {
  const Brief = new GraphQLScalarType({ name: 'Brief', serialize: ({ text }) => text.slice(0, 10) });
  const schema = schemaOf('scalar Brief type Query { brief: Brief }', {
    Brief,
    Query: { brief: () => ({ text: 'x'.repeat(20_000) }) },
  });
  const ask = await clientOf('yoga', schema, { maxResponseBytes: 15_000 });
  expect(outcomeOf(await ask('{ brief }'))).toEqual({ data: { brief: 'xxxxxxxxxx' } });
});
