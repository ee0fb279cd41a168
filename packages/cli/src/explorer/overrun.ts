import type { ExplanationNode } from 'graphql-toll';
import { isRecord } from '../../../core/src/internal.js';
import { formatMeasure } from './numbers.js';

interface LongList {
  readonly node: ExplanationNode;
  readonly length: number;
}

/**
 * The list that most outgrew its size, and whose size that was. It is named even if the response cost no more than its
 * estimate, since a preset can price at 0 the rows that `maxActualComplexity` counts.
 */
export function describeOverrun(
  tree: ExplanationNode | undefined,
  data: unknown[],
  isOver: boolean,
  preset: string | undefined,
): string | undefined {
  const lead = isOver ? 'It cost more than its estimate.' : 'It kept to its estimate, but a list did not.';
  const excess = ({ node, length }: LongList) => length / node.size;
  const [worst] = (tree ? longLists(tree, data) : []).sort((a, b) => excess(b) - excess(a));
  if (!worst) return isOver ? `${lead} A list was longer than the size that the estimate used.` : undefined;
  const { node, length } = worst;
  return `${lead} ${node.coordinate} returned ${formatMeasure(length)} items, ${describeSize(node, preset)}`;
}

function describeSize({ size, sizeSource, guessed }: ExplanationNode, preset: string | undefined): string {
  const items = formatMeasure(size);
  if (sizeSource === 'estimator') return `but an estimator gave it a size of ${items}.`;
  if (sizeSource === 'maxSize') return `but its maxSize is ${items}. Its resolver doesn't keep to that size.`;
  if (sizeSource === 'assumedSize' || sizeSource === 'defaultListSize') {
    const reader = preset ? `The ${preset} preset` : 'The estimate';
    const used =
      sizeSource === 'assumedSize' ? `its assumedSize is ${items}` : `its size is a guess of ${items}`;
    return `but ${used}. ${reader} took no size from its arguments.`;
  }
  return guessed
    ? `but its size is a guess of ${items}.`
    : `but only ${items} were asked for. Its resolver doesn't keep to that size.`;
}

/** The fields below `parent` that have, in one of `objects`, more items than they were priced at. */
function longLists(parent: ExplanationNode, objects: readonly unknown[]): LongList[] {
  return parent.children.flatMap((node) => {
    const lists = objects.filter(isRecord).map((object) => itemsOf(object[node.responseKey]));
    const length = lists.reduce((most, list) => Math.max(most, list.length), 0);
    const below = longLists(node, lists.flat());
    // A list of free leaves can be as long as it likes. An object always counts.
    const counts = node.itemComplexity > 0 || node.children.length > 0;
    const isLong = node.sizeSource !== 'none' && counts && length > node.size;
    return isLong ? [{ node, length }, ...below] : below;
  });
}

/** The size of a list of lists counts its innermost items. */
function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value.flatMap(itemsOf) : [value];
}
