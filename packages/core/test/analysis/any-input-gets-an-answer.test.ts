import { readFileSync } from 'node:fs';
import { GraphQLError, getIntrospectionQuery, parse, validate } from 'graphql';
import {
  complexityRule,
  createAnalyzer,
  depthRule,
  formatExplanation,
  pathEstimator,
  presets,
} from 'graphql-toll';
import { expect, test } from 'vitest';
import { checker } from '../support/check.js';
import { fixture, schema } from '../support/schema.js';
import { seeded } from '../support/worlds.js';

// `FUZZ_SECONDS=600 SEED=7 pnpm test fuzz` makes a long run.
const SECONDS = Number(process.env.FUZZ_SECONDS ?? 0);
const SEED = Number(process.env.SEED ?? 1);
const timeout = (SECONDS + 120) * 1000;

const random = seeded(SEED);
const below = (count) => Math.floor(random() * count);
const pick = (items) => items[below(items.length)];

function fuzz(rounds, share, attempt) {
  const end = Date.now() + SECONDS * share * 1000;
  const tally = {};
  for (let round = 0; round < rounds || Date.now() < end; round++) {
    const outcome = attempt();
    tally[outcome] = (tally[outcome] ?? 0) + 1;
  }
  if (SECONDS > 0) console.log(tally);
  return tally;
}

const seeds = [
  ...JSON.parse(fixture('measures.json')).map(({ query }) => query),
  getIntrospectionQuery(),
  readFileSync(new URL('../../../../bench/operations/medium.graphql', import.meta.url), 'utf8'),
];
const tokensOf = (text) => text.match(/\.\.\.|"[^"]*"|[\w$@.+-]+|\S/g) ?? [];
const words = [...new Set(seeds.slice(0, -2).flatMap(tokensOf))].filter((token) => /^[\w$@]/.test(token));
const oddities = [
  '"""',
  '"',
  '\\',
  '#',
  '\n',
  '\0',
  '\ud800',
  '1e999',
  '-0',
  '[',
  ']',
  '{',
  '}',
  '(',
  ')',
  '!',
  '...',
  '__proto__',
  '$__proto__',
];
const snippets = [
  '@skip(if: $s)',
  '@include(if: $n)',
  '@skip(if: [$s])',
  '...F',
  '... on Node { owner { id } }',
  '... on Filter { id }',
  'users(first: $n, last: -3) { id }',
  'byIds(ids: [$p, $to])  { id }',
  'paged(page: { limit: $n }) { people { id } }',
  '__schema { a: types { name } }',
  'a: __typename',
  'seats { friends(first: $n) { id } }',
];

/** Most changes keep the brackets balanced, so that most documents get past the parser. */
function mutated(text) {
  const tokens = tokensOf(text);
  for (let changes = below(4); changes > 0; changes--) {
    const at = below(tokens.length);
    const isWord = /^[\w$@]/.test(tokens[at] ?? '');
    const choice = below(10);
    if (choice < 4 && isWord) tokens[at] = pick(words);
    else if (choice < 8)
      tokens.splice(Math.max(1, tokens.indexOf('}', at)), 0, ...Array(1 + below(3)).fill(pick(snippets)));
    else if (choice === 8)
      tokens.push(
        pick(seeds).replace(/^\{/, 'query Other {'),
        'fragment F on Node { id ... on User { boss { id } } }',
      );
    else tokens.splice(at, below(3), ...Array(pick([0, 1, 1, 300])).fill(pick(oddities)));
  }
  return tokens.join(' ').replace(/^\{/, 'query ($n: Int, $s: Boolean, $p: Page, $to: [ID!]) {');
}

function anyValue(levels = 3) {
  const choice = below(levels > 0 ? 8 : 6);
  if (choice < 3) return pick([0, 1, 7, -5, 2 ** 31 - 1, true, false]);
  if (choice < 6) return pick([null, undefined, -0, 0.5, 1e308, Infinity, Number.NaN, '', '9', 'x', 10n]);
  if (choice === 6) return Array.from({ length: below(4) }, () => anyValue(levels - 1));
  return Object.fromEntries(
    Array.from({ length: below(3) }, () => [
      pick(['limit', 'id', 'me', 'users', '__proto__', '__typename']),
      anyValue(levels - 1),
    ]),
  );
}

const anyVariables = () =>
  below(20) === 0
    ? anyValue()
    : Object.fromEntries(
        ['n', 's', 'p', 'to'].filter(() => below(3) === 0).map((name) => [name, anyValue()]),
      );

const models = [
  {},
  { ...presets.apollo, defaultListSize: 1e200, depthFactor: 1e200 },
  { zeroMeansEmpty: true, depthFactor: 0, defaultListSize: 0, requireSlicingArgument: true },
  {
    estimators: [pathEstimator('query.**.id=2.5\n*.*=0')],
    shouldIgnore: ({ fieldArgs }) => fieldArgs.first > 5,
  },
  {
    estimators: [
      ({ fieldArgs }) =>
        (child) =>
          fieldArgs.first * child,
      ({ size }) => ({ size: size ** 99, itemWeight: -1 }),
    ],
  },
];
const tools = models.map((model) => ({
  model,
  analyzer: createAnalyzer(model),
  ...checker({
    ...model,
    actual: true,
    maxBatchComplexity: 1e4,
    onError: (error) => expect.unreachable(error.stack),
  }),
}));

function expectMeasures(measures) {
  for (const [name, value] of Object.entries(measures)) {
    if (typeof value === 'number' && !(value >= 0 && value <= Number.MAX_SAFE_INTEGER))
      expect.unreachable(`${name} is ${value}`);
  }
}

function orGraphQLError(work) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof GraphQLError) || error.extensions.code === 'INTERNAL_SERVER_ERROR') throw error;
    return undefined;
  }
}

