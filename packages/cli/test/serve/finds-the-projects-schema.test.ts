import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../../src/serve/serve.js';
import { inProject, write } from '../support/cli.js';
import { clientOf } from '../support/serve.js';

async function serveIn(files, flags = {}) {
  inProject({ 'package.json': {}, 'graphql-toll.config.json': { maxComplexity: 77 }, ...files });
  const logs = [];
  const server = await serve({ host: '127.0.0.1', port: 0, log: (_, line) => logs.push(line), ...flags });
  onTestFinished(() => server.close());
  return { ...clientOf(server.url), name: server.name, logs };
}

test("a bare serve uses the project's schema and config, and follows its glob", async () => {
  const { get, quote } = await serveIn({
    'graphql.config.ts': "export default { schema: 'sdl/*.graphql' };",
    'sdl/a.graphql': 'type Query { a: Int }',
  });
  expect(await get('api/project')).toMatchObject({ name: 'sdl/*.graphql', limits: { maxComplexity: 77 } });
  expect((await quote('{ a }')).outcome).toBe('pass');
  write({ 'sdl/b.graphql': 'extend type Query { b: Int }' });
  await expect.poll(async () => (await quote('{ b }')).outcome, { timeout: 20_000 }).toBe('pass');
});

test('--schema wins, and graphql-config is not read', async () => {
  const { name } = await serveIn({ '.graphqlrc.json': '{' }, { schema: ['schema.graphql'] });
  expect(name).toBe('schema.graphql');
});

test('with several projects it serves the demo, and says why', async () => {
  const project = { schema: 'schema.graphql' };
  const { name, logs } = await serveIn({ '.graphqlrc.json': { projects: { a: project, b: project } } });
  expect(name).toBe('the demo schema');
  expect(logs).toEqual([expect.stringContaining('several projects')]);
});
