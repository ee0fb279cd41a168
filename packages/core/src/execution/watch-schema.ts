// Wraps a schema's resolvers in place, so that they answer to the meter of the execution that calls them. With no meter
// they only pass the call on. A field that has no resolver gets none, since that would hide every `fieldResolver`.

import {
  defaultFieldResolver,
  defaultTypeResolver,
  type ExecutionArgs,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  isAbstractType,
  isIntrospectionType,
  isObjectType,
} from 'graphql';
import { memoized } from '../caches.js';
import type { Field } from '../model/field.js';
import { processWide } from '../process-wide.js';
import { isAsyncIterable } from '../streams.js';
import { andThen, NONE } from '../values.js';
import { type WatchedField, watchedField } from './fields.js';
import {
  type Handover,
  handOverNext,
  handoversFor,
  hasEvents,
  isCompiled,
  keepForEvents,
  meterOf,
  setMeter,
} from './handover.js';
import type { Meter } from './meter.js';
import { isPeeked, peek, stopPeeking } from './peek.js';
import { type Resolver, resolveMetered } from './resolve.js';
import type { Tree } from './steps.js';
import { type TypeResolver, typeCheckWrapper, typeWrapper } from './type-check.js';

/** What each of our wrappers wraps. */
const originals = processWide('originals', () => new WeakMap<object, unknown>());

/** How many fields have been given a default resolver, which a query that was compiled earlier never calls. */
const filledIn = processWide('filled in', () => ({ count: 0, last: new WeakMap<GraphQLSchema, number>() }));

/** That count when one of a schema's fields was the last. */
export const lastFillIn = (schema: GraphQLSchema) => filledIn.last.get(schema) ?? 0;

/** By schema, what to tell of an execution that no gate has admitted. */
export const onUngated = processWide(
  'ungated',
  () => new WeakMap<GraphQLSchema, (info: GraphQLResolveInfo) => void>(),
);

/** Once for a schema, since some servers compile an operation with the resolvers that it has then. */
export const watchSchema = memoized((schema: GraphQLSchema) => {
  for (const type of Object.values(schema.getTypeMap())) {
    if (isAbstractType(type) && type.resolveType)
      replace(type, 'resolveType', (own) => typeWrapper(own, false));
    if (!isObjectType(type) || isIntrospectionType(type)) continue;
    if (type.isTypeOf) replace(type, 'isTypeOf', (own) => typeCheckWrapper(own, type.name));
    for (const { name, subscribe } of Object.values(type.getFields())) {
      const field = watchedField(type, name);
      watch(field);
      if (subscribe) replace(field.definition, 'subscribe', subscribeWrapper);
    }
  }
  return true;
});

const membersOf = memoized((field: Field): readonly WatchedField[] =>
  field.kind === 'ordinary'
    ? (field.members ?? [field]).map(({ parentType, name }) => watchedField(parentType, name))
    : NONE,
);

/** A tree's fields as they were last seen. Flat lists and plain loops let the processor fetch many of them at once. */
const lastSeen = memoized(({ fields }: Tree) => {
  const all = [...new Set([...fields].flatMap(membersOf))];
  return {
    types: all.map(({ parentType }) => parentType),
    siblings: all.map(({ parentType }) => parentType.getFields()),
    names: all.map(({ definition }) => definition.name),
    definitions: all.map(({ definition }) => definition),
    resolvers: all.map((): unknown => null),
  };
});

/** For each request, so that ours stays the outermost wrapper. Returns whether all the tree's fields have resolvers. */
export function watchTree(tree: Tree): boolean {
  const { types, siblings, names, definitions, resolvers } = lastSeen(tree);
  let isSame = true;
  for (let at = 0; at < names.length; at++) isSame &&= definitions[at]?.resolve === resolvers[at];
  for (let at = 0; at < names.length; at++)
    isSame &&= siblings[at]?.[names[at] as string] === definitions[at];
  for (const [at, name] of isSame ? NONE : names.entries()) {
    const field = siblings[at]?.[name] && watchedField(types[at] as GraphQLObjectType, name);
    if (field) [definitions[at], resolvers[at]] = [field.definition, watch(field)];
  }
  return !resolvers.includes(undefined);
}

