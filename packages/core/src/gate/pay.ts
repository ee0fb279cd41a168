// The budgets' part in a request: what is taken before execution, and what is settled after it.

import { bucketFor } from '../budget/budget.js';
import { Charge } from '../budget/charge.js';
import { callsOf, estimatedCalls } from '../budget/counted-fields.js';
import { RateLimits } from '../budget/rate-limits.js';
import { cached } from '../caches.js';
import { drive, type Flow, wait } from '../flow.js';
import { COMPLEXITY } from '../limits/limits.js';
import type { Violation } from '../limits/types.js';
import { NONE, pushed } from '../values.js';
import { overCapacity, violationOf } from './budget-violations.js';
import type { Ending, Lifecycle } from './lifecycle.js';
import { estimatedPoints, rootOf, usedBy } from './usage.js';

/** Takes the operation's price from each budget. Returns the violations that refuse it, in which case it pays none. */
export function* pay(life: Lifecycle): Flow<readonly Violation[]> {
  const { settings, request, found } = life;
  let charges: readonly Charge[] = NONE;
  let refusal: readonly Violation[] = NONE;
  for (const budget of settings.budgets) {
    const counts = budget.fieldsIn && callsOf(budget.fieldsIn(request.schema));
    const estimate = counts ? estimatedCalls(counts)(rootOf(found)) : estimatedPoints(found);
    const bucket = estimate > 0 ? yield* bucketFor(budget, request.context) : undefined;
    if (bucket === undefined) continue;
    const charge = new Charge({ budget, bucket, counts }, estimate);
    charges = pushed(charges, charge);
    if (estimate > bucket.capacity && refusal.length === 0) refusal = yield* refuseTooLarge(life, charge);
  }
  life.charges = charges;
  if (refusal.length === 0) refusal = yield* takeAll(life);
  if (settings.rateLimits) {
    life.rateLimits = cached(settings.rateLimits, request.batch ?? life, () => new RateLimits());
    life.rateLimits.note(charges, refusal[0]?.retryAfterMs);
  }
  return refusal;
}

function* refuseTooLarge(life: Lifecycle, charge: Charge): Flow<readonly Violation[]> {
  const { name, fields } = charge.budget.options;
  // `mode` has let this very violation pass already, unless the budget's name or fields set it apart.
  const isKnown = !name && !fields && life.violations.some(({ code }) => code === COMPLEXITY.code);
  return isKnown ? NONE : yield* life.enforce([overCapacity(life, charge)]);
}

/**
 * Takes all of the request's charges, or none. Their buckets may be in different stores, so they are taken in turn and
 * given back on a refusal. The smallest goes first: a caller who has drained their own then holds none of a shared one.
 */
export function* takeAll(life: Lifecycle): Flow<readonly Violation[]> {
  const inTurn = life.charges.length > 1 ? [...life.charges].sort(bySize) : life.charges;
  let tried = 0;
  try {
    for (const charge of inTurn) {
      yield* charge.take();
      tried++;
      const violation = charge.isOpen ? undefined : violationOf(life, charge);
      if (violation && (yield* life.enforce([violation])).length > 0)
        return [yield* refuse(life, violation, inTurn.slice(tried))];
    }
    return NONE;
  } catch (failure) {
    yield* together(inTurn.map((charge) => charge.settle(0)));
    throw failure;
  }
}

const bySize = (a: Charge, b: Charge) => a.bucket.capacity / a.points - b.bucket.capacity / b.points;

/** Gives back what was taken. Of the budgets that would refuse, the client is told of the one with the longest wait. */
function* refuse(life: Lifecycle, first: Violation, untried: readonly Charge[]): Flow<Violation> {
  const toLookAt = first.retryAfterMs === undefined ? NONE : untried;
  const refunds = life.charges.map((charge) => charge.settle(0));
  yield* together([...refunds, ...toLookAt.map((charge) => charge.look())]);
  const others = toLookAt.flatMap((charge) => (charge.retryAfterMs && violationOf(life, charge)) || []);
  const waitOf = ({ retryAfterMs = 0 }: Violation) => retryAfterMs;
  const enforced = yield* life.enforce(others);
  return enforced.reduce((longest, other) => (waitOf(other) > waitOf(longest) ? other : longest), first);
}

/** Gives back what the execution didn't use, or charges its excess. */
export function* settleCharges(life: Lifecycle, ending: Ending): Flow<void> {
  let settlements: readonly Flow<void>[] = NONE;
  for (const charge of life.charges) {
    if (charge.isOpen) settlements = pushed(settlements, charge.settle(usedBy(life, charge, ending)));
  }
  yield* settlements.length === 1 ? (settlements[0] as Flow<void>) : together(settlements);
  life.rateLimits?.note(life.charges);
}

/** Starts all the steps before it waits for any. */
export function* together(steps: readonly Flow<void>[]): Flow<void> {
  for (const step of steps.map((each) => drive(each))) yield* wait(step);
}
