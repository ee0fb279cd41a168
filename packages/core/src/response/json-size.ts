const NOT_PLAIN = /[^ !#-[\]-~]/;

/**
 * The bytes of a value's JSON in UTF-8, without serialising it. Counting ends once they are over `most`, and `place` then
 * gets the path at which that happened.
 */
export function jsonSize(given: unknown, most: number, place?: (string | number)[]): number {
  const toJSON: unknown = typeof given === 'object' && given && Reflect.get(given, 'toJSON');
  const value: unknown = typeof toJSON === 'function' ? toJSON.call(given) : given;
  if (typeof value === 'string') {
    const isPlain = value.length > most || !NOT_PLAIN.test(value);
    return isPlain ? value.length + 2 : new TextEncoder().encode(JSON.stringify(value)).length;
  }
  if (typeof value === 'number' && !Number.isFinite(value)) return 'null'.length;
  if (typeof value !== 'object' || value === null) return String(value ?? null).length;
  let size = 1;
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const inner = (value as Record<string | number, unknown>)[key];
    if (typeof key === 'string') {
      if (inner === undefined || typeof inner === 'function') continue;
      size += 1 + jsonSize(key, most);
    }
    size += 1 + jsonSize(inner, most - size, place);
    if (size <= most) continue;
    place?.unshift(key);
    break;
  }
  return Math.max(size, 2);
}
