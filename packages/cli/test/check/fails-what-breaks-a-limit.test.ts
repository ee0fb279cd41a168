import { afterEach, describe, expect, test, vi } from 'vitest';
import { check, inProject, toll } from '../support/cli.js';

const operations = `query Me { me { id } }

query Feed {
  users(first: 100) { friends(first: 100) { id } }
}
query Paged($n: Int) { users(first: $n) { id } }
query Teams { teams { name } }
`;

afterEach(() => vi.unstubAllEnvs());

describe('results', () => {
  test('lists operations dearest first, with their place and what they rest on', async () => {
    inProject({ 'a.graphql': operations });
    const { stdout, stderr, code } = await toll('check --schema schema.graphql a.graphql');
    expect(stdout.split('\n')).toEqual([
      '    Complexity  Depth  Objects  Fields     Operation  File',
      'ok      10,101      3   10,100       3     Feed       a.graphql:3',
      'ok         101      2      100       2  $  Paged      a.graphql:6',
      'ok          11      2       10       2  ?  Teams      a.graphql:7',
      'ok           2      2        1       2     Me         a.graphql:1',
      '',
      '$ rests on a size from an unknown variable. Set --variables or --variable-list-size.',
      '? rests on a guessed list size. "graphql-toll explain" shows which.',
      '',
      '4 operations: 4 passed, 0 failed.',
      '',
    ]);
    expect([code, stderr]).toEqual([0, '']);
  });

  test('JSON has a stable shape', async () => {
    inProject({ 'a.graphql': operations });
    const { operations: found, code } = await check('a.graphql --max-complexity 1000');
    expect(code).toBe(1);
    expect(found[0]).toEqual({
      name: 'Feed',
      type: 'query',
      stopWarning: null,
      file: 'a.graphql',
      line: 3,
      column: 1,
      complexity: 10101,
      depth: 3,
      objects: 10100,
      fields: 3,
      aliases: 0,
      rootFields: 1,
      listSize: 100,
      listDepth: 2,
      directives: 0,
      introspectionFields: 0,
      assumptions: [],
      violations: [
        {
          code: 'COMPLEXITY_LIMIT_EXCEEDED',
          remedy: { coordinate: 'User.friends', argument: 'first', variable: null, value: 8 },
          advice: 'To allow it as it is, raise maxComplexity to 10,101 in the config.',
          limit: 1000,
          value: 10101,
          coordinate: 'User.friends',
          message: expect.stringContaining('complexity of 10,101, over the limit of 1,000'),
          file: 'a.graphql',
          line: 4,
          column: 23,
        },
      ],
      warnings: [],
    });
  });

  test.each([
    ['--max-complexity', 9, 'COMPLEXITY'],
    ['--max-depth', 2, 'DEPTH'],
    ['--max-fields', 5, 'FIELD'],
    ['--max-aliases', 1, 'ALIAS'],
    ['--max-directives', 1, 'DIRECTIVE'],
    ['--max-introspection-fields', 2, 'INTROSPECTION'],
    ['--max-objects', 6, 'OBJECT'],
    ['--max-root-fields', 3, 'ROOT_FIELD'],
    ['--max-list-size', 5, 'LIST_SIZE'],
    ['--max-tokens', 35, 'TOKEN'],
    ['--max-repeats', 2, 'REPEAT'],
  ])('%s passes at %i and fails below', async (flag, value, code) => {
    inProject({
      'a.gql':
        '{ a: me { id id name @skip(if: false) } users(first: 5) { id } __type(name: "User") { name } }',
    });
    expect((await check(`a.gql ${flag} ${value}`)).code).toBe(0);
    const over = await check(`a.gql ${flag} ${value - 1}`);
    expect(over.code).toBe(1);
    expect(over.operations[0].violations.map((violation) => violation.code)).toEqual([
      `${code}_LIMIT_EXCEEDED`,
    ]);
  });

  test('the default limits apply, and "off" lifts one', async () => {
    inProject({ 'a.gql': `{ me ${'{ teams { owner '.repeat(16)} { id } ${'} }'.repeat(16)} }` });
    expect((await check('a.gql')).code).toBe(1);
    expect((await check('a.gql --max-depth off')).code).toBe(0);
  });

  test('an operation too deep to measure fails, and comes first', async () => {
    const deep = `query Deep { me ${'{ friends '.repeat(300)} { id } ${'}'.repeat(300)} }`;
    inProject({ 'a.gql': `query Me { me { id } } ${deep}` });
    const { code, operations: found } = await check('a.gql');
    expect(code).toBe(1);
    expect(found[0]).toMatchObject({
      name: 'Deep',
      complexity: null,
      violations: [{ code: 'ANALYSIS_LIMIT_EXCEEDED' }],
    });
  });
});

