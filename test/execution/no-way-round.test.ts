// No work gets past the limit on points.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { createSchema } from 'graphql-yoga';
import { describe, expect, test, vi } from 'vitest';
import { all, assembled, clientOf, deferring, IS_17, schemaOf } from '../support/engines.js';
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

// Yoga calls a field once for each deferred fragment. graphql 17, and an executor that ignores `@defer`, call it once.
test.for([...Object.keys(deferring), ...(IS_17 ? [] : ['merging'])])(
  '%s counts the fields of all deferred fragments',
  async (name) => {
    const id = vi.fn(() => 1);
    const directive = name === 'merging' ? 'directive @defer on INLINE_FRAGMENT' : '';
    const schema = schemaOf(
      `${directive} union Any = Row | Ad type Ad { id: Int } type Row { id: Int } type Query { rows: [Row] all: [Any] }`,
      { Query: { rows: () => rows(20), all: () => rows(20, () => ({ __typename: 'Row' })) }, Row: { id } },
    );
    const options = { maxActualComplexity: 100, fallBackToEstimate: false };
    const send = directive ? await clientOf('gate', schema, options) : await deferring[name](schema, options);
    for (const [field, shared = ''] of [['rows'], ['all'], ['rows', '...F']]) {
      const query = `{ ${rows(20, (index) => `... @defer { ${shared} ${field} { ... on Row { id${10 + index}: id } } }`).join(' ')} }
${shared && 'fragment F on Query { rows { __typename } }'}`;
      const result = directive ? await send(query) : assembled(await all(send(query)));
      expect(codesOf(result)).toEqual([STOP]);
    }
    expect(id.mock.calls.length).toBeLessThanOrEqual(300);
  },
);
