import { OFF } from './measures.js';
import { forEachRunLimit } from './run-limits.js';

/**
 * The options that the plugins, the gate and the command start from. They let real work decide, so an honest operation
 * with a huge estimate still runs, and an expensive one is stopped. `docs/options.md` gives the reason for each value.
 */
export const recommended = /* @__PURE__ */ (() =>
  Object.freeze({
    ...forEachRunLimit(({ byDefault }) => byDefault),
    maxComplexity: OFF,
    fallBackToEstimate: true as boolean,
    maxListSize: OFF,
    maxDepth: 32 as number,
    maxBatchSize: 100 as number,
  }))();
