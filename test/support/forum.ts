// An API whose honest operations have huge estimates and small results.
import { createSchema } from 'graphql-yoga';

export const typeDefs = `
  type Query { posts(first: Int): [Post] many(first: Int!): [Post] archive: [Post] }
  type Post { id: ID replies(first: Int): [Post] megabyte: String broken: String }
`;

const rows = (length) => Array.from({ length }, (_, id) => ({ id }));
const MEGABYTE = 'x'.repeat(1_000_000);

export const forum = () =>
  createSchema({
    typeDefs,
    resolvers: {
      Query: { posts: () => rows(3), many: (_, { first }) => rows(first), archive: () => rows(60_000) },
      Post: {
        replies: ({ isReply }) => (isReply ? [] : rows(2).map((row) => ({ ...row, isReply: true }))),
        megabyte: () => MEGABYTE,
        broken: () => new Error('Broken.'),
      },
    },
  });

/** Estimated at 1,001,001 points. It uses 10. */
export const HONEST = '{ posts(first: 1000) { replies(first: 1000) { id } } }';

/** Its depth is two more than `levels`. */
export const replies = (levels) => `{ posts { ${'replies { '.repeat(levels)} id ${'}'.repeat(levels)} } }`;

export const codesOf = ({ body }) => (body.errors ?? []).map(({ extensions }) => extensions?.code);
