import { parse, validate } from 'graphql';
import { analyze, complexityRule } from 'graphql-toll';
import { expect, test } from 'vitest';
import { build } from '../support/schema.js';

const schema = build(`
  union Thing = User | Tag
  type Tag { name: String }
  type User { id: ID tags: [String] boss: User friends: [User] grid: [[User]] }
  type Query { me: User things: [Thing] }
`);

test.for([
  ['{ me { boss { id } } }', 0],
  ['{ me { tags } }', 0],
  ['{ me { friends { boss { friends { tags } } } a: friends { id } } }', 2],
  ['{ me { grid { id } } }', 2],
  ['{ things { ... on Tag { name } ... on User { friends { id } } } }', 2],
  ['{ __schema { types { fields { name } } } }', 0],
])('%s has a list depth of %i', ([document, listDepth]) => {
  expect(analyze({ schema, document })).toMatchObject({ listDepth });
});

test('shouldIgnore takes a field and all below it out of list depth', () => {
  const document = '{ me { friends { boss { friends { id } } } } }';
  expect(analyze({ schema, document, shouldIgnore: ({ fieldName }) => fieldName === 'boss' }).listDepth).toBe(
    1,
  );
});

test('maxListDepth is off by default, and blames the first list that is too deep', () => {
  const document = parse('{ me { friends { boss { friends { friends { id } } } } } }');
  expect(validate(schema, document, [complexityRule()])).toEqual([]);
  expect(validate(schema, document, [complexityRule({ maxListDepth: 1 })])).toMatchObject([
    {
      message:
        'The operation nests lists 3 deep, over the limit of 1. The deepest path is me.friends.boss.friends.friends.',
      locations: [{ line: 1, column: 25 }],
      extensions: { code: 'LIST_DEPTH_LIMIT_EXCEEDED', limit: 1, value: 3 },
    },
  ]);
});
