// Large pages: honest ones stay in few batches, and full ones stop loading soon after the limit.
import { describe, expect, test } from 'vitest';
import { ALL, CODES, clientOf, codesOf, only, rows, schemaOf } from '../support/engines.js';
import {
  afterTurns,
  batching,
  holdClock,
  holdLongTimers,
  latch,
  nextTurn,
  settled,
} from '../support/event-loop.js';

const LIMIT = 50_000;
const sparse = (id) => id % 4;
const full = () => Infinity;

/** Each statement loads the pages of many parents. `lengthOf` gives the rows that a parent has. */
function library(lengthOf, answer = () => afterTurns(3)) {
  const db = { statements: [], loaded: 0 };
  const load = (parent, length) => {
    db.loaded += length;
    return rows(length, (index) => ({ id: 7 * parent + index }));
  };
  const paged = (list) => ({ edges: list.map((node) => ({ node })) });
  function relation(shape) {
    const loadOne = batching(async (keys) => {
      db.statements.push(keys.length);
      await answer();
      return keys.map(([id, first]) => shape(load(id, Math.min(first, lengthOf(id)))));
    });
    return ({ id }, { first }) => loadOne([id, first]);
  }
  db.schema = schemaOf(
    `type Query { shelves(first: Int): Page! }
    type Page { edges: [Edge!]! }
    type Edge { node: Item! }
    type Item {
      id: Int! books(first: Int): Page! loans(first: Int): Page! notes(first: Int): Page!
      list(first: Int): [Item!]! lazy(first: Int): Page! late(first: Int): Page! typed(first: Int): Paged
    }
    interface Paged { edges: [Edge!]! }
    type TypedPage implements Paged { edges: [Edge!]! }`,
    {
      Query: { shelves: (_, { first }) => db.statements.push(1) && nextTurn(paged(load(0, first))) },
      Item: {
        books: relation(paged),
        loans: relation(paged),
        notes: relation(paged),
        typed: relation(paged),
        list: relation((list) => list),
        lazy: (item, args) => ({ edges: async () => (await edgesOf(item, args)).edges }),
        late: (item, args) => nextTurn({ edges: async () => (await edgesOf(item, args)).edges }),
      },
      Paged: { __resolveType: () => afterTurns(30, 'TypedPage') },
    },
  );
  const edgesOf = relation(paged);
  return db;
}

const page = (field, first, below = '') =>
  `${field}(first: ${first}) { ${field === 'list' ? `id ${below}` : `edges { node { id ${below} } }`} }`;
const threeDeep = (outer, inner) =>
  `{ ${page('shelves', outer, page('books', inner, page('loans', inner) + page('notes', inner)))} }`;
const twoDeep = (outer, inner, field = 'books') => `{ ${page('shelves', outer, page(field, inner))} }`;

async function run(name, db, query, options = {}) {
  const body = await (await clientOf(name, db.schema, options))(query);
  await settled(() => db.loaded);
  return { ...db, ...body };
}

describe.for(ALL)('%s', (name) => {
  test.for([
    [20, 20, 4],
    [100, 100, 4],
    [1000, 100, 40],
    [1000, 1000, 40],
  ])('sparse pages of %i and %i come whole, in at most %i statements', async ([outer, inner, most]) => {
    holdClock();
    holdLongTimers();
    const plain = await run('gate', library(sparse), threeDeep(outer, inner), null);
    const { data, errors, statements } = await run(name, library(sparse), threeDeep(outer, inner));
    expect(errors).toBeUndefined();
    expect(JSON.stringify(data)).toBe(JSON.stringify(plain.data));
    expect(plain.statements).toHaveLength(4);
    expect(statements.length, `batches of ${statements}`).toBeLessThanOrEqual(most);
  });

  test('a slow backend is waited for at most four times, where a plain server waits once', async () => {
    holdClock();
    holdLongTimers();
    let [round, rounds] = [undefined, 0];
    const db = library(sparse, () => {
      if (round === undefined) {
        round = latch();
        settled(() => db.statements.length, 50).then(() => {
          round.open();
          [round, rounds] = [undefined, rounds + 1];
        });
      }
      return round.opened;
    });
    expect((await run(name, db, twoDeep(1000, 1000))).errors).toBeUndefined();
    expect(rounds).toBeLessThanOrEqual(4);
  });

  test('full pages of 1,000 in 1,000 load at most twice the limit', async () => {
    holdLongTimers();
    const result = await run(name, library(full), twoDeep(1000, 1000));
    expect(codesOf(result)).toEqual([CODES.points]);
    expect(result.loaded).toBeLessThanOrEqual(2 * LIMIT);
  });

  // graphql-jit calls no function in a row, and waits for no type.
  const fields = name.includes('JIT') ? ['books', 'list'] : ['books', 'list', 'lazy', 'late', 'typed'];
  test.for(fields)('full pages of `%s` load at most twice a lower limit and one page', async (field) => {
    holdLongTimers();
    for (const query of [
      twoDeep(200, 200, field),
      `{ ${page('shelves', 20, page(field, 20, page(field, 200)))} }`,
    ]) {
      const result = await run(name, library(full), query, { maxActualComplexity: 2000 });
      expect(codesOf(result), query).toEqual([CODES.points]);
      expect(result.loaded, query).toBeLessThanOrEqual(2 * 2000 + 200);
    }
  });

  test.for(fields)('sparse pages of `%s` come whole, however large their estimate', async (field) => {
    holdLongTimers();
    const query = `{ ${page('shelves', 10, page(field, 40_000, page(field, 500)))} }`;
    const { data, errors } = await run(name, library(sparse), query, { maxActualComplexity: 2000 });
    expect(errors).toBeUndefined();
    expect(data).toEqual((await run('gate', library(sparse), query, null)).data);
  });

  test('the batches of a small operation are those of a plain server', async () => {
    const query = `{ ${page('shelves', 5, page('list', 10, page('list', 10)))} }`;
    expect((await run(name, library(full), query)).statements).toEqual([1, 5, 50]);
  });
});

