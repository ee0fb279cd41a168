// Keeps the errors of a result few and short.

import { GraphQLError } from 'graphql';
import type { Flow } from '../flow.js';
import type { Violation } from '../limits/types.js';
import { subjectOf } from '../limits/wording.js';
import { OFF } from '../measures.js';
import { formatCount, formatNumber } from '../numbers.js';
import { jsonSize } from '../response/json-size.js';
import { NONE } from '../values.js';
import { refusalErrors } from './client-errors.js';
import type { Lifecycle } from './lifecycle.js';
import { isEnforced } from './mode.js';
import { type Chunk, errorsIn, type ResultError, withErrors } from './parts.js';
import type { Settings } from './settings.js';

/** `maxErrors`, across the parts of one result. */
export class ErrorLimit {
  /** All that the result has had, also those that were left out. */
  count = 0;
  #counted = 0;
  #leftOut = 0;
  #limit: number;
  #isEnforced = false;

  constructor(private readonly life: Lifecycle) {
    this.#limit = life.found.maxErrors;
  }

  /** A part with no more errors than are allowed. The last part says how many were left out. */
  *apply(part: Chunk, isLast: boolean, isOurs: (error: ResultError) => boolean): Flow<Chunk> {
    const { life } = this;
    const errors = errorsIn(part);
    this.count += errors.length;
    if (this.#limit === OFF) return part;
    let room = this.#limit - this.#counted;
    this.#counted += errors.filter((error) => !isOurs(error)).length;
    if (this.#counted <= this.#limit) return part;

    if (!this.#isEnforced && !(yield* isEnforced(life.settings, life.request.context, this.#violation()))) {
      life.note(this.#violation(), false);
      this.#limit = OFF;
      return part;
    }
    this.#isEnforced = true;
    const kept = withErrors(part, (all) => all.filter((error) => isOurs(error) || room-- >= 1));
    this.#leftOut += errors.length - errorsIn(kept).length;
    if (!isLast || this.#leftOut === 0) return kept;
    const violation = this.#violation();
    life.note(violation, true);
    this.#leftOut = 0;
    return { ...kept, errors: [...(kept.errors ?? NONE), ...refusalErrors(life.settings, [violation])] };
  }

  #violation(): Violation {
    const { settings, found } = this.life;
    const [limit, value] = [this.#limit, this.#counted];
    const subject = subjectOf(found.info?.operationName ?? null);
    const message = settings.reveals
      ? `${subject} had ${formatCount(value, 'error')}, over the limit of ${formatNumber(limit)}. ` +
        `The response leaves out ${formatNumber(value - Math.floor(limit))} of them.`
      : `${subject} had too many errors. The response leaves out the later ones.`;
    return { code: 'ERROR_LIMIT_EXCEEDED', message, limit, value };
  }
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
  { options, onlyMeasures, runLimits }: Settings,
  errors: readonly GraphQLError[],
) =>
  (options.maxResponseBytes ?? OFF) === OFF || onlyMeasures
    ? errors
    : shortErrors(errors, runLimits.maxResponseBytes);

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
