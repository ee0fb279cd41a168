// A stop must not end the process or change an operation that fits. Vitest fails a run on an unhandled rejection.
import { setTimeout as sleep } from 'node:timers/promises';
import { versionInfo } from 'graphql';
import { createSchema } from 'graphql-yoga';
import { describe, expect, test, vi } from 'vitest';
import { servers } from '../support/servers.js';
import { nextTurn, rows } from '../support/slow-api.js';

const STOP = 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED';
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

describe.for(versionInfo.major >= 17 ? ['yoga', 'gate'] : ['yoga'])('%s', (name) => {
  test.for([
    ['at item 0', 1],
    ['at item 1', 2],
    ['below an item', 100],
  ])('a stop %s of an async iterable is answered, and closes it', { timeout: 10_000 }, async ([, limit]) => {
    const closed = vi.fn();
    async function* users() {
      try {
        for (;;) yield { posts: rows(limit > 2 ? 60 : 0) };
      } finally {
        closed();
      }
    }
    const schema = createSchema({
      typeDefs: 'type Query { users: [User!]! } type User { posts: [Post!]! } type Post { id: Int }',
      resolvers: { Query: { users } },
    });
    const send = await servers[name](schema, { maxActualComplexity: limit });
    expect(codesOf(await send('{ users { posts { id } } }'))).toEqual([STOP]);
    await vi.waitFor(() => expect(closed).toHaveBeenCalledOnce());
  });

  test('a stop beside an async iterable that has given no item yet is one error', async () => {
    async function* feed() {
      yield {};
    }
    const schema = createSchema({
      typeDefs: 'type Query { user: User! all: [Post!]! } type User { feed: [Post!] } type Post { id: Int }',
      resolvers: { Query: { user: () => ({}), all: () => rows(500) }, User: { feed } },
    });
    const send = await servers[name](schema, { maxActualComplexity: 100 });
    expect(codesOf(await send('{ user { feed { id } } all { id } }'))).toEqual([STOP]);
    await nextTurn().then(nextTurn);
  });
});
