import responseCache from '@apollo/server-plugin-response-cache';
import { memoryStore } from 'graphql-toll';
import { createSchema } from 'graphql-yoga';
import { expect, test, vi } from 'vitest';
import { servers } from '../../../../test/support/servers.js';

test("a public response has no caller's balance, also when it comes from Apollo's response cache", async () => {
  const motto = vi.fn(() => 'Less is more.');
  const schema = createSchema({
    typeDefs: `
      directive @cacheControl(maxAge: Int) on FIELD_DEFINITION
      type Query { motto: String @cacheControl(maxAge: 600) }
    `,
    resolvers: { Query: { motto } },
  });
  const store = memoryStore({ now: () => 0 });
  const budget = { key: ({ user }) => user, capacity: 50_000, refillPerSecond: 1, store, headers: true };
  const send = await servers.apollo(schema, { budget }, { plugins: [responseCache()] });
  for (const user of ['ann', 'bob']) {
    const { headers, body } = await send('{ motto }', { user });
    expect([headers.get('cache-control'), headers.get('ratelimit')]).toEqual(['max-age=600, public', null]);
    expect(body).toEqual({
      data: { motto: 'Less is more.' },
      extensions: { complexity: { value: 1, depth: 1 } },
    });
  }
  expect(motto).toHaveBeenCalledOnce();
});
