// `recommended` as the command's config.
import { expect, test } from 'vitest';
import { check, inProject, toll } from './support/cli.js';

const IMPORT = "import { recommended } from 'graphql-toll';";
const CONFIG = `${IMPORT} export default recommended;`;
const NESTED = 'query Nested { users(first: 1000) { friends(first: 1000) { id } } }';

test('check passes a huge estimate, and warns that it can be stopped', async () => {
  inProject({ 'graphql-toll.config.ts': CONFIG, 'a.graphql': NESTED });
  const { code, stdout } = await toll('check a.graphql --schema schema.graphql');
  expect([code, stdout]).toEqual([0, expect.stringContaining('maxActualComplexity')]);
});

test('check fails what a server would refuse', async () => {
  inProject({
    'graphql-toll.config.ts': CONFIG,
    'a.graphql': '{ users(first: 1001) { id } }',
  });
  const { code, operations } = await check('a.graphql');
  expect([code, operations[0].violations.map(({ code }) => code)]).toEqual([1, ['LIST_SIZE_LIMIT_EXCEEDED']]);
});

test('--preset goes on top of it, and its limits stay', async () => {
  inProject({
    'graphql-toll.config.ts': CONFIG,
    'a.graphql': `${NESTED} query Long { users(first: 1001) { id } }`,
  });
  const { costs, operations } = await check('a.graphql --preset ibmFieldCost');
  expect(costs).toEqual({ Nested: 1001, Long: 1 });
  const refused = operations.filter(({ violations }) => violations.length > 0);
  expect(refused.map(({ name }) => name)).toEqual(['Long']);
});

test.for(['explain a.graphql', 'audit'])('%s takes it', async (command) => {
  inProject({ 'graphql-toll.config.ts': CONFIG, 'a.graphql': NESTED });
  const { code, stdout } = await toll(`${command} --schema schema.graphql`);
  expect([code, stdout]).toEqual([0, expect.stringContaining('friends')]);
  expect(stdout).not.toMatch(/Infinity|NaN/);
});

test.for(['{ users(first: 0) { id } }', '{ users(ids: []) { id } }'])(
  'where %s is refused, the advice names zeroMeansEmpty',
  async (source) => {
    inProject({
      'graphql-toll.config.ts': `${IMPORT} export default { ...recommended, requireSlicingArgument: true };`,
      'schema.graphql': 'type Query { users(first: Int, ids: [ID]): [User] } type User { id: ID }',
      'a.graphql': source,
    });
    const { code, stdout } = await toll('check a.graphql --schema schema.graphql');
    expect([code, stdout]).toEqual([1, expect.stringContaining('zeroMeansEmpty')]);
  },
);
