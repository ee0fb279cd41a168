import { analyze, createAnalyzer, presets, quickEstimate } from 'graphql-toll';
import { describe, expect, test } from 'vitest';
import { build } from '../support/schema.js';

const under = (options, schema) => (document) =>
  analyze({ ...options, schema, document, variables: {} }).complexity;

describe('ibmFieldCost', () => {
  const schema = build(`
    enum Approximate { YES }
    input Filter { approx: Approximate @cost(weight: -12) category: String }
    input Plain { text: String }
    type User { name: String age: Int @cost(weight: 2) }
    type Query {
      users(max: Int): [User] @listSize(slicingArguments: ["max"])
      topProducts(filter: Filter @cost(weight: 15)): [String] @cost(weight: 5) @listSize(assumedSize: 10)
      cheap(filter: Filter, plain: Plain): String
    }
  `);
  const cost = under(presets.ibmFieldCost, schema);

  test('five users with an age cost 11, and 7 when three return', () => {
    const document = '{ users(max: 5) { age } }';
    expect(cost(document)).toBe(11);
    const result = { data: { users: [{ age: 33 }, { age: 45 }, { age: 27 }] } };
    expect(
      createAnalyzer(presets.ibmFieldCost).measure({ schema, document, variables: {}, result }).complexity,
    ).toBe(7);
  });

  test.for([
    ['{ topProducts }', 5],
    ['{ topProducts(filter: { category: "toys" }) }', 20],
    ['{ topProducts(filter: { approx: YES }) }', 8],
    ['{ cheap(plain: { text: "x" }) }', 1],
    ['{ cheap(filter: { approx: YES }) }', 0],
  ])('%s costs %i', ([document, expected]) => {
    expect(cost(document)).toBe(expected);
  });
});

const books = build(`
  type Author { name: String books: [Book] }
  type Book { title: String author: Author price: Int @cost(weight: 3) }
  input Inner { note: String }
  input Draft { title: String inner: Inner }
  type Query { book: Book books(first: Int): [Book] paged(first: Int): [Book] @listSize(slicingArguments: ["first"]) }
  type Mutation { ping: Boolean add(draft: Draft, tags: [String]): Book }
`);

test('ibmTypeCost counts a book, its author and the root as 3', () => {
  expect(under(presets.ibmTypeCost, books)('{ book { title author { name } } }')).toBe(3);
});

test.for([
  ['{ books { title } }', 100],
  ['{ books(first: 2) { title } }', 100],
  ['{ book { author { books { title } } } }', 102],
  ['{ paged(first: 2) { price } }', 8],
  ['mutation { ping }', 10],
  ['mutation { add(draft: { title: "x", inner: { note: "y" } }) { title } }', 13],
])('apollo: %s costs %i', ([document, expected]) => {
  expect(under({ ...presets.apollo, defaultListSize: 100 }, books)(document)).toBe(expected);
});

test('apollo: a list inside a list costs 10,100', () => {
  const schema = build('type Item { id: ID items: [Item] } type Query { items: [Item] }');
  expect(under({ ...presets.apollo, defaultListSize: 100 }, schema)('{ items { items { id } } }')).toBe(
    10_100,
  );
});

describe('GitHub', () => {
  const connection = (type) =>
    `type ${type}Connection { totalCount: Int edges: [${type}Edge] nodes: [${type}] } type ${type}Edge { node: ${type} }`;
  const schema = build(`
    type Query { viewer: User }
    type User { repositories(first: Int): RepositoryConnection }
    type Repository { name: String issues(first: Int): IssueConnection }
    type Issue { title: String labels(first: Int): LabelConnection }
    type Label { name: String }
    ${['Repository', 'Issue', 'Label'].map(connection).join(' ')}
  `);

  test('50 repositories with 10 issues each are 550 nodes', () => {
    const issues = 'issues(first: 10) { totalCount edges { node { title } } nodes { title } }';
    const nodes = under(presets.githubNodes, schema);
    expect(nodes(`{ viewer { repositories(first: 50) { edges { node { name ${issues} } } } } }`)).toBe(550);
    expect(
      nodes(`{ viewer { repositories(first: 50) { edges { node { name } } nodes { ${issues} } } } }`),
    ).toBe(550);
  });

  test('100 repositories, 50 issues and 60 labels are 5,101 requests', () => {
    const labels = 'labels(first: 60) { edges { node { name } } }';
    const document = `{ viewer { repositories(first: 100) { edges { node { issues(first: 50) { edges { node { ${labels} } } } } } } } }`;
    expect(under(presets.githubRequests, schema)(document)).toBe(5101);
  });
});

test('quickEstimate gives 1,452 for 121 fields of weight 3 at depth 3', () => {
  const input = { fields: 121, weight: 3, depth: 3 };
  expect(quickEstimate(input)).toEqual({ complexity: 1452, withinLimit: true });
  expect([1451, 1452].map((limit) => quickEstimate({ ...input, limit }).withinLimit)).toEqual([false, true]);
  expect(quickEstimate({ ...input, depth: 5000 }).complexity).toBe(Number.MAX_SAFE_INTEGER);
  expect(quickEstimate({ ...input, fields: 0, depth: 5000 }).complexity).toBe(0);
  expect(() => quickEstimate({ ...input, depth: 0 })).toThrow('"quickEstimate.depth" must be');
});
