import { once } from 'node:events';
import { createServer } from 'node:http';
import { buildSchema, introspectionFromSchema } from 'graphql';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { inProject, schema, toll } from '../support/cli.js';

async function check(args = '') {
  const { stdout, stderr, code } = await toll(`check --format json ${args}`.trim());
  const operations = stdout ? JSON.parse(stdout).operations : [];
  return { code, stderr, costs: operations.map(({ name, complexity }) => `${name} ${complexity}`).sort() };
}

const clean = (...costs) => ({ code: 0, stderr: '', costs });
const query = (name) => `query ${name} { users(first: 5) { id } }`;
const weighted = 'type Query { users(first: Int): [User] @cost(weight: 100) } type User { id: ID }';
const files = { 'src/a.gql': query('A'), 'other/b.gql': query('B'), 'dear.graphql': weighted };
const settings = { schema: 'schema.graphql', documents: 'src/**/*.gql' };
const yaml = 'schema: ./schema.graphql\ndocuments:\n  - "src/**/*.gql"\n';

test.each([
  ['.graphqlrc', yaml],
  ['.graphqlrc', settings],
  ['.graphqlrc.yml', yaml],
  [
    '.graphqlrc.yaml',
    'base: &base\n  schema: schema.graphql\nprojects:\n  app:\n    <<: *base\n    documents: src',
  ],
  ['.graphqlrc.json', settings],
  ['.graphqlrc.toml', 'schema = "schema.graphql"\ndocuments = ["src/*.gql"]'],
  ['graphql.config.js', `module.exports = ${JSON.stringify(settings)};`],
  [
    'graphql.config.ts',
    `import type { C } from 'graphql-config'; export default ${JSON.stringify(settings)} as C;`,
  ],
  ['graphql.config.json', { schema: 'schema.graphql', include: ['src/**'] }],
  ['package.json', { graphql: settings }],
  ['.graphqlconfig', settings],
  ['.graphqlconfig', { schemaPath: 'schema.graphql', excludes: ['other/**', 'dear.*'] }],
  ['.graphqlconfig.json', { schemaPath: 'schema.graphql', includes: ['*.gql'], excludes: ['*b.gql'] }],
  ['.graphqlconfig.yml', 'schemaPath: schema.graphql\nprojects:\n  app:\n    includes: [src/**]'],
])('a bare check uses %s', async (name, content) => {
  inProject({ ...files, [name]: content });
  expect(await check()).toEqual(clean('A 6'));
});

test('paths start from the file, wherever the command runs', async () => {
  inProject({ ...files, 'package.json': {}, '.graphqlrc.yml': yaml });
  process.chdir('other');
  expect(await check()).toEqual(clean('A 6'));
});

test.each([
  { documents: ['**/*.gql', '!other/*'] },
  { documents: '{src,lib}/**/*.{gql,graphql}' },
  { documents: ['{src,lib}/*', '{lib,app}', 'query/{a,b}.gql', 'query-{a,b}.gql', 'a.{ts,js}'] },
  { documents: '**/*.gql', exclude: ['**/other'] },
  { documents: ['**/*.svelte', './src/*.gql', './.houdini/graphql/documents.gql'] },
  { documents: [{ 'src/*.gql': { noRequire: true } }] },
])('documents may be %j', async (more) => {
  inProject({ ...files, '.graphqlrc.json': { ...settings, ...more } });
  expect(await check()).toEqual(clean('A 6'));
});

test('a glob may match other kinds of file, which are named and not read', async () => {
  inProject({ ...files, 'src/a.css': 'a {}', '.graphqlrc.json': { ...settings, documents: 'src/**' } });
  expect(await check()).toEqual({ ...clean('A 6'), stderr: expect.stringContaining('are not read: .css.') });
});

test('a part of the schema that is not generated yet gets a warning', async () => {
  inProject({
    ...files,
    '.graphqlrc.json': { ...settings, schema: ['schema.graphql', '.houdini/s.graphql'] },
  });
  expect(await check()).toEqual({ ...clean('A 6'), stderr: expect.stringContaining('is read without it') });
});

