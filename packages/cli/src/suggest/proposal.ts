import { type GateOptions, recommended } from 'graphql-toll';
import { LIMITS } from '../../../core/src/internal.js';
import { justAbove } from './distribution.js';
import { OVER_POINTS, OVER_TIME } from './logged-operation.js';
import type { LearnedSize } from './sizes.js';
import type { Traffic } from './traffic.js';
import type { Proposal } from './types.js';

const OFF = Number.POSITIVE_INFINITY;

export const NO_SIZE = 'SLICING_ARGUMENT_REQUIRED';
export const OVER_BYTES = 'RESPONSE_SIZE_LIMIT_EXCEEDED';
export const OVER_BATCH = 'BATCH_LIMIT_EXCEEDED';
const OVER_LIST = 'LIST_SIZE_LIMIT_EXCEEDED';
/** Short of a flood of failed fields, it only leaves errors out of the response. */
const OVER_ERRORS = 'ERROR_LIMIT_EXCEEDED';

/** The limits whose measure a line has only in its violation. */
const BY_VIOLATION = [
  { name: 'maxInputObjects', code: 'INPUT_LIMIT_EXCEEDED' },
  { name: 'maxOffset', code: 'OFFSET_LIMIT_EXCEEDED' },
] as const;

/** These share one code, so only the number in a line tells which it broke. */
const BATCH_LIMITS = ['maxBatchSize', 'maxBatchComplexity'] as const;

/**
 * Options that let the wanted operations through, when they are put over the `present` ones, which have their
 * defaults filled in. Nothing in the present `listSizes` is lost or lowered.
 */
export function propose(
  traffic: Traffic,
  percentile: number,
  sizes: readonly LearnedSize[],
  present: GateOptions,
): Proposal {
  const listSizes = { ...present.listSizes };
  for (const { coordinate, entry } of sizes) {
    if (entry) listSizes[coordinate] = { ...listSizes[coordinate], ...entry };
  }

  const { complexity, depth } = traffic.wanted;
  const presentLimit = presentLimitOf(present, traffic);
  if (complexity.count === 0) return { config: { listSizes }, growth: 1, presentLimit };
  const growth = growthOf(sizes, traffic);
  const maxActualComplexity = actualLimit(traffic, percentile, presentLimit);
  const config = {
    maxComplexity: limitFor(complexity.percentile(percentile) * growth),
    ...(maxActualComplexity !== undefined && { maxActualComplexity }),
    maxDepth: justAbove(depth.percentile(percentile)),
    ...otherLimits(traffic, growth, present),
    listSizes,
  };
  return { config, growth, presentLimit };
}

/** The log knows better than a default, or than a limit that depends on the caller. */
function presentLimitOf(
  { maxActualComplexity: limit }: GateOptions,
  { stopLimit }: Traffic,
): number | undefined {
  const configured = typeof limit === 'number' && limit !== OFF ? limit : undefined;
  return configured === recommended.maxActualComplexity
    ? (stopLimit ?? configured)
    : (configured ?? stopLimit);
}

/** Real costs move with the data, and a response doesn't show all that the meter counts. So this leaves room. */
export const actualLimitFor = (cost: number) => Math.max(1, Math.floor(2 * cost));

/** The codes that wanted operations broke, and that no proposed option settles. */
export function unsettledCodes({ broken }: Traffic, { config }: Proposal): string[] {
  const settled = [OVER_POINTS, OVER_TIME, OVER_ERRORS, OVER_LIST, NO_SIZE];
  const limits = [...LIMITS, ...BY_VIOLATION, ...BATCH_LIMITS.map((name) => ({ name, code: OVER_BATCH }))]
    .filter(({ name }) => name in config)
    .map(({ code }): string => code);
  return [...broken.keys()].filter((code) => !settled.includes(code) && !limits.includes(code));
}

/** No estimate is higher than the largest safe integer. */
const limitFor = (value: number) =>
  value < Number.MAX_SAFE_INTEGER / 2 ? justAbove(value) : Number.MAX_SAFE_INTEGER;

/**
 * A log has no operation's text, and a response shows no list below an empty one. So any list on an operation's path may
 * be the one that grows most. A path has `listDepth` lists of objects, and may end in a list of leaves.
 */
function growthOf(sizes: readonly LearnedSize[], { largest }: Traffic): number {
  const most = (other: LearnedSize['holds']) =>
    sizes.reduce((found, { holds, growth }) => (holds === other ? found : Math.max(found, growth)), 1);
  const lists = Math.max(largest.get('listDepth') ?? 0, largest.get('listDepthAtMost') ?? 0);
  return Math.min(most('leaves') ** lists * most('objects'), Number.MAX_SAFE_INTEGER);
}

function actualLimit(
  { wanted: { actual }, unmeasured, largest, broken }: Traffic,
  percentile: number,
  presentLimit = OFF,
): number | undefined {
  // A server refuses pages that ask for more rows than both this limit and its default, however few they return.
  const rows = Math.max(largest.get('listSize') ?? 0, broken.get(OVER_LIST)?.value ?? 0);
  const forPages = rows > recommended.maxActualComplexity ? rows : undefined;
  // With no such proposal, the limit follows `maxComplexity` or stays as it is.
  if (actual.count === 0) return forPages && broken.has(OVER_LIST) ? forPages : undefined;
  // An unmeasured operation may have cost its whole estimate, but not more than the limit that it ran under.
  const unknown = Math.min(unmeasured.percentile(percentile), presentLimit);
  return Math.max(actualLimitFor(actual.percentile(percentile)), Math.ceil(unknown), forPages ?? 0);
}

/** The limits that are proposed only where they would refuse a wanted operation. */
function otherLimits({ largest, broken }: Traffic, growth: number, present: GateOptions) {
  const limits: Record<string, number> = {};
  for (const { name, measure, code } of LIMITS) {
    if (name === 'maxComplexity' || name === 'maxDepth') continue;
    const logged = largest.get(measure) ?? 0;
    const value = measure === 'objects' ? logged * growth : logged;
    const limit = present[name];
    // Introspection has other rules under the same code, which a higher limit doesn't lift.
    // So have pages that all load at once.
    const isPageRows =
      code === OVER_LIST && limit === OFF && (broken.get(code)?.value ?? 0) > recommended.maxActualComplexity;
    const hasOtherRules = measure === 'introspectionFields' || isPageRows;
    const wasBroken = broken.has(code) && !hasOtherRules;
    if (wasBroken || (typeof limit === 'number' && value > limit)) limits[name] = limitFor(value);
  }
  for (const { name, code } of BY_VIOLATION) {
    const found = broken.get(code);
    if (found) limits[name] = limitFor(found.value);
  }
  const batch = broken.get(OVER_BATCH);
  const [batchLimit, other] = BATCH_LIMITS.filter(
    (name) => present[name] === batch?.limit || typeof present[name] === 'function',
  );
  if (batch && batchLimit && !other)
    limits[batchLimit] = limitFor(batch.value * (batchLimit === 'maxBatchSize' ? 1 : growth));
  return {
    ...limits,
    ...(broken.has(OVER_TIME) && { maxExecutionMs: justAbove(2 * (largest.get('durationMs') ?? 0)) }),
    ...(broken.has(NO_SIZE) && { requireSlicingArgument: false as const }),
  };
}
