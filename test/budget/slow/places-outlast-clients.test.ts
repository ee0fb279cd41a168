// Leaving is no way round a cap, and a hung resolver locks nobody out for good.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { codeOf, eventually, serveCapped, transports } from '../../support/desk.js';

const FULL = 'CONCURRENCY_LIMIT_EXCEEDED';
const ann = { user: 'ann' };
const wait = (id) => `{ wait(id: "${id}") }`;
const news = (id) => `subscription { news(id: "${id}") }`;
const LIMITS = [
  [
    'with only a cap',
    { maxActualComplexity: Infinity, maxExecutionMs: Infinity, maxResponseBytes: Infinity },
  ],
  ['with run-time limits', { maxExecutionMs: 60_000 }],
];

function stopTimers() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  onTestFinished(() => vi.useRealTimers());
}

describe.each(transports)('%s', (name, { start, subscribes, defers }) => {
  const serve = (budget, options) => serveCapped(start, budget, options);

  test.each(LIMITS)('hanging up frees no place while a resolver runs, %s', async (_, limits) => {
    const { desk, tryOne, hold } = await serve({ maxConcurrent: 1 }, limits);
    const shapes = [wait('a'), 'mutation { wait(id: "a") }', '{ lazy(id: "a") { value } }'];
    for (const [index, query] of shapes.entries()) {
      (await hold('a', query))[index === 0 ? 'cancel' : 'hangUp']();
      // Other requests give the server time to see that the client has left.
      expect(await tryOne({ user: 'bob' })).toBeUndefined();
      expect([await tryOne(), await tryOne()], query).toEqual([FULL, FULL]);
      desk.release('a');
      await eventually(tryOne).toBeUndefined();
    }
  });

  test.each(LIMITS)('an error that answers early leaves no work without a place, %s', async (_, limits) => {
    const { desk, tryOne, hold } = await serve({ maxConcurrent: 1 }, limits);
    await hold('a', '{ room(id: "a") { wait(id: "b") } fail }');
    expect([await tryOne(), await tryOne()]).toEqual([FULL, FULL]);
    desk.release('a');
    expect(await tryOne({ user: 'bob' })).toBeUndefined();
    // The field below may be skipped. If it runs, it has the place.
    expect(await tryOne()).toBe(desk.isWaiting('b') ? FULL : undefined);
    desk.release('b');
    await eventually(tryOne).toBeUndefined();
  });

  test('a client that has left starts no work without a place', async () => {
    const { desk, tryOne, hold } = await serve({ maxConcurrent: 1 });
    (await hold('a', '{ room(id: "a") { wait(id: "b") } }')).hangUp();
    expect(await tryOne()).toBe(FULL);
    desk.release('a');
    expect(await tryOne({ user: 'bob' })).toBeUndefined();
    expect(await tryOne()).toBe(desk.isWaiting('b') ? FULL : undefined);
  });

  test.each([
    [{ maxExecutionMs: 10_000 }, 15_000],
    [{}, 35_000],
    [{ maxExecutionMs: Infinity }, 35_000],
  ])('with %o, a hung resolver keeps its place for %i ms', async (limits, ms) => {
    const { tryOne, hold } = await serve({ maxConcurrent: 1 }, limits);
    stopTimers();
    await hold('hung');
    await vi.advanceTimersByTimeAsync(ms - 3000);
    expect(await tryOne()).toBe(FULL);
    await vi.advanceTimersByTimeAsync(3000);
    expect(await tryOne()).toBeUndefined();
  });

  if (defers) {
    test('leaving a deferred result frees no place while its resolver runs', async () => {
      const { desk, tryOne, hold } = await serve({ maxConcurrent: 1 });
      const deferred = await hold('a', '{ version ... @defer { wait(id: "a") } }');
      await deferred.first;
      deferred.hangUp();
      expect([await tryOne(), await tryOne()]).toEqual([FULL, FULL]);
      desk.release('a');
      await eventually(tryOne).toBeUndefined();
    });
  }

  if (!subscribes) return;

  test('a quiet subscription keeps its place long past the deadline', async () => {
    const { open } = await serve({ maxSubscriptions: 1 }, { maxExecutionMs: 10_000 });
    stopTimers();
    await open(news('a'), ann).first;
    await vi.advanceTimersByTimeAsync(100_000);
    expect(codeOf(await open(news('b'), ann).first)).toBe(FULL);
  });

  test.each(LIMITS)("hanging up frees no place while an event's resolver runs, %s", async (_, limits) => {
    const { desk, open, hold } = await serve({ maxSubscriptions: 1 }, limits);
    const another = async () => codeOf(await open(news('b'), ann).first);
    (await hold('a', 'subscription { rooms(id: "feed") { wait(id: "a") } }')).hangUp();
    expect(await open(news('c'), { user: 'bob' }).first).toMatchObject({ data: { news: 'hello' } });
    expect([await another(), await another()]).toEqual([FULL, FULL]);
    desk.release('a');
    await eventually(another).toBeUndefined();
  });

  // Mercurius ignores the cancellation of a subscription that has not started yet, and so keeps it open.
  const departures = name.startsWith('mercurius') ? ['hangUp'] : ['cancel', 'hangUp'];
  test.each(departures)('a subscription that is starting keeps its place after %s', async (how) => {
    const { desk, open, hold } = await serve({ maxSubscriptions: 1 });
    const another = async () => codeOf(await open(news('b'), ann).first);
    (await hold('a', 'subscription { late(id: "a") }'))[how]();
    expect([await another(), await another()]).toEqual([FULL, FULL]);
    desk.release('a');
    await eventually(another).toBeUndefined();
  });
});
