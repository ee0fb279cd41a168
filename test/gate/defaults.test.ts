// The one line: what it holds, and that it lets real work decide wherever options are taken.
import { getIntrospectionQuery } from 'graphql';
import { createGate, defaultLimits, presets, recommended } from 'graphql-toll';
import { describe, expect, test } from 'vitest';
import { codesOf, forum, HONEST, replies } from '../support/forum.js';
import { post, servers } from '../support/servers.js';

test('recommended is a frozen, plain object with the values that the manual gives', () => {
  expect(Object.isFrozen(recommended)).toBe(true);
  expect(Object.getPrototypeOf(recommended)).toBe(Object.prototype);
  expect(structuredClone(recommended)).toEqual({
    maxComplexity: Infinity,
    maxActualComplexity: 50_000,
    fallBackToEstimate: true,
    maxListSize: 1000,
    maxDepth: 32,
    maxExecutionMs: 30_000,
    maxResponseBytes: 20_000_000,
    maxErrors: 100,
    maxBatchSize: 10,
  });
  expect(defaultLimits).toMatchObject({ maxComplexity: 50_000, maxDepth: 15, maxListSize: Infinity });
});

describe.for(Object.keys(servers))('recommended on %s', (name) => {
  test('runs honest operations whose estimates are huge, from the first request', async () => {
    const [send, bare] = [await servers[name](forum(), recommended), await servers[name](forum(), null)];
    // Twice, since a JIT compiles what it sees again.
    for (const query of [HONEST, HONEST, replies(28), replies(28)]) {
      const { body } = await send(query);
      expect(body.errors).toBeUndefined();
      expect(body.data).toEqual((await bare(query)).body.data);
      expect(body.extensions.complexity.value).toBeGreaterThan(1_000_000);
    }
  });

  test('still runs them after first requests in which no resolver ran', async () => {
    const warnings = [];
    const send = await servers[name](forum(), { ...recommended, onWarning: (text) => warnings.push(text) });
    for (const query of [
      '{ __typename }',
      '{ posts(first: 1) @skip(if: true) { id } }',
      '{ __type(name: "Post") { name } }',
      'query ($n: Int!) { posts(first: $n) { id } }',
      '{ nope }',
      getIntrospectionQuery(),
    ])
      await send(query);
    expect([codesOf(await send(HONEST)), warnings]).toEqual([[], []]);
  });

  test('refuses or stops what is over each of its limits', async () => {
    const send = await servers[name](forum(), recommended);
    expect(codesOf(await send('{ posts(first: 1001) { id } }'))).toEqual(['LIST_SIZE_LIMIT_EXCEEDED']);
    expect(codesOf(await send(replies(31)))).toEqual(['DEPTH_LIMIT_EXCEEDED']);
    expect(codesOf(await send('{ archive { id } }'))).toEqual(['ACTUAL_COMPLEXITY_LIMIT_EXCEEDED']);
    expect(codesOf(await send('{ many(first: 21) { megabyte } }'))).toEqual(['RESPONSE_SIZE_LIMIT_EXCEEDED']);
    const codes = codesOf(await send('{ many(first: 150) { broken } }'));
    expect([codes.length, codes.at(-1)]).toEqual([101, 'ERROR_LIMIT_EXCEEDED']);
  });

  test('takes a change to one value', async () => {
    const send = await servers[name](forum(), { ...recommended, maxActualComplexity: 100 });
    expect(codesOf(await send('{ many(first: 99) { id } }'))).toEqual([]);
    expect(codesOf(await send('{ many(first: 100) { id } }'))).toEqual(['ACTUAL_COMPLEXITY_LIMIT_EXCEEDED']);
  });
});

test.for(['yoga', 'apollo', 'mercurius'].filter((name) => servers[name]))(
  'recommended on %s runs ten operations of a batch',
  async (name) => {
    const { url } = await servers[name](forum(), recommended);
    const batch = (length) => post(url, Array(length).fill({ query: '{ posts(first: 1) { id } }' }));
    expect((await batch(10)).body.filter(({ data }) => data)).toHaveLength(10);
    // Yoga's own limit is ten too, and refuses the whole request.
    expect([(await batch(11)).body].flat().filter(({ data }) => data).length).toBe(name === 'yoga' ? 0 : 10);
  },
);

test.for(Object.keys(presets))('under the preset %s, recommended still stops a long list', async (name) => {
  const send = await servers.gate(forum(), { ...recommended, ...presets[name] });
  expect(codesOf(await send(HONEST))).toEqual([]);
  expect(codesOf(await send('{ archive { id } }'))).toEqual(['ACTUAL_COMPLEXITY_LIMIT_EXCEEDED']);
});

describe('a budget beside recommended', () => {
  function warningsOf(budget, options = {}) {
    const warnings = [];
    createGate({ ...recommended, budget, onWarning: (text) => warnings.push(text), ...options });
    return warnings;
  }
  const holding = (capacity, rest = {}) => ({ key: () => 'all', capacity, refillPerSecond: 0.001, ...rest });

  test('is warned of at set-up if one operation can take more than it holds', () => {
    expect(warningsOf(holding(49_999))).toEqual([
      expect.stringMatching(/holds 49,999 points, and one operation can take 50,000.*Raise "capacity"/),
    ]);
    const named = [holding(50_000, { name: 'day' }), holding(5000, { name: 'minute' })];
    expect(warningsOf(named)).toEqual([expect.stringContaining('"minute" budget')]);
  });

  test.for([
    ['holds the limit', holding(50_000), {}],
    ['holds a lower maxActualComplexity', holding(5000), { maxActualComplexity: 5000 }],
    ['holds a lower maxComplexity', holding(5000), { maxComplexity: 5000 }],
    ['counts calls of fields', holding(5, { fields: ['Query.posts'] }), {}],
    ['has only caps', { key: () => 'all', maxConcurrent: 5 }, {}],
  ])('is not warned of if it %s', ([, budget, options]) => {
    expect(warningsOf(budget, options)).toEqual([]);
  });

  test('charges an honest client its real work, and an attacker the limit', async () => {
    const send = await servers.yoga(forum(), { ...recommended, budget: holding(100_000) });
    const { budget, actual } = (await send(HONEST)).body.extensions.complexity;
    expect([actual, budget.charged]).toEqual([10, 10]);
    expect(codesOf(await send('{ archive { id } }'))).toEqual(['ACTUAL_COMPLEXITY_LIMIT_EXCEEDED']);
    expect((await send(HONEST)).status).toBe(429);
  });
});
