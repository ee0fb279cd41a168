import { envelop, useEngine, useSchema } from '@envelop/core';
import { useDeferStream } from '@graphql-yoga/plugin-defer-stream';
import { usePersistedOperations } from '@graphql-yoga/plugin-persisted-operations';
import { useResponseCache } from '@graphql-yoga/plugin-response-cache';
import * as graphql from 'graphql';
import { useComplexity } from 'graphql-toll/envelop';
import { useServer } from 'graphql-ws/use/ws';
import { createSchema, useExecutionCancellation } from 'graphql-yoga';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocketServer } from 'ws';
import { ESTIMATES_ALONE } from '../../../test/support/requests.js';
import { post, startYoga, streamed } from '../../../test/support/servers.js';
import { makeShop } from '../../../test/support/shop.js';
import { connect } from '../../../test/support/socket.js';

const USERS = 'query ($n: Int) { users(first: $n) { id } }';
const JOINED = 'subscription ($n: Int) { joined(first: $n) { id } }';
const TOO_DEAR = { errors: [{ extensions: { code: 'COMPLEXITY_LIMIT_EXCEEDED' } }] };
const budget = { key: ({ user }) => user, capacity: 100, refillPerSecond: 1e-6 };

async function start(options, { before = [], after = [], ...yogaOptions } = {}) {
  const shop = makeShop();
  const reports = [];
  const plugin = useComplexity({ onReport: (report) => reports.push(report), ...options });
  const server = await startYoga(shop.schema, [...before, plugin, ...after], yogaOptions);
  /** The points that the anonymous caller had before this question, which costs one. */
  const left = async () =>
    Math.floor((await server.send('{ version }')).body.extensions.complexity.budget.remaining) + 1;
  return { ...server, shop, reports, left };
}

/** Yoga 6's executor needs this to cancel, and Node 20 lacks it. */
function supplyWithResolvers() {
  if (Promise.withResolvers) return;
  Promise.withResolvers = () => {
    const parts = {};
    parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
    return parts;
  };
  onTestFinished(() => void delete Promise.withResolvers);
}

function connectTo({ yoga, server, url }) {
  const sockets = new WebSocketServer({ server });
  useServer(
    {
      execute: (args) => args.rootValue.execute(args),
      subscribe: (args) => args.rootValue.subscribe(args),
      async onSubscribe(context, _id, params) {
        const { schema, execute, subscribe, contextFactory, parse, validate } = yoga.getEnveloped({
          ...context,
          params,
        });
        const document = parse(params.query);
        const contextValue = await contextFactory();
        const errors = validate(schema, document);
        if (errors.length > 0) return errors;
        const { operationName, variables: variableValues } = params;
        return {
          schema,
          document,
          contextValue,
          operationName,
          variableValues,
          rootValue: { execute, subscribe },
        };
      },
    },
    sockets,
  );
  return connect(url);
}

