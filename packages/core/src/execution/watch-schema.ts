// Wraps a schema's resolvers in place, so that they answer to the meter of the request that calls them. With no meter
// they only pass the call on. A field has one wrapper, whatever the number of gates, budgets and copies of the schema.

import {
  defaultFieldResolver,
  type GraphQLAbstractType,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isAbstractType,
  isCompositeType,
  isIntrospectionType,
  isListType,
  isNonNullType,
  isObjectType,
} from 'graphql';
import { cached, memoized } from '../caches.js';
import type { Plan } from '../plan/types.js';
import type { FieldDefinition } from '../schema/fields.js';
import { isAsyncIterable, mapStream } from '../streams.js';
import { andThen, ignoreRejection, isPromise, NONE } from '../values.js';
import { type Indexes, newCall, type Returns } from './call.js';
import { takeTypename } from './count-types.js';
import { executionOf } from './executors.js';
import { fieldsOf } from './fixed-rates.js';
import { metersOf, offer, takenMeters } from './handover.js';
import { Meter } from './meter.js';
import { isConnection, type Path } from './positions.js';
import { asItIs, awaited, type Resolver, resolveMetered } from './resolve.js';

interface WatchedField extends Returns {
  readonly parentType: GraphQLObjectType;
  readonly definition: FieldDefinition;
  /** A leaf that was counted with its object. If it is wrapped at all, that is to follow its promise. */
  isFreeLeaf: boolean;
  isCounted: boolean;
  wrapper: Resolver | undefined;
}

/** Which free leaves are wrapped: none, those that have a resolver, or all. */
export type Leaves = 'none' | 'resolvers' | 'all';

const watched = new WeakMap<FieldDefinition, WatchedField>();

const fieldOf = (parentType: GraphQLObjectType, definition: FieldDefinition) =>
  cached(watched, definition, (): WatchedField => {
    const type = getNamedType(definition.type);
    const hasObjects = isCompositeType(type);
    const nonNullItems = nonNullItemsOf(definition.type);
    const isFreeLeaf = !hasObjects && nonNullItems.length === 0;
    return {
      parentType,
      definition,
      hasObjects,
      abstractType: isAbstractType(type) ? type : undefined,
      nonNullItems,
      isFreeLeaf,
      isCounted: false,
      wrapper: undefined,
    };
  });

function nonNullItemsOf(type: GraphQLOutputType): readonly boolean[] {
  const list = getNullableType(type);
  return isListType(list) ? [isNonNullType(list.ofType), ...nonNullItemsOf(list.ofType)] : [];
}

/** Some servers compile an operation, with the resolvers that it has then, before its request is checked. */
export const watchSchema = memoized((schema: GraphQLSchema) => {
  if (executionOf(schema) === 'plans') return false;
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  for (const type of Object.values(schema.getTypeMap())) {
    if (isAbstractType(type)) watchTypeResolver(type);
    if (!isObjectType(type) || isIntrospectionType(type)) continue;
    watchTypeCheck(type);
    for (const definition of Object.values(type.getFields())) {
      const field = fieldOf(type, definition);
      if (roots.includes(type)) field.isFreeLeaf = false;
      if (type === schema.getSubscriptionType()) watchSubscriber(field);
      watch(field, 'none');
    }
  }
  return true;
});

export function watchCalls(parentType: GraphQLObjectType, definition: FieldDefinition): void {
  watch(Object.assign(fieldOf(parentType, definition), { isCounted: true, isFreeLeaf: false }), 'none');
}

/** For each request, since a resolver may have been replaced. */
export function watchPlan(plan: Plan, leaves: Leaves): void {
  const { counted, free } = fieldsIn(plan);
  for (const field of counted) watch(field, leaves);
  if (leaves === 'resolvers') watchLeafResolvers(plan);
  else if (leaves === 'all') for (const field of free) watch(field, leaves);
}

/** Once is enough, since no count rests on these, and a query is answered at its deadline without them. */
const watchLeafResolvers = memoized((plan: Plan) => {
  for (const field of fieldsIn(plan).free) watch(field, 'resolvers');
  return true;
});

const fieldsIn = memoized((plan: Plan) => {
  const all = new Set<WatchedField>();
  for (const { planned, price } of fieldsOf(plan)) {
    const { field } = planned;
    for (const { parentType, definition } of field.kind === 'ordinary' ? (field.members ?? [field]) : NONE) {
      const each = fieldOf(parentType, definition);
      // A leaf that has a weight for each value is free only when it is null.
      if (price?.itemWeight !== 0) each.isFreeLeaf = false;
      all.add(each);
    }
  }
  return {
    counted: [...all].filter(({ isFreeLeaf }) => !isFreeLeaf),
    free: [...all].filter(({ isFreeLeaf }) => isFreeLeaf),
  };
});

function watch(field: WatchedField, leaves: Leaves): void {
  const { resolve } = field.definition;
  if (resolve !== undefined && resolve === field.wrapper) return;
  if (field.isFreeLeaf && leaves !== 'all' && (leaves === 'none' || resolve === undefined)) return;
  wrap(field);
}

// A field that was copied from a watched one has our wrapper, which is replaced. If someone else has wrapped that, it stays
// inside the new one, and only the outer one counts. The inner one knows that by its type, or else by `counting`.

const originals = new WeakMap<object, unknown>();
const counting = new WeakSet<Path>();

