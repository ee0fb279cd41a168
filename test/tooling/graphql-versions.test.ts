import { GraphQLSchema, versionInfo } from 'graphql';
import { createSchema } from 'graphql-yoga';
import { expect, test } from 'vitest';

test('each column runs on the graphql that it names, and Yoga shares it', () => {
  expect(versionInfo.major).toBe(Number(process.env.GRAPHQL_MAJOR));
  expect(createSchema({ typeDefs: 'type Query { a: Int }' })).toBeInstanceOf(GraphQLSchema);
});
