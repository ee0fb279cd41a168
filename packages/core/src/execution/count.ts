// Counts values as they arrive, before the executor does any work on them.

import {
  type GraphQLAbstractType,
  type GraphQLCompositeType,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  isObjectType,
} from 'graphql';
import { OFF } from '../measures.js';
import { guessedSize } from '../plan/sizes.js';
import { isObserved, type LongList, longerList, observe, rowPoints } from '../response/counting.js';
import { jsonOf, jsonSize } from '../response/json-size.js';
import { handled, isPromise } from '../values.js';
import type { Call } from './drain.js';
import type { WatchedField } from './fields.js';
import { branchOf } from './find-step.js';
import type { Meter } from './meter.js';
import { peek } from './peek.js';
import { pointsOf, type SizedList, type Step, sizedList } from './steps.js';

/** The executor makes null of these, and does no more. */
export const isAbsent = (value: unknown) => value === null || value === undefined || value instanceof Error;

/** Whether an absent value, so many lists deep in its field, is an error. */
export const isFailure = ({ nonNull }: WatchedField, value: unknown, level: number) =>
  isAbsent(value) && Boolean(value || nonNull[level]);

/** So many values of a field, each as its cheapest type. A field that is not in the plan counts 1 for an object. */
export function countValues(call: Call, count: number, long?: LongList): void {
  const { meter, step, list, field, info } = call;
  if (step) countAt(meter, step, list, count, info, long);
  else if (field.leaves === undefined) meter.count(count, count, 0, info);
}

/** Undefined unless the step is a list. */
export function listOf({ lists, terms }: Meter, step: Step | undefined): SizedList | undefined {
  if (step?.listIndex === undefined) return undefined;
  lists[step.listIndex] ??= sizedList(terms.pricing.root, step);
  return lists[step.listIndex];
}

export function countAt(
  meter: Meter,
  step: Step,
  list: SizedList | undefined,
  count: number,
  info: GraphQLResolveInfo,
  long?: LongList,
): void {
  meter.count(
    count * (list?.points ?? step.points),
    count * step.weights,
    count * (list?.rows ?? 0),
    info,
    long,
  );
  for (const { below } of step.merged) {
    meter.count(count * below.points, count * below.weights, 0, info, long);
    // The fragments may share keys, which are sent once.
    meter.seesBytes = false;
  }
  if (meter.halt || !step.hasObjects) return;
  meter.objects += count;
  meter.countBytes(count * step.bytes, info);
}

/** A scalar's own function can make anything of a value, so it is asked about one that is larger than this. */
const LARGE_VALUE = 1000;
/** Past so many bytes of smaller ones it is asked about each, or they could fill the heap. */
const MOST_UNASKED = 20_000_000;

/** The bytes of a value that its field is sure to take as it is, or else 0. */
export function usualBytes({ takes }: WatchedField, value: unknown): number {
  if (typeof value === 'string') return takes === 'string' ? value.length + 2 : 0;
  if (typeof value === 'number') return takes !== undefined && (value | 0) === value ? 1 : 0;
  return typeof value === 'boolean' && takes === 'boolean' ? 3 : 0;
}

/** Counts a leaf's bytes. Returns false if its type will refuse it. */
export function countLeaf(
  meter: Meter,
  field: WatchedField,
  value: unknown,
  info: GraphQLResolveInfo,
): boolean {
  let sent = value;
  try {
    if (field.serialize) sent = field.serialize(value);
  } catch {
    return false;
  }
  meter.countBytes(leafBytes(meter, field, sent), info);
  return true;
}

/** The items of a list, and their failures. The executor leaves it at the first that fails and must not be null. */
export function countLeaves(
  meter: Meter,
  field: WatchedField,
  items: readonly unknown[],
  info: GraphQLResolveInfo,
): void {
  for (const item of items) {
    if (meter.halt) return;
    if (isAbsent(item) || isPromise(item) || countLeaf(meter, field, item, info)) continue;
    meter.countFailure(info);
    if (field.nonNull[field.levels]) return;
  }
}

/** The least that a leaf takes in JSON. */
export function leafBytes(meter: Meter, { leaves, definition }: WatchedField, value: unknown): number {
  if (typeof leaves === 'string') {
    // A mutation must know before its next root field, and a character can take six bytes.
    if (typeof value === 'string')
      return meter.ran ? jsonSize(value, meter.limits.maxResponseBytes) : value.length + 2;
    if (typeof value === 'number') return (value | 0) === value ? 1 : String(value).length;
    if (typeof value === 'boolean') return 3;
  }
  meter.seesBytes = false;
  try {
    let sent = value;
    if (typeof leaves === 'function') {
      const held = heldBytes(value, LARGE_VALUE, definition.name);
      if (held <= LARGE_VALUE && meter.unaskedBytes < MOST_UNASKED) {
        meter.unaskedBytes += held;
        return 1;
      }
      sent = heard(leaves(value), value);
    }
    return jsonSize(sent, meter.limits.maxResponseBytes, undefined, definition.name);
  } catch {
    // The executor has its own words for a value that can't be serialised.
    return 1;
  }
}

