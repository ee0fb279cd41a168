// The spec's CollectFields, for all the types of a scope at once.

import type { DirectiveNode, FieldNode, FragmentDefinitionNode, SelectionSetNode } from 'graphql';
import { narrow, type Scope, split } from '../model/scope.js';
import { BOOLEAN, FIELD, FRAGMENT_SPREAD, INLINE_FRAGMENT, VARIABLE } from './kinds.js';
import { NONE } from './lists.js';
import { deferredCopy } from './merge.js';
import { valueNamed } from './readings.js';
import { allowBranches, STEPS, spend } from './steps.js';
import type { Plan } from './types.js';

/** The fields that run on each type of `scope`, in the order of the document and not yet merged. */
export interface Part {
  readonly scope: Scope;
  readonly nodes: readonly FieldNode[];
}

interface Gathering {
  readonly plan: Plan;
  /** The letters of the plan's conditions, by variable name. */
  readonly conditions: ReadonlyMap<string, string | undefined> | undefined;
  readonly scope: Scope;
  readonly nodes: FieldNode[];
  /** The part of the scope that each node is for. Undefined while all are for the whole. */
  scopes: Scope[] | undefined;
  visited: Visit | undefined;
  /** The number of the deferred fragment being read, or 0; and how many there have been. */
  deferral: number;
  deferrals: number;
}

interface Visit {
  readonly fragment: FragmentDefinitionNode;
  readonly scope: Scope;
  readonly previous: Visit | undefined;
}

/**
 * A type that a fragment singles out gets a part of its own, and those come first. It is also left in one of
 * the later parts, with fewer fields: that raises no maximum, and spares working out which types remain.
 */
export function collectFields(
  plan: Plan,
  conditions: Gathering['conditions'],
  sets: readonly SelectionSetNode[],
  scope: Scope,
): Part[] {
  const only = sets.length === 1 ? sets[0] : undefined;
  if (only !== undefined && hasOnlyFields(plan, only))
    return [{ scope, nodes: only.selections as FieldNode[] }];
  const gathering: Gathering = {
    plan,
    conditions,
    scope,
    nodes: [],
    scopes: undefined,
    visited: undefined,
    deferral: 0,
    deferrals: 0,
  };
  for (const set of sets) gather(gathering, set, scope);
  const { nodes, scopes } = gathering;
  return scopes === undefined ? [{ scope, nodes }] : divide(plan, scope, nodes, scopes);
}

function hasOnlyFields({ operation }: Plan, { selections }: SelectionSetNode): boolean {
  const mayBeSkipped = operation.outline.directives > 0;
  for (const { kind, directives } of selections) {
    if (kind !== FIELD || (mayBeSkipped && directives?.length)) return false;
  }
  return true;
}

function gather(gathering: Gathering, set: SelectionSetNode, scope: Scope): void {
  const { plan, nodes } = gathering;
  const { table, fragments } = plan.operation;
  spend(plan, set.selections.length);
  for (const selection of set.selections) {
    if (selection.directives?.length && !isIncluded(gathering, selection.directives)) continue;
    if (selection.kind === FIELD) {
      if (scope !== gathering.scope) gathering.scopes ??= nodes.map(() => gathering.scope);
      gathering.scopes?.push(scope);
      nodes.push(gathering.deferral === 0 ? selection : deferredCopy(selection, gathering.deferral));
      continue;
    }
    const fragment = selection.kind === INLINE_FRAGMENT ? selection : fragments.get(selection.name.value);
    if (fragment === undefined) continue;
    const inner = fragment.typeCondition ? narrow(table, scope, fragment.typeCondition.name.value) : scope;
    if (inner.types.length === 0) continue;
    if (selection.directives?.length && isDeferred(plan, selection.directives)) {
      gatherApart(gathering, fragment.selectionSet, inner);
    } else if (fragment.kind === INLINE_FRAGMENT || isFirstVisit(gathering, fragment, inner)) {
      gather(gathering, fragment.selectionSet, inner);
    }
  }
}

/** Some executors run each deferred fragment by itself, so its fields merge with no others. */
function gatherApart(gathering: Gathering, set: SelectionSetNode, scope: Scope): void {
  const { visited, deferral } = gathering;
  gathering.visited = undefined;
  gathering.deferral = ++gathering.deferrals;
  spend(gathering.plan, STEPS.selection);
  gather(gathering, set, scope);
  gathering.visited = visited;
  gathering.deferral = deferral;
}

