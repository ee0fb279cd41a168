// Wraps a schema's resolvers in place, so that they answer to the meter of the request that calls them. With no
// meter they only pass the call on. A leaf is paid for with its object, so most need no wrapper.

import {
  defaultFieldResolver,
  type GraphQLAbstractType,
  type GraphQLFieldResolver,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  type GraphQLTypeResolver,
  getNamedType,
  isAbstractType,
  isCompositeType,
  isIntrospectionType,
  isObjectType,
} from 'graphql';
import type { FieldFormula, Plan, PricedField } from '../plan/types.js';
import { type FieldDefinition, isList, listLevelsOf } from '../schema/fields.js';
import { isAsyncIterable, mapStream } from '../streams.js';
import { andThen, NONE } from '../values.js';
import { Closing } from './closing.js';
import { executionOf } from './executors.js';
import type { Meter } from './meter.js';
import { resolveMetered } from './pay-for-values.js';
import { metersOf, takenMeters, waitingMeter } from './waiting-meters.js';

const watched = new WeakSet<object>();

function isNew(element: object): boolean {
  if (watched.has(element)) return false;
  watched.add(element);
  return true;
}

export function watchSchema(schema: GraphQLSchema): void {
  if (!isNew(schema) || executionOf(schema) === 'plans') return;
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  for (const type of Object.values(schema.getTypeMap())) {
    if (isAbstractType(type) && type.resolveType && isNew(type)) watchTypeResolver(type, type.resolveType);
    if (!isObjectType(type) || isIntrospectionType(type)) continue;
    for (const field of Object.values(type.getFields())) {
      if (type === schema.getSubscriptionType() && !watched.has(field)) watchSubscriber(type, field);
      if (roots.includes(type) || isList(field) || isCompositeType(getNamedType(field.type)))
        watchField(type, field);
    }
  }
}

/** A leaf that has a weight for each value is free when it is null, so its resolver has to be watched too. */
export function watchWeightedLeaves(plan: Plan): void {
  if (!isNew(plan) || executionOf(plan.operation.schema) === 'plans') return;
  const selections = new Set([plan.root]);
  for (const { branches } of selections) {
    for (const { planned, price, selection } of branches.flatMap<PricedField | FieldFormula>(
      ({ fields }) => fields,
    )) {
      selections.add(selection);
      const { field } = planned;
      if (field.kind !== 'ordinary' || price?.itemWeight === 0) continue;
      for (const { parentType, definition } of field.members ?? [field]) watchField(parentType, definition);
    }
  }
}

// A field that was copied from a watched one has our wrapper, which is replaced. If someone else has wrapped that, it stays
// inside the new one. Each wrapper knows its type, so only the outer one counts.

type Resolver = GraphQLFieldResolver<unknown, unknown>;

const originals = new WeakMap<Resolver, Resolver | undefined>();

const unwrapped = (resolver: Resolver | undefined) =>
  resolver && originals.has(resolver) ? originals.get(resolver) : resolver;

export function watchField(type: GraphQLObjectType, field: FieldDefinition): void {
  if (!isNew(field)) return;
  const resolve = unwrapped(field.resolve);
  const returnsObjects = isCompositeType(getNamedType(field.type));
  const listLevels = listLevelsOf(field.type);
  field.resolve = (source, args, context, info) => {
    const meters = info?.parentType === type ? metersOf(context, info) : NONE;
    for (const meter of meters) if (meter.isTooLate(info)) return meter.closing.skip(info);
    const own: Resolver = resolve ?? meters[0]?.request.fieldResolver ?? defaultFieldResolver;
    return through(meters, 0, () => own(source, args, context, info), context, info);
  };
  originals.set(field.resolve, resolve);

  /** Two gates on one request each have a meter. */
  function through(
    meters: readonly Meter[],
    index: number,
    call: () => unknown,
    context: unknown,
    info: GraphQLResolveInfo,
  ): unknown {
    const meter = meters[index];
    if (meter === undefined) return call();
    const inner = index + 1 < meters.length ? () => through(meters, index + 1, call, context, info) : call;
    const model = meter.request.pricing?.plan.model;
    if (model === undefined) return inner();
    const positions = meter.positionsOf(info);
    return resolveMetered(
      { meter, model, info, context, positions, listLevels, isCut: false },
      returnsObjects,
      inner,
    );
  }
}

function watchTypeResolver(
  type: GraphQLAbstractType,
  resolveType: GraphQLTypeResolver<unknown, unknown>,
): void {
  type.resolveType = (value, context, info, abstractType) => {
    for (const meter of info ? takenMeters(info) : NONE) {
      const typename = meter.rememberedType(info.fieldNodes, value);
      if (typename !== undefined) return typename as string;
    }
    return resolveType(value, context, info, abstractType);
  };
}

function watchSubscriber(type: GraphQLObjectType, field: FieldDefinition): void {
  const subscribe = unwrapped(field.subscribe);
  field.subscribe = (source, args, context, info) => {
    const meters = info?.parentType === type ? metersOf(context, info) : NONE;
    const own = subscribe ?? meters[0]?.request.subscribeFieldResolver ?? defaultFieldResolver;
    const startEvent = (payload: unknown) => {
      for (const { events, request } of meters) {
        events.push(waitingMeter(request, context));
        // Events that run at once may end in any order.
        Closing.share(events.map(({ closing }) => closing));
      }
      return payload;
    };
    const events = own(source, args, context, info);
    if (meters.length === 0) return events;
    return andThen(events, (stream) => (isAsyncIterable(stream) ? mapStream(stream, startEvent) : stream));
  };
  originals.set(field.subscribe, subscribe);
}
