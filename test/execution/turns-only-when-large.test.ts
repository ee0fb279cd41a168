// What never waits for a turn, and what does.
import { envelop, useEngine, useSchema } from '@envelop/core';
import * as graphql from 'graphql';
import { createGate } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { describe, expect, test } from 'vitest';
import { ALL, BATCHING, clientOf, only, rows, schemaOf } from '../support/engines.js';
import { afterTurns, holdClock, nextTurn, turnCounter } from '../support/event-loop.js';
import { post } from '../support/servers.js';

/** `calls` has the number of rows that ran in each turn of the event loop. A row takes 10 µs. */
function counting(give = async (list) => list) {
  const [turnNow, pass] = [turnCounter(), holdClock()];
  const calls = new Map();
  const list = (_, { first }) => {
    turnNow();
    return give(rows(first));
  };
  const page = async (_, args) => ({ edges: (await list(_, args)).map((node) => ({ node })) });
  async function* subscribe() {
    for (const _ of rows(3)) yield await afterTurns(2, { thrice: {} });
  }
  function id(row) {
    pass(0.01);
    calls.set(turnNow(), (calls.get(turnNow()) ?? 0) + 1);
    return row.id;
  }
  const schema = schemaOf(
    `type Query { list(first: Int): [Row!]! page(first: Int): Page } type Subscription { thrice: Row }
    type Row { id: Int! list(first: Int): [Row!]! } type Page { edges: [Edge] } type Edge { node: Row }`,
    { Query: { list, page }, Row: { id, list }, Subscription: { thrice: { subscribe } } },
  );
  return { schema, calls };
}

const flat = (size) => `{ list(first: ${size}) { id } }`;
const nested = (outer, inner) => `{ list(first: ${outer}) { list(first: ${inner}) { id } } }`;

describe.for(ALL)('%s', (name) => {
  test.for([flat(1900), nested(40, 40)])('%s is small, and never waits', async (query) => {
    const { schema, calls } = counting();
    expect((await (await clientOf(name, schema, {}))(query)).errors).toBeUndefined();
    expect([...calls.keys()]).toEqual([0]);
  });

  test.for([flat(12_000), nested(120, 100), nested(4, 3000)])('%s runs in slices', async (query) => {
    const { schema, calls } = counting();
    expect((await (await clientOf(name, schema, {}))(query)).errors).toBeUndefined();
    expect(Math.max(...calls.values())).toBeLessThanOrEqual(4500);
  });

  test('measure mode never waits', async () => {
    const { schema, calls } = counting();
    await (await clientOf(name, schema, { mode: 'measure' }))(nested(120, 100));
    expect([...calls]).toEqual([[0, 12_000]]);
  });
});

test.for(ALL.filter((name) => !['gate', 'envelop'].includes(name)))(
  '%s: resolvers that return at once take turns too',
  async (name) => {
    const { schema, calls } = counting((list) => list);
    expect((await (await clientOf(name, schema, {}))(nested(120, 100))).errors).toBeUndefined();
    expect(Math.max(...calls.values())).toBeLessThanOrEqual(4500);
  },
);

test.for([
  ['says measure', () => 'measure'],
  ['says so later', async () => 'measure'],
])('no page waits if a function for the mode %s', async ([, mode]) => {
  const { schema, calls } = counting();
  const ask = await clientOf('yoga', schema, { mode, maxActualComplexity: 2000 });
  expect((await ask(nested(50, 100))).errors).toBeUndefined();
  expect([...calls]).toEqual([[0, 5000]]);
});

test.for(BATCHING)('%s: the operations of a batch share one allowance', async (name) => {
  const { schema, calls } = counting();
  const { url } = await clientOf(name, schema, {});
  const { body } = await post(
    url,
    rows(10, () => ({ query: flat(1500) })),
  );
  expect(body.map(({ data }) => data.list.length)).toEqual(rows(10, () => 1500));
  expect(Math.max(...calls.values())).toBeLessThanOrEqual(4500);
});

test('so do those that the gate is told are one batch', async () => {
  const { schema, calls } = counting();
  const [gate, document, batch] = [createGate(), graphql.parse(flat(1500)), {}];
  await Promise.all(rows(10, () => gate.execute({ schema, document, batch })));
  expect(Math.max(...calls.values())).toBeLessThanOrEqual(4500);
});

