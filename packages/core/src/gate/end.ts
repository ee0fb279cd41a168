// The end of a run: no more fields start, its budgets are settled, and it is reported.

import type { Measurement } from '../analysis/types.js';
import { drive, type Flow } from '../flow.js';
import { tidy } from '../numbers.js';
import { cheapest, costliest, measureResponse } from '../response/measure.js';
import type { MaybePromise } from '../values.js';
import { settleCharges } from './pay.js';
import { reportEnd } from './report.js';
import type { Ending, Run } from './run.js';

/** Every way out calls this, and only the first call counts. */
export function endRun(run: Run, ending: Ending): MaybePromise<void> {
  if (run.ending) return run.settled;
  run.release(ending);
  if (ending.how !== 'closed') run.settled = drive(settle(run, ending));
  return run.settled;
}

function* settle(run: Run, ending: Ending): Flow<void> {
  if (run.charges.length > 0) yield* settleCharges(run, ending);
  reportEnd(run, ending);
  // A server may hold on to a run, which must not keep the data alive.
  run.data = run.assembly = undefined;
}

/** Ends a run whose result nobody will get, or not all of it. One that never began pays nothing. */
export function abandon(run: Run, how: 'abandoned' | 'aborted' = 'abandoned'): MaybePromise<void> {
  if (run.close) return run.close(how);
  if (run.ending) return run.settled;
  if (!run.hasBegun && run.parts === 0 && !run.meter?.isEngaged) return endRun(run, { how: 'never-began' });
  const ending = endingOf(run, how);
  // This tells the resolvers that have the signal.
  if (ending.how === 'aborted') run.meter?.abort();
  return endRun(run, ending);
}

/** How a run has ended, if no more is to come. `how` is for a result that was not read to its end. */
export function endingOf(
  run: Run,
  how?: 'abandoned' | 'aborted',
  wantsCost = run.settings.measuresActual,
): Ending {
  const { meter, request } = run;
  const isWatched = wantsCost || run.charges.length > 0 || run.settings.reporters.length > 0;
  const hasLeft = meter?.halt === 'aborted' || ((isWatched || how) && request.signal?.aborted);
  const needsCost = wantsCost || meter?.violations.length || (meter?.isExact && run.charges.length > 0);
  return {
    how: hasLeft ? 'aborted' : (how ?? howItEnded(run)),
    cost: needsCost ? costOf(run) : undefined,
    loading: meter?.loading,
  };
}

function howItEnded({ data, meter, hasFieldErrors, errorCount, parts, assembly }: Run): Ending['how'] {
  // A result has `data`, if only null, once execution has begun. A subscription that fails to start has a path.
  if (data === undefined) return meter?.isEngaged || hasFieldErrors || parts > 1 ? 'partial' : 'never-began';
  return data === null || errorCount > 0 || parts > 1 || assembly ? 'partial' : 'complete';
}

/** The meter's count, or what the response shows if that is more and the meter may have missed some. */
function costOf(run: Run): Measurement | undefined {
  const { meter } = run;
  const shown = meter?.isExact ? undefined : measured(run)?.measurement;
  if (!meter?.isEngaged || (shown && shown.complexity >= meter.points)) return shown;
  return {
    complexity: tidy(meter.points),
    objects: meter.objects,
    observedSizes: Object.fromEntries(meter.observedSizes ?? []),
  };
}

/** What the data so far has cost. A meter that has seen each object's type has counted it, so then a doubt adds nothing. */
export function measured({ pricing, data, settings, meter }: Run) {
  const prefers = meter?.isComplete ? cheapest : costliest;
  try {
    return pricing && data !== undefined ? measureResponse(pricing, data, prefers) : undefined;
  } catch (failure) {
    // The work is done, so the client gets its result, and the estimate stands.
    settings.logError(failure);
    return undefined;
  }
}
