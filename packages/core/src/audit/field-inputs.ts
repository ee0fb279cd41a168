// A field's arguments, and the fields of the input objects inside them.

import {
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLInputObjectType,
  type GraphQLSchema,
  getNullableType,
  isInputObjectType,
  isNonNullType,
} from 'graphql';
import { FILTERS, hasWord, NEGATIONS, spellingOf } from '../model/size-names.js';
import { type FieldDefinition, fieldsBelow, isList } from '../schema/fields.js';

export interface FieldInput {
  readonly input: GraphQLArgument | GraphQLInputField;
  /** Dotted, from the argument. */
  readonly path: string;
  /** The input objects on that path. */
  readonly above: readonly GraphQLInputObjectType[];
  /** Whether it is in a filter, an ordering or a mutation's input, where most values are data. */
  readonly isAmongData: boolean;
  /** Whether it is among data and has the name of a field of the items, as in `cards(where: { limit: 500 })`. */
  readonly isColumn: boolean;
  /** Whether its path says what is not to be returned, as `exclude.names` does. */
  readonly isNegated: boolean;
  /** Whether every call has to give it. */
  readonly isRequired: boolean;
}

const ORDER_WORDS = new Set(['order', 'ordering', 'sort', 'sorts', 'sorting']);

// Generated filters lead to each other, so there can be millions of paths. The shortest are read first.
const DEEPEST_INPUT = 4;
const MOST_INPUT_OBJECTS = 64;

export const filtersOrSorts = (name: string) => FILTERS.has(spellingOf(name)) || hasWord(name, ORDER_WORDS);

/** Those that are no input objects themselves. */
export function inputsOf(schema: GraphQLSchema, field: FieldDefinition, isMutation: boolean): FieldInput[] {
  const columns = new Set(itemFieldsOf(schema, field).map(({ name }) => name));
  return field.args
    .flatMap((argument) => inputsIn(argument, columns, isMutation))
    .filter(({ input }) => !isInputObjectType(getNullableType(input.type)));
}

function inputsIn(
  argument: GraphQLArgument,
  columns: ReadonlySet<string>,
  isMutation: boolean,
): FieldInput[] {
  const found: FieldInput[] = [
    {
      input: argument,
      path: argument.name,
      above: [],
      isAmongData: false,
      isColumn: false,
      isNegated: hasWord(argument.name, NEGATIONS),
      isRequired: isNonNullType(argument.type),
    },
  ];
  let opened = 0;
  for (const outer of found) {
    const type = getNullableType(outer.input.type);
    if (!isInputObjectType(type) || outer.isColumn || outer.above.includes(type)) continue;
    if (outer.above.length === DEEPEST_INPUT || opened++ === MOST_INPUT_OBJECTS) break;
    const above = [...outer.above, type];
    const isAmongData = outer.isAmongData || isMutation || filtersOrSorts(outer.input.name);
    for (const input of Object.values(type.getFields())) {
      const isColumn = isAmongData && columns.has(input.name);
      const isNegated = outer.isNegated || hasWord(input.name, NEGATIONS);
      const isRequired = outer.isRequired && isNonNullType(input.type);
      const path = `${outer.path}.${input.name}`;
      found.push({ input, path, above, isAmongData, isColumn, isNegated, isRequired });
    }
  }
  return found;
}

/** The fields of a list's items, or of the items in a page. A page's own `limit` only repeats the request. */
function itemFieldsOf(schema: GraphQLSchema, field: FieldDefinition): FieldDefinition[] {
  return (isList(field) ? [field] : fieldsBelow(schema, field).filter(isList))
    .flatMap((list) => fieldsBelow(schema, list))
    .flatMap((inner) => (inner.name === 'node' ? fieldsBelow(schema, inner) : inner));
}
