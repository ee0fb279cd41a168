// At maxExecutionMs a query is answered, whatever its resolvers are doing.
import { setTimeout as sleep } from 'node:timers/promises';
import { useDeferStream } from '@graphql-yoga/plugin-defer-stream';
import * as graphql from 'graphql';
import { createGate } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { describe, expect, test } from 'vitest';
import { servers, startYoga, streamed } from '../support/servers.js';
import { codesOf, INCREMENTAL, slowApi, startSlowApi, stopClock, until } from '../support/slow-api.js';

const LATE = 'TIME_LIMIT_EXCEEDED';
const maxExecutionMs = 15;
const STOPPED = { outcome: 'refused', stopped: true, violations: [{ code: LATE, limit: maxExecutionMs }] };
const budget = { capacity: 1000, refillPerSecond: 0.001, key: () => 'all' };

describe.each(Object.entries(servers))('%s', (name, serve) => {
  const start = (options?) => {
    stopClock();
    return startSlowApi(serve, { maxExecutionMs, ...options });
  };

  test('a query whose resolvers never end is answered with one error and no data, and reported once', async () => {
    const { send, reports } = await start();
    const queries = [
      '{ node { id } slowId }',
      '{ node { id slowId slowNode { id } } }',
      // graphql-jit doesn't wait for a resolveType, with or without us.
      ...(name.includes('JIT') ? [] : ['{ node { id slowType { ... on Node { id } } } }']),
      '{ node { slowItems } }',
      '{ node { id } nodes { neededId } }',
      '{ node { id } neededId }',
    ];
    // Mercurius compiles a query that it has seen before.
    const rounds = name.includes('JIT') ? 3 : 1;
    for (const query of queries)
      for (let round = 0; round < rounds; round++) {
        const { status = 200, body } = await send(query);
        expect.soft([status, body.data, codesOf(body)], `${query} ${round}`).toEqual([200, null, [LATE]]);
        expect.soft(reports.splice(0), query).toMatchObject([STOPPED]);
      }
  });

  // The others share their code with one of these.
  if (!['yoga', 'gate', 'ws', 'apollo', 'mercurius'].includes(name)) return;

  test.for(['{ node { slowProperty } }', '{ slowType { __typename } }', '{ slowCheck { id } }'])(
    'a promise that no resolver has returned does not hold up %s',
    async (query) => {
      const { send, reports } = await start();
      expect(codesOf((await send(query)).body)).toEqual([LATE]);
      expect(reports).toMatchObject([STOPPED]);
    },
  );

  test('a late result or error starts no field, and changes neither the report nor the charge', async () => {
    const { send, api, reports } = await start({ budget });
    for (const error of [undefined, new Error('Too late.')]) {
      await send('{ slowNodes(first: 9) { node { id } } nodes(first: 2) { neededId } }');
      api.calls.length = 0;
      await api.finish(error);
      expect(api.calls).toEqual([]);
    }
    await send('{ node { id } }');
    expect(reports).toMatchObject([STOPPED, STOPPED, { outcome: 'accepted' }]);
    const { complexity } = reports[0].analysis;
    expect(reports.map((report) => report.budget.charged)).toEqual([complexity, complexity, 2]);
    expect(reports[2].budget.remaining).toBe(1000 - 2 * complexity - 2);
  });

  test('a mutation has no deadline, so a slow one keeps its answer', async () => {
    const { send, api, reports } = await startSlowApi(serve, { maxExecutionMs });
    const answer = send(
      'mutation { a: watchful b: node { slowProperty } c: node { slowCheck { id } } text(length: 1) }',
    );
    for (let slowStep = 0; slowStep < 3; slowStep++) {
      await until(() => api.waiting.length);
      await sleep(maxExecutionMs + 5);
      expect(reports).toEqual([]);
      await api.finish();
    }
    const { body } = await answer;
    expect(body.errors).toBeUndefined();
    expect(body.data).toEqual({ a: 1, b: { slowProperty: 1 }, c: { slowCheck: { id: 1 } }, text: 'x' });
    expect(api.signals[0].aborted).toBe(false);
  });

  test('the time that a call waits for other pages to load counts', async () => {
    const { send, api } = await start({ maxActualComplexity: 150 });
    const { body } = await send('{ slowId nodes(first: 5) { slowNodes(first: 100) { id } } }');
    await api.finish();
    expect(codesOf(body)).toEqual([LATE]);
    expect(api.calls).toEqual(['slowId', 'nodes', 'slowNodes']);
  });

  test('in measure mode a late query runs to its end, and its signal does not abort', async () => {
    const { send, api, reports } = await start({ mode: 'measure' });
    const answer = send('{ watchful }');
    await until(() => api.waiting.length);
    await sleep(maxExecutionMs + 25);
    await api.finish();
    const { body } = await answer;
    expect([body.data, body.errors]).toEqual([{ watchful: 1 }, undefined]);
    expect(reports).toMatchObject([{ outcome: 'would-refuse', violations: [{ code: LATE }] }]);
  });

  test.runIf(/yoga|ws|mercurius/.test(name))(
    'each event of a subscription has its own deadline',
    async () => {
      const { send } = await start();
      for (const leaf of ['slowId', 'slowProperty']) {
        const events = await send.subscribe(`subscription { events { id ${leaf} } }`);
        expect(events.map((event) => [event.data, codesOf(event)])).toEqual(Array(2).fill([null, [LATE]]));
      }
    },
  );
});

