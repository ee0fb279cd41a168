import { GraphQLError } from 'graphql';
import { detached, ServerError } from '../failures.js';
import { errorFor, type Position } from '../limits/errors.js';
import type { Violation } from '../limits/types.js';
import type { Settings } from './settings.js';

/** The errors for a refusal. If `formatError` fails the operation is refused all the same, in our own words. */
export function refusalErrors(settings: Settings, violations: readonly Violation[], position?: Position) {
  try {
    return violations.map((violation) => detached(errorFor(violation, settings.options, position)));
  } catch (failure) {
    settings.logError(failure);
    return violations.map((violation) =>
      detached(errorFor(violation, { revealLimits: settings.reveals }, position)),
    );
  }
}

/** What a client is told of a failure on the server: which part failed, and never why. */
export function failureError(failure: unknown): GraphQLError {
  const extensions = { code: 'INTERNAL_SERVER_ERROR' };
  if (failure instanceof ServerError)
    return new GraphQLError(failure.message, { nodes: failure.nodes, extensions });
  return new GraphQLError('The operation could not be measured.', { extensions });
}
