/** Most lists of a plan stay empty or short, so they start as this one, and are made at their first item. */
export const NONE: readonly never[] = [];

/** `list` with one more item. It is changed in place, unless it is empty. */
export function appended<Item>(list: readonly Item[], item: Item): readonly Item[] {
  if (list.length === 0) return [item];
  (list as Item[]).push(item);
  return list;
}
