import { RUN_LIMIT_NAMES, RUN_LIMITS } from '../../core/src/internal.js';

const labels: Partial<Record<string, string>> = {
  maxActualComplexity: 'Actual points',
  maxExecutionMs: 'Time in ms',
  maxResponseBytes: 'Response bytes',
  maxErrors: 'Errors',
};

/** The limits that only a run can break. The explorer gives each a box, and knows it by its code. */
export const runLimits = [
  ...RUN_LIMIT_NAMES.map((limit) => ({ limit, label: labels[limit] ?? limit, code: RUN_LIMITS[limit].code })),
  { limit: 'maxBatchSize', label: 'Batch size', code: 'BATCH_LIMIT_EXCEEDED' },
] as const;
