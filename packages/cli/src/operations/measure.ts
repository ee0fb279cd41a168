import { type DocumentNode, GraphQLError, type GraphQLSchema } from 'graphql';
import type { GateOptions, Report, Violation } from 'graphql-toll';
import { adviseOnStop, adviseOnViolation, type Situation, warnOfStop } from '../advice/limits.js';
import { describeError, InputError } from '../input-error.js';
import { positionOfError, positionOfNode } from '../position.js';
import type { Operation } from './load.js';
import { createChecker, offline } from './offline.js';
import { type Finding, type Result, subjectOf } from './outcome.js';
import { createStopFinder } from './stop-risk.js';
import { validateOperations } from './validate.js';

/** What operations are measured by. */
export interface Basis {
  readonly schema: GraphQLSchema;
  readonly options: GateOptions;
  /** To spread into a request. It has no `variables` key when they are unknown. */
  readonly given: { readonly variables?: Record<string, unknown> };
}

/** Violations after which the standard rules could take minutes or overflow the stack. */
const GUARDS = new Set(['TOKEN_LIMIT_EXCEEDED', 'REPEAT_LIMIT_EXCEEDED', 'ANALYSIS_LIMIT_EXCEEDED']);

const MISSING_FRAGMENT = ' Its cost is not counted. Add the file that defines it.';

/** Puts each operation through the gate that a server would use, then through the standard rules. */
export async function measureOperations(operations: readonly Operation[], basis: Basis) {
  const { schema, options } = basis;
  const findStopRisk = createStopFinder(options);
  const judge = createJudge(basis);
  const results: Result[] = [];
  const errors: InputError[] = [];
  for (const operation of operations) {
    const { run, violations } = await judge(operation.document);
    const { analysis, error } = run;
    if (analysis || violations.length > 0) {
      const stopRisk = await findStopRisk(run);
      const situation = { options, analysis, stopRisk };
      const findings = violations.map((violation) => toFinding(violation, operation, situation));
      const stopWarning = toStopWarning(operation, findings, situation);
      results.push({ operation, analysis, violations: findings, warnings: [], stopWarning });
    } else {
      errors.push(unmeasurable(operation, error));
    }
  }

  const safe = results.filter(({ violations }) => !violations.some(({ code }) => GUARDS.has(code)));
  const invalid = validateOperations(
    schema,
    safe.map(({ operation }) => operation),
  );
  const withWarnings = results.map(({ operation, ...result }) => {
    const warnings = (invalid.get(operation) ?? []).map((error) => ({
      message: error.message + (error.message.startsWith('Unknown fragment') ? MISSING_FRAGMENT : ''),
      position: positionOfError(error) ?? operation.position,
    }));
    return { ...result, operation, warnings };
  });
  return { results: withWarnings, errors };
}

function createJudge({ schema, options, given }: Basis) {
  let reports: Report[] = [];
  const { gate, check } = createChecker({ ...offline(options), onReport: (report) => reports.push(report) });

  return async (document: DocumentNode) => {
    reports = [];
    gate.guard(textOf(document));
    gate.screen(schema, document)?.report(undefined);
    const guarded = reports.flatMap((report) => report.violations);
    const run = await check({ schema, document, ...given });

    // Several steps can find a document too tangled. It is told once, by the guard that came last.
    const byGuard = new Map(guarded.map((violation) => [violation.code, violation]));
    const measured = run.violations.filter(
      // The stand-in for an unknown variable is marked in the output, and is no failure.
      ({ code }) => code !== 'LIST_SIZE_UNKNOWN' && !byGuard.has(code),
    );
    return { run, violations: [...byGuard.values(), ...measured] };
  };
}

/** The text that the guards count tokens in: each definition as it is written. */
function textOf({ definitions }: DocumentNode): string {
  return definitions.map(({ loc }) => loc?.source.body.slice(loc.start, loc.end)).join('\n');
}

function toFinding(violation: Violation, operation: Operation, situation: Situation): Finding {
  const { code, message, limit, value, coordinate, remedy, node } = violation;
  return {
    code,
    message,
    limit,
    value,
    coordinate,
    remedy,
    advice: adviseOnViolation(violation, situation),
    position: (node && positionOfNode(node)) ?? operation.position,
  };
}

function toStopWarning(
  { name, position }: Operation,
  violations: readonly Finding[],
  situation: Situation,
): Result['stopWarning'] {
  const { stopRisk } = situation;
  const warning = warnOfStop(subjectOf(name), stopRisk);
  if (!stopRisk || !warning) return undefined;
  // A refusal's own advice is enough, unless its size would still be stopped.
  const isAdvised = violations.some(
    ({ advice, remedy }) => advice && remedy?.value === stopRisk.remedy?.value,
  );
  return {
    ...stopRisk,
    position,
    message: isAdvised ? warning : `${warning} ${adviseOnStop(stopRisk, situation)}`,
  };
}

function unmeasurable({ name, position }: Operation, failure: Error | undefined): InputError {
  const where = failure instanceof GraphQLError ? positionOfError(failure) : undefined;
  return new InputError(`${subjectOf(name)} can't be measured: ${describeError(failure)}`, where ?? position);
}
