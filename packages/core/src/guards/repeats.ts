// graphql's rule that fields can merge compares them in pairs, so its time grows with the square of the repeats.

import type {
  ExecutableDefinitionNode,
  FieldNode,
  FragmentDefinitionNode,
  SelectionSetNode,
  ValueNode,
} from 'graphql';
import type { Definitions } from '../document/definitions.js';
import { type Memo, memoAt, newMemo } from '../document/memo.js';
import { mergeFields, responseKeyOf, selectionSetsOf } from '../document/merge-fields.js';
import { shorten } from '../failures.js';
import type { Violation } from '../limits/types.js';
import { overLimit } from '../limits/wording.js';
import { NONE } from '../values.js';
import { spend, WORK, type Work } from './work.js';

interface Walk {
  readonly fragments: Definitions['fragments'];
  readonly maxRepeats: number;
  readonly reached: Set<FragmentDefinitionNode>;
  readonly seen: Memo<true>;
  readonly work: Work;
  /** The rule remembers which fragments it has compared, so the same ones cost nothing in another place. */
  fragmentPairsLeft: number;
  readonly partners: Map<FieldNode, number>;
  /** The most repeats found past the limit. */
  worst: readonly FieldNode[] | undefined;
}

/** One merged selection, whatever the type conditions and directives say. */
interface Gathered {
  readonly nodes: FieldNode[];
  spread: Set<FragmentDefinitionNode> | undefined;
  /** The rule compares the fields of an inline fragment once more for each that it is nested in. */
  inlineDepth: number;
}

/** Throws an `AnalysisLimitError` where the repeats are too much work in sum. */
export function findRepeats(
  definitions: readonly ExecutableDefinitionNode[],
  fragments: Definitions['fragments'],
  work: Work,
  maxRepeats: number,
  reveals: boolean,
): Violation | undefined {
  const walk: Walk = {
    fragments,
    maxRepeats,
    reached: new Set(),
    seen: newMemo(),
    work,
    fragmentPairsLeft: fragments.size ** 2,
    partners: new Map(),
    worst: undefined,
  };
  for (const { kind, selectionSet } of definitions) {
    if (kind === 'OperationDefinition') visit(walk, [selectionSet]);
  }
  for (const definition of definitions) {
    if (definition.kind === 'FragmentDefinition' && !walk.reached.has(definition)) {
      visit(walk, [definition.selectionSet]);
    }
  }
  if (walk.worst === undefined) return undefined;
  const node = walk.worst[Math.floor(maxRepeats)] as FieldNode;
  const value = walk.worst.length;
  const subject = `"${shorten(responseKeyOf(node))}" is selected`;
  const sentence = overLimit(
    subject,
    ['# time(s) in one place', 'too many times in one place'],
    value,
    maxRepeats,
    reveals,
  );
  const message = `${sentence} Selecting it once gives the same result.`;
  return { code: 'REPEAT_LIMIT_EXCEEDED', message, limit: maxRepeats, value, node };
}

function visit(walk: Walk, sets: readonly SelectionSetNode[]): void {
  if (walk.worst !== undefined || isSeen(walk, sets)) return;
  const gathered: Gathered = { nodes: [], spread: undefined, inlineDepth: 0 };
  for (const set of sets) gather(walk, gathered, set, 0);
  const merged = mergeFields(gathered.nodes);
  const groups = gathered.nodes
    .map((node, index) => merged[index] ?? [node])
    .filter((nodes) => nodes !== NONE);

  for (const nodes of groups) {
    if (nodes.length > Math.max(walk.maxRepeats, walk.worst?.length ?? 0)) walk.worst = nodes;
  }
  if (walk.worst !== undefined) return;
  spendOnPairs(walk, gathered, sets.length, groups);

  for (const nodes of groups) {
    if (nodes.some(({ selectionSet }) => selectionSet)) visit(walk, selectionSetsOf(nodes));
  }
}

function isSeen(walk: Walk, sets: readonly SelectionSetNode[]): boolean {
  // Only a fragment can lead to one place twice.
  if (walk.fragments.size === 0) return false;
  let memo = walk.seen;
  for (const set of sets) memo = memoAt(memo, set);
  const wasSeen = memo.value === true;
  memo.value = true;
  return wasSeen;
}

function gather(walk: Walk, gathered: Gathered, set: SelectionSetNode, inlineDepth: number): void {
  spend(walk.work, WORK.read * set.selections.length);
  gathered.inlineDepth = Math.max(gathered.inlineDepth, inlineDepth);
  for (const selection of set.selections) {
    if (selection.kind === 'Field') gathered.nodes.push(selection);
    else if (selection.kind === 'InlineFragment')
      gather(walk, gathered, selection.selectionSet, inlineDepth + 1);
    else {
      const fragment = walk.fragments.get(selection.name.value);
      if (fragment === undefined || gathered.spread?.has(fragment)) continue;
      gathered.spread ??= new Set();
      gathered.spread.add(fragment);
      walk.reached.add(fragment);
      gather(walk, gathered, fragment.selectionSet, inlineDepth);
    }
  }
}

function spendOnPairs(
  walk: Walk,
  { nodes, spread, inlineDepth }: Gathered,
  sets: number,
  groups: readonly (readonly FieldNode[])[],
) {
  const fragments = spread?.size ?? 0;
  let work = (sets + fragments) * nodes.length;
  for (const repeated of groups.filter(({ length }) => length > 1)) {
    for (const node of repeated) {
      const pair = node.selectionSet || node.alias ? WORK.selectionPair : WORK.leafPair;
      const partners = repeated.length - 1 - (walk.partners.get(node) ?? 0);
      if (partners <= 0) continue;
      walk.partners.set(node, repeated.length - 1);
      work += (partners / 2) * (pair + WORK.valuePair * valuesIn(node));
    }
  }
  const fragmentPairs = Math.min((sets + fragments - 1) * fragments, walk.fragmentPairsLeft);
  walk.fragmentPairsLeft -= fragmentPairs;
  spend(walk.work, work * Math.max(1, inlineDepth) + WORK.fragmentPair * fragmentPairs);
}

/** The rule prints both sides' arguments for each pair. */
const valuesIn = ({ arguments: args = [] }: FieldNode) =>
  args.reduce((sum, { value }) => sum + weightOf(value), 0);

function weightOf(value: ValueNode): number {
  if (value.kind === 'ListValue') return value.values.reduce((sum, item) => sum + weightOf(item) / 4, 1);
  if (value.kind === 'ObjectValue')
    return value.fields.reduce((sum, field) => sum + weightOf(field.value), 1);
  return value.kind === 'StringValue' ? 1 + value.value.length / 1000 : 1;
}
