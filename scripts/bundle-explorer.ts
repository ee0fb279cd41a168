import { mkdir, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { licenceNotices } from './licence-notices.js';

const sourceDir = fileURLToPath(new URL('../packages/cli/src/explorer/', import.meta.url));

/** Writes the page to `outDir/explorer`, where the command in `outDir` looks for it. */
export async function bundleExplorer(outDir: string): Promise<void> {
  const pageDir = join(outDir, 'explorer');
  await mkdir(pageDir, { recursive: true });
  for (const [name, text] of await buildExplorer()) await writeFile(join(pageDir, name), text);
}

/** The page's files by name, with the licences of the libraries in its script. */
export async function buildExplorer(): Promise<Map<string, string>> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: sourceDir,
    entryPoints: [
      { in: 'main.ts', out: 'explorer' },
      { in: 'styles/index.css', out: 'explorer' },
      { in: 'index.html', out: 'index' },
      { in: 'icon.svg', out: 'icon' },
    ],
    loader: { '.html': 'copy', '.svg': 'copy' },
    banner: { js: '/*! The licences of the libraries in this file are in LICENSES.txt, beside it. */' },
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
    legalComments: 'none',
    metafile: true,
    outdir: 'page',
    write: false,
  });
  const files = new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
  return files.set('LICENSES.txt', await licenceNotices(metafile, sourceDir));
}
