import { composeServices } from '@apollo/composition';
import { startStandaloneServer } from '@apollo/server/standalone';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { inProject, toll } from '../../../../packages/cli/test/support/cli.js';
import { listen, post } from '../../../../test/support/servers.js';
import { createApolloGateway } from '../../src/apollo-gateway.js';
import { createHiveGateway } from '../../src/hive-gateway.js';
import { createSubgraph, typeDefs } from '../../src/subgraph.js';

vi.stubEnv('APOLLO_TELEMETRY_DISABLED', 'true');

async function serve(server) {
  const { url } = await startStandaloneServer(server, { listen: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.stop());
  return url;
}

const compose = (url) => composeServices([{ name: 'books', url, typeDefs }]).supergraphSdl;
const supergraph = async () => compose(await serve(createSubgraph()));

const servers = {
  'a subgraph': (limits) => serve(createSubgraph(limits)),
  'Apollo Gateway': async (limits) => serve(createApolloGateway(await supergraph(), limits)),
  async 'Hive Gateway'(limits) {
    const gateway = createHiveGateway(await supergraph(), limits);
    onTestFinished(() => gateway.dispose());
    return (await listen(gateway)).url;
  },
};

describe.for(Object.keys(servers))('%s', (name) => {
  test('prices by @cost and @listSize', async () => {
    const url = await servers[name]({ maxComplexity: 1000 });
    expect(await post(url, { query: '{ report }' })).toMatchObject({
      status: 400,
      body: { errors: [{ extensions: { code: 'COMPLEXITY_LIMIT_EXCEEDED', value: 2000 } }] },
    });
    const query = 'query ($n: Int!) { books(first: $n) { id } }';
    expect((await post(url, { query, variables: { n: 5000 } })).status).toBe(400);
    const body = (await post(url, { query, variables: { n: 3 } })).body;
    expect(body.errors).toBeUndefined();
    expect(body).toMatchObject({
      data: { books: { length: 3 } },
      extensions: { complexity: { value: 4 } },
    });
  });

  test('sends no list that outgrows maxActualComplexity', async () => {
    const url = await servers[name]({ maxActualComplexity: 100 });
    const { status, body } = await post(url, { query: '{ backlist { id } }' });
    expect([status, body.data]).toEqual([200, null]);
    expect(body.errors).toMatchObject([{ extensions: { code: 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED' } }]);
    expect((await post(url, { query: '{ books(first: 99) { id } }' })).body.data.books).toHaveLength(99);
  });
});

test('the command gives the supergraph the price that the gateways do', async () => {
  inProject({ 'supergraph.graphql': compose('http://127.0.0.1/unused'), 'report.graphql': '{ report }' });
  const { code, stdout } = await toll(
    'check report.graphql --schema supergraph.graphql --max-complexity 1000',
  );
  expect([code, stdout]).toEqual([1, expect.stringContaining('2,000')]);
});

test('a subgraph counts the entities that it is asked for', async () => {
  const url = await servers['a subgraph']();
  const query = 'query ($all: [_Any!]!) { _entities(representations: $all) { ... on Book { id } } }';
  // More than a limit of 1,000 on pages would allow.
  const all = Array.from({ length: 1200 }, (_, id) => ({ __typename: 'Book', id }));
  const { body } = await post(url, { query, variables: { all } });
  expect(body.data._entities).toHaveLength(1200);
  expect(body.extensions.complexity.value).toBe(1201);
});
