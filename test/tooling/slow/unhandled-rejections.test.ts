import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createProject, root, run } from '../../support/install.js';

test('an unhandled rejection fails a run, and so does a listener that would hide one', async () => {
  const project = await createProject();
  onTestFinished(() => project.remove());
  await project.write({
    'vitest.config.mjs': `
      import { graphql16 } from ${JSON.stringify(join(root, 'vitest.workspace.ts'))};
      const { plugins, test } = graphql16({ name: 'sample', include: ['*.test.js'] });
      export default { plugins, test: { ...test, globals: true, dir: ${JSON.stringify(project.dir)} } };`,
    'rejects.test.js': `test('rejects', () => void Promise.reject(new Error('Nobody waits for this.')));`,
    'listens.test.js': `test('listens', () => void process.on('unhandledRejection', () => {}));`,
  });
  const args = ['run', '--root', root, '--config', join(project.dir, 'vitest.config.mjs')];
  const vitest = (file) => run(root, join(root, 'node_modules/.bin/vitest'), [...args, file]);
  const failure = (text) => ({ code: 1, stderr: expect.stringContaining(text) });
  expect(await vitest('rejects')).toMatchObject(failure('Nobody waits for this.'));
  expect(await vitest('listens')).toMatchObject(failure('listeners to unhandledRejection'));
});
