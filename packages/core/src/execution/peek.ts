// Where the executor doesn't call us for the fields that have no resolver, they are counted from their parent's data.

import type { GraphQLObjectType, GraphQLResolveInfo } from 'graphql';
import { NONE } from '../values.js';
import {
  countAt,
  countLeaf,
  countLeaves,
  countObject,
  isAbsent,
  isFailure,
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
import { isCountable, isLazy, isProxy, needsCall, readAsCompiled } from './properties.js';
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
  for (const name of fillIn ? branch.names : NONE)
    if (!definitions[name]?.resolve && needsCall(parent, watchedField(type, name))) fillIn?.(type.name, name);

  // Only an unknown executor may turn out to call us after all.
  const unpeeked = fillIn || isCompiled(info) ? undefined : COUNTS.map((name) => meter[name] - peeked[name]);
  for (const name of branch.leaves)
    if (!isCalled(name)) peekLeaf(meter, watchedField(type, name), parent, info);
  let effort = 0;
  for (const step of branch.steps) {
    const { name } = step.planned.field;
    if (isCalled(name) || meter.halt) continue;
    const field = watchedField(type, name);
    if (!needsCall(parent, field)) effort += peekValue(meter, step, field, dataAt(parent, name), 0, info);
    else if (isCompiled(info)) {
      meter.seesPoints = false;
      const value = readAsCompiled(parent, name);
      if (field.levels > 0 || !field.leaves) countIfMissing(meter, field, value, info);
      if (isCountable(value, field.levels)) effort += peekValue(meter, step, field, value, 0, info);
    }
  }
  if (unpeeked)
    for (const [at, name] of COUNTS.entries()) peeked[name] = meter[name] - (unpeeked[at] as number);
  return effort;
}

/** Unless the query is compiled, a leaf that its type may refuse is left to its call. */
function peekLeaf(meter: Meter, field: WatchedField, parent: object, info: GraphQLResolveInfo): void {
  const { name } = field.definition;
  const isJit = isCompiled(info);
  if (!isJit && isProxy(parent)) return;
  const value = isJit ? readAsCompiled(parent, name) : dataAt(parent, name);
  const bytes = usualBytes(field, value);
  if (bytes > 0) meter.countBytes(bytes, info);
  else if (isJit && isAbsent(value)) countIfMissing(meter, field, value, info);
  else if (isJit || !(field.serialize || isAbsent(value) || isLazy(value, 0)))
    countLeaf(meter, field, value, info);
}

/** For a compiled query. An `isTypeOf` may yet fill in a property that is not there. */
function countIfMissing(meter: Meter, field: WatchedField, value: unknown, info: GraphQLResolveInfo): void {
  if (isFailure(field, value, 0) && (value !== undefined || !field.parentType.isTypeOf))
    meter.countFailure(info);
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
  // The executor leaves a list at the first item that fails and must not be null.
  const failed = items.filter((item) => isFailure(field, item, level + 1));
  for (const _ of field.nonNull[level + 1] ? failed.slice(0, 1) : failed) meter.countFailure(info);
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
  if (!needsCall(parent, field)) return true;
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
