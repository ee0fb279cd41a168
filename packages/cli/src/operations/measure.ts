import { type DocumentNode, GraphQLError } from 'graphql';
import { createGate, type GateOptions, type Report, type Violation } from 'graphql-toll';
import { describeError, InputError } from '../input-error.js';
import { positionOfError, positionOfNode } from '../position.js';
import type { Setup } from '../setup.js';
import type { Operation } from './load.js';
import { type Finding, type Result, subjectOf } from './outcome.js';
import { validateOperations } from './validate.js';

/** A config is shared with the server. These of its options are about a live request, and have no say here. */
const OFFLINE: GateOptions = {
  skip: undefined,
  budget: undefined,
  explain: undefined,
  actual: undefined,
  maxBatchComplexity: undefined,
  formatError: undefined,
  revealLimits: true,
  // A failure also reaches the report, which ties it to its operation.
  onError: () => {},
};

/** Violations after which the standard rules could take minutes or overflow the stack. */
const GUARDS = new Set(['TOKEN_LIMIT_EXCEEDED', 'REPEAT_LIMIT_EXCEEDED', 'ANALYSIS_LIMIT_EXCEEDED']);

const MISSING_FRAGMENT = ' Its cost is not counted. Add the file that defines it.';

/** Puts each operation through the gate that a server would use, then through the standard rules. */
export async function measureOperations(operations: readonly Operation[], setup: Setup) {
  const { schema } = setup;
  const judge = createJudge(setup);
  const results: Result[] = [];
  const errors: InputError[] = [];
  for (const operation of operations) {
    const { analysis, violations, error } = await judge(operation.document);
    if (analysis || violations.length > 0) {
      const findings = violations.map((violation) => toFinding(violation, operation));
      results.push({ operation, analysis, violations: findings, warnings: [] });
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

function createJudge({ schema, options, given }: Setup) {
  let reports: Report[] = [];
  const offline: GateOptions = { ...options, ...OFFLINE, onReport: (report) => reports.push(report) };
  const gate = createGate({ ...offline, mode: 'measure' });
  // In measure mode tokens are counted in a document's source, and one put together from several files has none.
  const { guard } = createGate({ ...offline, mode: 'enforce' });

  return async (document: DocumentNode) => {
    reports = [];
    guard(textOf(document));
    const verdict = await gate.check({ schema, document, ...given });
    // Nothing is executed. This only makes the gate report.
    if (!verdict.result) gate.abandon(verdict);

    const found = reports.flatMap((report) => report.violations);
    const violations = found.filter(
      ({ code }, index) =>
        // The stand-in for an unknown variable is marked in the output, and is no failure.
        code !== 'LIST_SIZE_UNKNOWN' &&
        (!GUARDS.has(code) || found.findLastIndex((other) => other.code === code) === index),
    );
    return { analysis: verdict.analysis, violations, error: reports.at(-1)?.error };
  };
}

/** The text that the guards count tokens in: each definition as it is written. */
function textOf({ definitions }: DocumentNode): string {
  return definitions.map(({ loc }) => loc?.source.body.slice(loc.start, loc.end)).join('\n');
}

function toFinding(
  { code, message, limit, value, coordinate, node }: Violation,
  operation: Operation,
): Finding {
  return {
    code,
    message,
    limit,
    value,
    coordinate,
    position: (node && positionOfNode(node)) ?? operation.position,
  };
}

function unmeasurable({ name, position }: Operation, failure: Error | undefined): InputError {
  const where = failure instanceof GraphQLError ? positionOfError(failure) : undefined;
  return new InputError(`${subjectOf(name)} can't be measured: ${describeError(failure)}`, where ?? position);
}
