import {
  type GraphQLOutputType,
  type GraphQLSchema,
  getNullableType,
  isAbstractType,
  isEnumType,
  isListType,
  isObjectType,
  isScalarType,
} from 'graphql';
import type { GateOptions } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { redisStore } from 'graphql-toll/redis';
import { createYoga } from 'graphql-yoga';
import { Redis } from 'ioredis';
import { hasRedis, startRedis } from '../../test/support/redis.js';
import { type Contender, median, printTable, race, ratio, short } from './rounds.js';
import { buildGitHub, gitHubWorkloads, otherValues, type Workload } from './workloads.js';

/** Every resolver returns a constant, and every list has one item: the least that a server can do. */
function withInstantResolvers(schema: GraphQLSchema): GraphQLSchema {
  const sampleOf = (type: GraphQLOutputType): unknown => {
    const nullable = getNullableType(type);
    if (isListType(nullable)) return [sampleOf(nullable.ofType)];
    if (isEnumType(nullable)) return nullable.getValues()[0]?.value;
    if (isScalarType(nullable)) return nullable.name === 'Boolean' ? true : 1;
    return { __typename: (isAbstractType(nullable) ? schema.getPossibleTypes(nullable)[0] : nullable)?.name };
  };
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || type.name.startsWith('__')) continue;
    for (const field of Object.values(type.getFields())) {
      const value = sampleOf(field.type);
      field.resolve = () => value;
    }
  }
  return schema;
}

const workloads = () => gitHubWorkloads(withInstantResolvers(buildGitHub()));

let documents = 0;

/** Requests go straight to Yoga's handler. A network would add the same to both sides, and flatter the plugin. */
function server(
  { schema, operations, passes }: Workload,
  options: GateOptions | undefined,
  age: 'seen' | 'new',
): Contender {
  const yoga = createYoga({ schema, logging: false, plugins: options ? [useComplexity(options)] : [] });
  const calls = Math.ceil(passes / (age === 'seen' ? 8 : 40));
  return () => {
    const bodies = Array.from({ length: calls }).flatMap(() =>
      operations.map(({ source, variables }) => {
        const query = age === 'seen' ? source : `# ${documents++}\n${source}`;
        return JSON.stringify({ query, variables: otherValues(variables) });
      }),
    );
    const headers = { 'content-type': 'application/json' };
    return {
      calls,
      async run() {
        for (const body of bodies) {
          const response = await yoga.fetch('http://localhost/graphql', { method: 'POST', headers, body });
          const text = await response.text();
          if (!text.startsWith('{"data"'))
            throw new Error(`The operation did not run: ${text.slice(0, 300)}`);
        }
      },
    };
  };
}

const percent = (share: number) => `${(100 * share).toFixed(1)}%`;

export async function benchYoga(): Promise<void> {
  const rows = [
    [''],
    ['A document seen before'],
    ['Every document new'],
    ['Noise: a second server with no plugin'],
    ['µs a request with no plugin, seen and new'],
  ];
  for (const workload of workloads()) {
    const seen = await race(
      {
        none: server(workload, undefined, 'seen'),
        toll: server(workload, {}, 'seen'),
        twin: server(workload, undefined, 'seen'),
      },
      300,
      60,
    );
    const fresh = await race(
      { none: server(workload, undefined, 'new'), toll: server(workload, {}, 'new') },
      150,
    );
    const cells = [
      workload.name,
      ratio(seen.none, seen.toll, percent),
      ratio(fresh.none, fresh.toll, percent),
      ratio(seen.none, seen.twin, percent),
      `${short(median(seen.none))} and ${short(median(fresh.none))}`,
    ];
    for (const [index, cell] of cells.entries()) rows[index]?.push(cell);
  }
  printTable("Yoga's requests a second with the plugin's defaults, against none", rows);
}

export async function benchBudget(): Promise<void> {
  if (!hasRedis) console.log('Skipped Redis: redis-server is not on the PATH.');
  const redis = hasRedis ? await startRedis() : undefined;
  const client = redis && new Redis(redis.url);
  try {
    const budget = {
      key: () => 'caller',
      capacity: 1e12,
      refillPerSecond: 1e9,
      onStoreError: 'refuse',
    } as const;
    const setups: Record<string, GateOptions> = {
      'No budget': {},
      'actual alone': { actual: true },
      'A budget in memory': { budget },
      ...(client && {
        'A budget on Redis, over loopback': {
          budget: { ...budget, store: redisStore(client), timeoutMs: 5000 },
        },
      }),
    };
    const rows = [[''], ...Object.keys(setups).map((name) => [name])];
    for (const workload of workloads()) {
      const servers = Object.entries(setups).map(([name, options]) => [
        name,
        server(workload, options, 'seen'),
      ]);
      const times = await race<string>(
        { ...Object.fromEntries(servers), none: server(workload, undefined, 'seen') },
        100,
        40,
      );
      const { none = [] } = times;
      rows[0]?.push(workload.name);
      for (const row of rows.slice(1)) {
        const own = times[row[0] ?? ''] ?? [];
        const added = median(own.map((time, round) => time - (none[round] ?? 0)));
        row.push(`${ratio(none, own, percent)}, +${short(added)} µs`);
      }
    }
    printTable("Yoga's requests a second, one at a time, against no plugin", rows);
  } finally {
    client?.disconnect();
    await redis?.stop();
  }
}
