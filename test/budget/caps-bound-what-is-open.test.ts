// maxConcurrent and maxSubscriptions, as a client meets them on each server.
import { memoryStore } from 'graphql-toll';
import { describe, expect, test } from 'vitest';
import { codeOf, eventually, serveCapped, transports } from '../support/desk.js';

const FULL = 'CONCURRENCY_LIMIT_EXCEEDED';
const ann = { user: 'ann' };
const wait = (id) => `{ wait(id: "${id}") }`;
const news = (id) => `subscription { news(id: "${id}") }`;
const points = () => ({ capacity: 100, refillPerSecond: 1, store: memoryStore({ now: () => 0 }) });

describe.each(transports)('%s', (_, { start, http, subscribes, defers }) => {
  const serve = (budget, options) => serveCapped(start, budget, options);

  test('one operation too many runs nothing and pays nothing, and the others go on', async () => {
    const { desk, reports, open, tryOne, hold } = await serve({ maxConcurrent: 2, ...points() });
    const query = await hold('query');
    const mutation = await hold('mutation', 'mutation { wait(id: "mutation") }', { ...ann, beside: query });

    const refused = await open('{ version }', { ...ann, beside: query }).done;
    expect(refused.results).toMatchObject([{ errors: [{ extensions: { code: FULL } }] }]);
    expect(refused.results[0].errors[0].message).toContain('allows 2 operations running at once');
    if (http) expect([refused.status, refused.headers['retry-after']]).toEqual([429, undefined]);
    expect(desk.calls).toBe(2);
    expect(reports).toMatchObject([{ outcome: 'refused', violations: [{ code: FULL, limit: 2, value: 3 }] }]);
    expect(await tryOne({ user: 'bob' })).toBeUndefined();

    desk.release('query');
    expect(await query.first).toMatchObject({ data: { wait: 'query' } });
    expect(await tryOne()).toBeUndefined();
    desk.release('mutation');
    expect(await mutation.first).toMatchObject({ data: { wait: 'mutation' } });
    expect(await tryOne()).toBeUndefined();
    expect(reports.at(-1).budget.remaining).toBe(96);
  });

  if (http) {
    test.each([{}, { maxBatchComplexity: 100 }])(
      'each operation of a batch counts, with %o',
      async (more) => {
        const { desk, open, tryOne } = await serve({ maxConcurrent: 2 }, more);
        const batch = open('', { ...ann, batch: ['a', 'b', 'c', 'd'].map(wait) });
        await eventually(() => desk.calls).toBe(2);
        expect(await tryOne()).toBe(FULL);
        for (const id of 'abcd') desk.release(id);
        const { status, results } = await batch.done;
        expect([status, ...results[0].map(codeOf)]).toEqual([200, undefined, undefined, FULL, FULL]);
        expect(await tryOne()).toBeUndefined();
      },
    );
  }

  if (http && !subscribes) {
    test('a subscription that the server runs as a query counts as one', async () => {
      const { open, hold } = await serve({ maxConcurrent: 1 });
      await hold('a');
      expect(codeOf(await open(news('b'), { ...ann, accept: 'application/json' }).first)).toBe(FULL);
    });
  }

  test('a property that is still loading after an error keeps the place', async () => {
    const { desk, tryOne, hold } = await serve({ maxConcurrent: 1 });
    await (await hold('a', '{ lazy(id: "a") { value fail } }')).done;
    expect(await tryOne()).toBe(FULL);
    desk.release('a');
    expect(await tryOne()).toBeUndefined();
  });

  if (defers) {
    test('a generator that is still at work after an error keeps the place', async () => {
      const { desk, tryOne, hold } = await serve({ maxConcurrent: 1 });
      await (await hold('a', '{ feed(id: "a") fail }')).done;
      expect(await tryOne()).toBe(FULL);
      desk.release('a');
      expect(await tryOne()).toBeUndefined();
    });

    test('a deferred result keeps its place until its last part', async () => {
      const { desk, tryOne, hold } = await serve({ maxConcurrent: 1 });
      const deferred = await hold('a', '{ version ... @defer { wait(id: "a") } }');
      expect(await deferred.first).toMatchObject({ hasNext: true });
      expect(await tryOne()).toBe(FULL);
      desk.release('a');
      await deferred.done;
      expect(await tryOne()).toBeUndefined();
    });
  }

  if (!subscribes) return;

  test('an event that was sent with an error keeps the place while its resolvers run', async () => {
    const { desk, open, hold } = await serve({ maxSubscriptions: 1 });
    const failing = await hold('b', 'subscription { rooms(id: "a") { wait(id: "b") fail } }');
    await failing.first;
    failing.hangUp();
    await eventually(() => desk.listeners('a')).toBe(0);
    expect(codeOf(await open(news('c'), ann).first)).toBe(FULL);
    desk.release('b');
    expect(codeOf(await open(news('d'), ann).first)).toBeUndefined();
  });

  test('an event pays for its work though its client hangs up', async () => {
    const budget = { ...points(), chargeEvents: true };
    const { desk, reports, tryOne, hold } = await serve(budget, { maxActualComplexity: 100 });
    const query = 'subscription { rooms(id: "a") { wait(id: "b") rows(first: 1, found: 50) { id } } }';
    (await hold('b', query)).hangUp();
    await eventually(() => desk.listeners('a')).toBe(0);
    await tryOne();
    expect(reports.at(-1).budget.remaining).toBe(100 - 53 - 1);
  });

  test('a subscription that fails to start pays only for that', async () => {
    const { reports, open } = await serve(points(), { maxActualComplexity: 100 });
    await open('subscription { broken { rows(first: 500) { id } } }', ann).done;
    expect(reports).toMatchObject([{ errors: 1, budget: { charged: 1 } }]);
  });

  test('one subscription too many runs nothing and pays nothing, and the others go on', async () => {
    const budget = { maxSubscriptions: 2, maxConcurrent: 1, ...points() };
    const { desk, reports, open, tryOne } = await serve(budget);
    const first = open(news('a'), ann);
    const beside = { ...ann, beside: first };
    const second = open(news('b'), beside);
    await Promise.all([first.first, second.first]);

    const refused = await open(news('c'), beside).done;
    expect(refused.results).toMatchObject([{ errors: [{ extensions: { code: FULL } }] }]);
    expect(refused.results[0].errors[0].message).toContain('allows 2 subscriptions open at once');
    if (http) expect(refused.status).toBe(429);
    expect(desk.calls).toBe(2);
    expect(await tryOne(beside)).toBeUndefined();
    expect(reports.at(-1).budget.remaining).toBe(97);
    expect(await open(news('d'), { user: 'bob' }).first).toMatchObject({ data: { news: 'hello' } });

    desk.publish('a', 'more');
    await eventually(() => first.results.at(-1).data.news).toBe('more');
    second.cancel();
    await eventually(() => desk.listeners('b')).toBe(0);
    expect(await open(news('e'), beside).first).toMatchObject({ data: { news: 'hello' } });
  });
});
