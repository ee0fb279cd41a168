import { buildSchema, execute, extendSchema, GraphQLError, parse, validate, versionInfo } from 'graphql';
import { analyze, createAnalyzer } from 'graphql-toll';
import { describe, expect, test } from 'vitest';
import { doubling, measure, repeat, schema } from '../support/schema.js';

const thrownBy = (work) => {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
};

describe('known variables', () => {
  test.for([
    ['query ($v: Int) { users(first: $v) { id } }', 'many'],
    ['query ($v: Int) { users(first: $v) { id } }', 2.5],
    ['query ($v: Int) { users(first: $v) { id } }', 2 ** 31],
    ['query ($v: Int!) { users(first: $v) { id } }', null],
    ['query ($v: [ID!]!) { byIds(ids: $v) { id } }', [1, null]],
    ['query ($v: Page) { paged(page: $v) { total } }', { limit: 1, nope: 1 }],
    ['query ($v: Page) { paged(page: $v) { total } }', 3],
    ['query ($v: Boolean!) { version @skip(if: $v) }', 'yes'],
  ])("an invalid one gets graphql's own error: %s with %j", ([source, v]) => {
    const error = thrownBy(() => measure(source, { variables: { v } }));
    expect(error).toBeInstanceOf(GraphQLError);
    expect(error.message).toBe(
      execute({ schema, document: parse(source), variableValues: { v } }).errors[0].message,
    );
  });

  test('one that no measure needs is left to the executor', () => {
    expect(measure('query ($s: String!) { greet(name: $s) }', { variables: { s: 1 } }).complexity).toBe(1);
  });

  test('a missing one is not given, even if it is required', () => {
    const document = 'query ($n: Int!) { users(first: $n) { id } }';
    for (const variables of [undefined, null, {}])
      expect(measure(document, { variables }).complexity).toBe(11);
  });

  test('a name from Object.prototype is not taken for a value', () => {
    expect(measure('query ($constructor: Int = 3) { users(first: $constructor) { id } }').complexity).toBe(4);
  });

  test('of two with one name, the default that the executor would use counts', () => {
    expect(measure('query ($n: Int = 999, $n: Int) { users(first: $n) { id } }').objects).toBe(999);
  });

  test('they are never changed', () => {
    const variables = Object.freeze({ p: Object.freeze({ offset: 1 }), ids: 7 });
    const document =
      'query ($p: Page, $ids: [ID!]!) { paged(page: $p) { people { id } } byIds(ids: $ids) { id } }';
    expect(measure(document, { variables }).objects).toBe(17);
  });

  test('each request gets its own numbers from one plan', () => {
    const analyzer = createAnalyzer();
    const document = parse(
      'query ($n: Int, $all: Boolean!) { users(first: $n) { id name @include(if: $all) } }',
    );
    const cost = (variables) => analyzer.analyze({ schema, document, variables });
    expect(cost({ n: 1, all: false })).toMatchObject({ complexity: 2, listSize: 1, assumptions: [] });
    expect(cost({ n: 1000, all: true })).toMatchObject({ complexity: 2001, listSize: 1000 });
    expect(cost({ all: false })).toMatchObject({ complexity: 11, listSize: 0, assumptions: [{ size: 10 }] });
    expect(() => cost({ n: 'x', all: false })).toThrow(GraphQLError);
    expect(cost({ n: 2, all: false })).toMatchObject({ complexity: 3, listSize: 2, assumptions: [] });
  });
});

describe('unknown variables', () => {
  const unknown = (document, options = {}) => analyze({ schema, document, ...options });

  test('a size stands in at 100, and is listed', () => {
    expect(unknown('query ($n: Int) { feed(first: $n) { nodes { id } } }')).toMatchObject({
      complexity: 102,
      assumptions: [{ kind: 'variable', coordinate: 'Query.feed', size: 100, variable: 'n' }],
    });
  });

  test("it is the larger of variableListSize and the variable's default", () => {
    const document = 'query ($n: Int = 30) { users(first: $n) { id } }';
    expect(unknown(document).objects).toBe(30);
    expect(unknown(document, { variableListSize: 5 }).objects).toBe(30);
    expect(unknown(document, { variableListSize: 50 }).objects).toBe(50);
  });

  test('a condition counts as included, whatever its default', () => {
    expect(unknown('query ($s: Boolean = true) { version @skip(if: $s) }').complexity).toBe(1);
  });

  test('an estimator that reads one gets the stand-in, and it is listed', () => {
    const estimators = [({ fieldArgs }) => fieldArgs.limit];
    expect(
      unknown('mutation ($n: Int) { setLimit(limit: $n) { __typename } }', { estimators }),
    ).toMatchObject({
      complexity: 100,
      assumptions: [{ kind: 'variable', coordinate: 'Mutation.setLimit', variable: 'n' }],
    });
  });
});

