// Where the executor doesn't call us for the fields that have no resolver, they are counted from their parent's data.

import type { GraphQLObjectType, GraphQLResolveInfo } from 'graphql';
import { nodeProcess } from '../timers.js';
import { isPromise } from '../values.js';
import { countAt, countObject, isAbsent, listOf, noteLength, notePage } from './count.js';
import { type WatchedField, watchedField } from './fields.js';
import { branchOf } from './find-step.js';
import { isCompiled } from './handover.js';
import { COUNTS, type Meter } from './meter.js';
import type { Selection, Step } from './steps.js';
import { dataAt } from './unread.js';

/** Whether a compiled query may lack the default resolver that we gave a field. Below the root, `peek` then counts it. */
export const isTooNew = ({ compiledAt }: Meter, { filledInAt }: WatchedField, isRoot: boolean) =>
  filledInAt > compiledAt && !isRoot;

/** Returns the effort of the parent's lists. A field that is computed is given a resolver where that is safe. */
export function peek(
  meter: Meter,
  selection: Selection,
  type: GraphQLObjectType,
  parent: unknown,
  info: GraphQLResolveInfo,
): number {
  const branch = branchOf(selection, type.name);
  const { peeked, fillIn } = meter;
  if (!peeked || !branch || typeof parent !== 'object' || parent === null) return 0;
  const definitions = type.getFields();
  const isCalled = (name: string) =>
    definitions[name]?.resolve !== undefined &&
    !isTooNew(meter, watchedField(type, name), selection === meter.terms.tree.root);
  for (const name of fillIn ? branch.names : [])
    if (!definitions[name]?.resolve && isComputed(parent, name, watchedField(type, name).levels))
      fillIn?.(type.name, name);
  const countBytes = (bytes: number) => {
    peeked.bytes += bytes;
    meter.countBytes(bytes, info);
  };
  for (const name of branch.texts) {
    const text = isCalled(name) ? undefined : dataAt(parent, name);
    if (typeof text === 'string') countBytes(text.length);
  }

  const count = (step: Step, value: unknown, level: number): number => {
    if (isAbsent(value) && level === 0) notePage(meter, step, 0);
    if (isAbsent(value) || meter.halt) return 0;
    const list = listOf(meter, step);
    if (list && !Array.isArray(value) && !(value instanceof Set)) return 0;
    // A copy, since the methods of a subclass would call its constructor.
    const items = list ? [...(value as Iterable<unknown>)] : [value];
    const { name, listLevels } = step.planned.field;
    const long = list && noteLength(meter, list, type.name, level, items.length, true);
    if (list && level === 0) notePage(meter, step, items.length);
    if (list) countBytes(items.length + 1);
    if (level + 1 < listLevels)
      return items.reduce<number>((sum, item) => sum + count(step, item, level + 1), 0);
    const values = items.filter((item) => !isAbsent(item));
    for (const name of COUNTS) peeked[name] -= meter[name];
    countAt(meter, step, list, values.length, info, long);
    for (const name of COUNTS) peeked[name] += meter[name];
    if (list && !step.hasObjects && watchedField(type, name).leaves === 'plain')
      countBytes(values.reduce<number>((sum, leaf) => sum + (typeof leaf === 'string' ? leaf.length : 1), 0));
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
      effort += count(step, readAsCompiled(parent, name), 0);
    }
  }
  return effort;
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
  const property = Object.getOwnPropertyDescriptor(parent, name);
  if (property === undefined || !('value' in property)) return name in parent || isProxy(parent);
  return typeof property.value === 'function' || isLazy(property.value, levels);
}

/** A proxy can have properties that only reading them shows. */
const isProxy = (row: object) => nodeProcess()?.getBuiltinModule?.('node:util').types.isProxy(row) === true;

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
