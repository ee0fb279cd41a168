// What a row holds for a field that has no resolver.

import { nodeProcess } from '../timers.js';
import { isPromise } from '../values.js';
import { isAbsent, isFailure, usualBytes } from './count.js';
import type { WatchedField } from './fields.js';
import type { Meter } from './meter.js';
import { isReadable } from './unread.js';

/** Whether a property is anything but data that is already there, or else is data that the executor will make an error of. */
export function troubleWith(
  { fillIn }: Meter,
  row: object,
  field: WatchedField,
): 'computed' | 'failing' | undefined {
  const { name } = field.definition;
  if (isProxy(row)) return 'computed';
  const property = Object.getOwnPropertyDescriptor(row, name);
  if (property ? !('value' in property) || isLazy(property.value, field.levels) : name in row)
    return 'computed';
  // A failure counts only if the executor gets that far, which nothing but a call shows.
  return fillIn && willFail(field, property?.value, 0) ? 'failing' : undefined;
}

export function isLazy(value: unknown, levels: number): boolean {
  if (levels === 0 || isAbsent(value)) return typeof value === 'function' || isPromise(value);
  if (!isReadable(value)) return true;
  for (const item of value) if (isLazy(item, levels - 1)) return true;
  return false;
}

function willFail(field: WatchedField, value: unknown, level: number): boolean {
  if (isAbsent(value)) return isFailure(field, value, level);
  if (level < field.levels) return [...(value as unknown[])].some((item) => willFail(field, item, level + 1));
  if (!field.serialize || usualBytes(field, value) > 0 || 'toJSON' in Object(value)) return false;
  try {
    field.serialize(value);
    return false;
  } catch {
    return true;
  }
}

/** A list of promises at least has a length. */
export const isCountable = (value: unknown, levels: number) => isReadable(value) || !isLazy(value, levels);

/** graphql-jit calls a getter several times for each value, and that value would escape the meter without one call more. */
export function readAsCompiled(row: object, name: string): unknown {
  try {
    return Reflect.get(row, name);
  } catch {
    // The executor will meet the same error.
    return undefined;
  }
}

let detect: ((value: unknown) => boolean) | undefined;

/** Only reading a proxy's property shows what it is. */
export function isProxy(row: object): boolean {
  detect ??= nodeProcess()?.getBuiltinModule?.('node:util')?.types.isProxy ?? (() => false);
  return detect(row);
}
