import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

test('the script shows a pass and a refusal for each way in, and a stop by the gate, and ends', async () => {
  const main = fileURLToPath(new URL('../../src/main.ts', import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', main]);
  expect(stdout.split('\n').filter((line) => line.includes('size'))).toEqual([
    expect.stringMatching(/size 2: HTTP 200 {"data":{/),
    expect.stringMatching(/size 300: HTTP 200 (?=.*"data":null).*ACTUAL_COMPLEXITY_LIMIT_EXCEEDED/),
    expect.stringMatching(/size 100000: HTTP 400 .*LIST_SIZE_LIMIT_EXCEEDED/),
    expect.stringMatching(/size 2: {"data"/),
    expect.stringMatching(/size 100: .*COMPLEXITY_LIMIT_EXCEEDED/),
  ]);
});
