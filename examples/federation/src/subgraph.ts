import { ApolloServer } from '@apollo/server';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { parse } from 'graphql';
import type { GateOptions } from 'graphql-toll';
import { complexityPlugin } from 'graphql-toll/apollo';

export const typeDefs = parse(`
  extend schema @link(url: "https://specs.apollo.dev/federation/v2.9", import: ["@key", "@cost", "@listSize"])

  type Query {
    report: String @cost(weight: 2000)
    books(first: Int!): [Book] @listSize(slicingArguments: ["first"])
    backlist: [Book]
  }

  type Book @key(fields: "id") {
    id: ID!
  }
`);

const books = (length: number) => Array.from({ length }, (_, id) => ({ id }));

const resolvers = {
  Query: {
    report: () => 'All is well.',
    books: (_: unknown, { first }: { first: number }) => books(first),
    backlist: () => books(5000),
  },
};

export function createSubgraph(limits: GateOptions = {}): ApolloServer {
  return new ApolloServer({
    schema: buildSubgraphSchema({ typeDefs, resolvers }),
    plugins: [complexityPlugin(limits)],
  });
}
