import { readFile, rm, writeFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { glob } from 'tinyglobby';
import { bundleCli } from './bundle-cli.js';
import { compile } from './compile.js';

/** The core's name in an import or a require, on a line that is no part of a doc comment. */
const CORE_SPECIFIER = /(?<=^(?!\s*\/?\*).*(?:require\(|import\(|from )["'])graphql-toll(?=["'])/gm;

const dist = fileURLToPath(new URL('../dist', import.meta.url));

await rm(dist, { recursive: true, force: true });
compile(join(dist, 'esm'));
await buildCommonJs(join(dist, 'cjs'));
await bundleCli(join(dist, 'cli'));

async function buildCommonJs(outDir: string): Promise<void> {
  compile(outDir, ['--module', 'commonjs', '--moduleResolution', 'bundler']);
  await writeFile(join(outDir, 'package.json'), '{ "type": "commonjs", "sideEffects": false }\n');

  // That manifest hides the root's, so an adapter can't find its own package by name when the package is linked
  // or installed under an alias. It gets the core's path instead.
  for (const file of await glob(['*/src/**', '!core/**'], { cwd: outDir })) {
    const core = posix.relative(posix.dirname(file), 'core/src/index.js');
    const code = await readFile(join(outDir, file), 'utf8');
    await writeFile(join(outDir, file), code.replace(CORE_SPECIFIER, core));
  }
}
