// What a client is told when a budget refuses it.

import { MOST_KEYS } from '../budget/accounts.js';
import type { Budget, Cap } from '../budget/budget.js';
import type { Charge } from '../budget/charge.js';
import { COMPLEXITY } from '../limits/limits.js';
import type { Violation } from '../limits/types.js';
import { formatCount, formatNumber } from '../numbers.js';
import type { Run } from './run.js';

function wordsFor({ options: { name, fields }, label }: Budget) {
  return {
    budget: label,
    unit: fields ? 'call' : 'point',
    of: fields ? ` of ${fields.length > 3 ? 'limited fields' : fields.join(' or ')}` : '',
    named: name === undefined ? {} : { budget: name },
  };
}

export function blocked({ subject }: Run, of: Budget): Violation {
  const { budget, unit, named } = wordsFor(of);
  const message = `${subject} did not run, because the ${budget} allows this caller no ${unit}s. Waiting won't help.`;
  return { code: 'BUDGET_EXCEEDED', message, limit: 0, ...named };
}

export function tooManyKeys({ settings, subject, operation }: Run, own: Budget): Violation {
  const { of, named } = wordsFor(own);
  const many = settings.reveals ? `more than ${MOST_KEYS}` : 'too many';
  const message = `${subject} has calls${of} with ${many} different arguments. Send fewer at a time.`;
  return {
    code: 'BUDGET_EXCEEDED',
    message,
    limit: MOST_KEYS,
    value: MOST_KEYS + 1,
    node: operation,
    ...named,
  };
}

export function overCap(
  { settings, subject }: Run,
  budget: Budget,
  cap: Cap,
  limit: number,
  value: number,
): Violation {
  const [noun, state] = cap === 'maxConcurrent' ? ['operation', 'running'] : ['subscription', 'open'];
  const cause = settings.reveals
    ? `the ${budget.label} allows ${formatCount(limit, noun)} ${state} at once`
    : `too many ${noun}s are ${state}`;
  const message = `${subject} did not start, because ${cause}. Try again when one has ended.`;
  return { code: 'CONCURRENCY_LIMIT_EXCEEDED', message, limit, value, ...wordsFor(budget).named };
}

export function overCapacity({ settings, subject, operation }: Run, charge: Charge): Violation {
  const { budget, unit, of, named } = wordsFor(charge.budget);
  const { estimate, bucket } = charge;
  const needs = settings.reveals
    ? `needs ${formatCount(estimate, unit)}${of}, and a full ${budget} holds ${formatNumber(bucket.capacity)}`
    : `needs more ${unit}s${of} than a full ${budget} holds`;
  const message = `${subject} ${needs}. Waiting won't help: ask for less at a time.`;
  return {
    code: COMPLEXITY.code,
    message,
    limit: bucket.capacity,
    value: estimate,
    node: operation,
    ...named,
  };
}

/** Why the points could not be taken, if that is a reason to refuse. */
export function violationOf({ settings, subject }: Run, charge: Charge): Violation | undefined {
  const { budget, unit, of, named } = wordsFor(charge.budget);
  if (charge.isUnavailable) {
    const message = `The ${budget} could not be checked, so the operation did not run. Try again shortly.`;
    return { code: 'BUDGET_UNAVAILABLE', message, ...named };
  }
  const { retryAfterMs, state } = charge;
  if (retryAfterMs === undefined || state === undefined) return undefined;
  const holds =
    state.remaining < 0
      ? `is ${formatCount(Math.ceil(-state.remaining), unit)} in debt`
      : `has ${formatNumber(Math.floor(state.remaining))} left`;
  const message = settings.reveals
    ? `${subject} needs ${formatCount(charge.points, unit)}${of}, and the ${budget} ${holds}. ` +
      `Try again in ${formatNumber(Math.ceil(retryAfterMs / 100) / 10)} s.`
    : `${subject} needs more ${unit}s${of} than the ${budget} has left. Try again later.`;
  return { code: 'BUDGET_EXCEEDED', message, retryAfterMs, ...named };
}
