import {
  type GraphQLObjectType,
  getNamedType,
  getNullableType,
  isCompositeType,
  isInputObjectType,
  isListType,
} from 'graphql';
import type { SizeSource } from '../analysis/types.js';
import { capped } from '../numbers.js';
import type { FieldDefinition } from '../options/types.js';
import { declarationOf } from './declaration.js';
import type { SchemaRules } from './model.js';
import type { SchemaTable } from './schema-table.js';
import { type Slicer, slicerAt } from './slicer.js';
import { fieldsOf } from './typos.js';

/** The size of a field when no slicing argument is given. */
export interface Fallback {
  readonly value: number;
  readonly source: SizeSource;
}

/** How a field with slicing arguments or a declaration gets its size. */
export interface Sizing {
  readonly slicers: readonly Slicer[];
  readonly fallback: Fallback;
  /** The declared fields that get the size. */
  readonly sizedFields: readonly string[] | undefined;
  /** Set on a bulk mutation, whose lists are data: they can raise the fallback, but never lower it. */
  readonly upwardOnly: boolean;
  /** How many of the slicers a request has to give. */
  readonly requires: 'none' | 'some' | 'one';
  /** Set where a name only looks like a size, as in `excerpt(limit: 200): String`. */
  readonly inert: boolean;
}

const FILTERS = ['where', 'filter', 'filters', 'condition'];

export function sizingOf(
  table: SchemaTable,
  parent: GraphQLObjectType,
  field: FieldDefinition,
): Sizing | undefined {
  const { schema, rules } = table;
  const declaration = declarationOf(table, parent, field);
  if (declaration === undefined && field.args.length === 0) return undefined;
  const declared = declaration?.slicingArguments;
  const isMutation = parent === schema.getMutationType() && parent !== schema.getQueryType();
  const paths = declared ?? conventionalPaths(rules, field, isMutation);
  const slicers = paths.flatMap((path) => slicerAt(field, path) ?? []);
  if (declaration === undefined && slicers.length === 0) return undefined;

  const upwardOnly = isMutation && declared === undefined;
  const returnsOneLeaf = !isList(field) && !isCompositeType(getNamedType(field.type));
  const inert = returnsOneLeaf && declared === undefined && !slicers.some((slicer) => slicer.isList);
  let requires: Sizing['requires'] = 'none';
  if (slicers.length > 0 && !upwardOnly && !inert) {
    if (rules.requireSlicingArgument) requires = 'some';
    if (declared !== undefined && declaration?.requireOneSlicingArgument) requires = 'one';
  }
  return {
    slicers,
    fallback: fallbackOf(rules, declaration?.assumedSize, slicers),
    sizedFields: declaration?.sizedFields?.length ? declaration.sizedFields : undefined,
    upwardOnly,
    requires,
    inert,
  };
}

function conventionalPaths(rules: SchemaRules, field: FieldDefinition, isMutation: boolean): string[] {
  const names = rules.slicingArguments;
  if (names.length === 0) return [];
  if (isMutation) return field.args.filter(isList).map(({ name }) => name);
  return field.args.flatMap(({ name, type }) => {
    const nullable = getNullableType(type);
    if (!isInputObjectType(nullable)) return names.includes(name) ? [name] : [];
    if (FILTERS.includes(name)) return [];
    const inputFields = nullable.getFields();
    return names.flatMap((inner) => {
      const inputField = inputFields[inner];
      return inputField && !isList(inputField) ? [`${name}.${inner}`] : [];
    });
  });
}

export function fallbackOf(
  rules: SchemaRules,
  assumedSize: number | undefined,
  slicers: readonly Slicer[],
): Fallback {
  if (assumedSize !== undefined) return { value: capped(assumedSize), source: 'assumedSize' };
  const value = Math.max(0, ...slicers.map(defaultNumberOf));
  if (value > 0) return { value, source: 'schemaDefault' };
  return { value: capped(rules.defaultListSize), source: 'defaultListSize' };
}

const defaultNumberOf = ({ isList, byDefault = 0, next }: Slicer): number =>
  isList ? 0 : Math.max(byDefault, next ? defaultNumberOf(next) : 0);

/** Whether a field gets the size of a page that returns `parent` and declares no `sizedFields`. */
export function receivesByConvention(
  rules: SchemaRules,
  parent: GraphQLObjectType,
  field: FieldDefinition,
): boolean {
  if (rules.sizedFields.includes(field.name)) return true;
  if (!isList(field)) return false;
  const fields = parent.getFields();
  const nodeType = getNamedType(fieldsOf(getNamedType(fields.edges?.type)).node?.type);
  const listsNodes = (other: FieldDefinition) => isList(other) && getNamedType(other.type) === nodeType;
  if (listsNodes(field)) return true;
  const hasConventionalList =
    rules.sizedFields.some((name) => fields[name] !== undefined && isList(fields[name])) ||
    (nodeType !== undefined && Object.values(fields).some(listsNodes));
  return !hasConventionalList && isCompositeType(getNamedType(field.type));
}

const isList = ({ type }: { readonly type: Parameters<typeof getNamedType>[0] }) =>
  isListType(getNullableType(type));
