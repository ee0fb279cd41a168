import { cp, readFile, rm, writeFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { glob } from 'tinyglobby';
import { bundleCli } from './bundle-cli.js';
import { bundleLibrary } from './bundle-library.js';
import { emitDeclarations } from './emit-declarations.js';

/** The core's name in an import, on a line that is no part of a doc comment. */
const CORE_SPECIFIER = /(?<=^(?!\s*\/?\*).*(?:import\(|from )["'])graphql-toll(?=["'])/gm;

const dist = fileURLToPath(new URL('../dist', import.meta.url));
const [esm, cjs] = [join(dist, 'esm'), join(dist, 'cjs')];

await rm(dist, { recursive: true, force: true });
emitDeclarations(esm);
await copyDeclarationsToCommonJs();
await bundleLibrary('esm', esm);
await bundleLibrary('cjs', cjs);
await bundleCli(join(dist, 'cli'));

async function copyDeclarationsToCommonJs(): Promise<void> {
  await cp(esm, cjs, { recursive: true });
  await writeFile(join(cjs, 'package.json'), '{ "type": "commonjs", "sideEffects": false }\n');

  // That manifest hides the root's, so an adapter can't find its own package by name when the package is linked
  // or installed under an alias. It gets the core's path instead.
  for (const file of await glob(['*/src/**', '!core/**'], { cwd: cjs })) {
    const core = posix.relative(posix.dirname(file), 'core/src/index.js');
    const code = await readFile(join(cjs, file), 'utf8');
    await writeFile(join(cjs, file), code.replace(CORE_SPECIFIER, core));
  }
}
