import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

test('the script shows one pass and one refusal for each way in, and ends', async () => {
  const main = fileURLToPath(new URL('../../src/main.ts', import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', main]);
  expect(stdout.split('\n').filter((line) => line.includes('size'))).toEqual([
    expect.stringMatching(/size 2: {"data"/),
    expect.stringMatching(/size 100: .*COMPLEXITY_LIMIT_EXCEEDED/),
    expect.stringMatching(/size 2: HTTP 200 {"data"/),
    expect.stringMatching(/size 100: HTTP 400 .*COMPLEXITY_LIMIT_EXCEEDED/),
  ]);
});
