import { formatNumber } from '../../../core/src/internal.js';
import { CEILING, formatExact, formatScore } from '../calc/numbers.js';

const short = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 8 });
const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 });

/** A measure as the server's messages write it, except where they would round it away or hide the ceiling. */
export function formatMeasure(value: number): string {
  return value >= 0.001 && value < CEILING ? formatNumber(value) : formatScore(value);
}

/** For narrow places: up to eight digits below `from`, and like `1.25B` from there on. */
export function formatShort(value: number, from = 1e8): string {
  if (value >= CEILING) return '>9e15';
  if (value > 0 && value < 1e-4) return Number(value.toPrecision(2)).toExponential();
  return value < from ? short.format(value) : compact.format(value);
}

/** About five characters, which is what a column of the plot has room for on a phone. */
export function formatLabel(value: number): string {
  if (value > 0 && value < 0.01) return value.toExponential(0);
  return formatShort(value < 100 ? Number(value.toPrecision(value < 1 ? 2 : 3)) : Math.round(value), 1e4);
}

/** A limit is no measure: it can be above the ceiling, or off. */
export function formatLimit(limit: number | null): string {
  return limit === null ? 'off' : formatExact(limit);
}
