import type { GateOptions } from 'graphql-toll';
import { NO_RUN_LIMITS } from '../run-limits.js';

/** A config is shared with the server. These of its options are about a live request, and have no say here. */
export const OFFLINE: GateOptions = {
  // As a function it refuses nothing, so every operation gets its measures, and it leaves the guards on.
  mode: () => 'measure',
  skip: undefined,
  budget: undefined,
  explain: undefined,
  actual: undefined,
  maxBatchComplexity: undefined,
  ...NO_RUN_LIMITS,
  formatError: undefined,
  revealLimits: true,
  // A failure also reaches the report, which ties it to its operation.
  onError: () => {},
};
