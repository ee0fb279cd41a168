import { describe, expect, test } from 'vitest';
import { books } from '../src/catalogue.js';
import { codes, connect, openShop, overSse, post } from './client.js';

const PAGE = `query ($first: Int, $after: String, $last: Int, $before: String) {
  books(first: $first, after: $after, last: $last, before: $before) {
    totalCount
    edges { cursor node { id } }
    pageInfo { hasNextPage hasPreviousPage startCursor endCursor }
  }
}`;
const WATCH = 'subscription { watchStock(bookId: "emma") { title stock } }';
const ORDER = 'mutation { placeOrder(bookId: "emma", quantity: 3) { quantity book { stock } } }';

const pageOf = async (url, variables) => (await post(url, PAGE, { variables })).data.books;
const idsOf = (page) => page.edges.map(({ node }) => node.id);
const allIds = books.map(({ id }) => id);

describe('paging', () => {
  test('following endCursor visits each book once, in order', async () => {
    const url = await openShop();
    const pages = [await pageOf(url, { first: 7 })];
    while (pages.at(-1).pageInfo.hasNextPage) {
      pages.push(await pageOf(url, { first: 7, after: pages.at(-1).pageInfo.endCursor }));
    }
    expect(pages.flatMap(idsOf)).toEqual(allIds);
    expect(pages).toHaveLength(Math.ceil(allIds.length / 7));
    expect(pages[0]).toMatchObject({
      totalCount: new Set(allIds).size,
      pageInfo: { hasPreviousPage: false },
    });
  });

  test('following startCursor visits each book once, from the end', async () => {
    const url = await openShop();
    const pages = [await pageOf(url, { last: 7 })];
    while (pages[0].pageInfo.hasPreviousPage) {
      pages.unshift(await pageOf(url, { last: 7, before: pages[0].pageInfo.startCursor }));
    }
    expect(pages.flatMap(idsOf)).toEqual(allIds);
  });

  test('a page with no size holds the ten books that its estimate assumes', async () => {
    const url = await openShop();
    for (const variables of [{}, { first: null }]) {
      const { data, extensions } = await post(url, PAGE, { variables });
      expect(idsOf(data.books)).toEqual(allIds.slice(0, 10));
      expect(extensions.complexity.actual).toBe(extensions.complexity.value);
    }
  });

  test.each([
    [{ first: -1 }, '"first" must not be negative.'],
    [{ last: -1 }, '"last" must not be negative.'],
    [{ after: 'nonsense' }, 'The cursor is not one of this list.'],
  ])('%j is an error that names the cause', async (variables, message) => {
    const { errors } = await post(await openShop(), PAGE, { variables });
    expect(errors).toMatchObject([{ message, extensions: { code: 'BAD_USER_INPUT' } }]);
  });
});

test('fields take arguments, and an unknown id is null', async () => {
  const { data } = await post(
    await openShop(),
    `{
      book(id: "frankenstein") { year similar(limit: 1) { title } }
      author(id: "emily-bronte") { name books { nodes { title } } }
      missing: book(id: "missing") { title }
    }`,
  );
  expect(data).toEqual({
    book: { year: 1818, similar: [{ title: 'The Island of Doctor Moreau' }] },
    author: { name: 'Emily Brontë', books: { nodes: [{ title: 'Wuthering Heights' }] } },
    missing: null,
  });
});

test('a search returns both members of its union', async () => {
  const { data } = await post(
    await openShop(),
    '{ search(text: "JANE") { ... on Book { title } ... on Author { name } } }',
  );
  expect(data.search).toEqual([{ title: 'Jane Eyre' }, { name: 'Jane Austen' }]);
});

describe('orders', () => {
  test('take copies out of stock', async () => {
    const { data } = await post(await openShop(), ORDER, { key: 'demo-reader' });
    expect(data.placeOrder).toEqual({ quantity: 3, book: { stock: 47 } });
  });

  test.each([
    ['UNAUTHENTICATED', undefined, 'bookId: "emma"'],
    ['UNAUTHENTICATED', 'made-up', 'bookId: "emma"'],
    ['OUT_OF_STOCK', 'demo-reader', 'bookId: "emma", quantity: 51'],
    ['BAD_USER_INPUT', 'demo-reader', 'bookId: "emma", quantity: -1'],
    ['BAD_USER_INPUT', 'demo-reader', 'bookId: "missing"'],
  ])('fail with %s for the key %s and (%s), and change nothing', async (code, key, args) => {
    const url = await openShop();
    expect(codes(await post(url, `mutation { placeOrder(${args}) { id } }`, { key }))).toEqual([code]);
    expect((await post(url, '{ book(id: "emma") { stock } }')).data.book.stock).toBe(50);
  });
});

test.each([
  ['server-sent events', (url) => overSse(url, WATCH)],
  ['a WebSocket', (url) => connect(url).iterate(WATCH)],
])('a subscription over %s sends the book, and again after an order', async (_, subscribe) => {
  const url = await openShop();
  const results = subscribe(url);
  expect((await results.next()).value.data.watchStock).toEqual({ title: 'Emma', stock: 50 });
  await post(url, ORDER, { key: 'demo-reader' });
  expect((await results.next()).value.data.watchStock).toEqual({ title: 'Emma', stock: 47 });
  await results.return();
});

test('passing the limit grants no access: a field still needs its permission', async () => {
  const url = await openShop();
  const query = '{ book(id: "emma") { title copiesSold } }';
  await post(url, ORDER, { key: 'demo-reader' });

  const reader = await post(url, query, { key: 'demo-reader' });
  expect(reader.data.book).toEqual({ title: 'Emma', copiesSold: null });
  expect(codes(reader)).toEqual(['FORBIDDEN']);

  const staff = await post(url, query, { key: 'demo-staff' });
  expect(staff.data.book.copiesSold).toBe(3);
});
