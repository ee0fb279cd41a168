import { expect, onTestFinished, test } from 'vitest';
import { hasRedis, startRedis } from '../../../../test/support/redis.js';
import { post } from '../../../../test/support/servers.js';
import { startWorker } from '../support/workerd.js';

async function start(file, settings) {
  const url = await startWorker(`src/${file}`, settings);
  return (query, variables) => post(url, { query, variables });
}

const BOOKS = 'query ($n: Int!) { books(first: $n) { id } }';

test('limits hold in a Worker with no compatibility flag', async () => {
  const send = await start('limits.ts');
  expect((await send(BOOKS, { n: 2 })).body.data.books).toHaveLength(2);
  expect(await send(BOOKS, { n: 60_000 })).toMatchObject({
    status: 400,
    body: { errors: [{ extensions: { code: 'LIST_SIZE_LIMIT_EXCEEDED' } }] },
  });
  expect(await send('{ backlist { id } }')).toMatchObject({
    status: 200,
    body: {
      data: null,
      errors: [{ extensions: { code: 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED' } }],
    },
  });
});

test.skipIf(!hasRedis)('two Workers share a budget on Redis', async () => {
  const redis = await startRedis();
  onTestFinished(() => redis.stop());
  const settings = { compatibilityFlags: ['nodejs_compat'], bindings: { REDIS_URL: redis.url } };
  const [one, other] = [await start('budget.ts', settings), await start('budget.ts', settings)];
  const statuses = [];
  for (const send of [one, other, one]) statuses.push((await send(BOOKS, { n: 49_000 })).status);
  expect(statuses).toEqual([200, 200, 429]);
});
