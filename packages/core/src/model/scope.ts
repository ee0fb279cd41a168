import { type GraphQLNamedType, type GraphQLObjectType, isAbstractType, isObjectType } from 'graphql';
import { describeField, type Field, signatureOf } from './field.js';
import type { SchemaTable } from './schema-table.js';

/**
 * The object types that a selection can run on. Working on a whole scope at once is what makes an interface
 * with hundreds of types as cheap to measure as one type.
 */
export interface Scope {
  /** Sorted by name. */
  readonly types: readonly GraphQLObjectType[];
  readonly names: ReadonlySet<string>;
  /** By name: the field, or the parts of the scope within which it is alike. */
  readonly fields: Map<string, Field | Scope[]>;
  /** By type condition: the part that matches it. */
  readonly narrowed: Map<string, Scope>;
  /** By another scope: the parts inside and outside it. */
  readonly splits: Map<Scope, Scope[]>;
  /** The fields of all its types, gathered when a name is first not found. */
  fieldNames: Set<string> | undefined;
}

const MAX_CARVED = 100_000;
const SCOPE_OVERHEAD = 20;

export function scopeOfType(table: SchemaTable, type: GraphQLNamedType): Scope {
  let scope = table.namedScopes.get(type.name);
  if (scope === undefined) {
    const types = isAbstractType(type)
      ? [...table.schema.getPossibleTypes(type)]
      : [type].filter(isObjectType);
    scope = scopeOf(
      table,
      types.sort((a, b) => (a.name < b.name ? -1 : 1)),
    );
    table.namedScopes.set(type.name, scope);
  }
  return scope;
}

function scopeOf(table: SchemaTable, types: readonly GraphQLObjectType[]): Scope {
  const names = types.map(({ name }) => name);
  const key = names.join();
  let scope = table.scopes.get(key);
  if (scope === undefined) {
    scope = {
      types,
      names: new Set(names),
      fields: new Map(),
      narrowed: new Map(),
      splits: new Map(),
      fieldNames: undefined,
    };
    table.scopes.set(key, scope);
    if (types.length > 1) table.carved += types.length + SCOPE_OVERHEAD;
  }
  return scope;
}

/** The part of a scope that a type condition matches. */
export function narrow(table: SchemaTable, scope: Scope, condition: string): Scope {
  let part = scope.narrowed.get(condition);
  if (part === undefined) {
    const type = table.schema.getType(condition);
    if (!type) return scopeOf(table, []);
    const matching = scopeOfType(table, type);
    const [small, large] = matching.types.length < scope.types.length ? [matching, scope] : [scope, matching];
    part = scopeOf(
      table,
      small.types.filter(({ name }) => large.names.has(name)),
    );
    scope.narrowed.set(condition, part);
    table.carved++;
  }
  return part;
}

/** A scope as one or two parts, each wholly inside or wholly outside `other`. */
export function split(table: SchemaTable, scope: Scope, other: Scope): Scope[] {
  if (scope.types.length === 1) return [scope];
  let parts = scope.splits.get(other);
  if (parts === undefined) {
    parts = groupTypes(scope, ({ name }) => other.names.has(name)).map((types) => scopeOf(table, types));
    scope.splits.set(other, parts);
    table.carved++;
  }
  return parts;
}

export const singleTypes = (table: SchemaTable, scope: Scope) =>
  scope.types.map((type) => scopeOfType(table, type));

/** The field `name`, if it is alike on all types of the scope; otherwise the parts within which it is. */
export function fieldIn(table: SchemaTable, scope: Scope, name: string): Field | Scope[] | undefined {
  const known = scope.fields.get(name);
  if (known !== undefined) return known;
  const first = scope.types[0];
  if (first === undefined) return undefined;
  const found =
    scope.types.length === 1 ? describeField(table, first, name) : sharedField(table, scope, name);
  // Unknown names are not kept, because a client can make up any number of them.
  if (found !== undefined) scope.fields.set(name, found);
  return found;
}

function sharedField(table: SchemaTable, scope: Scope, name: string): Field | Scope[] | undefined {
  if (scope.fieldNames?.has(name) === false) return undefined;
  const fieldOn = (type: GraphQLObjectType) =>
    fieldIn(table, scopeOfType(table, type), name) as Field | undefined;
  const members = scope.types.map(fieldOn).filter((field) => field !== undefined);
  const [first] = members;
  if (first === undefined) {
    const names = scope.types.flatMap((type) => Object.keys(type.getFields()));
    scope.fieldNames = new Set([...names, '__typename', '__schema', '__type']);
    table.carved += scope.fieldNames.size;
    return undefined;
  }
  table.carved += (members.length >> 2) + 1;
  const groups = groupTypes(scope, (type) => {
    const field = fieldOn(type);
    return field && signatureOf(table, field);
  });
  if (groups.length > 1) return groups.map((types) => scopeOf(table, types));
  return Object.assign(describeField(table, first.parent, name) as Field, { members });
}

function groupTypes(scope: Scope, keyOf: (type: GraphQLObjectType) => unknown): GraphQLObjectType[][] {
  const groups = new Map<unknown, GraphQLObjectType[]>();
  for (const type of scope.types) {
    const key = keyOf(type);
    const group = groups.get(key);
    if (group) group.push(type);
    else groups.set(key, [type]);
  }
  return [...groups.values()];
}

/** Clients can carve a schema in endless ways, so past a bound all but the scopes of named types are forgotten. */
export function trimScopes(table: SchemaTable): void {
  if (table.carved <= MAX_CARVED) return;
  const named = new Set(table.namedScopes.values());
  for (const [key, scope] of table.scopes) {
    scope.narrowed.clear();
    scope.splits.clear();
    if (scope.types.length < 2) continue;
    scope.fields.clear();
    if (!named.has(scope)) table.scopes.delete(key);
  }
  table.carved = 0;
}
