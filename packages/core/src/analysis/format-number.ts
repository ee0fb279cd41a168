const format = new Intl.NumberFormat('en-US', { maximumFractionDigits: 6 });

/** A number as messages show it, whatever the server's locale. */
export const formatNumber = (value: number) => format.format(value);
