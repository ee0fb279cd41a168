import { createAnalyzer } from 'graphql-toll';
import { expect, test } from 'vitest';
import { build, schema } from '../support/schema.js';

const measured = (document, data, { on = schema, ...options } = {}) =>
  createAnalyzer(options).measure({ schema: on, document, variables: {}, result: { data } });
const times = (count, item) => Array.from({ length: count }, () => item);

test.for([
  ['real list lengths', '{ users(first: 50) { id } }', { users: times(3, { id: 1 }) }, 4, 3],
  ['a list longer than was asked for', '{ users(first: 1) { id } }', { users: times(30, { id: 1 }) }, 31, 30],
  ['null data', '{ users { id } }', null, 0, 0],
  ['no data', '{ users { id } }', undefined, 0, 0],
  ['a null field, which counts its weight', '{ ranked { id } me { id } }', { ranked: null, me: null }, 6, 0],
  ['a null item, which is no object', '{ ranked { id } }', { ranked: [null, { id: 1 }] }, 6, 1],
  ['a key that is absent', '{ version me { id } }', { version: 'x' }, 1, 0],
  ['aliases', '{ a: me { b: score } me { id } }', { a: { b: 1 }, me: { id: 1 } }, 8, 2],
  ['lists of lists', '{ seats { id } }', { seats: [times(2, { id: 1 }), null, times(1, { id: 1 })] }, 4, 3],
  [
    'introspection, which is free',
    '{ __schema { types { name } } }',
    { __schema: { types: [{ name: 'A' }] } },
    0,
    0,
  ],
  ['values of the wrong shape', '{ users { id } me { id } }', { users: 'x', me: [] }, 3, 0],
])('%s', ([, document, data, complexity, objects]) => {
  expect(measured(document, data)).toMatchObject({ complexity, objects });
});

const zoo = build(`
  interface Animal { name: String toys: [Toy] }
  type Toy { id: ID }
  type Ant implements Animal { name: String toys: [Toy] legs: Int }
  type Bee implements Animal { name: String toys: [Toy] }
  type Yak implements Animal { name: String @complexity(value: 9) toys: [Toy] @listSize(assumedSize: 1) }
  type Query { animal: Animal }
`);
const animal = (selection, value) => measured(`{ animal { ${selection} } }`, { animal: value }, { on: zoo });

test('an object has the type that __typename gives, also under an alias', () => {
  expect(animal('__typename name', { __typename: 'Ant', name: 'x' }).complexity).toBe(2);
  expect(animal('kind: __typename name', { kind: 'Ant', name: 'x' }).complexity).toBe(3);
});

test('a field aliased as __typename says nothing of the type', () => {
  expect(animal('__typename: name', { __typename: 'Ant' }).complexity).toBe(10);
});

test("without __typename, the dearest type with the object's keys counts", () => {
  expect(animal('name', { name: 'x' }).complexity).toBe(10);
  expect(animal('name ... on Ant { legs }', { name: 'x', legs: 6 }).complexity).toBe(3);
  expect(animal('name ... on Ant { legs }', { name: 'x', legs: 6, addedByACache: 1 }).complexity).toBe(3);
});

test('a type whose sizes the response exceeds fits only if no other does', () => {
  const cost = (toys) => animal('name toys { id }', { name: 'x', toys: times(toys, { id: 1 }) }).complexity;
  expect([1, 2, 11].map(cost)).toEqual([12, 5, 22]);
});

test('a field priced by a function, or by its size, keeps its estimate', () => {
  const data = { users: [{ id: 1 }] };
  const priced = (estimator) => measured('{ users(first: 5) { id } }', data, { estimators: [estimator] });
  expect(priced(({ fieldName }) => (fieldName === 'users' ? () => 70 : 1))).toMatchObject({
    complexity: 70,
    objects: 1,
  });
  expect(priced(({ size }) => size)).toMatchObject({ complexity: 10, objects: 1 });
});

test('observedSizes has the longest list wherever the size was a guess or assumed', () => {
  const document = '{ staff { roles } users(first: 9) { id } feed { nodes { id } } }';
  const data = {
    staff: [{ roles: ['a'] }, { roles: ['a', 'b', 'c'] }],
    users: [],
    feed: { nodes: times(12, { id: 1 }) },
  };
  expect(measured(document, data).observedSizes).toEqual({
    'Query.staff': 2,
    'User.roles': 3,
    'Query.feed': 12,
  });
});

test('observedSizes names the type that had the list, or each one that could have', () => {
  const toys = times(4, { id: 1 });
  expect(animal('__typename toys { id }', { __typename: 'Bee', toys }).observedSizes).toEqual({
    'Bee.toys': 4,
  });
  expect(animal('toys { id }', { toys }).observedSizes).toEqual({ 'Ant.toys': 4, 'Bee.toys': 4 });
});

test("observedSizes gives a page's length only to the type that had the page", () => {
  const on = build(`
    interface N { page(first: Int): Page }
    type A implements N { page(first: Int): Page } type B implements N { page(first: Int): Page }
    type Page { nodes: [A] pageInfo: Info } type Info { hasNextPage: Boolean } type Query { a: N b: N }
  `);
  const of = (__typename, length) => ({ __typename, page: { nodes: times(length, { __typename: 'A' }) } });
  const document = '{ a { ...F } b { ...F } } fragment F on N { __typename page { nodes { __typename } } }';
  expect(measured(document, { a: of('A', 90), b: of('B', 2) }, { on }).observedSizes).toEqual({
    'A.page': 90,
    'B.page': 2,
  });
});

test('types that stay ambiguous at each of 60 levels are tried out once', () => {
  const chain = build(`
    interface N { next: N } type A implements N { next: N } type B implements N { next: N @complexity(value: 2) }
    type Query { next: N }
  `);
  let data = null;
  for (let level = 0; level < 60; level++) data = { next: data };
  const document = `${'{ next '.repeat(60)}{ __typename }${' }'.repeat(60)}`;
  expect(measured(document, data, { on: chain }).complexity).toBe(119);
});
