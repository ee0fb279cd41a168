const NOT_PLAIN = /[^ !#-[\]-~]/;

const textSize = (text: string, most: number) =>
  text.length > most || !NOT_PLAIN.test(text)
    ? text.length + 2
    : new TextEncoder().encode(JSON.stringify(text)).length;

/** What JSON has in a value's place. */
export function jsonOf(value: unknown, key: string | number): unknown {
  const toJSON = typeof value === 'object' && (value as { toJSON?: unknown } | null)?.toJSON;
  return typeof toJSON === 'function' ? toJSON.call(value, String(key)) : value;
}

/**
 * The bytes of a value's JSON in UTF-8, without serialising it. Counting ends once they are over `most`, and `place` then
 * gets the path at which that happened.
 */
export function jsonSize(
  given: unknown,
  most: number,
  place?: (string | number)[],
  at: string | number = '',
): number {
  const value = jsonOf(given, at);
  if (typeof value === 'string') return textSize(value, most);
  if (typeof value === 'number' && !Number.isFinite(value)) return 'null'.length;
  if (typeof value !== 'object' || value === null) return String(value ?? null).length;
  const names = Array.isArray(value) ? undefined : Object.keys(value);
  let size = 1;
  for (let index = 0; index < (names ?? (value as unknown[])).length; index++) {
    const key = names?.[index] ?? index;
    const inner = (value as Record<string | number, unknown>)[key];
    if (typeof key === 'string') {
      if (inner === undefined || typeof inner === 'function') continue;
      size += 1 + textSize(key, most);
    }
    size += 1 + jsonSize(inner, most - size, place, key);
    if (size <= most) continue;
    place?.unshift(key);
    break;
  }
  return Math.max(size, 2);
}
