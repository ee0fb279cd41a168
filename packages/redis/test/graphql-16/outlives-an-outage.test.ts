import { randomUUID } from 'node:crypto';
import { redisStore } from 'graphql-toll/redis';
import { describe, expect, onTestFinished, test } from 'vitest';
import { hasRedis, startRedis } from '../../../../test/support/redis.js';
import { newBucket, noRefill, remainingIn } from '../support/buckets.js';
import { libraries, openClient } from '../support/clients.js';
import { queries, send, startYoga } from '../support/yoga.js';

const capacity = 1_000_000;
const spentAtStart = 1000;
const bucket = { key: 'key:load', capacity, refillPerSecond: noRefill };
const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 10 });

/** A server on its own Redis, under the load of eight clients whose requests take 10 points and get 8 back. */
async function startUnderLoad(library, onStoreError) {
  const redis = await startRedis();
  onTestFinished(redis.stop);
  const { client, close } = await openClient(library, [redis.port]);
  onTestFinished(close);
  const store = redisStore(client);
  // A restart comes back to this. From a full bucket, a refund too many would not show.
  await store.take(bucket, spentAtStart);
  await redis.command('SAVE');
  const reports = [];
  const yoga = await startYoga(
    {
      store,
      onStoreError,
      capacity: ({ request }) => (request.headers.get('x-caller') === 'load' ? capacity : 25),
      refillPerSecond: noRefill,
      timeoutMs: 250,
    },
    { onReport: (report) => reports.push(report), onError: () => {} },
  );
  onTestFinished(yoga.close);

  const answers = [];
  let running = true;
  const clients = Array.from({ length: 8 }, async () => {
    while (running && answers.length < 20_000) {
      const index = answers.push(undefined) - 1;
      answers[index] = await send(yoga.url, 'load', queries.short);
    }
  });
  async function stopLoad() {
    running = false;
    await Promise.all(clients);
  }
  onTestFinished(stopLoad);

  const paid = () => answers.filter((answer) => answer?.body.extensions?.complexity?.budget).length;
  return {
    redis,
    reports,
    answers,
    stopLoad,
    paid,
    url: yoga.url,
    spent: async () => capacity - spentAtStart - (await remainingIn(store, bucket)),
    async morePay() {
      const before = paid();
      await eventually(paid).toBeGreaterThan(before + 24);
    },
    /** The answers to 16 requests sent from now on, once every earlier one has ended too. */
    async nextAnswers() {
      const from = answers.length;
      await eventually(() => answers.slice(0, from + 16).filter(Boolean).length).toBe(from + 16);
      return answers.slice(from, from + 16);
    },
  };
}

describe.skipIf(!hasRedis).each(libraries)('under load, through %s', (library) => {
  describe.each([
    ['allow', { status: 200, code: undefined, body: { data: { short: [{ id: '0' }] } } }],
    ['refuse', { status: 503, code: 'BUDGET_UNAVAILABLE' }],
  ])("with onStoreError: '%s'", (onStoreError, duringOutage) => {
    /** Redis stays away until these are in, so nothing but the timeout or a failure can have ended them. */
    async function expectRequestsToEnd(server) {
      for (const answer of await server.nextAnswers()) expect(answer).toMatchObject(duringOutage);
      expect(server.reports.at(-1).storeError).toBeInstanceOf(Error);
    }

    async function expectBudgetsToWork(server) {
      expect(server.answers.filter(({ status }) => status !== 200 && status !== duringOutage.status)).toEqual(
        [],
      );
      // Tried again with a new caller if a slow machine makes a take time out.
      await eventually(async () => {
        const caller = randomUUID();
        const status = async () => (await send(server.url, caller, queries.full)).status;
        return [await status(), await status(), await status()];
      }).toEqual([200, 200, 429]);
    }

    test('a paused Redis delays no request for good, and each late take is given back once', async () => {
      const server = await startUnderLoad(library, onStoreError);
      await server.morePay();
      server.redis.pause();
      await expectRequestsToEnd(server);
      server.redis.resume();
      await server.morePay();
      await server.stopLoad();

      await eventually(server.spent).toBeCloseTo(2 * server.paid());
      await expectBudgetsToWork(server);
    });

    test('budgets work again after a crash, and nothing that Redis forgot is given back', async () => {
      const server = await startUnderLoad(library, onStoreError);
      await server.morePay();
      // Paused first, so that takes and refunds are unanswered when it dies.
      server.redis.pause();
      await server.nextAnswers();
      await server.redis.kill();
      await expectRequestsToEnd(server);
      const paidBefore = server.paid();
      await server.redis.restart();
      await server.morePay();
      await server.stopLoad();

      await eventually(server.spent).toBeCloseTo(2 * (server.paid() - paidBefore));
      await expectBudgetsToWork(server);
    });
  });
});

describe.skipIf(!hasRedis)('a settlement during an outage', () => {
  // Each makes the client drop a waiting command sooner than its default would.
  test.each([
    ['node-redis', { commandOptions: { timeout: 100 } }],
    ['node-redis', { disableOfflineQueue: true }],
    ['ioredis', { maxRetriesPerRequest: 1 }],
    ['ioredis', { enableOfflineQueue: false }],
  ])('lands afterwards, through %s with %j', async (library, clientOptions) => {
    const redis = await startRedis();
    onTestFinished(redis.stop);
    const { client, isReady, close } = await openClient(library, [redis.port], clientOptions);
    onTestFinished(close);
    const store = redisStore(client);
    const budget = { store, capacity: 100, refillPerSecond: noRefill, timeoutMs: 500 };
    const yoga = await startYoga(budget, { onError: () => {} });
    onTestFinished(yoga.close);

    const operation = await yoga.hold('ada');
    await redis.command('SAVE');
    await redis.kill();
    await eventually(isReady).toBe(false);
    expect((await operation.finish()).data).toEqual({ held: [{ id: '0' }] });
    await redis.restart();
    await eventually(() => remainingIn(store, newBucket({ key: 'key:ada' }))).toBeCloseTo(98);
  });

  test.each(libraries)('is given up when %s is closed', async (library) => {
    const redis = await startRedis();
    onTestFinished(redis.stop);
    const { client, close } = await openClient(library, [redis.port]);
    const store = redisStore(client);
    const bucket = newBucket();
    const { receipt } = await store.take(bucket, 10);
    close();
    await expect(store.adjust(bucket, 5, receipt)).rejects.toThrow('closed');
  });
});
