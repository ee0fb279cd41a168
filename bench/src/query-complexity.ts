import { createRequire } from 'node:module';
import type * as QueryComplexity from 'graphql-query-complexity';

/** Its ESM build loads a second copy of graphql, which no schema here belongs to. */
export const gqc: typeof QueryComplexity = createRequire(import.meta.url)('graphql-query-complexity');
