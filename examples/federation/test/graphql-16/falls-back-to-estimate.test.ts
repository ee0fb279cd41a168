// A gateway can't count its subgraphs' work, so it refuses by estimate.
import { composeServices } from '@apollo/composition';
import { startStandaloneServer } from '@apollo/server/standalone';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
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

const gateways = {
  'Apollo Gateway': (supergraph, options) => serve(createApolloGateway(supergraph, options)),
  async 'Hive Gateway'(supergraph, options) {
    const gateway = createHiveGateway(supergraph, options);
    onTestFinished(() => gateway.dispose());
    return (await listen(gateway)).url;
  },
};

describe.for(Object.keys(gateways))('%s', (name) => {
  async function start(options) {
    const reports = [];
    const url = await serve(createSubgraph({ onReport: (report) => reports.push(report) }));
    const { supergraphSdl } = composeServices([{ name: 'books', url, typeDefs }]);
    const gateway = await gateways[name](supergraphSdl, { ...options, onWarning() {} });
    return { reports, send: (first) => post(gateway, { query: `{ books(first: ${first}) { id } }` }) };
  }

  test('refuses an estimate over maxActualComplexity from the first request, and asks no subgraph', async () => {
    const { send, reports } = await start({ maxActualComplexity: 100 });
    expect(await send(100)).toMatchObject({
      status: 400,
      body: { errors: [{ extensions: { code: 'COMPLEXITY_LIMIT_EXCEEDED', limit: 100 } }] },
    });
    expect(reports).toEqual([]);
    expect((await send(99)).body.data.books).toHaveLength(99);
    expect((await send(100)).status).toBe(400);
  });

  test('does so with no options too', async () => {
    const { send, reports } = await start({});
    expect((await send(50_000)).body.errors).toMatchObject([
      { extensions: { code: 'COMPLEXITY_LIMIT_EXCEEDED', limit: 50_000 } },
    ]);
    expect(reports).toEqual([]);
  });

  test('with fallBackToEstimate off, still asks the subgraph and withholds the response', async () => {
    const { send, reports } = await start({ fallBackToEstimate: false, maxActualComplexity: 100 });
    expect((await send(100)).body.errors[0].extensions.code).toBe('ACTUAL_COMPLEXITY_LIMIT_EXCEEDED');
    expect(reports).toHaveLength(1);
  });
});
