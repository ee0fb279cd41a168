import { createHash } from 'node:crypto';
import { redisStore } from 'graphql-toll/redis';
import { Redis } from 'ioredis';
import { createClient, createClientPool, RESP_TYPES } from 'redis';
import { afterEach, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { hasRedis, startRedis } from '../../../../test/support/redis.js';
import { newBucket, remainingIn } from '../support/buckets.js';
import { libraries, openClient } from '../support/clients.js';
import { startLossyProxy } from '../support/lossy-proxy.js';

const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 10 });

test.each([
  [undefined, {}, 'redisStore needs a client from ioredis or node-redis.'],
  ['redis://127.0.0.1', {}, 'redisStore needs a client from ioredis or node-redis.'],
  [Promise.resolve(), {}, 'It was given a promise: await it first.'],
  [createClient(), { prefix: 1 }, '"prefix" of redisStore must be a string'],
  [createClient(), { maxPending: Number.NaN }, '"maxPending" of redisStore must be a number'],
  [createClient(), { keyPrefix: 'a' }, 'redisStore has no option "keyPrefix"'],
])('wrong set-up %# is a TypeError that names the cause', (client, options, message) => {
  expect(() => redisStore(client, options)).toThrow(TypeError);
  expect(() => redisStore(client, options)).toThrow(message);
});

