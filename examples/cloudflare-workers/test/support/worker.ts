// A Worker whose `wait` field lasts until its backend answers. The header `skip-ms` puts its clock forward.
import { useComplexity } from 'graphql-toll/envelop';
import { createSchema, createYoga } from 'graphql-yoga';

const { now } = Date;
let skipped = 0;
Date.now = () => now() + skipped;

const wait = async (_, { id }, { BACKEND }) => (await BACKEND.fetch(`http://localhost/${id}`)).text();
const rows = async (_, { first, found = first }) => Array.from({ length: found }, (_, id) => ({ id }));

const schema = createSchema({
  typeDefs: `
    type Query { version: Int fail: String! wait(id: String!): String rows(first: Int, found: Int): [Row] }
    type Row { id: Int rows(first: Int, found: Int): [Row] }
  `,
  resolvers: {
    Query: { version: () => 1, fail: () => Promise.reject(new Error('The resolver failed.')), wait, rows },
    Row: { rows },
  },
});

let yoga;

export default {
  fetch(request, { OPTIONS, BACKEND }) {
    skipped += Number(request.headers.get('skip-ms'));
    const budget = OPTIONS.budget && { ...OPTIONS.budget, key: () => null };
    const maxExecutionMs = (_, { operationName }) => (operationName === 'Hurried' ? 20 : 600_000);
    yoga ??= createYoga({
      schema,
      logging: false,
      plugins: [useComplexity({ ...OPTIONS, budget, maxExecutionMs })],
    });
    return yoga.fetch(request, { BACKEND });
  },
};
