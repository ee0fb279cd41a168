import {
  defaultFieldResolver,
  defaultTypeResolver,
  type GraphQLAbstractType,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLSchema,
  isAbstractType,
  isIntrospectionType,
  isObjectType,
} from 'graphql';
import { runOf } from './plugin.js';
import { MockObject, mockField } from './values.js';

const eventsPerSubscription = 3;

/** A schema from a package in `node_modules` is the same object after a reload. */
const mocked = new WeakSet<object>();

/** Makes each field that has nothing to return give mocked data. It changes the schema in place. */
export function addMocks(schema: GraphQLSchema): GraphQLSchema {
  for (const type of Object.values(schema.getTypeMap())) {
    if (isIntrospectionType(type) || mocked.has(type)) continue;
    mocked.add(type);
    if (isAbstractType(type)) recogniseMocks(type);
    if (!isObjectType(type)) continue;
    acceptMocks(type);
    for (const field of Object.values(type.getFields())) {
      mockWhenMissing(field);
      if (type === schema.getSubscriptionType()) field.subscribe ??= mockEvents;
    }
  }
  return schema;
}

function mockWhenMissing(field: GraphQLField<unknown, object>): void {
  const own = field.resolve;
  field.resolve = (parent, args, context, info) => {
    const run = runOf(context, info);
    run.sizes.enter(info);
    const isMockParent = parent instanceof MockObject;
    const value =
      own || !isMockParent ? (own ?? defaultFieldResolver)(parent, args, context, info) : undefined;
    // A resolver's own "nothing" is null, unless it only looked for a property that a mock doesn't have.
    if (value !== undefined || (own && !isMockParent)) return value;
    return mockField({ run, info, args, parent: isMockParent ? parent : undefined });
  };
  // A gate knows a proxy by the name of its resolvers.
  if (own) Object.defineProperty(field.resolve, 'name', { value: own.name });
}

function recogniseMocks(type: GraphQLAbstractType): void {
  const own = type.resolveType ?? defaultTypeResolver;
  type.resolveType = (value, ...rest) =>
    value instanceof MockObject ? value.mock.typeName : own(value, ...rest);
}

function acceptMocks(type: GraphQLObjectType): void {
  const own = type.isTypeOf;
  if (own) type.isTypeOf = (value, ...rest) => value instanceof MockObject || own(value, ...rest);
}

async function* mockEvents(): AsyncGenerator<MockObject> {
  for (let number = 1; number <= eventsPerSubscription; number += 1) {
    yield new MockObject({ typeName: 'Event', number, args: {} });
  }
}
