import { builtinModules } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { Miniflare } from 'miniflare';
import { onTestFinished } from 'vitest';

/** Bundles a Worker and runs it in workerd, Cloudflare's own runtime. */
export async function startWorker(file, { compatibilityFlags = [], ...settings } = {}) {
  const hasNode = compatibilityFlags.includes('nodejs_compat');
  const { outputFiles } = await build({
    // esbuild keeps the folder in which it was first loaded, which another test may since have deleted.
    absWorkingDir: process.cwd(),
    entryPoints: [fileURLToPath(new URL(`../../${file}`, import.meta.url))],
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
    ...settings,
    host: '127.0.0.1',
    // Miniflare would otherwise fetch this from Cloudflare.
    cf: false,
  });
  onTestFinished(() => worker.dispose());
  return new URL('/graphql', await worker.ready);
}
