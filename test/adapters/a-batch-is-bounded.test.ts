// The limits on a batch are for the operations of one HTTP body. Others that share a request or a context are no batch.
import { envelop, useEngine, useSchema } from '@envelop/core';
import * as graphql from 'graphql';
import { createGate } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { createSchema } from 'graphql-yoga';
import { describe, expect, onTestFinished, test } from 'vitest';
import { post, servers, startMercurius, startSockets, startYoga } from '../support/servers.js';
import { connect } from '../support/socket.js';

const QUERY = '{ page { text } }';
const DATA = { page: { text: 'x'.repeat(1000) } };
const FOUR = [1, 2, 3, 4];
const codeOf = ({ errors }) => errors?.[0].extensions?.code;

/** Two such operations fit each of these, and three don't. */
const LIMITS = [
  [{ maxBatchSize: 2 }, 'BATCH_LIMIT_EXCEEDED'],
  [{ maxBatchSize: () => 2 }, 'BATCH_LIMIT_EXCEEDED'],
  [{ maxBatchComplexity: 4 }, 'BATCH_LIMIT_EXCEEDED'],
  [{ maxResponseBytes: 2900 }, 'RESPONSE_SIZE_LIMIT_EXCEEDED'],
];

const makeSchema = (inner = () => 0) =>
  createSchema({
    typeDefs: 'type Query { page: Page inner: Int } type Page { text: String }',
    resolvers: { Query: { page: () => DATA.page, inner } },
  });

async function inTurn(run) {
  const results = [];
  for (const _ of FOUR) results.push(await run());
  return results;
}

async function throughEnvelop(getEnveloped, initial) {
  const { schema, parse, execute, contextFactory } = getEnveloped(initial);
  return execute({ schema, document: parse(QUERY), contextValue: await contextFactory() });
}

const apollo = (name) => async (options) => {
  const { ApolloServer, HeaderMap } = await import(name);
  const { complexityPlugin } = await import('graphql-toll/apollo');
  const plugins = options ? [complexityPlugin(options)] : [];
  const server = new ApolloServer({ schema: makeSchema(), plugins, stopOnTerminationSignals: false });
  onTestFinished(() => server.stop());
  const http = { method: 'POST', headers: new HeaderMap(), search: '', body: {} };
  const contextValue = {};
  return inTurn(
    async () => (await server.executeOperation({ query: QUERY, http }, { contextValue })).body.singleResult,
  );
};

const overOneSocket = (name) => async (options) => {
  const { ask } = connect((await servers[name](makeSchema(), options)).url);
  return (await inTurn(() => ask(QUERY))).flat();
};

/** Each runs four operations that share something, and gives their results. */
const NO_BATCH = {
  async "Yoga's getEnveloped with one request"(options) {
    const { yoga } = await startYoga(makeSchema(), options ? [useComplexity(options)] : []);
    const request = new Request('http://localhost/graphql');
    return inTurn(() => throughEnvelop(yoga.getEnveloped, { request }));
  },
  async 'a socket to Yoga whose operations get its upgrade request'(options) {
    const { yoga } = await startYoga(makeSchema(), options ? [useComplexity(options)] : []);
    const request = new Request('http://localhost/graphql');
    const execute = () => throughEnvelop(yoga.getEnveloped, { request });
    const { ask } = connect(await startSockets({ schema: makeSchema(), execute }));
    return (await inTurn(() => ask(QUERY))).flat();
  },
  async 'Envelop with one context'(options) {
    const plugins = [
      useEngine(graphql),
      useSchema(makeSchema()),
      ...(options ? [useComplexity(options)] : []),
    ];
    const [getEnveloped, context] = [
      envelop({ plugins }),
      { request: new Request('http://localhost/graphql') },
    ];
    return inTurn(() => throughEnvelop(getEnveloped, context));
  },
  'the gate with one context'(options) {
    const { execute } = options ? createGate(options) : graphql;
    const args = { schema: makeSchema(), document: graphql.parse(QUERY), contextValue: {} };
    return inTurn(() => execute(args));
  },
  'one socket of graphql-ws': overOneSocket('ws'),
  ...(servers.apollo && {
    "Apollo Server's executeOperation with one request": apollo('@apollo/server'),
    "Apollo Server 4's executeOperation with one request": apollo('apollo-server-4'),
    'one socket of Mercurius': overOneSocket('mercurius'),
    async "a route that calls Mercurius's reply.graphql"(options) {
      const setUp = (app) => app.get('/page', (_, reply) => inTurn(() => reply.graphql(QUERY)));
      const { app } = await startMercurius(makeSchema(), options, { setUp });
      return (await app.inject('/page')).json();
    },
  }),
};

