// Ways in which work could get past the meter or a budget, or in which a stop could do harm.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { envelop, useEngine, useSchema } from '@envelop/core';
import { useDeferStream } from '@graphql-yoga/plugin-defer-stream';
import * as graphql from 'graphql';
import { createGate } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { createSchema } from 'graphql-yoga';
import { describe, expect, test, vi } from 'vitest';
import { servers, startYoga, streamed } from '../support/servers.js';

const STOP = 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED';
const rows = (length, make = (id) => ({ id })) => Array.from({ length }, (_, id) => make(id));
const codesOf = ({ errors = [] }) => errors.map(({ extensions }) => extensions?.code);
const chargeOf = ({ extensions }) => extensions.complexity.budget.charged;
const budget = (more) => ({ capacity: 100_000, refillPerSecond: 0.001, key: () => 'all', ...more });
const MAIN = ['gate', 'yoga', 'ws', 'apollo', 'mercurius', 'mercurius with its JIT'].filter(
  (name) => servers[name],
);

function table() {
  const id = vi.fn((row) => row.id);
  const schema = createSchema({
    typeDefs: 'type Query { rows(n: Int): [Row] } type Row { id: Int rows(n: Int): [Row] }',
    resolvers: { Query: { rows: (_, { n = 2 }) => rows(n) }, Row: { id, rows: (_, { n = 2 }) => rows(n) } },
  });
  return { schema, id };
}

describe('each execution has its own count', () => {
  const document = graphql.parse('query ($n: Int) { rows(n: $n) { id } }');
  const REQUESTS = [{ n: 500 }, {}, { n: 500 }, { n: 90 }];
  const EXPECTED = [[STOP], [], [STOP], []];

  /** Holds the executions until all have been admitted, and lets the last go first. */
  function lastFirst() {
    const waiting = [];
    const release = async () => {
      for (const go of waiting.reverse()) await nextTurn(go());
    };
    return { onExecute: () => new Promise((go) => waiting.push(go) === REQUESTS.length && release()) };
  }

  const executors = {
    "graphql's executor": graphql.execute,
    'an executor that parses the document again': (args) =>
      graphql.execute({ ...args, document: graphql.parse(graphql.print(args.document)) }),
    'an executor that makes its own context': (args) => graphql.execute({ ...args, contextValue: {} }),
    'an executor that does both, later': async (args) => {
      await nextTurn();
      return graphql.execute({ ...args, contextValue: {}, document: graphql.parse(graphql.print(document)) });
    },
  };

  test.for(Object.keys(executors))('on one context, out of order, behind %s', async (name) => {
    const { schema, id } = table();
    const engine = useEngine({ ...graphql, execute: executors[name] });
    const plugins = [engine, useSchema(schema), useComplexity({ maxActualComplexity: 100 }), lastFirst()];
    const [getEnveloped, contextValue] = [envelop({ plugins }), {}];
    const results = await Promise.all(
      REQUESTS.map((variableValues) =>
        getEnveloped().execute({ schema, document, contextValue, variableValues }),
      ),
    );
    expect(results.map(codesOf)).toEqual(EXPECTED);
    expect(id).toHaveBeenCalledTimes(92);
  });

  test.for([[[3, 2, 1, 0]], [[2, 0, 3, 1]], [[1, 2, 3, 0]]])(
    'on the bare gate, in the order %j',
    async ([order]) => {
      const { schema, id } = table();
      const [gate, context] = [createGate({ maxActualComplexity: 100 }), {}];
      const verdicts = REQUESTS.map((variables) => gate.check({ schema, document, variables, context }));
      for (const index of order) {
        const result = graphql.execute({
          schema,
          document,
          variableValues: REQUESTS[index],
          contextValue: context,
        });
        expect(codesOf(await gate.settle(verdicts[index], await result))).toEqual(EXPECTED[index]);
      }
      expect(id).toHaveBeenCalledTimes(92);
    },
  );

  test.for(MAIN.filter((name) => /^(yoga|ws|mercurius)$/.test(name)))(
    "%s: work that outlives an event is not counted on the next one's meter",
    async (name) => {
      let finishFirst;
      const late = new Promise((resolve) => {
        finishFirst = () => resolve({ rows: rows(90) });
      });
      async function second() {
        finishFirst();
        return nextTurn({ rows: rows(20) });
      }
      async function* subscribe() {
        yield { tick: { must: () => nextTurn(null), page: () => late } };
        yield { tick: { must: 1, page: second } };
      }
      const schema = createSchema({
        typeDefs: `type Query { a: Int } type Subscription { tick: Event }
          type Event { must: Int! page: Page } type Page { rows: [Row] } type Row { id: Int }`,
        resolvers: { Subscription: { tick: { subscribe } } },
      });
      const server = await servers[name](schema, { maxActualComplexity: 100 });
      const events = await server.subscribe('subscription { tick { must page { rows { id } } } }');
      expect(events[1].errors).toBeUndefined();
      expect(events[1].data.tick.page.rows).toHaveLength(20);
    },
  );
});

