// `pnpm test`. What it leaves out is in vitest.slow.ts.
import { defineConfig } from 'vitest/config';
import { graphql16, graphql17, ONCE, SLOW, SLOW_ON_17 } from './vitest.workspace.ts';

export default defineConfig({
  test: {
    projects: [
      graphql16({ name: 'graphql-16', exclude: SLOW }),
      graphql17({ name: 'graphql-17', exclude: [ONCE, ...SLOW_ON_17] }),
    ],
    maxWorkers: '100%',
  },
});
