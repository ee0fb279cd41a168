// What the owner and the client are told of a request: its report, and `extensions.complexity`.

import type { DocumentNode, OperationDefinitionNode } from 'graphql';
import type { Charge } from '../budget/charge.js';
import { operationHashOf } from '../document/operation-hash.js';
import { OFF } from '../measures.js';
import { isPromise, NONE } from '../values.js';
import type { Ending, Run } from './run.js';
import type { Settings } from './settings.js';
import type { ComplexityExtension, Report } from './types.js';

/** A reporter that fails is logged, and keeps neither the client nor the other reporters waiting. */
export function sendReport(
  { reporters, logError }: Settings,
  report: Report,
  document?: DocumentNode,
  operation?: OperationDefinitionNode,
): void {
  if (document && operation && reporters.length > 0)
    Object.defineProperty(report, 'operationHash', {
      enumerable: true,
      get: () => operationHashOf(document, operation),
    });
  const fail = (cause: unknown) => logError(new Error('Option "onReport" failed.', { cause }));
  for (const reporter of reporters) {
    try {
      const result = reporter(report);
      if (isPromise(result)) result.then(undefined, fail);
    } catch (cause) {
      fail(cause);
    }
  }
}

export function reportEnd(run: Run, ending: Ending): void {
  const { settings, charges, reported, meter } = run;
  if (settings.reporters.length === 0) return;
  const { how } = ending;
  const violations = [...run.violations, ...(meter?.violations ?? NONE)];
  // A subscription can have events without end, so only the first to break each limit is reported, and one that ends it.
  if (reported && how !== 'refused' && violations.every(({ code }) => reported.has(code))) return;
  for (const { code } of violations) reported?.add(code);

  let outcome: Report['outcome'] =
    run.waived.length > 0 || run.error || meter?.violations.length ? 'would-refuse' : 'accepted';
  if (how === 'refused' || meter?.isStopped) outcome = 'refused';
  const storeError = charges.find((charge) => charge.storeError)?.storeError;
  sendReport(
    settings,
    {
      outcome,
      phase: 'execute',
      operationName: run.info?.operationName ?? null,
      operationType: run.info?.operationType,
      analysis: run.analysis,
      violations,
      errors: run.errorCount,
      actual: actualOf(run, ending),
      durationMs: performance.now() - run.startedAt,
      context: run.request.context,
      ...(meter?.isStopped && { stopped: true }),
      ...((how === 'aborted' || (how === 'refused' && run.request.signal?.aborted)) && { aborted: true }),
      ...(run.isSkipped && { skipped: true }),
      ...withBudgets({}, settings, charges),
      ...(storeError && { storeError }),
      ...(run.error && { error: run.error }),
    },
    run.info?.document,
    run.operation,
  );
}

/** The cost is told if it was asked for, or explains an overrun. */
const actualOf = ({ settings, meter }: Run, { cost }: Ending) =>
  settings.measuresActual || meter?.violations.length ? cost : undefined;

/** What one part of a result shows. The tree comes with the first part, and the actual cost with the last. */
export interface Shown {
  readonly isFirst: boolean;
  readonly ending: Ending | undefined;
  readonly charges: readonly Charge[];
}

/** A copy, since a cache or another plugin may hold the result. */
export function withExtension<Result extends { extensions?: object | undefined }>(
  run: Run,
  result: Result,
  { isFirst, ending, charges }: Shown,
): Result {
  const { settings, analysis } = run;
  const limit = run.maxEstimate;
  const tree = isFirst ? run.tree : undefined;
  if (analysis === undefined || !settings.reveals) return result;
  if (settings.options.extensions === false && tree === undefined) return result;
  const { complexity: value, depth } = analysis;
  const complexity: ComplexityExtension = limit === OFF ? { value, depth } : { value, limit, depth };
  const actual = ending && actualOf(run, ending);
  if (actual) complexity.actual = actual.complexity;
  withBudgets(complexity, settings, charges);
  if (tree) complexity.tree = tree;
  run.shown = complexity;
  // Several times quicker than a spread with one more key.
  const copy = Object.assign({}, result);
  copy.extensions = result.extensions === undefined ? { complexity } : { ...result.extensions, complexity };
  return copy;
}

/** Adds `budget`, or `budgets` if the option is a list. A bucket whose store gave no answer is left out. */
function withBudgets<Holder extends Pick<ComplexityExtension, 'budget' | 'budgets'>>(
  holder: Holder,
  { options }: Settings,
  charges: readonly Charge[],
): Holder {
  for (const { state } of charges) {
    if (state === undefined) continue;
    if (Array.isArray(options.budget)) holder.budgets = [...(holder.budgets ?? NONE), state];
    else if (holder.budget === undefined || state.remaining < holder.budget.remaining) holder.budget = state;
  }
  return holder;
}
