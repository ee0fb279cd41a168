import type { SelectionSetNode } from 'graphql';
import { fieldIn, type Scope } from '../model/scope.js';
import { addFlatField, noCost } from './cost.js';
import { FIELD } from './kinds.js';
import { NONE } from './lists.js';
import { newLookup } from './merge.js';
import { spend } from './steps.js';
import type { Plan, Selection } from './types.js';

/**
 * A short cut for the commonest selection, such as `{ id name }`: distinct flat fields, with no alias and no
 * directive. Undefined for any other.
 */
export function flatSelection(
  plan: Plan,
  { selections }: SelectionSetNode,
  scope: Scope,
): Selection | undefined {
  spend(plan, selections.length);
  for (const node of selections) {
    if (node.kind !== FIELD || node.selectionSet !== undefined || node.alias !== undefined) return undefined;
  }
  const { table, model, outline } = plan.operation;
  const lookup = newLookup();
  const cost = noCost();
  for (const node of selections) {
    if (node.kind !== FIELD || (outline.directives > 0 && node.directives?.length)) return undefined;
    const field = fieldIn(table, scope, node.name.value);
    if (field === undefined || Array.isArray(field) || !field.isFlat || field.lastLookup === lookup)
      return undefined;
    field.lastLookup = lookup;
    addFlatField(cost, field, false, model);
  }
  return { cost, branches: NONE, varies: false, keys: selections.length };
}
