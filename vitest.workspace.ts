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

/** These install the package, or start a browser or servers in other processes. They run on graphql 16. */
const SLOW = '**/slow/**';
/** These use a server or a library that doesn't support graphql 17, or don't depend on the version. */
const ONLY_16 = '**/graphql-16/**';

const ALL = ['{packages,examples}/*/test/**/*.test.ts', 'test/**/*.test.ts'];
const NEWEST = './test/newest/package.json';

export const graphql16 = column(16, './package.json', ['graphql']);
export const graphql17 = column(17, NEWEST, Object.keys(readJson(NEWEST).devDependencies));

/** The scripts in package.json choose among these. */
export const projects = [
  graphql16({ name: 'graphql-16', exclude: [SLOW] }),
  graphql17({ name: 'graphql-17', exclude: [SLOW, ONLY_16] }),
  graphql16({ name: 'slow', include: ALL.map((glob) => glob.replace('**/', `${SLOW}/`)) }),
  graphql16({ name: 'quick', exclude: [SLOW, ONLY_16], env: { QUICK_TESTS: '1', RUNS: '20' } }),
];

interface Files {
  readonly name: string;
  readonly include?: string[];
  readonly exclude?: string[];
  readonly env?: Record<string, string>;
}

/**
 * Runs tests against the source, with `packages` taken from the package at `manifest`.
 * Node's resolution is used for them because Vite's picks another file of `graphql`, which loads it twice.
 */
function column(graphqlMajor: number, manifest: string, packages: string[]) {
  const { resolve } = createRequire(fromRoot(manifest));
  const isPinned = (id: string) => packages.some((pinned) => id === pinned || id.startsWith(`${pinned}/`));
  return ({ name, include = ALL, exclude = [], env }: Files) =>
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
        env: { GRAPHQL_MAJOR: String(graphqlMajor), APOLLO_TELEMETRY_DISABLED: 'true', ...env },
        testTimeout: 60_000,
        hookTimeout: 60_000,
      },
    }) satisfies TestProjectInlineConfiguration;
}