test.for(only('yoga', 'gate'))(
  '%s: an operation near its limit still loads many pages at a time',
  async (name) => {
    holdClock();
    const db = library(() => 0);
    const { errors, statements } = await run(name, db, twoDeep(1240, 100, 'list'), {
      maxActualComplexity: 5000,
    });
    expect(errors).toBeUndefined();
    expect(statements.length, `batches of ${statements}`).toBeLessThanOrEqual(10);
  },
);

test.for([
  ['connections that are null', 'page(first: 1000) { edges { node { id } } }', () => null],
  ['lists that are null', 'list(first: 1000) { id }', () => null],
  ['sets', 'list(first: 1000) { id }', () => new Set(rows(1))],
  ['generators', 'list(first: 1000) { id }', () => rows(1).values()],
])('sparse pages stay in few batches also if they are %s', async ([, selection, make]) => {
  holdClock();
  holdLongTimers();
  const statements = [];
  const load = batching((keys) => statements.push(keys.length) && afterTurns(3, keys.map(make)));
  const schema = schemaOf(
    `type Query { list(first: Int): [Row] } type Row { id: Int list(first: Int): [Row] page(first: Int): Page }
    type Page { edges: [Edge] } type Edge { node: Row }`,
    { Query: { list: async (_, { first }) => rows(first) }, Row: { list: load, page: load } },
  );
  const { errors } = await (await clientOf('yoga', schema, {}))(`{ list(first: 1000) { ${selection} } }`);
  expect(errors).toBeUndefined();
  expect(statements.length, `batches of ${statements}`).toBeLessThanOrEqual(5);
});

describe('pages as large as the limit', () => {
  const query = twoDeep(127, LIMIT - 1000, 'list');

  test('double with each round trip to a slow backend, if they have few rows', async () => {
    const pass = holdClock();
    holdLongTimers();
    const db = library(sparse, () => afterTurns(3, pass(900)));
    const { errors, statements } = await run('yoga', db, query);
    expect(errors).toBeUndefined();
    expect(statements.length, `batches of ${statements}`).toBeLessThanOrEqual(10);
  });

  test('start few at a time on a quick one, since a few short pages say little of the rest', async () => {
    holdClock();
    holdLongTimers();
    const result = await run(
      'yoga',
      library((id) => (id < 7 ? 3 : Infinity)),
      query,
    );
    expect(codesOf(result)).toEqual([CODES.points]);
    expect(result.loaded).toBeLessThanOrEqual(2 * LIMIT);
  });

  test('do not take a busy server for a slow backend', async () => {
    const pass = holdClock();
    holdLongTimers();
    const db = library((id) => (id < 7 ? 3 : Infinity));
    // The rows' own work takes 2.5 s, and comes after their first page was asked for.
    db.schema.getType('Item').getFields().id.resolve = ({ id }) =>
      pass(db.statements.length < 2 ? 20 : 0) ?? id;
    const result = await run('yoga', db, query);
    expect(codesOf(result)).toEqual([CODES.points]);
    expect(result.loaded).toBeLessThanOrEqual(2 * LIMIT);
  });
});
