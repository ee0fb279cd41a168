import { builtinModules } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { Miniflare } from 'miniflare';
import { expect, onTestFinished, test } from 'vitest';
import { hasRedis, startRedis } from '../../../../test/support/redis.js';
import { post } from '../../../../test/support/servers.js';

/** Bundles a Worker and runs it in workerd, Cloudflare's own runtime. */
async function start(file, { compatibilityFlags = [], bindings = {} } = {}) {
  const hasNode = compatibilityFlags.includes('nodejs_compat');
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(`../../src/${file}`, import.meta.url))],
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
    write: false,
    // Wrangler does the same for a CommonJS package that requires one of Node's modules.
    ...(hasNode && {
      external: ['node:*', ...builtinModules],
      banner: { js: "import { createRequire } from 'node:module'; const require = createRequire('/');" },
    }),
  });
  const worker = new Miniflare({
    modules: [{ type: 'ESModule', path: 'worker.js', contents: outputFiles[0].text }],
    compatibilityDate: '2026-04-01',
    compatibilityFlags,
    bindings,
    host: '127.0.0.1',
    // Miniflare would otherwise fetch this from Cloudflare.
    cf: false,
  });
  onTestFinished(() => worker.dispose());
  const url = new URL('/graphql', await worker.ready);
  return (query, variables) => post(url, { query, variables });
}

const BOOKS = 'query ($n: Int!) { books(first: $n) { id } }';

test('limits hold in a Worker with no compatibility flag', async () => {
  const send = await start('limits.ts');
  expect((await send(BOOKS, { n: 2 })).body.data.books).toHaveLength(2);
  expect(await send(BOOKS, { n: 5000 })).toMatchObject({
    status: 400,
    body: { errors: [{ extensions: { code: 'COMPLEXITY_LIMIT_EXCEEDED' } }] },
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
  for (const send of [one, other, one]) statuses.push((await send(BOOKS, { n: 899 })).status);
  expect(statuses).toEqual([200, 200, 429]);
});