describe('every way in is checked', () => {
  test('a refusal has the status of a validation error', async () => {
    const { url } = await start({ maxComplexity: 10, maxTokens: 30 });
    const requests = [
      { query: '{ nope }' },
      { query: '{ users { id } }' },
      { query: USERS },
      { query: `{${' a'.repeat(30)} }` },
    ];
    for (const [accept, status] of [
      ['application/json', 200],
      ['application/graphql-response+json', 400],
    ]) {
      for (const request of requests) expect((await post(url, request, { accept })).status).toBe(status);
    }
  });

  test('GET', async () => {
    const { url, shop } = await start({ maxComplexity: 10 });
    const get = async (n) =>
      (
        await fetch(`${url}?${new URLSearchParams({ query: USERS, variables: JSON.stringify({ n }) })}`)
      ).json();
    expect(await get(99)).toMatchObject(TOO_DEAR);
    expect(shop.calls).toBe(0);
    expect((await get(2)).data.users).toHaveLength(2);
  });

  test.for(['before', 'after'])(
    'a persisted operation that skips validation, with its plugin %s ours',
    async (side) => {
      const stored = { variable: USERS, literal: '{ users(first: 99) { id } }' };
      const persisted = usePersistedOperations({
        getPersistedOperation: (key) => stored[key],
        skipDocumentValidation: true,
      });
      const { url, shop, reports } = await start({ maxComplexity: 10 }, { [side]: [persisted] });
      const run = async (sha256Hash, n) =>
        (await post(url, { variables: { n }, extensions: { persistedQuery: { version: 1, sha256Hash } } }))
          .body;
      expect(await run('variable', 99)).toMatchObject(TOO_DEAR);
      expect(await run('literal')).toMatchObject(TOO_DEAR);
      expect(shop.calls).toBe(0);
      expect((await run('variable', 2)).data.users).toHaveLength(2);
      expect(reports.map(({ outcome }) => outcome)).toEqual(['refused', 'refused', 'accepted']);
    },
  );

  test('each operation of a batch, and their sum', async () => {
    const { url, shop } = await start({ maxComplexity: 10, maxBatchComplexity: 15 });
    const batch = [99, 9, 9, 4].map((n) => ({ query: USERS, variables: { n } }));
    for (let round = 1; round <= 2; round++) {
      const { body } = await post(url, batch);
      const outcomes = body.map(({ data, errors }) => data?.users.length ?? errors[0].extensions.code);
      expect(outcomes).toEqual(['COMPLEXITY_LIMIT_EXCEEDED', 9, 'BATCH_LIMIT_EXCEEDED', 4]);
      expect(shop.calls).toBe(2 * round);
    }
  });

  test('a subscription over SSE', async () => {
    const { url, shop } = await start({ maxComplexity: 10 });
    expect(await streamed(url, { query: JOINED, variables: { n: 99 } })).toMatchObject([TOO_DEAR]);
    expect(await streamed(url, { query: JOINED, variables: { n: 'x' } })).toMatchObject([
      { errors: [{ message: expect.stringContaining('Variable "$n"') }] },
    ]);
    expect(shop.calls).toBe(0);
    const event = { data: { joined: [{ id: '0' }] }, extensions: { complexity: { value: 2 } } };
    expect(await streamed(url, { query: JOINED, variables: { n: 1 } })).toMatchObject([event, event]);
  });

  test('a WebSocket, which stays open and sees no HTTP details', async () => {
    const server = await start({
      maxComplexity: 10,
      maxTokens: 40,
      maxDepth: ({ connectionParams }, { operationName }) =>
        operationName === 'Fails' ? connectionParams.a.b : 9,
      onError() {},
    });
    const { ask, closed } = connectTo(server);
    const tooLong = `{${' version'.repeat(40)} }`;
    await server.send(tooLong);
    const refusals = [
      await ask(JOINED, { n: 99 }),
      await ask(USERS, { n: 99 }),
      await ask('{ users { id } }'),
      await ask(tooLong),
      await ask(tooLong),
      await ask('query Fails { version }'),
    ].flat();
    expect(refusals.map(({ errors }) => errors[0].extensions.code)).toEqual([
      ...Array(3).fill('COMPLEXITY_LIMIT_EXCEEDED'),
      ...Array(2).fill('TOKEN_LIMIT_EXCEEDED'),
      'INTERNAL_SERVER_ERROR',
    ]);
    expect(JSON.stringify(refusals)).not.toContain('http');
    expect(server.shop.calls).toBe(0);
    expect(await ask(JOINED, { n: 1 })).toHaveLength(2);
    expect(closed).not.toHaveBeenCalled();
    expect((await server.send(tooLong)).body.errors[0].extensions.code).toBe('TOKEN_LIMIT_EXCEEDED');
  });

  test("a text that is refused over a WebSocket leaves nothing in the parser's cache", async () => {
    const documentCache = new Map();
    const { ask } = connectTo(await start({ maxTokens: 3 }, { parserAndValidationCache: { documentCache } }));
    expect(await ask('{ me { id } }')).toMatchObject([
      { errors: [{ extensions: { code: 'TOKEN_LIMIT_EXCEEDED' } }] },
    ]);
    await ask('{ version }');
    expect([...documentCache.keys()]).toEqual(['{ version }']);
  });

  test("a scalar's failure on a variable is masked as it is without us", async () => {
    const estimators = [({ fieldArgs }) => fieldArgs.day.getUTCDate()];
    const request = ['query ($d: Day!) { weekday(day: $d) }', { variables: { d: 1 } }];
    const [ours, plain] = [await start({ estimators }), await startYoga(makeShop().schema, [])];
    const { status, body } = await plain.send(...request);
    expect(await ours.send(...request)).toMatchObject({ status, body });
  });

  test('the limits hold when another plugin only passes the hooks on', async () => {
    const shop = makeShop();
    const { onExecute } = useComplexity({ maxComplexity: 10, budget });
    const { send } = await startYoga(shop.schema, [{ onExecute }]);
    expect((await send(USERS, { variables: { n: 99 } })).body).toMatchObject(TOO_DEAR);
    expect((await send(USERS, { variables: { n: 'x' } })).status).toBe(400);
    expect(shop.calls).toBe(0);
    expect((await send(USERS, { variables: { n: 1 } })).body.extensions.complexity.budget.remaining).toBe(98);
  });

  test('a schema swapped at run time', async () => {
    const weighing = (complexity) =>
      createSchema({
        typeDefs: 'type Query { a: Int }',
        resolvers: { Query: { a: { resolve: () => 1, extensions: { complexity } } } },
      });
    const schemas = { cheap: weighing(1), dear: weighing(99) };
    const { send } = await startYoga(
      ({ request }) => schemas[request.headers.get('user')],
      [useComplexity({ maxComplexity: 10 })],
    );
    for (const user of ['cheap', 'dear', 'cheap', 'dear']) {
      expect((await send('{ a }', { user })).body).toMatchObject(
        user === 'dear' ? TOO_DEAR : { data: { a: 1 } },
      );
    }
  });

  test("the guards hold when a later plugin replaces Envelop's validate function", () => {
    const { schema } = makeShop();
    const { validate } = envelop({
      plugins: [useComplexity({ maxRepeats: 1 }), useEngine(graphql), useSchema(schema)],
    })({});
    expect(validate(schema, graphql.parse('{ version version }'))).toMatchObject([
      { extensions: { code: 'REPEAT_LIMIT_EXCEEDED' } },
    ]);
  });

  test('with no async option, bare Envelop stays synchronous', () => {
    const { schema } = makeShop();
    const plugins = [
      useEngine(graphql),
      useSchema(schema),
      useComplexity({ maxDepth: () => 5, budget, onReport() {} }),
    ];
    const { execute } = envelop({ plugins })({});
    expect(execute({ schema, document: graphql.parse('{ version }'), contextValue: {} })).toMatchObject({
      data: { version: '1' },
    });
  });
});

