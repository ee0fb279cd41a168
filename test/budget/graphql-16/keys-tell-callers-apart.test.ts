// Callers share a bucket only if the owner means them to.
import { parse } from 'graphql';
import { createGate, memoryStore } from 'graphql-toll';
import { describe, expect, test, vi } from 'vitest';
import { servers } from '../../support/servers.js';
import { makeShop } from '../../support/shop.js';

const rate = { capacity: 1e6, refillPerSecond: 1 };

describe.each(Object.keys(servers))('%s', (name) => {
  test.each([
    ['alone', rate, '"budget"'],
    ['beside a cap', { ...rate, maxConcurrent: 5 }, '"budget"'],
    ['for fields', { ...rate, fields: ['Mutation.rename'] }, '"budget"'],
    [
      'in a list',
      [
        { name: 'all', maxConcurrent: 5 },
        { name: 'day', ...rate },
      ],
      '"budget[1]"',
    ],
  ])(
    'a capacity with no key, %s, fails at set-up and shows how to share a bucket',
    async (_, budget, option) => {
      const error = await servers[name](makeShop().schema, { budget }).catch((error) => error);
      expect(error).toBeInstanceOf(TypeError);
      expect(error.message).toContain(`${option} needs a "key"`);
      expect(error.message).toContain('key: () => null');
    },
  );
});

test('key: () => null goes on from the bucket that a budget with no key had', async () => {
  const store = memoryStore({ now: () => 0 });
  const bucket = { capacity: 10, refillPerSecond: 1 };
  store.take({ key: 'anonymous', ...bucket }, 4);
  const send = await servers.gate(makeShop().schema, { budget: { key: () => null, ...bucket, store } });
  await send('{ version }', { user: 'ann' });
  expect((await send('{ version }', { user: 'bob' })).body.extensions.complexity.budget.remaining).toBe(4);
});

test('the key of a budget of points gets the context alone', async () => {
  const key = vi.fn(() => 'ann');
  const send = await servers.gate(makeShop().schema, { budget: { key, capacity: 9, refillPerSecond: 1 } });
  await send('{ version }');
  expect(key.mock.calls).toEqual([[expect.any(Object)]]);
});

describe('a key that gives nothing', () => {
  async function warningsAfter(users, more) {
    const onWarning = vi.fn();
    const budget = { key: ({ user }) => user, ...more };
    const gate = createGate({ budget, onWarning });
    const request = { schema: makeShop().schema, document: parse('{ version }') };
    for (const user of users) await gate.execute({ ...request, contextValue: { user } });
    return onWarning.mock.calls.flat().filter((warning) => JSON.stringify(warning).includes('key'));
  }
  const nobody = (length) => Array(length).fill(undefined);

  test.each([rate, { maxConcurrent: 5 }])(
    'is warned of once, after 200 operations, with %o',
    async (more) => {
      expect(await warningsAfter(nobody(199), more)).toEqual([]);
      expect(await warningsAfter(nobody(410), more)).toEqual([expect.stringContaining('NestJS')]);
    },
  );

  test('is not warned of if it has named one caller, or if one bucket is shared on purpose', async () => {
    expect(await warningsAfter([undefined, 'ann', ...nobody(210)], rate)).toEqual([]);
    expect(await warningsAfter(nobody(210), { ...rate, key: () => null })).toEqual([]);
    expect(await warningsAfter(nobody(210), { maxConcurrent: 5, key: undefined })).toEqual([]);
  });
});
