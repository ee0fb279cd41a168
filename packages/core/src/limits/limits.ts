import { forEachLimit, type LimitName, limitNamed } from '../measures.js';

export interface LimitValues extends Readonly<Record<LimitName, number>> {
  /** What bounds the calls where `maxComplexity` is off, and the pages that load before any is counted. */
  readonly maxActualComplexity?: number;
  readonly maxPageRows?: number;
}

/** The defaults of the two rules, which have no meter, and of the guards. `recommended` changes some for a server. */
export const baseLimits = {
  ...forEachLimit(({ byDefault }) => byDefault),
  maxTokens: 15_000,
  maxRepeats: 100,
};

export const COMPLEXITY = limitNamed('maxComplexity');
export const DEPTH = limitNamed('maxDepth');
export const DIRECTIVES = limitNamed('maxDirectives');
