import fc from 'fast-check';
import { Kind, parse, print, visit } from 'graphql';
import { presets } from 'graphql-toll';
import { expect, test } from 'vitest';
import { checker } from '../support/check.js';
import { build } from '../support/schema.js';
import { worlds, write } from '../support/worlds.js';

const schema = build(`
  input Paging { size: Int, index: Int }
  type Page { nodes: [User] }
  type User { id: ID posts(first: Int): [User] pets: [User] grid(n: Int): [User] @complexity(value: 1, multipliers: ["n"]) }
  type Bot { kin(first: Int): [User] }
  union Actor = User | Bot
  type Query { actor: Actor users(first: Int, last: Int): [User] page(paging: Paging): Page nodes(ids: [ID]): [User] }
`);
const refuse = (source, variables = {}, options = {}) =>
  checker({ maxComplexity: 1000, ...options }).check({ schema, document: parse(source), variables }).refusal
    .errors[0];

test.for([
  [
    '{ users(first: 50) { posts(first: 50) { id } } }',
    {},
    ['User.posts', 'first', 18],
    '"first" set to 18 on users.posts',
  ],
  [
    '{ users(first: 900) { posts(first: 2) { id } } }',
    {},
    ['Query.users', 'first', 333],
    '"first" set to 333 on users',
  ],
  [
    'query ($n: Int) { users(first: $n) { posts(first: $n) { id } } }',
    { n: 50 },
    ['User.posts', 'first', 31, 'n'],
    '"$n" set to 31',
  ],
  [
    'query ($p: Paging) { page(paging: $p) { nodes { id } } }',
    { p: { size: 5000 } },
    ['Query.page', 'paging.size', 998, 'p'],
    '"$p.size" set to 998',
  ],
  [
    '{ page(paging: { index: 1, size: 5000 }) { nodes { id } } }',
    {},
    ['Query.page', 'paging.size', 998],
    '"paging.size" set to 998 on page',
  ],
  [
    'query ($k: [ID]) { nodes(ids: $k) { pets { id } } }',
    { k: Array(500).fill(1) },
    ['Query.nodes', 'ids', 90, 'k'],
    '90 items in "$k"',
  ],
  ['{ users { pets { pets { id } } } }', {}, ['Query.users', 'first', 9], '"first" set to 9 on users'],
  ['{ users(first: 20) { grid(n: 100) { id } } }', {}, ['User.grid', 'n', 24], '"n" set to 24 on users.grid'],
  [
    '{ ...F users(first: 5000) { id } } fragment F on Query { users(first: 5000) { id } }',
    {},
    ['Query.users', 'first', 999],
    '"first" set to 999 on users',
  ],
])('the remedy for %s', ([source, variables, [coordinate, argument, value, variable], words]) => {
  const { message, extensions } = refuse(source, variables);
  expect(extensions.remedy).toEqual({ coordinate, argument, value, variable });
  expect(message).toContain(` It would pass with ${words}.`);
});

test.for([
  ['where no single size would do', '{ a: users(first: 5000) { id } b: users(first: 5000) { id } }', {}],
  ['where another limit is broken too', '{ users(first: 5000) { id } }', { maxDepth: 1 }],
  ['with revealLimits: false', '{ users(first: 5000) { id } }', { revealLimits: false }],
])('there is none %s', ([, source, options]) => {
  const { message, extensions } = refuse(source, {}, options);
  expect([extensions.coordinate, extensions.remedy, message.includes('would pass')]).toEqual([
    'Query.users',
    undefined,
    false,
  ]);
});

test('it gets round every limit at once', () => {
  expect(refuse('{ users(first: 5000) { id } }', {}, { maxListSize: 100 }).extensions.remedy.value).toBe(100);
});

test('it names a field where the variable changes the price', () => {
  const source = 'query ($n: Int) { users(first: $n) { posts(first: $n) { id } } }';
  const { remedy } = refuse(source, { n: 500 }, { ...presets.ibmFieldCost, maxComplexity: 100 }).extensions;
  expect(remedy).toEqual({ coordinate: 'Query.users', argument: 'first', variable: 'n', value: 99 });
});

test("it finds a size that is too large on a union's cheaper branch", () => {
  const source =
    '{ actor { ... on User { posts(first: 90) { id pets { id } } } ... on Bot { kin(first: 101) { id } } } }';
  const { remedy } = refuse(source, {}, { maxListSize: 100, maxComplexity: 5000 }).extensions;
  expect(remedy).toEqual({ coordinate: 'Bot.kin', argument: 'first', value: 100 });
});

test('the items of a list that multipliers price are counted in the message', () => {
  expect(refuse('{ users(first: 20) { grid(n: 100) { id } } }').message).toContain(
    'users.grid (20 × 100 items)',
  );
});

test('each remedy passes, and one more does not', () => {
  let remedies = 0;
  const property = fc.property(
    worlds({ abstract: true, weights: true }),
    fc.boolean(),
    fc.integer({ min: 30, max: 99 }),
    (make, usesVariables, percent) => {
      const world = make();
      const written = write(world.selections, { variables: usesVariables });
      const source = written.source.replace(/first: (\d)/g, 'first: $10');
      const variables = Object.fromEntries(
        Object.entries(written.variables).map(([name, value]) => [
          name,
          typeof value === 'number' ? value * 10 : value,
        ]),
      );
      const check = (document, values, maxComplexity) =>
        checker({ maxComplexity, maxAliases: Infinity }).check({
          schema: world.schema,
          document,
          variables: values,
        });
      const document = parse(source);
      const limit = Math.floor((check(document, variables, Infinity).analysis.complexity * percent) / 100);
      const remedy = check(document, variables, limit).violations[0]?.remedy;
      if (remedy === undefined) return;
      remedies++;

      // A literal is changed on one of the fields of that name, together with those that it merges with.
      const places = [];
      visit(document, {
        Field: (node) => void (remedy.coordinate.endsWith(`.${node.name.value}`) && places.push(node)),
      });
      const passes = (value, nodes) => {
        if (remedy.variable)
          return !check(document, { ...variables, [remedy.variable]: value }, limit).refusal;
        const first = {
          kind: Kind.ARGUMENT,
          name: { kind: Kind.NAME, value: remedy.argument },
          value: { kind: Kind.INT, value: String(value) },
        };
        const changed = visit(document, {
          Field: (node) => (nodes.includes(node) ? { ...node, arguments: [first] } : undefined),
        });
        return !check(parse(print(changed)), variables, limit).refusal;
      };
      const choices = Array.from({ length: 2 ** Math.min(places.length, 7) }, (_, bits) =>
        places.filter((_, index) => bits & (1 << index)),
      );
      expect(
        places.length > 7 ||
          choices.some((nodes) => passes(remedy.value, nodes) && !passes(remedy.value + 1, nodes)),
        source,
      ).toBe(true);
    },
  );
  const numRuns = Number(process.env.RUNS ?? 200);
  fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns });
  expect(remedies).toBeGreaterThan(0.15 * numRuns);
});
