// The arguments by which a client might set a field's size, though its price doesn't follow them.

import {
  type GraphQLInputType,
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isScalarType,
} from 'graphql';
import type { SizeArgument } from '../model/size-argument.js';
import {
  AMBIGUOUS_OFFSETS,
  AMBIGUOUS_SIZES,
  COUNTS,
  hasWord,
  KEY_WORDS,
  namesPlainSize,
  OFFSETS,
  PAGE_SIZES,
  ROW_LIMITS,
  spellingOf,
  wordsOf,
} from '../model/size-names.js';
import { numberIn } from '../schema/applied-directives.js';
import { type FieldDefinition, isList } from '../schema/fields.js';
import { type FieldInput, filtersOrSorts } from './field-inputs.js';

const FRACTION_WORDS = new Set(['float', 'double', 'decimal']);
const NUMBER_WORDS = new Set(['int', 'integer', 'uint', 'bigint', 'long', 'short', 'float', 'number']);
/** A word in the name of a number that may be a size, as in `postLimit`, and as well may not, as in `creditLimit`. */
const SIZE_WORDS = new Set(['limit', 'size', 'count', 'many', 'num', 'quantity', 'qty']);

/** Keys that many rows can share. */
const SHARED_KEYS = /^(?:name|code|path|address|symbol|ref|url|uri)(?:e?s)?$/;
/** A word after which a field's name speaks of something else than its items, as in `postsByAuthor`. */
const LINK_WORDS = new Set(['by', 'for', 'of', 'in', 'from', 'with']);

/** The numbers and lists that could be sizes. */
export const possibleSizes = (inputs: readonly FieldInput[]): FieldInput[] =>
  inputs.filter((found) => (isList(found.input) ? couldListItems(found) : couldCountItems(found)));

/**
 * Whether a possible size is one by its name. Only those are proposed, since a slicing argument that is no size lowers the
 * price: `films(year: 1)` would count as one film.
 */
export function isLikelySize(found: FieldInput, field: FieldDefinition, isMutation: boolean): boolean {
  const { input, isAmongData, isColumn } = found;
  const name = spellingOf(input.name);
  if (isList(input))
    return !isMutation && !isAmongData && !found.isNegated && namesOwnKeys(input.name, field);
  if (isFraction(input.type) || isColumn) return false;
  if (PAGE_SIZES.has(name) || name === 'howmany') return true;
  if (isMutation) return false;
  return ROW_LIMITS.has(name) || (!isAmongData && (COUNTS.has(name) || countsOwnItems(name, field)));
}

/** The dotted paths of the enums that are named like a page size. */
export function enumSizes(inputs: readonly FieldInput[]): string[] {
  const hasOffset = inputs.some(
    ({ input, isAmongData }) => !isAmongData && OFFSETS.has(spellingOf(input.name)),
  );
  const isNamedSize = ({ input: { name }, isAmongData, isColumn }: FieldInput) =>
    isAmongData
      ? !isColumn && namesPageSize(name)
      : namesPageSize(name) ||
        COUNTS.has(spellingOf(name)) ||
        (hasOffset && AMBIGUOUS_SIZES.has(spellingOf(name)));
  return inputs
    .filter((found) => isEnumType(getNullableType(found.input.type)) && isNamedSize(found))
    .map(({ path }) => path);
}

/** Whether a dotted path ends in a name that is seldom anything but a size. */
export const namesPageSize = (path: string) => namesPlainSize(path.slice(path.lastIndexOf('.') + 1));

/** Whether the argument's values give a number. Those of an enum do only if the schema's code made them numbers. */
export function isReadable({ next, type, isList }: SizeArgument): boolean {
  if (next !== undefined) return isReadable(next);
  if (isEnumType(type)) return type.getValues().every(({ value }) => !Number.isNaN(numberIn(value)));
  return isList || (isScalarType(type) && type.name !== 'Boolean');
}

export const isFraction = (type: GraphQLInputType) => hasWord(getNamedType(type).name, FRACTION_WORDS);

/** `posts(postIds:)` has a post for each key. `posts(authorIds:)` and `postComments(postIds:)` have any number. */
function namesOwnKeys(name: string, field: FieldDefinition): boolean {
  const words = wordsOf(name).filter((word) => word !== 'in' && word !== 'list');
  const key = words.pop() ?? '';
  if (!KEY_WORDS.has(key) || SHARED_KEYS.test(key)) return false;
  const own = wordsOf(field.name);
  const link = own.findIndex((word) => LINK_WORDS.has(word));
  // In `postsByAuthor(ids:)` the keys are the authors', and in `postsByIds(ids:)` they are not.
  if (words.length === 0) return link < 0 || KEY_WORDS.has(own[link + 1] ?? '');
  const items = [link < 0 ? own : own.slice(0, link), wordsOf(getNamedType(field.type).name)];
  return items.some((item) => singular(item.join('')).endsWith(singular(words.join(''))));
}

/** `posts(maxPosts:)` counts posts. `posts(maxLikes:)` filters them, and so does `holidays(maxDays:)`. */
function countsOwnItems(spelling: string, { name, type }: FieldDefinition): boolean {
  const plural = /^(?:max(?:numberof|num)?|numberof|numof|num)(\w{3,}s)$/.exec(spelling)?.[1];
  if (plural === undefined) return false;
  return [name, getNamedType(type).name].some((text) => {
    const words = wordsOf(text);
    const link = words.findIndex((word) => LINK_WORDS.has(word));
    // `contributionsByRepository` has an item for each repository.
    const items = link < 0 ? [words] : [words.slice(0, link), ...(words[link] === 'by' ? [words] : [])];
    return items.some((item) =>
      item.some((_, start) => singular(item.slice(start).join('')) === singular(plural)),
    );
  });
}

/** Enough of a word to be the same in both numbers. */
const singular = (word: string) =>
  word
    .replace(/(?<=.)(?:connection|page|list)$/, '')
    .replace(/ies$/, 'y')
    .replace(/[es]+$/, '');

/** A list of objects inside an input is part of a record, such as its metadata. */
function couldListItems({ input: { name, type }, above, isAmongData, isNegated }: FieldInput): boolean {
  const item = getNamedType(type);
  return (
    (isScalarType(item) || (above.length === 0 && isInputObjectType(item))) &&
    (!isAmongData || KEY_WORDS.has(spellingOf(name))) &&
    !filtersOrSorts(name) &&
    !isNegated
  );
}

function couldCountItems({ input: { name, type }, isAmongData, isColumn }: FieldInput): boolean {
  const scalar = getNamedType(type);
  const spelling = spellingOf(name);
  if (!isScalarType(scalar) || scalar.name === 'Boolean' || scalar.name === 'ID') return false;
  // These names are sizes also as text or as a custom scalar.
  if (PAGE_SIZES.has(spelling) || spelling === 'limit') return true;
  if (!hasWord(scalar.name, NUMBER_WORDS)) return false;
  if (ROW_LIMITS.has(spelling)) return true;
  if (isAmongData)
    return !isColumn && (COUNTS.has(spelling) || AMBIGUOUS_SIZES.has(spelling) || hasWord(name, SIZE_WORDS));
  const isPosition = OFFSETS.has(spelling) || AMBIGUOUS_OFFSETS.has(spelling);
  return !isPosition && !filtersOrSorts(name) && !KEY_WORDS.has(wordsOf(name).at(-1) ?? '');
}
