// Puts the advice on guessed sizes as the page shows it.
import type { AnalysisRequest, Explanation, GateOptions } from 'graphql-toll';
import { formatNumber } from '../../../core/src/internal.js';
import type { ListSizes, SizeFinding } from '../advice/findings.js';
import { adviseOnGuesses, type Guess } from '../advice/guesses.js';
import type { Advice, Quote } from '../explorer/protocol.js';
import { listSizesBlock } from '../output/config-block.js';
import type { ConfigFile } from './config-file.js';

/** What the estimate guessed, and what would settle it. It has no keys when nothing was guessed. */
export function adviseOn(
  explanation: Explanation,
  request: AnalysisRequest,
  options: GateOptions,
  findings: readonly SizeFinding[],
  configFile: ConfigFile,
): Pick<Quote, 'advice' | 'listSizes'> {
  const { guesses, notes } = adviseOnGuesses(explanation, request, options, findings);
  const unanswered = explanation.assumptions
    .filter(({ kind }) => kind === 'estimator')
    .map(({ coordinate }) => `An estimator gave NaN for ${coordinate}, so the next one priced it.`);
  if (guesses.length === 0) {
    return unanswered.length > 0
      ? { advice: { title: 'An estimator gave no number.', notes: unanswered } }
      : {};
  }

  const advice = { title: titleOf(guesses), notes: [...notes, ...unanswered] };
  const entries: ListSizes = Object.assign({}, ...guesses.map((guess) => guess.entries));
  if (Object.keys(entries).length === 0) return { advice };
  // The new entries come first, since they are the ones to edit.
  const block = listSizesBlock({ ...entries, ...options.listSizes, ...entries });
  const paste = pasteFor(block, entries, options, configFile);
  return { advice: { ...advice, paste }, listSizes: block.join('\n') };
}

function titleOf(guesses: readonly Guess[]): string {
  const [only] = guesses;
  return only && guesses.length === 1
    ? `The size of ${only.coordinate} is a guess.`
    : `The sizes of ${formatNumber(guesses.length)} lists are guesses.`;
}

function pasteFor(
  block: readonly string[],
  entries: ListSizes,
  options: GateOptions,
  { name, state, borrows }: ConfigFile,
): Advice['paste'] {
  const replaced = borrows ? `"${borrows.statement}"` : options.listSizes && 'listSizes';
  const steps = {
    inUse: replaced ? `Replace ${replaced} in ${name} with this.` : `Add this to the options in ${name}.`,
    blank: `Save this as ${name}.`,
    awaited: `Save this as ${name} in the folder where serve runs.`,
    unread: `Save this as ${name}, and start serve again with --config ${name}.`,
  };
  const opening = borrows ? openingFor(borrows) : ['{'];
  const lines =
    state === 'inUse' && !borrows ? block : [...opening, ...block.map((line) => `  ${line}`), '}'];
  const hasSizes = Object.values(entries).some(({ assumedSize }) => assumedSize !== undefined);
  return {
    instruction:
      steps[state] + (hasSizes ? ' Set each new assumedSize to the most items that its list can have.' : ''),
    text: lines.join('\n'),
  };
}

/** The start of an export that has the borrowed options, and room for more. */
function openingFor({ statement, name, from }: NonNullable<ConfigFile['borrows']>): string[] {
  if (from) return [`import { ${name} as base } from ${from};`, '', 'export default {', '  ...base,'];
  return [statement.startsWith('export') ? 'export default {' : 'module.exports = {', `  ...${name},`];
}
