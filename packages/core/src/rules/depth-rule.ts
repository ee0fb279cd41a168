import type { ValidationRule } from 'graphql';
import { serverPlannerFor } from '../analysis/model-for.js';
import type { Pricing } from '../analysis/price.js';
import type { Analysis } from '../analysis/types.js';
import { logRejection } from '../failures.js';
import { baseLimits, DEPTH } from '../limits/limits.js';
import { limitViolation } from '../limits/violations.js';
import type { ModelOptions } from '../model/types.js';
import { checkOptions } from '../options/names.js';
import { NONE } from '../values.js';
import { checkOperations } from './check-operations.js';
import { depthRuleChecks } from './checks.js';
import type { DepthRuleOptions } from './types.js';

/**
 * An operation is valid only if no path through it is longer than `maxDepth`. Fragments add no level, and
 * introspection is not counted.
 */
export function depthRule<Context = unknown>(options: DepthRuleOptions<Context> = {}): ValidationRule {
  checkOptions(options, depthRuleChecks);
  // No weight changes a depth, so no estimator is called. In a rule, the input of `shouldIgnore` has the validation context as well.
  const planner = serverPlannerFor(options as ModelOptions<Context>, depthRuleChecks, NONE);
  const { maxDepth = baseLimits.maxDepth, revealLimits = true, callback } = options;
  return function DepthRule(context) {
    return {
      Document() {
        const depths: [string, number][] = [];
        const judge = (pricing: Pricing, { operationName, depth }: Analysis) => {
          depths.push([operationName ?? 'anonymous', depth]);
          return depth > maxDepth ? [limitViolation(pricing, DEPTH, depth, maxDepth, revealLimits)] : [];
        };
        checkOperations(context, planner, options, judge);
        logRejection('callback', callback?.(Object.fromEntries(depths)));
        return false;
      },
    };
  };
}
