import {
  type GraphQLCompositeType,
  type GraphQLObjectType,
  type GraphQLType,
  getNamedType,
  getNullableType,
  isCompositeType,
  isListType,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
} from 'graphql';
import type { Assumption } from '../analysis/types.js';
import { defaultValueOf } from '../graphql-versions.js';
import { inRange } from '../numbers.js';
import type { Estimator, FieldDefinition } from '../options/types.js';
import { type Answer, weighing } from './answer.js';
import { probe } from './probe.js';
import type { SchemaTable } from './schema-table.js';
import type { Scope } from './scope.js';
import { receivesByConvention, type Sizing, sizingOf } from './sizing.js';

/** All that the schema says about the cost of one field, on one object type or on several where it is alike. */
export interface Field {
  readonly name: string;
  readonly definition: FieldDefinition;
  readonly parent: GraphQLObjectType;
  readonly coordinate: string;
  /** The fields of each type that this one stands for, if there are several. The rest describes the first. */
  members: readonly Field[] | undefined;
  /** `introspection` is `__schema`, `__type` and all below them. */
  readonly kind: 'ordinary' | 'typename' | 'introspection';
  /** Undefined for a leaf. */
  readonly composite: GraphQLCompositeType | undefined;
  /** 0 unless it is a list; 2 for `[[T]]`. */
  readonly listLevels: number;
  /** The items in each outer item of a list of lists; otherwise 1. */
  readonly innerSize: number;
  readonly sizing: Sizing | undefined;
  readonly receivesByConvention: boolean;
  /** The estimators that need to see the operation. */
  readonly asks: readonly Estimator[];
  /** The answer if none of `asks` has one. */
  readonly answer: Answer;
  readonly aliasedAnswer: Answer;
  /** A leaf whose cost is the same wherever it is selected. */
  readonly isFlat: boolean;
  /** The scope of its selection, once that was needed. */
  below: Scope | undefined;
  /** The latest lookup that found it, which shows a repeat within one selection. */
  lastLookup: number;
  /** See `signatureOf`. */
  signature: string | undefined;
  /** Its assumptions by size, made once so that they can be told apart by identity. */
  assumptions: Map<number | 'estimator', readonly Assumption[]> | undefined;
}

const FREE = { asks: [], answer: weighing(0) };

export function describeField(
  table: SchemaTable,
  parent: GraphQLObjectType,
  name: string,
): Field | undefined {
  const { schema, rules } = table;
  const definition = definitionOf(table, parent, name);
  if (definition === undefined) return undefined;
  const kind = kindOf(parent, name);
  const isOrdinary = kind === 'ordinary';
  const type = getNamedType(definition.type);
  const composite = isCompositeType(type) ? type : undefined;
  const listLevels = isOrdinary ? listLevelsOf(definition.type) : 0;
  const sizing = isOrdinary ? sizingOf(table, parent, definition) : undefined;
  const { asks, answer } = isOrdinary ? probe(rules.estimators, schema, parent, definition) : FREE;
  return {
    name,
    definition,
    parent,
    coordinate: `${parent.name}.${name}`,
    members: undefined,
    kind,
    composite,
    listLevels,
    innerSize: listLevels > 1 ? inRange(rules.defaultListSize ** (listLevels - 1)) : 1,
    sizing,
    receivesByConvention: isOrdinary && receivesByConvention(rules, parent, definition),
    asks,
    answer,
    aliasedAnswer: kind === 'typename' ? weighing(inRange(rules.minItemWeight)) : answer,
    isFlat: kind !== 'introspection' && !composite && listLevels === 0 && !sizing && asks.length === 0,
    below: undefined,
    lastLookup: 0,
    signature: undefined,
    assumptions: undefined,
  };
}

function definitionOf({ schema }: SchemaTable, parent: GraphQLObjectType, name: string) {
  if (name === '__typename') return TypeNameMetaFieldDef;
  if (name === '__schema' && parent === schema.getQueryType()) return SchemaMetaFieldDef;
  if (name === '__type' && parent === schema.getQueryType()) return TypeMetaFieldDef;
  return parent.getFields()[name];
}

function kindOf(parent: GraphQLObjectType, name: string): Field['kind'] {
  if (isIntrospection(parent) || name === '__schema' || name === '__type') return 'introspection';
  return name === '__typename' ? 'typename' : 'ordinary';
}

const INTROSPECTION_TYPES = ['__Schema', '__Type', '__Field', '__InputValue', '__EnumValue', '__Directive'];

export const isIntrospection = (type: GraphQLObjectType) => INTROSPECTION_TYPES.includes(type.name);

function listLevelsOf(type: GraphQLType): number {
  const nullable = getNullableType(type);
  return isListType(nullable) ? 1 + listLevelsOf(nullable.ofType) : 0;
}

/** Equal for fields of different types that always cost the same, so that one can be measured for them all. */
export function signatureOf({ rules }: SchemaTable, field: Field): string {
  if (field.signature !== undefined) return field.signature;
  const { composite, listLevels, sizing, answer, asks, definition } = field;
  let signature = `${composite?.name} ${listLevels} ${field.receivesByConvention}`;
  signature += ` ${answer.weight} ${answer.itemWeight} ${answer.size}`;
  for (const estimator of asks) signature += ` ${rules.estimators.indexOf(estimator)}`;
  for (const arg of definition.args) signature += ` ${arg.name} ${arg.type} ${asText(defaultValueOf(arg))}`;
  if (sizing) signature += asText({ ...sizing, slicers: sizing.slicers.map(({ path }) => path) });
  field.signature = signature;
  return field.signature;
}

const asText = (value: unknown) =>
  JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}n` : part));

/** That the size of a list is a guess, or that an estimator gave `NaN`: one assumption for each member. */
export function assumptionsOf(field: Field, about: number | 'estimator'): readonly Assumption[] {
  field.assumptions ??= new Map();
  let assumptions = field.assumptions.get(about);
  if (assumptions === undefined) {
    const { coordinate, members } = field;
    const own: Assumption =
      about === 'estimator' ? { kind: 'estimator', coordinate } : { kind: 'list', coordinate, size: about };
    assumptions = members?.flatMap((member) => assumptionsOf(member, about)) ?? [Object.freeze(own)];
    field.assumptions.set(about, assumptions);
  }
  return assumptions;
}
