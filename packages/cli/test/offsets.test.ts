import { expect, test } from 'vitest';
import { inProject, toll } from './support/cli.js';

const files = {
  'schema.graphql': 'type Query { users(first: Int, skip: Int): [User] } type User { id: ID }',
  'far.graphql': 'query Far { users(first: 10, skip: 5000) { id } }',
};

test('check takes --max-offset, and gives the largest value that passes', async () => {
  inProject(files);
  const { code, stdout } = await toll('check far.graphql --schema schema.graphql --max-offset 1000');
  expect(code).toBe(1);
  expect(stdout).toContain('The most that "skip" can be on Query.users is 1,000.');
  expect((await toll('check far.graphql --schema schema.graphql --max-offset 5000')).code).toBe(0);
});

test('check reads maxOffset from the config', async () => {
  inProject({ ...files, 'graphql-toll.config.mjs': 'export default { maxOffset: 1000 };' });
  const { code, stdout } = await toll('check far.graphql --schema schema.graphql');
  expect(code).toBe(1);
  expect(stdout).toContain('"skip"');
});
