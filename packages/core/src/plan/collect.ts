// The spec's CollectFields, for all the types of a scope at once.
import {
  type DirectiveNode,
  type FieldNode,
  type FragmentDefinitionNode,
  Kind,
  type SelectionSetNode,
} from 'graphql';
import { narrow, type Scope, split } from '../model/scope.js';
import { valueNamed } from './readings.js';
import { allowBranches, spend } from './steps.js';
import type { Plan } from './types.js';

/** The fields that run on each type of `scope`, in the order of the document and not yet merged. */
export interface Part {
  readonly scope: Scope;
  readonly nodes: FieldNode[];
}

interface Gathering {
  readonly plan: Plan;
  /** By variable name. */
  readonly conditions: ReadonlyMap<string, boolean | undefined> | undefined;
  readonly scope: Scope;
  readonly nodes: FieldNode[];
  /** The part of the scope that each node is for. Undefined while all are for the whole. */
  scopes: Scope[] | undefined;
  visited: Map<FragmentDefinitionNode, Scope | Set<Scope>> | undefined;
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
  const gathering: Gathering = { plan, conditions, scope, nodes: [], scopes: undefined, visited: undefined };
  for (const set of sets) gather(gathering, set, scope);
  const { nodes, scopes } = gathering;
  return scopes === undefined ? [{ scope, nodes }] : divide(plan, scope, nodes, scopes);
}

function gather(gathering: Gathering, set: SelectionSetNode, scope: Scope): void {
  const { plan, nodes } = gathering;
  const { table, fragments } = plan.operation;
  spend(plan, set.selections.length);
  for (const selection of set.selections) {
    if (selection.directives?.length && !isIncluded(gathering, selection.directives)) continue;
    if (selection.kind === Kind.FIELD) {
      if (scope !== gathering.scope) gathering.scopes ??= nodes.map(() => gathering.scope);
      gathering.scopes?.push(scope);
      nodes.push(selection);
      continue;
    }
    const fragment =
      selection.kind === Kind.INLINE_FRAGMENT ? selection : fragments.get(selection.name.value);
    if (fragment === undefined) continue;
    const inner = fragment.typeCondition ? narrow(table, scope, fragment.typeCondition.name.value) : scope;
    if (inner.types.length === 0) continue;
    if (fragment.kind === Kind.INLINE_FRAGMENT || isFirstVisit(gathering, fragment, inner)) {
      gather(gathering, fragment.selectionSet, inner);
    }
  }
}

function isFirstVisit(gathering: Gathering, fragment: FragmentDefinitionNode, scope: Scope): boolean {
  gathering.visited ??= new Map();
  const visited = gathering.visited.get(fragment);
  if (visited === undefined) gathering.visited.set(fragment, scope);
  else if (visited === scope || visited === gathering.scope) return false;
  else if (!(visited instanceof Set)) gathering.visited.set(fragment, new Set([visited, scope]));
  else if (visited.has(scope)) return false;
  else visited.add(scope);
  return true;
}

/** A condition that is unknown, missing or badly typed leaves the selection in. */
function isIncluded({ plan, conditions }: Gathering, directives: readonly DirectiveNode[]): boolean {
  spend(plan, directives.length);
  const condition = (name: string) => {
    const value = valueNamed(directives.find((used) => used.name.value === name)?.arguments ?? [], 'if');
    if (value?.kind === Kind.VARIABLE) return conditions?.get(value.name.value);
    return value?.kind === Kind.BOOLEAN ? value.value : undefined;
  };
  return condition('skip') !== true && condition('include') !== false;
}

function divide(plan: Plan, whole: Scope, nodes: readonly FieldNode[], scopes: readonly Scope[]): Part[] {
  const parts: Part[] = [];
  const partsFor = new Map<Scope, Part[]>();
  const wide: Scope[] = [];
  for (const scope of scopes) {
    if (partsFor.has(scope)) continue;
    if (scope.types.length === 1) {
      const part = { scope, nodes: [] };
      parts.push(part);
      partsFor.set(scope, [part]);
    } else {
      wide.push(scope);
      partsFor.set(scope, []);
    }
  }

  let regions = [whole];
  for (const scope of wide) {
    if (scope === whole) continue;
    regions = regions.flatMap((region) => split(plan.operation.table, region, scope));
    allowBranches(plan, regions.length);
    spend(plan, regions.length);
  }
  for (const scope of regions)
    if (scope.types.length > 1 || !partsFor.has(scope)) parts.push({ scope, nodes: [] });
  allowBranches(plan, parts.length);

  for (const scope of wide) {
    spend(plan, parts.length);
    // A part is wholly inside or wholly outside each scope, so one of its types tells which.
    const holds = ({ scope: { types } }: Part) => scope.names.has(types[0]?.name ?? '');
    partsFor.set(scope, scope === whole ? parts : parts.filter(holds));
  }
  for (let index = 0; index < nodes.length; index++) {
    const targets = partsFor.get(scopes[index] as Scope) ?? [];
    spend(plan, targets.length);
    for (const part of targets) part.nodes.push(nodes[index] as FieldNode);
  }
  return parts;
}
