import { parse } from 'graphql';
import { createGate, jsonReporter, memoryStore } from 'graphql-toll';
import { describe, expect, test, vi } from 'vitest';
import { makeBank } from '../../../../test/support/bank.js';

const frozenStore = () => memoryStore({ now: () => 0 });
const budget = (capacity, rest = {}) => ({
  key: () => null,
  capacity,
  refillPerSecond: 1,
  store: frozenStore(),
  ...rest,
});
const named = (name, capacity, rest) => budget(capacity, { name, ...rest });
const costing = (points, found = points - 1) => `{ accounts(first: ${points - 1}, found: ${found}) { id } }`;
const left = ({ store, capacity, name }) =>
  store.take({ key: `${name ? `budget:"${name}":` : ''}anonymous`, capacity, refillPerSecond: 1 }, 1e9)
    .remaining;
const failing = { take: () => Promise.reject(new Error('Down.')), adjust: () => 0 };
const overloaded = { take: () => ({ taken: false, remaining: 0, overloaded: true }), adjust: () => 0 };

function start(budgets, options) {
  const bank = makeBank();
  const { schema } = bank;
  const reports = [];
  const gate = createGate({
    budget: budgets,
    onReport: (report) => reports.push(report),
    onError() {},
    onWarning() {},
    ...options,
  });
  async function run(query, contextValue = {}, executor = undefined) {
    const method = query.startsWith('subscription') ? 'subscribe' : 'execute';
    const result = await gate[method]({ schema, document: parse(query), contextValue }, executor);
    return {
      http: gate.httpOf(result),
      result,
      error: result.errors?.[0],
      shown: result.extensions?.complexity,
    };
  }
  async function listen(query) {
    const events = [];
    for await (const event of (await run(query)).result) events.push(event);
    return events;
  }
  return { bank, gate, reports, run, listen };
}

test.each([
  [[], 'Option "budget" must not be an empty list.'],
  [[budget(1)], 'Option "budget[0].name" must be 1 to 64 printable ASCII characters'],
  [[named('a', 1), named('a', 2)], 'Option "budget" has two budgets named "a".'],
  [named('a\r\nSet-Cookie: b', 1), 'Option "budget.name" must be'],
  [named('día', 1), 'Option "budget.name" must be'],
  [budget(1, { fields: [] }), 'Option "budget.fields" must not be an empty list.'],
  [budget(1, { fields: ['signIn'] }), 'Option "budget.fields[0]" must be a coordinate'],
  [budget(1, { headers: 'yes' }), 'Option "budget.headers" must be true or false'],
  [[named('a', 1, { chargeEvent: true })], 'Did you mean "chargeEvents"?'],
])('a wrong budget is named at set-up: %#', (given, message) => {
  expect(() => createGate({ budget: given })).toThrow(message);
});

describe('several budgets', () => {
  test('have their own buckets in one store, and a budget with no name keeps the plain keys', async () => {
    const store = frozenStore();
    const take = vi.spyOn(store, 'take');
    const key = () => 'ann';
    await start([named('a', 10, { store, key }), named('b', 20, { store })]).run(costing(5));
    await start(budget(10, { store, key })).run(costing(5));
    expect(take.mock.calls.map(([bucket]) => bucket.key)).toEqual([
      'budget:"a":key:ann',
      'budget:"b":anonymous',
      'key:ann',
    ]);
  });

  test('stay synchronous in memory', () => {
    const { gate, bank } = start([named('a', 10), named('b', 20)]);
    const { extensions } = gate.execute({ schema: bank.schema, document: parse(costing(5)) });
    expect(extensions.complexity).toMatchObject({ value: 5, budgets: [{ charged: 5 }, { charged: 5 }] });
  });

  test('tell of the longest wait, after which the operation would pass', async () => {
    const { run } = start([named('minute', 10), named('day', 12, { refillPerSecond: 0.1 })]);
    await run(costing(10));
    const { error, http } = await run(costing(5));
    expect(error.extensions).toMatchObject({ budget: 'day', retryAfterMs: 30_000 });
    expect(http.headers).toEqual({ 'Retry-After': '30' });
  });

  test("a caller who has drained their own budget never holds the shared one's points", async () => {
    const shared = named('shared', 100);
    const { run } = start([shared, named('own', 10)]);
    await run(costing(10));
    const adjust = vi.spyOn(shared.store, 'adjust');
    expect((await run(costing(10))).error.extensions.budget).toBe('own');
    expect([adjust.mock.calls, left(shared)]).toEqual([[], 90]);
  });

  test.each([
    ['its key throws', { key: () => JSON.parse('') }, 500],
    ["its store fails, with 'refuse'", { store: failing, onStoreError: 'refuse' }, 503],
    ["its store is overloaded, with 'allow'", { store: overloaded, onStoreError: 'allow' }, 503],
    ["its store is overloaded, with 'local'", { store: overloaded, onStoreError: 'local' }, 503],
    ['the operation is too large for it', { capacity: 2 }, 400],
    [
      'it is empty and `mode` throws',
      { store: { ...failing, take: () => ({ taken: false, remaining: 0 }) } },
      500,
      () => JSON.parse(''),
    ],
  ])('the first loses nothing when, for the second, %s', async (_, second, status, mode = 'enforce') => {
    const first = named('first', 10);
    const { http } = await start([first, named('second', 100, second)], { mode }).run(costing(5));
    expect([http.status, left(first)]).toEqual([status, 10]);
  });

  test("the others are still paid when one store fails with 'allow'", async () => {
    const { run, reports } = start([
      named('down', 10, { store: failing, onStoreError: 'allow' }),
      named('up', 100),
    ]);
    expect((await run(costing(5))).shown.budgets).toMatchObject([{ name: 'up', charged: 5 }]);
    expect(reports[0].storeError.message).toMatch('Down.');
  });

  test('`mode` can try one budget out while the others hold', async () => {
    const mode = (_, violation) => (violation.budget === 'trial' ? 'measure' : 'enforce');
    const { run, reports } = start([named('trial', 5), named('real', 10)], { mode });
    for (let count = 0; count < 3; count++) await run(costing(5));
    expect(reports.map(({ outcome, budgets }) => [outcome, budgets[1].remaining])).toEqual([
      ['accepted', 5],
      ['would-refuse', 0],
      ['refused', 0],
    ]);
  });

  test('with revealLimits off, the error has the name and no number', async () => {
    const { run } = start([named('day', 5)], { revealLimits: false });
    await run(costing(5));
    const { error } = await run(costing(5));
    expect(error.message).toBe(
      'The operation needs more points than the "day" budget has left. Try again later.',
    );
    expect(error.extensions).toEqual({ code: 'BUDGET_EXCEEDED', budget: 'day' });
  });
});

