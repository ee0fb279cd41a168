// Documents made to be slow, each with what a server with default options must do. The tests run them too.
import { specifiedRules } from 'graphql';
import type { GateOptions, ViolationCode } from 'graphql-toll';
import { pathEstimator } from 'graphql-toll';
import { createSchema } from 'graphql-yoga';

export const repeat = (count: number, text: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => text(index)).join(' ');

/** Long names that are much alike, as in a generated schema. */
const longName = (index: number) => `ParcelDepotRoute${index}AggregateOrderByInput`;
const typos = (count: number, text: (name: string, index: number) => string) =>
  repeat(count, (i) => text(`${longName(i)}x`, i));

const WIDE_FIELDS = '{ id: ID kids(first: Int): [Wide] next: Wide }';

export const hostileSchema = () =>
  createSchema({
    typeDefs: `
      scalar JSON
      directive @defer(if: Boolean = true, label: String) on FRAGMENT_SPREAD | INLINE_FRAGMENT
      directive @tag repeatable on FIELD
      input Filter { and: Filter name: String }
      type Query { version: String me: User users(first: Int): [User] wide: Wide echo(text: String, json: JSON, filter: Filter, ids: [ID]): String }
      extend type Query { large(kinds: [Kind], where: Where, ${repeat(500, (i) => `${longName(i)}: ID`)}): Large }
      type Large { ${repeat(500, (i) => `${longName(i)}: ID`)} }
      input Where { ${repeat(500, (i) => `${longName(i)}: ID`)} }
      enum Kind { ${repeat(500, longName)} }
      ${repeat(500, (i) => `scalar ${longName(i)}`)}
      type User { id: ID boss: User pal: User near(miles: Float! = 1): ID echo(text: String, json: JSON): String ${repeat(100, (i) => `f${i}: ID`)} }
      interface Wide ${WIDE_FIELDS}
      ${repeat(500, (i) => `type T${i} implements Wide ${WIDE_FIELDS}`)}
    `,
  });

/** Models that give each field a weight of 1, as the default does here, but have to look at its path first. */
export const hostileModels: Record<string, GateOptions> = {
  default: {},
  pathEstimator: { estimators: [pathEstimator('query.**=1')] },
  'reads path': { estimators: [({ path, parentType }) => Math.sign(path.length + parentType.name.length)] },
};

interface HostileCase {
  readonly name: string;
  /** The request's body, as text since some are too deep for `JSON.stringify`. */
  readonly body: string;
  /** The codes of which the refusal has one, or the complexity with which it runs. */
  readonly expected: readonly (ViolationCode | 'GRAPHQL_VALIDATION_FAILED')[] | number;
}

const make = (name: string, expected: HostileCase['expected'], query: string, rest = ''): HostileCase => ({
  name,
  body: `{"query":${JSON.stringify(query)}${rest && `,${rest}`}}`,
  expected,
});

const nest = (levels: number, open: string, core: string, close: string) =>
  open.repeat(levels) + core + close.repeat(levels);

const chain = (count: number, type: string, body: (next: string) => string, last: string) =>
  `${repeat(count, (i) => `fragment F${i} on ${type} { ${body(`...F${i + 1}`)} }`)} fragment F${count} on ${type} { ${last} }`;

/** Which fragments merge at a level depends on every choice of key above it, so the combinations double. */
function multiplyingMerges(levels: number): string {
  const fragment = (level: number, index: number) => {
    if (level === levels) return `fragment M${level}_${index} on User { f${index} }`;
    const next = `...M${level + 1}_${index}`;
    const extra = index === 0 ? `...M${level + 1}_${level + 1}` : '';
    return `fragment M${level}_${index} on User { boss { ${next} ${extra} } pal { ${next} } }`;
  };
  return `{ me { ...M0_0 } } ${repeat(levels + 1, (level) => repeat(level + 1, (index) => fragment(level, index)))}`;
}

