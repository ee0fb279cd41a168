import { describe, expect, test } from 'vitest';
import { check, inProject, logLine, toll, write } from '../support/cli.js';

const operation = { 'a.gql': 'query A { teams { name } }' };
const options = '{ "defaultListSize": 50, "maxComplexity": 20 }';

describe('the config file', () => {
  test.each([
    ['ts', `import type { Limits } from 'graphql-toll'; export default ${options} satisfies Limits;`],
    ['js', `export default ${options};`],
    ['js', `module.exports = ${options};`],
    ['mjs', `export default await Promise.resolve(${options});`],
    ['json', options],
  ])('is found as .%s: %s', async (ending, content) => {
    inProject({ ...operation, [`graphql-toll.config.${ending}`]: content });
    expect(await check('a.gql')).toMatchObject({ code: 1, stderr: '', costs: { A: 51 } });
  });

  test.each([
    ['json', ''],
    ['json', '\ufeff \r\n'],
    ['ts', ''],
  ])('is an error to every command if it is an empty .%s: %j', async (ending, content) => {
    const name = `graphql-toll.config.${ending}`;
    inProject({ ...operation, 'a.log': logLine(), [name]: content });
    for (const command of ['check a.gql', 'explain a.gql', 'audit', 'suggest a.log -f json', 'serve -p 0']) {
      expect(await toll(`${command} -s schema.graphql`)).toMatchObject({
        code: 2,
        stdout: '',
        stderr: expect.stringContaining(`error: ${name}: The config is empty.`),
      });
    }
    expect((await toll('suggest a.log -f json --no-config')).json.maxComplexity).toBe(11);
  });

  test('gets a warning if it has no options', async () => {
    inProject({ ...operation, 'graphql-toll.config.json': {} });
    expect(await check('a.gql')).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('has no options'),
    });
  });

  test('may use estimators', async () => {
    const content = `import { coordinateEstimator } from 'graphql-toll';
      export default { estimators: [coordinateEstimator({ 'Team.name': 5 })] };`;
    inProject({ ...operation, 'graphql-toll.config.ts': content });
    expect((await check('a.gql')).costs).toEqual({ A: 51 });
  });

  test('loses to flags, and can be named or turned off', async () => {
    inProject({ ...operation, 'graphql-toll.config.json': options, 'other.json': { defaultListSize: 2 } });
    expect(await check('a.gql --max-complexity 60')).toMatchObject({ code: 0, costs: { A: 51 } });
    expect((await check('a.gql --default-list-size 3')).costs).toEqual({ A: 4 });
    expect((await check('a.gql --config other.json')).costs).toEqual({ A: 3 });
    expect((await check('a.gql --no-config')).costs).toEqual({ A: 11 });
  });

  test('is found from a folder below it, inside its package only', async () => {
    inProject({
      ...operation,
      'graphql-toll.config.json': options,
      'package.json': {},
      'src/x': '',
      'lib/package.json': {},
    });
    process.chdir('src');
    expect((await check('--schema ../schema.graphql ../a.gql')).costs).toEqual({ A: 51 });
    process.chdir('../lib');
    expect((await check('--schema ../schema.graphql ../a.gql')).costs).toEqual({ A: 11 });
  });

  test("a server's own options exempt nothing and run nothing", async () => {
    const content = `const fail = () => { throw new Error('It ran.'); };
      export default { maxComplexity: 5, skip: () => true, revealLimits: false, onReport: fail, formatError: fail,
        budget: { key: fail, capacity: 1, refillPerSecond: 1 } };`;
    inProject({ ...operation, 'graphql-toll.config.js': content });
    const { code, stderr, operations } = await check('a.gql');
    expect([code, stderr]).toEqual([1, '']);
    expect(operations[0].violations).toMatchObject([
      { value: 11, message: expect.stringContaining('limit of 5') },
    ]);
  });

  test('a name that the schema lacks gets one warning', async () => {
    inProject({
      ...operation,
      'graphql-toll.config.json': { listSizes: { 'Query.taems': { assumedSize: 1 } } },
    });
    expect((await check('a.gql')).stderr).toMatch(/^warning: [^\n]*Query.taems[^\n]*\n$/);
  });

  test.each([
    [{ 'graphql-toll.config.json': { maxComplexty: 1 } }, /config.json: .*maxComplexty/],
    [{ 'graphql-toll.config.json': { maxDepth: '5' } }, /config.json: .*maxDepth/],
    [{ 'graphql-toll.config.json': '{\n  "maxDepth": 5,\n}' }, /config.json:3:1: It is not valid JSON/],
    [{ 'graphql-toll.config.ts': 'export const config = {};' }, /default export/],
    [{ 'graphql-toll.config.ts': 'export default {' }, /config.ts: Loading it failed/],
    [
      { 'graphql-toll.config.ts': 'export default { maxDepth: () => 1 };' },
      /is a function.*Pass --max-depth/,
    ],
    [{ 'graphql-toll.config.ts': '', 'graphql-toll.config.json': '' }, /several config files/],
    [
      { 'graphql-toll.config.ts': 'export default { estimators: [({ context }) => context.user.rate] };' },
      /Operation "A" can't be measured: .*Query.teams/,
    ],
  ])('a fault in it is named: %j', async (files, message) => {
    inProject({ ...operation, ...files });
    expect(await check('a.gql')).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  });
});

test('--preset picks a formula, and flags win over it', async () => {
  inProject(operation);
  expect((await check('a.gql --preset apollo --default-list-size 100')).costs).toEqual({ A: 100 });
});

test('what a module prints stays out of the result', async () => {
  inProject({
    'a.gql': 'query A { me { id } }',
    'graphql-toll.config.js': 'process.stdout.write("Loaded .env"); export default { maxDepth: 5 };',
  });
  expect(await check('a.gql')).toMatchObject({ code: 0, stderr: 'Loaded .env', costs: { A: 2 } });
});

test.for(['"off"', 'null'])('a JSON config with a limit of %s is told how to turn it off', async (value) => {
  inProject({
    'deep.graphql': `{ me ${'{ teams { owner '.repeat(16)} { id } ${'} }'.repeat(16)} }`,
    'graphql-toll.config.json': `{ "maxDepth": ${value} }`,
  });
  const { code, stderr } = await check('deep.graphql');
  expect(code).toBe(2);
  const [, off] = /To turn it off, write (\w+),/.exec(stderr);
  write({ 'graphql-toll.config.json': `{ "maxDepth": ${off} }` });
  expect((await check('deep.graphql')).code).toBe(0);
});
