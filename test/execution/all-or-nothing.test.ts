// A stopped query has no data, since a client's cache would take each cut field for a true null.
import { useResponseCache } from '@graphql-yoga/plugin-response-cache';
import { GraphQLError } from 'graphql';
import { presets } from 'graphql-toll';
import { describe, expect, test, vi } from 'vitest';
import {
  ALL,
  all,
  assembled,
  CODES,
  clientOf,
  codesOf,
  deferring,
  only,
  pluginsFor,
  rows,
  schemaOf,
} from '../support/engines.js';
import {
  afterTurns,
  holdClock,
  holdLongTimers,
  latch,
  never,
  nextTurn,
  settled,
} from '../support/event-loop.js';
import { startYoga } from '../support/servers.js';

const TYPES = `
  type Query { orders(first: Int): [Order] shop: Shop broken: Int }
  type Subscription { placed: Shop }
  type Shop { name: String all: [Order] must: [Order!]! feed: [Order] strictFeed: [Order!]! slow: Order }
  type Order { id: ID payment: Payment lines(first: Int): [Line!]! notes(first: Int): LineConnection }
  type LineConnection { nodes: [Line] }
  type Payment { id: ID } type Line { id: ID }`;

const page = async (_, { first }) => rows(first);
const schemaWith = ({ Shop = {}, Order = {}, Subscription = {} } = {}) =>
  schemaOf(TYPES, {
    Query: { orders: page, shop: () => ({ name: 'Corner' }), broken: () => new GraphQLError('Broken.') },
    Order: { lines: page, payment: ({ id }) => nextTurn({ id }), ...Order },
    Shop,
    Subscription,
  });

describe.for(ALL)('%s', (name) => {
  test('a stop on points gives no data and one error, whatever else had failed or was pending', async () => {
    const schema = schemaWith({ Shop: { all: () => nextTurn(rows(500)), slow: never } });
    const ask = await clientOf(name, schema, { maxActualComplexity: 100 });
    const { data, errors } = await ask(
      '{ broken orders(first: 5) { payment { id } } shop { name slow { id } all { id } } }',
    );
    expect(data).toBeNull();
    expect(errors).toMatchObject([
      { path: ['shop', 'all'], extensions: { code: CODES.points, coordinate: 'Shop.all', limit: 100 } },
    ]);
  });

  test('so does the deadline, and nothing starts after it', async () => {
    const [pass, fire, asked, late] = [holdClock(), holdLongTimers(), latch(), latch()];
    const payment = vi.fn();
    const schema = schemaWith({ Shop: { slow: () => asked.open() ?? late.opened }, Order: { payment } });
    const answer = (await clientOf(name, schema, { maxExecutionMs: 1000 }))(
      '{ shop { name slow { payment { id } } } }',
    );
    await asked.opened;
    pass(1001);
    fire(1000);
    expect(await answer).toMatchObject({
      data: null,
      errors: [{ path: ['shop', 'slow'], extensions: { code: CODES.time, coordinate: 'Shop.slow' } }],
    });
    late.open({});
    expect(await settled(() => payment.mock.calls.length)).toBe(0);
  });

  test('a stop carries a remedy, with which the operation passes', async () => {
    const ask = await clientOf(name, schemaWith(), { maxActualComplexity: 1000 });
    const query = (size) => `{ orders(first: ${size}) { lines(first: 20) { id } } }`;
    const [{ extensions, message }] = (await ask(query(100))).errors;
    const refusal = await (await clientOf(name, schemaWith(), { maxComplexity: 1000 }))(query(100));
    expect(extensions.code).toBe(CODES.points);
    expect(extensions.remedy).toEqual(refusal.errors[0].extensions.remedy);
    expect(message).toContain('47');
    expect((await ask(query(47))).errors).toBeUndefined();
    expect(codesOf(await ask(query(48)))).toEqual([CODES.points]);
  });

  test.for(['none', ...Object.keys(presets)])(
    'with the preset %s, `actual` has one value',
    async (preset) => {
      const off = { maxActualComplexity: Infinity, maxExecutionMs: Infinity, maxResponseBytes: Infinity };
      const budget = { capacity: 1e9, refillPerSecond: 1, key: () => 'all' };
      const values = [];
      for (const limits of [off, {}, { ...off, budget }, { maxActualComplexity: 5000, budget }]) {
        const schema = schemaWith({
          Order: { lines: async ({ id }) => rows(id % 3), notes: ({ id }) => ({ nodes: rows(id % 2) }) },
        });
        const options = { ...presets[preset], ...limits, maxComplexity: 1e9, actual: true };
        const ask = await clientOf(name, schema, options);
        const { complexity } = (
          await ask(
            '{ orders(first: 20) { id payment { id } lines(first: 50) { id } notes(first: 5) { nodes { id } } } }',
          )
        ).extensions;
        values.push(complexity.actual, ...(limits.budget ? [complexity.budget.charged] : []));
      }
      expect(values[0]).toBeGreaterThan(0);
      expect(values).toEqual(rows(6, () => values[0]));
    },
  );
});

