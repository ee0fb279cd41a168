// Compiles a merged selection into one branch for each group of its possible types that cost the same.
import type { FieldNode, SelectionSetNode } from 'graphql';
import { type Scope, singleTypes } from '../model/scope.js';
import { collectFields, type Part, throughSpread } from './collect.js';
import type { Compilation } from './compile.js';
import { compileSite } from './compile-site.js';
import { addFlatField, addSite, noCost, raiseCost, sumSelection } from './cost.js';
import { flatSelection } from './flat-selection.js';
import { appended, NONE } from './lists.js';
import { memoAt } from './memo.js';
import { resolveFields, selectionSetsOf } from './merge.js';
import { Reads } from './question.js';
import { EMPTY_SELECTION, isAliased, pathOf } from './site.js';
import { allowBranches, STEPS, spend } from './steps.js';
import type { Branch, Plan, Selection, Site } from './types.js';

export function selectionBelow(compilation: Compilation, site: Site, scope: Scope): Selection {
  const { plan, foldsLeaves } = compilation;
  const { node, nodes } = site;
  if (nodes !== undefined) return sharedSelection(compilation, selectionSetsOf(nodes), scope, site);
  if (node.selectionSet === undefined) return EMPTY_SELECTION;
  const flat = foldsLeaves ? flatSelection(plan, node.selectionSet, scope) : undefined;
  return flat ?? sharedSelection(compilation, [throughSpread(plan, node.selectionSet, scope)], scope, site);
}

/** The same sets in the same scope cost the same, unless a page sizes them or an answer reads their place. */
function sharedSelection(
  compilation: Compilation,
  sets: readonly SelectionSetNode[],
  scope: Scope,
  parent: Site,
): Selection {
  spend(compilation.plan, sets.length);
  if (!compilation.mayRepeat) return compileSelection(compilation, sets, scope, parent);
  let memo = compilation.memo;
  for (const set of sets) memo = memoAt(memo, set);
  memo = memoAt(memo, scope);
  if (parent.pageSize !== undefined) memo = memoAt(memo, parent);

  let known = memo.value;
  if (known !== undefined && known.reads !== 0) {
    known = memoAt(memo, parent.depth).value ?? memoAt(memo, pathOf(parent)).value;
  }
  if (known === undefined) {
    const outerReads = compilation.reads;
    compilation.reads = 0;
    known = { selection: compileSelection(compilation, sets, scope, parent), reads: compilation.reads };
    compilation.reads = outerReads;
    memo.value = known;
    if (known.reads !== 0)
      memoAt(memo, known.reads & Reads.path ? pathOf(parent) : parent.depth).value = known;
  }
  compilation.reads |= known.reads;
  return known.selection;
}

export function compileSelection(
  compilation: Compilation,
  sets: readonly SelectionSetNode[],
  scope: Scope,
  parent: Site | undefined,
): Selection {
  const { plan } = compilation;
  spend(plan, STEPS.selection);
  const parts = collectFields(plan, compilation.conditions, sets, scope);
  if (parts.length > 1) compilation.mayRepeat = true;
  let branches: readonly Branch[] = NONE;
  for (const part of parts) branches = withPart(compilation, part, parent, branches);

  let keys = 0;
  let varies = false;
  for (const branch of branches) {
    keys = Math.max(keys, branch.keys);
    for (const site of branch.sites) varies ||= site.varies || site.below.varies;
  }
  if (!varies && !plan.isDetailed) return { cost: dearest(branches), branches: NONE, varies, keys };

  const kept = plan.isDetailed ? branches : foldConstant(branches, scope);
  const selection = { cost: noCost(), branches: kept, varies, keys };
  sumSelection(selection, plan.operation.model);
  if (varies) plan.selections = appended(plan.selections, selection);
  for (const branch of kept) plan.weight += 1 + branch.sites.length;
  return selection;
}

/** Takes over the first branch's cost, which nothing else needs. */
function dearest(branches: readonly Branch[]) {
  const cost = branches[0]?.constant ?? noCost();
  for (let index = 1; index < branches.length; index++) raiseCost(cost, (branches[index] as Branch).constant);
  return cost;
}

function foldConstant(branches: readonly Branch[], scope: Scope): readonly Branch[] {
  if (branches.length === 1) return branches;
  const constant = branches.filter(({ sites }) => sites.length === 0);
  const varying = branches.filter(({ sites }) => sites.length > 0);
  if (constant.length === 0) return varying;
  return [...varying, { scope, constant: dearest(constant), sites: NONE, keys: 0 }];
}

/** One branch for each group of the part's types that cost the same, after those that are already made. */
function withPart(
  compilation: Compilation,
  { scope, nodes }: Part,
  parent: Site | undefined,
  made: readonly Branch[],
) {
  const first = compileBranch(compilation, scope, nodes, parent);
  if (!Array.isArray(first)) return appended(made, first);
  compilation.mayRepeat = true;
  let branches = made;
  const scopes = [...first];
  for (const smaller of scopes) {
    allowBranches(compilation.plan, made.length + scopes.length);
    const branch = compileBranch(compilation, smaller, nodes, parent);
    if (Array.isArray(branch)) for (const part of branch) scopes.push(part);
    else branches = appended(branches, branch);
  }
  return branches;
}

/** Returns parts of the scope instead, if its types turn out to differ. */
function compileBranch(
  compilation: Compilation,
  scope: Scope,
  nodes: readonly FieldNode[],
  parent: Site | undefined,
): Branch | Scope[] {
  const { plan } = compilation;
  const { table, model } = plan.operation;
  spend(plan, nodes.length);
  const resolved = resolveFields(table, scope, nodes);
  if (Array.isArray(resolved)) return resolved;
  const { firsts, repeats, fields } = resolved;
  if (parent?.field.kind === 'introspection') findRepeatedIntrospection(plan, firsts);

  const constant = noCost();
  let sites: readonly Site[] = NONE;
  let keys = 0;
  for (let index = 0; index < firsts.length; index++) {
    const node = firsts[index] as FieldNode;
    const field = fields[index];
    if (field === undefined) continue;
    keys++;
    if (field.isFlat && compilation.foldsLeaves) {
      addFlatField(constant, field, isAliased(node), model);
      continue;
    }
    const site = compileSite(compilation, field, node, repeats?.get(node), parent, 0);
    if (site === undefined) return singleTypes(table, scope);
    if (!plan.isDetailed && !site.varies && !site.below.varies) addSite(constant, site, model);
    else sites = appended(sites, site);
  }
  return { scope, constant, sites, keys };
}

function findRepeatedIntrospection({ constantFindings }: Plan, firsts: readonly FieldNode[]): void {
  if (constantFindings.repeatedIntrospection !== undefined) return;
  const names = new Set<string>();
  constantFindings.repeatedIntrospection = firsts.find(
    ({ name }) => names.size === names.add(name.value).size,
  );
}
