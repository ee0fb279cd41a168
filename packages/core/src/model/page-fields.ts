// Which fields of a page's type get its size, where the page declares no `sizedFields`.

import {
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  isCompositeType,
  isUnionType,
} from 'graphql';
import { type FieldDefinition, fieldsOf, isList, objectTypesOf } from '../schema/fields.js';
import type { SchemaRules } from './model.js';
import { ERROR_WORDS, wordsOf } from './size-names.js';

/**
 * How a field takes part in the page that returns its type. `sized` gets the size. `errors` does too, but not from a
 * hint. A `wrapper` passes it on as a hint, as `page` does in `search(first: 50) { page { edges } }`.
 */
export type PageRole = 'sized' | 'errors' | 'wrapper' | 'none';

export function pageRoleOf(rules: SchemaRules, parent: GraphQLNamedType, field: FieldDefinition): PageRole {
  if (getsSize(rules, parent, field))
    return ERROR_WORDS.has(wordsOf(field.name).at(-1) ?? '') ? 'errors' : 'sized';
  return rules.usesHints && isWrapper(rules, parent, field, MOST_WRAPPERS) ? 'wrapper' : 'none';
}

function getsSize(rules: SchemaRules, parent: GraphQLNamedType, field: FieldDefinition): boolean {
  if (rules.sizedFields.includes(field.name)) return true;
  if (!isList(field)) return false;
  return listsNodes(parent, field) || (!hasConventionalList(rules, parent) && returnsObjects(field));
}

/** Whether it is a list of the type of `edges.node`. */
const listsNodes = (parent: GraphQLNamedType, field: FieldDefinition) =>
  isList(field) &&
  getNamedType(field.type) === getNamedType(fieldsOf(getNamedType(fieldsOf(parent).edges?.type)).node?.type);

const returnsObjects = ({ type }: FieldDefinition) => isCompositeType(getNamedType(type));

function hasConventionalList(rules: SchemaRules, type: GraphQLNamedType): boolean {
  const fields = fieldsOf(type);
  if (rules.sizedFields.some((name) => fields[name] !== undefined && isList(fields[name]))) return true;
  return fields.edges !== undefined && Object.values(fields).some((field) => listsNodes(type, field));
}

const hasObjectList = (type: GraphQLNamedType) =>
  Object.values(fieldsOf(type)).some((field) => isList(field) && returnsObjects(field));

/** A record with an identity, as against a page or a payload. Its lists are its own, whatever was asked for. */
export const isEntity = (type: GraphQLNamedType) => 'id' in fieldsOf(type) && !('edges' in fieldsOf(type));

const MOST_WRAPPERS = 2;

function isWrapper(
  rules: SchemaRules,
  parent: GraphQLNamedType,
  field: FieldDefinition,
  levels: number,
): boolean {
  const type = getNamedType(field.type);
  if (levels === 0 || isList(field) || !isCompositeType(type) || isEntity(type)) return false;
  if (
    field.args.some(({ name }) => rules.slicingArguments.includes(name)) ||
    hasConventionalList(rules, parent)
  )
    return false;
  const types = isUnionType(type) ? type.getTypes().filter((member) => !isEntity(member)) : [type];
  if (types.some((inner) => hasConventionalList(rules, inner))) return true;
  if (isEntity(parent) || hasObjectList(parent)) return false;
  return types.some(
    (holder) =>
      hasObjectList(holder) ||
      Object.values(fieldsOf(holder)).some((inner) => isWrapper(rules, holder, inner, levels - 1)),
  );
}

/** Whether a field is a list, or returns a page that has one. */
export function hasListToSize(
  schema: GraphQLSchema,
  rules: SchemaRules,
  field: FieldDefinition,
  sizesEntities: boolean,
): boolean {
  if (isList(field)) return true;
  const takesHints = (holder: GraphQLNamedType, inner: FieldDefinition) => {
    const role = pageRoleOf(rules, holder, inner);
    return role === 'wrapper' || (role === 'sized' && (isList(inner) || returnsObjects(inner)));
  };
  return objectTypesOf(schema, getNamedType(field.type)).some(
    (holder) =>
      (sizesEntities || !isEntity(holder)) &&
      Object.values(fieldsOf(holder)).some((inner) => takesHints(holder, inner)),
  );
}
