import { createGate, memoryStore } from 'graphql-toll';
import { describe, expect, test, vi } from 'vitest';
import { budgetOf, codesOf, DEEP, ESTIMATES_ALONE, fail, shopOn, USERS, users } from '../support/requests.js';
import { post, servers } from '../support/servers.js';
import { makeShop } from '../support/shop.js';

describe.for(Object.keys(servers))('%s: budgets', (name) => {
  const { start, hasStatus, hasBatches } = shopOn(name);

  const BROKEN = '{ broken users(first: 50, found: 2) { id } }';
  const remaining = ({ body }) => Math.floor(body.extensions.complexity.budget.remaining);

  test('a caller is refused with 429 when the bucket is empty, and others are not', async () => {
    const { runs, refused } = await start({ budget: budgetOf(25, { refillPerSecond: 0.001 }) });
    await runs(users(9, { user: 'ada' }));
    expect((await runs(users(9, { user: 'ada' }))).budget).toMatchObject({
      capacity: 25,
      refillPerSecond: 0.001,
    });
    const response = await refused(users(9, { user: 'ada' }), 'BUDGET_EXCEEDED', 429);
    const { retryAfterMs } = response.body.errors[0].extensions;
    expect(retryAfterMs / 1e6).toBeCloseTo(5, 1);
    if (hasStatus) expect(response.headers.get('retry-after')).toBe(String(Math.ceil(retryAfterMs / 1000)));
    expect(remaining(response)).toBe(5);
    await runs(users(4, { user: 'ada' }));
    await runs(users(9, { user: 'anonymous' }));
  });

  test.runIf(hasBatches)('a batch in which the budget runs out is a 200 with the longest wait', async () => {
    const { send } = await start({ budget: budgetOf(100, { refillPerSecond: 0.001 }) });
    const batch = [89, 79, 19].map((n) => ({ query: USERS, variables: { n } }));
    const { status, headers, body } = await post(send.url, batch);
    const waits = body.slice(1).map(({ errors }) => Math.ceil(errors[0].extensions.retryAfterMs / 1000));
    expect(waits[0]).toBeGreaterThan(waits[1]);
    expect([status, headers.get('retry-after')]).toEqual([200, String(waits[0])]);
    expect(body.map((result) => remaining({ body: result }))).toEqual([10, 10, 10]);
  });

  test('a gate in place of options shares its budget with another transport', async () => {
    const { schema } = makeShop();
    const gate = createGate({ budget: budgetOf(25) });
    const [send, overSocket] = [await servers[name](schema, gate), await servers.ws(schema, gate)];
    expect(remaining(await send(...users(9, { user: 'ada' })))).toBe(15);
    expect(remaining(await overSocket(...users(9, { user: 'ada' })))).toBe(5);
    expect(codesOf(await send(...users(9, { user: 'ada' })))).toEqual(['BUDGET_EXCEEDED']);
  });

  test('callers with no key share a bucket, which no key can name', async () => {
    const { runs, refused } = await start({ budget: budgetOf(10) });
    await runs(users(9));
    await refused('{ __typename }', 'BUDGET_EXCEEDED', 429);
    await runs(users(9, { user: 'anonymous' }));
  });

  test('a refused operation takes nothing, and one over capacity can never pass', async () => {
    const { send, refused } = await start({ maxDepth: 2, budget: budgetOf(() => 100) });
    await refused(DEEP, 'DEPTH_LIMIT_EXCEEDED');
    await refused(users(100), 'COMPLEXITY_LIMIT_EXCEEDED');
    expect(remaining(await send('{ __type(name: "User") { name } }'))).toBe(98);
  });

  test.for([
    ['the unused part is given back', users(50, { found: 2 }), 97],
    ['an excess is charged, into debt', users(5, { found: 150 }), -51],
    ['the unused part is given back after an error too', BROKEN, 96],
    ['an excess is charged after an error', '{ broken users(first: 5, found: 50) { id } }', 48],
    [
      'all is given back when execution never began',
      'query ($found: Int!) { users(first: 50, found: $found) { id } }',
      100,
    ],
  ])('%s', async ([, request, left]) => {
    expect(remaining(await (await start({ budget: budgetOf(100) })).send(...[request].flat()))).toBe(left);
  });

  test.for([
    ['the unused part is given back', users(50, { found: 2 }), 97],
    ['an excess is charged, into debt', users(5, { found: 150 }), -51],
    ['nothing is given back after an error', BROKEN, 48],
    ['an excess is charged after an error', '{ broken users(first: 5, found: 50) { id } }', 48],
  ])('with estimates alone, %s', async ([, request, left]) => {
    const { send } = await start({ ...ESTIMATES_ALONE, budget: budgetOf(100) });
    expect(remaining(await send(...[request].flat()))).toBe(left);
  });

  const failing = { take: async () => fail(), adjust: async () => fail() };
  const silent = { take: () => new Promise(() => {}), adjust: () => new Promise(() => {}) };

  test.for([failing, silent, { take: () => 'yes', adjust: fail }])(
    'a broken store is reported once: %#',
    async (store) => {
      const allows = await start({ maxDepth: 2, budget: budgetOf(5, { store, timeoutMs: 20 }) });
      await allows.runs('{ version }');
      await allows.runs('{ version }');
      await allows.refused(DEEP, 'DEPTH_LIMIT_EXCEEDED');
      expect(allows.reports[0]).toMatchObject({ outcome: 'accepted', storeError: expect.any(Error) });
      expect(allows.onError).toHaveBeenCalledOnce();
      const refuses = await start({
        budget: budgetOf(5, { store, timeoutMs: 20, onStoreError: 'refuse' }),
      });
      await refuses.refused('{ version }', 'BUDGET_UNAVAILABLE', 503);
    },
  );

  test("a stall of this process is not taken for the store's silence", async () => {
    const stall = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
    const take = () =>
      new Promise((resolve) => {
        setImmediate(() => {
          stall(300);
          // As a reply on a socket is, this is read only after the timers that are due.
          setImmediate(resolve, { taken: false, remaining: 0 });
        });
      });
    const { refused } = await start({
      budget: budgetOf(5, { store: { take, adjust: fail }, timeoutMs: 200 }),
    });
    await refused('{ version }', 'BUDGET_EXCEEDED', 429);
  });

  test('a take that lands after its timeout is given back, once', async () => {
    const memory = memoryStore();
    let land;
    const store = {
      take: (...args) =>
        new Promise((resolve) => {
          land = () => resolve(memory.take(...args));
        }),
      adjust: vi.fn(memory.adjust),
    };
    await (await start({ budget: budgetOf(100, { store, timeoutMs: 20 }) })).runs(users(50, { found: 1 }));
    expect(store.adjust).not.toHaveBeenCalled();
    land();
    await vi.waitFor(() => expect(store.adjust).toHaveBeenCalledOnce());
    expect(store.adjust).toHaveReturnedWith(100);
  });
});
