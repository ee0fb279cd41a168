const exact = new Intl.NumberFormat('en-US', { maximumFractionDigits: 3 });
const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 });

export function formatNumber(value: number): string {
  return exact.format(value);
}

/** For narrow places: exact below `from`, and like `1.25B` from there on. */
export function formatShort(value: number, from = 1e8): string {
  return value < from ? exact.format(value) : compact.format(value);
}
