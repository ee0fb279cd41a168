// A response cache stores a result with its extensions. What is one caller's own must not be in it.
import type { ExecutionResult } from 'graphql';
import type { ComplexityExtension } from 'graphql-toll';
import type { Needs } from '../../core/src/gate/server-gate.js';

export const complexityOf = (result: ExecutionResult) =>
  result.extensions?.complexity as ComplexityExtension | undefined;

/** A copy of the result with this `extensions.complexity`, or with none. */
export function withComplexity(result: ExecutionResult, complexity: ComplexityExtension | undefined) {
  if (complexityOf(result) === complexity) return result;
  // This runs twice for each request with a budget, and is several times quicker than spreads.
  if (complexity)
    return Object.assign({}, result, { extensions: Object.assign({}, result.extensions, { complexity }) });
  const { extensions: { complexity: _, ...others } = {}, ...rest } = result;
  return Object.keys(others).length > 0 ? { ...rest, extensions: others } : rest;
}

/** The result with only what any caller may see. */
export function forAnyone(result: ExecutionResult, needs: Needs): ExecutionResult {
  const complexity = needs.extensions ? complexityOf(result) : undefined;
  return withComplexity(result, complexity && { value: complexity.value, depth: complexity.depth });
}
