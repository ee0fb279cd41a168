// The gate's four functions take the place of graphql's own, in a server that knows nothing of it.
import * as graphql from 'graphql';
import { createHandler } from 'graphql-http/lib/use/http';
import { createGate } from 'graphql-toll';
import { describe, expect, test, vi } from 'vitest';
import { ALL, all, asSent, CODES, clientOf, codesOf, rows, schemaOf } from '../support/engines.js';
import { latch, nextTurn, settled } from '../support/event-loop.js';
import { listen, post, startSockets } from '../support/servers.js';
import { connect } from '../support/socket.js';

const LIMITS = { maxActualComplexity: 100, maxDepth: 4, maxTokens: 200, extensions: false };

async function* subscribe() {
  for (const length of [1, 500, 2]) yield await nextTurn({ grown: rows(length) });
}

const shop = (Row = {}) =>
  schemaOf(
    `type Query { list(first: Int): [Row] broken: Int } type Subscription { grown: [Row] }
    type Row { id: Int next: Row }`,
    {
      Query: { list: (_, { first }) => rows(first), broken: () => new graphql.GraphQLError('Broken.') },
      Row,
      Subscription: { grown: { subscribe } },
    },
  );

const ORDINARY = [
  { query: '{ list(first: 2) { id } broken }' },
  {
    query: 'query A { broken } query B($n: Int) { list(first: $n) { id } }',
    operationName: 'B',
    variables: { n: 3 },
  },
  { query: 'query ($n: Int!) { list(first: $n) { id } }', variables: { n: 'three' } },
  { query: '{ lost }' },
  { query: '{ list(' },
  { query: 'query A { broken } query B { broken }' },
];

const TOO_DEEP = '{ list { next { next { next { next { id } } } } } }';

describe('in graphql-http', () => {
  async function start({ parse, validate, execute }) {
    const { url } = await listen(createHandler({ schema: shop(), parse, validate, execute }));
    return async (body) => {
      const { status, body: result } = await post(url, body);
      return { status, ...result };
    };
  }

  test.for(ORDINARY)('$query is answered as graphql answers it', async (request) => {
    expect(await (await start(createGate(LIMITS)))(request)).toEqual(await (await start(graphql))(request));
  });

  test('the guards, the limits and the meter all hold', async () => {
    const ask = await start(createGate(LIMITS));
    expect(await ask({ query: `{ ${'broken '.repeat(300)} }` })).toMatchObject({
      status: 400,
      errors: [{ extensions: { code: 'TOKEN_LIMIT_EXCEEDED' } }],
    });
    expect(codesOf(await ask({ query: TOO_DEEP }))).toEqual(['DEPTH_LIMIT_EXCEEDED']);
    expect(await ask({ query: '{ list(first: 500) { id } }' })).toMatchObject({
      data: null,
      errors: [{ extensions: { code: CODES.points } }],
    });
  });
});

describe('in graphql-ws', () => {
  const start = async ({ parse, validate, execute, subscribe }) =>
    connect(await startSockets({ schema: shop(), parse, validate, execute, subscribe }, null)).ask;

  test.for(ORDINARY.filter(({ query }) => query !== '{ list('))(
    '$query is answered as graphql answers it',
    async ({ query, variables, operationName }) => {
      const [own, plain] = [await start(createGate(LIMITS)), await start(graphql)];
      expect(await own(query, variables, operationName)).toEqual(
        await plain(query, variables, operationName),
      );
    },
  );

  test('queries and events are held to the limits', async () => {
    const ask = await start(createGate(LIMITS));
    expect((await ask(TOO_DEEP)).map(codesOf)).toEqual([['DEPTH_LIMIT_EXCEEDED']]);
    expect((await ask('{ list(first: 500) { id } }')).map(codesOf)).toEqual([[CODES.points]]);
    expect((await ask('subscription { grown { id } }')).map(codesOf)).toEqual([[], [CODES.points], []]);
  });
});

describe("graphql's other arguments", () => {
  const gate = createGate({ extensions: false });

  test('`parse` takes a source and options', () => {
    const source = new graphql.Source('{ broken }', 'page.graphql');
    expect(gate.parse(source).loc.source.name).toBe('page.graphql');
    expect(gate.parse(source, { noLocation: true })).toEqual(graphql.parse(source, { noLocation: true }));
    expect(() => gate.parse(source, { maxTokens: 1 })).toThrow('1 tokens');
  });

  test('`validate` takes rules and options', () => {
    const given = [shop(), graphql.parse('{ a b c }')];
    expect(gate.validate(...given, [])).toEqual([]);
    expect(asSent(gate.validate(...given, undefined, { maxErrors: 1 }))).toEqual(
      asSent(graphql.validate(...given, undefined, { maxErrors: 1 })),
    );
  });

  test('`execute` takes a root value and a type resolver, and needs no context', () => {
    const schema = graphql.buildSchema('type Query { pet: Pet } union Pet = Cat type Cat { id: Int }');
    const document = graphql.parse('{ pet { ... on Cat { id } } }');
    const rootValue = { pet: (_, context) => ({ id: context === undefined ? 1 : 0 }) };
    const args = { schema, document, rootValue, typeResolver: () => 'Cat' };
    expect(gate.execute(args)).toEqual(graphql.execute(args));
  });

  test('`subscribe` takes a root value and a resolver for its source', async () => {
    const schema = graphql.buildSchema(
      'type Query { a: Int } type Subscription { grown: [Row] } type Row { id: Int }',
    );
    const args = { schema, document: graphql.parse('subscription { grown { id } }') };
    for (const more of [{ rootValue: { grown: subscribe } }, { subscribeFieldResolver: subscribe }])
      expect(await all(await gate.subscribe({ ...args, ...more }))).toEqual(
        await all(await graphql.subscribe({ ...args, ...more })),
      );
  });
});

test('a signal stops a query', async () => {
  const [late, id, leaving] = [latch(), vi.fn(), new AbortController()];
  const document = graphql.parse('{ list(first: 1) { next { id } } }');
  const result = createGate().execute({
    schema: shop({ next: () => late.opened, id }),
    document,
    signal: leaving.signal,
  });
  leaving.abort();
  expect((await result).data).toBeNull();
  late.open({});
  expect(await settled(() => id.mock.calls.length)).toBe(0);
});

test('`httpOf` gives the status and the headers of each kind of result', async () => {
  const budget = { capacity: 60, refillPerSecond: 0.01, key: () => 'all' };
  const [gate, schema] = [createGate({ maxComplexity: 55, budget, onWarning() {} }), shop()];
  const httpOf = async (query) => gate.httpOf(await gate.execute({ schema, document: graphql.parse(query) }));
  expect((await httpOf('{ list(first: 500) { id } }')).status).toBe(400);
  expect((await httpOf('query ($n: Int!) { list(first: $n) { id } }')).status).toBe(400);
  expect((await httpOf('{ list(first: 50) { id } broken }')).status).toBe(200);
  const { status, headers } = await httpOf('{ list(first: 50) { id } }');
  expect(status).toBe(429);
  expect(Number(new Headers(headers).get('retry-after'))).toBeGreaterThan(0);
});

test('`check`, `settle` and `abandon` are gone', () => {
  expect(['check', 'settle', 'abandon'].filter((name) => name in createGate())).toEqual([]);
});

test.for(ALL)('%s takes a gate in place of options', async (name) => {
  const ask = await clientOf(name, shop(), createGate(LIMITS));
  expect(codesOf(await ask('{ list(first: 500) { id } }'))).toEqual([CODES.points]);
});
