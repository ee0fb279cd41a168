import { parse, validate } from 'graphql';
import { analyze, complexityRule } from 'graphql-toll';
import { describe, expect, test } from 'vitest';
import { build, measure } from '../support/schema.js';

const schema = build(`
  scalar Big
  interface Owner { things(max: Int): [Thing] @listSize(assumedSize: 3, slicingArguments: ["max"], requireOneSlicingArgument: false) }
  type Shop implements Owner { things(max: Int): [Thing] }
  type Thing { id: ID }
  type ByNodes { nodes: [Thing] other: [Thing] }
  type ByList { things: [Thing] tags: [String] }
  type Sliced { items(first: Int): [Thing] }
  type Names { items: [String] }
  union Either = ByNodes | ByList
  input Paging { size: Int }
  input Options { paging: Paging }
  type Query {
    shop: Shop
    text(limit: String): [Thing]
    big(limit: Big): [Thing]
    deep(options: Options): [Thing] @listSize(slicingArguments: "options.paging.size")
    one(first: Int, last: Int): [Thing] @listSize(slicingArguments: ["first", "last"])
    defaulted(first: Int = 5, last: Int): [Thing] @listSize(slicingArguments: ["first", "last"])
    either(first: Int): Either
    sliced(first: Int): Sliced
    names(first: Int): Names
    excerpt(limit: Int): String
    plain(first: Int): [Thing]
    filtered(filter: Paging, first: Int): [Thing]
  }
`);
const on = (document, options = {}) => analyze({ schema, document, variables: {}, ...options });

describe('reading a size', () => {
  test.for([
    ['a numeric string', '{ text(limit: "40") { id } }', 40],
    ['a string that is no number', '{ text(limit: "many") { id } }', 10],
    ['an empty string', '{ text(limit: "") { id } }', 10],
    ['a custom scalar', '{ big(limit: 5000000000) { id } }', 5_000_000_000],
    ['a badly typed literal', '{ plain(first: "900") { id } }', 10],
    ['an Int out of range', '{ plain(first: 99999999999) { id } }', 10],
    [
      'the last of two equal arguments, as the executor takes it',
      '{ plain(first: 1, first: 70) { id } }',
      70,
    ],
    ['a dotted path', '{ deep(options: { paging: { size: 33 } }) { id } }', 33],
    ['a negative size beside a small one', '{ one(first: 1, last: -2) { id } }', 10],
  ])('%s', ([, document, objects]) => {
    expect(on(document).objects).toBe(objects);
  });

  test('a variable counts at any level of a dotted path', () => {
    const objects = (definition, argument, value) =>
      on(`query ($v: ${definition}) { deep(options: ${argument}) { id } }`, { variables: { v: value } })
        .objects;
    expect(objects('Options', '$v', { paging: { size: 21 } })).toBe(21);
    expect(objects('Paging', '{ paging: $v }', { size: 22 })).toBe(22);
    expect(objects('Int', '{ paging: { size: $v } }', 23)).toBe(23);
    expect(objects('Options', '$v', { paging: null })).toBe(10);
  });

  test('a bigint counts', () => {
    expect(on('query ($n: Big) { big(limit: $n) { id } }', { variables: { n: 77n } }).objects).toBe(77);
  });

  test('slicingArguments: [] turns the conventions off', () => {
    expect(on('{ plain(first: 500) { id } }', { slicingArguments: [] }).objects).toBe(10);
  });
});

describe('declarations', () => {
  test("an interface's declaration covers its types", () => {
    expect(on('{ shop { things { id } } }').objects).toBe(4);
    expect(on('{ shop { things(max: 50) { id } } }').objects).toBe(51);
  });

  test('each property comes from the first place that has it', () => {
    const listSizes = { 'Shop.things': { assumedSize: 7 } };
    expect(on('{ shop { things { id } } }', { listSizes }).objects).toBe(8);
    expect(on('{ shop { things(max: 50) { id } } }', { listSizes }).objects).toBe(51);
  });

  test('a change to the options object is seen by the next call', () => {
    const listSizes = { 'Shop.things': { assumedSize: 7 } };
    expect(on('{ shop { things { id } } }', { listSizes }).objects).toBe(8);
    listSizes['Shop.things'].assumedSize = 9;
    expect(on('{ shop { things { id } } }', { listSizes }).objects).toBe(10);
  });
});

describe('where a size goes', () => {
  test('under a union, each type picks its own lists', () => {
    expect(on('{ either(first: 50) { ... on ByNodes { nodes { id } other { id } } } }').objects).toBe(61);
    expect(on('{ either(first: 50) { ... on ByList { things { id } tags } } }').complexity).toBe(53);
  });

  test('a list with a size of its own takes the larger', () => {
    expect(on('{ sliced(first: 50) { items(first: 2) { id } } }').objects).toBe(51);
    expect(on('{ sliced(first: 2) { items(first: 50) { id } } }').objects).toBe(51);
  });

  test("leaves that a page's argument sizes are not free", () => {
    expect(on('{ names(first: 500) { items } }').complexity).toBe(502);
  });
});

