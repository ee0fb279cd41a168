// What an operation costs in a budget's own unit, points or calls: before it runs, and after.

import { inDetail, type Pricing } from '../analysis/price.js';
import type { Analysis } from '../analysis/types.js';
import type { Budget } from '../budget/budget.js';
import type { Charge } from '../budget/charge.js';
import { callsInResponse, nestedCalls, rootCalls } from '../budget/counted-fields.js';
import { tidy } from '../numbers.js';
import type { Ending, Run } from './run.js';

/** Introspection has no complexity, but it is not free, and neither is an empty operation. */
const pointsFor = (complexity: number, { analysis }: Run) =>
  Math.max(1, tidy(complexity + (analysis as Analysis).introspectionFields));

export const rootOf = ({ pricing }: Run) => inDetail(pricing as Pricing).root;

/** An operation can't use more than a meter lets it. */
export const estimatedPoints = (run: Run) =>
  run.isCapped
    ? Math.max(1, run.limits.maxActualComplexity)
    : pointsFor((run.analysis as Analysis).complexity, run);

export function usedBy(run: Run, charge: Charge, ending: Ending): number {
  const { meter, data, reported: isEvent } = run;
  const { how } = ending;
  if (how === 'never-began' || how === 'refused') return 0;
  const { counts, budget } = charge;
  if (counts === undefined) return pointsUsed(run, charge, ending);
  const root = rootOf(run);
  const atRoot = rootCalls(counts, root);
  // A gateway runs no resolver in this process, so there only the response tells.
  const made = Math.max(atRoot + nestedCalls(counts, meter?.calls), callsInResponse(counts, root, data));
  const used = how === 'complete' ? made : Math.max(made, charge.least);
  // Without `chargeEvents`, an event pays only for the counted fields below the subscription's own field.
  return isEvent && !budget.options.chargeEvents ? used - atRoot : used;
}

function pointsUsed(run: Run, { least }: Charge, { how, cost, loading = 0 }: Ending): number {
  const { meter } = run;
  // A subscription that fails to start has run only its own field.
  if (run.staysOpen && !meter?.isEngaged && !run.reported && how === 'partial' && !run.data) return 1;
  if (cost === undefined) return least;
  const isExact = meter?.isExact;
  // The pages that are still loading are work too, though nobody will get them.
  const used = pointsFor(cost.complexity + (isExact && how !== 'complete' ? loading : 0), run);
  // A stop refuses what a resolver has already loaded, so it must not be cheaper than keeping to the limit.
  if (meter?.halt === 'maxActualComplexity') return Math.max(used, least, run.limits.maxActualComplexity);
  // An error can turn work that was done into null, so a response shows all of it only if it is complete.
  const showsAll = !meter?.isStopped && (how === 'complete' || (how === 'partial' && isExact));
  return showsAll ? used : Math.max(used, least);
}

export const chargesEvents = ({ options, fieldsIn }: Budget) =>
  options.chargeEvents ?? fieldsIn !== undefined;
