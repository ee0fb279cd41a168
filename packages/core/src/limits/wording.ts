import type { Operation } from '../document/operation.js';
import { type AnalysisLimitError, MAX_NESTING, shorten } from '../failures.js';
import type { Limit } from '../measures.js';
import { formatNumber } from '../numbers.js';
import type { Blame } from './blame.js';
import type { Violation } from './types.js';

export const subjectOf = (operationName: string | null) =>
  operationName === null ? 'The operation' : `Operation "${shorten(operationName)}"`;

/** The first sentence of a refusal. */
export function overLimit(
  subject: string,
  says: Limit['says'],
  value: number,
  limit: number,
  reveals: boolean,
) {
  if (!reveals) return `${subject} ${says[1]}.`;
  const atLeast = value >= Number.MAX_SAFE_INTEGER ? 'at least ' : '';
  const counted = says[0]
    .replace('#', atLeast + formatNumber(value))
    .replace(/\((e?s)\)/, value === 1 ? '' : '$1');
  return `${subject} ${counted}, over the limit of ${formatNumber(limit)}.`;
}

export function analysisViolation(
  { message, limit, value, nodes }: AnalysisLimitError,
  reveals: boolean,
): Violation {
  const numbered =
    reveals && limit === MAX_NESTING ? `${message} The limit is ${MAX_NESTING} levels.` : message;
  return { code: 'ANALYSIS_LIMIT_EXCEEDED', message: numbered, limit, value, node: nodes?.[0] };
}

export function overLimitViolation(
  { name, node }: Operation,
  { code, says }: Pick<Limit, 'says'> & Pick<Violation, 'code'>,
  value: number,
  limit: number,
  reveals: boolean,
  blame?: Blame,
): Violation {
  const message = overLimit(subjectOf(name), says, value, limit, reveals);
  if (blame === undefined) return { code, message, limit, value, node };
  const { node: blamed, field } = blame.planned;
  return { code, message: message + blame.advice, limit, value, node: blamed, coordinate: field.coordinate };
}
