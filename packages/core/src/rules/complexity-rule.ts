import type { ValidationRule } from 'graphql';
import { serverPlannerFor } from '../analysis/model-for.js';
import { logRejection } from '../failures.js';
import { baseLimits } from '../limits/limits.js';
import { findViolations, unknownSizeViolation, withRemedy } from '../limits/violations.js';
import { forEachLimit, OFF } from '../measures.js';
import { warnOnce, withoutThrowing } from '../model/warnings.js';
import { limit } from '../options/checks.js';
import { checkOptions } from '../options/names.js';
import { checkOperations } from './check-operations.js';
import { complexityRuleChecks } from './checks.js';
import type { ComplexityRuleOptions } from './types.js';

const NO_VARIABLES =
  'complexityRule refuses sizes that are in variables. Give it the request\'s "variables", or set "variableListSize".';

/**
 * An operation is valid only if it is within `maxComplexity` and every other limit but `maxDepth`. The verdict
 * depends on `variables`, so build the rule for each request and never cache what it says.
 */
export function complexityRule<Context = unknown>(
  options: ComplexityRuleOptions<Context> = {},
): ValidationRule {
  checkOptions(options, complexityRuleChecks);
  const planner = serverPlannerFor(options, complexityRuleChecks);
  const { revealLimits = true, onAnalysis } = options;
  const own = forEachLimit(({ name }) => (name === 'maxDepth' ? OFF : (options[name] ?? baseLimits[name])));
  const fallback = (options.fallBackToEstimate ? options.maxActualComplexity : undefined) ?? OFF;
  limit(fallback, 'maxActualComplexity');
  const limits = { ...own, maxComplexity: Math.min(own.maxComplexity, fallback) };
  return function ComplexityRule(context) {
    return {
      Document() {
        checkOperations(context, planner, options, (pricing, analysis, isOnly) => {
          // What rests on a stand-in that nobody chose is no ground for a second error.
          const unknown = unknownSizeViolation(pricing, analysis);
          const violations = findViolations(
            pricing,
            analysis,
            unknown
              ? forEachLimit(({ name, variesWith }) => (variesWith === 'sizes' ? OFF : limits[name]))
              : limits,
            revealLimits,
          );
          logRejection('onAnalysis', onAnalysis?.(analysis));
          if (unknown === undefined)
            return revealLimits && isOnly ? withRemedy(violations, pricing, limits) : violations;
          warnOnce(
            context.getSchema(),
            [NO_VARIABLES],
            options.onWarning && withoutThrowing(options.onWarning),
          );
          return [unknown, ...violations];
        });
        return false;
      },
    };
  };
}
