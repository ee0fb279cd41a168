// The bounds of the wait for points that are set aside. test/support/waiting.ts has what each server does.
import { setImmediate as nextTurn } from 'node:timers/promises';
import fc from 'fast-check';
import { parse } from 'graphql';
import { createGate, memoryStore } from 'graphql-toll';
import { expect, onTestFinished, test, vi } from 'vitest';
import { codeOf, makeDesk } from '../../../../test/support/desk.js';

const SHORT = 'BUDGET_EXCEEDED';
const budget = (capacity, rest) => ({
  key: ({ user }) => user,
  capacity,
  refillPerSecond: 1e-6,
  store: memoryStore({ now: () => 0 }),
  ...rest,
});

function start(budgets, options) {
  const desk = makeDesk();
  const reports = [];
  const gate = createGate({
    budget: budgets,
    maxActualComplexity: 100,
    onReport: (report) => reports.push(report),
    onError() {},
    onWarning() {},
    ...options,
  });
  /** Sets `points` aside until `release(id)`, and then costs `used`. `ends` gets its code, or "ran". */
  async function run(id, { points = 100, used = 2, user = 'ann', signal } = {}) {
    const document = parse(`{ room(id: "${id}") { rows(first: ${points - 2}, found: ${used - 2}) { id } } }`);
    const result = await gate.execute({ schema: desk.schema, document, contextValue: { user }, signal });
    ends[id] = codeOf(result) ?? 'ran';
    return ends[id];
  }
  const ends = {};
  return { desk, reports, run, ends };
}

function stopClocks() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'] });
  onTestFinished(() => vi.useRealTimers());
}

test('with the default limits, twenty queries with huge estimates all pass on a budget of 200,000', async () => {
  const { desk, run } = start(budget(200_000, { refillPerSecond: 500 }), { maxActualComplexity: undefined });
  const all = Array.from({ length: 20 }, (_, id) => run(id, { points: 50_000, used: 15 }));
  await nextTurn();
  expect(desk.calls).toBe(4);
  desk.stopWaiting();
  expect(await Promise.all(all)).toEqual(Array(20).fill('ran'));
});

test('a hundred may wait for one key, and one more is refused at once', async () => {
  const { desk, run, ends, reports } = start(budget(1000), { maxActualComplexity: 1000 });
  const all = Array.from({ length: 103 }, (_, id) => run(id, { points: 700 }));
  const others = ['x', 'y'].map((id) => run(id, { points: 700, user: 'bob' }));
  await nextTurn();
  expect(ends).toEqual({ 101: SHORT, 102: SHORT });
  // The refill would take years, but the points may be back at once.
  expect(reports.map(({ violations }) => violations[0].retryAfterMs)).toEqual([1000, 1000]);
  desk.stopWaiting();
  expect(await Promise.all([...all.slice(0, 101), ...others])).toEqual(Array(103).fill('ran'));
});

test('one that can wait no longer is told to retry soon, also if a second budget is short', async () => {
  stopClocks();
  const { run, reports } = start(
    [150, 160].map((points) => budget(points, { name: `b${points}`, key: () => null })),
    {
      maxExecutionMs: ({ user }) => (user === 'ann' ? 1000 : Infinity),
    },
  );
  run('a', { user: 'bob' });
  run('b');
  await vi.advanceTimersByTimeAsync(1000);
  expect(reports.map(({ violations }) => violations.map(({ retryAfterMs }) => retryAfterMs))).toEqual([
    [1000, 1000],
  ]);
});

test('those that wait run in the order of their arrival', async () => {
  const { desk, run, ends } = start(budget(150));
  const all = [...'abcde'].map((id) => run(id));
  await nextTurn();
  desk.stopWaiting();
  await Promise.all(all);
  expect(Object.entries(ends)).toEqual([...'abcde'].map((id) => [id, 'ran']));
});

test.each([
  [1000, 1000],
  [Infinity, 30_000],
])('with maxExecutionMs: %d, the wait is %i ms at most', async (limit, ms) => {
  stopClocks();
  const { run, ends } = start(budget(150, { key: () => null }), {
    maxExecutionMs: ({ user }) => (user === 'ann' ? limit : Infinity),
  });
  run('a', { user: 'bob' });
  run('b');
  await vi.advanceTimersByTimeAsync(ms - 1);
  expect(ends).toEqual({});
  await vi.advanceTimersByTimeAsync(1);
  expect(ends).toEqual({ b: SHORT });
});

