// Which of a selection's possible types an object in a response can have.

import { memoAt, newMemo } from '../document/memo.js';
import type { BranchShape, SelectionShape } from './shape.js';

export type ResponseObject = Readonly<Record<string, unknown>>;

/** The object's type, if the branch selects it. */
export function typenameOf({ typenameKey }: BranchShape, object: ResponseObject): string | undefined {
  const name = typenameKey === undefined ? undefined : object[typenameKey];
  return typeof name === 'string' ? name : undefined;
}

const ONLY_BRANCH = [0];
const MOST_ANSWERS = 64;
const LONGEST_NAME = 256;

/**
 * The indexes of the branches that `__typename` doesn't rule out, and of them the ones with the object's keys, if any
 * has them.
 */
export function possibleBranches(shape: SelectionShape, object: ResponseObject): readonly number[] {
  if (shape.branches.length === 1) return ONLY_BRANCH;
  if (shape.answerCount >= MOST_ANSWERS) [shape.answers, shape.answerCount] = [newMemo(), 0];
  let memo = shape.answers;
  for (const key in object) memo = memoAt(memo, key);
  for (const key of shape.typenameKeys) {
    const name = object[key];
    memo = memoAt(memo, typeof name === 'string' ? name.slice(0, LONGEST_NAME) : null);
  }
  if (memo.value === undefined) shape.answerCount++;
  memo.value ??= findBranches(shape, object);
  return memo.value;
}

function findBranches({ branches, keys: all }: SelectionShape, object: ResponseObject): readonly number[] {
  // Caches add keys of their own, which say nothing of the type.
  const present = Object.keys(object).filter((key) => all.has(key));
  // A type's own branch comes before the wider one that also holds it.
  const claimed = new Set<string>();
  const possible = branches.filter((branch) => {
    const name = typenameOf(branch, object);
    return name === undefined || (branch.typeNames.has(name) && claimed.size < claimed.add(name).size);
  });
  const matching = possible.filter(
    ({ keySet, requiredKeys }) =>
      present.every((key) => keySet.has(key)) && requiredKeys.every((key) => Object.hasOwn(object, key)),
  );
  const found = new Set([matching, possible].find(({ length }) => length > 0) ?? branches);
  return [...branches.keys()].filter((index) => found.has(branches[index] as BranchShape));
}
