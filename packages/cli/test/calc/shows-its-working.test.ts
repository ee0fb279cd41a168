import { describe, expect, test } from 'vitest';
import { toll } from '../support/cli.js';

test.for([
  ['--weight 0.0000001 --depth 3', '= 1 × 0.0000001 × 2^2', '= 0.0000004'],
  ['--weight 0.1 --depth 1 --limit 0.3', '= 0.1', 'Within the limit of 0.3, with 0.2 to spare.'],
  [
    '--weight 0.0000002 --depth 1 --limit 0.0000001',
    '= 0.0000002',
    'Over the limit of 0.0000001 by 0.0000001.',
  ],
  [
    '--weight 1 --depth 60 --limit 1e16',
    '= at least 9,007,199,254,740,991',
    'Over the limit of 10,000,000,000,000,000.',
  ],
])('calc %s writes numbers that are true', async ([args, ...lastLines]) => {
  const { stdout } = await toll(`calc --fields 1 ${args}`);
  const lines = stdout
    .trim()
    .split('\n')
    .map((line) => line.trim());
  expect(lines.slice(-2)).toEqual(lastLines);
});

describe('calc', () => {
  const args = 'calc --fields 121 --weight 3 --depth 3';

  test('shows its working, and fails over the limit', async () => {
    const { stdout, code } = await toll(`${args} --limit 1000`);
    expect(stdout.split('\n')).toEqual([
      'complexity = fields × weight × 2^(depth − 1)',
      '           = 121 × 3 × 2^2',
      '           = 1,452',
      'Over the limit of 1,000 by 452.',
      '',
    ]);
    expect(code).toBe(1);
  });

  test('passes at the limit, and with none', async () => {
    expect((await toll(`${args} --limit 1452`)).code).toBe(0);
    const { json, code } = await toll(`${args} --format json`);
    expect(json).toEqual({
      fields: 121,
      weight: 3,
      depth: 3,
      limit: null,
      complexity: 1452,
      withinLimit: true,
    });
    expect(code).toBe(0);
  });
});
