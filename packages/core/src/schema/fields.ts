// Looks up fields in a schema.

import {
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLSchema,
  type GraphQLType,
  getNamedType,
  getNullableType,
  isAbstractType,
  isInterfaceType,
  isListType,
  isObjectType,
} from 'graphql';
import { memoized } from '../caches.js';

export type FieldDefinition = GraphQLField<unknown, unknown>;

export function fieldsOf(
  type: GraphQLNamedType | null | undefined,
): Readonly<Record<string, FieldDefinition>> {
  return isObjectType(type) || isInterfaceType(type) ? type.getFields() : Object.create(null);
}

/** The field at a schema coordinate such as `User.posts`. */
export function fieldAt(schema: GraphQLSchema, coordinate: string): FieldDefinition | undefined {
  const [typeName = '', fieldName = '', ...rest] = coordinate.split('.');
  return rest.length === 0 ? fieldsOf(schema.getType(typeName))[fieldName] : undefined;
}

/** The same field on each of its parent's interfaces that has it. */
export const onInterfaces = (parent: GraphQLObjectType, name: string): FieldDefinition[] =>
  parent.getInterfaces().flatMap((type) => type.getFields()[name] ?? []);

export const isList = ({ type }: { readonly type: GraphQLType }) => isListType(getNullableType(type));

/** 0 unless the type is a list; 2 for `[[T]]`. */
export function listLevelsOf(type: GraphQLType): number {
  const nullable = getNullableType(type);
  return isListType(nullable) ? 1 + listLevelsOf(nullable.ofType) : 0;
}

export const typesWithFields = (schema: GraphQLSchema) =>
  Object.values(schema.getTypeMap()).filter(
    (type) => (isObjectType(type) || isInterfaceType(type)) && !type.name.startsWith('__'),
  );

/** The names of all of a schema's fields. */
export const fieldNamesOf = memoized(
  (schema: GraphQLSchema) => new Set(typesWithFields(schema).flatMap((type) => Object.keys(fieldsOf(type)))),
);

/** The object types that a value of this type can have. A leaf has none. */
export const objectTypesOf = (schema: GraphQLSchema, type: GraphQLNamedType | null | undefined) =>
  isAbstractType(type) ? schema.getPossibleTypes(type) : [type].filter(isObjectType);

/** The fields of all the types that a field can return. */
export const fieldsBelow = (schema: GraphQLSchema, field: FieldDefinition): FieldDefinition[] =>
  objectTypesOf(schema, getNamedType(field.type)).flatMap((holder) => Object.values(holder.getFields()));