describe.for(MAIN)('%s', (name) => {
  const serve = servers[name];

  test('a nested resolver that is replaced after the first requests is held to the limit', async () => {
    const { schema } = table();
    const send = await serve(schema, { maxActualComplexity: 100 });
    const query = '{ rows { rows { id } } }';
    for (let round = 0; round < 2; round++) expect(codesOf((await send(query)).body)).toEqual([]);
    const replaced = vi.fn(() => rows(20_000));
    schema.getType('Row').getFields().rows.resolve = replaced;
    for (const text of [query, '{ rows { other: rows { id } } }']) {
      replaced.mockClear();
      const { body } = await send(text);
      // A compiled operation keeps the resolvers that it was compiled with.
      expect(codesOf(body)).toEqual(replaced.mock.calls.length > 0 ? [STOP] : []);
      expect(JSON.stringify(body).length).toBeLessThan(2000);
    }
    expect(replaced).toHaveBeenCalled();
  });

  test('a list that is refused pays for no work elsewhere', async () => {
    const text = vi.fn(() => 'x');
    const turns = (count, value) => (count > 0 ? nextTurn().then(() => turns(count - 1, value)) : value);
    const schema = createSchema({
      typeDefs: `type Query { groups: [Group] } type Group { feed: [Item] } union Item = Post | Ad
        type Ad { id: Int } type Post { comments: [Comment] } type Comment { text: String }`,
      resolvers: {
        Query: { groups: () => [3, 10_000].map((size, index) => ({ size, index })) },
        Group: {
          feed: ({ size, index }) =>
            turns(
              1 + index,
              rows(size, () => ({ __typename: 'Post' })),
            ),
        },
        Post: { comments: () => turns(5, rows(2500)) },
        Comment: { text },
      },
    });
    const send = await serve(schema, { maxActualComplexity: 2000 });
    for (let round = 0; round < 2; round++) {
      const { body } = await send('{ groups { feed { ... on Post { comments { text } } } } }');
      expect(codesOf(body)).toEqual([STOP]);
    }
    expect(text).not.toHaveBeenCalled();
  });

  test('a budget is charged for work that an error has turned into null', async () => {
    const schema = createSchema({
      typeDefs: 'type Query { users: [User] missing: User! } type User { id: Int }',
      resolvers: { Query: { users: () => rows(990), missing: () => nextTurn(null) } },
    });
    const onReport = vi.fn();
    const send = await serve(schema, { maxActualComplexity: 1000, budget: budget(), onReport });
    for (let round = 0; round < 2; round++) await send('{ users { id } missing { id } }');
    expect(onReport.mock.calls.map(([report]) => report.budget.charged)).toEqual([992, 992]);
  });

  test('being stopped is no cheaper than keeping to the limit', async () => {
    const options = { maxActualComplexity: 1000, budget: budget({ capacity: 3000 }) };
    const send = await serve(table().schema, options);
    const codes = [];
    for (let round = 0; round < 4; round++)
      codes.push(...codesOf((await send('{ rows(n: 2000) { id } }')).body));
    expect(codes).toEqual([STOP, STOP, STOP, 'BUDGET_EXCEEDED']);
  });

  test.for([
    ['values', (value) => value],
    ['promises', (value) => nextTurn(value)],
  ])(
    'a stop in a payload keeps no non-null root field of a mutation from running, with %s',
    async ([, give]) => {
      const ran = [];
      const change = (_, { step }) => ran.push(step) && give({});
      const schema = createSchema({
        typeDefs: `type Query { a: Int } type Mutation { change(step: Int): Account! }
        type Account { history: [Row!]! } type Row { id: Int }`,
        resolvers: { Mutation: { change }, Account: { history: () => give(rows(500)) } },
      });
      const send = await serve(schema, { maxActualComplexity: 100 });
      const query = `mutation ($last: Int, $no: Boolean!) {
      a: change(step: 1) { history { id } } b: change(step: 2) { history { id } }
      c: change(step: 0) @include(if: $no) { __typename } ... { d: change(step: $last) { __typename } } }`;
      for (let round = 0; round < 2; round++) {
        const { body } = await send(query, { variables: { last: 3, no: false } });
        expect(codesOf(body)).toEqual([STOP]);
        expect(ran.splice(0)).toEqual([1, 2, 3]);
      }
    },
  );
});

