import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { memoryStore } from 'graphql-toll';
import { redisStore } from 'graphql-toll/redis';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { hasRedis, startRedis, startRedisCluster } from '../../../../test/support/redis.js';
import { newBucket, noRefill, remainingIn } from '../support/buckets.js';
import { libraries, openClient } from '../support/clients.js';
import { queries, startYoga } from '../support/yoga.js';

describe('memoryStore', () => {
  const store = memoryStore();
  keepsTheContract(() => store);
});

describe.skipIf(!hasRedis).each([
  ['one server', startRedis],
  ['a cluster', startRedisCluster],
])('redisStore on %s', (_, start) => {
  let nodes;
  beforeAll(async () => {
    const redis = await start();
    nodes = redis.nodes ?? [redis];
    return redis.stop;
  });

  describe.each([
    ...[...libraries, 'node-redis 4'].map((library) => [library, {}]),
    ['ioredis', { enableAutoPipelining: true }],
    ['ioredis 5.10', { enableAutoPipelining: true, keyPrefix: 'app:' }],
    // Only a single client has this mode.
    ...(start === startRedis ? [['node-redis 4', { legacyMode: true }]] : []),
  ])('through %s with %j', (library, options) => {
    let store;
    beforeAll(async () => {
      for (const node of nodes) await node.command('SCRIPT', 'FLUSH');
      const ports = nodes.map(({ port }) => port);
      const { client, close } = await openClient(library, ports, options);
      store = redisStore(client);
      return close;
    });
    keepsTheContract(() => store);

    test('a server charges each of 300 callers, with no failure', async () => {
      const onError = vi.fn();
      const budget = { store, capacity: 15, refillPerSecond: noRefill, timeoutMs: 30_000 };
      const yoga = await startYoga(budget, { onError });
      onTestFinished(yoga.close);
      const callers = Array.from({ length: 300 }, () => randomUUID());
      const answers = await Promise.all(callers.map((caller) => yoga.ask(caller, queries.short)));
      expect(onError).not.toHaveBeenCalled();
      for (const { extensions } of answers) expect(extensions.complexity.budget.remaining).toBeCloseTo(13);
    });
  });
});

