import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { buildSchema, parse } from 'graphql';
import { createAnalyzer } from 'graphql-toll';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { corpusPath, hasCorpus } from '../../../../test/support/corpus.js';
import { INSTALL_TIMEOUT, installTarball, locked, userEnv } from '../../../../test/support/install.js';
import { logLine, schema } from '../support/cli.js';

let project;
beforeAll(async () => {
  project = await installTarball([locked('graphql')]);
  await project.write({ 'schema.graphql': schema });
}, INSTALL_TIMEOUT);
afterAll(() => project?.remove());

test("agrees with the library on each of Saleor's 432 operations", async ({ skip }) => {
  skip(!hasCorpus, 'The corpus is absent.');
  const [schemaFile, file] = ['schema', 'operations'].map((name) => corpusPath(`saleor/${name}.graphql`));
  const { stdout } = await project.run(project.bin, ['check', '-s', schemaFile, file, '-f', 'json']);
  const { operations, errors } = JSON.parse(stdout);
  expect([new Set(operations.map(({ name }) => name)).size, errors]).toEqual([432, []]);

  const analyzer = createAnalyzer();
  const request = {
    schema: buildSchema(readFileSync(schemaFile, 'utf8')),
    document: parse(readFileSync(file, 'utf8')),
  };
  for (const operation of operations) {
    const { operationName, operationType, ...measures } = analyzer.analyze({
      ...request,
      operationName: operation.name,
    });
    expect(operation).toMatchObject({ name: operationName, type: operationType, ...measures });
  }
});

test('reads TypeScript and globs with only graphql beside it, and ends although a module keeps a timer', async () => {
  await project.write({
    'server/tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
    'server/build.cjs': "exports.build = require('graphql').buildSchema;",
    'server/schema.ts': `import { build } from '@/build.cjs';
      setInterval(() => {}, 1000);
      export const schema: unknown = build(${JSON.stringify(schema)});`,
    'server/config.ts': `import { simpleEstimator } from 'graphql-toll';
      export default { estimators: [simpleEstimator(3)], maxComplexity: 5 };`,
    'src/me.tsx': 'export const Me = () => <Query of={gql`query Me { me { id } }`} />;',
  });
  const args = ['check', '-s', 'server/schema.ts', '-c', 'server/config.ts', 'src/**/*.tsx'];
  const { code, stdout, stderr } = await project.run(project.bin, args);
  expect([code, stderr]).toEqual([1, '']);
  expect(stdout).toContain('Operation "Me" has a complexity of 6, over the limit of 5');
});

test('keeps its verdict when the reader closes the pipe', async () => {
  await project.write({ 'many.gql': 'query A { me { id } }\n'.repeat(500) });
  const args = ['check', '-s', 'schema.graphql', 'many.gql', '--max-depth', '1', '-f', 'json'];
  const child = spawn(project.bin, args, { cwd: project.dir, env: userEnv() });
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [1, null]]);
});

test.each([
  ['exits with 0', 'process.exit(0);', 'called process.exit'],
  ['exits with 1', 'process.exit(1);', 'called process.exit'],
  ['waits for ever', 'export default new Promise(() => {});', 'never comes'],
  [
    'fails in the background',
    'Promise.reject(new Error("No database")); export default new Promise(() => {});',
    'in the background: No database',
  ],
])('a module that %s gives exit code 2 and one line', async (_name, module, message) => {
  await project.write({ 'stray.mjs': module });
  const { code, stderr } = await project.run(project.bin, ['audit', '-s', 'stray.mjs']);
  expect([code, stderr.trimEnd().split('\n')]).toEqual([2, [expect.stringContaining(message)]]);
});

test('a result that could not be written gives exit code 2', async ({ skip }) => {
  skip(!existsSync('/dev/full'), 'This system has no full device.');
  const full = openSync('/dev/full', 'w');
  const options = { cwd: project.dir, env: userEnv(), stdio: ['ignore', full, 'pipe'] };
  const child = spawn(project.bin, ['audit', '-s', 'schema.graphql'], options);
  closeSync(full);
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect([code, stderr]).toEqual([2, expect.stringContaining('The output could not be written')]);
});

test('carries the licences of its libraries', () => {
  const notices = readFileSync(
    join(project.dir, 'node_modules/graphql-toll/dist/cli/THIRD-PARTY-NOTICES.txt'),
    'utf8',
  );
  for (const name of ['commander', 'tinyglobby', '@babel/parser', 'jiti', 'chokidar', '@exodus/bytes'])
    expect(notices).toContain(`\n${name} `);
});

test('suggest holds no more memory for a log ten times as long', async () => {
  // The most that is still reachable at any sample, which unlike the process's size doesn't depend on luck.
  await project.write({
    'watch-memory.mjs': `let most = 0;
      function sample() {
        gc();
        gc();
        const { heapUsed, arrayBuffers } = process.memoryUsage();
        most = Math.max(most, heapUsed + arrayBuffers);
      }
      setInterval(sample, 250).unref();
      process.stdin.on('end', sample);
      process.on('exit', () => console.error('memory', most));`,
  });
  async function memoryFor(thousands) {
    const args = ['--expose-gc', '--import', './watch-memory.mjs', project.bin, 'suggest', '-'];
    const child = spawn(process.execPath, args, { cwd: project.dir, env: userEnv() });
    function* log() {
      for (let start = 0; start < thousands * 1000; start += 1000) {
        const line = (_, index) =>
          logLine({
            operationName: `Op${start + index}`,
            complexity: start + index,
            durationMs: Math.random() * 50,
          });
        yield `${Array.from({ length: 1000 }, line).join('\n')}\n`;
      }
    }
    const [stdout, stderr] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      pipeline(log, child.stdin),
    ]);
    expect(stdout).toContain(`${thousands},000 operations`);
    return Number(/memory (\d+)/.exec(stderr)[1]);
  }
  const [short, long] = [await memoryFor(40), await memoryFor(400)];
  // Keeping one number for each line would add 2.9 MB.
  expect(long - short).toBeLessThan(1.5 * 2 ** 20);
});
