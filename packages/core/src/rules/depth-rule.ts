import type { ValidationRule } from 'graphql';
import { plannerFor } from '../analysis/planner-for.js';
import { DEPTH, defaultLimits } from '../limits/limits.js';
import { limitViolation, type Measured } from '../limits/violations.js';
import { checkOptions, depthRuleChecks } from '../options/owners.js';
import type { ModelOptions } from '../options/types.js';
import type { Operation } from '../plan/types.js';
import { checkOperations } from './check-operations.js';
import type { DepthRuleOptions } from './types.js';

/** No weight changes a depth, so no estimator is asked. */
const NO_ESTIMATORS: readonly never[] = [];

/**
 * An operation is valid only if no path through it is longer than `maxDepth`. Fragments add no level, and
 * introspection is not counted.
 */
export function depthRule<Context = unknown>(options: DepthRuleOptions<Context> = {}): ValidationRule {
  checkOptions(options, depthRuleChecks);
  // In a rule, the input of `shouldIgnore` has the validation context as well.
  const planner = plannerFor(options as ModelOptions<Context>, NO_ESTIMATORS);
  const { maxDepth = defaultLimits.maxDepth, revealLimits = true, callback } = options;
  const isWatched = callback !== undefined || planner.model.shouldIgnore !== undefined;
  const isShallow = ({ outline }: Operation) => !isWatched && outline.levels <= maxDepth;
  return function DepthRule(context) {
    return {
      Document() {
        const depths: [string, number][] = [];
        const judge = (measured: Measured) => {
          const { operationName, depth } = measured.analysis;
          depths.push([operationName ?? 'anonymous', depth]);
          return depth > maxDepth ? [limitViolation(measured, DEPTH, maxDepth, revealLimits)] : [];
        };
        checkOperations(context, planner, options, judge, isShallow);
        callback?.(Object.fromEntries(depths));
        return false;
      },
    };
  };
}
