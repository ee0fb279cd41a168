// A query whose client has left starts no more fields, and gets no points back.
import { once } from 'node:events';
import { request } from 'node:http';
import * as http2 from 'node:http2';
import { useDeferStream } from '@graphql-yoga/plugin-defer-stream';
import * as graphql from 'graphql';
import { createGate, jsonReporter } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { useServer } from 'graphql-ws/use/ws';
import { createYoga } from 'graphql-yoga';
import { describe, expect, onTestFinished, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { servers, startMercurius, startYoga } from '../support/servers.js';
import { INCREMENTAL, slowApi, startSlowApi, UNMETERED, until } from '../support/slow-api.js';
import { connect } from '../support/socket.js';

const JSON_BODY = { 'content-type': 'application/json' };

// A client sends a query, and returns a function that leaves.

function overHttp1(url, query) {
  const sent = request(url, { method: 'POST', headers: JSON_BODY }).on('error', () => {});
  sent.end(JSON.stringify({ query }));
  return () => sent.destroy();
}

/** It cancels its stream, and keeps the connection. */
function overHttp2(url, query) {
  const session = http2.connect(new URL(url).origin);
  onTestFinished(() => session.destroy());
  const stream = session.request({ ':method': 'POST', ':path': '/graphql', ...JSON_BODY });
  stream.end(JSON.stringify({ query }));
  return () => stream.close(http2.constants.NGHTTP2_CANCEL);
}

const IGNORED = { next() {}, error() {}, complete() {} };
const cancelling = (url, query) => connect(url).client.subscribe({ query }, IGNORED);

function closing(url, query) {
  const { client } = connect(url);
  let socket;
  client.on('opened', (opened) => {
    socket = opened;
  });
  client.subscribe({ query }, IGNORED);
  return () => socket.terminate();
}

async function yogaOnHttp2(schema, options) {
  const server = http2.createServer(
    createYoga({ schema, plugins: [useComplexity(options)], logging: false }),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return { url: `http://127.0.0.1:${server.address().port}/graphql` };
}

async function yogaOnSockets(schema, options) {
  const yoga = createYoga({ schema, plugins: [useComplexity(options)], logging: false });
  const sockets = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(sockets, 'listening');
  const hooks = {
    execute: (args) => args.rootValue.execute(args),
    subscribe: (args) => args.rootValue.subscribe(args),
    async onSubscribe(connection, _id, params) {
      const steps = yoga.getEnveloped({ ...connection, params });
      const contextValue = await steps.contextFactory();
      return { schema, document: steps.parse(params.query), contextValue, rootValue: steps };
    },
  };
  onTestFinished(useServer(hooks, sockets).dispose);
  return { url: `http://127.0.0.1:${sockets.address().port}/graphql` };
}

const apollo = (name) => async (schema, options) => {
  const { ApolloServer } = await import(name);
  const { startStandaloneServer } = await import(`${name}/standalone`);
  const { complexityPlugin } = await import('graphql-toll/apollo');
  const plugins = [complexityPlugin(options)];
  const server = new ApolloServer({ schema, plugins, stopOnTerminationSignals: false });
  onTestFinished(() => server.stop());
  const listen = { host: '127.0.0.1', port: 0 };
  return startStandaloneServer(server, { listen, context: async ({ res }) => ({ res }) });
};

async function mercuriusOnHttp2(schema, options) {
  const app = (await import('fastify')).default({ http2: true });
  onTestFinished(() => app.close());
  await app.register((await import('mercurius')).default, { schema });
  await app.register((await import('graphql-toll/mercurius')).complexityPlugin, options);
  return { url: `${await app.listen({ host: '127.0.0.1', port: 0 })}/graphql` };
}

async function gateWithSignal(schema, options) {
  const gate = createGate(options);
  return {
    url: (query, signal) =>
      gate.execute({ schema, document: graphql.parse(query), contextValue: {}, signal }),
  };
}

function aborting(run, query) {
  const controller = new AbortController();
  run(query, controller.signal);
  return () => controller.abort();
}

const WAYS = [
  ['the gate', gateWithSignal, aborting],
  ['Yoga, HTTP/1', servers.yoga, overHttp1],
  ['Yoga, HTTP/2', yogaOnHttp2, overHttp2],
  ['Yoga, a closed socket', yogaOnSockets, closing],
  ['graphql-ws, a closed socket', servers.ws, closing],
  ['graphql-ws, a cancelled operation', servers.ws, cancelling],
  ...(servers.apollo
    ? [
        ['graphql-ws 5, a closed socket', servers['ws 5'], closing],
        ['graphql-ws 5, a cancelled operation', servers['ws 5'], cancelling],
        ['Apollo Server', apollo('@apollo/server'), overHttp1],
        ['Apollo Server 4', apollo('apollo-server-4'), overHttp1],
        ['Mercurius, HTTP/1', startMercurius, overHttp1],
        ['Mercurius, HTTP/2', mercuriusOnHttp2, overHttp2],
        ['Mercurius, a closed socket', startMercurius, closing],
      ]
    : []),
];

describe.each(WAYS)('%s', (name, serve, client) => {
  async function start(options, moreTypes?) {
    const api = slowApi(moreTypes);
    const [reports, lines] = [[], []];
    const onReport = [(report) => reports.push(report), jsonReporter((line) => lines.push(line))];
    const budget = { capacity: 100_000, refillPerSecond: 0.001, key: () => 'all' };
    const { url } = await serve(api.schema, { budget, onReport, ...options });
    async function askAndLeave(query) {
      const leave = client(url, query);
      await until(() => api.waiting.length);
      leave();
    }
    return { api, reports, lines, askAndLeave };
  }

  test.for([{ maxActualComplexity: 1000 }, { ...UNMETERED, maxExecutionMs: 60_000 }])(
    'with %o, the signal aborts, no field starts and there is no refund',
    async (options) => {
      const { api, reports, lines, askAndLeave } = await start(options);
      await askAndLeave('{ watchful slowNodes(first: 50) { node { id } } }');
      await until(() => api.signals[0].aborted);
      await api.finish();
      await until(() => reports.length);
      expect(api.calls).toEqual(['watchful', 'slowNodes']);
      expect(reports).toMatchObject([{ aborted: true, budget: { charged: reports[0].analysis.complexity } }]);
      expect(lines.map((line) => JSON.parse(line))).toMatchObject([{ aborted: true }]);
    },
  );

  // The rest is the same for every server.
  if (!/gate|HTTP\/2|graphql-ws, a cancelled/.test(name)) return;

  test('it pays for what ran beyond its estimate', async () => {
    const { api, reports, askAndLeave } = await start(
      { maxActualComplexity: 1000 },
      'extend type Query { many: [Node] }',
    );
    api.schema.getQueryType().getFields().many.resolve = () => Array(300).fill({ id: 1 });
    await askAndLeave('{ many { id } watchful }');
    await until(() => reports.length);
    expect(reports[0].budget.charged).toBeGreaterThan(300);
  });

  test('a mutation runs to its end, and its signal does not abort', async () => {
    const { api, reports, askAndLeave } = await start({ maxActualComplexity: 1000 });
    await askAndLeave('mutation { watchful node { node { id } } }');
    await serverHasNoticed(api, askAndLeave);
    await api.finish();
    await until(() => reports.length === 2);
    expect(api.calls.filter((name) => name === 'node')).toHaveLength(2);
    expect(api.signals[0].aborted).toBe(false);
  });

  test('a caller who has no limit on points gets no refund either', async () => {
    const maxActualComplexity = (_, { operationName }) => (operationName ? Infinity : 1000);
    const { api, reports, askAndLeave } = await start({ maxActualComplexity });
    await askAndLeave('query Free { slowNodes(first: 50) { id } }');
    api.waiting[0].value = [];
    await serverHasNoticed(api, askAndLeave);
    await api.finish();
    await until(() => reports.length === 2);
    const report = reports.find(({ operationName }) => operationName);
    expect(report).toMatchObject({ aborted: true, budget: { charged: report.analysis.complexity } });
  });
});

test('with no run-time limit, the query runs on and gets no refund', async () => {
  const budget = { capacity: 1000, refillPerSecond: 0.001, key: () => 'all' };
  const { send, api, reports } = await startSlowApi(gateWithSignal, { ...UNMETERED, budget });
  const leave = aborting(send.url, '{ slowNodes(first: 50) { node { id } } }');
  await until(() => api.waiting.length);
  api.waiting[0].value = [{}];
  leave();
  await api.finish();
  expect(api.calls).toEqual(['slowNodes', 'node']);
  expect(reports).toMatchObject([{ aborted: true, budget: { charged: reports[0].analysis.complexity } }]);
});

test('a query whose client left before it began runs no resolver', async () => {
  const { send, api, reports } = await startSlowApi(gateWithSignal, { maxActualComplexity: 1000 });
  await send.url('{ node { id } }', AbortSignal.abort());
  expect(api.calls).toEqual([]);
  expect(reports).toMatchObject([{ aborted: true }]);
});

test('a deferred part stops when its client leaves', async () => {
  const api = slowApi(INCREMENTAL);
  const reports = [];
  const plugin = useComplexity({ maxActualComplexity: 1000, onReport: (report) => reports.push(report) });
  const { url } = await startYoga(api.schema, [useDeferStream(), plugin]);
  const sent = request(url, { method: 'POST', headers: { ...JSON_BODY, accept: 'multipart/mixed' } });
  sent.end(JSON.stringify({ query: '{ id ... @defer { watchful slowNode { node { id } } } }' }));
  const [response] = await once(sent, 'response');
  await until(() => api.waiting.length);
  response.destroy();
  await until(() => api.signals[0].aborted);
  await api.finish();
  expect(api.calls).toEqual(['watchful', 'slowNode']);
  expect(reports).toMatchObject([{ aborted: true }]);
});

test.for(WAYS.filter(([name]) => /(Yoga|ws|Mercurius), a c/.test(name)))(
  '%s: the event that is running stops',
  async ([, serve, client]) => {
    const { send, api } = await startSlowApi(serve, { maxActualComplexity: 1000 });
    const leave = client(send.url, 'subscription { events { watchful slowNode { node { id } } } }');
    await until(() => api.waiting.length);
    leave();
    await until(() => api.signals[0].aborted);
    await api.finish();
    expect(api.calls).toEqual(['watchful', 'slowNode']);
  },
);

/** A later query that leaves too. Once the server has seen that, it has seen the earlier client leave. */
async function serverHasNoticed(api, askAndLeave) {
  const earlier = api.waiting.splice(0);
  await askAndLeave('{ watchful }');
  api.waiting.push(...earlier);
  await until(() => api.signals.at(-1).aborted);
}