describe.for([
  ['with', { maxActualComplexity: 1000 }],
  ['without', {}],
])('%s the meter, a budget is charged for all that ran', ([, limits]) => {
  const WORK = 'owner { tags { id } repos(first: 900) { id } }';

  test.for([
    `{ node { ... on Repo { ${WORK} } ... on Gist { owner { id } } } }`,
    `{ node { ... on Gist { owner { id } } ... on Repo { ${WORK} } } }`,
    `{ node { ... on Gist { owner { tags { id } repos: tags { id } } } ... on Repo { ${WORK} } } }`,
    `{ node { ... on Gist { kind: title owner { id } } ... on Repo { kind: title ${WORK} } } }`,
    `{ node { ... on Repo { owner { id } ... @defer { ${WORK} } } ... on Gist { owner { id } } } }`,
    `{ node { ... on Repo { ... @defer { owner { tags { id } } } ... @defer { owner { repos(first: 900) { id } } } } } }`,
  ])('%s', async (query) => {
    const id = vi.fn(() => 1);
    const schema = createSchema({
      typeDefs: `type Query { node: Node } union Node = Repo | Gist type Repo { title: String! owner: User }
        type Gist { title: String! owner: User } type Tag { id: Int }
        type User { id: Int tags: [Tag] repos(first: Int!): [Tag] }`,
      resolvers: {
        Query: { node: () => ({ __typename: 'Repo', title: 'Gist', owner: {} }) },
        User: { tags: () => rows(11), repos: (_, { first }) => rows(first) },
        Tag: { id },
      },
    });
    const onReport = vi.fn();
    const plugins = [useDeferStream(), useComplexity({ ...limits, budget: budget(), onReport })];
    await streamed((await startYoga(schema, plugins)).url, { query });
    expect(id).toHaveBeenCalledTimes(911);
    expect(onReport.mock.calls[0][0].budget.charged).toBeGreaterThanOrEqual(915);
  });
});

test.for(['{ rows(n: 900) { id } slow }', '{ rows(n: 900) { id } ... @defer { slow } }'])(
  'a client that leaves is charged for what was counted of %s',
  async (query) => {
    const leaving = new AbortController();
    const slow = () => nextTurn().then(() => new Promise(() => leaving.abort()));
    const schema = createSchema({
      typeDefs: 'type Query { rows(n: Int): [Row] slow: Int } type Row { id: Int }',
      resolvers: { Query: { rows: (_, { n }) => rows(n), slow } },
    });
    const onReport = vi.fn();
    const options = { maxActualComplexity: 1000, budget: budget(), onReport };
    const { url } = await startYoga(schema, [useDeferStream(), useComplexity(options)]);
    const headers = { 'content-type': 'application/json', accept: 'multipart/mixed, application/json' };
    const answer = fetch(url, {
      method: 'POST',
      headers,
      body: JSON.stringify({ query }),
      signal: leaving.signal,
    });
    await expect(answer.then((response) => response.text())).rejects.toThrow();
    await vi.waitFor(() => expect(onReport).toHaveBeenCalled(), 10_000);
    expect(onReport.mock.calls[0][0]).toMatchObject({ aborted: true, budget: { charged: 902 } });
  },
);

describe.for(graphql.versionInfo.major >= 17 ? ['yoga', 'gate'] : ['yoga'])('%s', (name) => {
  test.for([
    ['at item 0', 1],
    ['at item 1', 2],
    ['below an item', 100],
  ])('a stop %s of an async iterable is answered, and closes it', { timeout: 10_000 }, async ([, limit]) => {
    const closed = vi.fn();
    async function* users() {
      try {
        for (;;) yield { posts: rows(limit > 2 ? 60 : 0) };
      } finally {
        closed();
      }
    }
    const schema = createSchema({
      typeDefs: 'type Query { users: [User!]! } type User { posts: [Post!]! } type Post { id: Int }',
      resolvers: { Query: { users } },
    });
    const send = await servers[name](schema, { maxActualComplexity: limit });
    expect(codesOf((await send('{ users { posts { id } } }')).body)).toEqual([STOP]);
    await vi.waitFor(() => expect(closed).toHaveBeenCalledOnce());
  });

  test('a stop beside an async iterable that has given no item yet is one error', async () => {
    async function* feed() {
      yield {};
    }
    const schema = createSchema({
      typeDefs: 'type Query { user: User! all: [Post!]! } type User { feed: [Post!] } type Post { id: Int }',
      resolvers: { Query: { user: () => ({}), all: () => rows(500) }, User: { feed } },
    });
    const send = await servers[name](schema, { maxActualComplexity: 100 });
    expect(codesOf((await send('{ user { feed { id } } all { id } }')).body)).toEqual([STOP]);
    await nextTurn().then(nextTurn);
  });
});