/** Wraps a field's resolver, and gives it `resolve` first if it has none. */
export function fillInField(schema: GraphQLSchema, field: WatchedField, resolve: Resolver): void {
  const isNew = !field.definition.resolve;
  field.definition.resolve ??= resolve;
  watch(field);
  if (!isNew) return;
  field.filledInAt = ++filledIn.count;
  filledIn.last.set(schema, filledIn.count);
}

/** Wraps a field's resolver. Returns the wrapper, if it has one. */
function watch(field: WatchedField): Resolver | undefined {
  const { definition } = field;
  if (definition.resolve === field.wrapper) return field.wrapper;
  const mayHoldAnother = field.wrapper !== undefined;
  field.filledInAt = 0;
  if (definition.resolve)
    replace(definition, 'resolve', (own) => resolverWrapper(own, field, mayHoldAnother));
  field.wrapper = definition.resolve;
  return field.wrapper;
}

/** A wrapper of ours that came along in a copy of a schema is replaced. Other tools' marks on a function carry over. */
function replace<Holder, Key extends keyof Holder>(
  holder: Holder,
  key: Key,
  wrap: (own: NonNullable<Holder[Key]>) => NonNullable<Holder[Key]>,
): void {
  Reflect.set(
    holder as object,
    key,
    wrapped(holder[key] as NonNullable<Holder[Key]> & object, wrap as never),
  );
}

function wrapped<Own extends object>(given: Own, wrap: (own: Own) => Own): Own {
  const own = (originals.get(given) ?? given) as Own;
  const wrapper = Object.assign(wrap(own), own);
  originals.set(wrapper, own);
  return wrapper;
}

const defaultWrappers = {
  fieldResolver: memoized((own: Resolver) =>
    wrapped(own, (each) => resolverWrapper(each, undefined, each !== defaultFieldResolver)),
  ),
  typeResolver: memoized((own: TypeResolver) => wrapped(own, (each) => typeWrapper(each, true))),
  subscribeFieldResolver: memoized((own: Resolver) => wrapped(own, subscribeWrapper)),
};

/** The executor's three default resolvers, wrapped. */
export const watchedDefaults = ({ fieldResolver, typeResolver, subscribeFieldResolver }: ExecutionArgs) => ({
  fieldResolver: defaultWrappers.fieldResolver(fieldResolver ?? defaultFieldResolver),
  typeResolver: defaultWrappers.typeResolver(typeResolver ?? defaultTypeResolver),
  subscribeFieldResolver: defaultWrappers.subscribeFieldResolver(
    subscribeFieldResolver ?? defaultFieldResolver,
  ),
});

/** `own` is undefined for a `fieldResolver`. Of our wrappers around one call, only the outermost counts. */
function resolverWrapper(
  resolve: Resolver,
  own: WatchedField | undefined,
  mayHoldAnother: boolean,
): Resolver {
  const name = own?.definition.name;
  return (source, args, context, info) => {
    // A resolver may call another field's, with its own `info` or with none.
    if (info?.path === undefined || (own && info.fieldName !== name))
      return resolve(source, args, context, info);
    const known = meterOf(info);
    const meter = known === undefined ? engage(context, info) : known;
    const isInCopy = own !== undefined && known !== undefined && info.parentType !== own.parentType;
    if (meter === null || isInCopy || meter.entered?.has(info.path))
      return resolve(source, args, context, info);
    const field = own ?? watchedField(info.parentType, info.fieldName);
    if (meter.peeked && isPeeked(meter, field, source, info)) return resolve(source, args, context, info);
    if (mayHoldAnother) meter.entered = (meter.entered ?? new WeakSet()).add(info.path);
    if (own === undefined && meter.peeked) stopPeeking(meter);
    return resolveMetered(
      meter,
      field,
      meter.other ? through(meter.other, field, resolve, !own) : resolve,
      source,
      args,
      context,
      info,
    );
  };
}

