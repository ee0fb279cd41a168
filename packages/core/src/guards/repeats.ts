// graphql's rule that fields can merge compares them in pairs, so its time grows with the square of the repeats.
import {
  type ExecutableDefinitionNode,
  type FieldNode,
  type FragmentDefinitionNode,
  Kind,
  type SelectionSetNode,
  type ValueNode,
} from 'graphql';
import { shorten } from '../failures.js';
import { defaultLimits } from '../limits/limits.js';
import type { Violation } from '../limits/types.js';
import { overLimit } from '../limits/wording.js';
import { type Memo, memoAt, newMemo } from '../plan/memo.js';
import { mergeFields, responseKeyOf, selectionSetsOf } from '../plan/merge.js';
import type { Definitions } from '../plan/outline.js';
import { tooMuchWork } from '../plan/steps.js';

/**
 * Staying under `maxRepeats` for each key is not enough: many keys, many fragments or large arguments make as
 * much work. So all of it is added up, in units of about the time that the standard rules take to look up a key.
 */
const WORK = {
  read: 4,
  fieldPair: 6,
  fragmentPair: 16,
  valuePair: 120,
  allowed: 1_000_000,
  allowedPerSelection: 64,
};

interface Walk {
  readonly fragments: Definitions['fragments'];
  readonly maxRepeats: number;
  readonly reached: Set<FragmentDefinitionNode>;
  readonly seen: Memo<true>;
  readonly maxWork: number;
  work: number;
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
  size: number,
  maxRepeats: number,
  reveals: boolean,
): Violation | undefined {
  const scale = Math.max(1, maxRepeats / defaultLimits.maxRepeats) ** 2;
  const maxWork = Math.ceil((WORK.allowed + WORK.allowedPerSelection * size) * scale);
  const walk: Walk = {
    fragments,
    maxRepeats,
    reached: new Set(),
    seen: newMemo(),
    maxWork,
    work: 0,
    worst: undefined,
  };
  for (const { kind, selectionSet } of definitions) {
    if (kind === Kind.OPERATION_DEFINITION) visit(walk, [selectionSet]);
  }
  for (const definition of definitions) {
    if (definition.kind === Kind.FRAGMENT_DEFINITION && !walk.reached.has(definition)) {
      visit(walk, [definition.selectionSet]);
    }
  }
  if (walk.worst === undefined) return undefined;
  const node = walk.worst[Math.floor(maxRepeats)] as FieldNode;
  const value = walk.worst.length;
  const subject = `"${shorten(responseKeyOf(node))}" is selected`;
  const sentence = overLimit(
    subject,
    ['# times in one place', 'too many times in one place'],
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
  const { firsts, repeats } = mergeFields(gathered.nodes);

  const fragments = gathered.spread?.size ?? 0;
  let pairs = (sets.length + fragments - 1) * (gathered.nodes.length + WORK.fragmentPair * fragments);
  for (const nodes of repeats?.values() ?? []) {
    if (nodes.length > Math.max(walk.maxRepeats, walk.worst?.length ?? 0)) walk.worst = nodes;
    for (const node of nodes)
      pairs += ((nodes.length - 1) / 2) * (WORK.fieldPair + WORK.valuePair * valuesIn(node));
  }
  if (walk.maxRepeats < 1 && firsts.length > 0) walk.worst ??= firsts.slice(0, 1);
  if (walk.worst !== undefined) return;
  spend(walk, (pairs + gathered.nodes.length) * Math.max(1, gathered.inlineDepth));

  for (const node of firsts) {
    const nodes = repeats?.get(node);
    const inner = nodes ? selectionSetsOf(nodes) : node.selectionSet && [node.selectionSet];
    if (inner?.length) visit(walk, inner);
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
  spend(walk, WORK.read * set.selections.length);
  gathered.inlineDepth = Math.max(gathered.inlineDepth, inlineDepth);
  for (const selection of set.selections) {
    if (selection.kind === Kind.FIELD) gathered.nodes.push(selection);
    else if (selection.kind === Kind.INLINE_FRAGMENT)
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

function spend(walk: Walk, work: number): void {
  walk.work += work;
  if (walk.work > walk.maxWork) throw tooMuchWork(undefined, walk.maxWork, Math.ceil(walk.work));
}

/** The rule prints both sides' arguments for each pair. */
const valuesIn = ({ arguments: args = [] }: FieldNode) =>
  args.reduce((sum, { value }) => sum + weightOf(value), 0);

function weightOf(value: ValueNode): number {
  if (value.kind === Kind.LIST) return value.values.reduce((sum, item) => sum + weightOf(item) / 4, 1);
  if (value.kind === Kind.OBJECT) return value.fields.reduce((sum, field) => sum + weightOf(field.value), 1);
  return value.kind === Kind.STRING ? 1 + value.value.length / 1000 : 1;
}
