import type { Meter } from '../execution/meter.js';
import { measureResponse } from '../response/measure.js';
import type { RequestState } from './request-state.js';
import { withCounted } from './stop.js';

/** Notes what a result, or an event of a subscription, has cost, and whether it was stopped. */
export function measureActual(state: RequestState, meter: Meter | undefined, data: unknown): void {
  const { settings, pricing } = state;
  const hasOverrun = meter?.hasOverrun === true;
  if ((settings.measuresActual || hasOverrun) && pricing !== undefined && data !== undefined) {
    try {
      state.actual = measureResponse(pricing, data);
    } catch (failure) {
      // The work is done, so the client gets its result, and the estimate stands.
      settings.logError(failure);
    }
  }
  if (hasOverrun) state.actual = withCounted(state.actual, meter);
  state.isStopped = meter?.error !== undefined;
}