describe('a budget of fields', () => {
  test.each([
    [['Holder.secret'], '{ holders(first: 4) { secret } accounts(first: 2) { secret } }', 6],
    [['Account.secret'], '{ holders(first: 4) { __typename secret } }', 2],
    [['Branch.secret'], '{ holders(first: 4) { ... on Branch { secret } } }', 2],
    [['Branch.secret'], '{ holders(first: 4) { secret } }', 4],
    [['Account.secret', 'Holder.secret', '*.secret'], '{ accounts(first: 3) { secret secret } }', 3],
    [['Mutation.*'], 'mutation { a: signIn ...F } fragment F on Mutation { a: signIn b: signIn }', 2],
    [['Query.accounts', 'Account.id'], '{ accounts(first: 3) { id } }', 4],
    [['Account.secret'], '{ accounts(first: 0, found: 7) { secret } }', 7],
    [['Account.secret'], '{ accounts(first: 5, found: 0) { secret } }', 0],
    [['Account.secret'], '{ broken accounts(first: 5, found: 0) { secret } }', 5],
  ])('%j charges %s %i', async (fields, query, calls) => {
    const { shown } = await start(budget(100, { fields }), { actual: false }).run(query);
    expect(shown.budget).toMatchObject({ charged: calls, remaining: 100 - calls });
  });

  test('counts from the response where no resolver runs in this process', async () => {
    const gateway = () => ({ data: { all: Array(30).fill({ secret: 's' }) } });
    const { shown } = await start(budget(100, { fields: ['Account.secret'] })).run(
      '{ all { secret } }',
      {},
      gateway,
    );
    expect(shown.budget.charged).toBe(30);
  });

  test('keeps apart the calls of operations that share a context', async () => {
    const { run } = start(budget(1000, { fields: ['Account.secret'] }));
    const context = {};
    const results = await Promise.all(
      [20, 30].map((found) => run(`{ accounts(first: 1, found: ${found}) { secret required } }`, context)),
    );
    expect(results.map(({ shown }) => shown.budget.charged)).toEqual([20, 30]);
  });

  test.each(['{ version }', '{ accounts(first: 2) { id secret @skip(if: true) } }', '{ secret: version }'])(
    'calls neither its key nor its store for %s',
    async (query) => {
      const [key, take] = [vi.fn(), vi.fn()];
      const { result } = await start(
        budget(1, { fields: ['Account.secret'], key, store: { ...failing, take } }),
      ).run(query);
      expect([result.errors, key.mock.calls, take.mock.calls]).toEqual([undefined, [], []]);
    },
  );

  test('warns once of a misspelt name', async () => {
    const onWarning = vi.fn();
    const { run } = start(budget(5, { fields: ['Mutation.signin', 'Holder.*'] }), { onWarning });
    await run('{ version }');
    await run('{ version }');
    expect(onWarning.mock.calls).toEqual([
      ['budget.fields names "Mutation.signin", which is not in the schema. Did you mean "Mutation.signIn"?'],
    ]);
  });
});

