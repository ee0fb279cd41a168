import { GraphQLError, type GraphQLErrorOptions } from 'graphql';
import { ServerError, wrongResult } from '../failures.js';
import { type ChecksOf, callback, flag } from '../options/checks.js';
import type { ErrorOptions, Violation } from './types.js';

/** Where a violation is in a source that was never parsed. */
export type Position = Pick<GraphQLErrorOptions, 'source' | 'positions'>;

/** The error that a client gets. Throws a `ServerError` if `formatError` fails. */
export function errorFor(violation: Violation, options: ErrorOptions, position?: Position): GraphQLError {
  const { code, message, node, limit, value, retryAfterMs, coordinate, remedy, budget } = violation;
  const place = { nodes: node, ...position };
  if (options.formatError) return formatted(violation, options.formatError, place);
  const numbers = Object.entries(
    options.revealLimits === false ? {} : { limit, value, retryAfterMs, remedy },
  );
  const extensions = {
    code,
    ...(coordinate && { coordinate }),
    ...(budget !== undefined && { budget }),
    ...Object.fromEntries(numbers.filter(([, number]) => number !== undefined)),
  };
  return new GraphQLError(message, { ...place, extensions });
}

function formatted(violation: Violation, format: NonNullable<ErrorOptions['formatError']>, place: object) {
  try {
    const error: unknown = format(violation);
    if (error instanceof GraphQLError) return error;
    if (!(error instanceof Error)) throw wrongResult('"formatError" returns an error', error);
    // Not as `originalError`, which servers take for an accident and hide.
    const own = 'extensions' in error ? (error.extensions as object) : undefined;
    return new GraphQLError(error.message, { ...place, extensions: { code: violation.code, ...own } });
  } catch (cause) {
    throw new ServerError('Option "formatError" failed.', cause);
  }
}

export const errorChecks: ChecksOf<ErrorOptions> = { revealLimits: flag, formatError: callback };
