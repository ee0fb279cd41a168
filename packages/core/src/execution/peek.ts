// Where the executor doesn't call us for the fields that have no resolver, they are counted from their parent's data.

import type { GraphQLObjectType, GraphQLResolveInfo } from 'graphql';
import { nodeProcess } from '../timers.js';
import { isPromise } from '../values.js';
import { countAt, countLeaves, countObject, isAbsent, listOf, noteLength, notePage } from './count.js';
import { type WatchedField, watchedField } from './fields.js';
import { branchOf } from './find-step.js';
import { isCompiled } from './handover.js';
import { COUNTS, type Meter } from './meter.js';
import type { Selection, Step } from './steps.js';
import { dataAt, isReadable } from './unread.js';

/** Returns the effort of the parent's lists. A field that is computed is given a resolver where that is safe. */
export function peek(
  meter: Meter,
  selection: Selection,
  type: GraphQLObjectType,
  given: unknown,
  info: GraphQLResolveInfo,
): number {
  const branch = branchOf(selection, type.name);
  const { peeked, fillIn } = meter;
  const parent = Object(given);
  if (!peeked || !branch || parent !== given) return 0;
  const definitions = type.getFields();
  const isCalled = (name: string) =>
    definitions[name]?.resolve !== undefined &&
    (selection === meter.terms.tree.root || !isTooNew(meter, watchedField(type, name)));
  for (const name of fillIn ? branch.names : [])
    if (!definitions[name]?.resolve && isComputed(parent, name, watchedField(type, name).levels))
      fillIn?.(type.name, name);
  const countBytes = (bytes: number) => {
    peeked.bytes += bytes;
    meter.countBytes(bytes, info);
  };
  for (const name of isProxy(parent) ? [] : branch.texts) {
    const text = isCalled(name) ? undefined : dataAt(parent, name);
    if (typeof text === 'string') countBytes(text.length);
  }

  const count = (step: Step, value: unknown, level: number): number => {
    if (isAbsent(value) && level === 0) notePage(meter, step, 0);
    meter.goOnUnjudged(info);
    if (isAbsent(value) || meter.halt) return 0;
    const list = listOf(meter, step);
    if (list && !isReadable(value)) return 0;
    // A copy, since the methods of a subclass would call its constructor.
    const items = list ? [...(value as Iterable<unknown>)] : [value];
    const { name, listLevels } = step.planned.field;
    const long = list && noteLength(meter, list, type.name, level, items.length, true);
    if (list && level === 0) notePage(meter, step, items.length);
    const hasBytes = list !== undefined && !step.isDeferred;
    if (hasBytes) countBytes(items.length + 1);
    if (level + 1 < listLevels)
      return items.reduce<number>((sum, item) => sum + count(step, item, level + 1), 0);
    const values = items.filter((item) => !isAbsent(item));
    for (const name of COUNTS) peeked[name] -= meter[name];
    countAt(meter, step, list, values.length, info, long);
    if (hasBytes && !step.hasObjects) countLeaves(meter, watchedField(type, name), values, info);
    for (const name of COUNTS) peeked[name] += meter[name];
    let effort = list ? values.length * step.effort : 0;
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
      const value = readAsCompiled(parent, name);
      if (isCountable(value, listLevels)) effort += count(step, value, 0);
    }
  }
  return effort;
}

/** Whether we gave a field its resolver after the execution began, or its query was compiled. It may then go uncalled. */
const isTooNew = ({ resolversAt }: Meter, { filledInAt }: WatchedField) => filledInAt > resolversAt;

/** Whether `peek` counts the value of a call, so that the call itself must not. */
export function isPeeked(
  meter: Meter,
  field: WatchedField,
  source: unknown,
  info: GraphQLResolveInfo,
): boolean {
  if (!isTooNew(meter, field) || info.path.prev === undefined) return false;
  const [parent, { name }] = [Object(source), field.definition];
  if (!isComputed(parent, name, field.levels)) return true;
  return isCompiled(info) && isCountable(readAsCompiled(parent, name), field.levels);
}

/** graphql-jit calls a getter several times for each value, and all below it would escape the meter without one call more. */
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
  if (isProxy(parent)) return true;
  const property = Object.getOwnPropertyDescriptor(parent, name);
  return property && 'value' in property ? isLazy(property.value, levels) : name in parent;
}

function isLazy(value: unknown, levels: number): boolean {
  if (levels === 0 || isAbsent(value)) return typeof value === 'function' || isPromise(value);
  if (!isReadable(value)) return true;
  for (const item of value) if (isLazy(item, levels - 1)) return true;
  return false;
}

/** A list of promises at least has a length. */
const isCountable = (value: unknown, levels: number) => isReadable(value) || !isLazy(value, levels);

let detect: ((value: unknown) => boolean) | undefined;

/** Only reading a proxy's property shows what it is. */
function isProxy(row: object): boolean {
  detect ??= nodeProcess()?.getBuiltinModule?.('node:util')?.types.isProxy ?? (() => false);
  return detect(row);
}

/** The executor does call us for those fields, so it will count again what `peek` has. */
export function stopPeeking(meter: Meter): void {
  const { peeked } = meter;
  if (peeked === undefined) return;
  meter.peeked = undefined;
  if (!meter.error) meter.pool.bytes -= peeked.bytes;
  for (const name of COUNTS) meter[name] -= peeked[name];
}
