import { expect, test } from 'vitest';
import { inProject, toll } from './support/cli.js';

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
