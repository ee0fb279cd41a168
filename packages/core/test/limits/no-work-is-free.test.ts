// Work that the executor does for each item must cost something, or be bounded.
import { useDeferStream } from '@graphql-yoga/plugin-defer-stream';
import { buildSchema, execute, getIntrospectionQuery, parse } from 'graphql';
import { analyze, createAnalyzer } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { describe, expect, test } from 'vitest';
import { startYoga } from '../../../../test/support/servers.js';
import { makeShop } from '../../../../test/support/shop.js';
import { checker } from '../support/check.js';
import { doubling, repeat } from '../support/schema.js';

const schema = buildSchema(`
  directive @defer(if: Boolean) on FRAGMENT_SPREAD | INLINE_FRAGMENT
  directive @stream(if: Boolean) on FIELD
  union Pet = Cat | Dog
  type Cat { id: ID }
  type Dog { id: ID }
  type Query { users(first: Int): [User] pet: Pet }
  type User { id: ID tags: [String] has(ids: [Int]): Boolean pals(first: Int): [User] }
`);
const cost = (document, variables = {}) => analyze({ schema, document, variables }).complexity;
const codes = (options, document, on = schema, variables = {}) =>
  checker(options)
    .check({ schema: on, document: parse(document), variables })
    .violations.map(({ code }) => code);

describe('a deferred fragment', () => {
  test.for([
    ['with only __typename', '... @defer { __typename }', 1],
    ['with nothing that runs', '... @defer { id @skip(if: true) }', 1],
    ['for each level of a chain', '... @defer { ... @defer { ... @defer { id } } }', 3],
    ['beside another', 'id ... @defer { __typename } ... @defer { __typename }', 3],
    ['and no more where its fields cost that', '... @defer { id tags }', 2],
    ['unless it is turned off', 'id ... @defer(if: false) { __typename }', 1],
  ])('costs minItemWeight %s', ([, selection, each]) => {
    expect(cost(`{ users(first: 100) { ${selection} } }`)).toBe(1 + 100 * each);
  });

  test('costs the same beside a size from a variable, and shows in the tree and the measurement', () => {
    const document =
      'query ($n: Int) { users(first: 2) { pals(first: $n) { id } ... @defer { __typename } } }';
    const request = { schema, document, variables: { n: 3 } };
    const { complexity, tree } = createAnalyzer().explain(request);
    expect([complexity, cost(document, { n: 3 })]).toEqual([11, 11]);
    expect(tree.children[0].children.at(-1)).toMatchObject({ responseKey: '@defer', total: 2 });
    const result = { data: { users: [{ pals: [], __typename: 'User' }] } };
    expect(createAnalyzer().measure({ ...request, result }).complexity).toBe(3);
  });

  test('counts only on the types that run it', () => {
    expect(cost('{ pet { ... on Cat @defer { __typename } ... on Dog @defer { __typename } } }')).toBe(2);
  });

  test('that doubles is refused by Yoga before anything runs', async () => {
    const shop = makeShop();
    const { send } = await startYoga(shop.schema, [useDeferStream(), useComplexity({ maxComplexity: 1000 })]);
    const fragments = doubling(10, (next) => `${next} @defer ${next} @defer`, '__typename');
    const { body } = await send(`{ users(first: 999) { ...F0 } } ${fragments}`);
    expect(body.errors[0].extensions).toMatchObject({
      code: 'COMPLEXITY_LIMIT_EXCEEDED',
      value: 1 + 999 * 2046,
    });
    expect(shop.calls).toBe(0);
  });
});

test('each item of a streamed list of leaves costs minItemWeight', () => {
  const costs = ['tags', 'tags @stream', 'tags tags @stream', 'tags @stream(if: false)'].map((tags) =>
    cost(`{ users(first: 100) { ${tags} } }`),
  );
  expect(costs).toEqual([101, 1101, 1101, 101]);
});

test('a large literal may not be read anew for thousands of items', () => {
  const ids = repeat(5000, String);
  const options = { maxComplexity: 1000 };
  expect(codes(options, `{ users(first: 999) { has(ids: [${ids}]) } }`)).toEqual(['ANALYSIS_LIMIT_EXCEEDED']);
  expect(codes(options, `{ users(first: 5) { has(ids: [${ids}]) } }`)).toEqual([]);
  expect(codes(options, `query ($ids: [Int] = [${ids}]) { users(first: 999) { has(ids: $ids) } }`)).toEqual(
    [],
  );
});

describe('introspection', () => {
  const nodes = (count) =>
    buildSchema(`
      interface Node { id: ID next: Node }
      type Query { node: Node self: [Query] }
      ${repeat(count, (i) => `type T${i} implements Node { id: ID next: Node }`)}
    `);
  const wide = nodes(500);
  const squared = `
    { __schema { types { interfaces { possibleTypes { ...T } } fields { type { possibleTypes { ...T } } } } } }
    fragment T on __Type { name kind description }`;
  const REFUSED = ['INTROSPECTION_LIMIT_EXCEEDED'];

  test('that squares the schema is refused by Yoga', async () => {
    const { send } = await startYoga(wide, [useComplexity()]);
    expect((await send(squared)).body.errors[0].extensions.code).toBe(REFUSED[0]);
    expect((await send(getIntrospectionQuery())).body.errors).toBeUndefined();
  });

  test('is refused however it grows', () => {
    const byName =
      'query ($n: String!) { __type(name: $n) { possibleTypes { interfaces { possibleTypes { name } } } } }';
    expect(codes({}, byName, wide, { n: 'Node' })).toEqual(REFUSED);
    expect(codes({}, byName, wide, { n: 'Query' })).toEqual([]);
    const longAliases = getIntrospectionQuery().replace(/^(\s+)(name|kind)$/gm, `$1$2${'x'.repeat(250)}: $2`);
    expect(codes({ maxAliases: 1000 }, longAliases, wide)).toEqual(REFUSED);
    expect(
      codes({}, '{ self { self { __type(name: "Node") { possibleTypes { name kind } } } } }', wide),
    ).toEqual(REFUSED);
  });

  test('passes with every option, on a tiny schema, and with the limit off', () => {
    const all = {
      descriptions: true,
      specifiedByUrl: true,
      directiveIsRepeatable: true,
      schemaDescription: true,
    };
    expect(
      codes({}, getIntrospectionQuery({ ...all, inputValueDeprecation: true, oneOf: true }), wide),
    ).toEqual([]);
    expect(codes({}, squared, nodes(25))).toEqual([]);
    expect(codes({ maxIntrospectionFields: Infinity }, squared, wide)).toEqual([]);
  });

  test('is limited to about three times the real size of the standard result', () => {
    const standard = JSON.stringify(
      execute({ schema: wide, document: parse(getIntrospectionQuery()) }),
    ).length;
    const [{ limit }] = checker().check({
      schema: wide,
      document: parse(squared),
      variables: {},
    }).violations;
    expect(limit / standard).toBeGreaterThan(2.7);
    expect(limit / standard).toBeLessThan(3.6);
  });
});
