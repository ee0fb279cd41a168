import type { ExplanationNode, SizeSource } from 'graphql-toll';
import { formatNumber } from './numbers.js';

const sizeSources: Record<Exclude<SizeSource, 'none'>, string> = {
  argument: 'an argument',
  variable: 'a variable',
  schemaDefault: "an argument's default",
  assumedSize: 'the assumedSize',
  defaultListSize: 'defaultListSize',
  estimator: 'an estimator',
};

/** How a field's points come about, in words. */
export function describeWorking(node: ExplanationNode): string {
  const sentences = [`costs ${formatNumber(node.complexity)}${describeSum(node)}.`];
  if (node.total !== node.complexity) {
    sentences.push(`Over all its calls, that is ${formatNumber(node.total)}.`);
  }
  if (node.sizeSource !== 'none') {
    const owner = node.sizedBy && node.sizedBy !== node.coordinate ? ` on ${node.sizedBy}` : '';
    const source = sizeSources[node.sizeSource];
    sentences.push(
      node.guessed ? `The size is a guess, from ${source}.` : `The size is from ${source}${owner}.`,
    );
  }
  if (node.omitted) {
    const { fields, complexity } = node.omitted;
    sentences.push(
      `Not shown: ${formatNumber(fields)} of its fields, which cost ${formatNumber(complexity)}.`,
    );
  }
  return sentences.join(' ');
}

function describeSum({ pricedBy, weight, size, sizeSource, itemComplexity }: ExplanationNode): string {
  if (pricedBy === 'function') return ", by its estimator's own formula";
  const own = `weight ${formatNumber(weight)}`;
  if (sizeSource !== 'none')
    return ` = ${own} + size ${formatNumber(size)} × ${formatNumber(itemComplexity)} per item`;
  return itemComplexity > 0
    ? ` = ${own} + ${formatNumber(itemComplexity)} for what it returns`
    : ', its weight';
}
