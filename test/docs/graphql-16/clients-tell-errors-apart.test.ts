// Runs the code of docs/clients.md, as it is written there, against real servers.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import Fastify from 'fastify';
import { parse } from 'graphql';
import { complexityPlugin as apolloPlugin } from 'graphql-toll/apollo';
import { useComplexity } from 'graphql-toll/envelop';
import { complexityPlugin as mercuriusPlugin } from 'graphql-toll/mercurius';
import { createYoga } from 'graphql-yoga';
import mercurius from 'mercurius';
import { describe, expect, onTestFinished, test } from 'vitest';
import { codeWith, importPasted, manualSchema } from '../../support/manual.js';

const PAGE = 'docs/clients.md';
const pasted = (library) =>
  importPasted({ 'client.ts': codeWith(PAGE, library), 'toll.ts': codeWith(PAGE, 'function kindOf(') });
const [apollo, urql] = [await pasted('@apollo/client'), await pasted('@urql/core')];

/** Each sends one operation, and gives its data and the kind of its error. */
const clients = {
  async 'Apollo Client'(url, source) {
    const [client, document] = [apollo.connect(url), parse(source)];
    const { data, error } = await (source.startsWith('mutation')
      ? client.mutate({ mutation: document, errorPolicy: 'all' })
      : client.query({ query: document, errorPolicy: 'all' }));
    return { data, kind: apollo.kindOfError(error), isCached: 'ROOT_QUERY' in client.extract() };
  },
  async urql(url, source) {
    const client = urql.connect(url);
    const { data, error } = await client[source.startsWith('mutation') ? 'mutation' : 'query'](source, {});
    return { data, kind: urql.kindOfError(error) };
  },
};

const servers = {
  async Yoga(schema, options) {
    const yoga = createYoga({ schema, plugins: [useComplexity(options)], logging: false });
    const server = createServer(yoga).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    return `http://127.0.0.1:${server.address().port}/graphql`;
  },
  async 'Apollo Server'(schema, options) {
    const server = new ApolloServer({ schema, plugins: [apolloPlugin(options)] });
    onTestFinished(() => server.stop());
    return (await startStandaloneServer(server, { listen: { port: 0, host: '127.0.0.1' } })).url;
  },
  async Mercurius(schema, options) {
    const app = Fastify().register(mercurius, { schema }).register(mercuriusPlugin, options);
    onTestFinished(() => app.close());
    return `${await app.listen({ port: 0, host: '127.0.0.1' })}/graphql`;
  },
};

const pairs = Object.keys(clients).flatMap((client) =>
  Object.keys(servers).map((server) => [client, server]),
);

describe.for(pairs)('%s with %s', ([client, server]) => {
  async function start(options = {}) {
    const [writes, outcomes] = [[], []];
    const onReport = ({ outcome }) => outcomes.push(outcome);
    const url = await servers[server](manualSchema(writes), { ...options, onReport });
    return { send: (source) => clients[client](url, source), writes, outcomes };
  }

  /** It holds one call of `pay`. */
  const budgetOf = (refillPerSecond) => ({
    key: () => null,
    fields: ['Mutation.pay'],
    capacity: 1,
    refillPerSecond,
  });

  test.for([
    ['refusal', '{ users(first: 200000) { id } }'],
    ['stop', '{ everyone { id } }'],
    ['stop', '{ users(first: 6000) { broken } }'],
  ])('a %s of %s has no data, and is not repeated', async ([kind, source]) => {
    const { send, outcomes } = await start();
    const answer = await send(source);
    expect([answer.kind, answer.data ?? null, answer.isCached ?? false]).toEqual([kind, null, false]);
    expect(outcomes).toEqual(['refused']);
  });

  test('errors that were only left out are no stop', async () => {
    const { send } = await start();
    const { data, kind } = await send('{ users(first: 200) { broken } }');
    expect([data.users.length, kind]).toEqual([200, undefined]);
  });

  test('a stopped mutation keeps its completed data, and is not repeated', async () => {
    const { send, writes } = await start();
    expect(await send('mutation { pay { id } archive { watchers { id } } ship { id } }')).toMatchObject({
      kind: 'stopped-mutation',
      data: { pay: { id: '1' }, archive: null, ship: null },
    });
    expect(writes).toEqual(['pay', 'archive']);
  });

  test.for([true, false])(
    'a 429 is repeated once its wait is over (revealLimits: %s)',
    async (revealLimits) => {
      const { send, writes, outcomes } = await start({ budget: budgetOf(1), revealLimits });
      await send('mutation { pay { id } }');
      expect(await send('mutation { pay { id } }')).toMatchObject({
        kind: undefined,
        data: { pay: { id: '2' } },
      });
      expect(writes).toEqual(['pay', 'pay']);
      // A retry that came too early would have been refused again.
      expect(outcomes).toEqual(['accepted', 'refused', 'accepted']);
    },
  );

  test('a 429 with a long wait is left to the caller', async () => {
    const { send, outcomes } = await start({ budget: budgetOf(0.001) });
    await send('mutation { pay { id } }');
    expect((await send('mutation { pay { id } }')).kind).toBe('busy');
    expect(outcomes).toEqual(['accepted', 'refused']);
  });
});
