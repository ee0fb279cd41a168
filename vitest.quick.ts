// `pnpm test:quick`, for the edit loop: one version of graphql, and nothing that is slow to start or to run.
import { defineConfig } from 'vitest/config';
import { graphql16, ONCE } from './vitest.workspace.ts';

const slow = [
  ONCE,
  '**/*fuzz*.test.ts',
  '**/corpus.test.ts',
  'packages/cli/test/{audit,clients,graphql-config}.test.ts',
  'packages/cli/test/serve/**',
  'packages/redis/**',
  'examples/**',
];
const { plugins, test } = graphql16({ name: 'quick', exclude: slow });

const env = { ...test.env, QUICK_TESTS: '1', RUNS: '20' };

export default defineConfig({ plugins, test: { ...test, env, maxWorkers: '100%' } });
