import { createHash, randomUUID } from 'node:crypto';
import fc from 'fast-check';
import { buildSchema, parse } from 'graphql';
import { createGate } from 'graphql-toll';
import { redisStore } from 'graphql-toll/redis';
import { Redis } from 'ioredis';
import { beforeAll, describe, expect, test } from 'vitest';
import { hasRedis, startRedis } from '../../../../test/support/redis.js';
import sample from '../support/bucket-0.1.0.json' with { type: 'json' };
import { newBucket, remainingIn } from '../support/buckets.js';
import named from '../support/named-budgets.json' with { type: 'json' };
import { script } from '../support/script-0.1.0.js';

describe.skipIf(!hasRedis)('beside a server that runs version 0.1.0', () => {
  let client;
  let store;
  beforeAll(async () => {
    const redis = await startRedis();
    client = new Redis(redis.url);
    store = redisStore(client);
    return async () => {
      client.disconnect();
      await redis.stop();
    };
  });

  const keyOf = ({ key }) =>
    `graphql-toll:v1:${createHash('sha256').update(JSON.stringify(key)).digest('hex')}`;
  async function runOld(step, id, bucket, points) {
    const numbers = [points, bucket.capacity, bucket.refillPerSecond];
    const [taken, spent] = await client.eval(script, 1, keyOf(bucket), step, id, ...numbers);
    return { taken: taken === 1, remaining: bucket.capacity - Number(spent), receipt: id };
  }
  const old = {
    take: (bucket, points) => runOld('take', randomUUID(), bucket, points),
    adjust: async (bucket, points, receipt) =>
      (await runOld(points > 0 ? 'refund' : 'adjust', receipt, bucket, points)).remaining,
  };

  test('a bucket that it wrote opens whole', async () => {
    const { bucket, key, hash, openReceipt, settledReceipt } = sample;
    await client.hset(key, hash);
    expect(await remainingIn(store, bucket)).toBeCloseTo(54.5);
    expect(await store.adjust(bucket, 5, settledReceipt)).toBeCloseTo(54.5);
    expect(await store.adjust(bucket, 10, openReceipt)).toBeCloseTo(64.5);
  });

  // Commit d63b8ab wrote the sample. Each caller signed in twice, and then asked for 9 users: Alice got 3, the other 7.
  test.each([
    ['alice', { day: 94, 'a "quoted" name': 194, 'sign-in': 3, emails: 27 }],
    [undefined, { day: 90, 'a "quoted" name': 190, 'sign-in': 3, emails: 23 }],
  ])('named and field budgets go on from what %s had spent', async (user, expected) => {
    for (const [key, hash] of Object.entries(named.hashes))
      await client.multi().del(key).hset(key, hash).exec();
    const budget = named.budgets.map((each) => ({ ...each, store, key: () => user, timeoutMs: 30_000 }));
    const gate = createGate({ budget, onWarning() {} });
    const schema = buildSchema(named.typeDefs);
    const before = {};
    for (const [query, data] of [
      ['mutation { signIn }', { signIn: true }],
      ['{ users(first: 1) { email } }', { users: [{ email: '' }] }],
    ]) {
      const result = await gate.execute({ schema, document: parse(query), rootValue: data });
      const { budgets } = result.extensions.complexity;
      for (const { name, remaining, charged } of budgets) before[name] ??= remaining + charged;
    }
    expect(before).toEqual(expected);
  });

  test.each(['old', 'new'])("the %s version drops the other's old ids", async (name) => {
    const [writer, dropper] = name === 'old' ? [store, old] : [old, store];
    const bucket = newBucket();
    const { receipt } = await writer.take(bucket, 10);
    const [time, id] = (await client.hget(keyOf(bucket), 'log:0')).split(' ');
    await dropper.take(bucket, 10);
    expect(await client.hget(keyOf(bucket), `id:${receipt}`)).toBe('open');
    await client.hset(keyOf(bucket), 'log:0', `${time - 61_000} ${id}`);
    await dropper.take(bucket, 10);
    expect(await client.hmget(keyOf(bucket), 'log:0', `id:${receipt}`, 'first')).toEqual([null, null, '1']);
  });

  test('steps shared between the two give what the old version gives alone', async () => {
    const step = fc.record({
      points: fc.integer({ min: -40, max: 60 }),
      settles: fc.option(fc.nat(), { freq: 2 }),
    });
    const turn = fc.record({ isOld: fc.boolean(), steps: fc.array(step, { minLength: 1, maxLength: 5 }) });
    async function play(turns, storeFor) {
      // No refill at all, so that both runs agree on when the bucket is full.
      const bucket = newBucket({ refillPerSecond: 1e-30 });
      const receipts = [];
      const answers = [];
      for (const { isOld, steps } of turns) {
        const results = await Promise.all(
          steps.map(({ points, settles }) =>
            settles === null || receipts.length === 0
              ? storeFor(isOld).take(bucket, Math.abs(points) + 0.25)
              : storeFor(isOld).adjust(bucket, points, receipts[settles % receipts.length]),
          ),
        );
        receipts.push(...results.filter(({ taken }) => taken).map(({ receipt }) => receipt));
        answers.push(...results.map((result) => [result.taken, result.remaining ?? result]));
      }
      return { answers, fields: await client.hlen(keyOf(bucket)) };
    }
    await fc.assert(
      fc.asyncProperty(fc.array(turn), async (turns) => {
        expect(await play(turns, (isOld) => (isOld ? old : store))).toEqual(await play(turns, () => old));
      }),
      { seed: 1 },
    );
  });
});
