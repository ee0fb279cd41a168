import { readFileSync } from 'node:fs';
import { getIntrospectionQuery } from 'graphql';
import { describe, expect, test } from 'vitest';
import { budget } from '../src/limits.js';
import { codes, connect, openShop, overSse, post } from './client.js';

const operations = readFileSync(new URL('../operations.graphql', import.meta.url), 'utf8');

// 2 + first × (3 + 10): 652 for a page of 50, which lies between the two callers' limits.
const NESTED = 'query ($first: Int) { books(first: $first) { nodes { author { books { nodes { id } } } } } }';
const medium = { variables: { first: 50 } };
const HEAVY_BOOK = '{ author { books(first: 100) { nodes { similar(limit: 100) { id } } } } }';

test('of the operations that GraphiQL opens with, one passes and one is refused', async () => {
  const url = await openShop();
  const cheap = await post(url, operations, { operationName: 'FirstPage' });
  expect(cheap.errors).toBeUndefined();
  expect(cheap.data.books.nodes).toHaveLength(5);

  for (const key of [undefined, 'demo-staff']) {
    const dear = await post(url, operations, { operationName: 'EveryBookOfEveryAuthor', key });
    expect(dear.status).toBe(400);
    expect(dear.data).toBeUndefined();
    expect(dear.errors).toMatchObject([{ extensions: { code: 'COMPLEXITY_LIMIT_EXCEEDED', value: 10_302 } }]);
  }
});

