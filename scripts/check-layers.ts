// Fails if a part of the core or of the command imports one that comes after it, so that folders never form a circle.
// No circle of files may have more than three in the core, or exist at all in the command. Type imports count.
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
    'digest',
    'failures',
    'flow',
    'streams',
    'timers',
    'client-signal',
    'process-wide',
    'measures',
    'run-limits',
    'recommended',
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

const COMMAND_LAYERS = [
  ...[
    'run-limits',
    'group-by',
    'position',
    'input-error',
    'output',
    'flags',
    'load',
    'advice',
    'operations',
    'project',
    'setup',
    'workloads',
  ],
  ...['check', 'explain', 'audit', 'suggest', 'calc', 'explorer', 'serve', 'program', 'main'],
];

/** The files of its own package that each file imports. */
type Imports = ReadonlyMap<string, readonly string[]>;

const packages = process.argv[2] ?? fileURLToPath(new URL('../packages', import.meta.url));
const [core, command] = [importsIn(`${packages}/core/src`), importsIn(`${packages}/cli/src`)];
const problems = [
  ...[...layerProblems(core, LAYERS), ...circles(core, 3)].map((problem) => `core: ${problem}`),
  ...[...layerProblems(command, COMMAND_LAYERS), ...circles(command, 1)].map((problem) => `cli: ${problem}`),
];

for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;

function importsIn(root: string): Imports {
  const importsOf = (file: string) => {
    const specifiers = readFileSync(`${root}/${file}`, 'utf8').matchAll(
      /(?:from |import[ (])'(\.[^']*)\.js'/g,
    );
    const files = Array.from(specifiers, ([, path]) => posix.join(posix.dirname(file), `${path}.ts`));
    return files.filter((other) => !other.startsWith('../'));
  };
  const files = globSync('**/*.ts', { cwd: root }).sort();
  return new Map(files.map((file) => [file, importsOf(file)]));
}

function layerProblems(imports: Imports, layers: readonly string[]): string[] {
  const layerOf = (file: string) => layers.indexOf(file.split(/[/.]/)[0] ?? '');
  return [...imports].flatMap(([file, imported]) => {
    if (layerOf(file) === -1) return [`${file} is in no layer. Add it to scripts/check-layers.ts.`];
    const later = imported.filter((other) => layerOf(other) > layerOf(file));
    return later.map((other) => `${file} imports ${other}, which is in a later layer.`);
  });
}

/** The groups of more than `most` files in which each file leads to every other. */
function circles(imports: Imports, most: number): string[] {
  const reachedFrom = (file: string) => {
    const reached = new Set([file]);
    for (const each of reached) for (const other of imports.get(each) ?? []) reached.add(other);
    return reached;
  };
  const reach = new Map([...imports.keys()].map((file) => [file, reachedFrom(file)]));
  return [...reach].flatMap(([file, reached]) => {
    const group = [...reached].filter((other) => reach.get(other)?.has(file)).sort();
    return group.length > most && group[0] === file ? `${group.join(', ')} form a circle.` : [];
  });
}