describe('the other measures', () => {
  test('listSize is the largest size asked for', () => {
    expect(measure('{ users(first: 3) { friends(first: 40) { id } } }').listSize).toBe(40);
    expect(measure('{ users(last: -70) { id } }').listSize).toBe(70);
    expect(measure('{ users { id } }').listSize).toBe(0);
    expect(on('{ excerpt(limit: 200) }').listSize).toBe(0);
  });

  test('rootFields counts response keys', () => {
    expect(measure('{ version version a: version ... on Query { me { id } } __typename }').rootFields).toBe(
      4,
    );
  });

  test('directives counts each use once, also where it is skipped, but not in an unused fragment', () => {
    const document = `{ a: me { ...F } b: me @skip(if: true) { ...F @include(if: true) } }
      fragment F on User { id @include(if: true) } fragment Unused on User { id @skip(if: false) }`;
    expect(measure(document).directives).toBe(3);
  });

  test('introspectionFields is multiplied by the lists around it, and not by those inside', () => {
    const nested = build('type Query { all(first: Int): [Query] }');
    const document = '{ all(first: 6) { __schema { types { name __typename } } } }';
    expect(measure(document, { schema: nested })).toMatchObject({
      introspectionFields: 24,
      fields: 1,
      depth: 1,
    });
  });

  test('operationWeights is added once', () => {
    const document = 'mutation { setLimit { __typename } }';
    expect(measure(document, { operationWeights: { mutation: 10 } }).complexity).toBe(11);
  });

  test('fractions add up without noise', () => {
    expect(measure('{ a: version b: version c: version }', { estimators: [() => 0.1] }).complexity).toBe(0.3);
  });

  test('what a standard rule reports counts nothing', () => {
    const document = '{ nope { id } me { id nope ...Missing ... on Nope { id } } }';
    expect(measure(document)).toMatchObject({ complexity: 2, fields: 2, rootFields: 1 });
  });
});

describe('guesses', () => {
  const list = (coordinate, size) => ({ kind: 'list', coordinate, size });

  test.for([
    ['a list with no size', '{ me { pets { __typename } } }', [list('User.pets', 10)]],
    ['the page, where there is one', '{ feed { edges { cursor } nodes { id } } }', [list('Query.feed', 10)]],
    ['a fallback for null', '{ recent(first: null) { id } }', [list('Query.recent', 25)]],
    ['a fallback for 0', '{ crew(first: 0) { id } }', [list('Query.crew', 3)]],
    ['an inner level', '{ seats { id } }', [list('Query.seats', 10)]],
    ['no page whose lists are not selected', '{ feed { totalCount } }', []],
    ['no list of free leaves', '{ me { roles } }', []],
    ['no declared size', '{ staff { id } recent { id } }', []],
  ])('lists %s', ([, document, assumptions]) => {
    expect(measure(document).assumptions).toEqual(assumptions);
  });

  test('names each type of an interface', () => {
    const wide = build(
      'interface N { all: [N] } type A implements N { all: [N] } type B implements N { all: [N] } type Query { n: N }',
    );
    const { assumptions } = measure('{ n { all { __typename } } }', { schema: wide });
    expect(assumptions).toEqual([list('A.all', 10), list('B.all', 10)]);
  });
});

describe('requiring a size', () => {
  const messages = (source, options = {}) =>
    validate(schema, parse(source), [complexityRule({ variables: {}, ...options })]).map(
      ({ message, extensions }) => `${extensions.code}: ${message}`,
    );
  const needsOne =
    'SLICING_ARGUMENT_REQUIRED: Field "Query.one" needs a size. Give "first" or "last" a positive value.';

  test('@listSize wants exactly one', () => {
    expect(messages('{ one(first: 1) { id } }')).toEqual([]);
    expect(messages('{ one { id } }')).toEqual([needsOne]);
    expect(messages('{ one(first: -1) { id } }')).toEqual([needsOne]);
    expect(messages('query ($n: Int) { one(first: $n) { id } }', { variables: { n: null } })).toEqual([
      needsOne,
    ]);
    expect(messages('{ one(first: 1, last: 1) { id } }')).toEqual([
      'SLICING_ARGUMENT_REQUIRED: Field "Query.one" takes only one size. Give "first" or "last", not several of them.',
    ]);
  });

  test("a schema's default is given, but not by the client", () => {
    expect(messages('{ defaulted { id } }')).toEqual([]);
    expect(messages('{ defaulted(last: 2) { id } }')).toEqual([]);
  });

  test('requireSlicingArgument covers conventional names, and nothing that has no size', () => {
    const options = { requireSlicingArgument: true };
    expect(messages('{ plain { id } }', options)).toHaveLength(1);
    expect(messages('{ plain(first: 1) { id } excerpt shop { __typename } }', options)).toEqual([]);
    expect(messages('{ plain @skip(if: true) { id } }', options)).toEqual([]);
  });
});
