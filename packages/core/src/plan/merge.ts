import type { FieldNode, SelectionSetNode } from 'graphql';

export const responseKeyOf = (node: FieldNode) => (node.alias ?? node.name).value;

/** Fields with one response key run once. The first gives the name and the arguments. */
export interface Merged {
  readonly firsts: readonly FieldNode[];
  /** For a first that has repeats, all the nodes with its key. */
  readonly repeats: ReadonlyMap<FieldNode, FieldNode[]> | undefined;
}

/** Up to here, comparing keys is quicker than hashing them. */
const FEW = 12;

export function mergeFields(nodes: readonly FieldNode[]): Merged {
  if (nodes.length <= FEW && !hasRepeat(nodes)) return { firsts: nodes, repeats: undefined };
  const byKey = new Map<string, FieldNode>();
  let repeats: Map<FieldNode, FieldNode[]> | undefined;
  for (const node of nodes) {
    const key = responseKeyOf(node);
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
    const key = responseKeyOf(nodes[later] as FieldNode);
    for (let earlier = 0; earlier < later; earlier++) {
      if (responseKeyOf(nodes[earlier] as FieldNode) === key) return true;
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
