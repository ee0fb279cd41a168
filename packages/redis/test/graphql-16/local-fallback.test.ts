// With no `onStoreError`, a budget still holds in each process while Redis can't be used.
import { inspect } from 'node:util';
import { redisStore } from 'graphql-toll/redis';
import { Redis } from 'ioredis';
import { describe, expect, onTestFinished, test } from 'vitest';
import { makeBank } from '../../../../test/support/bank.js';
import { hasRedis, startRedis } from '../../../../test/support/redis.js';
import { servers } from '../../../../test/support/servers.js';
import { noRefill } from '../support/buckets.js';
import { openClient } from '../support/clients.js';

const afterConnecting = (library, fault) => async (redis) => {
  const { client, close } = await openClient(library, [redis.port]);
  onTestFinished(close);
  await redis[fault]();
  return client;
};

/** Each gives a client that gets no answer. */
const FAULTS = {
  'Redis is down, through ioredis': afterConnecting('ioredis', 'kill'),
  'Redis is down, through node-redis': afterConnecting('node-redis', 'kill'),
  'Redis is silent': afterConnecting('ioredis', 'pause'),
  async 'the password is wrong'(redis) {
    await redis.command('CONFIG', 'SET', 'requirepass', 'the-right-one');
    const client = new Redis({ host: '127.0.0.1', port: redis.port, password: 'a-mistyped-one' });
    onTestFinished(() => client.disconnect());
    return client.on('error', () => {});
  },
};

describe.skipIf(!hasRedis).each(Object.entries(FAULTS))('when %s', (_, connect) => {
  test('5 of 20 sign-ins run on a budget of 5 on each server, and the owner is told once', async () => {
    const redis = await startRedis();
    onTestFinished(redis.stop);
    const store = redisStore(await connect(redis));
    const rate = { capacity: 5, refillPerSecond: noRefill, timeoutMs: 20 };
    const budget = { fields: ['Mutation.signIn'], key: ({ user }) => user, store, ...rate };
    for (const name of ['yoga', 'ws', 'apollo', 'mercurius']) {
      const bank = makeBank();
      const errors = [];
      const send = await servers[name](bank.schema, { budget, onError: (error) => errors.push(error) });
      const answers = await Promise.all(
        Array.from({ length: 20 }, () => send('mutation { signIn }', { user: 'ann' })),
      );
      const refused = answers.filter(({ body }) => body.errors?.[0].extensions.code === 'BUDGET_EXCEEDED');
      expect([bank.signIns, refused.length, errors.length], name).toEqual([5, 15, 1]);
      expect(inspect(errors, { depth: 10 })).not.toContain('a-mistyped-one');
    }
  });
});