describe.skipIf(!hasRedis)('on Redis', () => {
  let redis;
  beforeAll(async () => {
    redis = await startRedis();
    return redis.stop;
  });
  beforeEach(async () => {
    await redis.command('FLUSHALL');
  });
  afterEach(() => {
    vi.useRealTimers();
    redis.resume();
  });

  async function open(library, { port = redis.port, clientOptions = {}, ...options } = {}) {
    const { client, isReady, close } = await openClient(library, [port], clientOptions);
    onTestFinished(close);
    return { store: redisStore(client, options), client, isReady };
  }
  const onlyKey = () => redis.command('KEYS', '*');

  describe('keys', () => {
    test("have the prefix, the format's version and a digest in place of the caller's text", async () => {
      const digest = createHash('sha256').update('"key:secret"').digest('hex');
      const bucket = newBucket({ key: 'key:secret' });
      await (await open('ioredis')).store.take(bucket, 60);
      expect(await onlyKey()).toBe(`graphql-toll:v1:${digest}`);

      const { store } = await open('ioredis', { prefix: 'shop:' });
      expect((await store.take(bucket, 60)).taken).toBe(true);
      expect(await redis.command('KEYS', 'shop:*')).toBe(`shop:v1:${digest}`);
    });

    test('expire when the bucket is full again, and no sooner for a debt', async () => {
      const { store } = await open('ioredis');
      const bucket = newBucket({ refillPerSecond: 1 });
      const { receipt } = await store.take(bucket, 100);
      const key = await onlyKey();
      async function expectExpiryWhenFull(aboutSeconds) {
        const [spent, at] = (await redis.command('HMGET', key, 'spent', 'at')).split('\n').map(Number);
        expect(spent).toBeGreaterThan(aboutSeconds - 30);
        const lateMs = Number(await redis.command('PEXPIRETIME', key)) - (at + spent * 1000);
        expect(lateMs).toBeGreaterThanOrEqual(0);
        expect(lateMs).toBeLessThan(5000);
      }
      await expectExpiryWhenFull(100);
      await store.adjust(bucket, -900, receipt);
      await expectExpiryWhenFull(1000);
    });

    test('are gone once idle', async () => {
      const { store } = await open('ioredis');
      await store.take(newBucket({ refillPerSecond: 1000 }), 50);
      await store.take(newBucket(), 101);
      await eventually(onlyKey).toBe('');
    });

    test('keep the ids of the last 10,000 takes, however busy they are', async () => {
      const { store } = await open('ioredis');
      const bucket = newBucket({ capacity: 20_000 });
      const oldest = await store.take(bucket, 1);
      const takeMany = () => Promise.all(Array.from({ length: 5500 }, () => store.take(bucket, 1)));
      await takeMany();
      const [recent] = await takeMany();
      expect(Number(await redis.command('HLEN', await onlyKey()))).toBe(2 * 10_000 + 5);
      expect(await store.adjust(bucket, 1, oldest.receipt)).toBeCloseTo(8999);
      expect(await store.adjust(bucket, 1, recent.receipt)).toBeCloseTo(9000);
    });

    test('drop ids that are over a minute old', async () => {
      const { store } = await open('ioredis');
      const bucket = newBucket();
      const old = await store.take(bucket, 10);
      const key = await onlyKey();
      await redis.command('HSET', key, 'log:0', `${Date.now() - 61_000} id:${old.receipt}`);
      await store.take(bucket, 10);
      expect(await redis.command('HLEN', key)).toBe(String(2 + 5));
    });

    test('are not written by a refusal', async () => {
      const { store } = await open('ioredis');
      const bucket = newBucket();
      await store.take(bucket, 100);
      const before = await redis.command('HGETALL', await onlyKey());
      await store.take(bucket, 1);
      expect(await redis.command('HGETALL', await onlyKey())).toBe(before);
    });
  });

  test("a server's clock refills nothing", async () => {
    const { store } = await open('ioredis');
    const bucket = newBucket();
    await store.take(bucket, 100);
    vi.useFakeTimers({ toFake: ['Date', 'performance'] });
    vi.advanceTimersByTime(1e12);
    expect(await remainingIn(store, bucket)).toBeCloseTo(0);
  });

  test("a step back of Redis's clock neither takes points nor stops the refill", async () => {
    const { store } = await open('ioredis');
    const bucket = newBucket({ refillPerSecond: 1 });
    await store.take(bucket, 60);
    await redis.command('HSET', await onlyKey(), 'at', Date.now() + 3_600_000);
    expect(await remainingIn(store, bucket)).toBe(40);
    await eventually(() => remainingIn(store, bucket)).toBeGreaterThan(40);
  });

  test('numbers that would spoil a bucket never reach it', async () => {
    const { store } = await open('ioredis');
    await expect(store.adjust(newBucket(), Number.NEGATIVE_INFINITY)).rejects.toThrow(RangeError);
    await expect(store.take(newBucket({ refillPerSecond: 0 }), 1)).rejects.toThrow(RangeError);
    expect(await onlyKey()).toBe('');
  });

  test('a take waits for a client that is making its first connection', async () => {
    const client = new Redis(redis.url);
    onTestFinished(() => client.disconnect());
    expect((await redisStore(client).take(newBucket(), 1)).taken).toBe(true);
  });

  test("works through node-redis's pool", async () => {
    const pool = createClientPool({ url: redis.url, keyPrefix: 'app:' });
    await pool.connect();
    onTestFinished(() => pool.destroy());
    const store = redisStore(pool);
    const bucket = newBucket();
    await store.take(bucket, 1);
    expect(await remainingIn(store, bucket)).toBeCloseTo(99);
    expect(await onlyKey()).toMatch(/^app:graphql-toll:v1:/);
  });

  test.each([
    ['ioredis', { stringNumbers: true, keyPrefix: 'app:' }],
    ['ioredis', { enableAutoPipelining: true, protocol: 2 }],
    ['node-redis', { RESP: 2, keyPrefix: 'app:' }],
    ['node-redis', { commandOptions: { typeMapping: { [RESP_TYPES.BLOB_STRING]: Buffer } } }],
  ])('works through %s with %j', async (library, clientOptions) => {
    await redis.command('SCRIPT', 'FLUSH');
    const { store } = await open(library, { clientOptions });
    expect(await store.take(newBucket(), 0.5)).toMatchObject({ taken: true, remaining: 99.5 });
  });

  test.each([
    ['node-redis 4', { legacyMode: true }, (client) => client],
    ['node-redis 4', { legacyMode: true }, (client) => client.v4],
    ['node-redis', {}, (client) => client.legacy()],
  ])('works through a legacy client of %s (%#)', async (library, clientOptions, legacyOf) => {
    await redis.command('SCRIPT', 'FLUSH');
    const store = redisStore(legacyOf((await open(library, { clientOptions })).client));
    const bucket = newBucket();
    expect(await store.take(bucket, 60)).toMatchObject({ taken: true, remaining: 40 });
    expect(await store.take(bucket, 60)).toMatchObject({ taken: false });
  });

  test("a take that lands after ioredis's own commandTimeout is given back", async () => {
    const { store } = await open('ioredis', { clientOptions: { commandTimeout: 500 } });
    const bucket = newBucket();
    await store.take(bucket, 10);
    redis.pause();
    await expect(store.take(bucket, 50)).rejects.toThrow('timed out');
    redis.resume();
    expect(await remainingIn(store, bucket)).toBeCloseTo(90);
  });

  describe.each(libraries)('through %s', (library) => {
    test('survives SCRIPT FLUSH, and is back to one call a step afterwards', async () => {
      const { store } = await open(library);
      const bucket = newBucket();
      const { receipt } = await store.take(bucket, 50);
      await redis.command('SCRIPT', 'FLUSH');
      expect(await store.adjust(bucket, 20, receipt)).toBeCloseTo(70);
      await redis.command('CONFIG', 'RESETSTAT');
      await store.take(bucket, 1);
      const calls = (await redis.command('INFO', 'commandstats')).match(/cmdstat_eval\w*:calls=\d+/g);
      expect(calls).toEqual(['cmdstat_evalsha:calls=1']);
    });

    test("one bucket's steps in one turn of the event loop are one call", async () => {
      const { store } = await open(library);
      const bucket = newBucket();
      const { receipt } = await store.take(bucket, 50);
      await redis.command('CONFIG', 'RESETSTAT');
      await Promise.all([store.take(bucket, 1), store.adjust(bucket, 20, receipt), store.take(bucket, 1)]);
      expect(await redis.command('INFO', 'commandstats')).toContain('cmdstat_evalsha:calls=1,');
    });

    test('an error from Redis reaches the caller', async () => {
      const { store } = await open(library);
      const bucket = newBucket();
      await store.take(bucket, 1);
      await redis.command('SET', await onlyKey(), 'text');
      await expect(store.take(bucket, 1)).rejects.toThrow('WRONGTYPE');
      await expect(store.adjust(bucket, -1)).rejects.toThrow('WRONGTYPE');
    });

    test('a silent Redis gets no more than maxPending commands', async () => {
      const { store } = await open(library, { maxPending: 3 });
      const bucket = newBucket();
      redis.pause();
      const waiting = [1, 2, 3].map(() => store.take(bucket, 10));
      await expect(store.take(bucket, 10)).rejects.toThrow('Redis has not answered 3 earlier commands.');
      redis.resume();
      await Promise.all(waiting);
      expect(await remainingIn(store, bucket)).toBeCloseTo(70);
    });

    test('while Redis is down a take fails at once, and a charge waits for it', async () => {
      const { store, isReady } = await open(library, { clientOptions: { maxRetriesPerRequest: null } });
      const bucket = newBucket();
      const { receipt } = await store.take(bucket, 10);
      await redis.kill();
      await eventually(isReady).toBe(false);
      await expect(store.take(bucket, 10)).rejects.toThrow('The Redis client is not connected.');
      const charged = store.adjust(bucket, -25, receipt);
      await redis.restart();
      expect(await charged).toBe(75);
    });

    test('a take that Redis lost in a crash is not given back', async () => {
      const own = await startRedis();
      onTestFinished(own.stop);
      const { store } = await open(library, { port: own.port });
      const bucket = newBucket();
      const saved = await store.take(bucket, 40);
      await own.command('SAVE');
      const lost = await store.take(bucket, 30);
      await own.restart();
      await eventually(() => remainingIn(store, bucket)).toBeCloseTo(60);
      expect(await store.adjust(bucket, 30, lost.receipt)).toBeCloseTo(60);
      expect(await store.adjust(bucket, 15, saved.receipt)).toBeCloseTo(75);
    });

    describe('when an answer is lost', () => {
      /** Takes 50 of 100 points, then runs `step` and cuts the connection as Redis answers it. */
      async function remainingAfterLoss(step, expectedStatus = 'fulfilled') {
        const proxy = await startLossyProxy(redis.port);
        onTestFinished(proxy.close);
        const { store, isReady } = await open(library, { port: proxy.port });
        const bucket = newBucket();
        const { receipt } = await store.take(bucket, 50);
        proxy.loseNextAnswer();
        const [{ status }] = await Promise.allSettled([step(store, bucket, receipt)]);
        expect(proxy.lostAnswers()).toBe(1);
        expect(status).toBe(expectedStatus);
        await eventually(isReady).toBe(true);
        return remainingIn(store, bucket);
      }

      test('a take counts once if it succeeds, and not at all if it fails', async () => {
        // ioredis sends the command again, and node-redis rejects it.
        const status = library === 'ioredis' ? 'fulfilled' : 'rejected';
        const remaining = await remainingAfterLoss((store, bucket) => store.take(bucket, 20), status);
        expect(remaining).toBeCloseTo(library === 'ioredis' ? 30 : 50);
      });

      test.each([
        ['a refund', 20, 70],
        ['a charge', -20, 30],
      ])('%s counts once', async (_, points, expected) => {
        const remaining = await remainingAfterLoss((store, bucket, receipt) =>
          store.adjust(bucket, points, receipt),
        );
        expect(remaining).toBeCloseTo(expected);
      });

      test('an adjustment without a receipt counts once', async () => {
        expect(await remainingAfterLoss((store, bucket) => store.adjust(bucket, 20))).toBeCloseTo(70);
      });
    });
  });
});