const deepSelection = nest(3000, 'boss{', 'id', '}');
const padding = repeat(120, (i) => `a${i}: me { ${repeat(100, (j) => `f${j}`)} }`);
const ANALYSIS = ['ANALYSIS_LIMIT_EXCEEDED'] as const;
const TOKENS = ['TOKEN_LIMIT_EXCEEDED'] as const;
const INTROSPECTION = ['INTROSPECTION_LIMIT_EXCEEDED'] as const;
const COMPLEXITY = ['COMPLEXITY_LIMIT_EXCEEDED'] as const;
const INVALID = ['GRAPHQL_VALIDATION_FAILED'] as const;
const EITHER = [...COMPLEXITY, ...ANALYSIS];
const MEGABYTE = 1_000_000;

/** graphql 16.16 has its own rule against fragments that double, which comes before the check of a request. */
const unlessGraphqlRefuses = (expected: HostileCase['expected']) =>
  specifiedRules.some(({ name }) => name === 'MaxFragmentReuseRule') ? INVALID : expected;

export const hostileCases: readonly HostileCase[] = [
  make(
    'fragments that double in place',
    unlessGraphqlRefuses(2),
    `{ me { ...F0 } } ${chain(35, 'User', (f) => `${f} ${f}`, 'id')}`,
  ),
  make(
    'fragments that double under one key',
    ['DEPTH_LIMIT_EXCEEDED'],
    `{ me { ...F0 } } ${chain(35, 'User', (f) => `boss { ${f} } boss { ${f} }`, 'id')}`,
  ),
  make(
    'fragments that double under aliases',
    COMPLEXITY,
    `{ me { ...F0 } } ${chain(35, 'User', (f) => `a: boss { ${f} } b: boss { ${f} }`, 'id')}`,
  ),
  make(
    'fragments that double along two fields',
    EITHER,
    `{ me { ...F0 } } ${chain(35, 'User', (f) => `boss { ${f} } pal { ${f} }`, 'id')}`,
  ),
  make(
    '… padded to 15,000 tokens',
    EITHER,
    `{ me { ...F0 } ${padding} } ${chain(35, 'User', (f) => `boss { ${f} } pal { ${f} }`, 'id')}`,
  ),
  make(
    '… padded, behind a variable',
    unlessGraphqlRefuses(EITHER),
    `query ($on: Boolean = true) { me @include(if: $on) { ...F0 } ${padding} } ${chain(35, 'User', (f) => `boss { ${f} } pal { ${f} }`, 'id')}`,
  ),
  make(
    'fragments that double inside introspection',
    INTROSPECTION,
    `{ __type(name: "User") { ...F0 } } ${chain(35, '__Type', (f) => `a: ofType { ${f} } b: ofType { ${f} }`, 'name')}`,
  ),
  make(
    '… skipped',
    unlessGraphqlRefuses(1),
    `{ version __type(name: "User") @skip(if: true) { ...F0 } } ${chain(35, '__Type', (f) => `a: ofType { ${f} } b: ofType { ${f} }`, 'name')}`,
  ),
  make('a chain of 1,800 fragments', ANALYSIS, `{ me { ...F0 } } ${chain(1800, 'User', (f) => f, 'id')}`),
  make('a chain of 5,000 fragments', TOKENS, `{ me { ...F0 } } ${chain(5000, 'User', (f) => f, 'id')}`),
  make('an unused chain of 1,800 fragments', ANALYSIS, `{ version } ${chain(1800, 'User', (f) => f, 'id')}`),
  make(
    'a long chain behind a cycle',
    ['GRAPHQL_VALIDATION_FAILED'],
    `{ me { ...C ...F0 } } fragment C on User { ...C } ${chain(1800, 'User', (f) => f, 'id')}`,
  ),
  make(
    'fragments that double under @defer',
    ANALYSIS,
    `{ me { ...F0 } } ${chain(35, 'User', (f) => `${f} @defer ${f} @defer`, 'id')}`,
  ),
  make(
    'deferred fragments that hold nothing priced',
    ['COMPLEXITY_LIMIT_EXCEEDED'],
    `{ wide { kids(first: 999) { ...F0 } } } ${chain(10, 'Wide', (f) => `${f} @defer ${f} @defer`, '__typename')}`,
  ),
  make(
    'introspection that squares the schema',
    ['INTROSPECTION_LIMIT_EXCEEDED'],
    '{ __schema { types { interfaces { possibleTypes { name } } fields { type { possibleTypes { name } } } } } }',
  ),
  make(
    'a long literal under a long list',
    ANALYSIS,
    `{ users(first: 9000) { echo(json: [${repeat(14_000, () => '1')}]) } }`,
  ),
  make('merges that multiply at each level', ANALYSIS, multiplyingMerges(30)),

  make('3,000 levels of selections', ANALYSIS, `{ me { ${deepSelection} } }`),
  make('… in a skipped field', ANALYSIS, `{ me @skip(if: true) { ${deepSelection} } }`),
  make('… in an unused fragment', ANALYSIS, `{ version } fragment F on User { ${deepSelection} }`),
  make(
    '… in another operation',
    ANALYSIS,
    `query A { version } query B { me { ${deepSelection} } }`,
    '"operationName":"A"',
  ),
  make(
    '… through 20 fragments',
    ANALYSIS,
    `{ me @skip(if: true) { ...F0 } } ${chain(20, 'User', (f) => nest(150, 'boss{', f, '}'), 'id')}`,
  ),
  make('3,000 levels of list values', ANALYSIS, `{ echo(json: ${nest(3000, '[', '1', ']')}) }`),
  make('3,000 levels of object values', ANALYSIS, `{ echo(filter: ${nest(3000, '{and:', '{}', '}')}) }`),
  make('3,000 levels of list types', ANALYSIS, `query ($v: ${nest(3000, '[', 'ID', ']')}) { version }`),
  make(
    '20,000 levels of objects in a variable',
    ANALYSIS,
    'query ($f: Filter) { echo(filter: $f) }',
    `"variables":{"f":${nest(20_000, '{"and":', '{}', '}')}}`,
  ),
  make(
    '20,000 levels of lists in a variable',
    ANALYSIS,
    'query ($j: JSON) { echo(json: $j) }',
    `"variables":{"j":${nest(20_000, '[', '1', ']')}}`,
  ),

  make('4,900 aliases', ['ALIAS_LIMIT_EXCEEDED'], `{ ${repeat(4900, (i) => `a${i}: version`)} }`),
  make('7,000 directives', ['DIRECTIVE_LIMIT_EXCEEDED'], `{ version ${repeat(7000, () => '@tag')} }`),
  make('3,500 repeats of one field', ['REPEAT_LIMIT_EXCEEDED'], `{ ${repeat(3500, () => 'me { id }')} }`),
  make(
    '100 repeats of each of 100 fields',
    ANALYSIS,
    `{ me { ${repeat(100, () => repeat(100, (i) => `f${i}`))} } }`,
  ),
  make(
    '100 repeats with long arguments',
    ANALYSIS,
    `{ ${repeat(100, () => `echo(json: {${repeat(45, (i) => `k${i}: 1`)}})`)} }`,
  ),
  make(
    '100 repeats inside 190 inline fragments',
    ANALYSIS,
    `{ ${nest(
      190,
      '... {',
      repeat(100, () => 'me { id }'),
      '}',
    )} }`,
  ),
  make(
    '1,200 fragments in one place',
    ANALYSIS,
    `{ me { ${repeat(1200, (i) => `...F${i}`)} } } ${repeat(1200, (i) => `fragment F${i} on User { f${i % 100} }`)}`,
  ),
  make(
    'as many nested repeats as the guards allow',
    10,
    `{ ${repeat(100, () => `me { ${nest(8, 'boss {', 'id', '}')} }`)} }`,
  ),
  make(
    'as many conflicting repeats as the guards allow',
    ['GRAPHQL_VALIDATION_FAILED'],
    `{ ${repeat(49, (i) => `me { ${repeat(40, (j) => `a${j}: f${i}`)} }`)} }`,
  ),
  make(
    '2,900 operations',
    1,
    repeat(2900, (i) => `query Q${i} { version }`),
    '"operationName":"Q7"',
  ),
  make(
    '1,000 operations on 190 chained fragments',
    ANALYSIS,
    `${repeat(1000, (i) => `query Q${i} { ...F0 }`)} ${chain(190, 'Query', (f) => f, 'version')}`,
    '"operationName":"Q7"',
  ),
  make(
    '600 operations on 3,000 uses of a variable',
    ANALYSIS,
    `${repeat(600, (i) => `query Q${i}($v: ID) { ...F }`)} fragment F on Query { echo(ids: [${repeat(3000, () => '$v')}]) }`,
    '"operationName":"Q7"',
  ),

  make('a megabyte of fields', TOKENS, `{ ${'version '.repeat(MEGABYTE / 8)} }`),
  make('a megabyte in one string', 1, `{ echo(text: "${'x'.repeat(MEGABYTE)}") }`),
  make('a megabyte in one alias', TOKENS, `{ ${'x'.repeat(MEGABYTE)}: version }`),
  make('a megabyte in one name', TOKENS, `{ ${'x'.repeat(MEGABYTE)} }`),
  make(
    'a megabyte in one number',
    TOKENS,
    `{ users(first: 900) { near(miles: 1.${'1'.repeat(MEGABYTE)}) } }`,
  ),
  make(
    'a megabyte in one enum value of a variable',
    ANALYSIS,
    'query ($k: [Kind]) { large(kinds: $k) { __typename } }',
    `"variables":{"k":"${'x'.repeat(MEGABYTE)}"}`,
  ),
  make('a megabyte of comments', TOKENS, `${'#\n'.repeat(MEGABYTE / 2)}{ version }`),
  make(
    'a megabyte of lines above 100 errors',
    TOKENS,
    `${'\n'.repeat(MEGABYTE)}{ ${repeat(100, (i) => `nope${i}`)} }`,
  ),

  make('one unknown type', INVALID, `query ($v: ${longName(0)}x) { version }`),
  make('100 unknown types', ANALYSIS, `query (${typos(100, (name, i) => `$v${i}: ${name}`)}) { version }`),
  make('100 unknown fields', ANALYSIS, `{ large { ${typos(100, (name) => name)} } }`),
  make('100 unknown arguments', ANALYSIS, `{ large(${typos(100, (name) => `${name}: 1`)}) { __typename } }`),
  make(
    '100 unknown enum values',
    ANALYSIS,
    `{ large(kinds: [${typos(100, (name) => name)}]) { __typename } }`,
  ),
  make(
    '100 unknown input fields in a variable',
    ANALYSIS,
    'query ($w: Where) { large(where: $w) { __typename } }',
    `"variables":{"w":{${typos(100, (name) => `"${name}":1,`).slice(0, -1)}}}`,
  ),
  make('as many unknown fields as the guards allow', INVALID, `{ large { ${typos(3, (name) => name)} } }`),
  make(
    'unknown types among 1,000 that the document defines',
    INVALID,
    `{ version } ${repeat(1000, (i) => `scalar ${'x'.repeat(200)}${i}`)} type A { ${repeat(100, (i) => `f${i}: ${'x'.repeat(200)}y`)} }`,
  ),

  make('99 × __schema', INTROSPECTION, `{ ${repeat(99, (i) => `a${i}: __schema { types { name } }`)} }`),
  make(
    '99 aliased lists inside __schema',
    INTROSPECTION,
    `{ __schema { ${repeat(99, (i) => `a${i}: types { name }`)} } }`,
  ),

  make('500 types nested a dozen deep', 14, `{ wide { ${nest(12, 'next {', 'id', '}')} } }`),
  make('… through lists', COMPLEXITY, `{ wide { ${nest(12, 'kids(first: 5) {', 'id', '}')} } }`),
  make(
    '… with 100 types named at each level',
    EITHER,
    `{ wide { ...F0 } } ${chain(12, 'Wide', (f) => `kids(first: 5) { ${f} } ${repeat(100, (i) => `... on T${i} { id }`)}`, 'id')}`,
  ),
  make(
    '… doubling, padded, behind a variable',
    unlessGraphqlRefuses(EITHER),
    `query ($on: Boolean = true) { wide @include(if: $on) { ...F0 } ${padding} } ${chain(35, 'Wide', (f) => `kids { ${f} } next { ${f} }`, 'id')}`,
  ),
];
