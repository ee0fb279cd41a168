import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundleCli } from './bundle-cli.js';
import { compile } from './compile.js';

const dist = fileURLToPath(new URL('../dist', import.meta.url));

await rm(dist, { recursive: true, force: true });

compile(join(dist, 'esm'));

compile(join(dist, 'cjs'), ['--module', 'commonjs', '--moduleResolution', 'bundler']);
// This manifest hides the root's, so it repeats the name: the adapters then find their own core, also when the
// package is linked or installed under an alias.
const commonJs = {
  name: 'graphql-toll',
  type: 'commonjs',
  sideEffects: false,
  exports: './core/src/index.js',
};
await writeFile(join(dist, 'cjs/package.json'), `${JSON.stringify(commonJs, null, 2)}\n`);

await bundleCli(join(dist, 'cli'));
