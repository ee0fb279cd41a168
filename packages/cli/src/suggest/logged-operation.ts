// What one line of the log says of its operation. Reading a line checks only its main fields, so the rest are checked here.

import { createHash } from 'node:crypto';
import type { LogLine } from 'graphql-toll';
import { isRecord, RUN_LIMIT_NAMES, RUN_LIMITS } from '../../../core/src/internal.js';
import { isAmount } from './log-line.js';

export interface LoggedOperation {
  readonly line: LogLine;
  readonly name: string | null;
  readonly hash: string | undefined;
  /** By code. A number that the line lacks is 0. */
  readonly violations: ReadonlyMap<string, { readonly limit: number; readonly value: number }>;
  /** The option that stopped it while it ran, or else that violation's code. */
  readonly stoppedBy: string | undefined;
  /** Whether it ran, to its end or to a stop. */
  readonly hasRun: boolean;
  /** The least that it costs when it runs to its end. Undefined if its response was not measured. */
  readonly demand: number | undefined;
  readonly hasErrors: boolean;
  /** Whether a budget would give back what it took and did not use. */
  readonly isRefunded: boolean;
}

export const OVER_POINTS = 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED';
export const OVER_TIME = 'TIME_LIMIT_EXCEEDED';

const LONGEST_LABEL = 64;

export function operationIn(line: LogLine): LoggedOperation {
  const { operationHash, errors, aborted }: Record<string, unknown> = { ...line };
  const violations = violationsIn(line);
  const isStopped = line.stopped === true;
  const hash = typeof operationHash === 'string' ? labelOf(operationHash) : undefined;
  const hasErrors = amountOf(errors) > 0;
  // A stop comes before the long list is paid for, so its violation has the truer cost.
  const overrun = violations.get(OVER_POINTS)?.value;
  return {
    line,
    name: typeof line.operationName === 'string' ? labelOf(line.operationName) : null,
    hash,
    violations,
    stoppedBy: isStopped ? stopperOf(violations) : undefined,
    hasRun: line.outcome !== 'refused' || isStopped,
    demand: line.actual ? Math.max(line.actual.complexity, overrun ?? 0) : overrun,
    hasErrors,
    // A line with no hash is from a release that didn't log errors either.
    isRefunded: hash !== undefined && !hasErrors && !isStopped && aborted !== true,
  };
}

/** The value of a field such as `caller` or `user.id`, as a budget's key: with none, it is the empty text. */
export function callerIn(line: LogLine, field: string): string {
  const path = Object.hasOwn(line, field) ? [field] : field.split('.');
  const value = path.reduce<unknown>((outer, name) => (isRecord(outer) ? outer[name] : undefined), line);
  return typeof value === 'string' || typeof value === 'number' ? labelOf(String(value)) : '';
}

/** What a budget would charge. A stop on points comes before the long list is counted, and costs the limit. */
export const costOf = ({ line, stoppedBy, violations }: LoggedOperation): number =>
  Math.max(
    line.actual?.complexity ?? line.complexity ?? 0,
    (stoppedBy && violations.get(OVER_POINTS)?.limit) || 0,
  );

export const amountOf = (value: unknown): number => (isAmount(value) ? value : 0);

function violationsIn({ violations }: LogLine): LoggedOperation['violations'] {
  const found = new Map<string, { limit: number; value: number }>();
  for (const violation of Array.isArray(violations) ? violations : []) {
    if (!isRecord(violation) || !/^[A-Z_]{1,64}$/.test(violation.code)) continue;
    found.set(violation.code, { limit: amountOf(violation.limit), value: amountOf(violation.value) });
  }
  return found;
}

function stopperOf(violations: LoggedOperation['violations']): string {
  // An operation that was stopped may also have had errors left out, so that limit comes last.
  const name = RUN_LIMIT_NAMES.find((each) => violations.has(RUN_LIMITS[each].code));
  return violations.has(OVER_TIME) ? 'maxExecutionMs' : (name ?? [...violations.keys()].at(-1) ?? 'a limit');
}

/** Clients choose these texts. A long one is cut, and a digest keeps it apart from others that start alike. */
function labelOf(text: string): string {
  if (text.length <= LONGEST_LABEL) return text;
  // A slice would keep the whole text in memory.
  const start = Buffer.from(text.slice(0, LONGEST_LABEL - 13)).toString();
  return `${start}…${createHash('sha256').update(text).digest('hex').slice(0, 12)}`;
}
