import { chmod, readdir, readFile, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Metafile } from 'esbuild';
import { bundleExplorer } from '../packages/cli/src/serve/bundle-explorer.js';

const root = fileURLToPath(new URL('..', import.meta.url));

/** The bundled CommonJS libraries call `require` for Node's own modules, and an ES module has none. */
const PROVIDE_REQUIRE =
  "import { createRequire as createBundleRequire } from 'node:module';" +
  'const require = createBundleRequire(import.meta.url);';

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
    banner: { js: PROVIDE_REQUIRE },
    metafile: true,
    logLevel: 'warning',
  });
  await chmod(join(outDir, 'main.js'), 0o755);
  await writeFile(join(outDir, 'THIRD-PARTY-NOTICES.txt'), await licenceNotices(metafile));
  await bundleExplorer(outDir);
}

async function licenceNotices({ inputs }: Metafile): Promise<string> {
  const folders = Object.keys(inputs).flatMap(
    (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
  );
  const notices = await Promise.all([...new Set(folders)].map((folder) => licenceNotice(join(root, folder))));
  const heading = 'The graphql-toll command includes the following libraries.';
  return `${[heading, ...notices.sort()].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}

async function licenceNotice(folder: string): Promise<string> {
  const { name, version } = JSON.parse(await readFile(join(folder, 'package.json'), 'utf8'));
  const licence = (await readdir(folder)).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`${name} has no licence file, so it can't be bundled.`);
  return `${name} ${version}\n\n${(await readFile(join(folder, licence), 'utf8')).trim()}`;
}
