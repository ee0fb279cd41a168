import { describe, expect, test } from 'vitest';
import { inProject, toll } from './support/cli.js';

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

test.each(['', 'check', 'explain', 'audit', 'suggest', 'calc'])('%s --help has examples', async (command) => {
  const { stdout, code } = await toll(`${command} --help`.trim());
  expect(code).toBe(0);
  expect(stdout).toContain(`Examples:\n  graphql-toll ${command}`);
});

test('--version prints the version', async () => {
  expect((await toll('--version')).stdout).toMatch(/^\d+\.\d+\.\d+/);
});

test.each([
  ['', 'Usage: graphql-toll'],
  ['chekc', 'Did you mean check?'],
  ['check a.gql', '--schema'],
  ['check -s schema.graphql', "missing required argument 'files'"],
  ['check -s gone.graphql a.gql', 'No file matches "gone.graphql".'],
  ['check -s schema.graphql a.gql --max-depth -1', 'Expected a number that is 0 or more'],
  ['check -s schema.graphql a.gql --max-complexity 1,000', 'Expected a number that is 0 or more'],
  ['check -s schema.graphql a.gql --format xml', 'text, json, github'],
  ['check -s schema.graphql a.gql --preset nope', 'githubNodes'],
  ['check -s schema.graphql a.gql --update-baseline', 'needs --baseline'],
  ['check -s schema.graphql a.gql --variables [1]', 'Variables are a JSON object'],
  ['check -s schema.graphql a.gql --variables {n:1}', 'not valid JSON'],
  ['check -s schema.graphql a.gql --config gone.ts', 'gone.ts: There is no such file'],
  ['suggest a.log --percentile 101', 'at most 100'],
  ['calc --fields 1 --weight 1', '--depth'],
  ['calc --fields 1 --weight 1 --depth 0', 'Expected a whole number that is 1 or more.'],
  ['check -s localhost:4000/graphql a.gql', 'If it is a URL, start it with http:// or https://.'],
])('the wrong call "%s" exits with 2 and names its cause', async (args, message) => {
  inProject({ 'a.gql': '{ me { id } }' });
  const result = await toll(args.split(' ').filter(Boolean));
  expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});
