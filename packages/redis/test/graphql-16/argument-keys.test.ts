// A budget that is keyed by an argument, on a real Redis that two servers share.
import { createHash } from 'node:crypto';
import { redisStore } from 'graphql-toll/redis';
import { expect, onTestFinished, test } from 'vitest';
import { makeBank } from '../../../../test/support/bank.js';
import { hasRedis, startRedis } from '../../../../test/support/redis.js';
import { servers } from '../../../../test/support/servers.js';
import { noRefill } from '../support/buckets.js';
import { libraries, openClient } from '../support/clients.js';

const signIns = (...typed) =>
  `mutation { ${typed.map((each, index) => `a${index}: signIn(password: "typed-${each}")`).join(' ')} }`;

test.skipIf(!hasRedis)(
  'servers share its buckets, all or none, and Redis never sees what was typed',
  async () => {
    const redis = await startRedis();
    onTestFinished(() => redis.stop());
    await redis.command('CONFIG', 'SET', 'slowlog-log-slower-than', 0, 'slowlog-max-len', 10_000);
    const bank = makeBank();
    async function serve(library) {
      const { client, close } = await openClient(library, [redis.port]);
      onTestFinished(close);
      const common = {
        store: redisStore(client, { prefix: 'test:' }),
        fields: ['Mutation.signIn'],
        refillPerSecond: noRefill,
        timeoutMs: 20_000,
      };
      const budget = [
        { name: 'account', key: (_, { args }) => args.password, capacity: 2, ...common },
        { name: 'caller', key: ({ user }) => user, capacity: 100, ...common },
      ];
      const send = await servers.gate(bank.schema, { budget });
      return async (...typed) => (await send(signIns(...typed), { user: 'ann' })).status;
    }
    const [one, other] = await Promise.all(libraries.map(serve));

    expect([await one('a', 'a', 'b'), await other('b', 'c', 'a'), bank.signIns]).toEqual([200, 429, 3]);
    expect([await other('b', 'c', 'c'), await one('b'), await one('c')]).toEqual([200, 429, 429]);

    const commands = await redis.command('SLOWLOG', 'GET', -1);
    expect(commands).toContain('test:v1:');
    expect(commands).not.toContain('typed-');
    // A key of the context has the name that released versions gave its bucket.
    const released = createHash('sha256').update(JSON.stringify('budget:"caller":key:ann')).digest('hex');
    expect(await redis.command('KEYS', '*')).toContain(`test:v1:${released}`);
  },
);
