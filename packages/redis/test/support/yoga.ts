import { once } from 'node:events';
import { createServer } from 'node:http';
import { useComplexity } from 'graphql-toll/envelop';
import { createSchema, createYoga } from 'graphql-yoga';

/** Both are estimated at 10 points. `full` costs all of them, and `short` 2, so it gets 8 back. */
export const queries = { full: '{ full(first: 9) { id } }', short: '{ short(first: 9) { id } }' };

/** A real server on a free loopback port, with a budget for each `x-caller` header. */
export async function startYoga(budget, options = {}) {
  const items = (length) => Array.from({ length }, (_, id) => ({ id }));
  const schema = createSchema({
    typeDefs: 'type Item { id: ID } type Query { full(first: Int): [Item] short(first: Int): [Item] }',
    resolvers: { Query: { full: (_, { first }) => items(first), short: () => items(1) } },
  });
  const key = ({ request }) => request.headers.get('x-caller');
  const yoga = createYoga({ schema, plugins: [useComplexity({ budget: { key, ...budget }, ...options })] });
  const server = createServer(yoga);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/graphql`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

export async function send(url: string, caller: string, query: string) {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'x-caller': caller },
    body: JSON.stringify({ query }),
  });
  const body = await response.json();
  return { status: response.status, body, code: body.errors?.[0].extensions.code };
}
