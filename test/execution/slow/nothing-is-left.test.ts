// However an operation ends, it leaves no memory, listener or timer behind, and no deadline keeps the process alive.
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';

const operations = 50_000;
/** Less than the smallest object, for each operation. */
const ALLOWED_BYTES = 16 * operations;

const folder = mkdtempSync(join(tmpdir(), 'graphql-toll-leaks-'));
const outfile = join(folder, 'endings.cjs');
const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url));

// A process of its own has a heap that no other test touches, and a bundle runs several times faster.
beforeAll(async () => {
  const entryPoints = [fromHere('../../support/endings.ts')];
  await build({
    absWorkingDir: process.cwd(),
    entryPoints,
    outfile,
    bundle: true,
    platform: 'node',
    tsconfig: fromHere('../../../tsconfig.base.json'),
  });
});
afterAll(() => rmSync(folder, { recursive: true }));

test.concurrent.for([
  ['aborted', { source: '{ never }', leaves: true }],
  ['TIME_LIMIT_EXCEEDED', { source: '{ never }', options: { maxExecutionMs: 5 } }],
  ['ACTUAL_COMPLEXITY_LIMIT_EXCEEDED', { source: '{ rows { id } }' }],
  ['RESPONSE_SIZE_LIMIT_EXCEEDED', { source: '{ numbers }' }],
  ['ERROR_LIMIT_EXCEEDED', { source: '{ a: broken b: broken }' }],
  ['OFFSET_LIMIT_EXCEEDED', { source: '{ rows(skip: 500) { id } }', options: { maxOffset: 100 } }],
  ['BATCH_LIMIT_EXCEEDED', { source: '{ done }', options: { maxBatchSize: 0 } }],
])('nothing is left of 50,000 operations that ended as %s', { timeout: 180_000 }, async ([ending, setUp]) => {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--expose-gc', outfile, JSON.stringify({ ...setUp, operations })],
    { env: { ...process.env, NODE_ENV: 'production' }, timeout: 170_000 },
  );
  const { growth, ...left } = JSON.parse(stdout);
  expect(left).toEqual({ listeners: 0, timers: 0, endings: { [ending]: operations } });
  expect(growth).toBeLessThan(ALLOWED_BYTES);
});