test('the third passes its estimate, and is stopped when it outgrows the limit of its caller', async () => {
  const url = await openShop();
  const stopped = await post(url, operations, { operationName: 'LongShelf' });
  expect(stopped).toMatchObject({
    status: 200,
    data: null,
    errors: [
      {
        message: expect.stringContaining('Shelf.books returned 14 items, where the estimate assumed 10.'),
        extensions: { code: 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED', limit: 500 },
      },
    ],
    extensions: { complexity: { value: 432 } },
  });

  const signedIn = await post(url, operations, { operationName: 'LongShelf', key: 'demo-reader' });
  expect(signedIn.errors).toBeUndefined();
  expect(signedIn.data.shelf.books).toHaveLength(14);
});

test('introspection passes for an anonymous caller', async () => {
  const { data } = await post(await openShop(), getIntrospectionQuery());
  expect(data.__schema.queryType.name).toBe('Query');
});

test.each([
  ['{ book(id: "emma") { year } }', 1 + 1],
  ['{ book(id: "emma") { stock } }', 1 + 2],
  ['{ book(id: "emma") { similar(limit: 4) { id } } }', 1 + (5 + 1) * 4],
  ['{ search(text: "e", limit: 3) { ... on Book { id year } ... on Author { id } } }', 20 + 3 * 2],
])('the @complexity weights price %s at %i', async (query, value) => {
  expect((await post(await openShop(), query)).extensions.complexity.value).toBe(value);
});

test('an anonymous caller is refused what a signed-in one may run, in either order', async () => {
  const url = await openShop();
  for (const key of [undefined, 'demo-reader', 'made-up', 'demo-staff']) {
    const result = await post(url, NESTED, { ...medium, key });
    if (key?.startsWith('demo'))
      expect(result.extensions.complexity).toMatchObject({ value: 652, limit: 5000 });
    else expect(result.errors).toMatchObject([{ extensions: { value: 652, limit: 500 } }]);
  }
});

test('mutations have their own limit, and a refused one changes nothing', async () => {
  const url = await openShop();
  const key = 'demo-staff';
  const selection = '{ similar(limit: 20) { id } }';
  const refused = await post(url, `mutation { placeOrder(bookId: "emma") { book ${selection} } }`, { key });
  expect(refused.errors).toMatchObject([{ extensions: { code: 'COMPLEXITY_LIMIT_EXCEEDED', limit: 100 } }]);

  const { data } = await post(url, `{ book(id: "emma") { stock ... ${selection} } }`, { key });
  expect(data.book.stock).toBe(50);
});

test.each([
  ['LIST_SIZE_LIMIT_EXCEEDED', '{ books(first: 101) { nodes { id } } }'],
  ['DEPTH_LIMIT_EXCEEDED', `{ book(id: "emma") ${'{ similar(limit: 1) '.repeat(9)} { id } ${'}'.repeat(10)}`],
])('the shared config gives %s', async (code, query) => {
  expect(codes(await post(await openShop(), query))).toEqual([code]);
});

test('the GraphQL-Cost header explains an operation without running it', async () => {
  const headers = { 'graphql-cost': 'validate' };
  const { data, extensions } = await post(await openShop(), '{ viewer { id } }', { headers });
  expect(data?.viewer).toBeUndefined();
  expect(extensions.complexity.tree.children).toMatchObject([{ coordinate: 'Query.viewer', complexity: 2 }]);
});

test('an expensive subscription is refused over server-sent events', async () => {
  const results = overSse(await openShop(), `subscription { watchStock(bookId: "emma") ${HEAVY_BOOK} }`);
  expect(codes((await results.next()).value)).toEqual(['COMPLEXITY_LIMIT_EXCEEDED']);
  expect((await results.next()).done).toBe(true);
});

describe('over a WebSocket', () => {
  test("the key in the connection's parameters sets the limit", async () => {
    const url = await openShop();
    expect(codes(await connect(url).send(NESTED, medium.variables))).toEqual(['COMPLEXITY_LIMIT_EXCEEDED']);
    const { extensions } = await connect(url, 'demo-reader').send(NESTED, medium.variables);
    expect(extensions.complexity).toMatchObject({ value: 652, limit: 5000 });
  });

  test.each([
    ['an expensive subscription', `subscription { watchStock(bookId: "emma") ${HEAVY_BOOK} }`, /complexity/],
    ['a document nested too deeply to parse', '{ a '.repeat(5000), /nest/i],
    ['a syntax error', '{ books', /Syntax Error/],
    ['an unknown field', '{ magazines }', /Cannot query field "magazines"/],
  ])('%s is an error, and the socket stays open', async (_, query, message) => {
    const socket = connect(await openShop());
    expect((await socket.send(query)).errors[0].message).toMatch(message);
    expect((await socket.send('{ book(id: "emma") { year } }')).data.book.year).toBe(1815);
  });
});

describe('budgets', () => {
  // Two points for each request, with next to no refill.
  const query = '{ book(id: "emma") { year } }';
  const small = { budget: { ...budget, capacity: 5, refillPerSecond: 0.001 } };
  const statusesOf = async (url, keys) => {
    const statuses = [];
    for (const key of keys) statuses.push((await post(url, query, { key })).status);
    return statuses;
  };

  test('are larger with an API key', async () => {
    const url = await openShop();
    const budgetOf = async (key) => (await post(url, query, { key })).extensions.complexity.budget;
    expect(await budgetOf(undefined)).toMatchObject({ capacity: 5000, refillPerSecond: 50 });
    expect(await budgetOf('demo-reader')).toMatchObject({ capacity: 20_000, refillPerSecond: 200 });
  });

  test('run out for one API key, over HTTP and WebSocket alike, and leave the others theirs', async () => {
    const url = await openShop(small);
    const key = 'demo-reader';
    expect(await statusesOf(url, [key, key, key, 'demo-staff', undefined])).toEqual([
      200, 200, 429, 200, 200,
    ]);

    const refused = await post(url, query, { key });
    expect(codes(refused)).toEqual(['BUDGET_EXCEEDED']);
    expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
    expect(codes(await connect(url, key).send(query))).toEqual(['BUDGET_EXCEEDED']);
  });

  test('give a made-up key no bucket of its own', async () => {
    expect(await statusesOf(await openShop(small), [undefined, 'one', 'two'])).toEqual([200, 200, 429]);
  });
});

test('the builder takes overriding options, such as measure mode with a reporter', async () => {
  const outcomes = [];
  const url = await openShop({ mode: 'measure', onReport: ({ outcome }) => outcomes.push(outcome) });
  expect((await post(url, NESTED, medium)).data.books.nodes).not.toHaveLength(0);
  expect(outcomes).toEqual(['would-refuse']);
});
