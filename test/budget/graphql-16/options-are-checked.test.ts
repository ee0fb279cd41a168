import { createGate } from 'graphql-toll';
import { expect, test, vi } from 'vitest';
import { servers } from '../../support/servers.js';
import { makeShop } from '../../support/shop.js';

test.each([
  [{ maxConcurrent: -1 }, '"budget.maxConcurrent"'],
  [{ maxConcurrent: '5' }, '"budget.maxConcurrent"'],
  [{ maxSubscriptions: Number.NaN }, '"budget.maxSubscriptions"'],
  [{ maxConcurent: 5 }, 'maxConcurrent'],
  [{ maxConcurrent: 5, capacity: 100 }, 'refillPerSecond'],
  [{ maxConcurrent: 5, refillPerSecond: 1 }, 'capacity'],
  [{ key: () => 'a' }, 'capacity'],
  [{ capacity: 0, refillPerSecond: 1 }, '"budget.capacity"'],
  [[{ maxConcurrent: 5 }], 'name'],
])('the budget %o is a TypeError that names %s', (budget, words) => {
  expect(() => createGate({ budget })).toThrow(TypeError);
  expect(() => createGate({ budget })).toThrow(words);
});

test.each(['maxConcurrent', 'maxSubscriptions'])('%s outside a budget is told where it belongs', (name) => {
  expect(() => createGate({ [name]: 5 })).toThrow(/budget/);
});

test.each([
  [{ maxConcurrent: () => -1 }, '"budget.maxConcurrent" must return a number, 0 or more'],
  [{ maxConcurrent: async () => undefined }, '"budget.maxConcurrent" must return a number, 0 or more'],
  [{ maxConcurrent: () => Promise.reject(new Error('No plan.')) }, '"budget.maxConcurrent" failed'],
  [
    { key: () => null, capacity: () => -1, refillPerSecond: 1 },
    '"budget.capacity" must return a number, 0 or more',
  ],
])('a function that goes wrong in %o is a server error, and nothing runs', async (budget, words) => {
  const shop = makeShop();
  const onError = vi.fn();
  const send = await servers.gate(shop.schema, { budget, onError });
  expect([(await send('{ version }')).status, shop.calls]).toEqual([500, 0]);
  expect(onError.mock.calls).toMatchObject([[{ message: expect.stringContaining(words) }]]);
});
