import { expect, test } from 'vitest';
import { check, inProject, write } from './support/cli.js';

test.for(['"off"', 'null'])('a JSON config with a limit of %s is told how to turn it off', async (value) => {
  inProject({
    'huge.graphql': '{ users(first: 1000000) { id } }',
    'graphql-toll.config.json': `{ "maxComplexity": ${value} }`,
  });
  const { code, stderr } = await check('huge.graphql');
  expect(code).toBe(2);
  const [, off] = /To turn it off, write (\w+),/.exec(stderr);
  write({ 'graphql-toll.config.json': `{ "maxComplexity": ${off} }` });
  expect((await check('huge.graphql')).code).toBe(0);
});
