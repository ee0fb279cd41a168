import { describe, expect, test } from 'vitest';
import { inProject, toll } from '../support/cli.js';

async function check(args = '') {
  const { stdout, stderr, code } = await toll(`check --format json ${args}`.trim());
  const operations = stdout ? JSON.parse(stdout).operations : [];
  return { code, stderr, costs: operations.map(({ name, complexity }) => `${name} ${complexity}`).sort() };
}

const clean = (...costs) => ({ code: 0, stderr: '', costs });
const script = (...texts) => texts.map((text) => `graphql\`${text}\`;`).join('\n');
const query = (name) => script(`query ${name} { users(first: 5) { id } }`);
const files = { 'src/A.tsx': query('A'), 'src/__mocks__/M.ts': query('M'), 'other/B.ts': query('B') };
const relay = { src: './src', schema: './schema.graphql', language: 'typescript' };

test.each([
  ['relay.config.json', relay],
  ['relay.config.js', `module.exports = ${JSON.stringify(relay)};`],
  ['relay.config.mjs', `export default ${JSON.stringify(relay)};`],
  ['relay.config.ts', `export default ${JSON.stringify(relay)} as const;`],
  ['package.json', { relay }],
  ['relay.config.json', { schema: 'schema.graphql', excludes: ['other/**', '**/__mocks__/**'] }],
  ['relay.config.json', { ...relay, src: '', exclude: ['**/other/**', '**/M.ts'] }],
])('a bare check uses %s', async (name, content) => {
  inProject({ ...files, 'package.json': {}, [name]: content });
  expect(await check()).toEqual(clean('A 6'));
  process.chdir('other');
  expect(await check()).toEqual(clean('A 6'));
  expect((await toll('audit')).stdout).toContain('Query.teams');
});

test('each of several projects has its own folders and schema, and the fragments of its base', async () => {
  inProject({
    'app/package.json': {},
    'app/relay.config.json': {
      root: '..',
      sources: { src: 'shop', 'src/admin/': 'admin', lib: ['shared'] },
      projects: {
        shop: { schema: 'schema.graphql', base: 'shared' },
        admin: { schemaDir: 'admin' },
        shared: { schema: 'schema.graphql', schemaExtensions: ['lib/local.graphql'] },
      },
    },
    'admin/a.graphql': 'type Query { users(first: Int): [User] @cost(weight: 100) } type User { id: ID }',
    'lib/local.graphql': 'extend type User { isOpen: Boolean }',
    'lib/F.ts': script('fragment F on User { isOpen friends(first: 20) { id } }'),
    'src/A.ts': script('query A { me { ...F } }'),
    'src/admin/B.ts': query('B'),
  });
  process.chdir('app');
  expect(await check()).toEqual(clean('A 22', 'B 105'));
  expect(await check('--project shop')).toEqual(clean('A 22'));
});

describe("the client's schema extensions", () => {
  const project = (text, more = {}) => ({
    'relay.config.json': { ...relay, schemaExtensions: ['./src/local'] },
    'src/local/a.graphql': `
      directive @tracked on FIELD
      type Draft { text: String author: User }
      extend type User { isOpen: Boolean drafts(first: Int): [Draft] }
      extend type Query { chosen: [User] }`,
    'src/A.ts': script(...[text].flat()),
    ...more,
  });
  const withDrafts = 'query A($n: Int) { me { id isOpen drafts(first: $n) { text } } }';

  test.each([
    [withDrafts, 2],
    ['query A { me { id @tracked } chosen { friends(first: 900) { id } } }', 2],
    [['query A { me { id ...F } }', 'fragment F on User { open: isOpen name }'], 3],
    [['query A { me { id drafts { ...D } } }', 'fragment D on Draft { author { id } }'], 2],
    ['query A { chosen { id } }', 0],
  ])('are not priced, and are no fault: %s', async (text, cost) => {
    inProject(project(text));
    expect(await check('--strict')).toEqual(clean(`A ${cost}`));
  });

  test("may add a type to the server's interface", async () => {
    const operation = 'query A { node { id ...D ... on Draft { text } } }';
    inProject(
      project([operation, 'fragment D on Draft { text }'], {
        'schema.graphql':
          'type Query { node: Node } interface Node { id: ID } type User implements Node { id: ID }',
        'src/local/a.graphql': 'type Draft implements Node { id: ID text: String }',
      }),
    );
    expect(await check('--strict')).toEqual(clean('A 2'));
  });

  test("hide no field of the server's, and no mistyped one", async () => {
    const again = { 'src/local/b.graphql': 'extend type Query { users(first: Int): [User] }' };
    inProject(project('query A { users(first: 5) { id } teams { isOpen } }', again));
    expect(await check()).toMatchObject({
      costs: ['A 17'],
      stderr: expect.stringContaining('Cannot query field "isOpen" on type "Team"'),
    });
  });

  test.each([
    ['lists them with the schema', { schema: ['schema.graphql', 'src/local/*.graphql'], documents: 'src' }],
    ['names no documents', { schema: 'schema.graphql' }],
  ])('are known beside a graphql-config that %s', async (_, settings) => {
    inProject(project(withDrafts, { '.graphqlrc.json': settings }));
    expect(await check('--strict')).toEqual(clean('A 2'));
  });

  test("may share a folder with the server's schema", async () => {
    inProject(project(withDrafts, { 'relay.config.json': { ...relay, schemaExtensions: ['.'] } }));
    expect(await check('--strict')).toEqual(clean('A 2'));
  });

  test.each(['src/A.ts', '-s schema.graphql', '-s schema.graphql src', '-s schema.graphql -s src/local src'])(
    'hold with the arguments %s',
    async (args) => {
      inProject(project(withDrafts));
      expect(await check(args)).toEqual(clean('A 2'));
    },
  );

  test('are an error if they do not parse', async () => {
    inProject(project(withDrafts, { 'src/local/b.graphql': 'extend type {' }));
    expect(await check('src/A.ts')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('b.graphql:1:13'),
    });
  });
});

test('graphql-config wins, and a Relay config that fails beside it is only a warning', async () => {
  inProject({
    ...files,
    '.graphqlrc.json': { schema: 'schema.graphql', documents: 'other' },
    'relay.config.json': '{',
  });
  expect(await check()).toEqual({
    ...clean('B 6'),
    stderr: expect.stringContaining("Relay's config is passed over"),
  });
});

test.each([
  [[], 'A Relay config is an object'],
  [{ src: 'src' }, 'has no "schema"'],
  [{ ...relay, src: 5 }, '"src" must be a string'],
  [{ ...relay, src: 'gone' }, 'No file matches the "src"'],
  [{ projects: { a: relay } }, '"sources" must map each folder'],
  [{ sources: { src: 'a' }, projects: { a: { ...relay, base: 'a' } } }, 'is its own "base"'],
  [{ sources: { src: 'a' }, projects: { a: { ...relay, base: 'b' } } }, 'Project "b" must be an object'],
  [{ sources: { src: 'a', other: 'b' }, projects: { a: relay } }, 'Project "b" must be an object'],
])('a wrong Relay config names its cause: %j', async (config, message) => {
  inProject({ ...files, 'relay.config.json': config });
  expect(await check()).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});