test('one runs as soon as time has refilled the bucket, though the other still runs', async () => {
  stopClocks();
  const { desk, run } = start(budget(150, { refillPerSecond: 10, store: memoryStore({ now: Date.now }) }));
  run('a');
  run('b');
  await vi.advanceTimersByTimeAsync(4999);
  expect(desk.calls).toBe(1);
  await vi.advanceTimersByTimeAsync(1);
  expect(desk.calls).toBe(2);
});

test('the points of an operation that hangs are not waited for once its place would have expired', async () => {
  stopClocks();
  const { run } = start(budget(150), { maxExecutionMs: Infinity });
  run('hung');
  vi.setSystemTime(Date.now() + 35_000);
  expect(await run('b')).toBe(SHORT);
});

test('a signal ends the wait, leaves no listener, and the report says that the client left', async () => {
  const { desk, reports, run } = start(budget(150));
  const client = new AbortController();
  const [added, removed] = ['addEventListener', 'removeEventListener'].map((name) =>
    vi.spyOn(client.signal, name),
  );
  run('a');
  const waiting = run('b', { signal: client.signal });
  await nextTurn();
  client.abort();
  await waiting;
  expect([desk.calls, removed.mock.calls.length]).toEqual([1, added.mock.calls.length]);
  expect(reports).toMatchObject([{ aborted: true, budget: { charged: 0 } }]);
});

test('in measure mode nothing waits', async () => {
  const { desk, run } = start(budget(150), { mode: 'measure' });
  run('a');
  run('b');
  await nextTurn();
  expect(desk.calls).toBe(2);
});

test('while the store is down, one waits for the points in the local bucket', async () => {
  const store = { take: () => Promise.reject(new Error('Down.')), adjust: () => 0 };
  const { desk, run } = start(budget(150, { store }));
  const all = [...'abc'].map((id) => run(id));
  await nextTurn();
  expect(desk.calls).toBe(1);
  desk.stopWaiting();
  expect(await Promise.all(all)).toEqual(['ran', 'ran', 'ran']);
});

test('whatever the order of events, nobody waits for an idle bucket, and a refusal is true', async () => {
  const operation = fc.record({
    user: fc.constantFrom('ann', 'bob'),
    points: fc.integer({ min: 2, max: 100 }),
    share: fc.constantFrom(0, 0, 0.5, 1),
    leaves: fc.constantFrom(false, false, false, true),
  });
  const operations = fc.array(operation, { minLength: 2, maxLength: 12, size: 'max' });
  const property = fc.asyncProperty(
    fc.scheduler(),
    operations,
    fc.boolean(),
    async (scheduler, given, hasTwo) => {
      const memory = memoryStore({ now: () => 0 });
      // As over one connection: calls are applied in order, and their answers come later, in order.
      const answers = [];
      const late = (answer) =>
        new Promise((resolve) => {
          answers.push(() => resolve(answer));
          scheduler.schedule(Promise.resolve()).then(() => answers.shift()());
        });
      const store = {
        take: (...args) => late(memory.take(...args)),
        adjust: (...args) => late(memory.adjust(...args)),
      };
      const common = { store, timeoutMs: 60_000 };
      const shared = budget(200, { name: 'shared', key: () => null, ...common });
      const { desk, run, ends } = start(
        hasTwo ? [shared, budget(150, { name: 'own', ...common })] : [shared],
      );
      const seen = new Set();
      for (const [id, { user, points, share, leaves }] of given.entries()) {
        const client = new AbortController();
        const used = Math.max(2, Math.floor(points * share));
        scheduler.schedule(Promise.resolve()).then(() => {
          run(id, { user, points, used, signal: client.signal });
          if (leaves) scheduler.schedule(Promise.resolve()).then(() => client.abort());
        });
      }
      for (let steps = 0; scheduler.count() > 0; steps++) {
        expect(steps, 'steps').toBeLessThan(2000);
        await scheduler.waitNext(1);
        await nextTurn();
        for (const id of given.keys()) {
          if (seen.has(id) || !desk.isWaiting(`${id}`)) continue;
          seen.add(id);
          scheduler.schedule(Promise.resolve()).then(() => desk.release(`${id}`));
        }
      }
      expect(Object.keys(ends), 'those that have ended').toHaveLength(given.length);
      const left = (key, capacity) => memory.take({ key, capacity, refillPerSecond: 1e-6 }, 1e9).remaining;
      const mostFor = (user) =>
        Math.min(left('budget:"shared":anonymous', 200), left(`budget:"own":key:${user}`, 150));
      for (const [id, { user, points, leaves }] of given.entries()) {
        expect(mostFor(user)).toBeGreaterThanOrEqual(0);
        if (ends[id] === SHORT && !leaves) expect(mostFor(user), `a retry of ${id}`).toBeLessThan(points);
      }
    },
  );
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 40),
    includeErrorInReport: true,
  });
});