/** Two gates on one request each have a meter. */
function through(meter: Meter, field: WatchedField, resolve: Resolver, isDefault: boolean): Resolver {
  if (isDefault) stopPeeking(meter);
  const inner = meter.other ? through(meter.other, field, resolve, isDefault) : resolve;
  return (...given) => resolveMetered(meter, field, inner, ...given);
}

/** Starts the meters of the execution that a wrapper is the first to run in, and counts its root object. */
function engage(context: unknown, info: GraphQLResolveInfo): Meter | null {
  const handovers = handoversFor(context, info);
  if (handovers.length === 0) onUngated.get(info.schema)?.(info);
  let first: Meter | undefined;
  for (const handover of handovers) {
    const meter = handover.take();
    if (meter === undefined) continue;
    meter.other = first;
    first = meter;
    start(meter, handover, info);
  }
  setMeter(info, first ?? null);
  return first ?? null;
}

function start(meter: Meter, handover: Handover, info: GraphQLResolveInfo): void {
  const { schema, seesDefaults, mayFillIn } = handover;
  const { tree, signals } = meter.terms;
  meter.isEngaged = true;
  // A live query runs on a copy of the schema, in which each field has a resolver.
  const isCopy = info.schema !== schema && watchSchema(info.schema);
  // A server or a tracer may have wrapped all resolvers since the handover.
  const { definition, wrapper } = watchedField(info.parentType, info.fieldName);
  const isSame = definition.resolve === wrapper && info.operation.operation !== 'subscription';
  const hasAll = isSame ? handover.hasAllResolvers : watchTree(tree);
  meter.resolversAt = isCompiled(info) ? handover.compiledAt : filledIn.count;
  if ((!hasAll || meter.resolversAt < filledIn.count) && !seesDefaults && !isCopy)
    meter.peeked = { points: 0, weights: 0, rows: 0, objects: 0, bytes: 0, failures: 0 };
  if (mayFillIn) meter.fillIn = (typename, name) => fillIn(schema, typename, name);
  if (signals.some(({ aborted }) => aborted)) meter.abort();
  meter.count(tree.operationWeight + tree.root.points, tree.root.weights, 0, info);
  meter.countBytes(tree.root.bytes, info);
  peek(
    meter,
    tree.root,
    schema.getRootType(info.operation.operation) as GraphQLObjectType,
    info.rootValue,
    info,
  );
}

/** Gives a field, or else an abstract type, the default resolver that the executor would have used. */
function fillIn(schema: GraphQLSchema, typename: string, fieldName: string | undefined): void {
  const type = schema.getType(typename);
  if (fieldName !== undefined)
    fillInField(schema, watchedField(type as GraphQLObjectType, fieldName), defaultFieldResolver);
  else if (isAbstractType(type)) {
    // graphql-jit passes no fourth argument.
    const resolveType: TypeResolver = (value, context, info, own = type) =>
      defaultTypeResolver(value, context, info, own);
    Reflect.set(type, 'resolveType', defaultWrappers.typeResolver(resolveType));
  }
}

/** Each event is handed over as it leaves its source, just before it is executed. */
const subscribeWrapper =
  (subscribe: Resolver): Resolver =>
  (source, args, context, info) => {
    if (info?.path === undefined || hasEvents(info)) return subscribe(source, args, context, info);
    const handovers = handoversFor(context, info);
    if (handovers.length === 0) onUngated.get(info.schema)?.(info);
    else keepForEvents(info, handovers);
    const events = subscribe(source, args, context, info);
    return handovers.length === 0
      ? events
      : andThen(events, (own) => (isAsyncIterable(own) ? announced(own, handovers) : own));
  };

const announced = (
  events: AsyncIterable<unknown>,
  handovers: readonly Handover[],
): AsyncIterable<unknown> => ({
  [Symbol.asyncIterator]() {
    const source = events[Symbol.asyncIterator]();
    const next = () =>
      new Promise<IteratorResult<unknown>>((resolve, reject) => {
        Promise.resolve(source.next()).then((step) => handOverNext(handovers, () => resolve(step)), reject);
      });
    return { next, return: source.return?.bind(source), throw: source.throw?.bind(source) };
  },
});
