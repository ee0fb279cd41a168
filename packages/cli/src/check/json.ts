import type { Remedy } from 'graphql-toll';
import { LIMITS } from '../../../core/src/internal.js';
import type { Outcome, Remark, Result } from '../operations/outcome.js';
import { displayPath, type Position } from '../position.js';

const UNMEASURED = Object.fromEntries(LIMITS.map(({ measure }) => [measure, null]));

/** Every key is always there. What doesn't apply is `null`. */
export function jsonReport({ results, errors }: Outcome) {
  return {
    operations: results.map(jsonResult),
    errors: errors.map(({ reason, position }) => ({ message: reason, ...jsonPosition(position) })),
  };
}

export function jsonResult({ operation, analysis, violations, warnings, stopWarning: stop }: Result) {
  const { operationName: _name, operationType: _type, assumptions = [], ...measures } = analysis ?? {};
  return {
    name: operation.name,
    type: operation.type,
    ...jsonPosition(operation.position),
    ...UNMEASURED,
    ...measures,
    assumptions,
    violations: violations.map((violation) => ({
      code: violation.code,
      limit: violation.limit ?? null,
      value: violation.value ?? null,
      coordinate: violation.coordinate ?? null,
      remedy: jsonRemedy(violation.remedy),
      advice: violation.advice ?? null,
      ...jsonRemark(violation),
    })),
    warnings: warnings.map(jsonRemark),
    stopWarning: stop
      ? { limit: stop.limit, value: stop.value, remedy: jsonRemedy(stop.remedy), ...jsonRemark(stop) }
      : null,
  };
}

function jsonRemedy(remedy: Remedy | undefined) {
  return remedy ? { variable: null, ...remedy } : null;
}

function jsonRemark({ message, position }: Remark) {
  return { message, ...jsonPosition(position) };
}

function jsonPosition(position: Position | undefined) {
  return {
    file: position ? displayPath(position.file) : null,
    line: position?.line ?? null,
    column: position?.column ?? null,
  };
}
