import { createSchema } from 'graphql-yoga';

const books = (length: number) => Array.from({ length }, (_, id) => ({ id }));

export const schema = createSchema({
  typeDefs: 'type Query { books(first: Int!): [Book] backlist: [Book] } type Book { id: ID }',
  resolvers: {
    Query: { books: (_, { first }) => books(first), backlist: () => books(60_000) },
  },
});
