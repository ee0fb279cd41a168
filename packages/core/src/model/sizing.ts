import {
  type GraphQLObjectType,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isCompositeType,
  isInputObjectType,
} from 'graphql';
import { capped } from '../numbers.js';
import { type FieldDefinition, isList } from '../schema/fields.js';
import { type Declaration, declarationsOf, pathsIn } from './declaration.js';
import type { SchemaRules } from './model.js';
import { type RowTest, rowTestOf } from './mutation-rows.js';
import { hasListToSize } from './page-fields.js';
import { type SizeArgument, sizeArgumentAt } from './size-argument.js';
import { listHints, numberHints } from './size-hints.js';
import { FILTERS } from './size-names.js';
import type { SizeSource } from './types.js';

/** A size that stands in where the arguments give none. */
export interface Fallback {
  readonly value: number;
  readonly source: SizeSource;
}

/** Paths of field names from a page down to the lists that get its size. */
export type SizedFields = readonly (readonly string[])[];

/** How a field with slicing arguments or a declaration gets a size. */
export interface Sizing {
  /**
   * `slice` is the usual kind. The lists of a `bulk` mutation are data, so they raise the fallback and never lower it.
   * A `hint` raises whatever size its list has otherwise. An `inert` name only looks like a size, as in
   * `excerpt(limit: 200): String`.
   */
  readonly kind: 'slice' | 'bulk' | 'hint' | 'inert';
  readonly arguments: readonly SizeArgument[];
  /** When no argument is given, and when one is 0, null or negative. */
  readonly fallback: Fallback;
  readonly fallbackForBadSize: Fallback;
  readonly maxSize: number | undefined;
  readonly sizedFields: SizedFields | undefined;
  /** Which lists below a mutation get a size that only its lists give. Undefined if all do. */
  readonly isRows?: RowTest | undefined;
  /**
   * What a request has to give: `one` of the arguments, or `some`. A page needs some only `forRows`, and optional keys
   * only have to be `filled` if they are sent.
   */
  readonly requires: 'none' | 'filled' | 'forRows' | 'some' | 'one';
}

/** One for each declaration of the field, or for the conventions if it has none; and then one for its hints. */
export function sizingsOf(
  schema: GraphQLSchema,
  rules: SchemaRules,
  parent: GraphQLObjectType,
  field: FieldDefinition,
): Sizing[] {
  const declarations = declarationsOf(schema, rules, parent, field);
  if (declarations.length === 0 && field.args.length === 0) return [];
  const isMutation = parent === schema.getMutationType() && parent !== schema.getQueryType();
  const sizings = (declarations.length > 0 ? declarations : [{}])
    .map((declaration) => sizingOf(schema, rules, field, declaration, isMutation))
    .filter((sizing) => declarations.length > 0 || sizing.arguments.length > 0);
  const takesHints =
    rules.usesHints && declarations.every(({ slicingArguments }) => slicingArguments === undefined);
  const hint = takesHints ? hintOf(schema, rules, field, isMutation, sizings[0]) : undefined;
  const all = hint ? [...sizings, hint] : sizings;
  // A declaration says that the payload is a page.
  if (!isMutation || declarations.length > 0) return all;
  return all.map((sizing) =>
    sizing.arguments.every((argument) => argument.isList)
      ? { ...sizing, isRows: rowTestOf(schema, rules, field, sizing.arguments) }
      : sizing,
  );
}

const argumentsAt = (field: FieldDefinition, paths: readonly string[]) =>
  paths.flatMap((path) => sizeArgumentAt(field, path) ?? []);

function sizingOf(
  schema: GraphQLSchema,
  rules: SchemaRules,
  field: FieldDefinition,
  declaration: Declaration,
  isMutation: boolean,
): Sizing {
  const { slicingArguments: declared, maxSize, sizedFields = [] } = declaration;
  const named = argumentsAt(field, declared ?? conventionalPaths(rules, field, isMutation));
  const returnsOneLeaf = !isList(field) && !isCompositeType(getNamedType(field.type));
  let kind: Sizing['kind'] = 'slice';
  if (declared === undefined && isMutation) kind = 'bulk';
  if (declared === undefined && returnsOneLeaf && !named.some((argument) => argument.isList)) kind = 'inert';
  let requires: Sizing['requires'] = 'none';
  if (named.length > 0 && kind === 'slice') {
    if (declaration.requireSlicingArgument ?? rules.requireSlicingArgument) {
      const isPage = !isList(field) && (sizedFields.length > 0 || hasListToSize(schema, rules, field, true));
      requires = isPage ? 'forRows' : 'some';
      // An optional list of keys is a filter, not a page size that was left out.
      if (declared === undefined && named.every((argument) => argument.isList)) requires = 'filled';
    }
    if (declared !== undefined && declaration.requireOneSlicingArgument) requires = 'one';
  }
  return {
    kind,
    arguments: named,
    ...fallbacksOf(rules, declaration, named),
    maxSize,
    sizedFields: sizedFields.length > 0 ? sizedFields.flatMap(pathsIn) : undefined,
    requires,
  };
}

