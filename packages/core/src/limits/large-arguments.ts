// The executor coerces a field's written arguments anew for each item of the lists around it.

import type { FieldNode } from 'graphql';
import { allFields, sumOverCalls } from '../analysis/costliest.js';
import { inDetail, type Pricing } from '../analysis/price.js';
import { memoized } from '../caches.js';
import { countValues } from '../document/arguments.js';
import { LARGE_ARGUMENTS } from '../document/outline.js';
import { OFF } from '../measures.js';
import type { LimitValues } from './limits.js';
import type { Violation } from './types.js';
import { subjectOf } from './wording.js';

const valuesOf = memoized((node: FieldNode) => countValues(node.arguments));

/** Refuses an operation whose large arguments would be read more often than its limit pays for. */
export function largeArgumentsViolation(pricing: Pricing, limits: LimitValues): Violation | undefined {
  const { outline, name } = pricing.plan.operation;
  const { maxComplexity, maxActualComplexity = OFF } = limits;
  const points = maxComplexity === OFF ? maxActualComplexity : maxComplexity;
  if (!outline.hasLargeArguments || points === OFF) return undefined;
  const { root } = inDetail(pricing);
  // An estimate that nothing limits can be huge. The meter bounds its calls, and so the reading of small arguments.
  const least = maxComplexity === OFF ? LARGE_ARGUMENTS : 0;
  const value = sumOverCalls(root, ({ planned }) =>
    valuesOf(planned.node) > least ? valuesOf(planned.node) : 0,
  );
  const limit = outline.size + LARGE_ARGUMENTS * Math.max(points, 1000);
  if (value <= limit) return undefined;
  const { node, field } = [...allFields(root)]
    .map(({ planned }) => planned)
    .reduce((most, other) => (valuesOf(other.node) > valuesOf(most.node) ? other : most));
  const message = `${subjectOf(name)} repeats the large arguments of "${field.coordinate}" for too many items. Pass them in variables.`;
  return { code: 'ANALYSIS_LIMIT_EXCEEDED', message, limit, value, node, coordinate: field.coordinate };
}
