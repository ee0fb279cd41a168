// Measures an operation for one request, and records what a later request has to redo.
import type { FieldNode, SelectionSetNode } from 'graphql';
import { assumptionsOf, type Field } from '../model/field.js';
import { type Scope, scopeOfType, singleTypes, trimScopes } from '../model/scope.js';
import { applyFunction, askEstimators, askShouldIgnore, letGo } from './ask.js';
import { collectFields, type Part, throughSpread } from './collect.js';
import { addFlatField, addSite, noCost, raiseCost, sumSelection } from './cost.js';
import { mergeAssumptions, noFindings, recordSite } from './findings.js';
import { flatSelection } from './flat-selection.js';
import { appended, NONE } from './lists.js';
import { type Memo, memoAt, newMemo } from './memo.js';
import { resolveFields, selectionSetsOf } from './merge.js';
import { Question, Reads } from './question.js';
import { EMPTY_SELECTION, isAliased, newSite, pathOf } from './site.js';
import { placeSize } from './sizes.js';
import { allowBranches, STEPS, spend, stepLimitFor } from './steps.js';
import {
  type Branch,
  type Operation,
  type Plan,
  type Run,
  type Selection,
  type Site,
  Varies,
} from './types.js';

/** A compiled selection, and whether an answer inside it read its depth or its path. */
interface Compiled {
  readonly selection: Selection;
  readonly reads: number;
}

interface Compilation {
  readonly plan: Plan;
  readonly run: Run;
  readonly conditions: ReadonlyMap<string, string | undefined> | undefined;
  /** Whether a flat field can be added up without a site. */
  readonly foldsLeaves: boolean;
  readonly memo: Memo<Compiled>;
  /** Without fragments, and until types differ, each selection is reached once and needs no memo. */
  mayRepeat: boolean;
  /** What was read of its place within the selection being compiled. */
  reads: number;
}

const PLACE = Reads.depth | Reads.path;

export function compile(
  operation: Operation,
  run: Run,
  conditions: Plan['conditions'],
  isDetailed: boolean,
): Plan {
  const { table, rootType, node, outline } = operation;
  const plan: Plan = {
    operation,
    conditions,
    knowsVariables: run.variables !== undefined,
    isDetailed,
    readings: NONE,
    sites: NONE,
    selections: NONE,
    root: EMPTY_SELECTION,
    constantFindings: noFindings(),
    findings: noFindings(),
    assumptions: NONE,
    variableAssumptions: undefined,
    varies: 0,
    steps: 0,
    stepLimit: stepLimitFor(outline.size, 1),
    weight: 1,
    isReusable: true,
    changesSizesOnly: true,
  };
  if (rootType === undefined) return plan;
  trimScopes(table);
  const byName =
    conditions.length > 0
      ? new Map(operation.conditions.map(({ name }, i) => [name, conditions[i]]))
      : undefined;
  const foldsLeaves = !isDetailed && operation.model.shouldIgnore === undefined;
  const mayRepeat = operation.fragments.size > 0;
  const compilation: Compilation = {
    plan,
    run,
    conditions: byName,
    foldsLeaves,
    memo: newMemo(),
    mayRepeat,
    reads: 0,
  };
  plan.root = compileSelection(compilation, [node.selectionSet], scopeOfType(table, rootType), undefined);
  const { constantFindings } = plan;
  if (constantFindings.assumptions.length > 0) {
    plan.assumptions = mergeAssumptions(NONE, constantFindings.assumptions);
    constantFindings.assumptions = NONE;
  }
  return plan;
}

function selectionBelow(compilation: Compilation, site: Site, scope: Scope): Selection {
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

function compileSelection(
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
  if (constantFindings.repeatedIntrospection !== undefined || !firsts.some(isAliased)) return;
  const names = new Set<string>();
  constantFindings.repeatedIntrospection = firsts.find(
    ({ name }) => names.size === names.add(name.value).size,
  );
}

/** Undefined if the field stands for several types and an answer read which one it is on. */
function compileSite(
  compilation: Compilation,
  field: Field,
  node: FieldNode,
  nodes: readonly FieldNode[] | undefined,
  parent: Site | undefined,
  firstEstimator: number,
): Site | undefined {
  const { plan, run } = compilation;
  const { model, table } = plan.operation;
  spend(plan, STEPS.site);
  const site = newSite(plan, run, field, node, nodes, parent);
  const asksIgnore = model.shouldIgnore !== undefined && field.kind !== 'introspection';
  const question = field.asks.length > 0 || asksIgnore ? new Question(plan, site, run) : undefined;
  if (question !== undefined) {
    site.question = question;
    spend(plan, STEPS.question * (field.asks.length + Number(asksIgnore)));
    if (firstEstimator > 0) question.assumptions.push(assumptionsOf(field, 'estimator'));
    askEstimators(question, firstEstimator);
    if (asksIgnore) askShouldIgnore(question);
    const readsType = ((question.priceReads | question.ignoreReads) & Reads.type) !== 0;
    if (field.members !== undefined && (readsType || site.answer.whole !== undefined)) return undefined;
    if (site.answer.size !== undefined) {
      site.isSliced ||= (question.priceReads & (Reads.arguments | Reads.size)) !== 0;
      site.sizeVaries ||= (question.priceReads & Reads.request) !== 0;
    }
  }
  placeSize(site, model);

  if (field.composite !== undefined) {
    field.below ??= scopeOfType(table, field.composite);
    site.below = selectionBelow(compilation, site, field.below);
  }

  if (question !== undefined) {
    const restartAt = applyFunction(question);
    compilation.reads |= (question.priceReads | question.ignoreReads) & PLACE;
    if (restartAt !== undefined) {
      plan.isReusable = false;
      return compileSite(compilation, field, node, nodes, parent, restartAt);
    }
    noteWhatVaries(plan, question);
  }
  if (site.sizeVaries) plan.varies |= Varies.cost;
  if (site.varies) {
    plan.sites = appended(plan.sites, site);
    if (site.below.cost.introspectionFields > 0) {
      plan.varies |= Varies.introspection;
      plan.changesSizesOnly = false;
    }
  }
  recordSite(site.varies ? plan.findings : plan.constantFindings, site, plan);
  if (!site.varies) site.question = undefined;
  return site;
}

function noteWhatVaries(plan: Plan, question: Question): void {
  const { site, priceReads, ignoreReads } = question;
  const isFunction = question.firstAnswer?.whole !== undefined;
  if ((priceReads | ignoreReads) & Reads.path) spend(plan, site.depth >> 2);
  if (priceReads & Reads.request) plan.varies |= Varies.cost;
  if (ignoreReads & Reads.request) plan.varies |= Varies.depth;
  site.varies ||= ((priceReads | ignoreReads) & Reads.request) !== 0 || (isFunction && site.below.varies);
  if (!site.varies) return;
  plan.changesSizesOnly = false;
  letGo(question);
}
