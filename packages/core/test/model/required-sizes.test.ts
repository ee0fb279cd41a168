// What `requireSlicingArgument` lets pass, and what it still refuses.
import { buildSchema, parse, validate } from 'graphql';
import { analyze, complexityRule, directiveTypeDefs, presets } from 'graphql-toll';
import { describe, expect, test } from 'vitest';
import { checker } from '../support/check.js';

const schema = buildSchema(`
  ${directiveTypeDefs}
  type Query {
    feed(first: Int, last: Int): Feed
    search(first: Int): Search
    report(first: Int): Report
    users(orgId: Int, ids: [ID!]): [User]
    members(ids: [ID!], first: Int): [User]
    byIds(ids: [ID!]!): [User]
    posts(limit: Int): [Post]
    declared(first: Int, last: Int): Feed @listSize(slicingArguments: ["first", "last"], sizedFields: ["edges"])
  }
  type Feed { totalCount: Int pageInfo: PageInfo edges: [Edge] nodes: [Post] }
  type Search { totalCount: Int data: Feed }
  type Report { total: Int lines: [Post] }
  type PageInfo { hasNextPage: Boolean }
  type Edge { cursor: String node: Post }
  type Post { id: ID tags(first: Int): [User] likes(first: Int): Feed }
  type User { id: ID }
`);

const REFUSED = ['SLICING_ARGUMENT_REQUIRED'];

function judge(options = {}) {
  const { gate, check } = checker({ requireSlicingArgument: true, ...options });
  return (source, variables = {}) => {
    const document = parse(source);
    const { violations, analysis } = check({ schema, document, variables });
    const codes = violations.map(({ code }) => code);
    // A server asks this first, and must not refuse there what passes here.
    if (codes.length === 0) expect(gate.screen(schema, document)).toBeUndefined();
    return { codes, points: analysis.complexity, message: violations[0]?.message };
  };
}

describe('an unknown variable whose default is no size', () => {
  const check = (source, options, given = {}) =>
    analyze({ schema, document: source, variableListSize: 100, ...options, ...given });
  const posts = (byDefault) => `query ($n: Int ${byDefault}) { posts(limit: $n) { id } }`;

  test.for([
    ['= -1', {}, 101],
    ['= -1', { variableListSize: undefined }, 101],
    ['= -700', { variableListSize: undefined }, 701],
    ['= -1', { variableListSize: 3 }, 11],
    ['= 0', { variableListSize: 3 }, 11],
    ['= 0', { variableListSize: 3, zeroMeansEmpty: true }, 4],
    ['= -1', { listSizes: { 'Query.posts': { assumedSize: 500 } } }, 501],
    ['= -1', { listSizes: { 'Query.posts': { maxSize: 300 } } }, 301],
  ])('%s with %j costs %i, no less than the default or than having none', ([byDefault, options, points]) => {
    const cost = (source, given) => check(source, options, given).complexity;
    expect(cost(posts(byDefault))).toBe(points);
    expect(cost(posts(''))).toBeLessThanOrEqual(points);
    expect(cost(posts(byDefault), { variables: {} })).toBeLessThanOrEqual(points);
  });

  test('reaches an estimator at the usual stand-in', () => {
    for (const estimator of [
      ({ fieldArgs }) => fieldArgs.limit ?? 0,
      ({ multiplier }) => multiplier(['limit']),
    ]) {
      const estimators = [(input) => (input.fieldName === 'posts' ? estimator(input) : 0)];
      const cost = (byDefault) =>
        check(posts(byDefault), { estimators, variableListSize: undefined }).complexity;
      expect([cost('= -1'), cost('')]).toEqual([200, 200]);
    }
  });

  test.for([
    [posts('= -1'), {}, REFUSED],
    [posts('= 0'), {}, REFUSED],
    [posts('= 0'), { zeroMeansEmpty: true }, []],
    ['query ($k: [ID!] = []) { users(ids: $k) { id } }', {}, REFUSED],
    ['query ($n: Int = 0) { feed(first: $n, last: 5) { nodes { id } } }', {}, []],
    ['query ($n: Int = -1) { feed(first: $n, last: 5) { nodes { id } } }', {}, REFUSED],
    ['query ($n: Int = -1) { feed(first: $n) { totalCount } }', {}, []],
  ])('%s with %j is judged as a request without it is', ([source, options, expected]) => {
    const rule = complexityRule({ requireSlicingArgument: true, variableListSize: 100, ...options });
    const codes = validate(schema, parse(source), [rule]).map(({ extensions }) => extensions.code);
    expect([codes, judge({ variableListSize: 100, ...options })(source).codes]).toEqual([expected, expected]);
  });
});

