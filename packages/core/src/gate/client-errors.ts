import { GraphQLError } from 'graphql';
import { detached, ServerError } from '../failures.js';
import { errorFor, type Position } from '../limits/errors.js';
import type { ErrorOptions, Violation } from '../limits/types.js';
import type { Settings } from './settings.js';

/** The errors for a refusal. If `formatError` fails the operation is refused all the same, in our own words. */
export function refusalErrors(settings: Settings, violations: readonly Violation[], position?: Position) {
  const errorsWith = (options: ErrorOptions) =>
    violations.map((violation) => detached(errorFor(violation, options, position)));
  try {
    return errorsWith(settings.options);
  } catch (failure) {
    settings.logError(failure);
    return errorsWith({ revealLimits: settings.reveals });
  }
}

/** What a client is told of a failure on the server: which part failed, and never why. */
export function failureError(failure: unknown): GraphQLError {
  const extensions = { code: 'INTERNAL_SERVER_ERROR' };
  if (failure instanceof ServerError)
    return new GraphQLError(failure.message, { nodes: failure.nodes, extensions });
  return new GraphQLError('The operation could not be measured.', { extensions });
}
