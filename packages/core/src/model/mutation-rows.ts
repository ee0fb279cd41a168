// Which lists of a mutation's payload can have a row for each item that it was given.

import { type GraphQLSchema, getNamedType } from 'graphql';
import { type FieldDefinition, fieldsOf, isList } from '../schema/fields.js';
import type { SchemaRules } from './model.js';
import { isEntity } from './page-fields.js';
import type { SizeArgument } from './size-argument.js';
import { hasWord, OUTCOME_WORDS, wordsOf } from './size-names.js';

export type RowTest = (list: FieldDefinition) => boolean;

const NAMED_KEY = /[a-z\d](_ids?|I[dD]s?)$/;

/** Such as `product`, `productId` or `email`, but not `productCount`. */
const isPointer = (field: FieldDefinition) =>
  !isList(field) &&
  (NAMED_KEY.test(field.name) || !/^(Int|Float|Boolean)$/.test(getNamedType(field.type).name));

/** In `moveCards(cardIds: [...]) { cards tabs }`, the keys size `cards` and not `tabs`. */
export function rowTestOf(
  schema: GraphQLSchema,
  rules: SchemaRules,
  mutation: FieldDefinition,
  given: readonly SizeArgument[],
): RowTest {
  const keyed = stemsOf(given.map(({ path }) => path));
  const subjects = [...stemsOf([mutation.name]), ...keyed];
  const hasNamedKeys = given.some(({ path }) => NAMED_KEY.test(path));
  const isNamed: RowTest = ({ name, type }) => {
    const item = getNamedType(type);
    // A row may only point at its subject, as a cart's line does at a product.
    const pointers = Object.values(fieldsOf(item)).flatMap((field) => (isPointer(field) ? field.name : []));
    return (
      stemsOf([name, item.name]).some((stem) => subjects.includes(stem)) ||
      stemsOf(pointers).some((stem) => (hasNamedKeys ? keyed : subjects).includes(stem))
    );
  };
  const payload = getNamedType(mutation.type);
  const isRecord =
    isEntity(payload) ||
    Object.values(fieldsOf(schema.getQueryType() ?? undefined)).some(
      ({ type }) => getNamedType(type) === payload,
    );
  // Where no name says what the rows are, any list of a payload may hold them.
  const isOpen =
    !isRecord &&
    !hasNamedKeys &&
    !Object.values(fieldsOf(payload)).some((field) => isList(field) && isNamed(field));
  return (list) =>
    isOpen ||
    rules.sizedFields.includes(list.name) ||
    hasWord(`${list.name} ${getNamedType(list.type).name}`, OUTCOME_WORDS) ||
    isNamed(list);
}

/** The starts of the words that tell a subject, so that `invites` meets `Invitation`. */
const stemsOf = (names: readonly string[]) =>
  names
    .flatMap(wordsOf)
    .filter((word) => !/^(ids?|input)$/.test(word))
    .map((word) => word.replace(/(e?s|e)$/, '').slice(0, 4));
