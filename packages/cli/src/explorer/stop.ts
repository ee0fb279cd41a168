import type { FormattedExecutionResult, GraphQLFormattedError } from 'graphql';
import type { ExplanationNode } from 'graphql-toll';
import { runLimits } from '../run-limits.js';
import { formatLimit, formatMeasure } from './numbers.js';
import { type DebugExtension, placeOfLimit, type Quote, type Settings } from './protocol.js';

/** How a run broke a limit. */
export interface Stop {
  readonly box: (typeof runLimits)[number];
  readonly error: GraphQLFormattedError | undefined;
  /** The list that is most to blame, the limit, and the count that broke it. */
  readonly coordinate?: string | undefined;
  readonly limit?: number | undefined;
  readonly value?: number | undefined;
}

/** Undefined if the run broke no limit. */
export function findStop(results: readonly FormattedExecutionResult[]): Stop | undefined {
  for (const { errors = [], extensions } of results) {
    const hidden = (extensions?.debug as DebugExtension | undefined)?.stop;
    for (const box of runLimits) {
      const error = errors.find((one) => one.extensions?.code === box.code);
      if (hidden?.code === box.code) return { ...hidden, box, error: error ?? errors.at(-1) };
      if (error) return { ...error.extensions, box, error };
    }
  }
  return undefined;
}

/** Such as `projects.nodes[3].issues`. */
export function placeOf({ error }: Stop): string | undefined {
  const steps = error?.path?.map((key, index) =>
    typeof key === 'number' ? `[${key}]` : index ? `.${key}` : key,
  );
  return steps?.join('');
}

export function describeStop(stop: Stop, quote: Quote, settings: Settings): string {
  const { box, error, limit, value } = stop;
  const count =
    box.effect === 'Stopped' && value !== undefined && limit !== undefined
      ? `It reached ${formatMeasure(value)} ${box.unit}, over the limit of ${formatLimit(limit)}.`
      : '';
  // The message's first sentence says the same without the count. The rest is about a long list or a mutation.
  const told = count ? error?.message.split(/(?<=\.) /).slice(1) : [error?.message];
  return [count, ...(told ?? []), adviseOn(stop, quote, settings)].filter(Boolean).join(' ');
}

function adviseOn(
  { box, coordinate, error }: Stop,
  { stopAdvice, explanation }: Quote,
  settings: Settings,
): string {
  const raise = `raise ${box.limit} ${placeOfLimit(settings, box.limit)}`;
  if (box.limit === 'maxErrors') return `To see them all, ${raise}.`;
  if (box.limit === 'maxBatchSize') return `Or ${raise}.`;
  if (box.limit !== 'maxActualComplexity') return `Ask for less, or ${raise}.`;
  // The message names a list that was longer than its size. Advice that rests on the estimate is then of no use.
  const hasLongList = coordinate !== undefined && error?.message.includes(coordinate);
  if (stopAdvice && !hasLongList) return stopAdvice;
  const list = explanation && nodesOf(explanation.tree).find((node) => node.coordinate === coordinate);
  if (!list || list.sizeSource === 'none') return `Ask for less, or ${raise}.`;
  return list.guessed || list.sizeSource === 'assumedSize'
    ? `Give ${coordinate} a page size, or ${raise}.`
    : `Make the resolver of ${coordinate} keep to its size, or ${raise}.`;
}

const nodesOf = (node: ExplanationNode): ExplanationNode[] => [node, ...node.children.flatMap(nodesOf)];