describe('what analyze refuses', () => {
  test.for([
    ['{ me {', undefined, 'Syntax Error: Expected Name, found <EOF>.'],
    ['query A { version }', 'B', 'Unknown operation named "B".'],
    [
      'query A { version } query B { version }',
      undefined,
      'Must provide operation name if query contains multiple operations.',
    ],
    ['query A { version } query A { me { id } }', 'A', 'There can be only one operation named "A".'],
    ['fragment F on User { id }', undefined, 'Must provide an operation.'],
  ])('%s', ([document, operationName, message]) => {
    const error = thrownBy(() => measure(document, { operationName }));
    expect(error).toBeInstanceOf(GraphQLError);
    expect(error.message).toBe(message);
  });

  test.for([
    '{ me { ...A } } fragment A on User { ...A }',
    '{ me { ...A } } fragment A on User { boss { ...B } } fragment B on User { ...C } fragment C on User { ...A }',
    '{ me { ...A } } fragment A on User { ...B } fragment B on User { ...C } fragment C on User { ...B }',
  ])("a cycle, in the standard rule's words: %s", (source) => {
    const [standard] = validate(schema, parse(source));
    expect(thrownBy(() => measure(source)).toJSON()).toEqual(standard.toJSON());
  });

  const nested = (levels) => `{ me ${'{ boss '.repeat(levels - 2)}{ id }${' }'.repeat(levels - 1)}`;
  const chain = (links) => `{ me { ...F0 } } ${doubling(links - 1, (next) => next)}`;
  const value = (levels) => `{ byIds(ids: ${'['.repeat(levels)}1${']'.repeat(levels)}) { id } }`;
  const type = (levels) => `query ($v: ${'['.repeat(levels)}ID${']'.repeat(levels)}) { version }`;

  test.for(Object.entries({ nested, chain, value, type }))(
    'nesting past 200, and not at it: %s',
    ([, make]) => {
      for (const form of [parse, String]) {
        expect(measure(form(make(200))).complexity).toBeGreaterThan(0);
        expect(thrownBy(() => measure(form(make(201)))).extensions).toMatchObject({
          code: 'ANALYSIS_LIMIT_EXCEEDED',
          limit: 200,
        });
      }
      expect(thrownBy(() => measure(make(20_000))).extensions.code).toBe('ANALYSIS_LIMIT_EXCEEDED');
    },
  );

  test('an alias over 256 characters, which the response would repeat for each item', () => {
    const aliased = (length) => `{ users { ${'a'.repeat(length)}: id } }`;
    expect(measure(aliased(256)).aliases).toBe(1);
    expect(thrownBy(() => measure(aliased(257))).extensions).toEqual({
      code: 'ANALYSIS_LIMIT_EXCEEDED',
      limit: 256,
      value: 257,
    });
  });

  test('nesting that only adds up through a fragment seen before', () => {
    const deep = (inner) => `${'boss { '.repeat(120)}${inner}${' }'.repeat(120)}`;
    const document = `{ me { ...F ${deep('...F')} } } fragment F on User { ${deep('id')} }`;
    expect(thrownBy(() => measure(document)).extensions.code).toBe('ANALYSIS_LIMIT_EXCEEDED');
  });

  test.runIf(versionInfo.major >= 17)('fragment arguments, rather than misprice them', () => {
    const source = '{ ...F(n: 1000) } fragment F($n: Int) on Query { users(first: $n) { id } }';
    const document = parse(source, { experimentalFragmentArguments: true });
    expect(thrownBy(() => measure(document)).extensions.code).toBe('ANALYSIS_LIMIT_EXCEEDED');
  });
});

test('one long argument that is read at many places ends at the step limit', () => {
  const long = `friends(first: [${repeat(5000, () => '1')}]) { id }`;
  const document = `{ me { ...F0 } } ${doubling(10, (next) => `boss { ${next} } a: friends { ${next} }`, long)}`;
  const estimators = [({ path, fieldArgs }) => path.length + Object.keys(fieldArgs).length];
  expect(thrownBy(() => measure(document, { estimators })).extensions.code).toBe('ANALYSIS_LIMIT_EXCEEDED');
});

describe('large operations get exact numbers', () => {
  test('fragments that double 35 times', () => {
    const aliased = doubling(35, (next) => `a: boss { ${next} } b: boss { ${next} }`);
    expect(measure(`{ me { ...F0 } } ${aliased}`)).toMatchObject({ complexity: 3 * 2 ** 35 - 1, depth: 37 });
    const plain = doubling(35, (next) => `boss { ${next} } boss { ${next} }`);
    expect(measure(`{ me { ...F0 } } ${plain}`).complexity).toBe(37);
  });

  const fields = '{ id: ID kids(first: Int): [Wide] }';
  const wide = buildSchema(
    `interface Wide ${fields} type Query { wide: Wide } ${repeat(500, (i) => `type T${i} implements Wide ${fields}`)}`,
  );
  const byType = ({ parentType, fieldName }) =>
    fieldName === 'id' ? Number(parentType.name.slice(1)) + 1 : 1;

  test.for([
    ['alike', [], 2 ** 12],
    ['priced by path', [({ path }) => Math.sign(path.length)], 2 ** 12],
    ['each with its own weight', [byType], 500 * 2 ** 12],
    ['priced by path and type', [(input) => input.path && byType(input)], 500 * 2 ** 12],
  ])('an interface with 500 types, %s, nested a dozen deep', ([, estimators, leaves]) => {
    const document = `{ wide ${'{ kids(first: 2) '.repeat(12)}{ id }${' }'.repeat(13)}`;
    expect(measure(document, { schema: wide, estimators }).complexity).toBe(2 ** 12 + leaves);
  });
});

describe('@defer', () => {
  const deferring = extendSchema(
    schema,
    parse('directive @defer(if: Boolean) on FRAGMENT_SPREAD | INLINE_FRAGMENT'),
  );
  const costs = (document) => [schema, deferring].map((on) => measure(document, { schema: on }).complexity);

  test('changes nothing where fields are not repeated', () => {
    expect(costs('{ me { id ... @defer { name name boss { id } } } }')).toEqual([5, 5]);
  });

  test('keeps a fragment from merging, where the schema can run it', () => {
    const twice = (directive) =>
      `{ me { id ...F ${directive} ...F ${directive} } } fragment F on User { id }`;
    expect(costs(twice('@defer'))).toEqual([2, 4]);
    expect(costs(twice('@defer(if: false)'))).toEqual([2, 2]);
  });
});
