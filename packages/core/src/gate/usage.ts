// What an operation costs in a budget's own unit, points or calls: before it runs, and after.

import { inDetail, type Pricing } from '../analysis/price.js';
import type { Analysis } from '../analysis/types.js';
import type { Budget } from '../budget/budget.js';
import { countCallsOf, needsCallCounts, nestedCalls } from '../budget/call-counts.js';
import { callsInResponse, estimatedCalls, rootCalls } from '../budget/counted-fields.js';
import { executionOf } from '../execution/executors.js';
import type { Meter } from '../execution/meter.js';
import { tidy } from '../numbers.js';
import type { RequestState } from './request-state.js';

/** How an execution ended, as far as its points go. */
export type Ending = 'never-began' | 'complete' | 'unfinished';

export interface Execution {
  readonly ending: Ending;
  readonly data: unknown;
  readonly meter: Meter | undefined;
}

/** Introspection has no complexity, but it is not free, and neither is an empty operation. */
const pointsFor = (complexity: number, { introspectionFields }: Analysis) =>
  Math.max(1, tidy(complexity + introspectionFields));

const rootOf = ({ pricing }: RequestState) => inDetail(pricing as Pricing).root;

/** 0 for a budget of fields that the operation doesn't select. */
export function estimateFor(state: RequestState, budget: Budget, analysis: Analysis): number {
  if (budget.fieldsIn === undefined) return pointsFor(analysis.complexity, analysis);
  const counted = budget.fieldsIn(state.request.schema);
  if (needsCallCounts(budget.options) && executionOf(state.request.schema) !== 'plans') countCallsOf(counted);
  return estimatedCalls(counted)(rootOf(state));
}

/** Only a complete result shows all the work that was done, so only that can cost less than its estimate. */
export function usedBy(state: RequestState, budget: Budget, execution: Execution): number {
  const analysis = state.analysis as Analysis;
  if (execution.ending === 'never-began') return 0;
  const least = execution.ending === 'complete' ? 0 : estimateFor(state, budget, analysis);
  if (budget.fieldsIn === undefined)
    return Math.max(least, pointsFor((state.actual ?? analysis).complexity, analysis));
  const counted = budget.fieldsIn(state.request.schema);
  const root = rootOf(state);
  const made = rootCalls(counted, root) + nestedCalls(counted, execution.meter);
  // A gateway runs no resolver in this process, so there only the response tells.
  return Math.max(least, made, callsInResponse(counted, root, execution.data));
}

/** Without `chargeEvents`, an event pays only for the counted fields below the subscription's own field. */
export function usedByEvent(state: RequestState, budget: Budget, execution: Execution): number {
  const used = usedBy(state, budget, execution);
  if (budget.options.chargeEvents || budget.fieldsIn === undefined) return used;
  return used - rootCalls(budget.fieldsIn(state.request.schema), rootOf(state));
}

export const chargesEvents = ({ options, fieldsIn }: Budget) =>
  options.chargeEvents ?? fieldsIn !== undefined;
