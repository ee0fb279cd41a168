import type { FieldNode, SelectionSetNode } from 'graphql';
import type { Field } from '../model/field.js';
import type { SchemaTable } from '../model/schema-table.js';
import { fieldIn, type Scope } from '../model/scope.js';

export const responseKeyOf = (node: FieldNode) => (node.alias ?? node.name).value;

type MergingNode = FieldNode & { readonly mergeKey?: string };

/** A node that merges only with those of the same deferred fragment. */
export const deferredCopy = (node: FieldNode, deferral: number): MergingNode => ({
  ...node,
  mergeKey: `${deferral} ${responseKeyOf(node)}`,
});

const mergeKeyOf = (node: MergingNode) => node.mergeKey ?? responseKeyOf(node);

/** Fields with one response key run once. The first gives the name and the arguments. */
export interface Merged {
  readonly firsts: readonly FieldNode[];
  /** For a first that has repeats, all the nodes with its key. */
  readonly repeats: ReadonlyMap<FieldNode, FieldNode[]> | undefined;
}

interface Resolved extends Merged {
  /** For each of `firsts`, unless the types have no such field. */
  readonly fields: readonly (Field | undefined)[];
}

let lookups = 0;

/** A number to mark the fields of one selection with. */
export const newLookup = () => ++lookups;

/** Merges nodes and finds their fields. If one differs among the scope's types, returns the parts where it doesn't. */
export function resolveFields(
  table: SchemaTable,
  scope: Scope,
  nodes: readonly FieldNode[],
): Resolved | Scope[] {
  const lookup = newLookup();
  const fields = new Array<Field | undefined>(nodes.length);
  // With no alias, two keys are equal only if their fields are, and that is quicker to see.
  let mayMerge = false;
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as FieldNode;
    const field = fieldIn(table, scope, node.name.value);
    if (Array.isArray(field)) return field;
    fields[index] = field;
    mayMerge ||= node.alias !== undefined || field?.lastLookup === lookup;
    if (field !== undefined) field.lastLookup = lookup;
  }
  const merged = mayMerge ? mergeFields(nodes) : undefined;
  if (merged?.repeats === undefined) return { firsts: nodes, repeats: undefined, fields };
  const { firsts, repeats } = merged;
  return {
    firsts,
    repeats,
    fields: firsts.map(({ name }) => fieldIn(table, scope, name.value) as Field | undefined),
  };
}

/** Up to here, comparing keys is quicker than hashing them. */
const FEW = 12;

export function mergeFields(nodes: readonly FieldNode[]): Merged {
  if (nodes.length <= FEW && !hasRepeat(nodes)) return { firsts: nodes, repeats: undefined };
  const byKey = new Map<string, FieldNode>();
  let repeats: Map<FieldNode, FieldNode[]> | undefined;
  for (const node of nodes) {
    const key = mergeKeyOf(node);
    const first = byKey.get(key);
    if (first === undefined) {
      byKey.set(key, node);
      continue;
    }
    repeats ??= new Map();
    const all = repeats.get(first);
    if (all) all.push(node);
    else repeats.set(first, [first, node]);
  }
  return { firsts: repeats ? [...byKey.values()] : nodes, repeats };
}

function hasRepeat(nodes: readonly FieldNode[]): boolean {
  for (let later = 1; later < nodes.length; later++) {
    const key = mergeKeyOf(nodes[later] as FieldNode);
    for (let earlier = 0; earlier < later; earlier++) {
      if (mergeKeyOf(nodes[earlier] as FieldNode) === key) return true;
    }
  }
  return false;
}

/** The distinct selection sets of merged fields. */
export function selectionSetsOf(nodes: readonly FieldNode[]): SelectionSetNode[] {
  const sets = new Set<SelectionSetNode>();
  for (const { selectionSet } of nodes) if (selectionSet) sets.add(selectionSet);
  return [...sets];
}