describe('an operation that is written in documents', () => {
  const large = 'query Large { users(first: 90000) { id } }';

  test.each([
    ['.graphqlrc.json', { ...settings, documents: ['src', large] }, 5],
    ['.graphqlrc.yml', `${yaml}  - |\n    ${large.replace('{ users', '{\n      users')}`, 5],
    ['.graphqlrc.yml', `${yaml}  - "${large}"`, 4],
  ])('is measured, and placed in %s', async (name, content, line) => {
    inProject({ ...files, [name]: content });
    const { code, json } = await toll('check -f json');
    expect([code, json.operations]).toMatchObject([
      1,
      [{ name: 'Large', complexity: 90_001, file: name, line }, { name: 'A' }],
    ]);
  });

  test.each([
    ["'{users(first:90000){id}}'", 'null 90001'],
    ["'{ a: users(first: 90000) { id }, b: me { id } }'", 'null 90003'],
    [`'# See a/b.ts\\n${large}'`, 'Large 90001'],
    [`require('graphql').parse('${large}')`, 'Large 90001'],
  ])('may be %s, with no file beside it', async (written, cost) => {
    inProject({
      'graphql.config.js': `module.exports = { schema: 'schema.graphql', documents: ${written} };`,
    });
    expect(await check()).toEqual({
      ...clean(cost),
      code: 1,
      stderr: expect.stringMatching(/^warning: .* if its lists are full.*\n$/),
    });
  });

  test('lends its fragments to a named file, and is then not checked itself', async () => {
    const documents = ['src', large, 'fragment F on User { friends(first: 20) { id } }'];
    inProject({ 'src/a.gql': 'query A { me { ...F } }', '.graphqlrc.json': { ...settings, documents } });
    expect(await check('src/a.gql')).toEqual(clean('A 22'));
  });

  test.each(['query Large { users {', 'qeury Large { me { id } }', '{ me { id }'])(
    'is an error if it is mistyped: %s',
    async (text) => {
      inProject({ ...files, '.graphqlrc.json': { ...settings, documents: ['src', text] } });
      expect(await check()).toEqual({
        code: 2,
        costs: ['A 6'],
        stderr: expect.stringContaining('Syntax Error'),
      });
    },
  );
});

test.each([
  ['.graphqlrc.yml', 'schema: [#{TOLL_SCHEMA}]\ndocuments: [#{TOLL_UNSET:src}] # #{TOLL_UNSET}'],
  ['.graphqlrc.yml', '{ schema: #{TOLL_SCHEMA}, documents: "#{TOLL_UNSET:"src"}" }'],
  ['.graphqlrc.toml', 'schema = "#{TOLL_SCHEMA}"\ndocuments = "#{TOLL_UNSET:"src"}"'],
])('a variable may stand where %s parses only once it is filled in: %j', async (name, content) => {
  vi.stubEnv('TOLL_SCHEMA', 'schema.graphql');
  onTestFinished(() => void vi.unstubAllEnvs());
  inProject({ ...files, [name]: content.replaceAll('#{', '${') });
  expect(await check()).toEqual(clean('A 6'));
});

describe('the command line wins', () => {
  test.each([
    ['--schema dear.graphql', 'A 105'],
    ['other', 'B 6'],
  ])('%s', async (args, cost) => {
    inProject({ ...files, '.graphqlrc.yml': yaml });
    expect(await check(args)).toEqual(clean(cost));
  });

  test('with a schema and files, the file is not even read', async () => {
    inProject({ ...files, 'graphql.config.js': 'throw new Error()' });
    expect(await check('--schema dear.graphql other')).toEqual(clean('B 105'));
  });

  test("a named file still gets the project's fragments, and none of its faults", async () => {
    inProject({
      '.graphqlrc.yml': yaml,
      'src/a.gql': 'query A { me { ...F } }',
      'src/f.gql': 'fragment F on User { friends(first: 20) { id } } query Other { me { id } }',
      'src/broken.gql': '{',
    });
    expect(await check('src/a.gql')).toEqual(clean('A 22'));
  });
});

