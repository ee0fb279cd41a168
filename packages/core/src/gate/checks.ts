import { budgetCheck } from '../budget/options.js';
import { errorChecks } from '../limits/errors.js';
import { forEachLimit } from '../measures.js';
import { modelChecks } from '../model/checks.js';
import {
  type ChecksOf,
  callback,
  flag,
  limit,
  listOf,
  oneOf,
  orFunction,
  record,
} from '../options/checks.js';
import { forEachRunLimit } from '../run-limits.js';
import type { GateOptions } from './types.js';

export const gateChecks: ChecksOf<GateOptions> = {
  ...modelChecks,
  ...forEachLimit(() => orFunction(limit)),
  ...errorChecks,
  maxTokens: limit,
  maxRepeats: limit,
  analyzer: record,
  maxBatchComplexity: orFunction(limit),
  ...forEachRunLimit(() => orFunction(limit)),
  maxBatchSize: orFunction(limit),
  fallBackToEstimate: flag,
  skip: callback,
  mode: orFunction(oneOf('enforce', 'measure')),
  extensions: flag,
  explain: orFunction(flag),
  actual: flag,
  budget: budgetCheck,
  onReport: (value, name) => (Array.isArray(value) ? listOf(callback) : callback)(value, name),
  onError: callback,
};
