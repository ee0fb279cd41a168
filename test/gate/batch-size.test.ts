// One HTTP request runs no more operations than maxBatchSize.
import { describe, expect, test } from 'vitest';
import { post, servers } from '../support/servers.js';
import { codesOf, startSlowApi } from '../support/slow-api.js';

const BATCH = 'BATCH_LIMIT_EXCEEDED';
const BATCHING = ['yoga', 'apollo', 'apollo 4', 'mercurius'].filter((name) => servers[name]);

describe.each(BATCHING)('maxBatchSize on %s', (name) => {
  const batchOf = (...queries) => queries.map((query) => ({ query }));
  const NODE = '{ node { id } }';

  test('later operations are neither run nor parsed, and the next request counts anew', async () => {
    const { send, api, reports } = await startSlowApi(servers[name], { maxBatchSize: 2 });
    for (let round = 0; round < 2; round++) {
      const { body } = await post(send.url, batchOf(NODE, NODE, NODE, '{ not GraphQL'));
      expect(body.map(codesOf)).toEqual([[], [], [BATCH], [BATCH]]);
      expect(api.calls.splice(0)).toHaveLength(2);
      expect(reports.splice(0).filter(({ outcome }) => outcome === 'refused')).toHaveLength(2);
    }
  });

  test('as a function, it counts invalid operations too, and lets the first ones run', async () => {
    const { send } = await startSlowApi(servers[name], { maxBatchSize: async () => 2 });
    const { body } = await post(send.url, batchOf('{ nothing }', NODE, NODE));
    expect(body.map((result) => codesOf(result).includes(BATCH))).toEqual([false, false, true]);
  });
});
