// No work gets past the limit on points.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { createSchema } from 'graphql-yoga';
import { describe, expect, test, vi } from 'vitest';
import { servers } from '../support/servers.js';
import { codesOf, rows } from '../support/slow-api.js';

const STOP = 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED';
const MAIN = ['gate', 'yoga', 'ws', 'apollo', 'mercurius', 'mercurius with its JIT'].filter(
  (name) => servers[name],
);

describe.for(MAIN)('%s', (name) => {
  const serve = servers[name];

  test('a nested resolver that is replaced after the first requests is held to the limit', async () => {
    const schema = createSchema({
      typeDefs: 'type Query { rows: [Row] } type Row { id: Int rows: [Row] }',
      resolvers: { Query: { rows: () => rows(2) }, Row: { rows: () => rows(2) } },
    });
    const send = await serve(schema, { maxActualComplexity: 100 });
    const query = '{ rows { rows { id } } }';
    for (let round = 0; round < 2; round++) expect(codesOf((await send(query)).body)).toEqual([]);
    const replaced = vi.fn(() => rows(20_000));
    schema.getType('Row').getFields().rows.resolve = replaced;
    for (const text of [query, '{ rows { other: rows { id } } }']) {
      replaced.mockClear();
      const { body } = await send(text);
      // A compiled operation keeps the resolvers that it was compiled with.
      expect(codesOf(body)).toEqual(replaced.mock.calls.length > 0 ? [STOP] : []);
      expect(JSON.stringify(body).length).toBeLessThan(2000);
    }
    expect(replaced).toHaveBeenCalled();
  });

  test('a list that is refused pays for no work elsewhere', async () => {
    const text = vi.fn(() => 'x');
    const turns = (count, value) => (count > 0 ? nextTurn().then(() => turns(count - 1, value)) : value);
    const schema = createSchema({
      typeDefs: `type Query { groups: [Group] } type Group { feed: [Item] } union Item = Post | Ad
        type Ad { id: Int } type Post { comments: [Comment] } type Comment { text: String }`,
      resolvers: {
        Query: { groups: () => [3, 10_000].map((size, index) => ({ size, index })) },
        Group: {
          feed: ({ size, index }) =>
            turns(
              1 + index,
              rows(size, () => ({ __typename: 'Post' })),
            ),
        },
        Post: { comments: () => turns(5, rows(2500)) },
        Comment: { text },
      },
    });
    const send = await serve(schema, { maxActualComplexity: 2000 });
    for (let round = 0; round < 2; round++) {
      const { body } = await send('{ groups { feed { ... on Post { comments { text } } } } }');
      expect(codesOf(body)).toEqual([STOP]);
    }
    expect(text).not.toHaveBeenCalled();
  });

  test.for([
    ['values', (value) => value],
    ['promises', (value) => nextTurn(value)],
  ])(
    'a stop in the payload of a non-null root field keeps the later ones from starting, with %s',
    async ([, give]) => {
      const ran = [];
      const change = (_, { step }) => ran.push(step) && give({});
      const schema = createSchema({
        typeDefs: `type Query { a: Int } type Mutation { change(step: Int): Account! }
        type Account { history: [Row!]! } type Row { id: Int }`,
        resolvers: { Mutation: { change }, Account: { history: () => give(rows(500)) } },
      });
      const send = await serve(schema, { maxActualComplexity: 100 });
      const query = `mutation ($last: Int, $no: Boolean!) {
      a: change(step: 1) { history { id } } b: change(step: 2) { history { id } }
      c: change(step: 0) @include(if: $no) { __typename } ... { d: change(step: $last) { __typename } } }`;
      for (let round = 0; round < 2; round++) {
        const { body } = await send(query, { variables: { last: 3, no: false } });
        expect([body.data, ran.splice(0)]).toEqual([null, [1]]);
        expect(body.errors).toMatchObject(
          ['a', 'b', 'd'].map((key) => ({ path: [key], extensions: { code: STOP, ran: ['a'] } })),
        );
      }
    },
  );
});
