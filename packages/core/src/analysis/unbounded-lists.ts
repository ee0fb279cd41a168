import { type GraphQLObjectType, getNamedType, isObjectType } from 'graphql';
import { type Field, isIntrospection } from '../model/field.js';
import type { SchemaTable } from '../model/schema-table.js';
import { fieldIn, scopeOfType } from '../model/scope.js';
import { getsSizeOf } from '../plan/sizes.js';
import type { UnboundedList } from './types.js';

/** The lists that an operation can reach by some way on which no argument and no declaration sizes them. */
export function findUnboundedLists(table: SchemaTable): UnboundedList[] {
  const { schema } = table;
  const found = new Map<Field, UnboundedList>();
  const pagesSeen = new Map<GraphQLObjectType, Set<Field | undefined>>();
  const visits: { type: GraphQLObjectType; page: Field | undefined }[] = [];
  const visit = (type: GraphQLObjectType, page: Field | undefined) => {
    const pages = pagesSeen.get(type) ?? new Set();
    if (!pages.has(page) && !isIntrospection(type)) visits.push({ type, page });
    pagesSeen.set(type, pages.add(page));
  };
  for (const root of [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()]) {
    if (isObjectType(root)) visit(root, undefined);
  }

  for (const { type, page } of visits) {
    for (const name of Object.keys(type.getFields())) {
      const field = fieldIn(table, scopeOfType(table, type), name) as Field;
      const isHanded = page !== undefined && getsSizeOf(page, field);
      const isList = field.listLevels > 0;
      const isPage = !isList || field.sizing?.sizedFields !== undefined;
      const nested = field.listLevels > 1;
      if (isList && (nested || !(isHanded || (!isPage && isBounded(field))))) {
        const itemType = getNamedType(field.definition.type).name;
        found.set(field, { coordinate: field.coordinate, itemType, leaf: !field.composite, nested });
      }
      if (field.composite === undefined) continue;
      const handsOn = isPage && (isBounded(field) || (isHanded && !isList));
      for (const inner of scopeOfType(table, field.composite).types)
        visit(inner, handsOn ? field : undefined);
    }
  }
  return [...found.values()];
}

function isBounded({ sizing, answer }: Field): boolean {
  if (answer.size !== undefined || sizing?.fallback.source === 'assumedSize') return true;
  return sizing !== undefined && sizing.slicers.length > 0 && !sizing.upwardOnly;
}