describe('refunds', () => {
  const SPARSE = '{ users(first: 20, found: 2) { id ... @defer { late } } }';

  test('a batch pays for each operation, and keeps Retry-After', async () => {
    const { url, left } = await start({ budget });
    const { body, headers } = await post(
      url,
      [59, 59, 9].map((n) => ({ query: USERS, variables: { n } })),
    );
    expect(body.map(({ errors }) => errors?.[0].extensions.code)).toEqual([
      undefined,
      'BUDGET_EXCEEDED',
      undefined,
    ]);
    expect(Number(headers.get('retry-after'))).toBeGreaterThan(0);
    expect(await left()).toBe(30);
  });

  test.for([[[]], [[useExecutionCancellation()]]])(
    'an aborted request gets nothing back: %#',
    async ([after]) => {
      supplyWithResolvers();
      const { url, shop, reports, left } = await start(
        { budget },
        {
          after: [
            ...after,
            {
              onExecute: ({ args }) => void Object.assign(shop, { signal: args.contextValue.request.signal }),
            },
          ],
        },
      );
      const client = new AbortController();
      shop.onSlow = () => {
        client.abort();
        return new Promise((resolve) => shop.signal.addEventListener('abort', () => resolve('done')));
      };
      const query = '{ slow users(first: 50, found: 1) { id } }';
      await expect(
        fetch(`${url}?${new URLSearchParams({ query })}`, { signal: client.signal }),
      ).rejects.toThrow();
      await vi.waitFor(() => expect(reports).toMatchObject([{ aborted: true }]));
      expect(await left()).toBe(48);
    },
  );

  test.for([
    ['gets back what it did not use', SPARSE, 5, 95],
    ['gets nothing back with estimates alone', SPARSE, 5, 59, ESTIMATES_ALONE],
    [
      'is charged for an excess in a deferred part',
      '{ me { id } ... @defer { users(first: 2, found: 30) { late } } }',
      33,
      67,
    ],
    [
      'is charged for an excess in streamed items',
      '{ users(first: 2, found: 30) @stream(initialCount: 1) { id } }',
      31,
      69,
    ],
  ])('a stream %s', async ([, query, actual, expected, limits]) => {
    const { url, reports, left } = await start({ ...limits, budget }, { after: [useDeferStream()] });
    const chunks = await streamed(url, { query }, 'multipart/mixed');
    expect(chunks.length).toBeGreaterThan(1);
    expect(chunks.at(-1).extensions.complexity.actual).toBe(actual);
    expect(reports).toMatchObject([{ actual: { complexity: actual } }]);
    expect(await left()).toBe(expected);
  });

  test('deferred fragments that repeat a field are priced as often as they can run', async () => {
    const { url, shop } = await start({}, { after: [useDeferStream()] });
    const query =
      '{ ...F @defer ...F @defer me { ... @defer { late } ... @defer { late } } } fragment F on Query { users(first: 3) { late } }';
    const [first] = await streamed(url, { query }, 'multipart/mixed');
    expect(first.extensions.complexity.value).toBe(11);
    expect(shop.calls).toBeLessThanOrEqual(11);
  });

  test('a subscription pays once, when it starts', async () => {
    const { url, reports, left } = await start({ budget });
    expect(await streamed(url, { query: JOINED, variables: { n: 9 } })).toHaveLength(2);
    await streamed(url, { query: 'subscription { refused }' });
    expect(reports).toHaveLength(2);
    expect(await left()).toBe(89);
  });

  const forbidden = () => new graphql.GraphQLError('Forbidden.');
  test.for([
    [
      'stops',
      ({ args, setResultAndStopExecution }) =>
        args.variableValues && setResultAndStopExecution({ errors: [forbidden()] }),
    ],
    ['throws', ({ args }) => (args.variableValues ? Promise.reject(forbidden()) : undefined)],
  ])('all is given back when a later plugin %s before execution', async ([, onExecute]) => {
    const { send, reports, left } = await start({ budget }, { after: [{ onExecute }] });
    expect((await send(USERS, { variables: { n: 50 } })).body.errors[0].message).toBe('Forbidden.');
    expect(reports).toHaveLength(1);
    expect(await left()).toBe(100);
  });
});

