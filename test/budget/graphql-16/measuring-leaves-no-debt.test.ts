// A blocked caller, the switch from measuring to enforcing, a key that gives nothing, and wrong options.
import { parse } from 'graphql';
import { createGate, memoryStore } from 'graphql-toll';
import { describe, expect, test, vi } from 'vitest';
import { servers } from '../../support/servers.js';
import { makeShop } from '../../support/shop.js';

const stillStore = () => memoryStore({ now: () => 0 });
const codeOf = ({ body }) => body.errors?.[0].extensions.code;

describe.each(['yoga', 'ws', 'apollo', 'mercurius'].filter((name) => servers[name]))('%s', (name) => {
  test('a capacity of 0 blocks one caller, with a refusal that promises no retry', async () => {
    const shop = makeShop();
    const onError = vi.fn();
    const sized = ({ user }) => (user === 'blocked' ? 0 : 100);
    const budget = { key: ({ user }) => user, capacity: sized, refillPerSecond: sized, headers: true };
    const send = await servers[name](shop.schema, { budget, onError });
    const { status, headers, body } = await send('{ version }', { user: 'blocked' });
    expect(body.errors).toMatchObject([
      { message: expect.stringContaining("Waiting won't help"), extensions: { code: 'BUDGET_EXCEEDED' } },
    ]);
    expect(body.errors[0].extensions).not.toHaveProperty('retryAfterMs');
    if (name !== 'ws') expect([status, headers.get('retry-after')]).toEqual([429, null]);
    expect([shop.calls, onError.mock.calls]).toEqual([0, []]);
    expect(codeOf(await send('{ version }', { user: 'ann' }))).toBeUndefined();
  });
});

describe('an operation that measure mode lets pass', () => {
  const MODES = [
    ['the mode', 'measure'],
    ['a mode function', () => 'measure'],
  ];
  const OPERATIONS = [
    ['larger than the bucket', '{ users(first: 350) { id } }', {}],
    ['over maxComplexity', '{ users(first: 60, found: 350) { id } }', { maxComplexity: 50 }],
    ['over maxActualComplexity', '{ users(first: 1, found: 350) { id } }', { maxActualComplexity: 50 }],
  ];
  const cases = MODES.flatMap((mode) =>
    OPERATIONS.map((operation) => [mode[0], operation[0], mode[1], ...operation.slice(1)]),
  );

  test.each(cases)('by %s, %s, leaves no debt', async (_, __, mode, query, limits) => {
    const { schema } = makeShop();
    const budget = { capacity: 100, refillPerSecond: 1, store: stillStore() };
    const measuring = await servers.gate(schema, { budget, mode, ...limits });
    for (let count = 0; count < 2; count++)
      expect((await measuring(query)).body.data.users).toHaveLength(350);
    const enforcing = await servers.gate(schema, { budget });
    expect((await enforcing('{ version }')).body.errors[0].extensions).toMatchObject({ retryAfterMs: 1000 });
  });

  test('leaves no debt through the events of a subscription', async () => {
    const budget = { capacity: 100, refillPerSecond: 1, store: stillStore(), chargeEvents: true };
    const send = await servers.ws(makeShop().schema, { budget, mode: 'measure' });
    for (const first of [30, 350])
      expect(await send.subscribe(`subscription { joined(first: ${first}) { id } }`)).toHaveLength(2);
    const { remaining } = await budget.store.take({ key: 'anonymous', ...budget }, 1000);
    expect(remaining).toBeGreaterThanOrEqual(0);
  });

  test('for one budget still owes the budgets that are enforced', async () => {
    const named = (name, capacity) => ({ name, capacity, refillPerSecond: 1, store: stillStore() });
    const send = await servers.gate(makeShop().schema, {
      budget: [named('trial', 1), named('real', 100)],
      mode: (_, violation) => (violation.budget === 'trial' ? 'measure' : 'enforce'),
    });
    const { budgets } = (await send('{ users(first: 1, found: 500) { id } }')).body.extensions.complexity;
    expect(budgets).toMatchObject([{ remaining: 0 }, { remaining: -401 }]);
  });

  test('for one budget leaves it no debt when it is then stopped', async () => {
    const send = await servers.gate(makeShop().schema, {
      maxActualComplexity: 400,
      budget: { name: 'trial', capacity: 100, refillPerSecond: 1, store: stillStore() },
      mode: (_, violation) => (violation.budget === 'trial' ? 'measure' : 'enforce'),
      onWarning() {},
    });
    const answer = await send('{ users(first: 900) { id } }');
    expect(codeOf(answer)).toBe('ACTUAL_COMPLEXITY_LIMIT_EXCEEDED');
    expect(answer.body.extensions.complexity.budget.remaining).toBe(0);
  });

  test('empties its bucket though other operations take from it meanwhile', async () => {
    const store = stillStore();
    const take = (bucket, points) => store.take(bucket, 1) && store.take(bucket, points);
    const others = vi.fn((bucket, points) => store.take(bucket, points));
    for (const _ of Array(3)) others.mockImplementationOnce(take);
    const budget = { capacity: 100, refillPerSecond: 1, store: { take: others, adjust: store.adjust } };
    const send = await servers.gate(makeShop().schema, { budget, mode: 'measure' });
    const { body } = await send('{ users(first: 1, found: 500) { id } }');
    expect(body.extensions.complexity.budget).toMatchObject({ remaining: 0, charged: 97 });
  });
});

test('a capacity of maxActualComplexity is enough for a large estimate with introspection', async () => {
  const budget = { capacity: 100, refillPerSecond: 1, store: stillStore() };
  const send = await servers.gate(makeShop().schema, { maxActualComplexity: 100, budget });
  const answer = await send('{ __type(name: "Query") { name } users(first: 500, found: 3) { id } }');
  expect(codeOf(answer)).toBeUndefined();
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
    for (const user of users) await gate.abandon(await gate.check({ ...request, context: { user } }));
    return onWarning.mock.calls.flat().filter((warning) => JSON.stringify(warning).includes('key'));
  }
  const rate = { capacity: 1e6, refillPerSecond: 1 };
  const nobody = (length) => Array(length).fill(undefined);

  test.each([rate, { maxConcurrent: 5 }])(
    'is warned of once, after 200 operations, with %o',
    async (more) => {
      expect(await warningsAfter(nobody(199), more)).toEqual([]);
      expect(await warningsAfter(nobody(410), more)).toEqual([expect.stringContaining('NestJS')]);
    },
  );

  test('is not warned of if it has named one caller, or if there is no key', async () => {
    expect(await warningsAfter([undefined, 'ann', ...nobody(210)], rate)).toEqual([]);
    expect(await warningsAfter(nobody(210), { ...rate, key: undefined })).toEqual([]);
  });
});

describe('options', () => {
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
    [{ capacity: () => -1, refillPerSecond: 1 }, '"budget.capacity" must return a number, 0 or more'],
  ])('a function that goes wrong in %o is a server error, and nothing runs', async (budget, words) => {
    const shop = makeShop();
    const onError = vi.fn();
    const send = await servers.gate(shop.schema, { budget, onError });
    expect([(await send('{ version }')).status, shop.calls]).toEqual([500, 0]);
    expect(onError.mock.calls).toMatchObject([[{ message: expect.stringContaining(words) }]]);
  });
});
