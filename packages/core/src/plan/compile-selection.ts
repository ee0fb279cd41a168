// Compiles a merged selection into one branch for each group of its possible types that cost the same.

import type { FieldNode, GraphQLCompositeType, SelectionSetNode } from 'graphql';
import { collectFields, throughSpread } from '../document/collect-fields.js';
import { memoAt } from '../document/memo.js';
import { isAliased, mergeFields, selectionSetsOf } from '../document/merge-fields.js';
import { STEPS } from '../document/steps.js';
import type { Field } from '../model/field.js';
import { fieldOn, knownFieldsOn } from '../model/field-table.js';
import { type PossibleTypes, possibleTypesOf, singleTypes } from '../schema/possible-types.js';
import { NONE, pushed } from '../values.js';
import { compileField, isFormula } from './compile-field.js';
import { addField, addPlainLeaf, type Cost, largerCost, NO_SELECTION, noCost } from './cost.js';
import { deferralsIn, priceDeferrals } from './deferrals.js';
import { finerPlace } from './estimation.js';
import { pathOf } from './estimator-call.js';
import type {
  BranchFormula,
  Compilation,
  Parent,
  PlaceRead,
  PlannedField,
  PlannedSelection,
  PricedBranch,
  PricedField,
} from './types.js';

const FEW_FIELDS = 48;

/** The same sets on the same types cost the same, unless a page sizes them or an answer reads their place. */
export function compileSubselection(
  compilation: Compilation,
  parent: Parent,
  type: GraphQLCompositeType,
): PlannedSelection {
  const { planned } = parent;
  const { node, nodes } = planned;
  const types = possibleTypesOf(compilation.table, type);
  const sets = nodes
    ? selectionSetsOf(nodes)
    : node.selectionSet && [throughSpread(compilation, node.selectionSet, types)];
  if (sets === undefined) return NO_SELECTION;
  compilation.steps.spend(sets.length);
  if (!compilation.mayRepeat || parent.pageSizes.length > 0)
    return compileSelection(compilation, sets, types, parent);

  let memo = compilation.memo;
  for (const set of sets) memo = memoAt(memo, set);
  memo = memoAt(memo, types);
  let known = memo.value;
  if (known !== undefined && known.placeRead !== 'nothing') {
    known = memoAt(memo, planned.depth).value ?? memoAt(memo, placeKey(compilation, planned, 'path')).value;
  }
  const outerRead = compilation.placeRead;
  if (known === undefined) {
    compilation.placeRead = 'nothing';
    known = {
      selection: compileSelection(compilation, sets, types, parent),
      placeRead: compilation.placeRead,
    };
    memo.value = known;
    if (known.placeRead !== 'nothing')
      memoAt(memo, placeKey(compilation, planned, known.placeRead)).value = known;
  } else if (known.selection.cost === undefined) compilation.sharesFormulas = true;
  compilation.placeRead = finerPlace(outerRead, known.placeRead);
  return known.selection;
}

function placeKey({ steps }: Compilation, planned: PlannedField, read: PlaceRead): string | number {
  if (read !== 'path') return planned.depth;
  steps.spend(planned.depth >> 1);
  return pathOf(planned).join();
}

export function compileSelection(
  compilation: Compilation,
  sets: readonly SelectionSetNode[],
  types: PossibleTypes,
  parent: Parent | undefined,
): PlannedSelection {
  compilation.steps.spend(STEPS.selection);
  const groups = collectFields(compilation, sets, types);
  if (groups.length > 1) compilation.mayRepeat = true;
  let branches: readonly BranchFormula[] = NONE;
  for (const { possibleTypes, nodes } of groups)
    branches = withBranches(compilation, branches, possibleTypes, nodes, parent);

  let cost: Readonly<Cost> | undefined;
  let formulas: readonly BranchFormula[] = NONE;
  for (const branch of branches) {
    if (branch.fields.some(isFormula)) formulas = pushed(formulas, branch);
    else cost = cost ? largerCost(cost, branch.constant) : branch.constant;
  }
  // Of the branches that no request can change, only the largest measures matter.
  if (formulas.length > 0 && cost)
    formulas = pushed(formulas, {
      typeNames: types.names,
      constant: cost,
      fields: NONE,
      deferrals: undefined,
    });
  const kept = compilation.isDetailed ? branches : formulas;
  for (const { fields } of kept) compilation.retainedFields += 1 + fields.length;
  if (formulas.length > 0) return { cost: undefined, branches: kept };
  return { cost: cost ?? NO_SELECTION.cost, branches: kept as readonly PricedBranch[], formula: undefined };
}

/** Adds one branch for the types, or one for each group of them if they turn out to differ. */
function withBranches(
  compilation: Compilation,
  branches: readonly BranchFormula[],
  types: PossibleTypes,
  nodes: readonly FieldNode[],
  parent: Parent | undefined,
): readonly BranchFormula[] {
  const branch = compileBranch(compilation, types, nodes, parent);
  if (!Array.isArray(branch)) return pushed(branches, branch);
  compilation.mayRepeat = true;
  compilation.steps.allowBranches(branches.length + branch.length);
  let made = branches;
  for (const group of branch) made = withBranches(compilation, made, group, nodes, parent);
  return made;
}

function compileBranch(
  compilation: Compilation,
  types: PossibleTypes,
  nodes: readonly FieldNode[],
  parent: Parent | undefined,
): BranchFormula | PossibleTypes[] {
  const { table, model, isDetailed } = compilation;
  compilation.steps.spend(nodes.length);
  const known = knownFieldsOn(table, types);
  const found = new Array<Field | null>(nodes.length);
  // With no alias, two response keys are equal only if their fields are, and that is quicker to see.
  let mayMerge = nodes.length > FEW_FIELDS;
  for (let index = 0; index < nodes.length; index++) {
    const { name, alias } = nodes[index] as FieldNode;
    const field = known.get(name.value) ?? fieldOn(table, types, name.value);
    if (Array.isArray(field)) return field;
    mayMerge ||= alias !== undefined;
    for (let earlier = 0; earlier < index && !mayMerge; earlier++) mayMerge = found[earlier] === field;
    found[index] = field;
  }
  const merged = mayMerge ? mergeFields(nodes) : undefined;

  const deferrals = deferralsIn(compilation, types, nodes, parent?.planned);
  const listsAll = isDetailed || deferrals !== undefined;
  const constant = noCost();
  let fields: BranchFormula['fields'] = NONE;
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as FieldNode;
    const field = found[index];
    const same = merged?.[index];
    if (!field || same === NONE) continue;
    if (field.isPlainLeaf && !listsAll && model.shouldIgnore === undefined) {
      addPlainLeaf(constant, field, isAliased(node), model);
      continue;
    }
    const compiled = compileField(compilation, field, node, same, parent);
    if (compiled === undefined) return singleTypes(table, types);
    if (!isFormula(compiled)) addField(constant, compiled, model);
    if (listsAll || isFormula(compiled)) fields = pushed(fields, compiled);
  }
  if (deferrals === undefined || fields.some(isFormula))
    return { typeNames: types.names, constant, fields, deferrals };
  const extra = priceDeferrals(compilation, deferrals, fields as readonly PricedField[]);
  if (extra) {
    addField(constant, extra, model);
    fields = pushed(fields, extra);
  }
  return { typeNames: types.names, constant, fields, deferrals: undefined };
}
