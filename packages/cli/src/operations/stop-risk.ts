import type { GateOptions, Remedy } from 'graphql-toll';
import {
  analysisOf,
  countedTotal,
  estimateLimits,
  estimateOf,
  findRemedy,
  findViolations,
  inDetail,
  LIMITS,
  type Pricing,
  type Run,
} from '../../../core/src/internal.js';
import type { StopRisk } from '../advice/limits.js';
import { createChecker, offline } from './offline.js';

/** Finds whether full lists would take a checked request past `maxActualComplexity`, which otherwise shows only when it runs. */
export function createStopFinder(options: GateOptions): (run: Run) => Promise<StopRisk | undefined> {
  const withoutGuesses = createChecker({ ...offline(options), defaultListSize: 0, variableListSize: 1 });
  return async (run) => {
    if (!isOver(run)) return undefined;
    const least = run.analysis?.assumptions.length ? await withoutGuesses.check(run.request) : run;
    const restsOnGuess = !isOver(least);
    return {
      limit: run.limits.maxActualComplexity,
      value: estimateOf(run),
      restsOnGuess,
      remedy: remedyFor(run) ?? (least === run || restsOnGuess ? undefined : remedyFor(least)),
    };
  };
}

const isOver = (run: Run) => run.analysis !== undefined && estimateOf(run) > run.limits.maxActualComplexity;

/** A size at which the request is neither refused nor stopped. */
function remedyFor(run: Run): Remedy | undefined {
  const limits = estimateLimits(run.settings, run.limits, run.maxEstimate);
  return findRemedy(run.pricing as Pricing, (pricing) => {
    const analysis = analysisOf(pricing);
    const excess = Math.max(
      countedTotal(inDetail(pricing)) / run.limits.maxActualComplexity,
      ...LIMITS.map(({ name, measure, variesWith }) =>
        variesWith === 'sizes' ? analysis[measure] / limits[name] || 0 : 0,
      ),
    );
    return excess <= 1 && findViolations(pricing, analysis, limits, false).length > 0 ? 2 : excess;
  })?.remedy;
}
