import { memoryStore } from 'graphql-toll';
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

test('a capacity of maxActualComplexity is enough for a large estimate with introspection', async () => {
  const budget = { key: () => null, capacity: 100, refillPerSecond: 1, store: stillStore() };
  const send = await servers.gate(makeShop().schema, { maxActualComplexity: 100, budget });
  const answer = await send('{ __type(name: "Query") { name } users(first: 500, found: 3) { id } }');
  expect(codeOf(answer)).toBeUndefined();
});
