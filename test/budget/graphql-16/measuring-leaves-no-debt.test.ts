import { memoryStore } from 'graphql-toll';
import { describe, expect, test, vi } from 'vitest';
import { servers } from '../../support/servers.js';
import { makeShop } from '../../support/shop.js';

const stillStore = () => memoryStore({ now: () => 0 });
const codeOf = ({ body }) => body.errors?.[0].extensions.code;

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
    const budget = { key: () => null, capacity: 100, refillPerSecond: 1, store: stillStore() };
    const measuring = await servers.gate(schema, { budget, mode, ...limits });
    for (let count = 0; count < 2; count++)
      expect((await measuring(query)).body.data.users).toHaveLength(350);
    const enforcing = await servers.gate(schema, { budget });
    expect((await enforcing('{ version }')).body.errors[0].extensions).toMatchObject({ retryAfterMs: 1000 });
  });

  test('leaves no debt through the events of a subscription', async () => {
    const budget = {
      key: () => null,
      capacity: 100,
      refillPerSecond: 1,
      store: stillStore(),
      chargeEvents: true,
    };
    const send = await servers.ws(makeShop().schema, { budget, mode: 'measure' });
    for (const first of [30, 350])
      expect(await send.subscribe(`subscription { joined(first: ${first}) { id } }`)).toHaveLength(2);
    const { remaining } = await budget.store.take({ ...budget, key: 'anonymous' }, 1000);
    expect(remaining).toBeGreaterThanOrEqual(0);
  });

  test('for one budget still owes the budgets that are enforced', async () => {
    const named = (name, capacity) => ({
      name,
      key: () => null,
      capacity,
      refillPerSecond: 1,
      store: stillStore(),
    });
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
      budget: { name: 'trial', key: () => null, capacity: 100, refillPerSecond: 1, store: stillStore() },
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
    const budget = {
      key: () => null,
      capacity: 100,
      refillPerSecond: 1,
      store: { take: others, adjust: store.adjust },
    };
    const send = await servers.gate(makeShop().schema, { budget, mode: 'measure' });
    const { body } = await send('{ users(first: 1, found: 500) { id } }');
    expect(body.extensions.complexity.budget).toMatchObject({ remaining: 0, charged: 97 });
  });
});
