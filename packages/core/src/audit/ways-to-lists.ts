// Walks a schema as operations would, to find where each list can get its size from.

import { type GraphQLObjectType, isIntrospectionType, isObjectType } from 'graphql';
import type { Field } from '../model/field.js';
import { type FieldTable, fieldOnType } from '../model/field-table.js';
import { hasListToSize } from '../model/page-fields.js';
import type { SizedFields, Sizing } from '../model/sizing.js';
import { pageSizesFor } from '../plan/pages.js';
import { possibleTypesOf } from '../schema/possible-types.js';

/** A field that sizes a list, or that has arguments which might: the list itself, or a page above it. */
export interface Source {
  readonly field: Field;
  /** Undefined if none of the field's arguments is read. */
  readonly sizing: Sizing | undefined;
  /** Whether the size can only raise that of the list. */
  readonly isHint: boolean;
  /** The names of the fields from a page down to here. */
  readonly path: readonly string[];
  readonly sizedFields: SizedFields | undefined;
}

/** One way to reach a list. */
export interface Way {
  readonly list: Field;
  readonly sources: readonly Source[];
}

// Pages can hand sizes round a cycle. To forget a page far above only makes a list look less bounded.
const MOST_PAGES_ABOVE = 3;
const LONGEST_PATH = 4;

export function waysToLists(table: FieldTable): Way[] {
  const { schema } = table;
  const ways: Way[] = [];
  const visits = new Map<string, { type: GraphQLObjectType; offered: readonly Source[] }>();
  const visit = (type: GraphQLObjectType, offered: readonly Source[]) => {
    const key = [type.name, ...offered.map(keyOf)].join(' ');
    if (!visits.has(key) && !isIntrospectionType(type)) visits.set(key, { type, offered });
  };
  for (const root of [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()]) {
    if (isObjectType(root)) visit(root, []);
  }

  for (const { type, offered } of visits.values()) {
    for (const name of Object.keys(type.getFields())) {
      const field = fieldOnType(table, type, name) as Field;
      if (field.listLevels === 0 && field.composite === undefined) continue;
      const handed = offered.flatMap((source) => handedTo(field, source));
      const sources = [...handed, ...ownSources(table, field)];
      const endsHere = ({ sizedFields }: Source) => field.listLevels > 0 && sizedFields === undefined;
      if (field.listLevels > 0) ways.push({ list: field, sources: sources.filter(endsHere) });
      if (field.composite === undefined) continue;
      // A size that passes through a page goes where the page's own size does.
      const below = sources
        .filter((source) => !endsHere(source))
        .slice(-MOST_PAGES_ABOVE - Math.max(1, field.sizings.length))
        .map((source) => ({ ...source, sizedFields: source.sizedFields ?? field.sizings[0]?.sizedFields }));
      for (const inner of possibleTypesOf(table, field.composite).types) visit(inner, below);
    }
  }
  return ways;
}

const keyOf = ({ field, sizing, isHint, path, sizedFields }: Source) =>
  JSON.stringify([field.coordinate, sizing && field.sizings.indexOf(sizing), isHint, path, sizedFields]);

function handedTo(field: Field, source: Source): Source[] {
  if (source.path.length >= LONGEST_PATH && source.sizedFields === undefined) return [];
  const offer = { size: 0, sizedFields: source.sizedFields, isHint: source.isHint };
  return pageSizesFor(field, [offer]).map(({ sizedFields, isHint }) => ({
    ...source,
    sizedFields,
    isHint,
    path: [...source.path, field.name],
  }));
}

function ownSources({ schema, rules }: FieldTable, field: Field): Source[] {
  const source = (sizing: Sizing | undefined, isHint: boolean): Source => ({
    field,
    sizing,
    isHint,
    path: [],
    sizedFields: sizing?.sizedFields,
  });
  if (field.sizings.length > 0) return field.sizings.map((sizing) => source(sizing, sizing.kind === 'hint'));
  if (field.price.size !== undefined) return [source(undefined, false)];
  const mightSize = field.definition.args.length > 0 && hasListToSize(schema, rules, field.definition, false);
  return mightSize ? [source(undefined, true)] : [];
}