test.for(only('ws', 'ws 5'))('%s: each operation on a socket has its own allowance', async (name) => {
  const { schema, calls } = counting();
  const { connect } = await import('../support/socket.js');
  const socket = connect((await clientOf(name, schema, {})).url);
  for (const _ of rows(4)) await socket.ask(nested(30, 50));
  expect([...calls.values()]).toEqual([1500, 1500, 1500, 1500]);
});

describe.for([
  ['the gate', () => createGate().execute],
  [
    'bare Envelop',
    (schema) => envelop({ plugins: [useEngine(graphql), useSchema(schema), useComplexity()] })().execute,
  ],
])('on %s', ([, executeFor]) => {
  const document = graphql.parse(nested(120, 100));

  test('resolvers that return at once have all run before anything waits', async () => {
    const { schema, calls } = counting((list) => list);
    const { data } = await executeFor(schema)({ schema, document, contextValue: {} });
    expect(data.list).toHaveLength(120);
    expect([...calls]).toEqual([[0, 12_000]]);
  });

  test('also while another operation is taking turns', async () => {
    const [other, own] = [counting(), counting((list) => list)];
    const running = executeFor(other.schema)({ schema: other.schema, document, contextValue: {} });
    await nextTurn();
    await executeFor(own.schema)({ schema: own.schema, document, contextValue: {} });
    await running;
    expect([...own.calls]).toEqual([[0, 12_000]]);
  });
});

test('the gate gives the result of a large synchronous operation at once, as `executeSync` needs', () => {
  const { schema } = counting((list) => list);
  const result = createGate().execute(
    { schema, document: graphql.parse(nested(120, 100)) },
    graphql.executeSync,
  );
  expect(result.data.list).toHaveLength(120);
});

// Mercurius is given a resolver once it has met such a list. Yoga's compiled queries would never call one.
test.for(ALL.filter((name) => name !== 'yoga with its JIT'))(
  '%s: the rows of a connection run in slices, though `edges` has no resolver',
  async (name) => {
    const { schema, calls } = counting();
    const ask = await clientOf(name, schema, {});
    const query = '{ page(first: 9000) { edges { node { id } } } }';
    if (name.includes('mercurius')) await ask(query);
    calls.clear();
    for (const _ of rows(3)) {
      const { data, errors } = await ask(query);
      expect(errors).toBeUndefined();
      expect(data.page.edges).toHaveLength(9000);
    }
    expect(Math.max(...calls.values())).toBeLessThanOrEqual(4500);
  },
);

test.for(only('mercurius'))('%s: a short list is given no resolver', async (name) => {
  const { schema } = counting();
  await (await clientOf(name, schema, {}))('{ page(first: 900) { edges { node { id } } } }');
  expect(schema.getType('Page').getFields().edges.resolve).toBeUndefined();
});

test('one pause of the process only halves the next slice', async () => {
  const [turnNow, pass] = [turnCounter(), holdClock()];
  const calls = new Map();
  function id(row) {
    pass(row.id === 1000 ? 500 : 0.001);
    calls.set(turnNow(), (calls.get(turnNow()) ?? 0) + 1);
    return row.id;
  }
  const schema = schemaOf('type Query { list(first: Int): [Row!]! } type Row { id: Int! }', {
    Query: { list: async (_, { first }) => rows(first) },
    Row: { id },
  });
  await (await clientOf('gate', schema, {}))(flat(10_500));
  expect([...calls.values()]).toEqual([500, 4000, 2000, 4000]);
});

describe.for(only('yoga', 'ws', 'mercurius'))('the events of a subscription on %s', (name) => {
  async function rowsInEachTurn(size) {
    const { schema, calls } = counting();
    const events = await (await clientOf(name, schema, {})).subscribe(`subscription { thrice ${size} }`);
    expect(events.map(({ errors }) => errors)).toEqual(rows(3, () => undefined));
    return [...calls.values()];
  }

  test('each have their own allowance', async () => {
    expect(await rowsInEachTurn(nested(30, 50))).toEqual([1500, 1500, 1500]);
  });

  test('run in slices if they are large', async () => {
    expect(Math.max(...(await rowsInEachTurn(nested(60, 100))))).toBeLessThanOrEqual(4500);
  });
});
