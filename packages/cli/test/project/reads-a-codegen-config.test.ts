import { expect, test } from 'vitest';
import { inProject, toll } from '../support/cli.js';

async function check(args = '') {
  const { stdout, stderr, code } = await toll(`check --format json ${args}`.trim());
  const operations = stdout ? JSON.parse(stdout).operations : [];
  return { code, stderr, costs: operations.map(({ name, complexity }) => `${name} ${complexity}`).sort() };
}

const clean = (...costs) => ({ code: 0, stderr: '', costs });
const query = (name) => `query ${name} { users(first: 5) { id } }`;
const files = {
  'src/a.gql': query('A'),
  'other/b.gql': query('B'),
  'dear.graphql': 'type Query { users(first: Int): [User] @cost(weight: 100) } type User { id: ID }',
};
const settings = { schema: './schema.graphql', documents: ['**/*.gql', '!other/**'], generates: {} };
const yaml = 'schema: schema.graphql\ndocuments: src/*.gql\ngenerates:\n  types.ts:\n    - typescript\n';

test.each([
  [
    'codegen.ts',
    `import type { CodegenConfig } from '@graphql-codegen/cli';
    const config: CodegenConfig = ${JSON.stringify(settings)};
    export default config;`,
  ],
  ['codegen.config.js', `module.exports = ${JSON.stringify(settings)};`],
  ['codegen.yml', yaml],
  ['codegen.yaml', Buffer.from(`\ufeff${yaml}`, 'utf16le')],
  ['.codegenrc.json', settings],
  ['package.json', { codegen: settings }],
])('check and audit use %s', async (name, content) => {
  inProject({ ...files, [name]: content });
  expect(await check()).toEqual(clean('A 6'));
  expect((await toll('audit')).stdout).toContain('Query.teams');
});

test("the outputs' documents are added to those at the top, and checked once", async () => {
  const generates = { 'a.ts': { documents: 'other' }, 'b.ts': { documents: ['other'] }, 'c.ts': {} };
  inProject({ ...files, 'codegen.json': { schema: 'schema.graphql', documents: 'src', generates } });
  expect(await check()).toEqual(clean('A 6', 'B 6'));
});

test("one output's exclusion hides nothing that another includes", async () => {
  const generates = { 'a.ts': { documents: ['**/*.gql', '!other/**'] }, 'b.ts': { documents: 'other' } };
  inProject({ ...files, 'codegen.json': { schema: 'schema.graphql', generates } });
  expect(await check()).toEqual(clean('A 6', 'B 6'));
});

test('an output with a schema of its own is a project', async () => {
  const generates = {
    'shop/': { schema: 'schema.graphql', documents: 'src' },
    'admin/': { schema: 'dear.graphql', documents: 'other' },
    'printed.graphql': { schema: 'dear.graphql' },
  };
  inProject({ ...files, 'codegen.json': { generates } });
  expect(await check()).toEqual(clean('A 6', 'B 105'));
  expect(await check('--project admin/')).toEqual(clean('B 105'));
});

test.each([
  ['.graphqlrc.json', { schema: 'dear.graphql', documents: 'other' }],
  ['relay.config.json', { schema: 'dear.graphql', src: 'other' }],
])('is not run where there is a %s', async (name, content) => {
  inProject({ ...files, [name]: content, 'codegen.ts': 'throw new Error("It ran.")' });
  expect(await check()).toEqual(clean('B 105'));
});

test.each([
  ['- a', 'codegen.yml: A codegen config is an object'],
  ['documents: src', 'codegen.yml: Project "default" has no "schema"'],
  ['schema: schema.graphql', 'codegen.yml: It gives no documents to check'],
])('a wrong one names its cause: %j', async (content, message) => {
  inProject({ ...files, 'codegen.yml': content });
  expect(await check()).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});
