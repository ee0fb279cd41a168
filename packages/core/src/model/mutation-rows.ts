// Which lists of a mutation's payload can have a row for each item that it was given.

import { type GraphQLSchema, getNamedType } from 'graphql';
import { type FieldDefinition, fieldsOf, isList } from '../schema/fields.js';
import type { SchemaRules } from './model.js';
import { isEntity } from './page-fields.js';
import type { SizeArgument } from './size-argument.js';
import { hasWord, OUTCOME_WORDS, wordsOf } from './size-names.js';

export type RowTest = (list: FieldDefinition) => boolean;

/** In `moveCards(cardIds: [...]) { cards tabs }`, the keys size `cards` and not `tabs`. */
export function rowTestOf(
  schema: GraphQLSchema,
  rules: SchemaRules,
  mutation: FieldDefinition,
  given: readonly SizeArgument[],
): RowTest {
  const subjects = stemsOf([mutation.name, ...given.map(({ path }) => path)]);
  const isNamed: RowTest = ({ name, type }) => {
    const item = getNamedType(type);
    // A row may only point at its subject, as a cart's line does at a product.
    const pointers = Object.values(fieldsOf(item)).flatMap((field) => (isList(field) ? [] : field.name));
    return stemsOf([name, item.name, ...pointers]).some((stem) => subjects.includes(stem));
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
    !given.some(({ path }) => /[a-z\d](_ids?|I[dD]s?)$/.test(path)) &&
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
