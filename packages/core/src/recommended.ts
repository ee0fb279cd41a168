/**
 * Options for a live API. They let real work decide, so an honest operation with a huge estimate still runs, and an
 * expensive one is stopped. `docs/options.md` gives the reason for each value. Spread them to change one.
 */
export const recommended: Readonly<{
  maxComplexity: number;
  maxActualComplexity: number;
  fallBackToEstimate: boolean;
  maxListSize: number;
  maxDepth: number;
  maxExecutionMs: number;
  maxResponseBytes: number;
  maxErrors: number;
  maxBatchSize: number;
}> = /* @__PURE__ */ Object.freeze({
  maxComplexity: Number.POSITIVE_INFINITY,
  maxActualComplexity: 50_000,
  fallBackToEstimate: true,
  maxListSize: 1000,
  maxDepth: 32,
  maxExecutionMs: 30_000,
  maxResponseBytes: 20_000_000,
  maxErrors: 100,
  maxBatchSize: 10,
});
