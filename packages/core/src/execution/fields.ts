// What the meter knows of a schema's field, whatever the operation.

import {
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLOutputType,
  GraphQLScalarType,
  getNamedType,
  getNullableType,
  isAbstractType,
  isEnumType,
  isListType,
  isNonNullType,
  isObjectType,
  isScalarType,
  isSpecifiedScalarType,
} from 'graphql';
import { processWide } from '../process-wide.js';
import type { FieldDefinition } from '../schema/fields.js';

export interface WatchedField {
  readonly parentType: GraphQLObjectType;
  readonly definition: FieldDefinition;
  /** Whether its value must not be null, and then the items at each level of lists. */
  readonly nonNull: readonly boolean[];
  readonly levels: number;
  /** How its leaves reach the response: as they are, as an enum's name, or through a scalar's own function. */
  readonly leaves: 'plain' | 'names' | ((value: unknown) => unknown) | undefined;
  /** For an enum or one of graphql's own scalars. An owner's scalar may be slow, so only `leafBytes` asks it, sparingly. */
  readonly serialize: ((value: unknown) => unknown) | undefined;
  /** For a single leaf that reaches the response as it is, the kind of value that it usually has. */
  readonly takes: 'string' | 'number' | 'boolean' | undefined;
  /** Whether the executor asks `resolveType` or `isTypeOf` about its values. */
  readonly hasTypeCheck: boolean;
  /** Whether a budget counts its calls. */
  isCounted: boolean;
  /** Whether it has ever returned a promise. Undefined until it has run. */
  isAsync: boolean | undefined;
  wrapper: FieldDefinition['resolve'];
  /** If its resolver is one that we gave it, the count of `filledIn` then. */
  filledInAt: number;
}

const fields = processWide('fields', () => new WeakMap<FieldDefinition, WatchedField>());

export function watchedField(parentType: GraphQLObjectType, name: string): WatchedField {
  const definition = parentType.getFields()[name] as FieldDefinition;
  let field = fields.get(definition);
  if (field === undefined) {
    const nonNull = nonNullLevels(definition.type);
    const type = getNamedType(definition.type);
    const [levels, leaves] = [nonNull.length - 1, leavesOf(type)];
    field = {
      parentType,
      definition,
      nonNull,
      levels,
      leaves,
      serialize: ownSerializer(type),
      takes: leaves === 'plain' && levels === 0 ? kindOf(type) : undefined,
      hasTypeCheck: isAbstractType(type) || (isObjectType(type) && Boolean(type.isTypeOf)),
      isCounted: false,
      isAsync: undefined,
      wrapper: undefined,
      filledInAt: 0,
    };
    fields.set(definition, field);
  }
  return field;
}

function kindOf({ name }: GraphQLNamedType): WatchedField['takes'] {
  if (name === 'Boolean') return 'boolean';
  return name === 'Int' || name === 'Float' ? 'number' : 'string';
}

function nonNullLevels(type: GraphQLOutputType): readonly boolean[] {
  const list = getNullableType(type);
  return [isNonNullType(type), ...(isListType(list) ? nonNullLevels(list.ofType) : [])];
}

const ownSerializer = (type: GraphQLNamedType) =>
  isEnumType(type) || (isScalarType(type) && isSpecifiedScalarType(type))
    ? (value: unknown) => type.serialize(value)
    : undefined;

function leavesOf(type: GraphQLNamedType): WatchedField['leaves'] {
  if (isEnumType(type)) return 'names';
  if (!isScalarType(type)) return undefined;
  // graphql 17 has a new name for `serialize`.
  const serializerOf = (scalar: GraphQLScalarType) =>
    Reflect.get(scalar, 'coerceOutputValue') ?? scalar.serialize;
  const isPlain =
    isSpecifiedScalarType(type) ||
    serializerOf(type) === serializerOf(new GraphQLScalarType({ name: 'Plain' }));
  return isPlain ? 'plain' : (value) => serializerOf(type).call(type, value);
}
