// For a budget with `fields`: which fields it counts, and how often an operation calls them.

import {
  type FieldNode,
  type GraphQLObjectType,
  type GraphQLSchema,
  isIntrospectionType,
  isObjectType,
} from 'graphql';
import { allFields, sumOverCalls } from '../analysis/costliest.js';
import { cached, memoized } from '../caches.js';
import { responseKeyOf } from '../document/merge-fields.js';
import type { Meter } from '../execution/meter.js';
import type { ModelOptions } from '../model/types.js';
import { unknownCoordinate } from '../model/typos.js';
import { warnOnce } from '../model/warnings.js';
import type { PricedBranch, PricedField, PricedSelection } from '../plan/types.js';
import { possibleBranches, type ResponseObject, typenameOf } from '../response/response-type.js';
import { type BranchShape, shapeOf } from '../response/shape.js';
import { type FieldDefinition, fieldAt } from '../schema/fields.js';
import { isRecord, NONE } from '../values.js';

export interface CountedField {
  readonly parentType: GraphQLObjectType;
  readonly definition: FieldDefinition;
}

/** By their coordinates, which are those of object types. */
export type CountedFields = ReadonlyMap<string, CountedField>;

/** The fields that `names` cover. An interface's field covers its implementations. Warns of a name that covers none. */
export function countedFields(
  schema: GraphQLSchema,
  names: readonly string[],
  onWarning: ModelOptions['onWarning'],
): CountedFields {
  const counted = new Map<string, CountedField>();
  const unused = new Set(names);
  for (const parentType of Object.values(schema.getTypeMap())) {
    if (!isObjectType(parentType) || isIntrospectionType(parentType)) continue;
    for (const definition of Object.values(parentType.getFields())) {
      const { name } = definition;
      const owners = [parentType, ...parentType.getInterfaces()].filter((type) => name in type.getFields());
      const spellings = [...owners.map((type) => type.name), '*'].flatMap((type) => [
        `${type}.${name}`,
        `${type}.*`,
      ]);
      for (const spelling of spellings.filter((each) => names.includes(each))) {
        unused.delete(spelling);
        counted.set(`${parentType.name}.${name}`, { parentType, definition });
      }
    }
  }
  const typos = [...unused].filter((name) => fieldAt(schema, name) === undefined);
  warnOnce(
    schema,
    typos.map((name) => unknownCoordinate(schema, 'budget.fields', name)),
    onWarning,
  );
  return counted;
}

/** Whether a bucket pays for a call of a field. The node is unknown for a field that is not in the plan. */
export type CountsCall = (coordinate: string, node: FieldNode | undefined) => boolean;

export const callsOf = memoized(
  (counted: CountedFields): CountsCall =>
    (coordinate) =>
      counted.has(coordinate),
);

/** A field that stands for several types counts if it may be one of those that are counted. */
function isCounted(
  counts: CountsCall,
  { planned: { field, node } }: PricedField,
  typename?: string,
): boolean {
  if (field.members === undefined) return counts(field.coordinate, node);
  if (typename !== undefined) return counts(`${typename}.${field.name}`, node);
  return field.members.some(({ coordinate }) => counts(coordinate, node));
}

/**
 * The most calls that an operation can make if its lists have their sizes. It is 0 only if no counted field is
 * selected: a list of size 0 can still return items.
 */
export const estimatedCalls = memoized((counts: CountsCall) =>
  memoized((root: PricedSelection) => {
    for (const priced of allFields(root)) {
      if (!isCounted(counts, priced)) continue;
      return Math.max(1, Math.ceil(sumOverCalls(root, (field) => Number(isCounted(counts, field)))));
    }
    return 0;
  }),
);

/** The calls among the operation's root fields, which no list can multiply. */
export const rootCalls = (counts: CountsCall, { branches }: PricedSelection) =>
  branches[0]?.fields.filter((priced) => isCounted(counts, priced)).length ?? 0;

/** The calls that a meter has seen below the root fields. */
export function nestedCalls(counts: CountsCall, seen: Meter['calls']): number {
  let sum = 0;
  for (const [coordinate, byNode] of seen ?? NONE) {
    for (const [node, calls] of byNode) if (counts(coordinate, node)) sum += calls;
  }
  return sum;
}

/** The calls that a response shows. */
export function callsInResponse(counts: CountsCall, root: PricedSelection, data: unknown): number {
  /** An object whose type is unknown has the fields of all its possible types, so each value is read once. */
  function callsIn(value: unknown, selections: ReadonlySet<PricedSelection>): number {
    if (Array.isArray(value)) return value.reduce((sum: number, item) => sum + callsIn(item, selections), 0);
    if (!isRecord(value)) return 0;
    const called = new Set<string>();
    const below = new Map<string, Set<PricedSelection>>();
    for (const { fields, typename } of [...selections].flatMap((selection) => branchesOf(selection, value))) {
      for (const priced of fields) {
        const key = responseKeyOf(priced.planned.node);
        if (!Object.hasOwn(value, key)) continue;
        if (isCounted(counts, priced, typename)) called.add(key);
        if (priced.planned.field.composite)
          cached(below, key, () => new Set<PricedSelection>()).add(priced.selection);
      }
    }
    let calls = called.size;
    for (const [key, selectionsBelow] of below) calls += callsIn(value[key], selectionsBelow);
    return calls;
  }

  function branchesOf(selection: PricedSelection, object: ResponseObject) {
    const shape = shapeOf(selection);
    return possibleBranches(shape, object).map((index) => ({
      fields: (selection.branches[index] as PricedBranch).fields,
      typename: typenameOf(shape.branches[index] as BranchShape, object),
    }));
  }

  return callsIn(data, new Set([root]));
}
