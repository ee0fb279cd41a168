// Where the executor doesn't call us for the fields that have no resolver, they are counted from their parent's data.

import type { GraphQLObjectType, GraphQLResolveInfo } from 'graphql';
import { isPromise } from '../values.js';
import { countAt, countObject, isAbsent, listOf, noteLength, notePage } from './count.js';
import { watchedField } from './fields.js';
import { branchOf } from './find-step.js';
import { isCompiled } from './handover.js';
import { COUNTS, type Meter } from './meter.js';
import { hasLists, type Selection, type Step } from './steps.js';
import { dataAt } from './unread.js';

/** Returns the effort of the parent's lists. A field that is computed is given a resolver where that is safe. */
export function peek(
  meter: Meter,
  selection: Selection,
  type: GraphQLObjectType,
  parent: unknown,
  info: GraphQLResolveInfo,
): number {
  const branch = branchOf(selection, type.name);
  const { peeked, fillIn, compiledAt } = meter;
  if (!peeked || !branch || typeof parent !== 'object' || parent === null) return 0;
  const definitions = type.getFields();
  const isCalled = (name: string) =>
    definitions[name]?.resolve !== undefined &&
    (compiledAt === undefined || watchedField(type, name).filledInAt <= compiledAt);
  for (const name of fillIn ? branch.names : [])
    if (!definitions[name]?.resolve && isComputed(parent, name, watchedField(type, name).levels))
      fillIn?.(type.name, name);
  for (const name of branch.texts) {
    const text = isCalled(name) ? undefined : dataAt(parent, name);
    if (typeof text !== 'string') continue;
    peeked.bytes += text.length;
    meter.countBytes(text.length, info);
  }

  const count = (step: Step, value: unknown, level: number): number => {
    if (isAbsent(value) && level === 0) notePage(meter, step, 0);
    if (isAbsent(value) || meter.halt) return 0;
    const list = listOf(meter, step);
    const items = list && (value instanceof Set ? [...value] : Array.isArray(value) && value);
    if (items === false) return 0;
    const long = items && list && noteLength(meter, list, type.name, level, items.length, true);
    if (items && level === 0) notePage(meter, step, items.length);
    if (items && level + 1 < step.planned.field.listLevels)
      return items.reduce((sum, item) => sum + count(step, item, level + 1), 0);
    const values = (items ?? [value]).filter((item) => !isAbsent(item));
    for (const name of COUNTS) peeked[name] -= meter[name];
    countAt(meter, step, list, values.length, info, long);
    for (const name of COUNTS) peeked[name] += meter[name];
    let effort = items ? values.length * step.effort : 0;
    for (const each of values) if (!meter.halt) effort += countObject(meter, step, each, info);
    return effort;
  };
  let effort = 0;
  for (const step of branch.steps) {
    const { name, listLevels } = step.planned.field;
    if (isCalled(name) || meter.halt) continue;
    if (!isComputed(parent, name, listLevels)) effort += count(step, dataAt(parent, name), 0);
    else if (isCompiled(info)) {
      meter.seesPoints = false;
      if (hasLists(step)) effort += count(step, readAsCompiled(parent, name), 0);
    }
  }
  return effort;
}

/** graphql-jit calls a getter several times for each value, and its lists would escape the meter without one call more. */
function readAsCompiled(parent: object, name: string): unknown {
  try {
    return Reflect.get(parent, name);
  } catch {
    // The executor will meet the same error.
    return undefined;
  }
}

/** Whether a property, with so many levels of lists, is anything but data that is already there. */
function isComputed(parent: object, name: string, levels: number): boolean {
  const property = Object.getOwnPropertyDescriptor(parent, name);
  if (property === undefined || !('value' in property)) return name in parent;
  return typeof property.value === 'function' || isLazy(property.value, levels);
}

function isLazy(value: unknown, levels: number): boolean {
  if (levels === 0 || isAbsent(value)) return isPromise(value);
  return !Array.isArray(value) || value.some((item) => isLazy(item, levels - 1));
}

/** The executor does call us for those fields, so it will count again what `peek` has. */
export function stopPeeking(meter: Meter): void {
  const { peeked } = meter;
  if (peeked === undefined) return;
  meter.peeked = undefined;
  if (!meter.error) meter.pool.bytes -= peeked.bytes;
  for (const name of COUNTS) meter[name] -= peeked[name];
}
