// The limits on all the operations of one HTTP request.

import type { GraphQLError } from 'graphql';
import type { Flow } from '../flow.js';
import type { Violation } from '../limits/types.js';
import { overLimit } from '../limits/wording.js';
import { formatCount, tidy } from '../numbers.js';
import { NONE } from '../values.js';
import { refuseUnparsed } from './check-document.js';
import { pay } from './pay.js';
import type { Run } from './run.js';
import type { Settings } from './settings.js';

export function sizeViolation({ reveals }: Settings, position: number, limit: number): Violation {
  const holds = reveals
    ? `A request may hold ${formatCount(limit, 'operation')}`
    : 'The request holds too many operations';
  const message = `${holds}, so this one did not run. Send it in another request.`;
  return { code: 'BATCH_LIMIT_EXCEEDED', message, limit, value: position };
}

/** Refuses an operation before it is parsed, if `maxBatchSize` does so for every caller. It is reported. */
export function guardBatch(settings: Settings, position: number, context: unknown): GraphQLError | undefined {
  const { maxBatchSize: limit, skip, mode = 'enforce' } = settings.options;
  if (typeof limit !== 'number' || position <= limit || skip || mode !== 'enforce') return undefined;
  return refuseUnparsed(settings, sizeViolation(settings, position, limit), context);
}

/** Counts the operation toward its HTTP request, and then pays for it. One that is refused doesn't count. */
export function* joinBatch(run: Run, points: number, limit: number): Flow<readonly Violation[]> {
  const { settings, batch } = run;
  const value = tidy(batch.points + points);
  if (value > limit) {
    const says = ["brings its request's complexity to #", 'makes its request too complex'] as const;
    const message = `${overLimit(run.subject, says, value, limit, settings.reveals)} Send it in another request.`;
    const enforced = yield* run.enforce([
      { code: 'BATCH_LIMIT_EXCEEDED', message, limit, value, node: run.operation },
    ]);
    if (enforced.length > 0) return enforced;
  }
  batch.points += points;
  const enforced = settings.budgets.length > 0 ? yield* pay(run) : NONE;
  if (enforced.length > 0) batch.points -= points;
  return enforced;
}
