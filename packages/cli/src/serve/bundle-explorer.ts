import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const sourceDir = fileURLToPath(new URL('../explorer/', import.meta.url));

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
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
  return files.set('LICENSES.txt', await licenceNotices(inputs));
}

async function licenceNotices(inputs: readonly string[]): Promise<string> {
  const folders = inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []);
  const notices = await Promise.all([...new Set(folders)].map((folder) => noticeOf(join(sourceDir, folder))));
  return notices.sort().join(`\n${'-'.repeat(80)}\n\n`);
}

async function noticeOf(folder: string): Promise<string> {
  const { name, version } = JSON.parse(await readFile(join(folder, 'package.json'), 'utf8'));
  const file = (await readdir(folder)).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} has no licence file, so the explorer can't ship it.`);
  return `${name} ${version}\n\n${(await readFile(join(folder, file), 'utf8')).trim()}\n`;
}
