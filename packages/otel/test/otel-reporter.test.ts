import { context, metrics, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import { jsonReporter } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { otelReporter } from 'graphql-toll/otel';
import { createSchema, createYoga } from 'graphql-yoga';
import { afterEach, expect, test } from 'vitest';

const schema = createSchema({
  typeDefs:
    'type User { name: String } type Query { users(first: Int): [User] } type Mutation { touch: Int }',
  resolvers: { Query: { users: async () => [{ name: 'Ada' }] } },
});

/** Has a complexity of `points`, and really costs 2. */
const costing = (points) => `{ users(first: ${points - 1}) { name } }`;

class OnDemandReader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

function startSdk() {
  const reader = new OnDemandReader();
  async function collect() {
    const { resourceMetrics } = await reader.collect();
    return resourceMetrics.scopeMetrics.flatMap((scope) => scope.metrics);
  }
  return {
    meterProvider: new MeterProvider({ readers: [reader] }),
    collect,
    async points(name) {
      const metric = (await collect()).find(({ descriptor }) => descriptor.name === `graphql_toll.${name}`);
      return metric.dataPoints;
    },
  };
}

function serve(options) {
  const yoga = createYoga({ schema, plugins: [useComplexity(options)], logging: false });
  return async (...queries) => {
    for (const query of queries) {
      const headers = { 'content-type': 'application/json' };
      await yoga.fetch('http://yoga/graphql', { method: 'POST', headers, body: JSON.stringify({ query }) });
    }
  };
}

function setUp(options = {}, bands = undefined) {
  const sdk = startSdk();
  return {
    ...sdk,
    send: serve({ onReport: otelReporter({ meterProvider: sdk.meterProvider, bands }), ...options }),
  };
}

const labels = (type, outcome, more = {}) => ({
  'graphql.operation.type': type,
  'graphql_toll.outcome': outcome,
  ...more,
});

afterEach(() => {
  metrics.disable();
  context.disable();
  trace.disable();
});

test('complexity, actual complexity and depth are histograms by type and outcome', async () => {
  const { send, points } = setUp({ maxComplexity: 100, actual: true });
  await send(costing(10), costing(30), costing(40_000), 'mutation { touch }');

  const complexity = await points('complexity');
  expect(complexity).toMatchObject([
    { attributes: labels('query', 'accepted'), value: { count: 2, sum: 40 } },
    { attributes: labels('query', 'refused'), value: { count: 1, sum: 40_000 } },
    { attributes: labels('mutation', 'accepted'), value: { count: 1, sum: 1 } },
  ]);
  const { boundaries, counts } = complexity[1].value.buckets;
  expect(boundaries[counts.indexOf(1)]).toBe(50_000);
  expect((await points('depth')).map(({ value }) => value.sum)).toEqual([4, 2, 1]);
  expect((await points('actual_complexity')).map(({ value }) => value.sum)).toEqual([4, 1]);
});

test.each([
  [undefined, { '<=10': 1, '<=100': 2, '>100000': 1 }],
  [[50], { '<=50': 2, '>50': 2 }],
])('with the bands %j, durations are counted by band', async (bands, expected) => {
  const { send, points } = setUp({ maxActualComplexity: 200_000 }, bands);
  await send(costing(10), costing(11), costing(100), costing(100_001));
  const counts = (await points('duration')).map(({ attributes, value }) => [
    attributes['graphql_toll.band'],
    value.count,
  ]);
  expect(Object.fromEntries(counts)).toEqual(expected);
});

test('a duration is in seconds, and agrees with a second reporter in the list', async () => {
  const { meterProvider, points } = startSdk();
  const lines = [];
  await serve({ onReport: [otelReporter({ meterProvider }), jsonReporter((line) => lines.push(line))] })(
    costing(5),
  );
  const [{ value }] = await points('duration');
  expect(value.sum).toBeGreaterThan(0);
  expect(value.sum * 1000).toBeCloseTo(JSON.parse(lines[0]).durationMs);
});

test('refusals are counted by code, from every phase', async () => {
  const budget = { key: () => null, capacity: 60, refillPerSecond: 0.001 };
  const { send, points } = setUp({ maxComplexity: 100, maxTokens: 20, actual: true, budget });
  await send(costing(101), costing(101), `{ ${'__typename '.repeat(30)} }`, costing(60), costing(60));
  const refused = (type, code) => labels(type, 'refused', { 'graphql_toll.code': code });
  expect(await points('refusals')).toMatchObject([
    { attributes: refused('query', 'COMPLEXITY_LIMIT_EXCEEDED'), value: 2 },
    { attributes: refused('unknown', 'TOKEN_LIMIT_EXCEEDED'), value: 1 },
    { attributes: refused('query', 'BUDGET_EXCEEDED'), value: 1 },
  ]);
});

test('what measure mode lets pass is counted apart, once for each code', async () => {
  const { send, points } = setUp({ mode: 'measure', maxComplexity: 5, maxDepth: 1 });
  await send(costing(6));
  const counted = (await points('refusals')).map(({ attributes, value }) => [
    ...Object.values(attributes),
    value,
  ]);
  expect(counted.sort()).toEqual([
    ['query', 'would-refuse', 'COMPLEXITY_LIMIT_EXCEEDED', 1],
    ['query', 'would-refuse', 'DEPTH_LIMIT_EXCEEDED', 1],
  ]);
});

const fail = () => Promise.reject(new Error('down'));

test.each([
  [
    'store',
    { budget: { key: () => null, capacity: 100, refillPerSecond: 1, store: { take: fail, adjust: fail } } },
  ],
  ['check', { maxComplexity: fail }],
])('a failure of the %s is counted', async (failure, options) => {
  const { send, points } = setUp({ ...options, onError: () => {} });
  await send(costing(5));
  expect(await points('failures')).toMatchObject([
    { attributes: { 'graphql_toll.failure': failure }, value: 1 },
  ]);
});

test('what operations were charged is counted for each budget', async () => {
  const budget = [
    { name: 'points', key: () => null, capacity: 100, refillPerSecond: 1 },
    { name: 'calls', key: () => null, capacity: 100, refillPerSecond: 1, fields: ['Query.users'] },
  ];
  const { send, points } = setUp({ budget });
  await send(costing(10), costing(20), costing(500));
  const sums = (await points('charged')).map(({ attributes, value }) => [
    attributes['graphql_toll.budget'],
    value,
  ]);
  expect(sums).toEqual([
    ['points', 4],
    ['calls', 2],
  ]);
});

test('no label holds text that a client chose', async () => {
  const { send, collect } = setUp({ maxComplexity: 100, actual: true });
  const series = async () =>
    (await collect()).flatMap(({ dataPoints }) => dataPoints.map((point) => point.attributes));
  const named = (name) => [5, 500].map((size) => `query ${name} { ${name}: users(first: ${size}) { name } }`);
  await send(...named('Chosen'));
  const before = await series();
  await send(...named('Another'), ...named('Third'));
  expect(before).toHaveLength(8);
  expect(await series()).toEqual(before);
});

test('the global provider is used, also when the SDK starts after the server', async () => {
  const send = serve({ onReport: otelReporter() });
  await send(costing(5));
  const { meterProvider, points } = startSdk();
  metrics.setGlobalMeterProvider(meterProvider);
  await send(costing(7));
  expect(await points('complexity')).toMatchObject([{ value: { count: 1, sum: 7 } }]);
});

test("each request's active span gets its own attributes", async () => {
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  const exporter = new InMemorySpanExporter();
  const tracer = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).getTracer(
    'test',
  );
  const { send } = setUp({
    maxComplexity: 50,
    budget: { key: () => null, capacity: 100, refillPerSecond: 1e-6 },
  });
  const traced = (name, query) => tracer.startActiveSpan(name, (span) => send(query).then(() => span.end()));

  await Promise.all([traced('cheap', costing(10)), traced('dear', costing(60))]);

  expect(Object.fromEntries(exporter.getFinishedSpans().map((span) => [span.name, span.attributes]))).toEqual(
    {
      cheap: {
        'graphql_toll.outcome': 'accepted',
        'graphql_toll.operation_hash': expect.any(String),
        'graphql_toll.complexity': 10,
        'graphql_toll.depth': 2,
        'graphql_toll.objects': 9,
        'graphql_toll.actual_complexity': 2,
        'graphql_toll.budget.remaining': expect.closeTo(98),
        'graphql_toll.budget.charged': 2,
      },
      dear: {
        'graphql_toll.outcome': 'refused',
        'graphql_toll.operation_hash': expect.any(String),
        'graphql_toll.complexity': 60,
        'graphql_toll.depth': 2,
        'graphql_toll.objects': 59,
        'graphql_toll.codes': ['COMPLEXITY_LIMIT_EXCEEDED'],
      },
    },
  );
});

test.each([
  [{ bands: [] }, '"bands"'],
  [{ bands: [100, 10] }, '"bands"'],
  [{ bands: [Number.NaN] }, '"bands"'],
  [{ meterProvider: {} }, '"meterProvider"'],
  [{ meter: {} }, 'no option "meter"'],
])('%o is a TypeError that names the option', (options, message) => {
  expect(() => otelReporter(options)).toThrow(TypeError);
  expect(() => otelReporter(options)).toThrow(message);
});
