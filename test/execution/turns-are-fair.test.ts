// Operations that run side by side: the small go first, and none waits for ever.
import v8 from 'node:v8';
import { parse } from 'graphql';
import { createGate } from 'graphql-toll';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ALL, assembled, clientOf, deferring, rows, schemaOf } from '../support/engines.js';
import {
  afterTurns,
  holdClock,
  holdLongTimers,
  latch,
  never,
  nextTurn,
  settled,
  turnCounter,
} from '../support/event-loop.js';

const TYPES = `
  type Query { list(first: Int, has: Int): [Row!]! wait: Int }
  type Row { id: Int! list(first: Int, has: Int): [Row!]! later(first: Int): [Row] stream(first: Int): [Row!] }`;

/** Notes whose rows run, in their order. A row takes 20 µs. */
function shop(more = {}, start = undefined) {
  const pass = holdClock();
  const [ran, begun] = [[], new Set()];
  const list = async (_, { first, has = first }) => rows(has);
  function id(row, _, { user }) {
    pass(0.02);
    ran.push(user);
    return row.id;
  }
  async function root(_, args, { user }) {
    begun.add(user);
    await start?.(user);
    return list(_, args);
  }
  const schema = schemaOf(TYPES, {
    Query: { list: root, wait: () => afterTurns(200, 1) },
    Row: { id, list, ...more },
  });
  return { schema, ran, begun };
}

const HEAVY = '{ list(first: 80) { list(first: 100) { id } } }';
const SMALL = '{ list(first: 5) { id } }';
const MEDIUM = '{ list(first: 25) { list(first: 100) { id } } }';
const SPARSE =
  '{ list(first: 1000, has: 3) { list(first: 1000, has: 2) { list(first: 1000, has: 2) { id } } } }';

const onGate =
  (schema, gate = createGate()) =>
  (query, user) =>
    gate.execute({ schema, document: parse(query), contextValue: { user } });

test.for(ALL)('%s: a small query is answered in the middle of a flood', async (name) => {
  const flood = latch();
  const { schema, ran, begun } = shop({}, (user) => user !== 'small' && flood.opened);
  const ask = await clientOf(name, schema, {});
  // The small query's connection is open, and its document known, before the flood starts.
  await ask(SMALL, { user: 'small' });
  const heavy = [];
  for (const { id } of rows(8)) {
    heavy.push(ask(HEAVY, { user: `heavy ${id}` }));
    await vi.waitFor(() => expect(begun.size).toBe(id + 2), { interval: 1, timeout: 30_000 });
  }
  flood.open();
  await ask(SMALL, { user: 'small' });
  const before = ran.length;
  expect((await Promise.all(heavy)).map(({ data }) => data.list.length)).toEqual(rows(8, () => 80));
  expect(before).toBeLessThan(ran.length / 2);
});

describe('beside 20 heavy operations', () => {
  async function rowsBefore(query, gateFor = undefined) {
    const { schema, ran } = shop();
    const gate = createGate();
    const heavy = rows(20, () => onGate(schema, gateFor?.() ?? gate)(HEAVY, 'heavy'));
    await afterTurns(5);
    const from = ran.length;
    const { errors } = await onGate(schema, gate)(query, 'other');
    const others = ran.slice(from).filter((user) => user === 'heavy').length;
    await Promise.all(heavy);
    expect(errors).toBeUndefined();
    expect(ran.length - from - others, 'rows that were still to run').toBeGreaterThan(100_000);
    return others;
  }

  test('a small query waits for none of their rows', async () => {
    expect(await rowsBefore(SMALL)).toBe(0);
  });

  test('a medium one waits for a few slices', async () => {
    expect(await rowsBefore(MEDIUM)).toBeLessThan(8000);
  });

  test('one with huge pages and few rows does not wait for its estimate', async () => {
    expect(await rowsBefore(SPARSE)).toBeLessThan(8000);
  });

  test('the same holds if each has a gate of its own', async () => {
    expect(await rowsBefore(MEDIUM, createGate)).toBeLessThan(8000);
  });
});

