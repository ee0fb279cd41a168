import { buildSchema, execute, parse, validate, versionInfo } from 'graphql';
import { analyze, complexityRule } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { expect, test } from 'vitest';
import { startYoga } from '../../../../test/support/servers.js';

const schema = buildSchema(`
  directive @defer(if: Boolean! = true, label: String) on FRAGMENT_SPREAD | INLINE_FRAGMENT
  directive @stream(if: Boolean! = true, initialCount: Int! = 0) on FIELD
  enum Kind { SECRET }
  input Filter { kind: Kind, least: Int! = 0, most: Int, and: [Filter!] }
  interface Node { sum(n: Int! = 1, optional: Int, all: [Int!], some: [Int], filter: Filter): Int }
  type Row implements Node { id: ID, tags: [ID], sum(n: Int! = 1, optional: Int, all: [Int!], some: [Int], filter: Filter): Int }
  type Query { row: Row, node: Node }
`);
const row = { __typename: 'Row', id: 1 };
const run = (document, variableValues) =>
  execute({ schema: withoutStreams, document, variableValues, rootValue: { row, node: row } });
/** graphql 17's `execute` takes no schema that has `@defer` or `@stream`. */
const withoutStreams = new schema.constructor({
  ...schema.toConfig(),
  directives: schema.getDirectives().filter(({ name }) => name !== 'defer' && name !== 'stream'),
});

function refusalOf(document, variables) {
  expect(validate(schema, document)).toEqual([]);
  try {
    analyze({ schema, document, variables });
  } catch (error) {
    return error.toJSON();
  }
}

test.for([
  ['@include', 'query ($v: Boolean = true) { row { id @include(if: $v) } }'],
  ['@skip', 'query ($v: Boolean = true) { row { ... @skip(if: $v) { id } } }'],
  [
    '@skip beside a false @include',
    'query ($v: Boolean = true) { row { id @include(if: false) @skip(if: $v) } }',
  ],
  ['a spread', 'query ($v: Boolean = true) { row { ...F @include(if: $v) } } fragment F on Row { id }'],
  ['an argument with a default', 'query ($v: Int) { row { sum(n: $v) } }'],
  ["an interface's argument", 'query ($v: Int) { node { sum(n: $v) } }'],
  ['a list item', 'query ($v: Int = 1) { row { sum(all: [1, $v]) } }'],
  [
    'an input field',
    'query ($v: Int, $w: Int = 2) { row { sum(all: [$w], filter: { most: $w, and: [{ least: $v }] }) } }',
  ],
  ['an argument, by its own default', 'query ($w: Int = null) { row { sum(n: $w) } }'],
  [
    'a fragment that is skipped in only one place',
    'query ($v: Int) { row { ...F @skip(if: true) ...F } } fragment F on Row { sum(n: $v) }',
  ],
])("a null variable in %s gets the executor's own error", ([name, source]) => {
  const document = parse(source);
  const { message, locations } = run(document, { v: null }).errors[0];
  // graphql 17 names the field by its parent, and only the executor knows which implementation that is.
  const expected = name.includes('interface') ? message.replace('Row.', 'Node.') : message;
  expect(refusalOf(document, { v: null })).toEqual({ message: expected, locations });
});

test.for([
  'query ($v: Boolean) { row { ... @defer(if: $v) { id } } }',
  'query ($v: Boolean) { row { tags @stream(if: $v) } }',
  'query ($v: Int) { row { tags @stream(initialCount: $v) } }',
])('a null variable is refused in %s', (source) => {
  expect(refusalOf(parse(source), { v: null }).message).toMatch(/non-null type "(Boolean|Int)!".* be null/);
});

test.runIf(versionInfo.major >= 17)('a null variable is refused as the one field of a @oneOf input', () => {
  const schema = buildSchema('input By @oneOf { id: ID } type Query { find(by: By): ID }');
  const request = { schema, document: parse('query ($v: ID = 1) { find(by: { id: $v }) }') };
  const { message } = execute({ ...request, variableValues: { v: null } }).errors[0];
  expect(() => analyze({ ...request, variables: { v: null } })).toThrow(message);
});

test.for([
  ['in nullable places', 'query ($v: Int) { row { sum(optional: $v, some: [$v], filter: { most: $v }) } }'],
  ['in a skipped field', 'query ($v: Int) { row { id sum(n: $v) @skip(if: true) } }'],
  [
    'below a field that a variable skips',
    'query ($v: Int, $on: Boolean = false) { row @include(if: $on) { sum(n: $v) } }',
  ],
  [
    'in a skipped fragment',
    'query ($v: Int) { row { id ...F @include(if: false) } } fragment F on Row { sum(n: $v) }',
  ],
  [
    'in @include beside a true @skip',
    'query ($v: Boolean = true) { row { id @include(if: $v) @skip(if: true) } }',
  ],
  [
    'when it is another that is in the non-null place',
    'query ($v: Int, $w: Int) { row { sum(n: $w, optional: $v) } }',
  ],
])('a null variable passes %s', ([, source]) => {
  const document = parse(source);
  expect(run(document, { v: null }).errors).toBeUndefined();
  expect(refusalOf(document, { v: null })).toBeUndefined();
});

test('each request of one document is judged by its own variables', () => {
  const document = parse(
    'query ($v: Int = null, $on: Boolean = true) { row { sum(n: $v) @include(if: $on) } }',
  );
  const requests = [{ v: 1 }, { v: null }, { v: null, on: false }, {}, { v: 2 }];
  expect(requests.map((variables) => refusalOf(document, variables) !== undefined)).toEqual([
    false,
    true,
    false,
    true,
    false,
  ]);
  expect(analyze({ schema, document }).complexity).toBe(2);
});

test('the error suggests no name for a typo in the same argument', () => {
  const document = parse('query ($v: Int) { row { sum(filter: { kind: SECRED, least: $v }) } }');
  const errors = validate(schema, document, [complexityRule({ maxComplexity: 10, variables: { v: null } })]);
  expect(errors.map(({ message }) => message.includes('SECRET'))).toEqual([false]);
});

test('on a server, no resolver runs and the client gets one error', async () => {
  let calls = 0;
  const served = buildSchema('type Row { id: ID } type Query { rows: [Row] }');
  served.getQueryType().getFields().rows.resolve = () => Array(++calls * 5).fill(row);
  const { send } = await startYoga(served, [useComplexity({ maxComplexity: 100 })]);
  const query = 'query ($v: Boolean = true) { rows { id @include(if: $v) } }';
  const { status, body } = await send(query, { variables: { v: null } });
  expect([status, calls, body.data]).toEqual([400, 0, undefined]);
  expect(body.errors).toMatchObject([
    { message: expect.stringMatching(/non-null type "Boolean!".* be null/) },
  ]);
});
