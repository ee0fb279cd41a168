// Where a size goes. In `users(first: 50) { edges { ... } }`, the page `users` hands its 50 to the list `edges`.

import type { Field } from '../model/field.js';
import type { FieldPrice } from '../model/field-price.js';
import type { SizedFields } from '../model/sizing.js';
import { NONE, pushed } from '../values.js';
import { estimatedSize } from './list-size.js';
import type { PageSize, PlannedField } from './types.js';

/** The sizes that a field offers to the fields below it. One that is no list also passes on what it was handed. */
export function pageSizesBelow(
  { field, sizes, pageSizes }: PlannedField,
  price: FieldPrice,
): readonly PageSize[] {
  if (sizes.length + pageSizes.length === 0 && price.size === undefined) return NONE;
  const sizedFields = field.sizings[0]?.sizedFields;
  let offered: readonly PageSize[] = NONE;
  for (const page of pageSizes) {
    if (page.sizedFields !== undefined) offered = pushed(offered, page);
    else if (field.listLevels === 0) offered = pushed(offered, { ...page, sizedFields });
  }
  if (!field.isPage) return offered;
  const estimated = estimatedSize(field, price);
  if (estimated !== undefined) return pushed(offered, { size: estimated, sizedFields, isHint: false });
  for (const { size, sizing } of sizes) {
    if (field.listLevels > 0 && sizing.sizedFields === undefined) continue;
    const { kind, isRows } = sizing;
    offered = pushed(offered, { size, sizedFields: sizing.sizedFields, isHint: kind === 'hint', isRows });
  }
  return offered;
}

/** Those of the offered sizes that go to `field`, or through it. */
export function pageSizesFor(field: Field, offered: readonly PageSize[]): readonly PageSize[] {
  const { pageRole } = field;
  let handed: readonly PageSize[] = NONE;
  for (const page of field.kind === 'ordinary' ? offered : NONE) {
    if (field.listLevels > 0 && page.isRows?.(field.definition) === false) continue;
    if (page.sizedFields === undefined) {
      if (pageRole === 'wrapper') handed = pushed(handed, { ...page, isHint: true });
      else if (pageRole === 'sized' || (pageRole === 'errors' && !page.isHint)) handed = pushed(handed, page);
    } else for (const size of alongPaths(page, page.sizedFields, field.name)) handed = pushed(handed, size);
  }
  return handed;
}

/** A size arrives at a field where one of its paths ends, and goes through it on the others. */
function alongPaths(page: PageSize, sizedFields: SizedFields, name: string): PageSize[] {
  const paths = sizedFields.filter((path) => path[0] === name);
  const further = paths.filter(({ length }) => length > 1).map((path) => path.slice(1));
  return [
    ...(further.length < paths.length ? [{ ...page, sizedFields: undefined }] : []),
    ...(further.length > 0 ? [{ ...page, sizedFields: further }] : []),
  ];
}
