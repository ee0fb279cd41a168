// Which of a selection's possible types an object in a response can have.
import { responseKeyOf } from '../plan/merge.js';
import type { Branch, Selection } from '../plan/types.js';

export type ResponseObject = Readonly<Record<string, unknown>>;

const typenameKeys = new WeakMap<Branch, string | null>();

/** The object's type, if the branch selects the real `__typename`. A field under that alias is not it. */
export function typenameOf(branch: Branch, object: ResponseObject): string | undefined {
  let key = typenameKeys.get(branch);
  if (key === undefined) {
    const site = branch.sites.find(({ field }) => field.kind === 'typename');
    key = site ? responseKeyOf(site.node) : null;
    typenameKeys.set(branch, key);
  }
  const name = key === null ? undefined : object[key];
  return typeof name === 'string' ? name : undefined;
}

/** Those that `__typename` doesn't rule out, and of them the ones with the object's keys, if any has them. */
export function possibleBranches(selection: Selection, object: ResponseObject): readonly Branch[] {
  const { branches } = selection;
  const possible: Branch[] = [];
  const claimed = new Set<string>();
  for (const branch of branches) {
    const name = typenameOf(branch, object);
    if (name !== undefined) {
      // A type's own branch comes before the wider one that also holds it.
      if (!branch.scope.names.has(name) || claimed.has(name)) continue;
      claimed.add(name);
    }
    possible.push(branch);
  }
  if (possible.length === 1) return possible;
  // Caches add keys of their own, which say nothing of the type.
  const selected = keysOf(selection);
  const keys = Object.keys(object).filter((key) => selected.has(key)).length;
  const matching = possible.filter(
    ({ sites }) =>
      sites.length === keys && sites.every(({ node }) => Object.hasOwn(object, responseKeyOf(node))),
  );
  if (matching.length > 0) return matching;
  return possible.length > 0 ? possible : branches;
}

const selectedKeys = new WeakMap<Selection, Set<string>>();

function keysOf(selection: Selection): Set<string> {
  let keys = selectedKeys.get(selection);
  if (keys === undefined) {
    keys = new Set(selection.branches.flatMap(({ sites }) => sites.map(({ node }) => responseKeyOf(node))));
    selectedKeys.set(selection, keys);
  }
  return keys;
}
