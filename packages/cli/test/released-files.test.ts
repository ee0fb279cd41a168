// The log, the config and the baseline in fixtures/0.1.0 were written by that release. Never write them again.

import { cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check, inProject, toll } from './support/cli.js';

const inRelease = () => cpSync(new URL('fixtures/0.1.0', import.meta.url), inProject(), { recursive: true });

test('a log of 0.1.0 opens whole', async () => {
  inRelease();
  const { stdout, stderr, code } = await toll('suggest traffic.jsonl');
  expect([code, stderr]).toEqual([0, expect.not.stringContaining('Skipped')]);
  expect(stdout).toContain('6 operations: 3 accepted, 1 would-refuse, 2 refused. The figures leave out 1');
  expect(stdout).toContain('"Teams" cost 193, 1.7 times its estimate of 111. Team.members had 15 items');
  expect((await toll('suggest traffic.jsonl --format json')).json).toEqual({
    // Its new sizes price Teams at 193, which the release's proposal of 120 refused.
    maxComplexity: 5_700_000,
    maxActualComplexity: 386,
    maxDepth: 4,
    listSizes: { 'Query.teams': { assumedSize: 12 }, 'Team.members': { assumedSize: 15 } },
  });
});

test('a config of 0.1.0 sets its sizes and its limits', async () => {
  inRelease();
  expect(await check('operations.graphql --config config.json')).toMatchObject({
    stderr: '',
    costs: { Teams: 193, Users: 6 },
    operations: [{ violations: [{ code: 'COMPLEXITY_LIMIT_EXCEEDED', limit: 120 }] }, { violations: [] }],
  });
});

test('a baseline of 0.1.0 has every operation, and catches a rise', async () => {
  inRelease();
  const compare = (size) => check(`operations.graphql --baseline baseline.json --default-list-size ${size}`);
  expect(await compare(13)).toMatchObject({ code: 0, stderr: '' });
  expect(await compare(14)).toMatchObject({
    code: 1,
    operations: [{ violations: [{ code: 'BASELINE_EXCEEDED', limit: 193, value: 211 }] }, { violations: [] }],
  });
});