/** What the owner's code has made of a value for us alone. If that is a promise, nobody else will listen to it. */
const heard = (made: unknown, from: unknown) => (made === from ? made : handled(made));

/** About what a value could take in JSON, counted until that is over `most`. A getter may start work, so it is only taken for large. */
function heldBytes(given: unknown, most: number, at: string | number): number {
  if (ArrayBuffer.isView(given)) return 6 * given.byteLength;
  const value = heard(jsonOf(given, at), given);
  if (typeof value !== 'object' || value === null) return jsonSize(value, most);
  let size = 2;
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    size += typeof key === 'string' ? key.length + 4 : 1;
    if (size > most) break;
    const property = Object.getOwnPropertyDescriptor(value, key);
    size += property?.get ? OFF : heldBytes(property?.value, most - size, key);
  }
  return size;
}

/** Notes a list's length for the report. Returns the list if it is longer than the estimate assumed. */
export function noteLength(
  meter: Meter,
  sized: SizedList,
  typename: string,
  level: number,
  length: number,
  isWhole: boolean,
): LongList | undefined {
  if (level === 0 && length <= sized.length && !(sized.isObserved && meter.terms.observes)) return undefined;
  const { priced } = sized;
  const { planned } = priced;
  const size = (level === 0 && priced.listSize) || guessedSize(planned.field, meter.terms.pricing.plan.model);
  if (meter.terms.observes && isObserved(size)) {
    meter.observedSizes ??= new Map();
    observe(meter.observedSizes, size, length, size.field === planned.field ? typename : undefined);
  }
  if (length <= size.value || rowPoints(priced) + priced.price.itemWeight === 0) return undefined;
  const list = {
    planned,
    coordinate: `${typename}.${planned.field.name}`,
    length,
    isWhole,
    assumed: size.value,
  };
  meter.longest = longerList(meter.longest, list);
  return list;
}

/** Tells the turns how long a page has turned out to be. */
export function notePage(meter: Meter, step: Step | undefined, length: number): void {
  const page = meter.isAsync ? step?.page : undefined;
  const list = listOf(meter, page);
  if (page && list) meter.laneOf(page).noteLength(page, length, length === list.length && !list.isGuess);
}

/** Whether the objects of a step count more than `countValues` gives them. */
export const needsType = (meter: Meter, { hasBranches }: Step) => hasBranches || meter.peeked !== undefined;

export const resolvesByDefault = ({ resolveType }: GraphQLAbstractType) =>
  !resolveType || 'isDefault' in resolveType;

/** The type that graphql's default resolver would name at once. */
export const ownTypename = (value: unknown) => {
  const { __typename: name } = value as { __typename?: unknown };
  return typeof name === 'string' ? name : undefined;
};

/** Counts the rest of an object if its type is plain to see. If not, that is left until the executor asks for the type. */
export function countObject(meter: Meter, step: Step, value: unknown, info: GraphQLResolveInfo): number {
  if (!step.hasObjects || !needsType(meter, step)) return 0;
  const type = step.planned.field.composite as GraphQLCompositeType;
  if (isObjectType(type)) return peekBelow(meter, step, type, value, info);
  meter.untyped++;
  if (!resolvesByDefault(type)) return 0;
  const typename = ownTypename(value);
  if (typename !== undefined) return countType(meter, step, typename, value, info);
  if (!type.resolveType) meter.fillIn?.(type.name);
  return 0;
}

export function countType(
  meter: Meter,
  step: Step,
  typename: string,
  value: unknown,
  info: GraphQLResolveInfo,
): number {
  const { below } = step;
  const branch = branchOf(below, typename);
  if (branch === undefined) return 0;
  meter.untyped--;
  const floor = listOf(meter, step)?.priced.floor ?? 0;
  meter.count(
    pointsOf(step, branch, floor) - pointsOf(step, below, floor),
    branch.weights - below.weights,
    0,
    info,
  );
  for (const { below: other } of step.merged) {
    const own = branchOf(other, typename) ?? other;
    meter.count(own.points - other.points, own.weights - other.weights, 0, info);
  }
  meter.countBytes(branch.bytes - below.bytes, info);
  const type = meter.peeked && info.schema.getType(typename);
  return isObjectType(type) ? peekBelow(meter, step, type, value, info) : 0;
}

function peekBelow(
  meter: Meter,
  step: Step,
  type: GraphQLObjectType,
  value: unknown,
  info: GraphQLResolveInfo,
): number {
  let effort = peek(meter, step.below, type, value, info);
  for (const { below } of step.merged) effort += peek(meter, below, type, value, info);
  return effort;
}