describe('several projects', () => {
  const projects = {
    shop: settings,
    admin: { schema: 'dear.graphql', documents: 'other' },
    api: { schema: 'x' },
  };
  const project = { ...files, '.graphqlrc.json': { projects } };

  test.each([
    ['', ['A 6', 'B 105']],
    ['--project admin', ['B 105']],
    ['other/b.gql src', ['A 6', 'B 105']],
    ['--project admin src', ['A 105']],
  ])('each has its own schema: check %s', async (args, costs) => {
    inProject(project);
    expect(await check(args)).toEqual(clean(...costs));
  });

  test('share one baseline and one set of variables', async () => {
    inProject(project);
    await toll('check --baseline costs.json --update-baseline --variables -', { stdin: '{}' });
    expect(await check('--baseline costs.json')).toEqual(clean('A 6', 'B 105'));
    expect((await check('--baseline costs.json --schema dear.graphql')).code).toBe(1);
  });

  test('one that is broken hides no other', async () => {
    inProject({ ...project, 'dear.graphql': 'type {' });
    expect(await check()).toEqual({
      code: 2,
      costs: ['A 6'],
      stderr: expect.stringContaining('dear.graphql:1:6'),
    });
  });

  test('explain and audit use them too', async () => {
    inProject(project);
    expect((await toll('explain --operation B --format json')).json.complexity).toBe(105);
    expect((await toll('audit --project shop')).stdout).toContain('Query.teams');
  });

  test.each([
    ['audit', 'Choose a project with --project: shop, admin, api.'],
    ['check --project nope', 'No project is named "nope". Found: shop, admin, api.'],
    ['check stray.gql', "stray.gql: No project's documents hold it. Choose one with --project"],
    ['check --project api', 'It gives no documents to check.'],
  ])('%s says what to choose', async (args, message) => {
    inProject({ ...project, 'stray.gql': query('C') });
    expect(await toll(args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  });
});

describe('a schema URL', () => {
  async function serve() {
    const tokens = [];
    const server = createServer((request, response) => {
      tokens.push(request.headers.authorization);
      response.end(JSON.stringify({ data: introspectionFromSchema(buildSchema(schema)) }));
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    return { url: `http://127.0.0.1:${server.address().port}/`, tokens };
  }

  test('gets its headers, filled in from the environment, and no other URL does', async () => {
    const [own, other] = [await serve(), await serve()];
    vi.stubEnv('TOLL_TOKEN', 'secret');
    onTestFinished(() => void vi.unstubAllEnvs());
    const pointer = `  - \${TOLL_URL:${own.url}}:\n      headers:\n        Authorization: Bearer \${TOLL_TOKEN}`;
    inProject({ ...files, '.graphqlrc.yml': `documents: src\nschema:\n${pointer}` });
    for (const args of ['', '--header Authorization:flag', `--schema ${other.url}`]) {
      expect((await check(args)).costs).toEqual(['A 6']);
    }
    expect([own.tokens, other.tokens]).toEqual([['Bearer secret', 'flag'], [undefined]]);
  });

  test('--header is not sent to the servers of two projects', async () => {
    const [a, b] = [await serve(), await serve()];
    const projects = { a: { ...settings, schema: a.url }, b: { ...settings, schema: b.url } };
    inProject({ ...files, '.graphqlrc.json': { projects } });
    expect((await check('--header Authorization:a')).stderr).toContain('Choose one with --project');
    expect([a.tokens, b.tokens]).toEqual([[], []]);
  });
});

test.each([
  ['.graphqlrc.yml', 'schema: a\nschema: secret', '.graphqlrc.yml:2: It is not valid YAML'],
  ['.graphqlrc.toml', '\nschema = secret', '.graphqlrc.toml:2: Invalid TOML'],
  ['.graphqlrc.yml', '- a', 'must be an object with "schema" and "documents"'],
  ['.graphqlrc.yml', 'projects: []', '"projects" must map each name to a project'],
  ['.graphqlrc.yml', 'documents: src', 'has no "schema"'],
  ['.graphqlrc.yml', 'documents: src\nschema: gone.graphql', 'No file matches "gone.graphql"'],
  ['.graphqlrc.yml', 'documents: src\nschema: 5', 'needs a path, a glob or a list of them in "schema"'],
  ['.graphqlrc.yml', 'documents: src\nschema: "type Query { a: ID }"', 'has SDL written into "schema"'],
  ['.graphqlrc.yml', 'documents: src\nschema: "*.ts"', 'glob that matches scripts'],
  ['.graphqlrc.yml', 'documents: src\nschema: $' + '{TOLL_UNSET}', 'environment variable TOLL_UNSET'],
  [
    '.graphqlrc.yml',
    'documents: src\nschema: [$' + '{TOLL_UNSET}]',
    ':2: It needs the environment variable TOLL_UNSET',
  ],
  ['.graphqlrc.yml', 'documents: gone\nschema: schema.graphql', 'No file matches the "documents"'],
])('a wrong %s names its cause: %j', async (name, content, message) => {
  inProject({ ...files, 'server.ts': 'throw new Error("secret")', [name]: content });
  const { code, stderr } = await check();
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(stderr).not.toContain('secret');
});
