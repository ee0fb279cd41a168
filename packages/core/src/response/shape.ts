// The response keys of a selection, which are the same in every request. A walk of a response needs them for each object,
// so they are worked out once and kept with the plan.

import { memoized } from '../caches.js';
import { type Memo, newMemo } from '../document/memo.js';
import { deferralOf, responseKeyOf } from '../document/merge-fields.js';
import type { BranchFormula, PlannedField, PlannedSelection } from '../plan/types.js';

export interface BranchShape {
  readonly typeNames: ReadonlySet<string>;
  /** The response key of each field. */
  readonly keys: readonly string[];
  readonly keySet: ReadonlySet<string>;
  /** The key under which the real `__typename` is selected. A field under that alias is not it. */
  readonly typenameKey: string | undefined;
  /** The keys that an object of this branch always has. A deferred field may not have come yet. */
  readonly requiredKeys: readonly string[];
}

export interface SelectionShape {
  readonly branches: readonly BranchShape[];
  readonly keys: ReadonlySet<string>;
  readonly typenameKeys: readonly string[];
  /** For `possibleBranches`, since most objects look like one that came before. */
  answers: Memo<readonly number[]>;
  answerCount: number;
}

export const shapeOf = (selection: PlannedSelection): SelectionShape =>
  shapes(('formula' in selection && selection.formula) || selection);

const shapes = memoized((selection: PlannedSelection): SelectionShape => {
  const branches = selection.branches.map(branchShape);
  const typenameKeys = [...new Set(branches.flatMap(({ typenameKey }) => typenameKey ?? []))];
  return {
    branches,
    keys: new Set(branches.flatMap(({ keys }) => keys)),
    typenameKeys,
    answers: newMemo(),
    answerCount: 0,
  };
});

function branchShape({ typeNames, fields }: Pick<BranchFormula, 'typeNames' | 'fields'>): BranchShape {
  const planned = fields.map((field) => field.planned);
  const keyOf = ({ node }: PlannedField) => responseKeyOf(node);
  const keys = planned.map(keyOf);
  return {
    typeNames,
    keys,
    keySet: new Set(keys),
    typenameKey: keys[planned.findIndex(({ field }) => field.kind === 'typename')],
    requiredKeys: planned
      .filter(({ field, node }) => field.kind !== 'deferral' && !deferralOf(node))
      .map(keyOf),
  };
}