describe('variables', () => {
  test('are unknown by default, with a stand-in that is marked', async () => {
    inProject({ 'a.graphql': operations });
    const paged = (await check('a.graphql --variable-list-size 30')).operations.find(
      ({ name }) => name === 'Paged',
    );
    expect(paged).toMatchObject({
      complexity: 31,
      assumptions: [{ kind: 'variable', variable: 'n', size: 30 }],
    });
  });

  test('the stand-in is held to the limits', async () => {
    inProject({ 'a.gql': 'query($n: Int) { users(first: $n) { id } }' });
    expect((await check('a.gql --max-complexity 100')).code).toBe(1);
  });

  test('come inline, from a file or from standard input', async () => {
    inProject({ 'a.graphql': operations, 'vars.json': { n: 8 } });
    expect((await check('a.graphql --variables {"n":7}')).costs.Paged).toBe(8);
    expect((await check('a.graphql --variables vars.json')).costs.Paged).toBe(9);
    expect((await check('a.graphql --variables -', { stdin: '{"n": 9}' })).costs.Paged).toBe(10);
  });

  test('an invalid one is an error for its operation alone', async () => {
    inProject({ 'a.graphql': operations });
    const { code, costs, stderr } = await check('a.graphql --variables {"n":"many"}');
    expect([code, Object.keys(costs)]).toEqual([2, ['Feed', 'Teams', 'Me']]);
    expect(stderr).toMatch(/^error: a.graphql:6:13: Operation "Paged" can't be measured: Variable "\$n"/);
  });
});

describe('problems', () => {
  test("an operation that doesn't validate is measured, and fails only with --strict", async () => {
    inProject({ 'a.gql': 'query Good { me { id } }\nquery Bad {\n  me { id age }\n}' });
    const lenient = await check('a.gql');
    expect([lenient.code, lenient.costs]).toEqual([0, { Good: 2, Bad: 2 }]);
    expect(lenient.stderr).toMatch(/^warning: a.gql:3:11: Cannot query field "age" on type "User"/);
    expect(lenient.operations.map(({ warnings }) => warnings.length)).toEqual([0, 1]);
    const strict = await check('a.gql --strict');
    expect(strict.code).toBe(1);
    expect(strict.stderr).toMatch(/^error: a.gql:3:11/);
  });

  test.each([
    ['a syntax error', 'query {\n  me {', 'bad.gql:2:7: Syntax Error: Expected Name, found <EOF>.'],
    [
      'binary data',
      Buffer.from([0x89, 0x50, 0, 0, 1]),
      'bad.gql: It is not text in UTF-8, or in UTF-16 with a byte order mark.',
    ],
    ['endless nesting', '{ a '.repeat(100_000), 'bad.gql: It is nested too deeply.'],
    ['a fragment cycle', '{ me { ...A } } fragment A on User { friends { ...A } }', 'within itself'],
  ])('%s hides no other result, and makes the exit code 2', async (_name, content, message) => {
    inProject({ 'bad.gql': content, 'good.gql': 'query Me { me { id } }' });
    const { code, costs, stderr, errors } = await check('bad.gql good.gql --max-complexity 1');
    expect([code, costs, errors.length]).toEqual([2, { Me: 2 }, 1]);
    expect(stderr).toContain(message);
  });

  test('a pattern that matches nothing is an error, also beside one that does', async () => {
    inProject({ 'good.gql': 'query Me { me { id } }' });
    expect(await check('src/**/*.gql good.gql')).toMatchObject({
      code: 2,
      costs: { Me: 2 },
      stderr: 'error: No file matches "src/**/*.gql".\n',
    });
  });

  test('finding no operation at all is an error', async () => {
    inProject({ 'empty.gql': '' });
    expect(await check('empty.gql')).toMatchObject({
      code: 2,
      stderr: 'error: There are no operations in "empty.gql".\n',
    });
  });

  test('a schema file among the operations is pointed out', async () => {
    inProject({ 'more.graphql': 'extend type User { age: Int }', 'a.graphql': '{ me { id } }' });
    expect((await check('*.graphql')).stderr).toMatch(
      /^warning: more.graphql: Its type definitions are ignored[^\n]*\n$/,
    );
  });
});

describe('annotations', () => {
  test('point at the field to blame, from the root of the repository', async () => {
    const folder = inProject({ 'web/a.gql': `${operations}query Bad { nope }` });
    vi.stubEnv('GITHUB_WORKSPACE', folder);
    process.chdir('web');
    const { stdout, code } = await toll(
      'check --schema ../schema.graphql a.gql --format github --max-depth 2',
    );
    expect(code).toBe(1);
    expect(stdout.split('\n')).toEqual([
      expect.stringMatching(
        /^::error file=web\/a.gql,line=4,col=\d+,title=DEPTH_LIMIT_EXCEEDED::Operation "Feed"/,
      ),
      '::warning file=web/a.gql,line=8,col=13,title=graphql-toll::Cannot query field "nope" on type "Query".',
      '5 operations: 4 passed, 1 failed. 1 of them did not validate.',
      '',
    ]);
  });
});

describe.skipIf(process.platform === 'win32')('text from files stays text', () => {
  const name = 'a,b%\n::error::x\u001b[2J\u202e##[group].gql';
  const files = { [name]: '{ users(first: "\\u001b[31m\u009b") { id } }' };

  test.each(['text', 'json', 'github'])('in the format %s', async (format) => {
    inProject(files);
    vi.stubEnv('GITHUB_WORKSPACE', '');
    const { stdout, stderr } = await toll([
      'check',
      '-s',
      'schema.graphql',
      name,
      '--max-depth',
      '1',
      '-f',
      format,
    ]);
    expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]|##\[/u);
    expect(stdout + stderr).not.toMatch(/^::error::x/m);
    if (format === 'json') expect(JSON.parse(stdout).operations[0].file).toBe(name);
    if (format === 'github') expect(stdout).toContain('::error file=a%2Cb%25%0A%3A%3Aerror%3A%3Ax\\u001b');
  });
});

