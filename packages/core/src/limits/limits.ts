import { forEachLimit, type LimitName, limitNamed, OFF } from '../measures.js';
import type { Guards } from './types.js';

export interface LimitValues extends Readonly<Record<LimitName, number>> {
  /** What bounds the calls where `maxComplexity` is off. */
  readonly maxActualComplexity?: number;
}

/** The limits and guards that apply when their options are left out. `Infinity` is off. */
export const defaultLimits: Readonly<Record<LimitName | keyof Guards | 'maxBatchComplexity', number>> =
  Object.freeze({
    ...forEachLimit(({ byDefault }) => byDefault),
    maxTokens: 15_000,
    maxRepeats: 100,
    maxBatchComplexity: OFF,
  });

export const COMPLEXITY = limitNamed('maxComplexity');
export const DEPTH = limitNamed('maxDepth');
export const DIRECTIVES = limitNamed('maxDirectives');

/** Each limit as `choose` gives it. */
export const limitValues = (choose: (name: LimitName) => number | undefined): LimitValues =>
  forEachLimit(({ name }) => choose(name) ?? OFF);
