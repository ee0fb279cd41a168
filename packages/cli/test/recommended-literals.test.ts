import { recommended } from 'graphql-toll';
import { expect, test } from 'vitest';
import { start } from './serve/support.js';
import { check, inProject } from './support/cli.js';

const schema =
  'type Query { all: [Item] page(first: Int): [Item] } type Item { has(ids: [Int]): Int page(first: Int): [Item] }';
const config = JSON.stringify(recommended).replace('null', '1e999');
const literal = `{ all { has(ids: [${Array(500).fill(1)}]) } }`;
const nested = '{ page(first: 1000) { page(first: 1000) { has } } }';

test('check fails what a server with recommended refuses, and only warns of what it may stop', async () => {
  inProject({
    'schema.graphql': schema,
    'graphql-toll.config.json': config,
    'literal.graphql': literal,
    'nested.graphql': nested,
  });
  expect(await check('literal.graphql')).toMatchObject({
    code: 1,
    operations: [{ violations: [{ code: 'ANALYSIS_LIMIT_EXCEEDED' }] }],
  });
  expect(await check('nested.graphql')).toMatchObject({
    code: 0,
    operations: [{ violations: [], stopWarning: { limit: 50_000 } }],
  });
});

test("under recommended, the explorer's verdict is the endpoint's", async () => {
  const { quote, run } = await start({ 'schema.graphql': schema, 'config.json': config });
  const refusal = { errors: [{ extensions: { code: 'ANALYSIS_LIMIT_EXCEEDED' } }] };
  expect(await run(literal)).toMatchObject(refusal);
  expect(await quote(literal)).toMatchObject({ outcome: 'refuse', ...refusal });

  const settings = 'maxActualComplexity=100';
  expect((await quote(nested, { settings })).outcome).toBe('pass');
  expect((await run(nested, { settings })).errors[0].extensions.code).toBe(
    'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED',
  );
});
