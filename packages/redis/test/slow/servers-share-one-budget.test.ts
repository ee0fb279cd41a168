import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { hasRedis, startRedis, startRedisCluster } from '../../../../test/support/redis.js';
import { libraries } from '../support/clients.js';
import { queries, send } from '../support/yoga.js';

const capacity = 255;

async function startServerProcess(library, ports) {
  const path = fileURLToPath(new URL('../support/server-process.ts', import.meta.url));
  const child = fork(path, [library, capacity, ...ports].map(String), { execArgv: ['--import', 'tsx'] });
  onTestFinished(() => child.kill());
  const [url] = await Promise.race([once(child, 'message'), once(child, 'exit')]);
  expect(url).toMatch(/^http:/);
  return url;
}

describe.skipIf(!hasRedis)('two server processes, one on each client library', () => {
  test.each([
    ['one Redis', startRedis],
    ['a three-node cluster', startRedisCluster],
  ])('let exactly as many requests pass as the budgets hold, on %s', async (_, start) => {
    const redis = await start();
    onTestFinished(redis.stop);
    const nodes = redis.nodes ?? [redis];
    const ports = nodes.map(({ port }) => port);
    const urls = await Promise.all(libraries.map((library) => startServerProcess(library, ports)));

    const callers = ['ada', 'bob', 'cy', 'di', 'ed', 'flo'];
    const statuses = await Promise.all(
      callers.map(async (caller) => {
        const requests = Array.from({ length: 80 }, (_, index) =>
          send(urls[index % 2], caller, queries.full),
        );
        return (await Promise.all(requests)).map(({ status }) => status).sort();
      }),
    );

    // Each server gets 40 requests of 10 points from a caller, so either could use up the 255 alone.
    expect(statuses).toEqual(callers.map(() => [...Array(25).fill(200), ...Array(55).fill(429)]));
    for (const node of nodes) expect(Number(await node.command('DBSIZE'))).toBeGreaterThan(0);
  });
});
