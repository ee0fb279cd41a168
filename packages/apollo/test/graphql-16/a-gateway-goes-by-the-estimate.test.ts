import { composeServices } from '@apollo/composition';
import { ApolloGateway, LocalGraphQLDataSource } from '@apollo/gateway';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { parse } from 'graphql';
import { expect, test, vi } from 'vitest';
import { servers } from '../../../../test/support/servers.js';

vi.stubEnv('APOLLO_TELEMETRY_DISABLED', 'true');

const typeDefsFor = (weight) =>
  parse(`
    extend schema @link(url: "https://specs.apollo.dev/federation/v2.9", import: ["@cost", "@listSize", "@inaccessible"])
    type Query {
      me: User
      report: String @cost(weight: ${weight})
      team: [User] @listSize(assumedSize: 40)
      secret: String @inaccessible @cost(weight: 9000)
    }
    type User { name: String }
  `);

function compose(weight) {
  const typeDefs = typeDefsFor(weight);
  const { supergraphSdl, errors } = composeServices([
    { name: 'one', url: 'http://127.0.0.1/unused', typeDefs },
  ]);
  expect(errors).toBeUndefined();
  return supergraphSdl;
}

async function start(options) {
  const me = () => ({ name: 'Ada' });
  const resolvers = { Query: { me, report: () => 'done', team: () => Array.from({ length: 500 }, me) } };
  const subgraph = buildSubgraphSchema({ typeDefs: typeDefsFor(1), resolvers });
  const control = {};
  const gateway = new ApolloGateway({
    async supergraphSdl({ update }) {
      control.update = update;
      return { supergraphSdl: compose(2000) };
    },
    buildService: () => new LocalGraphQLDataSource(subgraph),
  });
  const send = await servers.apollo(undefined, options, { gateway });
  return { send, update: control.update };
}

test("an invalid request leaves the gateway's plan for its query as it should be", async () => {
  const { send } = await start({});
  const { status, body } = await send('{ me { name } }', { operationName: '' });
  expect((await send('{ me { name } }')).body.data).toEqual({ me: { name: 'Ada' } });
  expect([status, body.errors[0].extensions.code]).toEqual([400, 'OPERATION_RESOLUTION_FAILURE']);
});

const priceOf = async (send, query) => (await send(query)).body.extensions.complexity.value;

test("the supergraph's weights and sizes count, and so do those of an update", async () => {
  const { send, update } = await start({ maxComplexity: 1000 });
  expect(await priceOf(send, '{ team { name } }')).toBe(41);
  const { status, body } = await send('{ report }');
  expect([status, body.errors[0].extensions.value]).toEqual([400, 2000]);
  update(compose(700));
  expect(await priceOf(send, '{ report }')).toBe(700);
  update(compose(3000));
  expect((await send('{ report }')).body.errors[0].extensions.value).toBe(3000);
});

test('a response that is over maxActualComplexity is withheld, and no CDN may keep that', async () => {
  const { status, headers, body } = await (await start({ maxActualComplexity: 100 })).send(
    '{ team { name } }',
  );
  expect([status, headers.get('cache-control'), body.data]).toEqual([200, 'no-store', null]);
  expect(body.errors).toMatchObject([
    { extensions: { code: 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED', limit: 100 } },
  ]);
});

test("an inaccessible field's weight doesn't give the field away", async () => {
  const { body } = await (await start({ maxComplexity: 1000 })).send('{ secret }');
  expect(body.errors).toMatchObject([{ message: 'Cannot query field "secret" on type "Query".' }]);
});
