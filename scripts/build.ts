import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundleCli } from './bundle-cli.js';
import { compile } from './compile.js';

const dist = fileURLToPath(new URL('../dist', import.meta.url));

await rm(dist, { recursive: true, force: true });

compile(join(dist, 'esm'));

compile(join(dist, 'cjs'), ['--module', 'commonjs', '--moduleResolution', 'bundler']);
await writeFile(join(dist, 'cjs/package.json'), '{ "type": "commonjs", "sideEffects": false }\n');

await bundleCli(join(dist, 'cli'));
