/**
 * The limits that hold while an operation runs. The command ignores each. The explorer gives it a box, and knows
 * its stop by the code.
 */
export const runLimits = [
  {
    limit: 'maxActualComplexity',
    label: 'Actual points',
    code: 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED',
    unit: 'points',
  },
  { limit: 'maxExecutionMs', label: 'Time in ms', code: 'TIME_LIMIT_EXCEEDED', unit: 'ms' },
  { limit: 'maxResponseBytes', label: 'Response bytes', code: 'RESPONSE_SIZE_LIMIT_EXCEEDED', unit: 'bytes' },
  { limit: 'maxErrors', label: 'Errors', code: 'ERROR_LIMIT_EXCEEDED', unit: 'errors' },
  { limit: 'maxBatchSize', label: 'Batch size', code: 'BATCH_LIMIT_EXCEEDED', unit: 'operations' },
] as const;

/** Options that turn them all off. */
export const NO_RUN_LIMITS = Object.fromEntries(runLimits.map(({ limit }) => [limit, undefined]));
