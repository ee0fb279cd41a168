// On Redis too, an operation waits for the points that this process's running operations have set aside.
import { randomUUID } from 'node:crypto';
import { redisStore } from 'graphql-toll/redis';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { codeOf, serveCapped, transports } from '../../../../test/support/desk.js';
import { hasRedis, startRedis } from '../../../../test/support/redis.js';
import { testWaiting } from '../../../../test/support/waiting.js';
import { noRefill } from '../support/buckets.js';
import { libraries, openClient } from '../support/clients.js';

describe.skipIf(!hasRedis).each(libraries)('through %s', (library) => {
  const [[, yoga]] = transports;
  let redis;
  beforeAll(async () => {
    redis = await startRedis();
    return redis.stop;
  });

  async function newStore(prefix = randomUUID()) {
    const { client, close } = await openClient(library, [redis.port]);
    onTestFinished(close);
    return redisStore(client, { prefix });
  }

  testWaiting(yoga, newStore);

  test("one doesn't wait for points that another server has set aside", async () => {
    const prefix = randomUUID();
    const budget = { capacity: 150, refillPerSecond: noRefill, timeoutMs: 60_000 };
    const one = await serveCapped(yoga.start, { ...budget, store: await newStore(prefix) });
    const other = await serveCapped(yoga.start, { ...budget, store: await newStore(prefix) });
    const query = '{ room(id: "a") { rows(first: 98) { id } } }';
    await one.hold('a', query);
    expect(codeOf(await other.open(query, { user: 'ann' }).first)).toBe('BUDGET_EXCEEDED');
  });
});
