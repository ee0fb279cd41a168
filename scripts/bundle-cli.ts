import { chmod, readFile, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'esbuild';
import { bundleExplorer } from './bundle-explorer.js';
import { licenceNotices } from './licence-notices.js';

const NOTICES_HEADING = 'The graphql-toll command includes the following libraries.';

const root = fileURLToPath(new URL('..', import.meta.url));

/** The bundled CommonJS libraries call `require` for Node's own modules, and an ES module has none. */
const PROVIDE_REQUIRE =
  "import { createRequire as createBundleRequire } from 'node:module';" +
  'const require = createBundleRequire(import.meta.url);';

/** A copy of the core's modules in the command would have state of its own, so it imports the library's. */
const sharedCore: Plugin = {
  name: 'shared-core',
  setup({ onResolve }) {
    onResolve({ filter: /\.\.\/core\/src\// }, ({ path }) =>
      path.endsWith('/core/src/internal.js')
        ? { path: '../esm/core/src/internal.js', external: true }
        : { errors: [{ text: `Import this through the core's internal.ts, not from "${path}".` }] },
    );
  },
};

/**
 * Writes the command to `outDir/main.js`, with its libraries and their licence notices. What only some runs
 * need goes into chunks, so that it costs the others nothing.
 */
export async function bundleCli(outDir: string): Promise<void> {
  const manifest = JSON.parse(await readFile(join(root, 'package.json'), 'utf8'));
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: ['packages/cli/src/main.ts'],
    outdir: resolve(outDir),
    // Beside main.js, so that `import.meta.url` leads to the explorer's folder from any chunk.
    chunkNames: '[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    // Naming a package also keeps its subpaths out.
    external: [manifest.name, 'graphql-yoga', 'esbuild', ...Object.keys(manifest.peerDependencies)],
    plugins: [sharedCore],
    banner: { js: PROVIDE_REQUIRE },
    metafile: true,
    logLevel: 'warning',
  });
  await chmod(join(outDir, 'main.js'), 0o755);
  await writeFile(
    join(outDir, 'THIRD-PARTY-NOTICES.txt'),
    `${NOTICES_HEADING}\n\n${await licenceNotices(metafile, root)}`,
  );
  await bundleExplorer(outDir);
}
