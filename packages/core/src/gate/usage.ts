// What an operation costs in a budget's own unit, points or calls: before it runs, and after.

import { inDetail, type Pricing } from '../analysis/price.js';
import type { Analysis } from '../analysis/types.js';
import type { Budget } from '../budget/budget.js';
import type { Charge } from '../budget/charge.js';
import { callsInResponse, nestedCalls, rootCalls } from '../budget/counted-fields.js';
import { tidy } from '../numbers.js';
import { isCounting } from './delivery.js';
import type { Findings } from './findings.js';
import type { Ending, Lifecycle } from './lifecycle.js';

/** Introspection has no complexity, but it is not free, and neither is an empty operation. */
const pointsFor = (complexity: number, { analysis }: Findings) =>
  Math.max(1, tidy(complexity + (analysis as Analysis).introspectionFields));

export const rootOf = ({ pricing }: Findings) => inDetail(pricing as Pricing).root;

/** An operation can't use more than a meter lets it. */
export const estimatedPoints = (found: Findings) =>
  found.isCapped
    ? Math.max(1, found.limits.maxActualComplexity)
    : pointsFor((found.analysis as Analysis).complexity, found);

export function usedBy(life: Lifecycle, charge: Charge, ending: Ending): number {
  const { found, reported: isEvent } = life;
  const { how, meter, data } = ending;
  if (how === 'never-began' || how === 'refused') return 0;
  const { counts, budget } = charge;
  if (counts === undefined) return pointsUsed(found, charge, ending);
  const root = rootOf(found);
  const atRoot = rootCalls(counts, root);
  // A gateway runs no resolver in this process, so there only the response tells.
  const made = Math.max(
    atRoot + nestedCalls(counts, meter?.memory.calls),
    callsInResponse(counts, root, data),
  );
  const used = how === 'complete' ? made : Math.max(made, charge.least);
  // Without `chargeEvents`, an event pays only for the counted fields below the subscription's own field.
  return isEvent && !budget.options.chargeEvents ? used - atRoot : used;
}

function pointsUsed(found: Findings, { least }: Charge, { how, meter, cost }: Ending): number {
  if (cost === undefined) return least;
  const isExact = isCounting(meter);
  // The pages that are still loading are work too, though nobody will get them.
  const used = pointsFor(
    cost.complexity + (meter && isExact && how !== 'complete' ? meter.pacer.held : 0),
    found,
  );
  // A stop refuses what a resolver has already loaded, so it must not be cheaper than keeping to the limit.
  if (meter?.halt === 'maxActualComplexity') return Math.max(used, least, found.limits.maxActualComplexity);
  // An error can turn work that was done into null, so a response shows all of it only if it is complete.
  const showsAll = !meter?.isStopped && (how === 'complete' || (how === 'partial' && isExact));
  return showsAll ? used : Math.max(used, least);
}

export const chargesEvents = ({ options, fieldsIn }: Budget) =>
  options.chargeEvents ?? fieldsIn !== undefined;
