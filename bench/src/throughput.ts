// The share of Yoga's throughput that each protection keeps, with many requests in flight and no socket in the way.
import { setTimeout as sleep } from 'node:timers/promises';
import { useComplexity } from 'graphql-toll/envelop';
import { redisStore } from 'graphql-toll/redis';
import { createYoga, type Plugin } from 'graphql-yoga';
import { Redis } from 'ioredis';
import { hasRedis, startRedis } from '../../test/support/redis.js';
import { type Delivery, withInstantResolvers } from './instant-server.js';
import { type Contender, median, percent, printTable, race, ratio, short } from './rounds.js';
import { buildGitHub, gitHubWorkloads, otherValues, type Workload } from './workloads.js';

const IN_FLIGHT = 32;
const ROUNDS = 45;
const REQUESTS_PER_ROUND: Record<string, number> = { medium: 96, large: 32 };

/** Every contender gets the same ones, since a condition changes how much work there is. */
function requestsFor({ name, operations: [operation] }: Workload): string[] {
  const { source: query = '', variables = {} } = operation ?? {};
  return Array.from({ length: REQUESTS_PER_ROUND[name] ?? 0 }, () =>
    JSON.stringify({ query, variables: otherValues(variables) }),
  );
}

const DELIVERIES: Record<string, Delivery | undefined> = {
  'async resolvers': async (value) => value,
  'a database that is 2 ms away': (value) => sleep(2, value),
  'resolvers that return at once': undefined,
};

function setUps(redis: Redis | undefined): Record<string, Plugin[]> {
  const budget = { key: () => 'caller', capacity: 1e12, refillPerSecond: 1, onStoreError: 'refuse' } as const;
  const onRedis = redis && { ...budget, store: redisStore(redis), timeoutMs: 5000 };
  const unmetered = { maxActualComplexity: Infinity, maxExecutionMs: Infinity, maxResponseBytes: Infinity };
  return {
    'Control: no plugin': [],
    'No options': [useComplexity()],
    'A budget in memory': [useComplexity({ budget })],
    ...(onRedis && { 'A budget on Redis': [useComplexity({ budget: onRedis })] }),
    'Estimates alone': [useComplexity(unmetered)],
  };
}

/** Each server has a schema of its own, since the plugin wraps its resolvers. */
function server(plugins: Plugin[], deliver: Delivery | undefined): (bodies: readonly string[]) => Contender {
  const schema = withInstantResolvers(buildGitHub(), deliver);
  const yoga = createYoga({ schema, logging: false, plugins });
  const headers = { 'content-type': 'application/json' };
  return (bodies) => () => {
    const queue = bodies.values();
    const client = async () => {
      for (const body of queue) {
        const text = await (
          await yoga.fetch('http://localhost/graphql', { method: 'POST', headers, body })
        ).text();
        if (!text.startsWith('{"data":{'))
          throw new Error(`The operation did not run: ${text.slice(0, 300)}`);
      }
    };
    return { calls: bodies.length, run: () => Promise.all(Array.from({ length: IN_FLIGHT }, client)) };
  };
}

async function benchDelivery(title: string, deliver: Delivery | undefined, redis: Redis | undefined) {
  const bare = server([], deliver);
  const servers = Object.entries(setUps(redis)).map(([name, own]) => ({ name, serve: server(own, deliver) }));
  const rows = [[''], ...servers.map(({ name }) => [name]), ['µs a request with no plugin']];
  for (const workload of gitHubWorkloads()) {
    const requests = requestsFor(workload);
    if (requests.length === 0) continue;
    const contenders = Object.fromEntries(servers.map(({ name, serve }) => [name, serve(requests)]));
    const times = await race<string>({ ...contenders, none: bare(requests) }, ROUNDS);
    const { none = [] } = times;
    const shares = servers.map(({ name }) => ratio(none, times[name] ?? [], percent));
    for (const [row, cell] of [workload.name, ...shares, short(median(none))].entries())
      rows[row]?.push(cell);
  }
  printTable(`Yoga's requests a second against no plugin, with ${IN_FLIGHT} in flight and ${title}`, rows);
}

export async function benchThroughput(): Promise<void> {
  if (!hasRedis) console.log('Skipped Redis: redis-server is not on the PATH.');
  const redis = hasRedis ? await startRedis() : undefined;
  const client = redis && new Redis(redis.url);
  try {
    for (const [title, deliver] of Object.entries(DELIVERIES)) await benchDelivery(title, deliver, client);
  } finally {
    client?.disconnect();
    await redis?.stop();
  }
}