test('the deadline does not come early', async () => {
  const { send } = await startSlowApi(servers.gate, { maxExecutionMs: 60 });
  const startedAt = performance.now();
  const { body } = await send('query Slow { slowId }');
  expect(performance.now() - startedAt).toBeGreaterThan(50);
  expect(body.errors[0].message).toBe('Operation "Slow" ran past its limit of 60 ms.');
});

test('the wait for the next event does not count', async () => {
  const api = slowApi();
  let skipped = 0;
  const startedAt = performance.now();
  stopClock();
  performance.now = () => startedAt + skipped;
  api.schema.getSubscriptionType().getFields().events.subscribe = async function* () {
    for (const id of [0, 1]) {
      skipped += await sleep(2 * maxExecutionMs, 60_000);
      yield { events: { id } };
    }
  };
  const { subscribe } = await servers.ws(api.schema, { maxExecutionMs });
  expect((await subscribe('subscription { events { node { id } } }')).map(codesOf)).toEqual([[], []]);
});

describe('a deferred result', () => {
  async function onYoga(api, options, query) {
    const { url } = await startYoga(api.schema, [useDeferStream(), useComplexity(options)]);
    return streamed(url, { query }, 'multipart/mixed');
  }

  async function onGate({ schema }, options, query) {
    const { initialResult, subsequentResults } = await createGate(options).execute(
      { schema, document: graphql.parse(query), contextValue: {} },
      graphql.experimentalExecuteIncrementally,
    );
    const parts = [initialResult];
    for await (const part of subsequentResults) parts.push(part);
    return parts;
  }

  const ways = { yoga: onYoga, ...(graphql.versionInfo.major > 16 && { gate: onGate }) };
  const queries = [
    '{ node { id ... @defer { slowId } } }',
    '{ node { id ... @defer { neededId } ... @defer { slowNode { id } } } }',
    '{ node { id slowItems @stream(initialCount: 1) } }',
    '{ node { id endless @stream(initialCount: 1) { id } } }',
  ];

  describe.each(Object.entries(ways))('%s', (_name, run) => {
    test.for(queries)('ends at the deadline, with one error: %s', async (query) => {
      stopClock();
      const api = slowApi(`${INCREMENTAL} extend type Node { endless: [Node] }`);
      api.schema.getType('Node').getFields().endless.resolve = async function* () {
        yield { id: 1 };
        await new Promise(() => {});
      };
      const reports = [];
      const parts = await run(api, { maxExecutionMs, onReport: (report) => reports.push(report) }, query);
      expect(parts[0].data.node.id).toBe(1);
      expect([parts.at(-1).hasNext, codesOf(parts.at(-1))]).toEqual([false, [LATE]]);
      expect(JSON.stringify(parts).split(LATE)).toHaveLength(2);
      await api.finish(new Error('Too late.'));
      expect(reports).toMatchObject([STOPPED]);
    });
  });
});
