import type { FormattedExecutionResult, GraphQLFormattedError } from 'graphql';
import type { ExplanationNode } from 'graphql-toll';
import { RUN_LIMITS } from '../../../core/src/internal.js';
import { runLimits } from '../run-limits.js';
import { formatLimit, formatMeasure } from './numbers.js';
import { type DebugExtension, placeOfLimit, type Quote, type Settings } from './protocol.js';

/** How a run broke a limit. */
export interface Stop {
  readonly box: (typeof runLimits)[number];
  readonly effect: 'Stopped' | 'Errors left out' | 'Refused';
  readonly error: GraphQLFormattedError | undefined;
  /** The list that is most to blame, the limit, and the count that broke it. */
  readonly coordinate?: string | undefined;
  readonly limit?: number | undefined;
  readonly value?: number | undefined;
}

/** Undefined if the run broke no limit. */
export function findStop(results: readonly FormattedExecutionResult[]): Stop | undefined {
  for (const { data, errors = [], extensions } of results) {
    const hidden = (extensions?.debug as DebugExtension | undefined)?.stop;
    for (const box of runLimits) {
      const error = errors.find((one) => one.extensions?.code === box.code);
      if (hidden?.code === box.code)
        return { ...hidden, box, effect: 'Stopped', error: error ?? errors.at(-1) };
      if (!error) continue;
      // The error that stands for those left out has no path. That of a stop has one.
      const effect = box.limit === 'maxErrors' && !error.path ? 'Errors left out' : 'Stopped';
      // The value of a stop that came before a resolver loaded its whole selection is an estimate. Nothing reached it.
      const unreached = error.message.includes(' in one step') && { value: undefined };
      return {
        ...error.extensions,
        ...unreached,
        box,
        effect: data === undefined ? 'Refused' : effect,
        error,
      };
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
  const count = describeCount(stop);
  const sentences = stop.error?.message.split(/(?<=\.) /) ?? [];
  // The first sentence says the same without the count. The advice has a size, if one would help, and the title the place.
  const told = sentences
    .slice(count ? 1 : 0)
    .filter((one) => !/^(It would pass with|Counting ended)/.test(one));
  return [count, ...told, adviseOn(stop, quote, settings)].filter(Boolean).join(' ');
}

function describeCount({ box, effect, limit, value }: Stop): string {
  if (effect !== 'Stopped' || box.limit === 'maxBatchSize' || value === undefined || limit === undefined)
    return '';
  if (box.limit === 'maxResponseBytes')
    return `Its response passed the limit of ${formatLimit(limit)} bytes here, and the rest was not counted.`;
  const { unit } = RUN_LIMITS[box.limit];
  return `It reached ${formatMeasure(value)} ${unit === 'ms' ? unit : `${unit}s`}, over the limit of ${formatLimit(limit)}.`;
}

function adviseOn(
  { box, effect, coordinate, error }: Stop,
  { stopAdvice, explanation, hasConfig }: Quote,
  settings: Settings,
): string {
  const raise = `raise ${box.limit} ${placeOfLimit(settings, hasConfig, box.limit)}`;
  if (effect === 'Errors left out') return `To see them all, ${raise}.`;
  if (effect === 'Refused') return `Or ${raise}.`;
  if (box.limit !== 'maxActualComplexity') return `Ask for less, or ${raise}.`;
  // The message names a list that was longer than its size. Advice that rests on the estimate is then of no use.
  const hasLongList = error?.message.includes(`${coordinate} returned `);
  if (stopAdvice && !hasLongList) return stopAdvice;
  const list = explanation && nodesOf(explanation.tree).find((node) => node.coordinate === coordinate);
  if (!list || list.sizeSource === 'none') return `Ask for less, or ${raise}.`;
  return list.guessed || list.sizeSource === 'assumedSize'
    ? `Give ${coordinate} a page size, or ${raise}.`
    : `Make the resolver of ${coordinate} keep to its size, or ${raise}.`;
}

const nodesOf = (node: ExplanationNode): ExplanationNode[] => [node, ...node.children.flatMap(nodesOf)];