function attemptRequest(source, { model, analyzer, gate, check }) {
  const document = orGraphQLError(() => gate.parse(source));
  if (document === undefined)
    return orGraphQLError(() => analyzer.analyze({ schema, document: source })) ? 'measured' : 'unparsed';
  const screening = gate.screen(schema, document);
  let outcome = 'invalid';
  for (const inputs of [{}, { variables: anyVariables() }, { variables: anyVariables() }]) {
    const request = { ...inputs, operationName: pick([undefined, undefined, undefined, 'Other']) };
    validate(schema, document, [
      depthRule({ ...model, ...request }),
      complexityRule({ ...model, ...request }),
    ]);
    const verdict = check({ schema, document, ...request });
    expect(verdict.status).not.toBe(500);
    if (
      screening &&
      verdict.refusal === undefined &&
      !/REPEAT|ANALYSIS|undefined/.test(String(screening.errors[0].extensions.code))
    ) {
      expect.unreachable('The first check refused what the second lets pass.');
    }
    const explanation = orGraphQLError(() => analyzer.explain({ schema, document, ...request }));
    if (explanation === undefined) continue;
    outcome = 'measured';
    const { tree, ...analysis } = explanation;
    expectMeasures(analysis);
    expect(formatExplanation(tree)).not.toMatch(/NaN|Infinity/);
    expectMeasures(analyzer.measure({ schema, document, ...request, result: { data: anyValue(4) } }));
    if (verdict.analysis === undefined) continue;
    // To a gate, no variables means that none were sent, not that they are unknown.
    const fresh = analyzer.analyze({ schema, document: parse(source), variables: undefined, ...request });
    expect(verdict.analysis.complexity).toBe(fresh.complexity);
  }
  return outcome;
}

test('mutated documents and variables give a result or a GraphQLError, and measures in range', {
  timeout,
}, () => {
  const tally = fuzz(1500, 0.9, () => {
    const source = mutated(pick(seeds));
    try {
      return attemptRequest(source, pick(tools));
    } catch (cause) {
      throw new Error(`With SEED=${SEED}, on: ${source}`, { cause });
    }
  });
  expect(Math.min(tally.measured, tally.unparsed, tally.invalid)).toBeGreaterThan(20);
});

test('mutated path rules give an estimator or a TypeError with a line number', { timeout }, () => {
  const pieces = [
    'query',
    'me',
    'id',
    '.',
    '.',
    '*',
    '**',
    '=',
    '2',
    '-',
    '1e999',
    '#',
    '\n',
    '\r',
    ' ',
    '__proto__',
    '\0',
  ];
  const tally = fuzz(3000, 0.1, () => {
    const parts = ['query', '.', '**', '.', 'id', '=', '2', '\n', '*', '.', 'me', '=', '0'];
    for (let changes = below(3); changes > 0; changes--)
      parts.splice(below(parts.length), below(2), pick(pieces));
    let estimator;
    try {
      estimator = pathEstimator(parts.join(''));
    } catch (error) {
      expect(error).toEqual(new TypeError(error.message.match(/^Path rule on line \d+ .*/s)?.[0]));
      return 'refused';
    }
    const analyzer = createAnalyzer({ estimators: [estimator], onWarning() {} });
    expectMeasures(analyzer.analyze({ schema, document: '{ me { id boss { id } } }' }));
    return 'accepted';
  });
  expect(Math.min(tally.accepted, tally.refused)).toBeGreaterThan(500);
});
