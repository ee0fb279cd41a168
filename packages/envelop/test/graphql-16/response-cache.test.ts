import { envelop, useEngine, useSchema } from '@envelop/core';
import { createInMemoryCache, useResponseCache } from '@envelop/response-cache';
import { useDeferStream } from '@graphql-yoga/plugin-defer-stream';
import { useResponseCache as useYogaCache } from '@graphql-yoga/plugin-response-cache';
import * as graphql from 'graphql';
import { useComplexity } from 'graphql-toll/envelop';
import { describe, expect, test, vi } from 'vitest';
import { startYoga } from '../../../../test/support/servers.js';
import { makeShop } from '../../../../test/support/shop.js';

const QUERY = '{ users(first: 2) { id } }';
const PERSONAL = /budget|tree|limit/;
const budget = { key: ({ user }) => user, capacity: 100, refillPerSecond: 1e-6 };
const explain = ({ user }) => user === 'staff';
const caches = { Envelop: useResponseCache, Yoga: useYogaCache };

describe.for(Object.keys(caches).flatMap((name) => ['before', 'after'].map((side) => [name, side])))(
  "with %s's response cache %s ours",
  ([name, side]) => {
    function pluginsFor(options) {
      const cache = createInMemoryCache();
      const set = vi.spyOn(cache, 'set');
      const pair = [caches[name]({ session: () => null, cache }), useComplexity(options)];
      const stored = () => set.mock.calls.map(([, result]) => JSON.stringify(result));
      return { plugins: side === 'before' ? pair : pair.reverse(), stored };
    }

    async function start(options) {
      const shop = makeShop();
      const { plugins, stored } = pluginsFor(options);
      return { ...(await startYoga(shop.schema, [useDeferStream(), ...plugins])), shop, stored };
    }

    test("a caller's explanation is neither stored nor replayed", async () => {
      const { send, shop, stored } = await start({ extensions: false, explain });
      const staff = await send(QUERY, { user: 'staff', cost: 'report' });
      expect(staff.body.extensions.complexity.tree.complexity).toBe(3);
      expect((await send(QUERY)).body).toEqual({ data: staff.body.data });
      expect(shop.calls).toBe(1);
      expect(stored()).toEqual([expect.not.stringContaining('complexity')]);
    });

    test("a caller whom skip exempts gets no other's budget or limit", async () => {
      const skip = ({ user }) => user === 'ops';
      const { send, shop, stored } = await start({ budget, maxComplexity: () => 50, skip });
      const ada = await send(QUERY, { user: 'ada' });
      expect(ada.body.extensions.complexity).toMatchObject({ limit: 50, budget: { remaining: 97 } });
      expect(JSON.stringify((await send(QUERY, { user: 'ops' })).body)).not.toMatch(PERSONAL);
      expect(shop.calls).toBe(1);
      expect(stored()).toEqual([expect.not.stringMatching(PERSONAL)]);
    });

    test('a deferred result is stored without the budget that its caller sees', async () => {
      const { url, stored } = await start({ budget });
      const query = '{ me { id ... @defer { late } } }';
      const headers = { accept: 'multipart/mixed' };
      const text = await (await fetch(`${url}?${new URLSearchParams({ query })}`, { headers })).text();
      expect(text.match(/"budget"/g)).toHaveLength(2);
      expect(stored()).toEqual([expect.not.stringMatching(PERSONAL)]);
    });

    test('a stopped result is not stored, and a hit is not stopped', async () => {
      const { send, stored } = await start({ maxActualComplexity: 50 });
      expect((await send('{ users(first: 2, found: 99) { id } }')).body.errors).toHaveLength(1);
      expect(stored()).toEqual([]);
      for (let round = 0; round < 2; round++) expect((await send(QUERY)).body.errors).toBeUndefined();
    });

    if (name !== 'Envelop') return;

    test('bare Envelop stores no dry run', async () => {
      const { schema } = makeShop();
      const { plugins, stored } = pluginsFor({ explain: true });
      const { execute } = envelop({ plugins: [useEngine(graphql), useSchema(schema), ...plugins] })({});
      const request = { headers: new Headers({ 'graphql-cost': 'validate' }) };
      const result = await execute({ schema, document: graphql.parse(QUERY), contextValue: { request } });
      expect(result).toEqual({ extensions: { complexity: expect.objectContaining({ value: 3 }) } });
      expect(stored()).toEqual([]);
    });
  },
);
