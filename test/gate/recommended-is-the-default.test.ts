// With no options real work decides: an honest operation runs, whatever its estimate, and an expensive one does not.
import { getIntrospectionQuery } from 'graphql';
import { createGate, presets, recommended } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { describe, expect, test } from 'vitest';
import { codesOf, forum, HONEST, replies } from '../support/forum.js';
import { post, servers, startYoga } from '../support/servers.js';

test('recommended is a frozen, plain object with the values that the manual gives', () => {
  expect(Object.isFrozen(recommended)).toBe(true);
  expect(Object.getPrototypeOf(recommended)).toBe(Object.prototype);
  expect(structuredClone(recommended)).toEqual({
    maxComplexity: Infinity,
    maxActualComplexity: 50_000,
    fallBackToEstimate: true,
    maxListSize: Infinity,
    maxDepth: 32,
    maxExecutionMs: 30_000,
    maxResponseBytes: 20_000_000,
    maxErrors: 100,
    maxBatchSize: 100,
  });
});

describe.for(Object.keys(servers))('%s with no options', (name) => {
  test('runs honest operations whose estimates are huge, from the first request', async () => {
    const [send, bare] = [await servers[name](forum(), {}), await servers[name](forum(), null)];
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
    const send = await servers[name](forum(), { onWarning: (text) => warnings.push(text) });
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
    const send = await servers[name](forum(), {});
    expect(codesOf(await send('{ posts(first: 50000) { id } }'))).toEqual([]);
    expect(codesOf(await send('{ posts(first: 50001) { id } }'))).toEqual(['LIST_SIZE_LIMIT_EXCEEDED']);
    expect(codesOf(await send(replies(31)))).toEqual(['DEPTH_LIMIT_EXCEEDED']);
    expect(codesOf(await send('{ archive { id } }'))).toEqual(['ACTUAL_COMPLEXITY_LIMIT_EXCEEDED']);
    expect(codesOf(await send('{ many(first: 21) { megabyte } }'))).toEqual(['RESPONSE_SIZE_LIMIT_EXCEEDED']);
    const codes = codesOf(await send('{ many(first: 150) { broken } }'));
    expect([codes.length, codes.at(-1)]).toEqual([101, 'ERROR_LIMIT_EXCEEDED']);
  });

  test('takes a change to one value', async () => {
    const send = await servers[name](forum(), { maxActualComplexity: 100 });
    expect(codesOf(await send('{ many(first: 99) { id } }'))).toEqual([]);
    expect(codesOf(await send('{ many(first: 100) { id } }'))).toEqual(['ACTUAL_COMPLEXITY_LIMIT_EXCEEDED']);
  });
});

test.for(['yoga', 'apollo', 'mercurius'].filter((name) => servers[name]))(
  '%s with no options runs 100 operations of a batch',
  async (name) => {
    // Yoga has a limit of its own, which is ten.
    const { url } = await (name === 'yoga'
      ? startYoga(forum(), [useComplexity()], { batching: { limit: 200 } })
      : servers[name](forum(), {}));
    const { body } = await post(url, Array(101).fill({ query: '{ posts(first: 1) { id } }' }));
    expect(body.filter(({ data }) => data)).toHaveLength(100);
    expect(codesOf({ body: body[100] })).toEqual(['BATCH_LIMIT_EXCEEDED']);
  },
);

test.for([
  ['recommended', recommended],
  ['undefined for each limit', Object.fromEntries(Object.keys(recommended).map((name) => [name, undefined]))],
])('%s changes nothing', async ([, options]) => {
  const [send, byDefault] = [await servers.gate(forum(), options), await servers.gate(forum(), {})];
  for (const query of [
    HONEST,
    replies(31),
    '{ posts(first: 50001) { id } }',
    '{ archive { id } }',
    '{ many(first: 150) { broken } }',
  ])
    expect((await send(query)).body).toEqual((await byDefault(query)).body);
});

test.for(Object.keys(presets))('under the preset %s, a long list is still stopped', async (name) => {
  const send = await servers.gate(forum(), presets[name]);
  expect(codesOf(await send(HONEST))).toEqual([]);
  expect(codesOf(await send('{ archive { id } }'))).toEqual(['ACTUAL_COMPLEXITY_LIMIT_EXCEEDED']);
});

describe('a budget beside the defaults', () => {
  function warningsOf(budget, options = {}) {
    const warnings = [];
    createGate({ budget, onWarning: (text) => warnings.push(text), ...options });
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
    const send = await servers.yoga(forum(), { budget: holding(100_000) });
    const { budget, actual } = (await send(HONEST)).body.extensions.complexity;
    expect([actual, budget.charged]).toEqual([10, 10]);
    expect(codesOf(await send('{ archive { id } }'))).toEqual(['ACTUAL_COMPLEXITY_LIMIT_EXCEEDED']);
    expect((await send(HONEST)).status).toBe(429);
  });
});
