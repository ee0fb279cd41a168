import { buildSchema } from 'graphql';
import { analyze } from 'graphql-toll';
import { expect, test } from 'vitest';

function measure(sdl, document = '{ __typename }', options = {}) {
  const warnings: string[] = [];
  const schema = buildSchema(`${sdl} type Tool { id: ID }`, { assumeValid: true });
  const { complexity } = analyze({
    schema,
    document,
    onWarning: (text) => void warnings.push(text),
    ...options,
  });
  return { complexity, warnings };
}

const inherited = (own) =>
  `interface I { x(a: Int @cost(weight: 50)): Int } type T implements I { x(a: Int ${own}): Int } type Query { t: T }`;
const SIZES_NOTHING =
  '@listSize on "Query.a" sizes nothing, since the field is no list and hands its size to none.';

test.for([
  [
    inherited(''),
    '{ t { x(a: 1) } }',
    2,
    `@cost on "I.x(a:)" is ignored, since an argument doesn't inherit it from an interface. Put it on "T.x(a:)".`,
  ],
  [
    'type Query { a: Int @cost(weight: 1) @cost(weight: 50) @cost(weight: 9) }',
    '{ a }',
    1,
    '@cost on "Query.a" is repeated, and only the first is read.',
  ],
  [
    'type Query { a(b: Int @cost(weight: 1) @federation__cost(weight: 50)): Int }',
    '{ a(b: 1) }',
    2,
    '@federation__cost on "Query.a(b:)" is repeated, and only the first is read.',
  ],
  [
    'type Query { a: Int @complexity(value: 1) @complexity(value: 50) }',
    '{ a }',
    1,
    '@complexity on "Query.a" is repeated, and only the first is read.',
  ],
  [
    'enum Kind @cost(weight: 50) { A } type Query { a(kind: Kind): Int }',
    '{ a(kind: A) }',
    1,
    '@cost on "Kind" is ignored, since no field returns this type.',
  ],
  [
    'type Query @cost(weight: 50) { a: Int }',
    '{ a }',
    1,
    '@cost on "Query" is ignored, since no field returns this type.',
  ],
  [
    'interface I @cost(weight: 50) { id: ID } type T implements I { id: ID } type Query { a: T }',
    '{ a { id } }',
    2,
    '@cost on "I" is ignored, since no field returns this type.',
  ],
  ['type Query { a: Int @listSize(assumedSize: 500) }', '{ a }', 1, SIZES_NOTHING],
  ['type Query { a: Tool @listSize(assumedSize: 500) }', '{ a { id } }', 2, SIZES_NOTHING],
  [
    'type Query { a: Tool @listSize(assumedSize: 500, sizedFields: ["id"]) }',
    '{ a { id } }',
    2,
    SIZES_NOTHING,
  ],
  [
    'type Loop { data: Loop id: ID } type Query { a: Loop @listSize(assumedSize: 500) }',
    '{ a { id } }',
    2,
    SIZES_NOTHING,
  ],
] as const)('%s gets a warning, and its score stands', ([sdl, document, complexity, warning]) => {
  expect(measure(sdl, document)).toEqual({ complexity, warnings: [warning] });
});

test.for([
  inherited('@cost(weight: 50)'),
  'enum Kind @cost(weight: 5) { A } type Query { a(kind: Kind): Kind }',
  'type Query { a: [Tool] @listSize(assumedSize: 5) @listSize(assumedSize: 9) }',
  'type Page { rows: [Tool] } type Query { a: Page @listSize(assumedSize: 5) }',
  'type Page { errors: [Tool] } type Query { a: Page @listSize(assumedSize: 5) }',
  'type Page { nodes: [Tool] } type Search { page: Page } type Query { a: Search @listSize(assumedSize: 5) }',
  'type Page { tags: [String] } type Query { a: Page @listSize(assumedSize: 5, sizedFields: ["tags"]) }',
  'interface I { a: [Tool] @listSize(assumedSize: 5) } type Query implements I { a: [Tool] }',
  'type Query { a(n: Int): Int @listSize(assumedSize: 5) @complexity(value: 1, multipliers: ["n"]) }',
])('%s is read, and gets no warning', (sdl) => {
  expect(measure(sdl).warnings).toEqual([]);
});

test('a @listSize whose sizedFields are in the config gets no warning', () => {
  const sdl = 'type Page { tags: [String] } type Query { a: Page @listSize(assumedSize: 5) }';
  expect(measure(sdl).warnings).toEqual([SIZES_NOTHING]);
  expect(measure(sdl, undefined, { listSizes: { 'Query.a': { sizedFields: ['tags'] } } }).warnings).toEqual(
    [],
  );
});
