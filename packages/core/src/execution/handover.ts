// How an execution finds its meter. Its first resolver takes the meter, and later ones find it by `info.variableValues`,
// which each execution makes anew.
//
// An adapter that calls `execute` hands the meter over for the length of that call. Where it can't, or where the executor
// starts its resolvers later, the meter waits in the context, and is known by its operation and its variables.

import { type GraphQLResolveInfo, type OperationDefinitionNode, print } from 'graphql';
import { cached, memoized } from '../caches.js';
import { areSameVariables } from '../schema/graphql-versions.js';
import { NONE, pushed } from '../values.js';
import type { Meter } from './meter.js';

/** The key of the meters that wait in a context. As a property, they go along when a plugin copies the context. */
const WAITING = Symbol('graphql-toll');

/** The key of the meters that an execution has taken. A `WeakMap` would keep each request's data until a full collection. */
const TAKEN = Symbol('graphql-toll.meters');

type Holder = { [WAITING]?: Set<Meter>; [TAKEN]?: readonly Meter[] };

const takenBy = (holder: object) => (holder as Holder)[TAKEN];
const setTaken = (holder: object, value: readonly Meter[]) =>
  Object.defineProperty(holder, TAKEN, { value, configurable: true });

/** By a context that can't be added to, by operation if there is none, or by schema if the executor has its own. */
const waitingAside = new WeakMap<object, Set<Meter>>();
/** One for each gate whose call of `execute` is on the stack. */
let starting: readonly Meter[] = NONE;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Lets the next execution of its operation with this context take the meter. */
export function offer(meter: Meter, context: unknown): void {
  if (!isObject(context) || !Object.isExtensible(context)) {
    waitAside(meter, isObject(context) ? context : meter.request.operation);
    return;
  }
  const holder = context as Holder;
  if (!Object.hasOwn(holder, WAITING)) holder[WAITING] = new Set();
  waitIn(holder[WAITING] as Set<Meter>, meter);
}

const waitAside = (meter: Meter, key: object) =>
  waitIn(
    cached(waitingAside, key, () => new Set()),
    meter,
  );

function waitIn(place: Set<Meter>, meter: Meter): void {
  place.add(meter);
  meter.places = pushed(meter.places, place);
}

export function withdraw(meter: Meter): void {
  for (const place of meter.places) place.delete(meter);
  meter.places = NONE;
}

/** Gives the meter to the execution that `execute` starts. */
export function handOver<Result>(meter: Meter, execute: () => Result): Result {
  const outer = starting;
  starting = [meter, ...outer];
  try {
    return execute();
  } finally {
    starting = outer;
    if (meter.places.length > 0) waitAside(meter, meter.request.schema);
  }
}

/** The meters of the execution that a resolver runs in, one for each gate that admitted it. */
export function takenMeters(info: GraphQLResolveInfo): readonly Meter[] {
  if (info.operation.operation !== 'subscription') return takenBy(info.variableValues) ?? NONE;
  // The events of a subscription can share their variables, but not their paths. In a compiled one it is the reverse.
  let root = info.path;
  while (root.prev !== undefined) root = root.prev;
  return takenBy(root) ?? takenBy(info.variableValues) ?? NONE;
}

/** The same, for a resolver that may be the first of its execution. */
export function metersOf(
  context: unknown,
  info: GraphQLResolveInfo,
  isSubscribing = false,
): readonly Meter[] {
  if (info.path.prev !== undefined) return takenMeters(info);
  const isSubscription = info.operation.operation === 'subscription';
  const known = isSubscription ? undefined : takenBy(info.variableValues);
  if (known || !Object.isExtensible(info.variableValues)) return known ?? NONE;
  const meters = takeMeters(context, info, isSubscription && !isSubscribing);
  if (meters.length === 0) return meters;
  setTaken(info.variableValues, meters);
  if (isSubscription) setTaken(info.path, meters);
  return meters;
}