test('an honest query with huge pages does not wait behind a flood that has asked for the same fields', async () => {
  const { schema, ran } = shop();
  const ask = onGate(schema);
  const both = (has) => `{ list(first: 1000, has: ${has}) { list(first: 1000, has: ${has}) { id } } }`;
  const heavy = rows(20, () => ask(both(90), 'heavy'));
  await afterTurns(5);
  const from = ran.length;
  await ask(both(3), 'honest');
  const others = ran.length - from;
  await Promise.all(heavy);
  expect(others).toBeLessThan(16_000);
});

test('nor does one whose document the flood has sent, with other variables', async () => {
  const { schema, ran } = shop();
  const gate = createGate();
  const document = parse(
    'query ($has: Int) { list(first: 1000, has: $has) { list(first: 1000, has: $has) { id } } }',
  );
  const ask = (has) => gate.execute({ schema, document, variableValues: { has }, contextValue: {} });
  await ask(90);
  const heavy = rows(20, () => ask(90));
  await afterTurns(5);
  const from = ran.length;
  await ask(3);
  const others = ran.length - from;
  await Promise.all(heavy);
  expect(others).toBeLessThan(16_000);
});

test('all gates in a process run one slice in a turn between them', async () => {
  const { schema, ran } = shop();
  const turnNow = turnCounter();
  const heavy = Promise.all(rows(6, (id) => onGate(schema)(HEAVY, id)));
  turnNow();
  await nextTurn();
  for (const _ of rows(10)) {
    const from = ran.length;
    await nextTurn();
    expect(new Set(ran.slice(from)).size).toBeLessThanOrEqual(1);
  }
  await heavy;
});

test('a large operation is not starved by a stream of smaller ones', async () => {
  const { schema } = shop();
  const ask = onGate(schema);
  let [isDone, started] = [false, 0];
  const streams = rows(4, async () => {
    while (!isDone && started++ < 400) await ask(MEDIUM, 'medium');
  });
  const { data } = await ask('{ list(first: 200) { list(first: 100) { id } } }', 'large');
  isDone = true;
  await Promise.all(streams);
  expect(data.list).toHaveLength(200);
  expect(started).toBeLessThan(400);
});

test('calls that never return keep no other operation waiting', async () => {
  holdLongTimers();
  const { schema } = shop({ later: never });
  const [gate, leaving] = [createGate(), new AbortController()];
  onTestFinished(() => leaving.abort());
  const document = parse('{ list(first: 3000) { later(first: 1000) { id } } }');
  for (const _ of rows(3)) gate.execute({ schema, document, contextValue: {}, signal: leaving.signal });
  await afterTurns(5);
  expect((await onGate(schema, gate)(HEAVY)).data.list).toHaveLength(80);
});

test('pages that each wait for all the others to be asked for still come', async () => {
  const fire = holdLongTimers();
  const [asked, last] = [[], latch()];
  const later = (row) => {
    if (asked.push(row) === 120) last.open([]);
    return last.opened;
  };
  const result = onGate(shop({ later }).schema)('{ list(first: 120) { later(first: 1000) { id } } }');
  for (let round = 0; round < 4 && (await settled(() => asked.length)) < 120; round++) fire(20_000);
  expect(asked).toHaveLength(120);
  expect((await result).errors).toBeUndefined();
});

test('a generator that the executor has left keeps no other page waiting', async () => {
  holdLongTimers();
  async function* stream() {
    yield* [{ id: null }, { id: 1 }];
  }
  const ask = await clientOf('yoga', shop({ stream }).schema, { maxActualComplexity: 5000 });
  const { data } = await ask('{ list(first: 30) { stream(first: 1000) { id } } }');
  expect(data.list).toEqual(rows(30, () => ({ stream: null })));
});

