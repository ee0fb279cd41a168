import type { GateOptions } from 'graphql-toll';

/**
 * The limits that only a run can break. The command ignores each. The explorer gives it a box, and knows it by its code.
 * `effect` is what a run that breaks it is said to be.
 */
export const runLimits = [
  {
    limit: 'maxActualComplexity',
    label: 'Actual points',
    code: 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED',
    unit: 'points',
    effect: 'Stopped',
  },
  {
    limit: 'maxExecutionMs',
    label: 'Time in ms',
    code: 'TIME_LIMIT_EXCEEDED',
    unit: 'ms',
    effect: 'Stopped',
  },
  {
    limit: 'maxResponseBytes',
    label: 'Response bytes',
    code: 'RESPONSE_SIZE_LIMIT_EXCEEDED',
    unit: 'bytes',
    effect: 'Stopped',
  },
  {
    limit: 'maxErrors',
    label: 'Errors',
    code: 'ERROR_LIMIT_EXCEEDED',
    unit: 'errors',
    effect: 'Errors left out',
  },
  {
    limit: 'maxBatchSize',
    label: 'Batch size',
    code: 'BATCH_LIMIT_EXCEEDED',
    unit: 'operations',
    effect: 'Refused',
  },
] as const;

/** Options that turn them all off. */
export const NO_RUN_LIMITS = Object.fromEntries(runLimits.map(({ limit }) => [limit, undefined]));

/**
 * Where the estimate has no limit of its own, a server refuses some operations by `maxActualComplexity` before they run.
 * These options keep that. A gate that has them starts a meter, so abandon each of its verdicts.
 */
export function beforeRunning({
  maxActualComplexity,
  maxComplexity,
  fallBackToEstimate,
}: GateOptions): GateOptions {
  const refuses = maxComplexity === Number.POSITIVE_INFINITY || fallBackToEstimate;
  return refuses && typeof maxActualComplexity === 'number' ? { maxActualComplexity } : {};
}
