import {
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  isAbstractType,
  isInterfaceType,
  isObjectType,
} from 'graphql';
import type { Values } from '../graphql-versions.js';
import { didYouMean } from '../options/nearest-name.js';
import type { FieldDefinition, ListSize } from '../options/types.js';
import { appliedDirective, namesIn } from './applied-directives.js';
import type { SchemaRules } from './model.js';
import { slicerAt } from './slicer.js';

/** A sentence for each configured name that the schema lacks. Such a typo makes a field cheap unnoticed. */
export function findTypos(schema: GraphQLSchema, rules: SchemaRules): string[] {
  return [
    ...Object.entries(rules.listSizes).flatMap(([key, listSize]) => listSizeTypos(schema, key, listSize)),
    ...directiveTypos(schema, 'listSize', (field, coordinate, written) =>
      sizingTypos(schema, '@listSize', coordinate, field, {
        slicingArguments: namesIn(written.slicingArguments),
        sizedFields: namesIn(written.sizedFields),
      }),
    ),
    ...rules.estimators.flatMap((estimator) => estimator.checkSchema?.(schema) ?? []),
  ];
}

function listSizeTypos(schema: GraphQLSchema, coordinate: string, listSize: ListSize): string[] {
  const field = fieldAt(schema, coordinate);
  if (field === undefined) return [unknownCoordinate(schema, 'listSizes', coordinate)];
  return sizingTypos(schema, 'listSizes', coordinate, field, listSize);
}

/** Looks at each use of a directive. A schema that doesn't declare it is spared the search. */
export function directiveTypos(
  schema: GraphQLSchema,
  name: string,
  find: (field: FieldDefinition, coordinate: string, written: Values) => string[],
): string[] {
  if (!schema.getDirective(name)) return [];
  return typesWithFields(schema).flatMap((type) =>
    Object.values(fieldsOf(type)).flatMap((field) => {
      const written = appliedDirective(field, name);
      return written ? find(field, `${type.name}.${field.name}`, written) : [];
    }),
  );
}

export function sizingTypos(
  schema: GraphQLSchema,
  source: string,
  coordinate: string,
  field: FieldDefinition,
  listSize: ListSize,
): string[] {
  const type = getNamedType(field.type);
  const holders = isAbstractType(type) ? schema.getPossibleTypes(type) : [type];
  const fieldNames = holders.flatMap((holder) => Object.keys(fieldsOf(holder)));
  const argumentNames = field.args.map(({ name }) => name);
  const lacks = (kind: string, name: string, known: string[]) =>
    `${source} gives "${coordinate}" the ${kind} "${name}", which it doesn't have.${didYouMean(name, known)}`;
  return [
    ...(listSize.slicingArguments ?? [])
      .filter((path) => slicerAt(field, path) === undefined)
      .map((path) => lacks('slicing argument', path, argumentNames)),
    ...(listSize.sizedFields ?? [])
      .filter((name) => !fieldNames.includes(name))
      .map((name) => lacks('sized field', name, fieldNames)),
  ];
}

export function fieldsOf(
  type: GraphQLNamedType | null | undefined,
): Readonly<Record<string, FieldDefinition>> {
  return isObjectType(type) || isInterfaceType(type) ? type.getFields() : Object.create(null);
}

export function fieldAt(schema: GraphQLSchema, coordinate: string): FieldDefinition | undefined {
  const [typeName = '', fieldName = '', ...rest] = coordinate.split('.');
  return rest.length === 0 ? fieldsOf(schema.getType(typeName))[fieldName] : undefined;
}

export const typesWithFields = (schema: GraphQLSchema) =>
  Object.values(schema.getTypeMap()).filter(
    (type) => (isObjectType(type) || isInterfaceType(type)) && !type.name.startsWith('__'),
  );

/** Says that `option` names a `Type.field`, `Type.*` or `*.field` that the schema lacks, and what is nearest. */
export function unknownCoordinate(schema: GraphQLSchema, option: string, coordinate: string): string {
  const [typeName = '', fieldName = ''] = coordinate.split('.');
  const named = schema.getType(typeName);
  const types = isObjectType(named) || isInterfaceType(named) ? [named] : typesWithFields(schema);
  const candidates = types.flatMap((type) => {
    if (fieldName === '*' && type !== named) return [`${type.name}.*`];
    return Object.keys(fieldsOf(type)).map((name) => `${typeName === '*' ? '*' : type.name}.${name}`);
  });
  return `${option} names "${coordinate}", which is not in the schema.${didYouMean(coordinate, candidates)}`;
}
