import { once } from 'node:events';
import { createServer } from 'node:http';
import { useComplexity } from 'graphql-toll/envelop';
import { createSchema, createYoga } from 'graphql-yoga';

/** Both are estimated at 10 points. `full` costs all of them, and `short` 2, so it gets 8 back. */
export const queries = { full: '{ full(first: 9) { id } }', short: '{ short(first: 9) { id } }' };

/** A real server on a free loopback port, with a budget for each `x-caller` header. */
export async function startYoga(budget, options = {}) {
  const items = (length) => Array.from({ length }, (_, id) => ({ id }));
  let runs = 0;
  let onHeld;
  const schema = createSchema({
    typeDefs: `type Item { id: ID }
      type Query { full(first: Int): [Item] short(first: Int): [Item] held(first: Int): [Item] }`,
    resolvers: {
      Query: {
        full(_, { first }) {
          runs++;
          return items(first);
        },
        short: () => items(1),
        held: () => new Promise((resolve) => onHeld(() => resolve(items(1)))),
      },
    },
  });
  const key = ({ request }) => request.headers.get('x-caller');
  const plugins = [useComplexity({ budget: { key, ...budget }, onWarning() {}, ...options })];
  const yoga = createYoga({ schema, plugins, batching: { limit: 5000 } });
  /** Skips the network. A list of queries is sent as a batch. */
  async function ask(caller, query) {
    const body = Array.isArray(query) ? query.map((each) => ({ query: each })) : { query };
    return (await yoga.fetch('http://localhost/graphql', post(caller, body))).json();
  }
  const server = createServer(yoga);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/graphql`,
    ask,
    /** How often `queries.full` was executed. */
    runs: () => runs,
    /** Starts an operation that takes 10 points, and gets 8 back once it is told to finish. */
    async hold(caller) {
      const held = new Promise((resolve) => {
        onHeld = resolve;
      });
      const result = ask(caller, '{ held(first: 9) { id } }');
      const release = await held;
      return {
        finish() {
          release();
          return result;
        },
      };
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

export async function send(url: string, caller: string, query: string) {
  const response = await fetch(url, post(caller, { query }));
  const body = await response.json();
  return { status: response.status, body, code: body.errors?.[0].extensions.code };
}

const post = (caller, body) => ({
  method: 'POST',
  headers: { 'content-type': 'application/json', 'x-caller': caller },
  body: JSON.stringify(body),
});
