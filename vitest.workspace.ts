import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { TestProjectInlineConfiguration } from 'vitest/config';

const fromRoot = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const readJson = (path: string) => JSON.parse(readFileSync(fromRoot(path), 'utf8'));

const entryPoints = new Map<string, string>(
  Object.entries<[string]>(readJson('./tsconfig.base.json').compilerOptions.paths).map(([name, [path]]) => [
    name,
    fromRoot(path),
  ]),
);

/** These need graphql 16, or are slow and don't depend on the version. */
export const ONCE = '**/*.once.test.ts';

/** These take a long time. They install the package, or start a browser or servers in other processes. */
export const SLOW = [
  '**/*.slow.once.test.ts',
  'test/package*.once.test.ts',
  'test/lowest/*.once.test.ts',
  'packages/cli/test/**/installed.once.test.ts',
  'packages/cli/test/serve/explorer/{calculator,editor,guesses,history,layout,status}.once.test.ts',
  'packages/redis/test/{bursts,fleet}.once.test.ts',
  'examples/{guide,yoga-server}/test/{guide,start,graphiql}.once.test.ts',
];

/** These take two thirds of the run on graphql 17. */
export const SLOW_ON_17 = [
  'packages/core/test/**/{properties,guarantees,kept-plans,fuzz}.test.ts',
  'packages/cli/test/**/*.test.ts',
  'test/{deadline,departures,size-limits}.test.ts',
];

const ALL = ['{packages,examples}/*/test/**/*.test.ts', 'test/**/*.test.ts'];
const NEWEST = './test/newest/package.json';

export const graphql16 = column(16, './package.json', ['graphql']);
export const graphql17 = column(17, NEWEST, Object.keys(readJson(NEWEST).devDependencies));

interface Files {
  readonly name: string;
  readonly include?: string[];
  readonly exclude?: string[];
}

/**
 * Runs tests against the source, with `packages` taken from the package at `manifest`.
 * Node's resolution is used for them because Vite's picks another file of `graphql`, which loads it twice.
 */
function column(graphqlMajor: number, manifest: string, packages: string[]) {
  const { resolve } = createRequire(fromRoot(manifest));
  const isPinned = (id: string) => packages.some((pinned) => id === pinned || id.startsWith(`${pinned}/`));
  return ({ name, include = ALL, exclude = [] }: Files) =>
    ({
      plugins: [
        {
          name: 'graphql-toll:resolve',
          enforce: 'pre',
          resolveId: (id: string) => entryPoints.get(id) ?? (isPinned(id) ? resolve(id) : undefined),
        },
      ],
      test: {
        name,
        include,
        exclude: ['**/node_modules/**', ...exclude],
        isolate: false,
        setupFiles: ['test/support/between-files.ts'],
        env: { GRAPHQL_MAJOR: String(graphqlMajor), APOLLO_TELEMETRY_DISABLED: 'true' },
        testTimeout: 60_000,
        hookTimeout: 60_000,
      },
    }) satisfies TestProjectInlineConfiguration;
}