describe.each(Object.entries(NO_BATCH))('%s', (_, run) => {
  test.each(LIMITS)('is no batch for %o', async (options) => {
    const [ours, plain] = [await run({ ...options, extensions: false }), await run(null)];
    expect(ours).toEqual(plain);
    expect(ours).toEqual(FOUR.map(() => ({ data: DATA })));
  });
});

const batchOf = (length, query = QUERY) => Array(length).fill({ query });

describe.each(['yoga', 'apollo', 'apollo 4', 'mercurius'].filter((name) => servers[name]))('%s', (name) => {
  test.each(LIMITS)('a real batch is held to %o, and the next one starts anew', async (options, code) => {
    const { url } = await servers[name](makeSchema(), options);
    for (let round = 0; round < 2; round++) {
      const { body } = await post(url, batchOf(4), { accept: 'application/json' });
      expect(body.map(codeOf)).toEqual([undefined, undefined, code, code]);
    }
  });

  test('with no options, a batch of 100 runs and the 101st operation is refused', async () => {
    const { url } =
      name === 'yoga'
        ? await startYoga(makeSchema(), [useComplexity()], { batching: { limit: 200 } })
        : await servers[name](makeSchema(), {});
    const { body } = await post(url, batchOf(101), { accept: 'application/json' });
    expect(body.map(codeOf)).toEqual([...Array(100).fill(undefined), 'BATCH_LIMIT_EXCEEDED']);
  });
});

test.each(LIMITS)('operations that the gate is told are a batch are held to %o', async (options, code) => {
  const gate = createGate(options);
  const args = { schema: makeSchema(), document: graphql.parse(QUERY), batch: {} };
  expect((await inTurn(() => gate.execute(args))).map(codeOf)).toEqual([undefined, undefined, code, code]);
});

/** Each gives a server whose field `inner` runs four operations with its own context, and counts those that passed. */
const passed = (results) => results.filter(({ data }) => data?.page).length;
const WITH_INNER = {
  async yoga(options) {
    const inner = async (_, __, context) =>
      passed(await inTurn(() => throughEnvelop(server.yoga.getEnveloped, context)));
    const server = await startYoga(makeSchema(inner), [useComplexity(options)]);
    return server;
  },
  ...(servers.mercurius && {
    'mercurius, through reply.graphql': (options) =>
      startMercurius(
        makeSchema(async (_, __, { reply }) => passed(await inTurn(() => reply.graphql(QUERY)))),
        options,
      ),
    'mercurius, through app.graphql': (options) =>
      startMercurius(
        makeSchema(async (_, __, context) => passed(await inTurn(() => context.app.graphql(QUERY, context)))),
        options,
      ),
  }),
};

describe.each(Object.entries(WITH_INNER))('%s', (_, serve) => {
  test.each(LIMITS)("a resolver's own operations are no part of its batch for %o", async (options) => {
    const { url } = await serve({ ...options, extensions: false });
    expect((await post(url, batchOf(2, '{ inner }'))).body).toEqual(Array(2).fill({ data: { inner: 4 } }));
  });
});
