// One object of options can serve every part of the library, so each part lets the names of the others through.

import { describe } from '../failures.js';
import { forEachLimit, type LimitName } from '../measures.js';
import { RUN_LIMIT_NAMES, type RunLimitName } from '../run-limits.js';
import { isRecord } from '../values.js';
import { type Check, unknownOption } from './checks.js';
import { didYouMean } from './nearest-name.js';

// biome-ignore format: a row for each part of the library.
const NAMES = [
  'estimators', 'slicingArguments', 'sizedFields', 'listSizes', 'defaultListSize', 'requireSlicingArgument',
  'variableListSize', 'zeroMeansEmpty', 'minItemWeight', 'depthFactor', 'operationWeights', 'countLeaves',
  'shouldIgnore', 'onWarning',
  'schema', 'document', 'variables', 'operationName', 'context',
  'analyzer', 'revealLimits', 'formatError', 'callback', 'onAnalysis',
  'maxTokens', 'maxRepeats', 'maxBatchComplexity', 'maxBatchSize', 'fallBackToEstimate',
  'skip', 'mode', 'extensions', 'explain', 'actual', 'budget', 'onReport', 'onError',
] as const;

type OptionName = (typeof NAMES)[number] | LimitName | RunLimitName;

const everyName = new Set<string>([...NAMES, ...RUN_LIMIT_NAMES, ...Object.keys(forEachLimit(() => 0))]);

/** Names that other libraries use, and that no near spelling of ours would explain. */
const MISTAKES = new Map([
  ['query', ' Did you mean "document"?'],
  ['maxConcurrent', ' It belongs in a budget, as in { budget: { key, maxConcurrent: 10 } }.'],
  ['maxSubscriptions', ' It belongs in a budget, as in { budget: { key, maxSubscriptions: 10 } }.'],
  ['preset', ' Spread one into the options instead, as in { ...presets.apollo }.'],
]);

/** Checks the options in `owned`. A name that another part owns is let through, so one object serves them all. */
export function checkOptions<Name extends string>(
  options: object,
  owned: Record<Name, Check> & Record<Exclude<Name, OptionName>, never>,
): void {
  if (!isRecord(options)) {
    throw new TypeError(`The options must be an object, such as { maxDepth: 8 }, not ${describe(options)}.`);
  }
  for (const name in options) {
    if (!everyName.has(name)) throw unknownOption(name, MISTAKES.get(name) ?? didYouMean(name, everyName));
    const value = (options as Record<string, unknown>)[name];
    if (value !== undefined) (owned as Record<string, Check>)[name]?.(value, name);
  }
}
