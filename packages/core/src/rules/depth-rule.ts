import type { ValidationRule } from 'graphql';
import { DEPTH, defaultLimits } from '../limits/limits.js';
import { limitViolation } from '../limits/violations.js';
import { checkOptions, depthRuleChecks } from '../options/owners.js';
import { checkOperations, plannerFor } from './check-operations.js';
import type { DepthRuleOptions } from './types.js';

/** No weight changes a depth, so no estimator is asked. */
const NO_ESTIMATORS: readonly never[] = [];

/**
 * An operation is valid only if no path through it is longer than `maxDepth`. Fragments add no level, and
 * introspection is not counted.
 */
export function depthRule<Context = unknown>(options: DepthRuleOptions<Context> = {}): ValidationRule {
  checkOptions(options, depthRuleChecks);
  const shared = options as Parameters<typeof plannerFor>[0];
  const planner = plannerFor(shared, NO_ESTIMATORS);
  const { maxDepth = defaultLimits.maxDepth, revealLimits = true, callback } = options;
  return function DepthRule(context) {
    return {
      Document() {
        const depths: [string, number][] = [];
        checkOperations(context, planner, shared, (measured) => {
          const { operationName, depth } = measured.analysis;
          depths.push([operationName ?? 'anonymous', depth]);
          return depth > maxDepth ? [limitViolation(measured, DEPTH, maxDepth, revealLimits)] : [];
        });
        callback?.(Object.fromEntries(depths));
        return false;
      },
    };
  };
}
