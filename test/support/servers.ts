// Every way to use the gate, behind one interface. Each takes options or a gate, or `null` for a server without them.
import { createServer } from 'node:http';
import { envelop, useEngine, useSchema } from '@envelop/core';
import * as graphql from 'graphql';
import { createGate } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { withComplexity } from 'graphql-toll/ws';
import { createYoga } from 'graphql-yoga';
import { onTestFinished } from 'vitest';
import { WebSocketServer } from 'ws';
import { connect } from './socket.js';

const STRICT = 'application/graphql-response+json';

export async function listen(handler) {
  const server = createServer(handler);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { server, url: `http://127.0.0.1:${server.address().port}/graphql` };
}

export async function post(url, body, headers = {}) {
  const init = {
    method: 'POST',
    headers: { 'content-type': 'application/json', accept: STRICT, ...headers },
  };
  const response = await fetch(url, {
    ...init,
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
  return { status: response.status, headers: response.headers, body: await response.json() };
}

export async function streamed(url, body, accept = 'text/event-stream') {
  const init = {
    method: 'POST',
    headers: { 'content-type': 'application/json', accept },
    body: JSON.stringify(body),
  };
  const text = await (await fetch(url, init)).text();
  return [...text.matchAll(/^(?:data: )?(\{.*\})\r?$/gm)].map(([, json]) => JSON.parse(json));
}

const headersOf = ({ user, cost }) => ({ ...(user && { user }), ...(cost && { 'graphql-cost': cost }) });
const overHttp =
  (url) =>
  async (query, { user, cost, ...params } = {}) =>
    post(url, { query, ...params }, headersOf({ user, cost }));
const overSocket =
  (url) =>
  (...request) =>
    connect(url).ask(...request);
const asSent = (result) => JSON.parse(JSON.stringify(result));

export async function startYoga(schema, plugins, options = {}) {
  const context = ({ request, connectionParams }) => ({
    user: request?.headers.get('user') ?? connectionParams?.user,
  });
  const yoga = createYoga({ schema, plugins, context, logging: false, batching: true, ...options });
  const { server, url } = await listen(yoga);
  return { yoga, server, url, send: overHttp(url) };
}

async function yoga(schema, options) {
  const { send, url } = await startYoga(schema, options ? [useComplexity(options)] : []);
  const subscribe = (query, variables, operationName) => streamed(url, { query, variables, operationName });
  return Object.assign(send, { url, subscribe });
}

async function bareEnvelop(schema, options) {
  const plugins = [useEngine(graphql), useSchema(schema), ...(options ? [useComplexity(options)] : [])];
  const getEnveloped = envelop({ plugins });
  return async (query, { user, cost, variables, operationName } = {}) => {
    const request = cost && { headers: new Headers(headersOf({ cost })) };
    const { parse, validate, execute, contextFactory } = getEnveloped({ user, request });
    let document;
    try {
      document = parse(query);
    } catch (error) {
      return { body: asSent({ errors: [error] }) };
    }
    const errors = validate(schema, document);
    if (errors.length > 0) return { body: asSent({ errors }) };
    const contextValue = await contextFactory();
    return {
      body: asSent(
        await execute({ schema, document, variableValues: variables, operationName, contextValue }),
      ),
    };
  };
}

const apollo =
  (name) =>
  async (schema, options, { plugins = [], ...config } = {}) => {
    const { ApolloServer } = await import(name);
    const { startStandaloneServer } = await import(`${name}/standalone`);
    const { complexityPlugin } = await import('graphql-toll/apollo');
    const server = new ApolloServer({
      schema,
      plugins: options ? [complexityPlugin(options), ...plugins] : plugins,
      includeStacktraceInErrorResponses: false,
      allowBatchedHttpRequests: true,
      stopOnTerminationSignals: false,
      ...(name !== '@apollo/server' && { status400ForVariableCoercionErrors: true }),
      ...config,
    });
    const context = async ({ req }) => ({ user: req.headers.user });
    const { url } = await startStandaloneServer(server, { listen: { host: '127.0.0.1', port: 0 }, context });
    onTestFinished(() => server.stop());
    return Object.assign(overHttp(url), { url });
  };

/** `setUp` gets the Fastify instance once the plugins are registered. */
export async function startMercurius(schema, options, { setUp = () => {}, ...config } = {}) {
  const { default: fastify } = await import('fastify');
  const { default: mercurius } = await import('mercurius');
  const { complexityPlugin } = await import('graphql-toll/mercurius');
  const app = fastify({ forceCloseConnections: true });
  onTestFinished(() => app.close());
  await app.register(mercurius, {
    schema,
    context: ({ headers }) => ({ user: headers.user }),
    allowBatchedQueries: true,
    subscription: { fullWsTransport: true, onConnect: ({ payload }) => ({ user: payload?.user }) },
    ...config,
  });
  if (options) await app.register(complexityPlugin, options);
  await setUp(app);
  const url = `${await app.listen({ host: '127.0.0.1', port: 0 })}/graphql`;
  return Object.assign(overHttp(url), { url, app, subscribe: overSocket(url) });
}

export async function startSockets(serverOptions, options, entryPoint = 'graphql-ws/use/ws') {
  const { useServer } = await import(entryPoint);
  const { server, url } = await listen();
  const all = { context: ({ connectionParams }) => ({ user: connectionParams?.user }), ...serverOptions };
  useServer(options ? withComplexity(all, options) : all, new WebSocketServer({ server }));
  return url;
}

const sockets = (entryPoint) => async (schema, options, config) => {
  const url = await startSockets({ schema, ...config }, options, entryPoint);
  const send = async (query, { user, variables, operationName } = {}) => {
    const [body] = await connect(url, { user }).ask(query, variables, operationName);
    return { body };
  };
  return Object.assign(send, { url, subscribe: overSocket(url) });
};

async function gateAlone(schema, options) {
  const gate = options?.httpOf ? options : options && createGate(options);
  const { parse, validate, execute } = gate ?? graphql;
  return async (query, { user, cost, variables, operationName } = {}) => {
    const context = { user };
    let document;
    try {
      document = parse(query, { context });
    } catch (error) {
      return { status: 400, body: asSent({ errors: [error] }) };
    }
    const errors = validate(schema, document);
    if (errors.length > 0) return { status: 400, body: asSent({ errors }) };
    const result = await execute({
      schema,
      document,
      variableValues: variables,
      operationName,
      contextValue: context,
      costHeader: cost,
    });
    const { status, headers } = gate?.httpOf(result) ?? { status: 'data' in result ? 200 : 400 };
    return { status, headers: new Headers(headers), body: asSent(result) };
  };
}

/** These support graphql 16 alone, and take a while to load. */
const heavyServers = {
  apollo: apollo('@apollo/server'),
  'apollo 4': apollo('apollo-server-4'),
  mercurius: startMercurius,
  'mercurius with its JIT': (schema, options) => startMercurius(schema, options, { jit: 1 }),
  'ws 5': sockets('graphql-ws-5/lib/use/ws'),
};

export const servers = {
  yoga,
  envelop: bareEnvelop,
  gate: gateAlone,
  ws: sockets('graphql-ws/use/ws'),
  ...(graphql.versionInfo.major === 16 && !process.env.QUICK_TESTS && heavyServers),
};
