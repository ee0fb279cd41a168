// The executor coerces a field's written arguments anew for each item of the lists around it.

import type { FieldNode } from 'graphql';
import { allFields, sumOverCalls } from '../analysis/costliest.js';
import { inDetail, type Pricing } from '../analysis/price.js';
import { memoized } from '../caches.js';
import { countValues } from '../document/arguments.js';
import { LARGE_ARGUMENTS } from '../document/outline.js';
import { OFF } from '../measures.js';
import type { PricedField } from '../plan/types.js';
import { isObserved } from '../response/counting.js';
import type { LimitValues } from './limits.js';
import type { Violation } from './types.js';
import { subjectOf } from './wording.js';

const valuesOf = memoized((node: FieldNode) => countValues(node.arguments));

/** Refuses an operation whose large arguments would be read more often than its limit pays for. */
export function largeArgumentsViolation(pricing: Pricing, limits: LimitValues): Violation | undefined {
  if (!pricing.plan.operation.outline.hasLargeArguments) return undefined;
  const { maxComplexity, maxActualComplexity = OFF } = limits;
  // The meter lets a list outgrow a guess. It bounds the calls, and so the reading of small arguments.
  const mostItems = ({ listSize, count }: PricedField) =>
    listSize && isObserved(listSize) ? Math.max(count, maxActualComplexity) : count;
  return (
    overRead(pricing, maxComplexity, 0, undefined) ??
    overRead(pricing, maxActualComplexity, LARGE_ARGUMENTS, mostItems)
  );
}

/** Counts the arguments of the fields that have more than `least` values. */
function overRead(
  pricing: Pricing,
  points: number,
  least: number,
  itemsOf: ((field: PricedField) => number) | undefined,
): Violation | undefined {
  if (points === OFF) return undefined;
  const { outline, name } = pricing.plan.operation;
  const { root } = inDetail(pricing);
  const counted = ({ planned: { node } }: PricedField) => (valuesOf(node) > least ? valuesOf(node) : 0);
  const value = sumOverCalls(root, counted, itemsOf);
  const limit = outline.size + LARGE_ARGUMENTS * Math.max(points, 1000);
  if (value <= limit) return undefined;
  const { node, field } = [...allFields(root)]
    .map(({ planned }) => planned)
    .reduce((most, other) => (valuesOf(other.node) > valuesOf(most.node) ? other : most));
  const message = `${subjectOf(name)} repeats the large arguments of "${field.coordinate}" for too many items. Pass them in variables.`;
  return { code: 'ANALYSIS_LIMIT_EXCEEDED', message, limit, value, node, coordinate: field.coordinate };
}