function hintOf(
  schema: GraphQLSchema,
  rules: SchemaRules,
  field: FieldDefinition,
  isMutation: boolean,
  own: Sizing | undefined,
): Sizing | undefined {
  const read = own?.arguments ?? [];
  const unread = (paths: string[], sizesEntities: boolean) => {
    const others = paths.filter((path) => !read.some((argument) => argument.path === path));
    const hasList =
      others.length > 0 &&
      (own?.sizedFields !== undefined || hasListToSize(schema, rules, field, sizesEntities));
    return hasList ? argumentsAt(field, others) : [];
  };
  const numbers = unread(numberHints(field, isMutation), !isMutation);
  const lists = unread(listHints(field, isMutation), false);
  if (numbers.length + lists.length === 0) return undefined;
  // Beside a number, keys only filter. So the slicing arguments that are numbers are read here too.
  const slices = lists.length > 0 ? read.filter((argument) => !argument.isList) : [];
  const none: Fallback = { value: 0, source: 'none' };
  return {
    kind: 'hint',
    arguments: [...slices, ...numbers, ...lists],
    fallback: none,
    fallbackForBadSize: numbers.length > 0 && own?.maxSize !== undefined ? own.fallbackForBadSize : none,
    maxSize: own?.maxSize,
    sizedFields: own?.sizedFields,
    requires: 'none',
  };
}

/** How `multiplier(paths)` reads its arguments. It falls back on what the field's own sizing does. */
export function sizingByPaths(
  rules: SchemaRules,
  field: FieldDefinition,
  paths: readonly string[],
  sizings: readonly Sizing[],
): Sizing {
  const own = sizings.find(({ kind }) => kind !== 'hint');
  const named = argumentsAt(field, paths);
  const assumedSize = own?.fallback.source === 'assumedSize' ? own.fallback.value : undefined;
  const maxSize = own?.maxSize;
  const fallbacks = fallbacksOf(rules, { assumedSize, maxSize }, [...named, ...(own?.arguments ?? [])]);
  return { kind: 'slice', arguments: named, ...fallbacks, maxSize, sizedFields: undefined, requires: 'none' };
}

function conventionalPaths(rules: SchemaRules, field: FieldDefinition, isMutation: boolean): string[] {
  const names = rules.slicingArguments;
  if (names.length === 0) return [];
  if (isMutation) return field.args.filter(isList).map(({ name }) => name);
  return field.args.flatMap(({ name, type }) => {
    const nullable = getNullableType(type);
    if (!isInputObjectType(nullable)) return names.includes(name) ? [name] : [];
    if (FILTERS.has(name)) return [];
    const inputFields = nullable.getFields();
    return names.flatMap((inner) => {
      const inputField = inputFields[inner];
      return inputField && !isList(inputField) ? [`${name}.${inner}`] : [];
    });
  });
}

function fallbacksOf(
  rules: SchemaRules,
  { assumedSize, maxSize, slicingArgumentDefaultValue }: Declaration,
  named: readonly SizeArgument[],
): Pick<Sizing, 'fallback' | 'fallbackForBadSize'> {
  const from = (source: SizeSource, value: number | undefined) =>
    value === undefined ? undefined : { value: capped(value), source };
  const most = from('maxSize', maxSize);
  const usual =
    from('assumedSize', assumedSize) ??
    from('schemaDefault', Math.max(0, ...named.map(defaultNumberOf)) || slicingArgumentDefaultValue) ??
    most ??
    (from('defaultListSize', rules.defaultListSize) as Fallback);
  const defaultPage = named.length > 0 ? from('schemaDefault', slicingArgumentDefaultValue) : undefined;
  return { fallback: defaultPage ?? usual, fallbackForBadSize: most ?? usual };
}

const defaultNumberOf = ({ isList, byDefault = 0, next }: SizeArgument): number =>
  isList ? 0 : Math.max(byDefault, next ? defaultNumberOf(next) : 0);
