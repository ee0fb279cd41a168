// What `suggest` says on standard error, beside its report or its JSON.

import type { GateOptions } from 'graphql-toll';
import { formatCount, formatNumber } from '../../../core/src/internal.js';
import { describeFinding, hiddenBy, type SizeFinding } from '../advice/findings.js';
import { printMessage } from '../output/terminal.js';
import { NO_SIZE, OVER_BATCH, OVER_BYTES, unsettledCodes } from './proposal.js';
import type { LearnedSize } from './sizes.js';
import type { Traffic } from './traffic.js';
import type { Proposal } from './types.js';

const note = (message: string) => printMessage('note', message);
const warn = (message: string) => printMessage('warning', message);

const WHAT_TO_RAISE: Readonly<Record<string, string>> = {
  [OVER_BYTES]:
    'Raise maxResponseBytes yourself: counting ends at the limit, so the log lacks the whole size.',
  [OVER_BATCH]: "Raise maxBatchSize or maxBatchComplexity yourself: the log doesn't say which was broken.",
};

export function printLimitNotes(traffic: Traffic, proposal: Proposal, includesWouldRefuse: boolean): void {
  const { outcomes, wanted, broken, unmeasured, callers } = traffic;
  const operations = (count = 0) => formatCount(count, 'operation');
  if (wanted.complexity.count === 0) warn('No measured operation was accepted, so no limits are proposed.');
  if (outcomes['would-refuse'] > 0 && !includesWouldRefuse) {
    note(
      `The limits leave out ${operations(outcomes['would-refuse'])} that measure mode would have refused. ` +
        'If that is traffic you want, add --include-would-refuse.',
    );
  }
  if (wanted.actual.count > 0 && unmeasured.count > 0) {
    warn(
      `The log has no real cost for ${operations(unmeasured.count)}, such as subscriptions. ` +
        'maxActualComplexity allows for the estimate there, and stops what costs much more.',
    );
  }
  if (broken.has(NO_SIZE)) {
    warn(
      `The config turns requireSlicingArgument off, since ${operations(broken.get(NO_SIZE)?.count)} gave no page size. ` +
        'Turn it on again when clients give one. A field that declares requireOneSlicingArgument still needs its size.',
    );
  }
  for (const code of unsettledCodes(traffic, proposal)) {
    warn(
      `${operations(broken.get(code)?.count)} would still be refused with ${code}. ` +
        (WHAT_TO_RAISE[code] ?? "The log doesn't show what would let that pass."),
    );
  }
  if (callers?.spending.untimed) {
    warn(
      `The log has no time for ${operations(callers.spending.untimed)}. The budget allows for all of those at once.`,
    );
  }
}

export function printSizeNotes(
  traffic: Traffic,
  sizes: readonly LearnedSize[],
  { minResponses, schema }: { readonly minResponses: number; readonly schema?: unknown },
): void {
  if (traffic.responses === 0) {
    note(
      'No response was measured, so neither maxActualComplexity nor list sizes were learned. Set actual: true on the server.',
    );
  }
  const undecided = sizes.filter(({ decision }) => decision === 'tooFewResponses').length;
  if (undecided > 0) {
    note(
      `No size is proposed for ${formatCount(undecided, 'short list')} that fewer than ` +
        `${formatCount(minResponses, 'response')} held. Log more traffic, or lower --min-responses.`,
    );
  }
  if (sizes.some(({ decision }) => decision === 'lowered')) {
    note(
      'A lowered size is no bound. If a client can drop a filter and get more items, declare that size instead.',
    );
  }
  if (!schema && sizes.some(({ entry }) => entry)) {
    note(
      'A proposed size replaces any assumedSize in the schema, be it larger or smaller. Pass --schema to compare them.',
    );
  }
}

/** For the config that has every learned size. `strict` has only those that can raise no estimate. */
export function warnOfGrowth(learned: Proposal, strict: Proposal): void {
  const [loose = 0, tight = 0] = [learned.config.maxComplexity, strict.config.maxComplexity];
  if (loose === tight) return;
  warn(
    `New list sizes change scores, so maxComplexity is ${formatNumber(loose)} to leave room for them. To tighten it, ` +
      `run suggest on a log made with these sizes. Or keep your present listSizes, and set it to ${formatNumber(tight)}.`,
  );
}

/** By default real work decides, and the proposal changes what estimates mean. */
export function printEstimateNotes({ wanted }: Traffic, { config }: Proposal, present: GateOptions): void {
  const { maxComplexity, maxActualComplexity } = config;
  if (maxComplexity === undefined || maxActualComplexity === undefined) return;
  if (present.maxComplexity === Number.POSITIVE_INFINITY) {
    note(
      'Your server has maxComplexity off. To go on letting real work decide, leave it out of the proposal.',
    );
  }
  const refused = present.fallBackToEstimate ? wanted.complexity.countAbove(maxActualComplexity) : 0;
  if (refused > 0) {
    warn(
      `Where work can't be counted, as on a gateway, fallBackToEstimate would refuse ${formatCount(refused, 'operation')} ` +
        `with an estimate over ${formatNumber(maxActualComplexity)}. There, keep your present maxActualComplexity.`,
    );
  }
}

/** A learned size takes away the mark of a guess, though a client may still be able to ask for more. */
export function warnOfHiddenArguments(sizes: readonly LearnedSize[], findings: readonly SizeFinding[]): void {
  const hidden = sizes
    .flatMap(({ coordinate, entry }) => (entry ? hiddenBy(coordinate, findings) : []))
    .filter(({ reason }) => reason !== 'hint');
  for (const finding of new Set(hidden)) {
    warn(`${describeFinding(finding)} A learned size hides that. Run "graphql-toll audit".`);
  }
}
