import { spawn } from 'node:child_process';
import { expect, onTestFinished, test } from 'vitest';
import {
  INSTALL_TIMEOUT,
  installTarball,
  locked,
  root,
  userEnv,
} from '../../../../../test/support/install.js';
import { clientOf, shop } from '../../support/serve.js';

/** Starts a command, and waits for the address that it prints. */
function startCommand(cwd, command, args): Promise<string> {
  const child = spawn(command, [...args, '--port', '0'], { cwd, env: userEnv() });
  onTestFinished(() => void child.kill());
  return new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk) => {
      output += chunk;
      const url = /Explorer +(http:\/\/127\.0\.0\.1:\d+\/)\n/.exec(output)?.[1];
      if (url) resolve(url);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('close', () => reject(new Error(output)));
  });
}

async function installed(packages) {
  const project = await installTarball(packages);
  onTestFinished(() => project.remove());
  return project;
}

test.for([
  ['16 and Yoga 5', '.'],
  ['17 and Yoga 6', 'test/newest'],
])('the installed command serves on graphql %s', { timeout: INSTALL_TIMEOUT }, async ([, column]) => {
  const project = await installed([locked('graphql', column), locked('graphql-yoga', column)]);
  await project.write({
    'schema.graphql': shop,
    'graphql-toll.config.ts': 'export default { maxDepth: 2 };',
  });
  const url = await startCommand(project.dir, project.bin, ['serve', '--schema', 'schema.graphql']);

  const { run } = clientOf(url);
  expect((await run('{ shelves(first: 3) { id } }')).data.shelves).toHaveLength(3);
  expect((await run('{ shelves { boxes { id } } }')).errors[0].extensions.code).toBe('DEPTH_LIMIT_EXCEEDED');
  for (const [path, text] of [
    ['', 'explorer.js'],
    ['explorer.js', 'api/quote'],
    ['explorer.css', '.flame'],
    ['LICENSES.txt', '@codemirror/view'],
  ]) {
    expect(await (await fetch(url + path)).text()).toContain(text);
  }

  const demo = clientOf(await startCommand(project.dir, project.bin, ['serve']));
  expect(await demo.get('api/project')).toMatchObject({ name: 'the demo schema', limits: { maxDepth: 10 } });
});

test('without Yoga it says how to install it', { timeout: INSTALL_TIMEOUT }, async () => {
  const project = await installed([locked('graphql')]);
  const serve = (...args) => project.run(project.bin, ['serve', ...args]);
  const failure = (text) => ({ code: 2, stderr: expect.stringContaining(text) });
  expect(await serve()).toMatchObject(failure('npm install --save-dev graphql-yoga@5'));
  expect(await serve('--port', '70000')).toMatchObject(failure('from 0 to 65535'));
  expect(await serve('--host', '')).toMatchObject(failure('Expected an IP address'));
});

test("from source, it runs the example's resolvers", async () => {
  const example = 'examples/yoga-server';
  const url = await startCommand(root, process.execPath, [
    ...['--import', 'tsx', 'packages/cli/src/main.ts', 'serve'],
    ...['--schema', `${example}/src/schema.ts`, '--config', `${example}/graphql-toll.config.ts`],
  ]);
  expect((await clientOf(url).run('{ book(id: "none") { id } }')).data).toEqual({ book: null });
  expect((await fetch(`${url}explorer.js`)).status).toBe(200);
});
