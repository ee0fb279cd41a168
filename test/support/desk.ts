// Servers whose operations stay open until a test ends them, and clients that can leave.
import { EventEmitter, on } from 'node:events';
import { request } from 'node:http';
import { useDeferStream } from '@graphql-yoga/plugin-defer-stream';
import * as graphql from 'graphql';
import { useComplexity } from 'graphql-toll/envelop';
import { createSchema, useExecutionCancellation } from 'graphql-yoga';
import { expect, onTestFinished } from 'vitest';
import { listen, startMercurius, startSockets, startYoga } from './servers.js';
import { connect } from './socket.js';

export const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 2 });
export const codeOf = (result) => result.errors?.[0].extensions?.code;

const typeDefs = `
  type Query {
    version: String
    wait(id: String!): String
    room(id: String!): Query
    lazy(id: String!): Lazy
    fail: String!
    feed(id: String!): [String]
    rows(first: Int, found: Int): [Row]
  }
  type Lazy { value: String fail: String! }
  type Row { id: ID }
  type Mutation { wait(id: String!): String signIn: Boolean }
  type Subscription { news(id: String!): String rooms(id: String!): Query late(id: String!): String broken: Query }
`;

/** A field with an `id` waits until `release(id)`. `news` has one event at once, and lasts until `finish(id)`. */
export function makeDesk() {
  const waiting = new Map();
  const feed = new EventEmitter().setMaxListeners(0);
  let waits = true;
  const desk = {
    calls: 0,
    started: (id) => eventually(() => waiting.has(id)).toBe(true),
    isWaiting: (id) => waiting.has(id),
    release(id) {
      waiting.get(id)?.();
      waiting.delete(id);
    },
    /** Releases every field, also those that start later. */
    stopWaiting() {
      waits = false;
      [...waiting.keys()].forEach(desk.release);
    },
    publish: (id, event) => feed.emit(id, event),
    finish: (id) => feed.emit(id, 'end'),
    listeners: (id) => feed.listenerCount(id),
  };
  onTestFinished(desk.stopWaiting);

  function wait(_, { id }) {
    desk.calls++;
    return new Promise((resolve) => (waits ? waiting.set(id, () => resolve(id)) : resolve(id)));
  }
  async function fail() {
    throw new graphql.GraphQLError('The resolver failed.');
  }
  function news(_, { id }) {
    desk.calls++;
    const events = on(feed, id);
    feed.emit(id, 'hello');
    const source = {
      async next() {
        const [event] = (await events.next()).value ?? ['end'];
        if (event !== 'end' && event !== 'error')
          return { done: false, value: { news: event, late: event, rooms: {} } };
        await events.return();
        return event === 'error' ? fail() : { done: true, value: undefined };
      },
      return: () => events.return(),
      [Symbol.asyncIterator]: () => source,
    };
    return source;
  }

  desk.schema = createSchema({
    typeDefs,
    resolvers: {
      Query: {
        version: () => String(++desk.calls),
        wait,
        room: (_, args) => wait(_, args).then(() => ({})),
        lazy: (_, args) => ({ value: wait(_, args) }),
        fail,
        async *feed(_, args) {
          yield await wait(_, args);
        },
        rows: (_, { first, found }) => Array.from({ length: found ?? first }, (_, id) => ({ id })),
      },
      Lazy: { fail },
      Mutation: { wait, signIn: () => true },
      Subscription: {
        news: { subscribe: news },
        rooms: { subscribe: news },
        late: { subscribe: (_, args) => wait(_, args).then(() => news(_, args)) },
        broken: { subscribe: fail },
      },
    },
  });
  return desk;
}

/** An operation as its client sees it. `first` is its first result, and `done` comes when the server has ended it. */
function operation(start) {
  const seen = { results: [] };
  let onFirst;
  seen.first = new Promise((resolve) => {
    onFirst = resolve;
  });
  seen.done = new Promise((resolve) => {
    const onResult = (result) => {
      seen.results.push(result);
      onFirst(result);
    };
    start(seen, onResult, () => {
      onFirst({});
      resolve(seen);
    });
  });
  return seen;
}

const acceptFor = (query) => {
  if (query.startsWith('subscription')) return 'text/event-stream';
  return query.includes('@defer') ? 'multipart/mixed' : 'application/graphql-response+json';
};

const overHttp =
  (url) =>
  (query, { user, variables, accept, batch } = {}) =>
    operation((seen, onResult, onEnd) => {
      const headers = {
        'content-type': 'application/json',
        accept: accept ?? acceptFor(query),
        ...(user && { user }),
      };
      const sent = request(url, { method: 'POST', headers, agent: false }, (response) => {
        Object.assign(seen, { status: response.statusCode, headers: response.headers });
        response.setEncoding('utf8').on('error', () => {});
        const isWhole = response.headers['content-type']?.includes('json');
        let text = '';
        response.on('end', () => isWhole && onResult(JSON.parse(text)));
        response.on('data', (chunk) => {
          if (isWhole) text += chunk;
          else
            for (const [, json] of chunk.matchAll(/^(?:data: )?(\{.*\})\r?$/gm)) onResult(JSON.parse(json));
        });
      });
      sent.on('error', () => {}).on('close', onEnd);
      sent.end(JSON.stringify(batch ? batch.map((query) => ({ query })) : { query, variables }));
      seen.cancel = () => sent.destroy();
      seen.hangUp = seen.cancel;
      onTestFinished(seen.cancel);
    });

