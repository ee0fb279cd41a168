import { randomUUID } from 'node:crypto';
import { redisStore } from 'graphql-toll/redis';
import { createClientPool } from 'redis';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { hasRedis, startRedis, startRedisCluster } from '../../../../test/support/redis.js';
import { newBucket, noRefill, remainingIn } from '../support/buckets.js';
import { libraries, openClient } from '../support/clients.js';
import { queries, startYoga } from '../support/yoga.js';

/** A batch is only a way to send a burst. With no run-time limits, its operations take no turns. */
const ALL_AT_ONCE = {
  maxBatchSize: Infinity,
  maxActualComplexity: Infinity,
  maxExecutionMs: Infinity,
  maxResponseBytes: Infinity,
};

const stall = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

/** Makes each turn of the event loop long, as many open connections do. */
function slowTurns(ms) {
  let next;
  const turn = () => {
    stall(ms);
    next = setImmediate(turn);
  };
  turn();
  onTestFinished(() => clearImmediate(next));
}

describe.skipIf(!hasRedis).each([
  ['one server', startRedis],
  ['a cluster', startRedisCluster],
])('a burst while Redis is healthy, on %s', (name, start) => {
  let nodes;
  beforeAll(async () => {
    const redis = await start();
    nodes = redis.nodes ?? [redis];
    return redis.stop;
  });

  async function open(library, storeOptions, clientOptions) {
    const { client, close } = await openClient(
      library,
      nodes.map(({ port }) => port),
      clientOptions,
    );
    onTestFinished(close);
    return redisStore(client, { prefix: `${randomUUID()}:`, ...storeOptions });
  }

  /** Sends one batch, spread over `callers`, whose budgets hold `allowed` operations between them. */
  async function expectExactBudget(store, { sent, allowed, callers = 1 }) {
    let count = 0;
    const key = () => count++ % callers;
    const capacity = (10 * allowed) / callers;
    const onError = vi.fn();
    const yoga = await startYoga(
      { store, key, capacity, refillPerSecond: noRefill, timeoutMs: 500 },
      { onError, ...ALL_AT_ONCE },
    );
    onTestFinished(yoga.close);
    await yoga.ask('', Array(sent).fill(queries.full));
    expect({ runs: yoga.runs(), errors: onError.mock.calls }).toEqual({ runs: allowed, errors: [] });
  }

  describe.each([...libraries, 'node-redis 4'])('through %s', (library) => {
    test('gets one caller no more than the budget', async () => {
      const store = await open(library);
      slowTurns(50);
      await expectExactBudget(store, { sent: 1000, allowed: 90 });
    });

    test('gets many callers no more than their budgets, though Redis lacks the script', async () => {
      const store = await open(library);
      for (const node of nodes) await node.command('SCRIPT', 'FLUSH');
      slowTurns(50);
      await expectExactBudget(store, { sent: 1200, allowed: 1000, callers: 1000 });
    });

    test('waits its turn beyond maxPending, for longer than timeoutMs', async () => {
      const store = await open(library, { maxPending: 10 });
      slowTurns(30);
      await expectExactBudget(store, { sent: 200, allowed: 90 });
    });
  });

  if (name === 'a cluster') {
    test.each(libraries)(
      'a node that hangs is noticed while the others answer, through %s',
      async (library) => {
        const store = await open(library);
        const yoga = await startYoga(
          { store, capacity: 1e9, refillPerSecond: noRefill, timeoutMs: 500, onStoreError: 'refuse' },
          { onError: () => {} },
        );
        onTestFinished(yoga.close);
        const askMany = () =>
          Array.from({ length: 60 }, (_, caller) => yoga.ask(String(caller), queries.full));
        await Promise.all(askMany());
        nodes[0].pause();
        onTestFinished(nodes[0].resume);
        const traffic = setInterval(() => store.take(newBucket(), 1).catch(() => {}), 5);
        onTestFinished(() => clearInterval(traffic));
        const codes = (await Promise.all(askMany())).map(({ errors }) => errors?.[0].extensions.code);
        expect(new Set(codes)).toEqual(new Set([undefined, 'BUDGET_UNAVAILABLE']));
      },
    );
    return;
  }

  describe("through node-redis's pool", () => {
    async function openPool(poolOptions, clientOptions) {
      const pool = createClientPool({ url: nodes[0].url, ...clientOptions }, poolOptions);
      await pool.connect();
      onTestFinished(() => pool.isOpen && pool.destroy());
      return { pool, store: redisStore(pool, { prefix: `${randomUUID()}:` }) };
    }

    test.each([1, 10, 100])(
      'of %i, gets 2,000 callers no more than their budgets, though Redis lacks the script',
      async (maximum) => {
        const { store } = await openPool({ maximum });
        await nodes[0].command('SCRIPT', 'FLUSH');
        slowTurns(50);
        await expectExactBudget(store, { sent: 4000, allowed: 2000, callers: 2000 });
      },
    );

    test("is overloaded, not failed, while the owner's own commands crowd the pool", async () => {
      const { pool, store } = await openPool({ maximum: 2 });
      const own = Promise.all(Array.from({ length: 100 }, () => pool.ping()));
      expect(await store.take(newBucket(), 1)).toMatchObject({ taken: false, overloaded: true });
      await own;
      expect((await store.take(newBucket(), 1)).taken).toBe(true);
    });

    test("lets the owner's commands through a pool of one under steady takes, and lets it close", async () => {
      const { pool, store } = await openPool({ maximum: 1 });
      let isBusy = true;
      const takers = Array.from({ length: 20 }, async () => {
        while (isBusy) await store.take(newBucket(), 1);
      });
      await store.take(newBucket(), 1);
      expect(await pool.ping()).toBe('PONG');
      isBusy = false;
      await Promise.all(takers);
      await pool.close();
    });

    test("keeps its buckets under the pool's keyPrefix", async () => {
      const { store } = await openPool({}, { keyPrefix: 'pooled:' });
      await store.take(newBucket(), 1);
      expect(await nodes[0].command('KEYS', 'pooled:*')).toMatch(/^pooled:[\w-]+:v1:\w{64}$/);
    });
  });

  test("waits its turn beyond node-redis's commandsQueueMaxLength", async () => {
    const store = await open('node-redis', {}, { commandsQueueMaxLength: 10 });
    await expectExactBudget(store, { sent: 200, allowed: 100, callers: 100 });
  });

  test("a stall of this process that trips ioredis's commandTimeout fails no take", async () => {
    const store = await open('ioredis', {}, { commandTimeout: 500 });
    const bucket = newBucket();
    await store.take(bucket, 10);
    const take = store.take(bucket, 10);
    setImmediate(stall, 600);
    expect((await take).taken).toBe(true);
    expect(await remainingIn(store, bucket)).toBeCloseTo(80);
  });

  test('is overloaded, not failed, once 20,000 takes wait beyond maxPending', async () => {
    const store = await open('ioredis', { maxPending: 1000 });
    const bucket = newBucket({ capacity: 30_000 });
    const takes = await Promise.all(Array.from({ length: 21_500 }, () => store.take(bucket, 1)));
    expect(takes.filter(({ taken }) => taken)).toHaveLength(21_000);
    expect(takes.filter(({ overloaded }) => overloaded)).toHaveLength(500);
    expect(await remainingIn(store, bucket)).toBeCloseTo(9000);
  });
});
