// Measures an operation for one request, and records what a later request has to redo.
import type { FieldNode, SelectionSetNode } from 'graphql';
import { assumptionsOf, type Field } from '../model/field.js';
import { fieldIn, type Scope, scopeOfType, singleTypes, trimScopes } from '../model/scope.js';
import { applyFunction, askEstimators, askShouldIgnore, letGo } from './ask.js';
import { collectFields, type Part } from './collect.js';
import { addFlatField, addSite, noCost, raiseCost, sumSelection } from './cost.js';
import { mergeAssumptions, noFindings, recordSite } from './findings.js';
import { type Memo, memoAt, newMemo } from './memo.js';
import { type Merged, mergeFields, selectionSetsOf } from './merge.js';
import { Question, Reads } from './question.js';
import { EMPTY_SELECTION, isAliased, newSite, pathOf } from './site.js';
import { placeSize } from './sizes.js';
import { allowBranches, STEPS, spend, stepLimitFor } from './steps.js';
import type { Branch, Operation, Plan, Run, Selection, Site } from './types.js';

/** A compiled selection, and whether an answer inside it read its depth or its path. */
interface Compiled {
  readonly selection: Selection;
  readonly reads: number;
}

interface Compilation {
  readonly plan: Plan;
  readonly run: Run;
  readonly conditions: ReadonlyMap<string, boolean | undefined> | undefined;
  readonly memo: Memo<Compiled>;
  /** What was read of its place within the selection being compiled. */
  reads: number;
}

const PLACE = Reads.depth | Reads.path;
const NO_SITES: readonly Site[] = [];
const NO_ASSUMPTIONS: Plan['assumptions'] = [];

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
    readings: [],
    sites: [],
    selections: [],
    root: EMPTY_SELECTION,
    constantFindings: noFindings(),
    findings: noFindings(),
    assumptions: NO_ASSUMPTIONS,
    readingsByName: undefined,
    variableAssumptions: undefined,
    varies: { cost: false, depth: false, introspection: false },
    steps: 0,
    stepLimit: stepLimitFor(outline.size, 1),
    weight: 1,
    isReusable: true,
    asksAgain: false,
  };
  if (rootType === undefined) return plan;
  trimScopes(table);
  const byName =
    conditions.length > 0
      ? new Map(operation.conditions.map(({ name }, i) => [name, conditions[i]]))
      : undefined;
  const compilation: Compilation = { plan, run, conditions: byName, memo: newMemo(), reads: 0 };
  plan.root = compileSelection(compilation, [node.selectionSet], scopeOfType(table, rootType), undefined);
  plan.assumptions = mergeAssumptions(NO_ASSUMPTIONS, plan.constantFindings.assumptions);
  plan.constantFindings.assumptions = [];
  return plan;
}

/** The same sets in the same scope cost the same, unless a page sizes them or an answer reads their place. */
function sharedSelection(
  compilation: Compilation,
  sets: readonly SelectionSetNode[],
  scope: Scope,
  parent: Site,
): Selection {
  spend(compilation.plan, sets.length);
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
  const branches: Branch[] = [];
  for (const part of parts) compilePart(compilation, part, parent, branches);

  let keys = 0;
  let varies = false;
  for (const branch of branches) {
    keys = Math.max(keys, branch.keys);
    for (const site of branch.sites) varies ||= site.varies || site.below.varies;
  }
  if (!varies && !plan.isDetailed)
    return { cost: dearest(branches), branches: EMPTY_SELECTION.branches, varies, keys };

  const kept = plan.isDetailed ? branches : foldConstant(branches, scope);
  const selection = { cost: noCost(), branches: kept, varies, keys };
  sumSelection(selection, plan.operation.model);
  if (varies) plan.selections.push(selection);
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
  return [...varying, { scope, constant: dearest(constant), sites: NO_SITES, keys: 0 }];
}

/** Adds one branch for each group of the part's types that cost the same. */
function compilePart(
  compilation: Compilation,
  { scope, nodes }: Part,
  parent: Site | undefined,
  branches: Branch[],
): void {
  const { plan } = compilation;
  const merged = mergeFields(nodes);
  const scopes = [scope];
  for (const candidate of scopes) {
    spend(plan, merged.firsts.length);
    const branch =
      unlikeParts(plan, candidate, merged) ?? compileBranch(compilation, candidate, merged, parent);
    if (!Array.isArray(branch)) {
      branches.push(branch);
      continue;
    }
    for (const part of branch) scopes.push(part);
    allowBranches(plan, branches.length + scopes.length);
  }
}

function unlikeParts({ operation }: Plan, scope: Scope, { firsts }: Merged): Scope[] | undefined {
  if (scope.types.length === 1) return undefined;
  for (const node of firsts) {
    const found = fieldIn(operation.table, scope, node.name.value);
    if (Array.isArray(found)) return found;
  }
  return undefined;
}

/** Returns the scope's single types instead, if an answer turns out to depend on the type. */
function compileBranch(
  compilation: Compilation,
  scope: Scope,
  { firsts, repeats }: Merged,
  parent: Site | undefined,
): Branch | Scope[] {
  const { plan } = compilation;
  const { table, model } = plan.operation;
  const foldsLeaves = !plan.isDetailed && model.shouldIgnore === undefined;
  const constant = noCost();
  let sites: Site[] | undefined;
  let keys = 0;
  if (parent?.field.kind === 'introspection') findRepeatedIntrospection(plan, firsts);
  for (const node of firsts) {
    const field = fieldIn(table, scope, node.name.value) as Field | undefined;
    if (field === undefined) continue;
    keys++;
    if (field.isFlat && foldsLeaves) {
      addFlatField(constant, field, isAliased(node), model);
      continue;
    }
    const site = compileSite(compilation, field, node, repeats?.get(node), parent, 0);
    if (site === undefined) return singleTypes(table, scope);
    if (plan.isDetailed || site.varies || site.below.varies) {
      sites ??= [];
      sites.push(site);
    } else addSite(constant, site, model);
  }
  return { scope, constant, sites: sites ?? NO_SITES, keys };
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
    const sets = nodes ? selectionSetsOf(nodes) : node.selectionSet && [node.selectionSet];
    if (sets) site.below = sharedSelection(compilation, sets, field.below, site);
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
  if (site.sizeVaries) plan.varies.cost = true;
  if (site.varies) {
    plan.sites.push(site);
    if (site.below.cost.introspectionFields > 0) plan.varies.introspection = true;
  }
  recordSite(site.varies ? plan.findings : plan.constantFindings, site, plan);
  if (!site.varies) site.question = undefined;
  return site;
}

function noteWhatVaries(plan: Plan, question: Question): void {
  const { site, priceReads, ignoreReads } = question;
  const isFunction = question.firstAnswer?.whole !== undefined;
  if ((priceReads | ignoreReads) & Reads.path) spend(plan, site.depth >> 2);
  if (priceReads & Reads.request) plan.varies.cost = true;
  if (ignoreReads & Reads.request) plan.varies.depth = true;
  site.varies ||= ((priceReads | ignoreReads) & Reads.request) !== 0 || (isFunction && site.below.varies);
  if (!site.varies) return;
  plan.asksAgain = true;
  letGo(question);
}