describe('the events of a subscription', () => {
  const moved = (first, found = first) => `subscription { moved(first: ${first}, found: ${found}) { id } }`;

  test('are free by default, and the first shows what the start paid', async () => {
    const events = await start(budget(10)).listen(moved(4));
    expect(events.map(({ extensions }) => extensions.complexity.budget?.charged)).toEqual([
      5,
      ...Array(19).fill(undefined),
    ]);
  });

  test('pay only the budgets that charge them', async () => {
    const [once, each] = [named('once', 100), named('each', 1000, { chargeEvents: true })];
    await start([once, each]).listen(moved(4));
    expect([left(once), left(each)]).toEqual([95, 895]);
  });

  test('one that is refused still pays what the start did not cover', async () => {
    const given = budget(50, { chargeEvents: true });
    const [event, ...rest] = await start(given).listen(moved(1, 199));
    expect([event.data, rest, left(given)]).toEqual([null, [], -150]);
    expect(event.extensions.complexity.budget).toMatchObject({ charged: 198, remaining: -150 });
  });

  test('go on in measure mode, with one more report', async () => {
    const { listen, reports } = start(budget(12, { chargeEvents: true }), { mode: 'measure' });
    expect((await listen(moved(4))).filter(({ data }) => data)).toHaveLength(20);
    expect(reports.map(({ outcome, violations }) => [outcome, violations.length])).toEqual([
      ['accepted', 0],
      ['would-refuse', 1],
    ]);
  });

  test.each([
    ['allow', 20, undefined],
    ['local', 5, 'BUDGET_EXCEEDED'],
    [undefined, 5, 'BUDGET_EXCEEDED'],
    ['refuse', 1, 'BUDGET_UNAVAILABLE'],
  ])('follow onStoreError: %s', async (onStoreError, count, code) => {
    const store = {
      ...failing,
      take: vi.fn(failing.take).mockReturnValueOnce({ taken: true, remaining: 15 }),
    };
    const events = await start(
      budget(20, { store, onStoreError, chargeEvents: true, refillPerSecond: 1e-9 }),
    ).listen(moved(4));
    expect([events.length, events.at(-1).errors?.[0].extensions.code]).toEqual([count, code]);
  });

  test.each(['is read to its end', 'is left'])(
    'one with deferred parts pays its excess when it %s',
    async (how) => {
      const given = budget(100, { chargeEvents: true });
      async function* chunks() {
        yield { data: { moved: [{ id: 1 }] }, hasNext: true };
        yield { incremental: [{ path: ['moved', 1], items: Array(9).fill({ id: 2 }) }], hasNext: true };
        yield { hasNext: false };
      }
      for await (const chunk of (await start(given).run(moved(2), {}, chunks)).result) {
        if (chunk.incremental && how === 'is left') break;
      }
      expect(left(given)).toBe(100 - 3 - 11);
    },
  );
});

describe('the RateLimit headers', () => {
  test.each([
    ['a debt', budget(10), costing(2, 14), '"default";q=10;w=10;qu="points"', '"default";r=0;t=6'],
    [
      'fractions',
      budget(10.5, { refillPerSecond: 1000 }),
      costing(2),
      '"default";q=10;w=1;qu="points"',
      '"default";r=8;t=1',
    ],
    [
      'huge numbers',
      budget(1e30),
      costing(2),
      '"default";q=999999999999999;w=999999999999999;qu="points"',
      '"default";r=999999999999999;t=999999999999999',
    ],
    [
      'a failed store',
      budget(10, { store: failing, onStoreError: 'allow' }),
      costing(2),
      '"default";q=10;w=10;qu="points"',
      undefined,
    ],
    ['an operation that is too large', budget(10), costing(20), '"default";q=10;w=10;qu="points"', undefined],
    ['an exempt caller', budget(() => Infinity), costing(2), undefined, undefined],
    [
      'a budget for fields',
      budget(10, { fields: ['Query.accounts'] }),
      costing(5),
      '"default";q=10;w=10;qu="calls"',
      '"default";r=9;t=9',
    ],
  ])('are structured fields with %s', async (_, given, query, policy, limit) => {
    const { headers } = (await start({ ...given, headers: true }).run(query)).http;
    expect([headers['RateLimit-Policy'], headers.RateLimit]).toEqual([policy, limit]);
  });
});

describe('the log', () => {
  async function linesOf(budgets, options) {
    const lines = [];
    const { run } = start(budgets, {
      onReport: jsonReporter((line) => lines.push(JSON.parse(line)), options),
      onError() {},
    });
    await run(costing(10, 3));
    await run(costing(10));
    return lines;
  }

  test('says what was charged, and which budget refused', async () => {
    const [paid, refused] = await linesOf([named('day', 10)]);
    expect(paid.budgets).toEqual([
      { name: 'day', capacity: 10, remaining: 6, refillPerSecond: 1, charged: 4 },
    ]);
    expect(refused).toMatchObject({
      violations: [{ code: 'BUDGET_EXCEEDED', budget: 'day' }],
      budgets: [{ charged: 0 }],
    });
    expect((await linesOf(budget(10)))[0].budget).toEqual({
      capacity: 10,
      remaining: 6,
      refillPerSecond: 1,
      charged: 4,
    });
  });

  test('keeps its own field "budget" from `extra`', async () => {
    const [line] = await linesOf(budget(10), { extra: () => ({ budget: 6 }) });
    expect(line.budget).toMatchObject({ capacity: 10, remaining: 6 });
  });
});
