import { errorChecks } from '../limits/errors.js';
import { forEachLimit } from '../measures.js';
import { modelChecks } from '../model/checks.js';
import { anything, type ChecksOf, callback, flag, limit, record } from '../options/checks.js';
import type { ComplexityRuleOptions, DepthRuleOptions } from './types.js';

const ruleChecks = {
  ...modelChecks,
  ...errorChecks,
  analyzer: record,
  // These come from a client, so a wrong one is no fault of the set-up.
  variables: anything,
  operationName: anything,
  context: anything,
};

export const depthRuleChecks: ChecksOf<DepthRuleOptions> = { ...ruleChecks, maxDepth: limit, callback };

const { maxDepth: _, ...limitChecks } = forEachLimit(() => limit);

export const complexityRuleChecks: ChecksOf<ComplexityRuleOptions> = {
  ...ruleChecks,
  ...limitChecks,
  // One object can serve a gate too, where this may be a function.
  maxActualComplexity: anything,
  fallBackToEstimate: flag,
  onAnalysis: callback,
};
