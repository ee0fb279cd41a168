import { type GraphQLSchema, isInterfaceType, isObjectType } from 'graphql';
import { didYouMean } from '../options/nearest-name.js';
import { type FieldDefinition, fieldAt, fieldsBelow, fieldsOf, typesWithFields } from '../schema/fields.js';
import { pathsIn } from './declaration.js';
import { sizeArgumentAt } from './size-argument.js';
import type { ListSize } from './types.js';

export function listSizeTypos(schema: GraphQLSchema, coordinate: string, listSize: ListSize): string[] {
  const field = fieldAt(schema, coordinate);
  if (field === undefined) return [unknownCoordinate(schema, 'listSizes', coordinate)];
  return sizingTypos(schema, 'listSizes', coordinate, field, listSize);
}

export function sizingTypos(
  schema: GraphQLSchema,
  source: string,
  coordinate: string,
  field: FieldDefinition,
  listSize: ListSize,
): string[] {
  const lacks = (kind: string, name: string, known: readonly { readonly name: string }[]) => {
    const names = known.map((other) => other.name);
    return `${source} gives "${coordinate}" the ${kind} "${name}", which it doesn't have.${didYouMean(name, names)}`;
  };
  return [
    ...(listSize.slicingArguments ?? [])
      .filter((path) => sizeArgumentAt(field, path) === undefined)
      .map((path) => lacks('slicing argument', path, field.args)),
    ...(listSize.sizedFields ?? []).flatMap(pathsIn).flatMap((path) => {
      let fields = [field];
      for (const name of path) {
        const known = fields.flatMap((outer) => fieldsBelow(schema, outer));
        fields = known.filter((inner) => inner.name === name);
        if (fields.length === 0) return lacks('sized field', name, known);
      }
      return [];
    }),
  ];
}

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
