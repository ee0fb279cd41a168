import {
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLSchema,
  getNamedType,
  isAbstractType,
  isLeafType,
  isObjectType,
} from 'graphql';
import type { GateOptions, ListSize } from 'graphql-toll';
import { declarationsOf, isList } from '../../../core/src/internal.js';

/** What a list is priced at today when no argument sizes it, and what is declared of it. */
export type PresentSize = (coordinate: string) => Pick<ListSize, 'assumedSize' | 'maxSize'> & {
  readonly size: number;
  /** The smallest size that a new `assumedSize` may take the place of. */
  readonly least: number;
  /** Undefined for a page, and without a schema. */
  readonly holds: 'objects' | 'leaves' | undefined;
};

type Field = GraphQLField<unknown, unknown>;

export function presentSizes(config: GateOptions, schema: GraphQLSchema | undefined): PresentSize {
  const { listSizes = {}, defaultListSize = 10 } = config;
  const pages = schema && pageTypesOf(schema, config);
  return (coordinate) => {
    const [typeName = '', fieldName = ''] = coordinate.split('.');
    const type = schema?.getType(typeName);
    const field = isObjectType(type) ? type.getFields()[fieldName] : undefined;
    const [declaration] =
      schema && isObjectType(type) && field ? declarationsOf(schema, { listSizes }, type, field) : [];
    const { assumedSize, maxSize } = declaration ?? listSizes[coordinate] ?? {};
    const usual = declaration?.slicingArgumentDefaultValue ?? assumedSize ?? maxSize ?? defaultListSize;
    const size = Math.min(usual, maxSize ?? usual);
    // An `assumedSize` also wins over a default in the schema, and over a smaller size from a page.
    const isCertain =
      assumedSize !== undefined || (field && !pages?.has(typeName) && !numbersOf(field).some(hasDefault));
    const least = isCertain ? size : Math.min(size, config.zeroMeansEmpty ? 0 : 1);
    return { size, least, assumedSize, maxSize, holds: field && itemsOf(field) };
  };
}

function itemsOf(field: Field): 'objects' | 'leaves' | undefined {
  if (!isList(field)) return undefined;
  return isLeafType(getNamedType(field.type)) ? 'leaves' : 'objects';
}

/** The arguments that could be a size, or hold one. */
const numbersOf = ({ args }: Field) =>
  args.filter(
    (argument) =>
      argument.name !== 'id' &&
      (isList(argument) || !['ID', 'String', 'Boolean'].includes(getNamedType(argument.type).name)),
  );

/** graphql 17 keeps a default under another name, and an input object may have one inside it. */
const hasDefault = (argument: Field['args'][number]) =>
  (argument.defaultValue ?? (argument as { default?: unknown }).default) !== undefined ||
  !isLeafType(getNamedType(argument.type));

/** The names of the types whose lists a page might hand its size to. It errs on the side of too many. */
function pageTypesOf(schema: GraphQLSchema, { listSizes = {}, sizedFields }: GateOptions): Set<string> {
  const typesOf = (field: Field) => {
    const type = getNamedType(field.type);
    return (isAbstractType(type) ? schema.getPossibleTypes(type) : [type]).filter(isObjectType);
  };
  const pages = new Set<GraphQLObjectType>();
  const passing = new Set(sizedFields ?? ['edges', 'nodes', 'items', 'results', 'data']);
  const declared = new Set<string>();
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of Object.values(type.getFields())) {
      const declarations = declarationsOf(schema, { listSizes }, type, field);
      const names = declarations.flatMap((one) => one.sizedFields?.join(' ').match(/\w+/g) ?? []);
      for (const name of names) declared.add(name);
      const isSized = declarations.length > 0 || numbersOf(field).length > 0;
      if (names.length > 0 || (isSized && !isList(field))) for (const page of typesOf(field)) pages.add(page);
    }
  }
  for (const page of pages) {
    const fields = Object.values(page.getFields()).filter(
      (field) => declared.has(field.name) || (passing.has(field.name) && !isList(field)),
    );
    for (const inner of fields.flatMap(typesOf)) pages.add(inner);
  }
  return new Set([...pages].map(({ name }) => name));
}
