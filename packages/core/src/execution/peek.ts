// Where the executor doesn't call us for the fields that have no resolver, they are counted from their parent's data.

import type { GraphQLObjectType, GraphQLResolveInfo } from 'graphql';
import { NONE } from '../values.js';
import {
  countAt,
  countLeaves,
  countObject,
  isAbsent,
  leafBytes,
  listOf,
  noteLength,
  notePage,
  usualBytes,
} from './count.js';
import { type WatchedField, watchedField } from './fields.js';
import { branchOf } from './find-step.js';
import { isCompiled } from './handover.js';
import { ALLOWANCE } from './lane.js';
import { COUNTS, type Meter } from './meter.js';
import { isCountable, isLazy, isProxy, readAsCompiled, troubleWith } from './properties.js';
import type { Selection, Step } from './steps.js';
import { dataAt, isReadable } from './unread.js';

/** Returns the effort of the parent's lists. A field that needs a call is given a resolver where that is safe. */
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
  for (const name of fillIn ? branch.names : NONE) {
    const field = isCalled(name) ? undefined : watchedField(type, name);
    const trouble = field && troubleWith(meter, parent, field);
    if (trouble && !definitions[name]?.resolve) fillIn?.(type.name, name);
    // A compiled query makes no such call, and runs on past each failure. An `isTypeOf` may yet mend the row.
    if (trouble === 'failing' && isCompiled(info) && field?.levels === 0 && !type.isTypeOf)
      meter.countFailure(info);
  }

  // Only an unknown executor may read a row in its own way, or turn out to call us after all.
  const isKnown = fillIn !== undefined || isCompiled(info);
  const unpeeked = isKnown ? undefined : COUNTS.map((name) => meter[name] - peeked[name]);
  for (const name of isCompiled(info) || !isProxy(parent) ? branch.leaves : NONE) {
    if (isCalled(name)) continue;
    const field = watchedField(type, name);
    const value = isCompiled(info) ? readAsCompiled(parent, name) : dataAt(parent, name);
    const isOwnScalar = isKnown && !field.serialize && !isAbsent(value) && !isLazy(value, 0);
    meter.countBytes(usualBytes(field, value) || (isOwnScalar ? leafBytes(meter, field, value) : 0), info);
  }
  let effort = 0;
  for (const step of branch.steps) {
    const { name } = step.planned.field;
    if (isCalled(name) || meter.halt) continue;
    const field = watchedField(type, name);
    if (!troubleWith(meter, parent, field))
      effort += peekValue(meter, step, field, dataAt(parent, name), 0, info);
    else if (isCompiled(info)) {
      meter.seesPoints = false;
      const value = readAsCompiled(parent, name);
      if (isCountable(value, field.levels)) effort += peekValue(meter, step, field, value, 0, info);
    }
  }
  if (unpeeked)
    for (const [at, name] of COUNTS.entries()) peeked[name] = meter[name] - (unpeeked[at] as number);
  return effort;
}

function peekValue(
  meter: Meter,
  step: Step,
  field: WatchedField,
  value: unknown,
  level: number,
  info: GraphQLResolveInfo,
): number {
  if (isAbsent(value)) notePage(meter, step, 0);
  meter.goOnUnjudged(info);
  if (isAbsent(value) || meter.halt) return 0;
  const list = listOf(meter, step);
  if (list && !isReadable(value)) return 0;
  // A copy, since the methods of a subclass would call its constructor.
  const items = list ? [...(value as Iterable<unknown>)] : [value];
  const long = list && noteLength(meter, list, field.parentType.name, level, items.length, true);
  if (list && level === 0) notePage(meter, step, items.length);
  const hasBytes = list !== undefined && !step.isDeferred;
  if (hasBytes) meter.countBytes(items.length + 1, info);
  const values = items.filter((item) => !isAbsent(item));
  if (level + 1 < field.levels)
    return values.reduce<number>(
      (sum, item) => sum + peekValue(meter, step, field, item, level + 1, info),
      0,
    );
  countAt(meter, step, list, values.length, info, long);
  if (hasBytes && !step.hasObjects) countLeaves(meter, field, values, info);
  let effort = list ? values.length * step.effort : 0;
  for (const each of values) if (!meter.halt) effort += countObject(meter, step, each, info);
  // Only a call can hand rows over in slices. It is too late for these, but not for those of the next request.
  if (list && effort > ALLOWANCE) meter.fillIn?.(field.parentType.name, field.definition.name);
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
  const parent = Object(source);
  if (!troubleWith(meter, parent, field)) return true;
  return isCompiled(info) && isCountable(readAsCompiled(parent, field.definition.name), field.levels);
}

/** The executor does call us for those fields, so it will count again what `peek` has. */
export function stopPeeking(meter: Meter): void {
  const { peeked } = meter;
  if (peeked === undefined) return;
  meter.peeked = undefined;
  if (!meter.error) meter.pool.bytes -= peeked.bytes;
  for (const name of COUNTS) meter[name] -= peeked[name];
}
