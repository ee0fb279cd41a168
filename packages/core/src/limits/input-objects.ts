import type { FieldNode } from 'graphql';
import { sumOverCalls } from '../analysis/costliest.js';
import { contextOf, inDetail, type Pricing } from '../analysis/price.js';
import { cached } from '../caches.js';
import { limitNamed, OFF } from '../measures.js';
import { EstimatorCall } from '../plan/estimator-call.js';
import type { PlannedField, PricedField } from '../plan/types.js';
import type { Violation } from './types.js';
import { overLimitViolation } from './wording.js';

const INPUT_OBJECTS = limitNamed('maxInputObjects');

const NO_WEIGHT = () => undefined;

/** Reading all of a request's variables is work, so this count is no part of an analysis and is made only for its limit. */
export function inputObjectsViolation(
  pricing: Pricing,
  limit: number,
  reveals: boolean,
): Violation | undefined {
  if (limit === OFF || pricing.inputs.isPending) return undefined;
  const detailed = inDetail(pricing);
  const context = contextOf(detailed);
  const counts = new Map<FieldNode, number>();
  let most: { planned: PlannedField; count: number } | undefined;
  const countOn = ({ planned }: PricedField) => {
    const count = cached(counts, planned.node, () =>
      new EstimatorCall(context, planned).inputWeight(NO_WEIGHT, 1),
    );
    if (count > (most?.count ?? 0)) most = { planned, count };
    return count;
  };
  const value = sumOverCalls(detailed.root, countOn, () => 1);
  if (value <= limit || most === undefined) return undefined;
  const { planned } = most;
  const advice = ` The largest input is that of ${planned.field.coordinate}.`;
  return overLimitViolation(context.operation, INPUT_OBJECTS, value, limit, reveals, { planned, advice });
}
