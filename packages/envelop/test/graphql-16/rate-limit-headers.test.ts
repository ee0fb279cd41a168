import { createInMemoryCache, useResponseCache } from '@envelop/response-cache';
import { useResponseCache as useYogaCache } from '@graphql-yoga/plugin-response-cache';
import { memoryStore } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { expect, test, vi } from 'vitest';
import { startYoga } from '../../../../test/support/servers.js';
import { makeShop } from '../../../../test/support/shop.js';

const QUERY = '{ users(first: 2) { id } }';

test.each([
  ['Envelop', 'before', useResponseCache, '"default";r=497;t=497'],
  ['Envelop', 'after', useResponseCache, '"default";r=497;t=497'],
  // It answers before the operation is checked.
  ['Yoga', 'before', useYogaCache, null],
  ['Yoga', 'after', useYogaCache, null],
])("%s's response cache %s ours gives no caller another's headers", async (_, side, useCache, expected) => {
  const cache = createInMemoryCache();
  const set = vi.spyOn(cache, 'set');
  const budget = {
    key: ({ user }) => user,
    capacity: ({ user }) => (user === 'ann' ? 100 : 500),
    refillPerSecond: 1,
    store: memoryStore({ now: () => 0 }),
    headers: true,
  };
  const plugins = [useCache({ session: () => null, cache }), useComplexity({ budget })];
  const shop = makeShop();
  const { send } = await startYoga(shop.schema, side === 'before' ? plugins : plugins.reverse());
  expect((await send(QUERY, { user: 'ann' })).headers.get('ratelimit')).toBe('"default";r=97;t=97');
  expect((await send(QUERY, { user: 'bob' })).headers.get('ratelimit')).toBe(expected);
  expect(shop.calls).toBe(1);
  expect(JSON.stringify(set.mock.calls[0][1])).not.toMatch(/ratelimit|budget/i);
});