function takeMeters(context: unknown, info: GraphQLResolveInfo, isEvent: boolean): readonly Meter[] {
  let meters: readonly Meter[] = NONE;
  for (const meter of starting)
    if (meter.places.length > 0 && hasRootField(meter, info)) meters = took(meters, meter);
  const own = isObject(context) ? ((context as Holder)[WAITING] ?? waitingAside.get(context)) : undefined;
  meters = takeFrom(own, meters, info, isEvent);
  if (meters.length === 0) meters = takeFrom(waitingAside.get(info.operation), meters, info, isEvent);
  return meters.length === 0 ? takeFrom(waitingAside.get(info.schema), meters, info, isEvent) : meters;
}

function took(meters: readonly Meter[], meter: Meter): readonly Meter[] {
  meter.engage();
  withdraw(meter);
  return pushed(meters, meter);
}

/** An executor may have changed the document. It may also run an operation of its own first. */
function hasRootField({ request, positions }: Meter, { parentType, path }: GraphQLResolveInfo): boolean {
  const isInPlan = positions?.root.shape.keys.has(path.key as string) ?? true;
  return isInPlan && parentType === request.schema.getRootType(request.operation.operation);
}

/** Adds to `before` one meter of each other gate. */
function takeFrom(
  place: ReadonlySet<Meter> | undefined,
  before: readonly Meter[],
  info: GraphQLResolveInfo,
  isEvent: boolean,
): readonly Meter[] {
  let meters = before;
  while (place?.size) {
    const open = [...place].filter(
      ({ request }) =>
        !meters.some((other) => other.request.gate === request.gate) &&
        isSameOperation(request.operation, info.operation),
    );
    const candidates = narrowed(open, [
      ({ request }) => request.gate === open[0]?.request.gate,
      (meter) => meter.isEvent === isEvent,
      ({ request }) => request.operation === info.operation,
      ({ request }) => areSameVariables(request, info),
    ]);
    const [first] = candidates;
    if (first === undefined) break;
    if (candidates.length > 1) makeTwins(candidates);
    meters = took(meters, first);
  }
  return meters;
}

/** Those that pass each test in turn. A test that none passes says nothing. */
function narrowed(meters: readonly Meter[], tests: readonly ((meter: Meter) => boolean)[]): readonly Meter[] {
  return tests.reduce((left, test) => {
    const passing = left.length > 1 ? left.filter(test) : left;
    return passing.length > 0 ? passing : left;
  }, meters);
}

const textOf = memoized((operation: OperationDefinitionNode) => print(operation));

/** A compiled query holds the nodes of the first document with its text, and a plugin may parse the document again. */
const isSameOperation = (a: OperationDefinitionNode, b: OperationDefinitionNode) =>
  a === b ||
  (a.name?.value === b.name?.value &&
    ((a.loc && a.loc.start === b.loc?.start && a.loc.source.body === b.loc.source.body) ||
      textOf(a) === textOf(b)));

// Equal requests that wait in one context can't be told apart, so their executions may have each other's meters. Each
// result then picks the meter that fits it, and no meter ends before the last of those requests does.

export interface Twins {
  readonly all: Set<Meter>;
  readonly unpicked: Set<Meter>;
  readonly unended: Set<Meter>;
}

function makeTwins(meters: readonly Meter[]): void {
  const twins: Twins = meters.find((meter) => meter.twins)?.twins ?? {
    all: new Set(),
    unpicked: new Set(),
    unended: new Set(),
  };
  for (const meter of meters.filter((each) => each.twins === undefined)) {
    meter.twins = twins;
    for (const set of [twins.all, twins.unpicked, twins.unended]) set.add(meter);
  }
}

/** The meter that has counted a result, given which meters' errors it has. */
export function meterOfResult(own: Meter, hasErrorOf: (meter: Meter) => boolean): Meter {
  const unpicked = own.twins?.unpicked;
  if (unpicked === undefined) return own;
  const [meter = own] = narrowed(
    [...unpicked],
    [(each) => each.isEngaged, hasErrorOf, (each) => each.error === undefined, (each) => each === own],
  );
  unpicked.delete(meter);
  return meter;
}

/** For the meter that a request was given, when that request ends. */
export function endMeter(own: Meter): void {
  const { twins } = own;
  twins?.unended.delete(own);
  if (twins?.unended.size) return;
  for (const meter of twins?.all ?? [own]) {
    withdraw(meter);
    meter.end();
  }
}
