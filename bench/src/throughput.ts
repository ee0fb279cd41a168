// The share of Yoga's throughput that each protection keeps, with many requests in flight and no socket in the way.
import type { GraphQLSchema } from 'graphql';
import type { GateOptions } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { redisStore } from 'graphql-toll/redis';
import { createYoga, type Plugin } from 'graphql-yoga';
import { Redis } from 'ioredis';
import { hasRedis, startRedis } from '../../test/support/redis.js';
import { addTally, usePriceAlone } from './floor.js';
import { withInstantResolvers } from './instant-server.js';
import { type Contender, median, percent, printTable, race, ratio, short } from './rounds.js';
import { buildGitHub, gitHubWorkloads, otherValues, type Workload } from './workloads.js';

const IN_FLIGHT = 32;
const ROUNDS = 150;
const REQUESTS_PER_ROUND: Record<string, number> = { medium: 96, large: 64 };

/** Every contender gets the same ones, since a condition changes how much work there is. */
function requestsFor({ name, operations: [operation] }: Workload): string[] {
  const { source: query = '', variables = {} } = operation ?? {};
  return Array.from({ length: REQUESTS_PER_ROUND[name] ?? 0 }, () =>
    JSON.stringify({ query, variables: otherValues(variables) }),
  );
}

/** The plugins of one server. Each gets a schema of its own, since some wrap its resolvers. */
type SetUp = (schema: GraphQLSchema) => Plugin[];

function setUps(redis: Redis | undefined): Record<string, SetUp> {
  const toll = (options: GateOptions) => () => [useComplexity(options)];
  const meter = { maxActualComplexity: 50_000 };
  const budget = { key: () => 'caller', capacity: 1e12, refillPerSecond: 1, onStoreError: 'refuse' } as const;
  return {
    'Control: no plugin': () => [],
    'Floor: a price alone': () => [usePriceAlone()],
    'Limits alone': toll({}),
    'Floor: a price and a tally': (schema) => {
      addTally(schema);
      return [usePriceAlone()];
    },
    maxActualComplexity: toll(meter),
    '… with a deadline and maxResponseBytes': toll({
      ...meter,
      maxExecutionMs: 30_000,
      maxResponseBytes: 2e7,
    }),
    '… with a budget in memory': toll({ ...meter, budget }),
    'A budget in memory': toll({ budget }),
    ...(redis && {
      'A budget on Redis': toll({ budget: { ...budget, store: redisStore(redis), timeoutMs: 5000 } }),
    }),
  };
}

function server(setUp: SetUp): (bodies: readonly string[]) => Contender {
  const schema = withInstantResolvers(buildGitHub());
  const yoga = createYoga({ schema, logging: false, plugins: setUp(schema) });
  const headers = { 'content-type': 'application/json' };
  return (bodies) => () => {
    const queue = bodies.values();
    const client = async () => {
      for (const body of queue) {
        const text = await (
          await yoga.fetch('http://localhost/graphql', { method: 'POST', headers, body })
        ).text();
        if (!text.startsWith('{"data"')) throw new Error(`The operation did not run: ${text.slice(0, 300)}`);
      }
    };
    return { calls: bodies.length, run: () => Promise.all(Array.from({ length: IN_FLIGHT }, client)) };
  };
}

export async function benchThroughput(): Promise<void> {
  if (!hasRedis) console.log('Skipped Redis: redis-server is not on the PATH.');
  const redis = hasRedis ? await startRedis() : undefined;
  const client = redis && new Redis(redis.url);
  try {
    const bare = server(() => []);
    const servers = Object.entries(setUps(client)).map(([name, setUp]) => ({ name, serve: server(setUp) }));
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
    printTable(`Yoga's requests a second with ${IN_FLIGHT} in flight, against no plugin`, rows);
  } finally {
    client?.disconnect();
    await redis?.stop();
  }
}
