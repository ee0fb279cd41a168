// Fails if a part of the core imports one that comes after it, so that its folders never form a circle. Type imports count.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';

/** Each folder or top-level file may import only those before it. */
const LAYERS = [
  ...[
    'values',
    'numbers',
    'caches',
    'failures',
    'flow',
    'streams',
    'timers',
    'client-signal',
    'measures',
    'options',
  ],
  ...['schema', 'document', 'model', 'estimators', 'plan', 'analysis'],
  ...['response', 'audit'],
  ...[
    'limits',
    'guards',
    'execution',
    'budget',
    'rules',
    'gate',
    'reporters',
    'analyzer',
    'internal',
    'index',
    'adapters',
  ],
];

const root = process.argv[2] ?? fileURLToPath(new URL('../packages/core/src', import.meta.url));
const layerOf = (file: string) => LAYERS.indexOf(file.split(/[/.]/)[0] ?? '');

function importsOf(file: string): string[] {
  const specifiers = readFileSync(`${root}/${file}`, 'utf8').matchAll(/(?:from |import[ (])'(\.[^']*)\.js'/g);
  return Array.from(specifiers, ([, path]) => posix.join(posix.dirname(file), `${path}.ts`));
}

const problems = globSync('**/*.ts', { cwd: root }).flatMap((file) => {
  if (layerOf(file) === -1) return [`${file} is in no layer. Add it to scripts/check-layers.ts.`];
  const later = importsOf(file).filter((other) => layerOf(other) > layerOf(file));
  return later.map((other) => `${file} imports ${other}, which is in a later layer.`);
});

for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
