import { readFileSync } from 'node:fs';
import { redisStore } from 'graphql-toll/redis';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { hasRedis, startRedis, startRedisCluster } from '../../../../test/support/redis.js';
import { newBucket, noRefill } from '../support/buckets.js';
import { libraries, openClient } from '../support/clients.js';
import { queries, startYoga } from '../support/yoga.js';

const COMMANDS = ['EVALSHA', 'EVAL', 'TIME', 'HMGET', 'UNLINK', 'HGET', 'HSET', 'HDEL', 'PEXPIRE'];

const manual = readFileSync(new URL('../../../../docs/redis.md', import.meta.url), 'utf8');
const rules = manual.match(/^ACL SETUSER toll (.*)/m)[1].split(' ');

const clusterRules = manual.match(/add `(\+cluster.*)`/)[1].split(' ');
const user = { username: 'toll', password: 'secret' };

describe.skipIf(!hasRedis).each(libraries)('a Redis user, through %s', (library) => {
  let redis;
  beforeAll(async () => {
    redis = await startRedis();
    return redis.stop;
  });

  async function storeWith(...moreRules) {
    await redis.command('ACL', 'SETUSER', 'toll', 'reset', ...rules, ...moreRules);
    await redis.command('FLUSHALL');
    await redis.command('SCRIPT', 'FLUSH');
    const { client, close } = await openClient(library, [redis.port], user);
    onTestFinished(close);
    return redisStore(client);
  }

  /** Takes, drops an old id, and fills the bucket again. */
  async function useEveryCommand(store) {
    const bucket = newBucket();
    const { receipt } = await store.take(bucket, 10);
    await redis.command('HSET', await redis.command('KEYS', '*'), 'log:0', `0 id:${receipt}`);
    await store.take(bucket, 10);
    return store.adjust(bucket, 100);
  }

  test("needs no more than the manual's rules", async () => {
    expect(await useEveryCommand(await storeWith())).toBe(100);
  });

  test.each(COMMANDS)('who may not run %s is told so, with all that the store needs', async (command) => {
    await expect(useEveryCommand(await storeWith(`-${command}`))).rejects.toThrow(
      `Redis does not let this user run ${command}. Allow the commands that the store needs: ${COMMANDS.join(', ')}.`,
    );
  });

  test('without TIME is reported once, and budgets hold as soon as it is allowed', async () => {
    const onError = vi.fn();
    const budget = {
      store: await storeWith('-time'),
      capacity: 10,
      refillPerSecond: noRefill,
      timeoutMs: 30_000,
    };
    const yoga = await startYoga(budget, { onError });
    onTestFinished(yoga.close);
    for (let count = 0; count < 3; count++) await yoga.ask('ann', queries.full);
    expect(onError.mock.calls.map(([{ message }]) => message)).toEqual([
      expect.stringContaining('run TIME.'),
    ]);

    await redis.command('ACL', 'SETUSER', 'toll', '+time');
    expect((await yoga.ask('ann', queries.full)).errors).toBeUndefined();
    expect((await yoga.ask('ann', queries.full)).errors[0].extensions.code).toBe('BUDGET_EXCEEDED');
  });
});

test.skipIf(!hasRedis)("on a cluster, a user needs no more than the manual's rules", async () => {
  const { nodes, stop } = await startRedisCluster();
  onTestFinished(stop);
  const ports = nodes.map(({ port }) => port);
  for (const node of nodes) await node.command('ACL', 'SETUSER', 'toll', ...rules, ...clusterRules);
  for (const [library, options] of [
    ['node-redis', { defaults: user }],
    ['ioredis', { redisOptions: user }],
  ]) {
    const { client, close } = await openClient(library, ports, options);
    onTestFinished(close);
    const store = redisStore(client);
    const takes = await Promise.all(Array.from({ length: 20 }, () => store.take(newBucket(), 1)));
    expect(takes.map(({ remaining }) => remaining)).toEqual(Array(20).fill(99));
  }
});
