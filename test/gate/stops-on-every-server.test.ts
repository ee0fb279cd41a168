import { describe, expect, test } from 'vitest';
import { codesOf, shopOn } from '../support/requests.js';
import { post, servers } from '../support/servers.js';

describe.for(Object.keys(servers))('%s: an operation that outgrows its estimate', (name) => {
  const { start, hasBatches, hasSubscriptions } = shopOn(name);

  const STOP = 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED';
  const BOSSES = 'query ($found: Int) { version users(first: 2, found: $found) { boss { id } } }';
  const bosses = (found) => [BOSSES, { variables: { found } }];

  // Three rounds, since a JIT compiles a document only once it has seen it.
  test('is stopped with one error, and one that fits is left alone', async () => {
    const { send, runs, shop, reports } = await start({ maxActualComplexity: 50 });
    for (let round = 0; round < 3; round++) {
      const before = shop.calls;
      const { status = 200, body } = await send(...bosses(5000));
      expect([status, body.data]).toEqual([200, null]);
      expect(body.errors).toMatchObject([
        {
          message: expect.stringContaining('5,000'),
          path: ['users'],
          extensions: { code: STOP, limit: 50 },
        },
      ]);
      expect(shop.calls - before).toBe(2);
      await runs(bosses(20));
    }
    expect(reports.map(({ stopped = false }) => stopped)).toEqual([true, false, true, false, true, false]);
  });

  test('a stop among many lists is still one error, also where a resolver has failed', async () => {
    const { send, shop } = await start({ maxActualComplexity: 200 });
    for (let round = 0; round < 3; round++) {
      const before = shop.calls;
      const response = await send(
        '{ broken users(first: 30) { friends(first: 1, found: 30) { boss { id } } } }',
      );
      expect(response.body.errors.map(({ path }) => path[0])).toEqual(['users']);
      expect([response.body.data, codesOf(response)]).toEqual([null, [STOP]]);
      expect(shop.calls - before).toBeLessThanOrEqual(200);
    }
  });

  test('a stop at a non-null field is still a 200', async () => {
    const { send } = await start({ maxActualComplexity: 50 });
    for (let round = 0; round < 3; round++) {
      const response = await send('{ team(found: 5000) { id } }');
      expect([response.status ?? 200, response.body.data, codesOf(response)]).toEqual([200, null, [STOP]]);
    }
  });

  test('is stopped when its time is up', async () => {
    const { send, shop } = await start({ maxExecutionMs: 5 });
    shop.beforeMe = () => new Promise((resolve) => setTimeout(resolve, 30));
    for (let round = 0; round < 3; round++) {
      const response = await send('{ me { boss { boss { id } } } }');
      expect([response.status ?? 200, codesOf(response)]).toEqual([200, ['TIME_LIMIT_EXCEEDED']]);
    }
  });

  test('formatError and skip apply to a stop', async () => {
    const formatError = () => new Error('Too much.');
    const { send, runs } = await start({
      maxActualComplexity: 50,
      formatError,
      skip: ({ user }) => user === 'ops',
    });
    expect((await send(...bosses(5000))).body.errors).toMatchObject([
      { message: 'Too much.', extensions: { code: STOP } },
    ]);
    await runs([BOSSES, { variables: { found: 100 }, user: 'ops' }]);
  });

  test.runIf(hasBatches)('the operations of a batch are counted apart', async () => {
    const { send } = await start({ maxActualComplexity: 50 });
    const batch = [20, 5000, 20, 20].map((found) => ({ query: BOSSES, variables: { found } }));
    const { body } = await post(send.url, batch);
    expect(body.map((result) => codesOf({ body: result }))).toEqual([[], [STOP], [], []]);
  });

  test.runIf(hasSubscriptions)('the events of a subscription are counted apart', async () => {
    const { send } = await start({ maxActualComplexity: 50 });
    const query =
      'subscription ($found: Int) { joined(first: 1) { friends(first: 1, found: $found) { id } } }';
    const codesFor = async (found) =>
      (await send.subscribe(query, { found })).map((body) => codesOf({ body }));
    expect(await codesFor(40)).toEqual([[], []]);
    expect(await codesFor(5000)).toEqual([[STOP], [STOP]]);
  });
});