describe('a page', () => {
  test.for([
    '{ feed { totalCount } }',
    '{ feed(first: 0) { totalCount } }',
    '{ feed(first: null) { totalCount __typename } }',
    '{ feed { pageInfo { hasNextPage } } }',
    '{ feed { totalCount nodes @skip(if: true) { id } } }',
    '{ search { data { totalCount } } }',
    '{ report { total } }',
    '{ posts(limit: 5) { likes { totalCount } } }',
    'query ($n: Int) { feed(first: $n) { totalCount } }',
  ])('needs no size where no row is selected: %s', (source) => {
    expect(judge()(source).codes).toEqual([]);
  });

  test.for([
    '{ feed { totalCount nodes { id } } }',
    '{ feed { edges { cursor } } }',
    '{ feed { edges { __typename } } }',
    '{ feed(first: 0) { nodes { id } } }',
    '{ feed(first: -1) { nodes { id } } }',
    '{ feed { totalCount } feed { nodes { id } } }',
    '{ a: feed { totalCount } b: feed { nodes { id } } }',
    '{ feed { ...F } } fragment F on Feed { rows: nodes { id } }',
    '{ search { data { nodes { id } } } }',
    '{ report { lines { id } } }',
    '{ posts(limit: 5) { likes { nodes { id } } } }',
    'query ($n: Int) { feed(first: $n) { nodes { id } } }',
    '{ posts { __typename } }',
  ])('needs its size where rows are selected: %s', (source) => {
    expect(judge()(source).codes).toEqual(REFUSED);
  });

  test('is judged for each request where a variable selects its rows', () => {
    const check = judge();
    const source = 'query ($rows: Boolean!) { feed { totalCount nodes @include(if: $rows) { id } } }';
    const codes = [false, true, false, true].map((rows) => check(source, { rows }).codes);
    expect(codes).toEqual([[], REFUSED, [], REFUSED]);
  });

  test('is named in the refusal, not its list', () => {
    expect(judge()('{ feed { nodes { id } } }').message).toBe(
      'Field "Query.feed" needs a size. Give "first" or "last" a positive value.',
    );
  });

  test.for(['ibmFieldCost', 'githubNodes', 'githubRequests'])('still needs its size under %s', (name) => {
    expect(judge(presets[name])('{ feed { nodes { id } } }').codes).toEqual(REFUSED);
  });
});

describe('a list of keys', () => {
  test.for([
    ['{ users(orgId: 3) { id } }', []],
    ['{ users(orgId: 3, ids: null) { id } }', []],
    ['query ($ids: [ID!]) { users(orgId: 3, ids: $ids) { id } }', []],
    ['{ users(ids: [1, 2]) { id } }', []],
    ['{ users(ids: []) { id } }', REFUSED],
    ['{ byIds(ids: []) { id } }', REFUSED],
    ['{ members(ids: [1]) { id } }', []],
    ['{ members(first: 1, ids: []) { id } }', []],
    ['{ members { id } }', REFUSED],
  ])('may be left out, unless a page size is too: %s', ([source, codes]) => {
    expect(judge()(source).codes).toEqual(codes);
  });

  test('is required once it is declared as the size', () => {
    const listSizes = { 'Query.users': { slicingArguments: ['ids'] } };
    expect(judge({ listSizes })('{ users(orgId: 3) { id } }').codes).toEqual(REFUSED);
  });
});

test.for(['{ users(ids: []) { id } }', '{ posts(limit: 0) { id } }', '{ feed(first: 0) { nodes { id } } }'])(
  'zeroMeansEmpty lets %s pass',
  (source) => {
    expect(judge({ zeroMeansEmpty: true })(source).codes).toEqual([]);
  },
);

describe("a field's own requireSlicingArgument", () => {
  const exempt = { listSizes: { 'Query.posts': { requireSlicingArgument: false } } };

  test.for([
    '{ posts { id } }',
    '{ posts(limit: 0) { id } }',
    '{ posts(limit: 2) { id } }',
    '{ posts(limit: 900) { id } }',
  ])('exempts it, at the same price: %s', (source) => {
    const { points } = judge({ requireSlicingArgument: false })(source);
    expect(judge(exempt)(source)).toMatchObject({ codes: [], points });
  });

  test('exempts no other field', () => {
    expect(judge(exempt)('{ posts { tags { id } } }').message).toContain('"Post.tags"');
  });

  test('exempts a page, and leaves its size to its rows', () => {
    const check = judge({ listSizes: { 'Query.feed': { requireSlicingArgument: false } } });
    expect(check('{ feed { nodes { id } } }')).toMatchObject({ codes: [], points: 12 });
    expect(check('{ feed(first: 3) { nodes { id } } }').points).toBe(5);
  });

  test('requires a size of that field alone when the option is off', () => {
    const listSizes = { 'Query.posts': { requireSlicingArgument: true } };
    const check = judge({ requireSlicingArgument: false, listSizes });
    expect(check('{ posts { id } }').codes).toEqual(REFUSED);
    expect(check('{ posts(limit: 1) { tags { id } } }').codes).toEqual([]);
  });

  test('must be a boolean', () => {
    expect(() => judge({ listSizes: { 'Query.posts': { requireSlicingArgument: 'no' } } })).toThrow(
      /requireSlicingArgument/,
    );
  });
});

describe.for([true, false])('requireOneSlicingArgument, with the option %s,', (requireSlicingArgument) => {
  const one = { requireOneSlicingArgument: true };
  const listSizes = {
    'Query.feed': { slicingArguments: ['first', 'last'], ...one },
    'Query.users': { slicingArguments: ['ids'], ...one },
    'Query.posts': { slicingArguments: ['limit'], ...one, requireSlicingArgument: false },
  };

  test.for([
    ['{ feed { totalCount } }', REFUSED],
    ['{ declared { totalCount } }', REFUSED],
    ['{ feed(first: 1, last: 1) { totalCount } }', REFUSED],
    ['{ feed(last: 1) { totalCount } }', []],
    ['{ users(orgId: 3) { id } }', REFUSED],
    ['{ posts { id } }', REFUSED],
  ])('keeps its meaning: %s', ([source, codes]) => {
    expect(judge({ requireSlicingArgument, listSizes })(source).codes).toEqual(codes);
  });
});