function keepsTheContract(store) {
  const take = async (bucket, points) => store().take(bucket, points);
  const remaining = (bucket) => remainingIn(store(), bucket);
  const answer = (taken, points) => ({ taken, remaining: expect.closeTo(points) });
  async function takeAndAdjust(bucket, points, difference) {
    const { receipt } = await take(bucket, points);
    return store().adjust(bucket, difference, receipt);
  }

  test('a new bucket is full, and can be emptied to the last point', async () => {
    const bucket = newBucket();
    expect(await take(bucket, 30)).toMatchObject({ taken: true, remaining: 70 });
    expect(await take(bucket, 70)).toMatchObject(answer(true, 0));
    expect(await take(bucket, 1)).toMatchObject(answer(false, 0));
  });

  test('a refused take takes nothing', async () => {
    const bucket = newBucket();
    expect(await take(bucket, 101)).toMatchObject({ taken: false, remaining: 100 });
    await take(bucket, 60);
    expect(await take(bucket, 41)).toMatchObject(answer(false, 40));
    expect(await take(bucket, 40)).toMatchObject(answer(true, 0));
  });

  test('points may be fractions', async () => {
    const bucket = newBucket({ capacity: 2.5 });
    expect(await take(bucket, 1.125)).toMatchObject({ taken: true, remaining: 1.375 });
    expect(await takeAndAdjust(bucket, 1.25, 0.5)).toBeCloseTo(0.625);
  });

  test('one point counts in the largest of buckets', async () => {
    const bucket = newBucket({ capacity: Number.MAX_SAFE_INTEGER });
    expect((await take(bucket, 1)).remaining).toBe(Number.MAX_SAFE_INTEGER - 1);
  });

  test('points are given back, but never above the capacity', async () => {
    expect(await takeAndAdjust(newBucket(), 50, 20)).toBeCloseTo(70);
    const bucket = newBucket();
    expect(await takeAndAdjust(bucket, 50, 500)).toBe(100);
    expect(await take(bucket, 101)).toMatchObject({ taken: false, remaining: 100 });
  });

  test('takes are settled in any order', async () => {
    const bucket = newBucket();
    const first = await take(bucket, 30);
    const second = await take(bucket, 40);
    expect(await store().adjust(bucket, 35, second.receipt)).toBeCloseTo(65);
    expect(await store().adjust(bucket, 10, first.receipt)).toBeCloseTo(75);
  });

  test('an excess is charged into debt, which refuses every take', async () => {
    const bucket = newBucket();
    expect(await takeAndAdjust(bucket, 50, -200)).toBeCloseTo(-150);
    expect(await take(bucket, 1)).toMatchObject(answer(false, -150));
  });

  test('an excess is charged after the bucket has refilled', async () => {
    const bucket = newBucket({ refillPerSecond: 1000 });
    const { receipt } = await take(bucket, 1);
    await sleep(20);
    expect(await store().adjust(bucket, -300, receipt)).toBe(-200);
  });

  test('a take is not refunded once time has refilled the bucket', async () => {
    const bucket = newBucket();
    const old = await take({ ...bucket, refillPerSecond: 100_000 }, 90);
    await sleep(20);
    await take(bucket, 100);
    expect(await store().adjust(bucket, 80, old.receipt)).toBeCloseTo(0);
  });

  test('a slow operation gets no refund out of what later ones spent', async () => {
    let refillPerSecond = 100_000;
    const budget = {
      store: store(),
      capacity: 15,
      refillPerSecond: () => refillPerSecond,
      timeoutMs: 30_000,
    };
    const yoga = await startYoga(budget);
    onTestFinished(yoga.close);
    const caller = randomUUID();
    const slow = await yoga.hold(caller);
    await sleep(20);
    refillPerSecond = noRefill;
    await yoga.ask(caller, queries.full);
    expect((await slow.finish()).extensions.complexity.budget.remaining).toBeCloseTo(5);
  });

  test('a take is settled once', async () => {
    const bucket = newBucket();
    const { receipt } = await take(bucket, 50);
    for (const points of [20, 20, -20]) expect(await store().adjust(bucket, points, receipt)).toBeCloseTo(70);
  });

  test('steps made at once count in order, also when one of them fills the bucket', async () => {
    const bucket = newBucket();
    const first = await take(bucket, 30);
    const second = await take(bucket, 20);
    const answers = await Promise.all([
      take(bucket, 60),
      store().adjust(bucket, 50, first.receipt),
      take(bucket, 60),
      store().adjust(bucket, 20, second.receipt),
    ]);
    expect(answers).toMatchObject([answer(false, 50), 100, answer(true, 40), expect.closeTo(40)]);
    expect(await store().adjust(bucket, 10, answers[2].receipt)).toBeCloseTo(50);
  });

  test('an endless charge is an error, and spoils no bucket', async () => {
    const bucket = newBucket();
    await expect(async () => store().adjust(bucket, Number.NEGATIVE_INFINITY)).rejects.toThrow(RangeError);
    expect(await remaining(bucket)).toBe(100);
  });

  test('a debt too large ever to be paid is kept', async () => {
    const bucket = newBucket();
    await takeAndAdjust(bucket, 1, -Number.MAX_SAFE_INTEGER);
    expect(await remaining(bucket)).toBeLessThan(-9e15);
  });

  test('a bucket can be adjusted without a receipt', async () => {
    const bucket = newBucket();
    expect(await store().adjust(bucket, -40)).toBe(60);
    expect(await store().adjust(bucket, 15)).toBeCloseTo(75);
  });

  test('a bucket refills at its rate, also out of debt', async () => {
    const bucket = newBucket({ refillPerSecond: 100 });
    const earliest = performance.now();
    await store().adjust(bucket, -10_100);
    const latest = performance.now();
    await sleep(100);
    const shortestMs = performance.now() - latest;
    const refilled = (await remaining(bucket)) + 10_000;
    const longestMs = performance.now() - earliest;
    expect(refilled).toBeGreaterThan(shortestMs / 10 - 0.5);
    expect(refilled).toBeLessThan(longestMs / 10 + 0.5);
  });

  test('a bucket stops refilling at its capacity', async () => {
    const bucket = newBucket({ refillPerSecond: 100_000 });
    await take(bucket, 100);
    await sleep(20);
    expect(await remaining(bucket)).toBe(100);
  });

  test('what was spent stays spent when the capacity changes', async () => {
    const bucket = newBucket();
    await take(bucket, 80);
    expect(await remaining({ ...bucket, capacity: 1000 })).toBeCloseTo(920);
    expect(await remaining({ ...bucket, capacity: 50 })).toBeCloseTo(-30);
    expect(await remaining(bucket)).toBeCloseTo(20);
  });

  test('a new rate applies from the call that brings it, even a refused one', async () => {
    const bucket = newBucket();
    await take(bucket, 100);
    await sleep(20);
    const faster = { ...bucket, refillPerSecond: 100_000 };
    expect(await take(faster, 1)).toMatchObject(answer(false, 0));
    await sleep(20);
    expect(await remaining(faster)).toBe(100);
  });

  test('of many takes at once, exactly as many pass as the bucket holds', async () => {
    const bucket = newBucket();
    const takes = await Promise.all(Array.from({ length: 300 }, () => take(bucket, 3)));
    expect(takes.filter(({ taken }) => taken)).toHaveLength(33);
  });

  test('any text is a key of its own', async () => {
    const long = 'x'.repeat(100_000);
    const keys = ['', ' ', 'a', 'A', '\0', 'a\r\nFLUSHALL\r\n', '{a}', '{a}b', '*', '"', '__proto__', '🙂'];
    keys.push('\ud800', '\ud801', '\ufffd', long, `${long}\0`, `${long}a`, `a${long}`, `${long}a${long}`);
    const { key: run } = newBucket();
    const buckets = keys.map((key) => newBucket({ key: run + key }));
    for (const [index, bucket] of buckets.entries()) await take(bucket, index + 1);
    expect(await Promise.all(buckets.map(remaining))).toEqual(
      keys.map((_, index) => expect.closeTo(99 - index)),
    );
  });
}
