// `pnpm test:slow`, which `.ci/run` runs: all that `pnpm test` leaves out.
import { defineConfig } from 'vitest/config';
import { graphql16, graphql17, ONCE, SLOW, SLOW_ON_17 } from './vitest.workspace.ts';

export default defineConfig({
  test: {
    projects: [
      graphql16({ name: 'slow', include: SLOW }),
      graphql17({ name: 'graphql-17', include: SLOW_ON_17, exclude: [ONCE] }),
    ],
    maxWorkers: '100%',
  },
});