test.for([
  ['the meter', { maxActualComplexity: 100 }],
  ['a field budget', { budget: budget({ fields: ['Query.row', 'Row.id'] }) }],
])('copies of a schema add no wrapper for %s', async ([, options]) => {
  const depths = new Set();
  function id() {
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 200;
    depths.add(new Error().stack.split('\n').length);
    Error.stackTraceLimit = stackTraceLimit;
  }
  const typeDefs = 'type Query { row: Row } type Row { id: Int }';
  let schema = createSchema({ typeDefs, resolvers: { Query: { row: () => ({}) }, Row: { id } } });
  for (let copy = 0; copy < 5; copy++) {
    schema = graphql.lexicographicSortSchema(schema);
    await (await servers.gate(schema, options))('{ row { id } }');
  }
  expect(depths.size).toBe(1);
});

test('a field budget counts each call on an ordinary type that is named Subscription', async () => {
  const schema = createSchema({
    typeDefs: `schema { query: Query } type Query { plans: [Subscription] } type Subscription { invoice: Int }`,
    resolvers: { Query: { plans: () => rows(500) }, Subscription: { invoice: () => 1 } },
  });
  const send = await servers.gate(schema, { budget: budget({ fields: ['Subscription.invoice'] }) });
  expect(chargeOf((await send('{ plans { invoice } }')).body)).toBe(500);
});

describe('executeSync stays synchronous', () => {
  const schema = createSchema({
    typeDefs: `type Query { page(first: Int): [Row!]! } type Mutation { page(first: Int): [Row!]! }
      type Row { id: Int page(first: Int): [Row!]! }`,
  });
  const page = ({ first }) => rows(first, (id) => ({ id, page }));

  test.for([
    ['{ page(first: 3) { page(first: 3) { id } } }', []],
    ['{ page(first: 30) { page(first: 30) { id } } }', [STOP]],
    ['mutation { a: page(first: 30) { page(first: 30) { id } } b: page(first: 1) { id } }', [STOP]],
  ])('for %s', ([query, codes]) => {
    const gate = createGate({ maxActualComplexity: 100, maxExecutionMs: 50_000, budget: budget() });
    const [document, context] = [graphql.parse(query), {}];
    const verdict = gate.check({ schema, document, variables: {}, context });
    const result = graphql.executeSync({ schema, document, contextValue: context, rootValue: { page } });
    const settled = gate.settle(verdict, result);
    expect(settled).not.toHaveProperty('then');
    expect(codesOf(settled)).toEqual(codes);
  });
});

test('a fragment counts what it merges with, in each place that uses it', async () => {
  const schema = createSchema({
    typeDefs: 'type Query { a: Row b: Row } type Row { x: Int y: Int z: Int row: Row }',
    resolvers: { Query: { a: () => ({ row: {} }), b: () => ({ row: {} }) } },
  });
  const send = await servers.gate(schema, { maxActualComplexity: 100, actual: true });
  for (const roots of ['a { ...F } b { ...F row { y z } }', 'b { ...F row { y z } } a { ...F }']) {
    const { body } = await send(`{ ${roots} } fragment F on Row { row { x } }`);
    expect(body.extensions.complexity.actual).toBe(8);
  }
});

test.for(MAIN)(
  '%s: a skipped fragment does not lower the count of the field that it would merge with',
  async (name) => {
    const schema = createSchema({
      typeDefs: 'type Query { a: Row b: Row } type Row { x: Int y: Int z: Int row: Row }',
      resolvers: { Query: { a: () => ({ row: {} }), b: () => ({ row: {} }) } },
    });
    const send = await servers[name](schema, { maxActualComplexity: 100, actual: true });
    const query = '{ a { ...F } b { ...F @skip(if: true) row { x y z } } } fragment F on Row { row { x } }';
    // Mercurius compiles an operation when it comes for the second time.
    for (let round = 0; round < 3; round++)
      expect((await send(query)).body.extensions.complexity.actual).toBe(8);
  },
);
