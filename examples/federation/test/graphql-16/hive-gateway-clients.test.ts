// Hive Gateway lets operations share a request or an execution. Each client still gets what it would with no plugin.
import { composeServices } from '@apollo/composition';
import { createGatewayRuntime, getGraphQLWSOptions } from '@graphql-hive/gateway-runtime';
import http from '@graphql-mesh/transport-http';
import { parse } from 'graphql';
import { memoryStore } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { describe, expect, onTestFinished, test } from 'vitest';
import { eventually, makeDesk } from '../../../../test/support/desk.js';
import { listen, post, startSockets, startYoga } from '../../../../test/support/servers.js';
import { connect } from '../../../../test/support/socket.js';

const typeDefs = parse(
  'type Query { version: String room(id: String!): Room } type Room { rows(first: Int): [Row] } type Row { id: ID }',
);
const QUERY = '{ room(id: "a") { rows(first: 1) { id } } }';
const DATA = { room: { rows: [{ id: '0' }] } };

async function start(options, config) {
  const desk = makeDesk();
  const subgraph = await startYoga(desk.schema, []);
  const contexts = [];
  const watcher = { onExecute: ({ args }) => void contexts.push(args.contextValue) };
  const gateway = createGatewayRuntime({
    supergraph: composeServices([{ name: 'desk', url: subgraph.url, typeDefs }]).supergraphSdl,
    transports: { http },
    logging: false,
    plugins: () => [...(options ? [useComplexity({ ...options, onWarning() {} })] : []), watcher],
    ...config,
  });
  onTestFinished(() => gateway.dispose());
  return { desk, gateway, contexts, url: (await listen(gateway)).url };
}

const budget = () => ({
  key: ({ request }) => request?.headers.get('user'),
  capacity: ({ request }) => (request?.headers.get('user') === 'ann' ? 100 : 500),
  refillPerSecond: 1,
  store: memoryStore({ now: () => 0 }),
});

/** Hive Gateway shares an execution between requests whose chosen headers are the same. */
const DEDUPLICATING = {
  inboundInflightRequestDeduplication: { enabled: () => true, shouldIncludeHeader: () => false },
};

describe.each([
  ['no plugin', () => null],
  ['no options', () => ({})],
  ['a budget and a cap', () => ({ budget: { ...budget(), maxConcurrent: 5 } })],
  ['limits on a batch', () => ({ maxBatchSize: 2, maxBatchComplexity: 3 })],
])('with %s', (_, options) => {
  test.each(['first', 'second'])(
    'when the %s of two deduplicated clients leaves, the other gets its data',
    async (which) => {
      const { desk, contexts, url } = await start(options(), DEDUPLICATING);
      const client = new AbortController();
      const send = (leaves) =>
        fetch(`${url}?query=${QUERY}`, { signal: leaves ? client.signal : undefined }).then(
          (response) => response.json(),
          () => {},
        );
      const first = send(which === 'first');
      await desk.started('a');
      const second = send(which === 'second');
      await eventually(() => contexts.length).toBe(2);
      client.abort();
      await eventually(() => contexts.some(({ request }) => request.signal.aborted)).toBe(true);
      desk.stopWaiting();
      const { data, errors } = await (which === 'first' ? second : first);
      expect([data, errors, desk.calls]).toEqual([DATA, undefined, 1]);
    },
  );

  test.each([
    ['its upgrade request', { request: new Request('http://localhost/graphql') }],
    ['no request', {}],
  ])('a socket whose operations have %s stays open, and is no batch', async (_, context) => {
    const { gateway, url, contexts } = await start(options(), {});
    await post(url, { query: '{ version }' });
    const { ask, closed } = connect(
      await startSockets({
        context: undefined,
        ...getGraphQLWSOptions(gateway, () => ({ log: contexts[0].log, ...context })),
      }),
    );
    for (const version of ['2', '3', '4', '5'])
      expect(await ask('{ version }')).toMatchObject([{ data: { version } }]);
    expect([closed.mock.calls, contexts.length]).toEqual([[], 5]);
  });
});

test('deduplicated clients each pay, and are each told their own balance', async () => {
  const { desk, contexts, url } = await start({ budget: budget() }, DEDUPLICATING);
  const answers = ['ann', 'bob'].map((user) => post(url, { query: QUERY }, { user }));
  await eventually(() => contexts.length).toBe(2);
  desk.stopWaiting();
  expect(
    (await Promise.all(answers)).map(({ body }) => [body.data, body.extensions.complexity.budget.remaining]),
  ).toEqual([
    [DATA, 97],
    [DATA, 497],
  ]);
  expect(desk.calls).toBe(1);
});
