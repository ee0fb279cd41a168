import type { DocumentNode } from 'graphql';
import { type AnalysisRequest, createGate, defaultLimits, type GateOptions } from 'graphql-toll';
import type { StopRisk } from '../advice/limits.js';
import { OFFLINE } from './offline.js';

type Request = AnalysisRequest & { readonly document: DocumentNode };

/** Finds whether an operation's estimate is over `maxActualComplexity`, which otherwise shows only when it runs. */
export function createStopFinder(options: GateOptions): (request: Request) => Promise<StopRisk | undefined> {
  const { maxActualComplexity: limit, maxComplexity = defaultLimits.maxComplexity } = options;
  if (typeof limit !== 'number' || !Number.isFinite(limit)) return async () => undefined;
  const gate = createGate({
    ...options,
    ...OFFLINE,
    onReport: undefined,
    // While an operation runs, no list of objects is free, even if the model says so, as every preset does.
    ...(options.minItemWeight === 0 && { minItemWeight: 1 }),
    ...(options.depthFactor === 0 && { depthFactor: 1 }),
    maxComplexity: Math.min(limit, typeof maxComplexity === 'number' ? maxComplexity : limit),
  });
  return async (request) => {
    const { analysis, violations } = await gate.check(request);
    if (!analysis || analysis.complexity <= limit) return undefined;
    const remedy = violations.find((violation) => violation.remedy)?.remedy;
    return { limit, value: analysis.complexity, hasGuess: analysis.assumptions.length > 0, remedy };
  };
}
