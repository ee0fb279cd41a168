// A refusal speaks to a client, who can't change the config. This is what its owner can do.
import { type Analysis, type GateOptions, type Remedy, recommended, type Violation } from 'graphql-toll';
import { forEachLimit, formatCount, formatNumber, withDefaults } from '../../../core/src/internal.js';

const LIMITS = Object.values(forEachLimit((limit) => limit));

/** These stop counting at their limit, so the value that would pass is not known. */
const GUARDS: Partial<Record<Violation['code'], string>> = {
  TOKEN_LIMIT_EXCEEDED: 'maxTokens',
  REPEAT_LIMIT_EXCEEDED: 'maxRepeats',
};

/** An estimate that is over `maxActualComplexity`. The operation is stopped if its lists are as long as estimated. */
export interface StopRisk {
  readonly limit: number;
  /** The points that would be counted while it runs. */
  readonly value: number;
  /** Whether it is within the limit once the guessed sizes are taken out. */
  readonly restsOnGuess: boolean;
  /** A size at which it is within this limit and all the others. */
  readonly remedy: Remedy | undefined;
}

/** What the advice depends on, beside the violation. */
export interface Situation {
  readonly options: GateOptions;
  readonly analysis?: Analysis | undefined;
  readonly stopRisk?: StopRisk | undefined;
  /** Where the owner changes a limit. Default: in the config. */
  readonly placeOf?: ((limit: string) => string) | undefined;
}

/** The change to the limits that would let the operation run to its end, if there is a sound one. */
export function adviseOnViolation(violation: Violation, situation: Situation): string | undefined {
  const { code, value, limit: allowed = 0 } = violation;
  const { analysis, options, stopRisk } = situation;
  if (code === 'SLICING_ARGUMENT_REQUIRED') {
    const zero = options.zeroMeansEmpty
      ? ''
      : ' If a size of 0 or an empty list returns nothing, set zeroMeansEmpty.';
    const exempt = `To exempt it from the first, give ${violation.coordinate} requireSlicingArgument: false in listSizes.`;
    return `The rule comes from requireSlicingArgument, or from the requireOneSlicingArgument of this field. ${exempt}${zero}`;
  }
  if (GUARDS[code]) return `To allow it as it is, raise ${GUARDS[code]} ${placeIn(situation, GUARDS[code])}.`;
  const limit = LIMITS.find((candidate) => candidate.code === code);
  // Pages that all load at once have the code of `maxListSize`, but it is `maxActualComplexity` that allows them.
  if (limit?.name === 'maxListSize' && value !== undefined && allowed !== options.maxListSize) {
    const needed = Math.max(value, stopRisk?.value ?? 0);
    return isOutOfReach(needed, allowed)
      ? 'A maxActualComplexity that allows so many rows would protect nothing, so ask for less.'
      : `To allow it as it is, raise ${raise('maxActualComplexity', needed, situation)}.`;
  }
  // A code is also given for what no measure shows, such as introspection that is repeated under aliases.
  if (!limit || value === undefined || (limit.measure && analysis?.[limit.measure] !== value))
    return undefined;

  const isCost = limit.blame === 'cost';
  const guesses = isCost ? describeGuesses(analysis) : '';
  if (isOutOfReach(value, allowed)) {
    const instead = isCost ? letRealWorkDecide(limit.name, situation) : '';
    return `A ${limit.name} that high would protect nothing, so ask for less.${instead}${guesses}`;
  }
  // A limit on sizes that is raised alone would only turn the refusal into a stop.
  const stop = limit.variesWith === 'sizes' ? stopRisk : undefined;
  if (stop && isOutOfReach(stop.value, stop.limit)) {
    return `Ask for less. With a higher ${limit.name}, maxActualComplexity would stop it unless its lists are far from full.${guesses}`;
  }
  const own = raise(limit.name, value, situation);
  const follows = limit.name === 'maxComplexity' && options.maxActualComplexity === undefined;
  const first =
    stop && !(follows && stop.value <= value) && raise('maxActualComplexity', stop.value, situation);
  // Where both are in one place, that is said once.
  const raises = first ? `${first.replace(` ${placeIn(situation, limit.name)}`, '')} and ${own}` : own;
  const byCaller =
    isCost && typeof options.maxActualComplexity === 'function'
      ? " The caller's maxActualComplexity must allow it too."
      : '';
  return `To allow it as it is, raise ${raises}.${byCaller}${guesses}`;
}

/** The warning for an operation whose own sizes show a stop before anything runs. */
export function warnOfStop(subject: string, risk: StopRisk | undefined): string | undefined {
  if (!risk || risk.restsOnGuess) return undefined;
  const [value, limit] = [risk.value, risk.limit].map(formatNumber);
  return `${subject} uses ${value} points if its lists are full, and maxActualComplexity stops it at ${limit}.`;
}

export function adviseOnStop({ value, limit, remedy }: StopRisk, situation: Situation): string {
  const shrink = remedy ? describeRemedy(remedy) : 'Ask for fewer items or fields.';
  if (isOutOfReach(value, limit)) return shrink;
  return `${shrink} Or raise ${raise('maxActualComplexity', value, situation)}.`;
}

export function describeRemedy({ coordinate, argument, variable, value }: Remedy): string {
  const place = `"${argument}" of ${coordinate}`;
  return `Ask for at most ${formatCount(value, 'item')} in ${variable ? `$${variable}, which sets ${place}` : place}.`;
}

/** What to say where sizes broke a limit and the search found no remedy. */
export function describeNoRemedy(violations: readonly Violation[]): string | undefined {
  const bySize = violations.filter(({ code }) =>
    LIMITS.some((limit) => limit.code === code && (limit.blame === 'cost' || limit.blame === 'argument')),
  );
  if (bySize.length === 0) return undefined;
  return bySize.length < violations.length
    ? 'No one size would make it pass, because it breaks other limits too.'
    : 'No one size was found that would make it pass. Shrink several, or select fewer fields.';
}

/** Past both the default for points and ten times the owner's own choice, a limit no longer does its job. */
const isOutOfReach = (value: number, limit: number) =>
  value > Math.max(recommended.maxActualComplexity, 10 * limit);

const raise = (name: string, value: number, situation: Situation) =>
  `${name} to ${formatNumber(Math.ceil(value))} ${placeIn(situation, name)}`;

const placeIn = ({ placeOf }: Situation, name: string) => placeOf?.(name) ?? 'in the config';

/** Honest clients nest large pages that are never full. Only a count of the real work can admit those safely. */
function letRealWorkDecide(name: string, situation: Situation): string {
  const options: Record<string, unknown> = { ...withDefaults(situation.options) };
  if ([options[name], options.maxActualComplexity].includes(Number.POSITIVE_INFINITY)) return '';
  return ` If its lists are never near full, turn ${name} off ${placeIn(situation, name)}: maxActualComplexity still bounds the real work.`;
}

function describeGuesses(analysis: Analysis | undefined): string {
  const guesses = (analysis?.assumptions ?? []).filter(({ kind }) => kind === 'list');
  const [first, ...others] = new Set(guesses.map(({ coordinate }) => coordinate));
  if (first === undefined) return '';
  return others.length === 0
    ? ` The size of ${first} is a guess, so declare it in listSizes first.`
    : ` The sizes of ${first} and ${formatNumber(others.length)} more are guesses, so declare them in listSizes first.`;
}