test('a stop has no remedy if no size would help', async () => {
  const ask = await clientOf('gate', schemaWith({ Shop: { all: () => rows(500) } }), {
    maxActualComplexity: 100,
  });
  const [{ extensions }] = (await ask('{ orders(first: 5) { id } shop { all { id } } }')).errors;
  expect(extensions.code).toBe(CODES.points);
  expect(extensions.remedy).toBeUndefined();
});

test.for(only('yoga', 'ws', 'ws 5', 'mercurius'))(
  '%s: a stopped event has no data, and the next is whole',
  async (name) => {
    async function* subscribe() {
      for (const length of [1, 500, 2])
        yield await nextTurn({ placed: { name: 'Corner', all: rows(length) } });
    }
    const schema = schemaWith({ Subscription: { placed: { subscribe } } });
    const events = await (await clientOf(name, schema, { maxActualComplexity: 100 })).subscribe(
      'subscription { placed { name all { id } } }',
    );
    expect(events.map(({ data }) => (data ? data.placed.all.length : data))).toEqual([1, null, 2]);
    expect(events.map(codesOf)).toEqual([[], [CODES.points], []]);
  },
);

/** Each late field is over the limit until `shop.isSmall` is set. */
function lateShop() {
  const shop = { isSmall: false };
  const list = () => afterTurns(5, rows(shop.isSmall ? 2 : 500));
  async function* feed() {
    for (const order of rows(shop.isSmall ? 2 : 500)) yield await nextTurn(order);
  }
  shop.schema = schemaWith({ Shop: { all: list, must: list, feed, strictFeed: feed } });
  return shop;
}

const LATE = [
  '{ shop { name ... @defer { all { id } } } }',
  '{ shop { name ... @defer { must { id } } } }',
  '{ shop { name feed @stream { id payment { id } } } }',
  '{ shop { name strictFeed @stream { id payment { id } } } }',
];

describe.for(Object.keys(deferring))('in parts, on %s', (name) => {
  test.for(LATE)('%s keeps what was sent, and ends with the error', async (query) => {
    const parts = await all((await deferring[name](lateShop().schema, { maxActualComplexity: 20 }))(query));
    const { data, errors } = assembled(parts);
    expect(data.shop.name).toBe('Corner');
    expect(JSON.stringify(data)).not.toContain('null');
    expect(Object.keys(data.shop).filter((key) => /all|must/.test(key))).toEqual([]);
    expect(codesOf({ errors })).toEqual([CODES.points]);
    expect(parts.at(-1)).toMatchObject({ hasNext: false, errors: [{ extensions: { code: CODES.points } }] });
  });

  test.for([4, 5, 6, 7, 8])(
    'a stop at %i points closes each streamed generator that was partly read',
    async (limit) => {
      const open = [];
      function* feed() {
        const index = open.push(true) - 1;
        try {
          yield* rows(3);
        } finally {
          open[index] = false;
        }
      }
      const schema = schemaOf('type Query { feed: [Post] } type Post { id: Int feed: [Post] }', {
        Query: { feed },
        Post: { feed },
      });
      const ask = await deferring[name](schema, { maxActualComplexity: limit });
      const parts = await all(
        ask('{ feed @stream(initialCount: 1) { feed @stream(initialCount: 1) { id } } }'),
      );
      await afterTurns(10);
      expect(codesOf(parts.at(-1))).toEqual([CODES.points]);
      expect(new Set(open)).toEqual(new Set([false]));
    },
  );

  test('a stop before the first part leaves no data', async () => {
    const ask = await deferring[name](lateShop().schema, { maxActualComplexity: 20 });
    const parts = await all(ask('{ shop { all { id } ... @defer { name } } }'));
    expect(parts).toMatchObject([{ data: null, errors: [{ extensions: { code: CODES.points } }] }]);
    expect(parts[0].hasNext).not.toBe(true);
  });
});

describe.for(['before', 'after'])('a response cache %s the plugin', (place) => {
  const cached = () =>
    place === 'before'
      ? [[useResponseCache({ session: () => null })], []]
      : [[], [useResponseCache({ session: () => null })]];

  test.for(LATE)('does not keep a stopped %s', async (query) => {
    const shop = lateShop();
    const ask = await deferring.yoga(shop.schema, { maxActualComplexity: 20 }, ...cached());
    expect(codesOf(assembled(await all(ask(query))))).toEqual([CODES.points]);
    await afterTurns(10);
    shop.isSmall = true;
    const { data, errors } = assembled(await all(ask(query)));
    expect(errors).toEqual([]);
    expect(Object.values(data.shop).find(Array.isArray)).toHaveLength(2);
  });

  test('does not keep a stopped query', async () => {
    const [shop, [before, after]] = [lateShop(), cached()];
    const { send } = await startYoga(shop.schema, [
      ...before,
      ...pluginsFor({ maxActualComplexity: 20 }),
      ...after,
    ]);
    expect((await send('{ shop { all { id } } }')).body.data).toBeNull();
    shop.isSmall = true;
    expect((await send('{ shop { all { id } } }')).body.data.shop.all).toHaveLength(2);
  });
});
