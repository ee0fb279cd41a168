// The limits on all the operations of one HTTP request.

import type { GraphQLError } from 'graphql';
import type { Analysis } from '../analysis/types.js';
import { cached } from '../caches.js';
import type { Flow } from '../flow.js';
import type { Violation } from '../limits/types.js';
import { overLimit, subjectOf } from '../limits/wording.js';
import { formatCount, tidy } from '../numbers.js';
import { NONE } from '../values.js';
import { limitFor } from './caller-limits.js';
import { refuseUnparsed } from './check-document.js';
import type { Lifecycle } from './lifecycle.js';
import { pay } from './pay.js';
import type { Settings } from './settings.js';

/** What one HTTP request has used so far. */
export interface Batch {
  operations: number;
  points: number;
}

const batchOf = (life: Lifecycle) =>
  cached(life.settings.batches, life.request.batch ?? life, (): Batch => ({ operations: 0, points: 0 }));

/** The place of an operation in its request, counted from 1, where its server doesn't say. */
export const nextPlace = (life: Lifecycle) => ++batchOf(life).operations;

function sizeViolation({ reveals }: Settings, place: number, limit: number): Violation {
  const holds = reveals
    ? `A request may hold ${formatCount(limit, 'operation')}`
    : 'The request holds too many operations';
  const message = `${holds}, so this one did not run. Send it in another request.`;
  return { code: 'BATCH_LIMIT_EXCEEDED', message, limit, value: place };
}

/** Refuses an operation before it is parsed, if `maxBatchSize` does so for every caller. */
export function guardBatch(settings: Settings, place: number, context: unknown): GraphQLError | undefined {
  const { maxBatchSize: limit, skip, mode = 'enforce' } = settings.options;
  if (typeof limit !== 'number' || place <= limit || skip || mode !== 'enforce') return undefined;
  return refuseUnparsed(settings, sizeViolation(settings, place, limit), context);
}

export function* checkPlace(life: Lifecycle, place: number): Flow<readonly Violation[]> {
  const limit = yield* limitFor(life, 'maxBatchSize');
  return place > limit ? yield* life.enforce([sizeViolation(life.settings, place, limit)]) : NONE;
}

/** Counts the operation toward its HTTP request, and then pays for it. One that is refused doesn't count. */
export function* joinBatch(life: Lifecycle, analysis: Analysis): Flow<readonly Violation[]> {
  const { settings, found } = life;
  const limit = yield* limitFor(life, 'maxBatchComplexity');
  const batch = batchOf(life);
  const value = tidy(batch.points + analysis.complexity);
  if (value > limit) {
    const says = ["brings its request's complexity to #", 'makes its request too complex'] as const;
    const sentence = overLimit(subjectOf(analysis.operationName), says, value, limit, settings.reveals);
    const message = `${sentence} Send it in another request.`;
    const enforced = yield* life.enforce([
      { code: 'BATCH_LIMIT_EXCEEDED', message, limit, value, node: found.operation },
    ]);
    if (enforced.length > 0) return enforced;
  }
  batch.points += analysis.complexity;
  const enforced = settings.budgets.length > 0 ? yield* pay(life) : NONE;
  if (enforced.length > 0) batch.points -= analysis.complexity;
  return enforced;
}
