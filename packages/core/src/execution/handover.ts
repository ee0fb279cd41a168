// How an execution finds its meter. It is handed over for the length of the call of `execute`. The first of our wrappers to
// run takes it, and the later ones find it on `info.variableValues`, which each execution makes anew.

import type { GraphQLResolveInfo, GraphQLSchema, OperationDefinitionNode } from 'graphql';
import { cached } from '../caches.js';
import { processWide } from '../process-wide.js';
import type { Cancel } from '../timers.js';
import { NONE } from '../values.js';
import type { Meter } from './meter.js';
import type { Path } from './steps.js';

/** What one gate has for the executions of one request. */
export interface Handover {
  readonly gate: object;
  readonly schema: GraphQLSchema;
  readonly operation: OperationDefinitionNode;
  /** False once nothing more will take it. */
  isOpen: boolean;
  /** Whether the executor is sure to call our `fieldResolver`, and if it never does, whether its own is the default. */
  seesDefaults: boolean;
  mayFillIn: boolean;
  /** If the query is compiled, it has the default resolvers up to this count of `filledIn`. */
  readonly compiledAt: number;
  /** Whether each field of the operation had a resolver when it was made. */
  hasAllResolvers: boolean;
  /** Whether this is the request's own execution, and not another that its executor or a resolver has started. */
  isFor(info: GraphQLResolveInfo, rootKey: string): boolean;
  /** Whether an execution has this request's variables, and its context or a copy of that. */
  agreesWith(context: unknown, info: GraphQLResolveInfo): boolean;
  /** The meter for an execution that starts. An exempt request has none. */
  take(): Meter | undefined;
}

const state = processWide('handover', () => ({
  starting: NONE as readonly Handover[],
  /** For an execution that starts later: by its context, and by its operation in case that context is copied. */
  waiting: new WeakMap<object, Set<Handover>>(),
}));

/** Gives the handovers to the execution that `start` starts. */
export function handOver<Result>(handovers: readonly Handover[], start: () => Result): Result {
  const outer = state.starting;
  state.starting = outer.length === 0 ? handovers : [...handovers, ...outer];
  try {
    return start();
  } finally {
    state.starting = outer;
  }
}

/** The same for the code that runs as soon as `resolve` has settled its promise. That is where graphql executes an event. */
export function handOverNext(handovers: readonly Handover[], resolve: () => void): void {
  const set = (value: readonly Handover[]) =>
    Promise.resolve().then(() => {
      state.starting = value;
    });
  set(handovers);
  resolve();
  set(NONE);
}

/** Leaves a handover for an execution that a server or a plugin will start later. */
export function leave(handover: Handover, context: unknown): Cancel {
  const keys = Object(context) === context ? [context as object, handover.operation] : [handover.operation];
  const slots = keys.map((key) => cached(state.waiting, key, () => new Set()).add(handover));
  return () => {
    for (const slot of slots) slot.delete(handover);
  };
}

/** The handovers, one for each gate, of the execution that a wrapper is the first to run in. */
export function handoversFor(context: unknown, info: GraphQLResolveInfo): readonly Handover[] {
  const key = rootOf(info.path).key as string;
  const found: Handover[] = [];
  const look = (handovers: Iterable<Handover> | undefined, isExact: boolean) => {
    for (const each of handovers ?? NONE) {
      if (
        !each.isOpen ||
        (isExact && each.operation !== info.operation) ||
        found.some(({ gate }) => gate === each.gate)
      )
        continue;
      if (each.isFor(info, key)) found.push(each);
    }
  };
  look((info.variableValues as Holder)[EVENTS] ?? state.starting, false);
  if (found.length > 0 && info.operation.operation === 'subscription') return found;
  // Executions that start later may do so in any order.
  const waiting = (holder: unknown) => {
    const all = [...(state.waiting.get(holder as object) ?? NONE)];
    return all.length > 1 ? [...all.filter((each) => each.agreesWith(context, info)), ...all] : all;
  };
  const own = waiting(context);
  look(own, true);
  if (found.length === 0) look(own, false);
  if (found.length === 0) look(waiting(info.operation), true);
  return found;
}

const METER = Symbol.for('graphql-toll.meter');
const EVENTS = Symbol.for('graphql-toll.events');
type Holder = { readonly [METER]?: Meter | null; readonly [EVENTS]?: readonly Handover[] };

const rootOf = (path: Path): Path => (path.prev ? rootOf(path.prev) : path);

/** graphql-jit leaves the types out of its paths. */
export const isCompiled = (info: GraphQLResolveInfo | undefined) => info?.path?.typename === undefined;

/** The events of a subscription can share their variables, but not their paths. In a compiled one it is the reverse. */
const holderOf = (info: GraphQLResolveInfo) =>
  (info.operation.operation === 'subscription' && !isCompiled(info)
    ? rootOf(info.path)
    : info.variableValues) as Holder;

/** Null in an execution that has no meter, and undefined until one of our wrappers has run in it. */
export const meterOf = (info: GraphQLResolveInfo) => holderOf(info)[METER];

/** A `WeakMap` would keep each request's data until a full collection. */
export const setMeter = (info: GraphQLResolveInfo, value: Meter | null) =>
  Reflect.defineProperty(holderOf(info), METER, { value });

/** For the executors whose events have the variables of their subscription. */
export const keepForEvents = (info: GraphQLResolveInfo, value: readonly Handover[]) =>
  Reflect.defineProperty(info.variableValues, EVENTS, { value });

export const hasEvents = (info: GraphQLResolveInfo) => EVENTS in info.variableValues;