describe('a deferred result that nobody reads is reported once, and keeps its points', () => {
  const query = 'mutation { rename(name: "x") { ... @defer { late } } }';
  const ask = (url, body, accept, signal) =>
    fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', accept },
      body: JSON.stringify(body),
      signal,
    });

  test.for([
    ['for a client that accepts only JSON', { query }, 'application/json'],
    ['in a batch', [{ query }], 'application/json'],
    ['in a batch that is answered as a stream', [{ query }], 'multipart/mixed'],
  ])('%s', async ([, body, accept]) => {
    const { url, reports, left } = await start({ budget }, { after: [useDeferStream()] });
    await (await ask(url, body, accept)).text();
    await vi.waitFor(() => expect(reports).toMatchObject([{ outcome: 'accepted' }]));
    expect(await left()).toBe(100 - reports[0].analysis.complexity);
    expect(reports).toHaveLength(2);
  });

  test('for a client that leaves before the first chunk', async () => {
    let signal;
    const spy = {
      onExecute({ args }) {
        signal = args.contextValue.request.signal;
      },
    };
    const { url, shop, reports } = await start({}, { after: [useDeferStream(), spy] });
    const client = new AbortController();
    shop.onSlow = () => {
      client.abort();
      return new Promise((resolve) => signal.addEventListener('abort', () => resolve('done')));
    };
    const body = { query: '{ slow me { ... @defer { late } } }' };
    await expect(ask(url, body, 'multipart/mixed', client.signal)).rejects.toThrow();
    await vi.waitFor(() => expect(reports).toHaveLength(1));
  });
});

