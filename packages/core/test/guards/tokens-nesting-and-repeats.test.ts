import { readFileSync } from 'node:fs';
import { buildSchema, getIntrospectionQuery, Lexer, parse, Source } from 'graphql';
import { createGate } from 'graphql-toll';
import { expect, test } from 'vitest';
import { repeat, schema } from '../support/schema.js';

const large = readFileSync(new URL('../../../../bench/operations/large.graphql', import.meta.url), 'utf8');

function tokensIn(text) {
  const lexer = new Lexer(new Source(text));
  let count = 0;
  while (lexer.advance().kind !== '<EOF>') count++;
  return count;
}

test.for([
  large,
  getIntrospectionQuery(),
  '\uFEFF{ a(b: -1.5e+3, c: 0, d: 1E5) ...F ... on T @e(f: $g) { h! | & = } }',
  '{ a(b: "x \\" { # \\\\", c: """ " \\""" {{ \n # """, d: "", e: """""") } # "open\r\n{ e: 1 }',
])('maxTokens counts what the lexer counts: %#', (text) => {
  const maxTokens = tokensIn(text);
  expect(createGate({ maxTokens }).guard(text)).toBeUndefined();
  expect(createGate({ maxTokens: maxTokens - 1 }).guard(text).extensions).toEqual({
    code: 'TOKEN_LIMIT_EXCEEDED',
    limit: maxTokens - 1,
    value: maxTokens,
  });
});

test.for([
  ['a number of 32 characters', `-1.${'1'.repeat(25)}e+10`, 0],
  ['an integer of 1,032', '1'.repeat(1032), 1000],
  ['a fraction of 1,032', `1.${'1'.repeat(1030)}`, 1000],
  ['an exponent of 1,032', `1E-${'1'.repeat(1029)}`, 1000],
  ['a name of 256', 'x'.repeat(256), 0],
  ['a name of 1,256', 'x'.repeat(1256), 1000],
  ['a string of a million', `"${'1'.repeat(1e6)}"`, 0],
])('maxTokens counts only very long numbers and names by their length: %s', ([, value, extra]) => {
  const text = `{ a(b: ${value}) }`;
  const maxTokens = tokensIn(text) + extra;
  expect(createGate({ maxTokens }).guard(text)).toBeUndefined();
  expect(createGate({ maxTokens: maxTokens - 1 }).guard(text).extensions.code).toBe('TOKEN_LIMIT_EXCEEDED');
});

test('a long number within maxTokens is not read for each row of a long list', () => {
  const rows = buildSchema('type Row { near(miles: Float): ID } type Query { rows(first: Int): [Row] }');
  const codeFor = (first, digits) =>
    createGate({ maxComplexity: 50_000 }).screen(
      rows,
      parse(`{ rows(first: ${first}) { near(miles: 1.${'1'.repeat(digits)}) } }`),
    )?.errors[0].extensions.code;
  expect([codeFor(48_000, 14_000), codeFor(48_000, 20), codeFor(10, 14_000)]).toEqual([
    'ANALYSIS_LIMIT_EXCEEDED',
    undefined,
    undefined,
  ]);
});

test('brackets in strings and comments are no nesting', () => {
  const brackets = '{['.repeat(300);
  expect(createGate().guard(`# ${brackets}\n{ a(b: "${brackets}", c: """${brackets}""") }`)).toBeUndefined();
});

test('the nesting guard holds with maxTokens off, and points at the place', () => {
  expect(createGate({ maxTokens: Infinity }).guard('{a'.repeat(201)).toJSON()).toEqual({
    message: 'Selections are nested too deeply to measure. The limit is 200 levels.',
    locations: [{ line: 1, column: 401 }],
    extensions: { code: 'ANALYSIS_LIMIT_EXCEEDED', limit: 200, value: 201 },
  });
});

const screened = (source, options = {}) =>
  createGate({ skip: () => true, ...options }).screen(schema, parse(source))?.errors[0].extensions;

test.for([
  ['side by side', '{ version version version }', 3],
  ['across merged fields', '{ me { id id } me { id } }', 3],
  ['whatever the type conditions', '{ pet { ... on Cat { id } ... on Dog { id } } }', 2],
  ['skipped or not', '{ version @skip(if: true) version }', 2],
  ['by response key', '{ a: version a: version version }', 2],
  ['once for a fragment spread twice', '{ ...F ...F version } fragment F on Query { version }', 2],
  ['in another operation', 'query A { version } query B { me { id id } }', 2],
  [
    'in a fragment that another of its name hides',
    '{ ...F } fragment F on Query { a a } fragment F on Query { b }',
    2,
  ],
  ["in the benchmark's large operation", large, 30],
])('maxRepeats counts %s', ([, source, value]) => {
  expect(screened(source, { maxRepeats: value })).toBeUndefined();
  expect(screened(source, { maxRepeats: value - 1 })).toEqual({
    code: 'REPEAT_LIMIT_EXCEEDED',
    limit: value - 1,
    value,
  });
});

test('a page built of a hundred components, shown in many places, is no attack', () => {
  const components = repeat(99, (i) => `fragment C${i} on User { id c${i}: name }`);
  const source = `{ ${repeat(30, (i) => `a${i}: me { id ...Page }`)} } fragment Page on User { ${repeat(99, (i) => `...C${i}`)} } ${components}`;
  expect(screened(source)).toBeUndefined();
});

test('a page of 90 block types, each with the same fields and arguments, is no attack', () => {
  const block =
    'id body(locale: $l) image(locale: $l) { url(size: { width: 800, height: 600, format: "webp" }) alt } link { href }';
  const source = `{ me { ${repeat(90, (i) => `...B${i}`)} } } ${repeat(90, (i) => `fragment B${i} on Block${i} { ${block} }`)}`;
  expect(screened(source)).toBeUndefined();
});

test('raising maxRepeats allows the work that it needs', () => {
  const source = `{ ${repeat(1000, () => 'me { id }')} }`;
  expect([1000, Infinity].map((maxRepeats) => screened(source, { maxRepeats }))).toEqual([
    undefined,
    undefined,
  ]);
});