/** A schema that doesn't declare `@defer` can't run it. One with a variable condition counts as on. */
function isDeferred({ operation }: Plan, directives: readonly DirectiveNode[]): boolean {
  const defer = directives.find(({ name }) => name.value === 'defer');
  if (defer === undefined || !operation.table.schema.getDirective('defer')) return false;
  const condition = valueNamed(defer.arguments ?? NONE, 'if');
  return condition?.kind !== BOOLEAN || condition.value;
}

function isFirstVisit(gathering: Gathering, fragment: FragmentDefinitionNode, scope: Scope): boolean {
  let searched = 0;
  for (let visit = gathering.visited; visit !== undefined; visit = visit.previous) {
    if (visit.fragment === fragment && (visit.scope === scope || visit.scope === gathering.scope)) {
      spend(gathering.plan, searched >> 4);
      return false;
    }
    searched++;
  }
  spend(gathering.plan, searched >> 4);
  gathering.visited = { fragment, scope, previous: gathering.visited };
  return true;
}

/** For `{ ...Fragment }`, the fragment's own set, so that all such places share one measurement. */
export function throughSpread({ operation }: Plan, set: SelectionSetNode, scope: Scope): SelectionSetNode {
  const only = set.selections[0];
  if (only?.kind !== FRAGMENT_SPREAD || set.selections.length > 1 || only.directives?.length) return set;
  const fragment = operation.fragments.get(only.name.value);
  const coversScope = fragment && narrow(operation.table, scope, fragment.typeCondition.name.value) === scope;
  return coversScope ? fragment.selectionSet : set;
}

/** A condition that is unknown, missing or badly typed leaves the selection in. */
function isIncluded({ plan, conditions }: Gathering, directives: readonly DirectiveNode[]): boolean {
  spend(plan, directives.length);
  const condition = (name: string) => {
    const value = valueNamed(directives.find((used) => used.name.value === name)?.arguments ?? [], 'if');
    if (value?.kind === VARIABLE) return conditions?.get(value.name.value);
    if (value?.kind !== BOOLEAN) return undefined;
    return value.value ? 'T' : 'F';
  };
  return condition('skip') !== 'T' && condition('include') !== 'F';
}

interface Growing {
  readonly scope: Scope;
  readonly nodes: FieldNode[];
}

function divide(plan: Plan, whole: Scope, nodes: readonly FieldNode[], scopes: readonly Scope[]): Part[] {
  const parts: Growing[] = [];
  const partsFor = new Map<Scope, readonly Growing[]>();
  const wide: Scope[] = [];
  let previous: Scope | undefined;
  for (const scope of scopes) {
    if (scope === previous || partsFor.has(scope)) continue;
    previous = scope;
    if (scope.types.length > 1) wide.push(scope);
    else parts.push({ scope, nodes: [] });
    partsFor.set(scope, scope.types.length > 1 ? NONE : [parts[parts.length - 1] as Growing]);
  }
  for (const scope of regionsOf(plan, whole, wide)) {
    if (scope.types.length > 1 || !partsFor.has(scope)) parts.push({ scope, nodes: [] });
  }
  allowBranches(plan, parts.length);

  for (const scope of wide) {
    spend(plan, parts.length);
    // A part is wholly inside or wholly outside each scope, so one of its types tells which.
    const holds = ({ scope: { types } }: Part) => scope.names.has(types[0]?.name ?? '');
    partsFor.set(scope, scope === whole ? parts : parts.filter(holds));
  }
  let targets: readonly Growing[] = NONE;
  for (let index = 0; index < nodes.length; index++) {
    if (index === 0 || scopes[index] !== scopes[index - 1])
      targets = partsFor.get(scopes[index] as Scope) ?? NONE;
    spend(plan, targets.length);
    for (const part of targets) part.nodes.push(nodes[index] as FieldNode);
  }
  return parts;
}

/** `whole`, cut along the edge of each of `scopes`. */
function regionsOf(plan: Plan, whole: Scope, scopes: readonly Scope[]): Scope[] {
  let regions = [whole];
  for (const scope of scopes) {
    if (scope === whole) continue;
    const cut: Scope[] = [];
    for (const region of regions) cut.push(...split(plan.operation.table, region, scope));
    regions = cut;
    allowBranches(plan, regions.length);
    spend(plan, regions.length);
  }
  return regions;
}
