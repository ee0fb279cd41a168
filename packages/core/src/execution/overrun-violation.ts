import type { OperationType } from '../document/operation.js';
import type { Violation } from '../limits/types.js';
import { subjectOf } from '../limits/wording.js';
import { formatCount, formatNumber } from '../numbers.js';
import type { LongList } from '../response/counting.js';
import type { Overrun } from './meter.js';

/** Says why an operation was stopped, and for a mutation what became of its changes. */
export function overrunViolation(
  overrun: Overrun,
  limit: number,
  operation: { readonly operationName: string | null; readonly operationType: OperationType } | undefined,
  rootFields: number,
  reveals: boolean,
): Violation {
  const { value, list, planned, hasRunResolvers } = overrun;
  const isTime = overrun.limit === 'maxExecutionMs';
  const amount = isTime ? `${formatNumber(limit)} ms` : formatCount(limit, 'point');
  const sentences = [
    `${subjectOf(operation?.operationName ?? null)} ${isTime ? 'ran past' : 'outgrew'} its limit${reveals ? ` of ${amount}` : ''}.`,
  ];
  if (list) sentences.push(listSentence(list, reveals));
  if (operation?.operationType === 'mutation') sentences.push(mutationSentence(hasRunResolvers, rootFields));
  return {
    code: isTime ? 'TIME_LIMIT_EXCEEDED' : 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED',
    message: sentences.join(' '),
    limit,
    value,
    node: planned?.node,
    coordinate: list?.coordinate ?? planned?.field.coordinate,
  };
}

function listSentence({ coordinate, length, isWhole, assumed }: LongList, reveals: boolean): string {
  if (!reveals) return `${coordinate} returned more items than expected.`;
  const items = `${isWhole ? '' : 'at least '}${formatCount(length, 'item')}`;
  return `${coordinate} returned ${items}, where the estimate assumed ${formatNumber(assumed)}.`;
}

/** As after any error, a field that must not be null makes all the data null, and then no later mutation runs. */
function mutationSentence(hasRun: boolean, rootFields: number): string {
  if (!hasRun) return 'The mutation did not run.';
  const ran = 'The mutation ran, and only its result is cut short.';
  return rootFields > 1
    ? `${ran} If "data" is null, later mutations of this operation may not have run.`
    : ran;
}
