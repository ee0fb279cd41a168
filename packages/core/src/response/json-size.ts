// The size of a result in JSON, without serialising it.

import { knownBranch, type ResponseObject } from './response-type.js';
import type { SelectionShape } from './shape.js';

/** No character takes more bytes than this in JSON, and no number more than so many times `NUMBER`. */
const WIDEST = 6;
const NUMBER = 4;

/** Whether a result surely fits. It reads no text, so it is quick, and most results are far below their limit. */
export function surelyFits(
  { data, errors, extensions }: { data?: unknown; errors?: unknown; extensions?: unknown },
  shape: SelectionShape,
  bytes: number,
): boolean {
  const most = bytes / WIDEST - sizeOf({ data: null, errors, extensions }, bytes, false);
  return roughSize(data, shape, most) <= most;
}

/** An executor's objects are slow to list the keys of, so those are taken from the selection where it tells them. */
function roughSize(value: unknown, shape: SelectionShape, most: number): number {
  if (typeof value !== 'object' || value === null || shape.keys.size === 0) return sizeOf(value, most, false);
  let size = 2;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length && size <= most; index++)
      size += 1 + roughSize(value[index], shape, most - size);
    return size;
  }
  const object = value as ResponseObject;
  const branch = shape.branches[knownBranch(shape, object)];
  if (branch === undefined) return sizeOf(object, most, false);
  const { keys, below } = branch;
  for (let index = 0; index < keys.length && size <= most; index++) {
    const key = keys[index] as string;
    size += 4 + key.length + roughSize(object[key], below[index] as SelectionShape, most - size);
  }
  return size;
}

/** The bytes of a value's JSON in UTF-8. Counting ends once they are over `most`. */
export const jsonSize = (value: unknown, most: number) => sizeOf(value, most, true);

function sizeOf(value: unknown, most: number, isExact: boolean): number {
  if (typeof value === 'string')
    return 2 + (isExact && value.length <= most ? textSize(value) : value.length);
  if (typeof value !== 'object' || value === null) return isExact ? String(value).length : NUMBER;
  let size = 1;
  if (Array.isArray(value)) {
    for (const item of value) {
      size += 1 + sizeOf(item ?? null, most - size, isExact);
      if (size > most) break;
    }
    return Math.max(size, 2);
  }
  const object = value as Record<string, unknown>;
  if (typeof object.toJSON === 'function') return sizeOf(object.toJSON(), most, isExact);
  for (const key in object) {
    const inner = object[key];
    if (inner === undefined || typeof inner === 'function') continue;
    size += 4 + (isExact ? textSize(key) : key.length) + sizeOf(inner, most - size, isExact);
    if (size > most) break;
  }
  return Math.max(size, 2);
}

const NOT_PLAIN = /[^ !#-[\]-~]/;
const SHORT_ESCAPES = '"\\\b\f\n\r\t';

function textSize(text: string): number {
  if (!NOT_PLAIN.test(text)) return text.length;
  let size = 0;
  for (const character of text) {
    const code = character.codePointAt(0) as number;
    if (SHORT_ESCAPES.includes(character)) size += 2;
    else if (code < 0x20 || (code >= 0xd800 && code < 0xe000)) size += WIDEST;
    else size += 1 + Number(code >= 0x80) + Number(code >= 0x800) + Number(code >= 0x10000);
  }
  return size;
}
