/**
 * Counts values in memory that doesn't grow with their number. Each is rounded up to three significant digits
 * or two decimals, so a percentile is never low, and `countAbove` is exact for a limit of three digits.
 */
export class Distribution {
  count = 0;
  max = 0;
  readonly #counts = new Map<number, number>();

  add(value: number): void {
    const bucket = roundUp(value);
    this.#counts.set(bucket, (this.#counts.get(bucket) ?? 0) + 1);
    this.count++;
    this.max = Math.max(this.max, value);
  }

  /** The least value that `percent` of all values don't exceed. */
  percentile(percent: number): number {
    // The margin keeps 99.9% of 1,000 at 999 in floating point.
    let remaining = Math.ceil((percent * this.count) / 100 - 1e-9);
    for (const [value, count] of [...this.#counts].sort(([a], [b]) => a - b)) {
      remaining -= count;
      if (remaining <= 0) return Math.min(value, this.max);
    }
    return this.max;
  }

  countAbove(limit: number): number {
    let above = 0;
    for (const [value, count] of this.#counts) if (value > limit) above += count;
    return above;
  }
}

function roundUp(value: number): number {
  if (value < 1000 && Number.isInteger(value)) return value;
  if (value < 100) {
    const parts = value < 10 ? 100 : 10;
    return Math.ceil(value * parts - 1e-9) / parts;
  }
  const step = 10 ** (Math.floor(Math.log10(value)) - 2);
  return Math.ceil(value / step) * step;
}

/** The next whole number above `value` with at most two significant digits: 8 for 7, and 1,300 for 1,234. */
export function justAbove(value: number): number {
  const step = 10 ** Math.max(0, String(Math.floor(value)).length - 2);
  return (Math.floor(value / step) + 1) * step;
}

/** The upper end of a value's band, in the series 1, 2, 5, 10, 20, 50 and so on. */
export function bandOf(value: number): number {
  for (let decade = 1; ; decade *= 10) {
    for (const factor of [1, 2, 5]) if (value <= factor * decade) return factor * decade;
  }
}
