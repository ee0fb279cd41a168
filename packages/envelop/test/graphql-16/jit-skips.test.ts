import { useGraphQlJit } from '@envelop/graphql-jit';
import { useComplexity } from 'graphql-toll/envelop';
import { describe, expect, test } from 'vitest';
import { startMercurius, startYoga } from '../../../../test/support/servers.js';
import { makeShop } from '../../../../test/support/shop.js';

const BIG = 'friends(first: 30) { friends(first: 30) { id } }';

describe.for([
  [
    'Yoga',
    async (schema, options) => (await startYoga(schema, [useGraphQlJit(), useComplexity(options)])).send,
  ],
  ['Mercurius', (schema, options) => startMercurius(schema, options, { jit: 1 })],
])('graphql-jit in %s', ([, serve]) => {
  test.for([
    `{ me { id } me @skip(if: true) { ... on User { ${BIG} } } }`,
    `{ me @include(if: false) { ...F } me { id } } fragment F on User { ${BIG} }`,
    `{ me { id } ... @skip(if: true) { me { ... { ${BIG} } } } }`,
    `{ me { id } ...Q @skip(if: true) } fragment Q on Query { ... { me { ... { ${BIG} } } } }`,
    `query ($no: Boolean = true) { me { id } me @skip(if: $no) { ... { ${BIG} } } }`,
  ])('runs nothing that is skipped in %s', async (query) => {
    const shop = makeShop();
    const send = await serve(shop.schema, { maxComplexity: 10 });
    for (let round = 1; round <= 3; round++) {
      const { body } = await send(query);
      expect([body.data, body.extensions.complexity.value, shop.calls]).toEqual([
        { me: { id: '0' } },
        2,
        round,
      ]);
    }
  });

  test('follows a condition that changes from request to request', async () => {
    const send = await serve(makeShop().schema, {});
    const query = 'query ($all: Boolean!) { me { id } me @include(if: $all) { ... { boss { id } } } }';
    for (const all of [true, true, false, true, false]) {
      const { body } = await send(query, { variables: { all } });
      expect(body.data.me).toEqual(all ? { id: '0', boss: { id: '0' } } : { id: '0' });
    }
  });
});
