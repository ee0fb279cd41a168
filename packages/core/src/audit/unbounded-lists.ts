import { getNamedType } from 'graphql';
import type { UnboundedList } from '../analysis/types.js';
import { cached } from '../caches.js';
import type { Field } from '../model/field.js';
import type { FieldTable } from '../model/field-table.js';
import { type Cause, causesOf, isBounding } from './list-causes.js';
import { waysToLists } from './ways-to-lists.js';

/**
 * The lists that an operation can reach by some way on which no argument and no declaration sizes them. With `withCauses`,
 * also those whose size a client can leave out, or can set by an argument that is not read.
 */
export function findUnboundedLists(table: FieldTable, withCauses: boolean): UnboundedList[] {
  const ways = waysToLists(table);
  const causesOn = causesOf(table, ways);
  const found = new Map<Field, Set<Cause>>();
  for (const way of ways) {
    const causes = withCauses ? causesOn(way) : [];
    if (causes.length === 0 && way.list.listLevels === 1 && way.sources.some(isBounding)) continue;
    const known = cached(found, way.list, () => new Set<Cause>());
    for (const cause of causes) known.add(cause);
  }
  return [...found].map(([list, causes]) => ({
    coordinate: list.coordinate,
    itemType: getNamedType(list.definition.type).name,
    leaf: !list.composite,
    nested: list.listLevels > 1,
    ...(withCauses && { causes: [...causes] }),
  }));
}