const unwrapped = <Function extends object | null | undefined>(given: Function) =>
  given && originals.has(given) ? (originals.get(given) as Function) : given;

function wrap(field: WatchedField): void {
  const { definition, parentType } = field;
  const resolve = unwrapped(definition.resolve);
  const mayHoldAnother = field.wrapper !== undefined && resolve !== undefined;

  const wrapper: Resolver = (source, args, context, info) => {
    if (info?.parentType !== parentType || (field.wrapper !== wrapper && counting.has(info.path)))
      return (resolve ?? defaultIn(info?.operation ? takenMeters(info) : NONE))(source, args, context, info);
    if (mayHoldAnother) counting.add(info.path);
    if (field.isFreeLeaf)
      return followed((resolve ?? defaultIn(takenMeters(info)))(source, args, context, info), context, info);
    const meters = metersOf(context, info);
    return through(meters, 0, field, resolve ?? defaultIn(meters), source, args, context, info);
  };
  definition.resolve = wrapper;
  field.wrapper = wrapper;
  originals.set(wrapper, resolve);
}

const defaultIn = (meters: readonly Meter[]): Resolver =>
  meters[0]?.request.fieldResolver ?? defaultFieldResolver;

/** Two gates on one request each have a meter. */
function through(
  meters: readonly Meter[],
  index: number,
  field: WatchedField,
  resolve: Resolver,
  source: unknown,
  args: Parameters<Resolver>[1],
  context: unknown,
  info: GraphQLResolveInfo,
): unknown {
  const meter = meters[index];
  const inner = index + 1 < meters.length ? throughRest(meters, index + 1, field, resolve) : resolve;
  if (meter?.positions === undefined) return inner(source, args, context, info);
  return resolveMetered(meter, meter.positions, field, inner, source, args, context, info);
}

const throughRest =
  (meters: readonly Meter[], index: number, field: WatchedField, resolve: Resolver): Resolver =>
  (...given) =>
    through(meters, index, field, resolve, ...given);

const LEAF: Returns = { abstractType: undefined, hasObjects: false, nonNullItems: NONE, isCounted: false };

/** What costs no points can still take time. */
export function followed(
  result: unknown,
  context: unknown,
  info: GraphQLResolveInfo,
  indexes: Indexes = NONE,
): unknown {
  if (!isPromise(result)) return result;
  let promise = result;
  for (const meter of takenMeters(info)) {
    const positions = meter.positions?.of(info);
    if (positions)
      promise = awaited(newCall(meter, positions, LEAF, context, info), promise, indexes, asItIs);
  }
  return promise;
}

function watchTypeResolver(type: GraphQLAbstractType): void {
  const resolveType = unwrapped(type.resolveType);
  if (!resolveType) return;
  type.resolveType = (value, context, info, abstractType) => {
    for (const meter of info?.operation ? takenMeters(info) : NONE) {
      const typename = takeTypename(meter, value, info);
      if (typename !== undefined) return typename as string;
    }
    return followedAnswer(resolveType(value, context, info, abstractType), context, info);
  };
  originals.set(type.resolveType, resolveType);
}

function watchTypeCheck(type: GraphQLObjectType): void {
  const isTypeOf = unwrapped(type.isTypeOf);
  if (!isTypeOf) return;
  type.isTypeOf = (value, context, info) => followedAnswer(isTypeOf(value, context, info), context, info);
  originals.set(type.isTypeOf, isTypeOf);
}

/** A promise of an object's type is cut as the object would be. Which item of a list that is makes no difference. */
function followedAnswer<Answer>(answer: Answer, context: unknown, info: GraphQLResolveInfo): Answer {
  if (!isPromise(answer) || !info?.operation) return answer;
  const indexes = nonNullItemsOf(info.returnType).map(() => 0);
  const result = Promise.resolve(followed(answer, context, info, indexes)).then((given) => {
    const stop = given === null && takenMeters(info).find(({ error }) => error)?.error;
    if (stop) throw stop;
    return given;
  });
  // graphql asks each type of a union, and may listen to only some.
  ignoreRejection(result);
  for (const { pacer, positions } of takenMeters(info))
    if (positions?.of(info).some(isConnection)) pacer.keepSpareUntil(result);
  return result as Answer;
}

/** Each event gets a meter as it leaves its source, just before it is executed. */
function watchSubscriber({ definition, parentType, wrapper }: WatchedField): void {
  if (wrapper !== undefined) return;
  const subscribe = unwrapped(definition.subscribe);
  definition.subscribe = (source, args, context, info) => {
    const meters = info?.parentType === parentType ? metersOf(context, info, true) : NONE;
    const own = subscribe ?? meters[0]?.request.subscribeFieldResolver ?? defaultFieldResolver;
    const startEvent = (payload: unknown) => {
      for (const { memory, request, halt, hasEnded } of meters) {
        const meter = new Meter(request, true);
        offer(meter, context);
        memory.events ??= [];
        memory.events.push(meter);
        // An event that was on its way when the subscription ended.
        if (halt || hasEnded) meter.end();
      }
      return payload;
    };
    const events = own(source, args, context, info);
    if (meters.length === 0) return events;
    return andThen(events, (stream) => (isAsyncIterable(stream) ? mapStream(stream, startEvent) : stream));
  };
  originals.set(definition.subscribe, subscribe);
}
