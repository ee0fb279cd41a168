import { expect, test } from 'vitest';
import { check, inProject, logLine, toll, schema as usualSchema } from '../support/cli.js';
import { start } from '../support/serve.js';

const IMPORT = "import { recommended } from 'graphql-toll';";
const CONFIG = `${IMPORT} export default recommended;`;
const NESTED = 'query Nested { users(first: 1000) { friends(first: 1000) { id } } }';

test.for([
  'check a.graphql',
  'check a.graphql -f json',
  'explain a.graphql',
  'audit',
  'suggest a.log --caller user',
])('%s says the same with no config as with recommended', async (command) => {
  const log = logLine({ complexity: 900, actual: { complexity: 40 }, user: 'ada' });
  inProject({ 'graphql-toll.config.ts': CONFIG, 'a.graphql': NESTED, 'a.log': log });
  const outputOf = async (flags) => {
    const { code, stdout, stderr } = await toll(`${command} --schema schema.graphql${flags}`);
    return { code, stdout, stderr };
  };
  expect(await outputOf(' --no-config')).toEqual({ ...(await outputOf('')), code: 0 });
});

test('with the run-time limits off, check holds the estimate to 50,000 as the server does', async () => {
  const off = 'maxActualComplexity: Infinity, maxExecutionMs: Infinity, maxResponseBytes: Infinity';
  inProject({ 'graphql-toll.config.mjs': `export default { ${off} };`, 'a.graphql': NESTED });
  expect((await check('a.graphql')).operations[0].violations).toMatchObject([
    { code: 'COMPLEXITY_LIMIT_EXCEEDED', limit: 50_000 },
  ]);
});

test('on the schema of a gateway, check refuses by the estimate as the server does', async () => {
  inProject({
    'gateway.mjs': `import { buildSchema } from 'graphql';
      export const schema = buildSchema(${JSON.stringify(usualSchema)});
      schema.extensions = { stitchingInfo: {} };`,
    'a.graphql': NESTED,
  });
  expect((await check('a.graphql --schema gateway.mjs')).operations[0].violations).toMatchObject([
    { code: 'COMPLEXITY_LIMIT_EXCEEDED', limit: 50_000, advice: expect.not.stringContaining('turn') },
  ]);
});

test('check passes a huge estimate, and warns that it can be stopped', async () => {
  inProject({ 'graphql-toll.config.ts': CONFIG, 'a.graphql': NESTED });
  const { code, stdout } = await toll('check a.graphql --schema schema.graphql');
  expect([code, stdout]).toEqual([0, expect.stringContaining('maxActualComplexity')]);
});

test('check fails what a server would refuse', async () => {
  inProject({
    'graphql-toll.config.ts': CONFIG,
    'a.graphql': '{ users(first: 50001) { id } }',
  });
  const { code, operations } = await check('a.graphql');
  expect([code, operations[0].violations.map(({ code }) => code)]).toEqual([1, ['LIST_SIZE_LIMIT_EXCEEDED']]);
});

test('--preset goes on top of it, and its limits stay', async () => {
  inProject({
    'graphql-toll.config.ts': CONFIG,
    'a.graphql': `${NESTED} query Long { users(first: 50001) { id } }`,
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

const schema =
  'type Query { all: [Item] page(first: Int): [Item] } type Item { has(ids: [Int]): Int page(first: Int): [Item] }';
const literal = `{ all { has(ids: [${Array(500).fill(1)}]) } }`;
const nested = '{ page(first: 1000) { page(first: 1000) { has } } }';

test('check fails what a server with no options refuses, and only warns of what it may stop', async () => {
  inProject({
    'schema.graphql': schema,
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

test("with no config, the explorer's verdict is the endpoint's", async () => {
  const { quote, run } = await start({ 'schema.graphql': schema });
  const refusal = { errors: [{ extensions: { code: 'ANALYSIS_LIMIT_EXCEEDED' } }] };
  expect(await run(literal)).toMatchObject(refusal);
  expect(await quote(literal)).toMatchObject({ outcome: 'refuse', ...refusal });

  const settings = 'maxActualComplexity=100';
  expect((await quote(nested, { settings })).outcome).toBe('pass');
  expect((await run(nested, { settings })).errors[0].extensions.code).toBe(
    'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED',
  );
});

test.for([
  ['numbers', '{ maxActualComplexity: 1000, maxExecutionMs: 600_000 }'],
  [
    'functions',
    '{ maxActualComplexity: (context) => context.user.points, maxExecutionMs: (context) => context.user.ms }',
  ],
])('a config whose execution limits are %s works in every command', async ([kind, options]) => {
  const config = `export default ${options};`;
  inProject({ 'graphql-toll.config.mjs': config, 'a.gql': '{ teams { name } }', 'a.log': logLine() });
  for (const command of ['check a.gql', 'explain a.gql', 'audit', 'suggest a.log']) {
    const { code, stderr, stdout } = await toll(`${command} -s schema.graphql`);
    expect([code, stderr.includes('error'), stdout.includes('"maxActualComplexity"')], command).toEqual([
      0,
      false,
      false,
    ]);
  }
  const server = await start({ 'schema.graphql': usualSchema, 'config.mjs': config });
  expect(await server.quote('{ teams { name } }')).toMatchObject({ outcome: 'pass', serverErrors: [] });
  expect((await server.run('{ teams { name } }')).errors).toBeUndefined();
  expect(server.logs.join().includes('It ignores maxActualComplexity, maxExecutionMs')).toBe(
    kind === 'functions',
  );
});
