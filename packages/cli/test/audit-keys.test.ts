import { expect, test } from 'vitest';
import { inProject, toll, write } from './support/cli.js';

test('audit reports an optional list of keys under requireSlicingArgument, and its advice settles it', async () => {
  inProject({
    'schema.graphql': 'type Query { users(orgId: ID, ids: [ID]): [User] } type User { id: ID }',
    'all.graphql': '{ users(orgId: 3) { id } }',
    'graphql-toll.config.json': { requireSlicingArgument: true },
  });
  expect((await toll('check all.graphql --schema schema.graphql')).code).toBe(0);
  const { stdout } = await toll('audit --schema schema.graphql');
  expect(stdout).toMatch(/Query\.users +ids\n.*Name the keys in the field's slicingArguments/);

  const listSizes = { 'Query.users': { slicingArguments: ['ids'] } };
  write({ 'graphql-toll.config.json': { requireSlicingArgument: true, listSizes } });
  expect((await toll('audit --schema schema.graphql --format json')).json.fields).toEqual([]);
  expect((await toll('check all.graphql --schema schema.graphql')).code).toBe(1);
});
