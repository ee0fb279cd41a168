// Asks a gate what it would do with a request, and runs nothing.

import type { DocumentNode } from 'graphql';
import type { AnalysisRequest, GateOptions } from 'graphql-toll';
import { abandon, admit, gateOf, type Run, withDefaults } from '../../../core/src/internal.js';
import { runLimits } from '../run-limits.js';

export type Request = AnalysisRequest & { readonly document: DocumentNode };

/** A config is shared with the server. This takes out what is about a live request, and has no say here. */
export function offline(options: GateOptions): GateOptions {
  const { maxComplexity, maxActualComplexity } = withDefaults(options);
  return {
    ...options,
    ...Object.fromEntries(runLimits.map(({ limit }) => [limit, undefined])),
    maxComplexity,
    // A server refuses some operations by this limit before they run. One that depends on the caller fails nothing here.
    maxActualComplexity:
      typeof maxActualComplexity === 'number' ? maxActualComplexity : Number.POSITIVE_INFINITY,
    // As a function it refuses nothing, so every operation gets its measures, and it leaves the guards on.
    mode: () => 'measure',
    skip: undefined,
    budget: undefined,
    explain: undefined,
    actual: undefined,
    maxBatchComplexity: undefined,
    formatError: undefined,
    revealLimits: true,
    onReport: undefined,
    // A failure is also on the run, which ties it to its operation.
    onError: () => {},
  };
}

/** A gate, and its check of a request as a step of its own. */
export function createChecker(options: GateOptions) {
  const { gate, settings } = gateOf(options);
  async function check(request: Request): Promise<Run> {
    const run = await admit(settings, request);
    await abandon(run);
    return run;
  }
  return { gate, check };
}
