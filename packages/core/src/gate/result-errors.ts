// Keeps the errors of a result few and short.

import { GraphQLError } from 'graphql';
import { detached } from '../failures.js';
import type { Flow } from '../flow.js';
import type { Violation } from '../limits/types.js';
import { OFF } from '../measures.js';
import { formatCount, formatNumber } from '../numbers.js';
import { jsonSize } from '../response/json-size.js';
import { NONE } from '../values.js';
import { refusalErrors } from './client-errors.js';
import { isEnforced } from './mode.js';
import { type Chunk, errorsIn, type ResultError, withErrors } from './parts.js';
import type { Run } from './run.js';
import type { Settings } from './settings.js';

/** A part whose errors have been counted, with no more than `maxErrors` allows. The last part says how many were left out. */
export function* withFewErrors(run: Run, part: Chunk, isLast: boolean): Flow<Chunk> {
  const { settings, request, limits, errorCount } = run;
  if (errorCount <= limits.maxErrors || run.isSkipped) return part;
  const violation = violationOf(run);
  if (run.errorsLeftOut === 0 && !(yield* isEnforced(settings, request.context, violation))) {
    run.note(violation, false);
    run.limits = { ...limits, maxErrors: OFF };
    return part;
  }
  let room = limits.maxErrors - (errorCount - errorsIn(part).length);
  const kept = withErrors(part, (all) => all.filter(() => room-- >= 1).map(detached));
  run.errorsLeftOut = errorCount - Math.floor(limits.maxErrors);
  if (!isLast) return kept;
  run.note(violation, true);
  return { ...kept, errors: [...(kept.errors ?? NONE), ...refusalErrors(settings, [violation])] };
}

function violationOf({ settings, subject, limits: { maxErrors: limit }, errorCount: value }: Run): Violation {
  const message = settings.reveals
    ? `${subject} had ${formatCount(value, 'error')}, over the limit of ${formatNumber(limit)}. ` +
      `The response leaves out ${formatNumber(value - Math.floor(limit))} of them.`
    : `${subject} had too many errors. The response leaves out the later ones.`;
  return { code: 'ERROR_LIMIT_EXCEEDED', message, limit, value };
}

/** graphql quotes a bad variable whole in each of its errors. What was wrong with it comes at the two ends. */
const KEPT_AT_EACH_END = 250;

/** The errors with short messages, and as many of them as fit in so many bytes. The first always stays. */
export function shortErrors<Error extends ResultError>(errors: readonly Error[], bytes = OFF): Error[] {
  // A tenth is left for the rest of the response.
  let left = 0.9 * bytes;
  return errors.map(shortError).filter((error, index) => {
    left -= 1 + jsonSize(error, left);
    return index === 0 || left >= 0;
  });
}

/** For a request that is rejected as invalid, which may be before its caller's limits are known. */
export const shortInvalidErrors = (
  { options, onlyMeasures, limits }: Settings,
  errors: readonly GraphQLError[],
) =>
  options.maxResponseBytes === OFF || onlyMeasures ? errors : shortErrors(errors, limits.maxResponseBytes);

function shortError<Error extends ResultError>(error: Error): Error {
  const { message: whole = '' } = error;
  if (whole.length <= 2 * KEPT_AT_EACH_END + 3) return error;
  const message = `${whole.slice(0, KEPT_AT_EACH_END)} … ${whole.slice(-KEPT_AT_EACH_END)}`;
  if (!(error instanceof GraphQLError)) return { ...error, message };
  const { nodes, source, positions, path, originalError, extensions } = error;
  return new GraphQLError(message, {
    nodes,
    source,
    positions,
    path,
    originalError,
    extensions,
  }) as ResultError as Error;
}