describe.for(Object.keys(deferring))('with deferred parts, on %s', (name) => {
  test('a slow deferred field does not hold up the first part', async () => {
    holdLongTimers();
    const ask = await deferring[name](shop({ later: never }).schema, { maxActualComplexity: 5000 });
    const parts = ask(`{ list(first: 100) {
      ... @defer { later(first: 100) { id } } list(first: 100, has: 1) { list(first: 100, has: 1) { id } }
    } }`);
    const { value } = await parts.next();
    await parts.return();
    expect(value.data).toEqual({ list: rows(100, () => ({ list: [{ list: [{ id: 0 }] }] })) });
  });

  test('a deferred page that never loads does not keep the next one for ever', async () => {
    const fire = holdLongTimers();
    const later = ({ id }) => (id === 0 ? never() : nextTurn(rows(1)));
    const ask = await deferring[name](shop({ later }).schema, { maxActualComplexity: 2000 });
    const parts = ask('{ list(first: 2) { ... @defer { later(first: 2000) { id } } } }');
    const first = await parts.next();
    const second = parts.next();
    await afterTurns(50);
    fire(20_000);
    expect(assembled([first.value, (await second).value]).data.list[1]).toEqual({ later: [{ id: 0 }] });
    await parts.return();
  });

  test('parts that nobody reads keep no other operation waiting', async () => {
    holdLongTimers();
    const { schema } = shop();
    const ask = await deferring[name](schema, {});
    const unread = ask(
      '{ list(first: 80) @stream(initialCount: 1) { ... @defer { list(first: 100) { id } } } }',
    );
    await unread.next();
    expect((await onGate(shop().schema)(HEAVY)).data.list).toHaveLength(80);
    await unread.return();
  });
});

test('two copies of the package share the turns, as those for ESM and CommonJS must', async () => {
  vi.resetModules();
  const copy = await import('graphql-toll');
  expect(copy.createGate).not.toBe(createGate);
  const { schema, ran } = shop();
  const heavy = Promise.all(
    [createGate, copy.createGate].map((create, id) => onGate(schema, create())(HEAVY, id)),
  );
  await nextTurn();
  for (const _ of rows(10)) {
    const from = ran.length;
    await nextTurn();
    expect(new Set(ran.slice(from)).size).toBeLessThanOrEqual(1);
  }
  await heavy;
});

test.for([
  ['one large page', '{ list(first: 12000) { id } }'],
  ['a long list that has no page size', '{ list(has: 12000) { id } }'],
  ['many pages', '{ list(first: 120) { list(first: 100) { id } } }'],
])('a flood of 8 operations with %s each still takes turns', async ([, query]) => {
  const { schema, ran } = shop();
  const [gate, document] = [createGate(), parse(query)];
  const flood = rows(8, () => {
    const leaving = new AbortController();
    return { leaving, result: gate.execute({ schema, document, contextValue: {}, signal: leaving.signal }) };
  });
  await afterTurns(10);
  for (const { leaving } of flood) leaving.abort();
  await Promise.all(flood.map(({ result }) => result));
  // Each may first use its own allowance.
  expect(ran.length).toBeLessThanOrEqual(8 * 2000 + 10 * 2500);
});

/** Large loads are also let go as real time passes, which no held clock stops. In this copy of the library they are not. */
async function gateOutsideRealTime() {
  onTestFinished(() => void vi.unstubAllGlobals().resetModules());
  vi.resetModules().stubGlobal(Symbol.for('graphql-toll.turns'), undefined);
  vi.spyOn(await import('../../packages/core/src/timers.js'), 'afterRealTime').mockReturnValue(() => {});
  return (await import('graphql-toll')).createGate();
}

test.for([1, 300])(
  'a burst loads rows about as fast as they run, from a database that takes %i turns',
  async (turns) => {
    let [loaded, most] = [0, 0];
    async function list(_, { first }) {
      await afterTurns(turns);
      loaded += first;
      most = Math.max(most, loaded - ran.length / 4);
      return rows(first);
    }
    const gate = await gateOutsideRealTime();
    const { schema, ran } = shop({ list });
    const ask = onGate(schema, gate);
    // Small pages that are full say nothing of large ones.
    await ask('{ list(first: 100) { list(first: 2) { id } } }');
    await Promise.all(
      rows(40, () => ask('{ list(first: 100) { list(first: 90) { id a: id b: id c: id } } }')),
    );
    expect(loaded).toBe(360_200);
    expect(most).toBeLessThan(50_000);
  },
);

test('a query that has found few rows does not wait behind a flood on the same field, though it is parsed anew', async () => {
  const { schema, ran } = shop();
  const honest = () => onGate(schema)('{ list(first: 9000, has: 5) { id } }', 'other');
  await honest();
  await onGate(schema)('{ list(first: 9000) { id } }', 'heavy');
  const heavy = rows(10, () => onGate(schema)(HEAVY, 'heavy'));
  await afterTurns(5);
  const from = ran.length;
  await honest();
  expect(ran.length - from).toBeLessThan(100);
  await Promise.all(heavy);
});

