// A Yoga server with no options, in a process of its own so that its heap can be limited.
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { useComplexity } from 'graphql-toll/envelop';
import { createSchema, createYoga } from 'graphql-yoga';

const columns = Array.from({ length: 40 }, (_, index) => `c${index}`);
const row = Object.fromEntries(columns.map((name) => [name, 'a value']));
const list = (_, { first }) => sleep(2).then(() => Array.from({ length: first }, () => ({ ...row })));
const file = () => ({ c0: 'a value', meta: { body: Buffer.alloc(5000, 'x').toString() } });
const files = (_, { has }) => sleep(50).then(() => Array.from({ length: has }, file));

const schema = createSchema({
  typeDefs: `type Query { list(first: Int): [Row!]! files(has: Int): [Row!]! }
    type Row { ${columns.map((name) => `${name}: String`).join(' ')} list(first: Int): [Row!]! scan: String self: Row owner: Row! }`,
  resolvers: {
    Query: { list, files },
    Row: {
      list,
      scan: () => Buffer.alloc(500_000, 'x').toString('latin1'),
      self: (own) => own,
      owner: (own) => sleep(200, own),
    },
  },
});

const server = createServer(
  createYoga({ schema, plugins: [useComplexity()], batching: { limit: 100 }, logging: false }),
);
server.listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('disconnect', () => process.exit());