/** Each operation has a socket of its own, unless it is sent `beside` another. */
const overSocket =
  (url) =>
  (query, { user, variables, beside } = {}) =>
    operation((seen, onResult, onEnd) => {
      seen.socket = beside?.socket ?? connect(url, { user });
      const { client } = seen.socket;
      let raw;
      client.on('connected', (socket) => {
        raw = socket;
      });
      const error = (errors) => {
        if (Array.isArray(errors)) onResult({ errors });
        onEnd();
      };
      seen.cancel = client.subscribe({ query, variables }, { next: onResult, error, complete: onEnd });
      seen.hangUp = () => raw.terminate();
    });

/** Each server has a plugin, after ours, that throws on an operation with this name. */
const throwOn = (document) => {
  if (document.definitions[0].name?.value === 'Throws') throw new Error('A later plugin failed.');
};

const yogaPlugins = (options) => [
  useDeferStream(),
  useComplexity(options),
  { onExecute: ({ args }) => throwOn(args.document), onSubscribe: ({ args }) => throwOn(args.document) },
];

async function yoga(schema, options, more = []) {
  return overHttp((await startYoga(schema, [...more, ...yogaPlugins(options)])).url);
}

/** Yoga's own recipe for graphql-ws. */
async function yogaOverSocket(schema, options) {
  const { yoga } = await startYoga(schema, yogaPlugins(options));
  const url = await startSockets({
    context: undefined,
    execute: (args) => args.rootValue.execute(args),
    subscribe: (args) => args.rootValue.subscribe(args),
    async onSubscribe(connection, _id, params) {
      const { schema, execute, subscribe, contextFactory, parse, validate } = yoga.getEnveloped({
        ...connection,
        req: connection.extra.request,
        socket: connection.extra.socket,
        params,
      });
      const args = {
        schema,
        operationName: params.operationName,
        document: parse(params.query),
        variableValues: params.variables,
        contextValue: await contextFactory(),
        rootValue: { execute, subscribe },
      };
      const errors = validate(args.schema, args.document);
      return errors.length > 0 ? errors : args;
    },
  });
  return overSocket(url);
}

async function apollo(schema, options) {
  const { ApolloServer, HeaderMap } = await import('@apollo/server');
  const { complexityPlugin } = await import('graphql-toll/apollo');
  const later = {
    requestDidStart: async () => ({ executionDidStart: async ({ document }) => throwOn(document) }),
  };
  const server = new ApolloServer({
    schema,
    plugins: [complexityPlugin(options), later],
    allowBatchedHttpRequests: true,
    stopOnTerminationSignals: false,
    logger: { debug() {}, info() {}, warn() {}, error() {} },
  });
  await server.start();
  onTestFinished(() => server.stop());
  const { url } = await listen(async (req, res) => {
    const body = JSON.parse(Buffer.concat(await req.toArray()));
    const headers = new HeaderMap(Object.entries(req.headers));
    const answer = await server.executeHTTPGraphQLRequest({
      httpGraphQLRequest: { method: 'POST', headers, search: '', body },
      context: async () => ({ user: req.headers.user, res }),
    });
    res.writeHead(answer.status ?? 200, Object.fromEntries(answer.headers)).end(answer.body.string);
  });
  return overHttp(url);
}

async function mercurius(schema, options, config) {
  const setUp = ({ graphql }) => {
    const throws = new WeakSet();
    graphql.addHook('preParsing', async (_, source, context) => {
      if (source.includes('Throws')) throws.add(context);
    });
    graphql.addHook('onResolution', async (_, context) => {
      if (throws.has(context)) throw new Error('A later hook failed.');
    });
    graphql.addHook('preSubscriptionExecution', async (_, document) => throwOn(document));
  };
  return (await startMercurius(schema, options, { setUp, ...config })).url;
}

async function sockets(schema, options) {
  const orThrow = (run) => (args) => {
    throwOn(args.document);
    return run(args);
  };
  const executors = { execute: orThrow(graphql.execute), subscribe: orThrow(graphql.subscribe) };
  return overSocket(await startSockets({ schema, ...executors }, options));
}

const only16 = {
  // Yoga 6 can cancel only on Node 22.
  'yoga that cancels': {
    start: (...given) => yoga(...given, [useExecutionCancellation()]),
    http: true,
    subscribes: true,
    defers: true,
  },
  apollo: { start: apollo, http: true },
  mercurius: { start: async (...given) => overHttp(await mercurius(...given)), http: true },
  'mercurius with its JIT': {
    start: async (...given) => overHttp(await mercurius(...given, { jit: 1 })),
    http: true,
  },
  'mercurius over a socket': {
    start: async (...given) => overSocket(await mercurius(...given)),
    subscribes: true,
  },
};

/** `start(schema, options)` gives a function that opens an operation. */
export const transports = Object.entries({
  yoga: { start: yoga, http: true, subscribes: true, defers: true },
  'yoga over a socket': { start: yogaOverSocket, subscribes: true, defers: true },
  ws: { start: sockets, subscribes: true },
  ...(graphql.versionInfo.major === 16 && !process.env.QUICK_TESTS && only16),
});

/** A server with one budget for each user. Operations are ann's unless they say otherwise. */
export async function serveCapped(start, budget, options) {
  const desk = makeDesk();
  const reports = [];
  const onReport = (report) => reports.push(report);
  const open = await start(desk.schema, {
    budget: { key: ({ user }) => user, ...budget },
    onReport,
    onWarning() {},
    ...options,
  });
  /** The code that a cheap query gets, if any. */
  const tryOne = async (request = { user: 'ann' }) => codeOf(await open('{ version }', request).first);
  async function hold(id, query = `{ wait(id: "${id}") }`, request = { user: 'ann' }) {
    const operation = open(query, request);
    await desk.started(id);
    return operation;
  }
  return { desk, reports, open, tryOne, hold };
}
