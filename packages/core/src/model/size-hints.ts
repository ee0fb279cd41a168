// A hint is an argument that looks like a size, though it is none of `slicingArguments`. Since that is only likely, a
// hint can raise a list's size and never lowers it.

import {
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLInputObjectType,
  type GraphQLNamedType,
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isScalarType,
} from 'graphql';
import { type FieldDefinition, isList } from '../schema/fields.js';
import {
  AMBIGUOUS_OFFSETS,
  AMBIGUOUS_SIZES,
  BULK_WORDS,
  COUNTS,
  CURSORS,
  FILTERS,
  hasWord,
  KEY_WORDS,
  NEGATIONS,
  namesPlainSize,
  OFFSETS,
  PAGE_SIZES,
  PAGING_WORDS,
  ROW_LIMITS,
  SWEEP_WORDS,
  spellingOf,
  WRITTEN_VALUES,
  wordsOf,
} from './size-names.js';

type Input = GraphQLArgument | GraphQLInputField;

/** The arguments of a field, or the fields of one of its input objects. */
interface Group {
  readonly prefix: string;
  readonly inputs: readonly Input[];
  readonly role: 'arguments' | 'paging' | 'filter' | 'values' | 'other';
}

/** The dotted paths of the numbers that may size a field. */
export function numberHints(field: FieldDefinition, isMutation: boolean): string[] {
  return groupsOf(field)
    .filter(({ role }) => !(isMutation && role === 'values'))
    .flatMap((group) =>
      group.inputs
        .filter((input) => isSize(input, group, field, isMutation))
        .map(({ name }) => group.prefix + name),
    );
}

/** The dotted paths of the lists that may size a field: keys to look up, or the rows of a bulk mutation. */
export function listHints(field: FieldDefinition, isMutation: boolean): string[] {
  const sizes = ({ name, type }: Input, { role }: Group) =>
    role !== 'paging' && (namesKeys(name) || (isMutation && holdsRows(getNamedType(type))));
  return groupsOf(field).flatMap((group) =>
    group.inputs
      .filter((input) => isList(input) && !isEnumType(getNamedType(input.type)) && sizes(input, group))
      .map(({ name }) => group.prefix + name),
  );
}

/** The dotted paths of the numbers that say how many rows, or how many pages, to skip. */
export function offsetPaths(field: FieldDefinition): string[] {
  const skips = ({ name, type: wrapped }: Input) => {
    const type = getNullableType(wrapped);
    if (!isScalarType(type) || type.name === 'Boolean' || type.name === 'ID') return false;
    return spellingOf(name) === 'page'
      ? type.name !== 'String'
      : ['offset', 'skip'].includes(spellingOf(name));
  };
  // In a filter such a name is a column, unless a page size stands beside it.
  return groupsOf(field)
    .filter(({ role, inputs }) => role !== 'values' && (role !== 'filter' || inputs.some(isPlainSize)))
    .flatMap(({ inputs, prefix }) => inputs.filter(skips).map(({ name }) => prefix + name));
}

const holdsRows = (type: GraphQLNamedType) => isInputObjectType(type) || /^ID$|json/i.test(type.name);

/** The arguments, the input objects among them, and the paging inputs inside those. */
function groupsOf({ args }: FieldDefinition): Group[] {
  const outer = groupsIn(args, '');
  const inner = outer
    .flatMap(({ inputs, prefix }) => groupsIn(inputs, prefix))
    .filter(({ role }) => role === 'paging');
  return [{ prefix: '', inputs: args, role: 'arguments' }, ...outer, ...inner];
}

function groupsIn(inputs: readonly Input[], prefix: string): Group[] {
  return inputs.flatMap(({ name, type }) => {
    const object = getNullableType(type);
    if (!isInputObjectType(object)) return [];
    return {
      prefix: `${prefix}${name}.`,
      inputs: Object.values(object.getFields()),
      role: roleOf(name, object),
    };
  });
}

function roleOf(name: string, type: GraphQLInputObjectType): Group['role'] {
  if (FILTERS.has(spellingOf(name))) return 'filter';
  if (WRITTEN_VALUES.has(spellingOf(name))) return 'values';
  // The input of a type that is called Page is a whole record or a filter, and has many fields.
  const isSmall = Object.keys(type.getFields()).length <= 8;
  return isSmall && [name, type.name].some((text) => hasWord(text, PAGING_WORDS)) ? 'paging' : 'other';
}

function isSize(input: Input, { inputs, role }: Group, field: FieldDefinition, isMutation: boolean): boolean {
  const type = getNullableType(input.type);
  if (!isScalarType(type) || type.name === 'Boolean' || type.name === 'ID') return false;
  const name = spellingOf(input.name);
  if (PAGE_SIZES.has(name)) return true;
  if (type.name === 'String') return false;
  // Where an argument plainly sizes the field, the numbers in its other inputs are columns.
  if (role !== 'arguments' && role !== 'paging' && field.args.some(isPlainSize)) return false;

  const others = inputs.filter((other) => other !== input);
  if (name === 'top' && others.some((other) => other.name === 'bottom' || other.name === 'left'))
    return false;
  const isFilter = role === 'filter';
  const pages = role === 'paging' || others.some((other) => isOffset(other, isFilter));
  if (ROW_LIMITS.has(name)) return pages || (!isFilter && (!isMutation || limitsRows(field)));
  if (COUNTS.has(name)) return pages || (!isFilter && (!isMutation || hasWord(field.name, BULK_WORDS)));
  if (role === 'paging') return (AMBIGUOUS_SIZES.has(name) || name === 'amount') && !others.some(isPlainSize);
  return AMBIGUOUS_SIZES.has(name) && pages && !isMutation && !others.some(isPlainSize);
}

const isPlainSize = ({ name }: Input) => namesPlainSize(name);

function isOffset({ name, type }: Input, isInFilter: boolean): boolean {
  const spelling = spellingOf(name);
  if (OFFSETS.has(spelling)) return true;
  if (isInFilter || !AMBIGUOUS_OFFSETS.has(spelling)) return false;
  return CURSORS.has(spelling) || /^(\w*Int|Long)$/.test(getNamedType(type).name);
}

/** `deleteTools(limit: 500)` limits its rows, and `setLimit(limit: 500)` does not. */
const limitsRows = (mutation: FieldDefinition) =>
  isList(mutation) ||
  mutation.args.some(({ name }) => FILTERS.has(name)) ||
  hasWord(mutation.name, BULK_WORDS) ||
  hasWord(mutation.name, SWEEP_WORDS);

function namesKeys(name: string): boolean {
  const words = wordsOf(name);
  const last = words.findLast((word) => word !== 'in' && word !== 'list') ?? '';
  return KEY_WORDS.has(last) && !hasWord(name, NEGATIONS);
}
