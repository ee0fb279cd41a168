import { buildSchema, getIntrospectionQuery, parse, validate } from 'graphql';
import { analyze, createGate } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { expect, test } from 'vitest';
import { startYoga } from '../../../../test/support/servers.js';
import { repeat } from '../support/schema.js';

const known = (i) => `aRatherLongNameInAGeneratedSchema${i}`;
const typo = (i) => `aRatherLongNameInAGeneratedSchemo${i}`;
const members = repeat(500, (i) => `${known(i)}: ID`);
const schema = buildSchema(`
  directive @large(${members}) on FIELD | QUERY | FRAGMENT_SPREAD
  enum Kind { ${repeat(500, known)} }
  enum Size { SMALL LARGE }
  input Where { and: [Where!] kind: Kind ${members} }
  interface Node { id: ID }
  ${repeat(500, (i) => `type ${known(i)} implements Node { id: ID own: ID }`)}
  type Query { node: Node self: Query find(kinds: [Kind!], sizes: [Size], where: Where, ${members}): ID ${members} }
`);
const gate = createGate({ skip: () => true });

const places = [
  ['types of variables', (n, name) => `query (${repeat(n, (i) => `$v${i}: [${name(i)}!]`)}) { find }`],
  ['types of fragments', (n, name) => `{ find } ${repeat(n, (i) => `fragment F${i} on ${name(i)} { id }`)}`],
  ['type conditions', (n, name) => `{ node { ${repeat(n, (i) => `... on ${name(i)} { id }`)} } }`],
  ['fields', (n, name) => `{ self { ... { ${repeat(n, name)} } } }`],
  ['fields behind a cycle', (n, name) => `{ ...F } fragment F on Query { ...F ${repeat(n, name)} }`],
  ['arguments', (n, name) => `{ find(${repeat(n, (i) => `${name(i)}: 1`)}) }`],
  ["a directive's arguments", (n, name) => `query @large(${repeat(n, (i) => `${name(i)}: 1`)}) { find }`],
  ['enum values', (n, name) => `{ find(kinds: [${repeat(n, name)}]) }`],
  ['enum values in a default', (n, name) => `query ($k: [Kind!] = [${repeat(n, name)}]) { find(kinds: $k) }`],
  ['input fields', (n, name) => `{ find(where: { and: { ${repeat(n, (i) => `${name(i)}: 1`)} } }) }`],
];

test.for(places)('many unknown %s are refused, and the refusal has no name from the schema', ([, write]) => {
  const errors = gate.validate(schema, parse(write(50, typo)));
  expect(errors).toMatchObject([{ extensions: { code: 'ANALYSIS_LIMIT_EXCEEDED' } }]);
  expect(errors[0].message).toMatch(
    /^The request's unknown names, such as "\w+Schemo\d+", are too many or too long to look up\.$/,
  );
  expect(gate.screen(schema, parse(write(50, known)))).toBeUndefined();
});

test.for(places)("two typos in %s keep graphql's errors and suggestions", ([, write]) => {
  const document = parse(write(2, typo));
  const errors = gate.validate(schema, document);
  expect(errors).toEqual(validate(schema, document));
  expect(String(errors)).toContain('Did you mean');
});

test.for([
  ['strings for enum values', `{ find(kinds: [${repeat(50, (i) => `"${known(i)}"`)}]) }`],
  ['lists for enum values', `{ find(kinds: [${repeat(50, (i) => `[${known(i)}]`)}]) }`],
  ['fields that only the types of an interface have', `{ node { ${repeat(50, (i) => `a${i}: own`)} } }`],
  ['one string of a megabyte for an enum value', `{ find(sizes: "${'x'.repeat(1e6)}") }`],
])('%s count as unknown names: %#', ([, source]) => {
  expect(gate.screen(schema, parse(source)).errors[0].extensions.code).toBe('ANALYSIS_LIMIT_EXCEEDED');
});

test('one typo keeps its suggestion on a schema of any size', () => {
  const huge = buildSchema(`type Query { ${repeat(3000, (i) => `${known(i)}: ID`)} }`);
  const document = parse(`{ ${typo(1)} }`);
  expect(gate.validate(huge, document)).toEqual(validate(huge, document));
  expect(gate.screen(huge, parse(`{ ${typo(1)} ${typo(2)} }`)).errors).toHaveLength(1);
});

test('introspection has no unknown names', () => {
  const source = `${getIntrospectionQuery()} { ${repeat(90, (i) => `a${i}: node { __typename }`)} }`;
  expect(gate.screen(schema, parse(source))).toBeUndefined();
});

test("a document that defines types gets graphql's error for that, and no search among them", () => {
  const errors = gate.validate(schema, parse('{ find } scalar Mine type A { a: Mino }'));
  expect(errors.map(({ message }) => message)).toEqual(['The "Mine" definition is not executable.']);
});

const document = 'query ($k: [Kind!], $s: [Size], $w: Where) { find(kinds: $k, sizes: $s, where: $w) }';
const list = (count, item) => Array.from({ length: count }, (_, i) => item(i));

test.for([
  ['enum values', { k: list(50, typo) }],
  ['lists for enum values', { k: list(50, (i) => [known(i)]) }],
  ['nested enum values', { w: { and: list(50, (i) => ({ kind: typo(i) })) } }],
  ['input fields', { w: { and: Object.fromEntries(list(50, (i) => [typo(i), 1])) } }],
  ['one name of a megabyte', { s: 'x'.repeat(1e6) }],
])('in variables, unknown names are refused: %s', ([, variables]) => {
  expect(() => analyze({ schema, document, variables })).toThrow(/too many or too long to look up/);
});

test("on a server, ordinary mistakes in variables keep graphql's errors, and many dear ones are refused", async () => {
  const plain = await startYoga(schema, []);
  const { send } = await startYoga(schema, [useComplexity({ maxComplexity: 100 })]);
  for (const variables of [{ k: [typo(1)] }, { s: list(100_000, () => 'SMAL') }, { k: list(500, known) }]) {
    const [ours, theirs] = await Promise.all([send, plain.send].map((ask) => ask(document, { variables })));
    expect(ours.body.errors).toEqual(theirs.body.errors);
  }
  const { status, body } = await send(document, { variables: { k: list(50, typo) } });
  expect([status, body.errors[0].extensions.code]).toEqual([400, 'ANALYSIS_LIMIT_EXCEEDED']);
});
