import { baseLimits } from '../limits/limits.js';
import { OFF } from '../measures.js';
import { recommended } from '../recommended.js';
import { RUN_LIMIT_NAMES, RUN_LIMITS } from '../run-limits.js';
import type { GateOptions } from './types.js';

/** Whether one of the limits is on that resolvers are wrapped for. */
export const hasRunLimits = (options: GateOptions<never>) =>
  RUN_LIMIT_NAMES.some((name) => RUN_LIMITS[name].needsMeter && (options[name] ?? recommended[name]) !== OFF);

/** An owner who allows a large estimate means it. */
export const actualLimitFor = (maxComplexity: number) =>
  Math.max(recommended.maxActualComplexity, maxComplexity === OFF ? 0 : maxComplexity);

/** Options with every limit filled in, but for a `maxActualComplexity` that follows each caller's `maxComplexity`. */
export function withDefaults<Context>(options: GateOptions<Context>): GateOptions<Context> {
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  const { maxComplexity = hasRunLimits(options) ? OFF : baseLimits.maxComplexity } = options;
  const maxActualComplexity = typeof maxComplexity === 'number' ? actualLimitFor(maxComplexity) : undefined;
  return { ...baseLimits, ...recommended, maxComplexity, maxActualComplexity, ...given };
}