test('over a WebSocket, an operation that a later plugin throws on is reported and refunded', async () => {
  const forbid = ({ args }) => (args.variableValues ? Promise.reject(new Error('Forbidden.')) : undefined);
  const server = await start({ budget }, { after: [{ onExecute: forbid, onSubscribe: forbid }] });
  await connectTo(server).ask(USERS, { n: 40 });
  // The error closed that socket.
  await connect(server.url).ask(JOINED, { n: 40 });
  expect(server.reports).toHaveLength(2);
  expect(await server.left()).toBe(100);
});

test("a count keeps an execution's fieldResolver, also with no context", () => {
  const schema = graphql.buildSchema('type Query { users(found: Int): [User] } type User { id: ID }');
  const fieldResolver = (_, { found }, __, { fieldName }) => (fieldName === 'id' ? 7 : Array(found).fill({}));
  const { execute } = envelop({ plugins: [useEngine(graphql), useComplexity({ maxActualComplexity: 50 })] })(
    {},
  );
  const dataOf = (found) =>
    execute({ schema, document: graphql.parse(`{ users(found: ${found}) { id } }`), fieldResolver }).data;
  expect([dataOf(1), dataOf(99)]).toEqual([{ users: [{ id: '7' }] }, null]);
});

test("an executor that a later plugin sets, and that throws, doesn't lose the report", async () => {
  const { schema } = makeShop();
  const onReport = vi.fn();
  const later = { onExecute: ({ setExecuteFn }) => setExecuteFn(() => Promise.reject(new Error('Down.'))) };
  const { execute } = envelop({ plugins: [useEngine(graphql), useComplexity({ onReport }), later] })({});
  await expect(execute({ schema, document: graphql.parse('{ version }') })).rejects.toThrow('Down.');
  expect(onReport).toHaveBeenCalledOnce();
});

describe.for(['before', 'after'])('with a response cache %s ours', (side) => {
  const withCache = (options) => start(options, { [side]: [useResponseCache({ session: () => null })] });

  test("one caller's budget and explanation are never replayed to another, and a hit is free", async () => {
    const { send, shop, reports } = await withCache({ budget, explain: ({ user }) => user === 'ada' });
    const first = await send(USERS, { variables: { n: 9 }, user: 'ada', cost: 'report' });
    expect(first.body.extensions.complexity).toMatchObject({ budget: { remaining: 90 }, tree: {} });
    const second = await send(USERS, { variables: { n: 9 }, user: 'bob' });
    expect(second.body.data).toEqual(first.body.data);
    expect([shop.calls, reports.length]).toEqual([1, 1]);
    expect(JSON.stringify(second.body)).not.toMatch(/budget|tree/);
  });

  test('neither a refusal nor a dry run is cached', async () => {
    const { send } = await withCache({ explain: true, maxComplexity: ({ user }) => Number(user) });
    expect((await send(USERS, { user: '1' })).body).toMatchObject(TOO_DEAR);
    expect((await send(USERS, { user: '99', cost: 'validate' })).body).not.toHaveProperty('data');
    expect((await send(USERS, { user: '99' })).body.data.users).toHaveLength(1);
  });
});

test.for([
  ['throws', () => Promise.reject(new Error('Down.'))],
  ['drops the data', ({ setResult }) => setResult({ errors: [new graphql.GraphQLError('Hidden.')] })],
])(
  'an operation that ran is not refunded when an earlier plugin %s afterwards',
  async ([, onExecuteDone]) => {
    const shop = makeShop();
    const earlier = { onExecute: () => ({ onExecuteDone }) };
    const { send } = await startYoga(shop.schema, [earlier, useComplexity({ budget })]);
    for (let i = 0; i < 4; i++) await send('{ users(first: 49) { id } }', { user: 'ada' });
    expect(shop.calls).toBe(2);
  },
);
