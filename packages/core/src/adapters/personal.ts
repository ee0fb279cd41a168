// A cache stores a result with its extensions and headers. What is one caller's own must not be in it.

import type { Settings } from '../gate/settings.js';
import type { ComplexityExtension } from '../gate/types.js';

/** Whether a response can differ between two callers who send the same request. */
export const isPersonal = ({
  options: { budget, explain, skip, maxComplexity, maxActualComplexity },
}: Settings) =>
  Boolean(budget || explain || skip) ||
  typeof maxComplexity === 'function' ||
  typeof maxActualComplexity === 'function';

type Result = { readonly extensions?: Record<string, unknown> | undefined };

export const complexityOf = (result: Result) =>
  result.extensions?.complexity as ComplexityExtension | undefined;

/** A copy of the result with this `extensions.complexity`, or with none. */
export function withComplexity<Own extends Result>(
  result: Own,
  complexity: ComplexityExtension | undefined,
): Own {
  if (complexityOf(result) === complexity) return result;
  // This runs twice for each request with a budget, and is several times quicker than spreads.
  if (complexity)
    return Object.assign({}, result, { extensions: Object.assign({}, result.extensions, { complexity }) });
  const { extensions: { complexity: _, ...others } = {}, ...rest } = result;
  return (Object.keys(others).length > 0 ? { ...rest, extensions: others } : rest) as Own;
}

/** The result with only what any caller may see. */
export function forAnyone<Own extends Result>(result: Own, { options }: Settings): Own {
  const complexity = options.extensions === false ? undefined : complexityOf(result);
  return withComplexity(result, complexity && { value: complexity.value, depth: complexity.depth });
}