test('colour appears only on a terminal, and obeys NO_COLOR', async () => {
  inProject({ 'a.graphql': operations });
  const hasColour = async (terminal) =>
    (await toll('check -s schema.graphql a.graphql', { terminal })).stdout.includes('\u001b[');
  vi.stubEnv('TERM', 'xterm');
  vi.stubEnv('NO_COLOR', '');
  expect([await hasColour(true), await hasColour(false)]).toEqual([true, false]);
  vi.stubEnv('NO_COLOR', '1');
  expect(await hasColour(true)).toBe(false);
});

test("an annotation in another file's fragment says where the operation is", async () => {
  inProject({ 'a.gql': '\n{ ...Users }', 'b.gql': 'fragment Users on Query { users(first: 9) { id } }' });
  const { stdout } = await toll('check -s schema.graphql a.gql b.gql --max-complexity 5 -f github');
  expect(stdout).toMatch(/^::error file=\S*b\.gql,.* The operation is at a\.gql:2:1\.$/m);
});

describe('offsets', () => {
  const files = {
    'schema.graphql': 'type Query { users(first: Int, skip: Int): [User] } type User { id: ID }',
    'far.graphql': 'query Far { users(first: 10, skip: 5000) { id } }',
  };

  test('check takes --max-offset, and gives the largest value that passes', async () => {
    inProject(files);
    const { code, stdout } = await toll('check far.graphql --schema schema.graphql --max-offset 1000');
    expect(code).toBe(1);
    expect(stdout).toContain('The most that "skip" can be on Query.users is 1,000.');
    expect((await toll('check far.graphql --schema schema.graphql --max-offset 5000')).code).toBe(0);
  });

  test('check reads maxOffset from the config', async () => {
    inProject({ ...files, 'graphql-toll.config.mjs': 'export default { maxOffset: 1000 };' });
    const { code, stdout } = await toll('check far.graphql --schema schema.graphql');
    expect(code).toBe(1);
    expect(stdout).toContain('"skip"');
  });
});
