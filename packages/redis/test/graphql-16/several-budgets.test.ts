import { randomUUID } from 'node:crypto';
import { parse } from 'graphql';
import { createGate } from 'graphql-toll';
import { redisStore } from 'graphql-toll/redis';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { makeBank } from '../../../../test/support/bank.js';
import { hasRedis, startRedis, startRedisCluster } from '../../../../test/support/redis.js';
import { noRefill, remainingIn } from '../support/buckets.js';
import { libraries, openClient } from '../support/clients.js';
import { startLossyProxy } from '../support/lossy-proxy.js';

const { schema } = makeBank();
const USERS = Array.from({ length: 30 }, (_, user) => user);
const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 20 });

/** Both take 10 points. `short` gets 8 back. */
const full = parse('{ accounts(first: 9) { id } }');
const short = parse('{ accounts(first: 9, found: 1) { id } }');

/** A server with a budget for each user and one that they share. Servers with one prefix share their buckets. */
async function startServer(library, ports, { prefix = randomUUID(), own, shared, ...options }) {
  const { client, close } = await openClient(library, ports);
  onTestFinished(close);
  const store = redisStore(client, { prefix });
  const common = { store, refillPerSecond: noRefill, onStoreError: 'refuse', timeoutMs: 10_000, ...options };
  const budget = [
    { name: 'own', key: ({ user }) => user, capacity: own, ...common },
    { name: 'shared', key: () => null, capacity: shared, ...common },
  ];
  const gate = createGate({ budget, onError() {}, onWarning() {} });
  const spentIn = async (key, capacity) =>
    Math.round(capacity - (await remainingIn(store, { key, capacity, refillPerSecond: noRefill })));
  return {
    async ask(user, document) {
      const { errors } = await gate.execute({ schema, document, contextValue: { user } });
      return errors?.[0].extensions.code ?? 'ran';
    },
    spent: async () => ({
      own: await Promise.all(USERS.map((user) => spentIn(`budget:"own":key:${user}`, own))),
      shared: await spentIn('budget:"shared":anonymous', shared),
    }),
  };
}

/** Each user sends `count` operations at once, spread over the servers. */
const burst = (servers, count, document) =>
  Promise.all(
    USERS.map((user) =>
      Promise.all(
        Array.from({ length: count }, (_, index) => servers[index % servers.length].ask(user, document)),
      ),
    ),
  );

/** What the buckets must lack if exactly the operations that ran have paid. */
function owed(bursts, points) {
  const own = USERS.map(
    (user) => points * bursts.flatMap((each) => each[user]).filter((end) => end === 'ran').length,
  );
  return { own, shared: own.reduce((sum, each) => sum + each) };
}

describe.skipIf(!hasRedis).each([
  ['one server', startRedis],
  ['a cluster', startRedisCluster],
])('several budgets on %s', (name, start) => {
  let nodes;
  let ports;
  beforeAll(async () => {
    const redis = await start();
    nodes = redis.nodes ?? [redis];
    ports = nodes.map(({ port }) => port);
    return redis.stop;
  });

  test.each([
    ['the shared budget', { own: 100, shared: 1000 }, 1000],
    ["each user's own budget", { own: 50, shared: 5000 }, 1500],
  ])(
    'servers on both clients spend exactly %s in a burst, and refusals lose no point',
    async (_, sizes, total) => {
      const options = { prefix: randomUUID(), ...sizes };
      const servers = await Promise.all(
        [...libraries, 'node-redis 4'].map((library) => startServer(library, ports, options)),
      );
      const expected = owed([await burst(servers, 21, full)], 10);
      expect(expected.shared).toBe(total);
      expect(Math.max(...expected.own)).toBeLessThanOrEqual(sizes.own);
      expect(await servers[0].spent()).toEqual(expected);
    },
  );

  describe.each(libraries)('through %s', (library) => {
    test('a node that stalls in a burst costs no point', async () => {
      const options = { prefix: randomUUID(), own: 1000, shared: 100_000 };
      const patient = await startServer(library, ports, options);
      const hasty = await startServer(library, ports, { ...options, timeoutMs: 100 });
      const bursts = [await burst([patient], 1, short)];
      // In a cluster, one of these holds the shared bucket, while users' own buckets on the others are taken from.
      for (const node of nodes) {
        node.pause();
        onTestFinished(node.resume);
        bursts.push(await burst([hasty], 3, short));
        node.resume();
        expect(bursts.at(-1).flat()).toContain('BUDGET_UNAVAILABLE');
        await eventually(patient.spent).toEqual(owed(bursts, 2));
      }
    });

    test("with 'local', they hold while Redis is silent, and Redis is not charged for that time", async () => {
      const options = { prefix: randomUUID(), own: 30, shared: 500 };
      const patient = await startServer(library, ports, options);
      const local = await startServer(library, ports, { ...options, onStoreError: 'local', timeoutMs: 100 });
      const before = await burst([patient], 1, short);
      for (const node of nodes) node.pause();
      onTestFinished(() => nodes.map((node) => node.resume()));
      expect(owed([await burst([local], 5, full)], 10).shared).toBe(500);
      for (const node of nodes) node.resume();
      // This waits behind the late takes, so what follows can't be read before they have landed.
      await eventually(() => local.spent()).toEqual(owed([before], 2));
    });

    if (name === 'a cluster') return;

    test('answers that are lost cost no point', async () => {
      const proxy = await startLossyProxy(ports[0]);
      onTestFinished(proxy.close);
      const options = { prefix: randomUUID(), own: 1000, shared: 300 };
      const direct = await startServer(library, ports, options);
      const lossy = await startServer(library, [proxy.port], options);
      const bursts = [await burst([direct], 1, short)];
      for (let round = 0; round < 3; round++) {
        await eventually(() => lossy.spent().then(Boolean, () => false)).toBe(true);
        const pending = burst([lossy], 4, short);
        // Lets a different step of the operations be the one whose answer is lost.
        for (let trip = 0; trip < round; trip++) await lossy.spent();
        proxy.loseNextAnswer();
        bursts.push(await pending);
        await eventually(direct.spent).toEqual(owed(bursts, 2));
      }
      expect(proxy.lostAnswers()).toBeGreaterThan(0);
    });
  });
});
