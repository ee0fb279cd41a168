// A stop must not end the process or change an operation that fits. Vitest fails a run on an unhandled rejection.
import { setTimeout as sleep } from 'node:timers/promises';
import { createSchema } from 'graphql-yoga';
import { describe, expect, test } from 'vitest';
import { servers } from '../support/servers.js';

const STOP = 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED';
const rows = (length, make = (id) => ({ id })) => Array.from({ length }, (_, id) => make(id));
const codesOf = ({ body }) => body.errors?.map(({ extensions }) => extensions?.code) ?? [];

const blog = (users, more = {}) =>
  createSchema({
    typeDefs: `
      type Query { users: [User!]! }
      type User { name: String! posts: [Post!]! }
      type Post { author: Author! }
      type Author { id: Int boss: Author! }`,
    resolvers: {
      Query: { users: () => sleep(2, users) },
      Post: { author: () => sleep(2, { id: 1 }) },
      Author: { boss: () => sleep(2, { id: 2 }) },
      ...more,
    },
  });

describe.each(Object.entries(servers))('%s', (_name, serve) => {
  const BOSSES = '{ users { posts { author { boss { id } } } } }';

  test('a stop on points below non-null fields is one error', async () => {
    const send = await serve(blog([{ posts: rows(2) }, { posts: rows(2000) }]), {
      maxActualComplexity: 1000,
    });
    for (let round = 0; round < 3; round++) expect(codesOf(await send(BOSSES))).toEqual([STOP]);
    await sleep(20);
  });

  test('a stop on time in the middle of a non-null list is one error', async () => {
    const posts = ({ isSlow }) => {
      if (isSlow) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60);
      return rows(2);
    };
    const send = await serve(blog([{}, { isSlow: true }, {}], { User: { posts } }), { maxExecutionMs: 50 });
    expect(codesOf(await send(BOSSES))).toEqual(['TIME_LIMIT_EXCEEDED']);
    await sleep(20);
  });
});

test.for(['yoga', 'gate'])(
  '%s: one object has the type that resolveType gives for each field',
  async (name) => {
    const shared = { id: 1, pay: 2 };
    const schema = createSchema({
      typeDefs: `
      interface Person { id: Int }
      type Guest implements Person { id: Int }
      type Staff implements Person { id: Int pay: Int }
      type Query { guest: Person staff: Person }`,
      resolvers: {
        Query: { guest: async () => shared, staff: async () => shared },
        Person: { __resolveType: (_, __, { fieldName }) => (fieldName === 'guest' ? 'Guest' : 'Staff') },
      },
    });
    const send = await servers[name](schema, { maxActualComplexity: 100 });
    for (const staff of ['id', '...P']) {
      const query = `{ guest { ...P } staff { __typename ${staff} } } fragment P on Person { __typename id ... on Staff { pay } }`;
      const { data } = (await send(query)).body;
      expect([data.guest.__typename, data.staff.__typename]).toEqual(['Guest', 'Staff']);
    }
  },
);