test('rows that take much memory are not held past a bound', async () => {
  const text = 'x'.repeat(20_000);
  let ran = 0;
  const schema = schemaOf('type Query { list: [Row] } type Row { id: Int }', {
    Query: { list: async () => rows(3000, (id) => ({ id, text: id > 0 && text })) },
    Row: { id: () => ++ran },
  });
  const flood = rows(10, () => onGate(schema)('{ list { id } }'));
  await nextTurn();
  expect(ran).toBeGreaterThanOrEqual(9 * 3000);
  await Promise.all(flood);
});

test('one row that takes much memory does not end the turns', async () => {
  const text = 'x'.repeat(500_000);
  let ran = 0;
  const schema = schemaOf('type Query { list: [Row] } type Row { id: Int }', {
    Query: { list: async () => rows(100, (id) => ({ id, text: id === 50 && text })) },
    Row: { id: () => ++ran },
  });
  const flood = rows(10, () => onGate(schema)(`{ list { ${rows(40, (id) => `a${id}: id`).join(' ')} } }`));
  await nextTurn();
  expect(ran).toBeLessThanOrEqual(2 * 4000);
  await Promise.all(flood);
});

test.for([
  ['run at once if they select only leaves', '{ list { id } }', true],
  ['still wait if they would start more calls', '{ list { id owner { __typename } } }', false],
])('on a heap that is half full, rows %s', async ([, query, runAtOnce]) => {
  const spy = vi.spyOn(v8, 'getHeapStatistics').mockReturnValue({ used_heap_size: 3, heap_size_limit: 4 });
  onTestFinished(() => spy.mockRestore());
  let ran = 0;
  const schema = schemaOf('type Query { list: [Row] } type Row { id: Int owner: Row }', {
    Query: { list: async () => rows(3000) },
    Row: { id: () => ++ran, owner: async () => ({}) },
  });
  const flood = rows(10, () => onGate(schema)(query));
  await nextTurn();
  expect(ran >= 9 * 3000).toBe(runAtOnce);
  await Promise.all(flood);
});

test('a large query with a new text does not wait behind a whole flood on the same pages', async () => {
  const { schema, ran } = shop();
  const ask = onGate(schema);
  await ask(HEAVY, 'heavy');
  const heavy = rows(40, () => ask('{ list(first: 200) { list(first: 100) { id } } }', 'heavy'));
  await afterTurns(5);
  const from = ran.length;
  await ask('{ list(first: 9000, has: 300) { list(first: 9000, has: 1) { id } } }', 'other');
  const before = ran.length - from;
  await Promise.all(heavy);
  expect(before).toBeLessThan(ran.length / 3);
});

test('a large query does not wait behind those of a stalled service, whatever their texts', async () => {
  let stalled = 0;
  const { schema } = shop({ later: () => ++stalled && never() });
  const [gate, leaving] = [createGate(), new AbortController()];
  onTestFinished(() => leaving.abort());
  for (const { id } of rows(100)) {
    const document = parse(`query Q${id} { list(first: 200) { later(first: 200) { id } } }`);
    gate.execute({ schema, document, contextValue: {}, signal: leaving.signal });
  }
  await afterTurns(5);
  const { data } = await onGate(schema, gate)('{ list(first: 200) { list(first: 100) { id } } }');
  expect(data.list).toHaveLength(200);
  expect(stalled, 'of their 20,000 calls, those that have started').toBeLessThan(10_000);
});

test('a flood that varies its text does not hold up the clients of one popular query', async () => {
  const ask = onGate(shop().schema);
  const large = (name) => `query ${name} { list(first: 120) { list(first: 100) { id } } }`;
  let [isDone, sent] = [false, 0];
  const flood = rows(8, async () => {
    while (!isDone) await ask(large(`Flood${sent++}`));
  });
  await afterTurns(5);
  await Promise.all(rows(10, () => ask(large('Popular'))));
  isDone = true;
  await Promise.all(flood);
  expect(sent, "the flood's operations, with the 8 that still waited").toBeLessThan(35);
});
