// Which step of the tree a call is for.

import type { GraphQLResolveInfo, NameNode } from 'graphql';
import { NONE } from '../values.js';
import type { Branch, Path, Selection, Step, Tree } from './steps.js';

/** A type's own branch comes before a wider one that also holds it. */
export function branchOf({ branches, byType }: Selection, typename: string): Branch | undefined {
  if (branches.length === 1) return branches[0];
  let branch = byType.get(typename);
  if (branch) return branch;
  branch = branches.find(({ typeNames }) => typeNames.has(typename));
  if (branch) byType.set(typename, branch);
  return branch;
}

/** The step that a resolver is called for. There is none for a field that a later plugin has added to the document. */
export function stepAt(tree: Tree, info: GraphQLResolveInfo): Step | undefined {
  const { fieldNodes } = info;
  let step = tree.steps.get(fieldNodes[0]?.name as NameNode);
  for (let index = 1; step && index < fieldNodes.length; index++)
    if (tree.steps.get(fieldNodes[index]?.name as NameNode) !== step) step = undefined;
  return step ?? stepByPath(tree.root, info);
}

function stepByPath(root: Selection, { path, parentType, fieldNodes }: GraphQLResolveInfo): Step | undefined {
  let own = path;
  // graphql-jit adds the item's index when it asks for a type.
  while (typeof own.key === 'number') own = own.prev as Path;
  const steps = candidatesAt(root, own, parentType.name);
  return steps.length < 2 ? steps[0] : runningAmong(steps, fieldNodes);
}

/** Some executors call a field once for all the deferred fragments that select it. Its values then count for each. */
function runningAmong(steps: readonly Step[], fieldNodes: GraphQLResolveInfo['fieldNodes']): Step {
  const left = new Set(fieldNodes.map(({ name }) => name));
  const namesOf = ({ planned: { node, nodes = [node] } }: Step) => nodes.map(({ name }) => name);
  const bySize = [...steps].sort((a, b) => b.below.weights - a.below.weights);
  // Another type's step has no node that this type's lacks, so it must come after it.
  const [step, ...merged] = bySize
    .filter((each) => namesOf(each).every((name) => left.has(name)))
    .sort((a, b) => namesOf(b).length - namesOf(a).length)
    .filter((each) => namesOf(each).filter((name) => left.delete(name)).length > 0);
  if (step === undefined)
    return bySize.find(({ planned }) => left.has(planned.node.name)) ?? (bySize[0] as Step);
  return merged.length === 0
    ? step
    : { ...step, merged, hasBranches: [step, ...merged].some(({ hasBranches }) => hasBranches) };
}

function candidatesAt(root: Selection, path: Path, typename: string | undefined): readonly Step[] {
  let above = path.prev;
  while (above !== undefined && typeof above.key === 'number') above = above.prev;
  if (above === undefined) return stepsIn(root, path.key as string, typename);
  const parents = candidatesAt(root, above, above.typename);
  if (parents.length === 1) return stepsIn((parents[0] as Step).below, path.key as string, typename);
  // Types can narrow an interface's field, each to a type of its own.
  const own = parents.filter(({ below }) => !typename || branchOf(below, typename)?.typeNames.has(typename));
  return [...new Set(own.flatMap(({ below }) => stepsIn(below, path.key as string, typename)))];
}

/** A compiled query leaves the types out of its paths. Then any branch may be the one. */
const stepsIn = (selection: Selection, key: string, typename: string | undefined): readonly Step[] =>
  typename === undefined && selection.branches.length > 1
    ? inAnyBranch(selection, key)
    : (branchOf(selection, typename as string)?.byKey.get(key) ?? NONE);

const inAnyBranch = ({ branches }: Selection, key: string) =>
  branches.flatMap(({ byKey }) => byKey.get(key) ?? []);
