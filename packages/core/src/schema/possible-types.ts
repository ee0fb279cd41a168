import type { GraphQLNamedType, GraphQLObjectType, GraphQLSchema } from 'graphql';
import { cached } from '../caches.js';
import { objectTypesOf } from './fields.js';
import { NameMap } from './name-map.js';

/**
 * The object types that a selection can run on. Working on all of them at once is what makes an interface with
 * hundreds of types as cheap to measure as one type.
 */
export interface PossibleTypes {
  /** Sorted by name. */
  readonly types: readonly GraphQLObjectType[];
  readonly names: ReadonlySet<string>;
  /** What `narrow` and `split` have answered. */
  readonly narrowed: NameMap<PossibleTypes>;
  readonly splits: Map<PossibleTypes, PossibleTypes[]>;
}

/** The sets of one schema's types that operations have needed. Equal sets are one object. */
export interface TypeSets {
  readonly schema: GraphQLSchema;
  readonly byType: Map<GraphQLNamedType, PossibleTypes>;
  readonly byNames: Map<string, PossibleTypes>;
  /** Roughly how many entries it holds for sets of several types, which clients can form in endless ways. */
  entries: number;
}

const ENTRIES_PER_SET = 20;

export function possibleTypesOf(sets: TypeSets, type: GraphQLNamedType): PossibleTypes {
  let possible = sets.byType.get(type);
  if (possible === undefined) {
    const types = objectTypesOf(sets.schema, type).toSorted((a, b) => (a.name < b.name ? -1 : 1));
    possible = setOf(sets, types);
    sets.byType.set(type, possible);
  }
  return possible;
}

function setOf(sets: TypeSets, types: readonly GraphQLObjectType[]): PossibleTypes {
  const names = types.map(({ name }) => name);
  const key = names.join();
  let possible = sets.byNames.get(key);
  if (possible === undefined) {
    possible = { types, names: new Set(names), narrowed: new NameMap(), splits: new Map() };
    sets.byNames.set(key, possible);
    if (types.length > 1) sets.entries += types.length + ENTRIES_PER_SET;
  }
  return possible;
}

/** Those of the types that a type condition matches. */
export function narrow(sets: TypeSets, possible: PossibleTypes, condition: string): PossibleTypes {
  let part = possible.narrowed.get(condition);
  if (part === undefined) {
    const type = sets.schema.getType(condition);
    if (!type) return setOf(sets, []);
    const matching = possibleTypesOf(sets, type);
    const [few, many] =
      matching.types.length < possible.types.length ? [matching, possible] : [possible, matching];
    part = setOf(
      sets,
      few.types.filter(({ name }) => many.names.has(name)),
    );
    possible.narrowed.set(condition, part);
    sets.entries++;
  }
  return part;
}

/** The types as one or two sets, each wholly inside or wholly outside `other`. */
export function split(sets: TypeSets, possible: PossibleTypes, other: PossibleTypes): PossibleTypes[] {
  if (possible.types.length === 1) return [possible];
  let parts = possible.splits.get(other);
  if (parts === undefined) {
    parts = groupTypes(sets, possible, ({ name }) => other.names.has(name));
    possible.splits.set(other, parts);
    sets.entries++;
  }
  return parts;
}

/** One set for each value that `keyOf` gives. */
export function groupTypes(
  sets: TypeSets,
  { types }: PossibleTypes,
  keyOf: (type: GraphQLObjectType) => unknown,
): PossibleTypes[] {
  const groups = new Map<unknown, GraphQLObjectType[]>();
  for (const type of types) cached(groups, keyOf(type), () => []).push(type);
  return Array.from(groups.values(), (group) => setOf(sets, group));
}

export const singleTypes = (sets: TypeSets, { types }: PossibleTypes) =>
  types.map((type) => possibleTypesOf(sets, type));
