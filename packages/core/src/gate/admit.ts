// The decision on a request: it may run, or it gets an answer in place of that.

import { type ExecutionResult, GraphQLError, getVariableValues, Kind } from 'graphql';
import { ServerError } from '../failures.js';
import { drive, type Flow } from '../flow.js';
import type { Violation } from '../limits/types.js';
import { capped } from '../numbers.js';
import { NO_SUGGESTIONS } from '../schema/graphql-versions.js';
import type { MaybePromise } from '../values.js';
import { checkRequest } from './check-request.js';
import { failureError, refusalErrors } from './client-errors.js';
import { endRun } from './end.js';
import { withExtension } from './report.js';
import { shortInvalidErrors } from './result-errors.js';
import { type Answer, type GateRequest, Run } from './run.js';
import type { Settings } from './settings.js';

/** Checks a request and takes its points. Unless the run has an `answer`, execute it or abandon it. It never throws. */
export const admit = (settings: Settings, request: GateRequest): MaybePromise<Run> =>
  drive(decide(new Run(settings, request)));

function* decide(run: Run): Flow<Run> {
  try {
    const enforced = yield* checkRequest(run);
    if (enforced.length > 0) run.answer = refusal(run, enforced);
  } catch (failure) {
    run.answer = failed(run, failure);
  }
  if (run.explains === 'validate')
    run.answer ??= { result: extended(run, { extensions: {} }), reason: 'explain', http: { status: 200 } };
  if (run.answer === undefined) return run;
  run.errorCount = run.answer.result.errors?.length ?? 0;
  endRun(run, { how: run.answer.reason === 'explain' ? 'never-began' : 'refused' });
  return run;
}

const extended = (run: Run, result: ExecutionResult) =>
  withExtension(run, result, { isFirst: true, ending: undefined, charges: run.charges });

function refusal(run: Run, violations: readonly Violation[]): Answer {
  const result = extended(run, { errors: refusalErrors(run.settings, violations) });
  const { code, retryAfterMs } = violations[0] as Violation;
  if (code === 'BUDGET_UNAVAILABLE') return { result, reason: 'store', http: { status: 503 } };
  if (code !== 'BUDGET_EXCEEDED' && code !== 'CONCURRENCY_LIMIT_EXCEEDED')
    return { result, reason: 'limit', http: { status: 400 } };
  if (retryAfterMs === undefined) return { result, reason: 'budget', http: { status: 429 } };
  const seconds = capped(Math.ceil(retryAfterMs / 1000));
  return { result, reason: 'budget', http: { status: 429, headers: { 'Retry-After': String(seconds) } } };
}

export const isVariableError = ({ nodes }: GraphQLError) => nodes?.[0]?.kind === Kind.VARIABLE_DEFINITION;

/** What can't be measured doesn't run, unless the gate only measures. */
function failed(run: Run, failure: unknown): Answer | undefined {
  const { settings, request, operation } = run;
  const isInvalid = failure instanceof GraphQLError && !(failure instanceof ServerError);
  run.error = failure instanceof Error ? failure : new Error('The operation could not be measured.');
  if (!isInvalid) settings.logError(failure);
  if (settings.onlyMeasures) return undefined;
  if (!isInvalid)
    return { result: { errors: [failureError(failure)] }, reason: 'failure', http: { status: 500 } };
  // The check stops at one bad variable, and an executor names all.
  const definitions = (isVariableError(failure) && operation?.variableDefinitions) || [];
  const all = getVariableValues(request.schema, definitions, request.variables ?? {}, {
    ...NO_SUGGESTIONS,
    maxErrors: 50,
  });
  const errors = shortInvalidErrors(settings, all.errors ?? [failure]);
  return { result: { errors }, reason: 'invalid', http: { status: 400 } };
}
