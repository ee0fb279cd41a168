// The budgets' part in a request: what is taken before execution, and what is settled after it.

import { inDetail, type Pricing } from '../analysis/price.js';
import { callerAccount, fieldAccounts, MOST_KEYS } from '../budget/accounts.js';
import { type Budget, type Cap, capFor, rateFor } from '../budget/budget.js';
import { Charge } from '../budget/charge.js';
import { callsOf, estimatedCalls } from '../budget/counted-fields.js';
import { RateLimits } from '../budget/rate-limits.js';
import { cached } from '../caches.js';
import { drive, type Flow, wait } from '../flow.js';
import { COMPLEXITY } from '../limits/limits.js';
import type { Violation } from '../limits/types.js';
import { OFF } from '../measures.js';
import { NONE, pushed } from '../values.js';
import { blocked, overCap, overCapacity, tooManyKeys, violationOf } from './budget-violations.js';
import type { Ending, Lifecycle } from './lifecycle.js';
import { estimatedPoints, rootOf, usedBy } from './usage.js';

/** Takes the operation's price and its place from each budget. Returns the violations that refuse it. It then pays none. */
export function* pay(life: Lifecycle): Flow<readonly Violation[]> {
  const { settings, request } = life;
  let refusal: readonly Violation[] = NONE;
  for (const budget of settings.budgets) {
    const own = yield* prepare(life, budget, refusal.length > 0);
    if (refusal.length === 0) refusal = own;
  }
  if (refusal.length === 0) refusal = yield* takeAll(life);
  if (settings.rateLimits) {
    life.rateLimits = cached(settings.rateLimits, request.batch ?? life, () => new RateLimits());
    life.rateLimits.note(life.charges, refusal[0]?.retryAfterMs);
  }
  return refusal;
}

/** Adds a budget's charges to the request, and takes its places. No store is asked yet. */
function* prepare(life: Lifecycle, budget: Budget, isRefused: boolean): Flow<readonly Violation[]> {
  const { request, found } = life;
  const all = budget.fieldsIn && callsOf(budget.fieldsIn(request.schema));
  if (all && estimatedCalls(all)(rootOf(found)) === 0) return NONE;
  const capName = found.staysOpen ? 'maxSubscriptions' : 'maxConcurrent';
  const rate = yield* rateFor(budget, request.context);
  const cap = budget.options[capName] === undefined ? OFF : yield* capFor(budget, capName, request.context);
  if (rate?.capacity === 0) return isRefused ? NONE : yield* life.enforce([blocked(life, budget)]);
  if (rate === undefined && cap === OFF) return NONE;

  const accounts = all
    ? yield* fieldAccounts(budget, all, inDetail(found.pricing as Pricing))
    : [yield* callerAccount(budget, request.context)];
  let refusal =
    accounts.length > MOST_KEYS && !isRefused ? yield* life.enforce([tooManyKeys(life, budget)]) : NONE;
  for (const { key, counts } of accounts) {
    const isOpen = !isRefused && refusal.length === 0;
    if (rate) {
      const estimate = counts ? estimatedCalls(counts)(rootOf(found)) : estimatedPoints(found);
      const bucket = { key, capacity: rate.capacity, refillPerSecond: rate.refillPerSecond };
      const charge = new Charge({ budget, bucket, counts }, estimate);
      life.charges = pushed(life.charges, charge);
      if (isOpen && estimate > rate.capacity) refusal = yield* refuseTooLarge(life, charge);
    }
    if (isOpen && refusal.length === 0 && cap !== OFF)
      refusal = yield* takePlace(life, budget, capName, key, cap);
  }
  return refusal;
}

/** Hanging up is no way round a cap: the place is freed only when the resolvers that have started are done. */
function* takePlace(
  life: Lifecycle,
  budget: Budget,
  name: Cap,
  key: string,
  cap: number,
): Flow<readonly Violation[]> {
  const places = budget.places[name];
  const value = places.takenBy(key) + 1;
  const refusal = value > cap ? yield* life.enforce([overCap(life, budget, name, cap, value)]) : NONE;
  if (refusal.length > 0) return refusal;
  const place = places.take(key, life.found.limits.maxExecutionMs);
  life.places = pushed(life.places, place);
  life.onEnd(() => (life.meter ? life.meter.inFlight.onIdle(place.free) : place.free()));
  return NONE;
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
    if (charge.isOpen)
      settlements = pushed(settlements, settle(life, charge, usedBy(life, charge, ending), ending));
  }
  yield* settlements.length === 1 ? (settlements[0] as Flow<void>) : together(settlements);
  life.rateLimits?.note(life.charges);
}

export const settle = (life: Lifecycle, charge: Charge, used: number, ending: Ending): Flow<void> =>
  mayOwe(life, charge, ending) ? charge.settle(used) : charge.settleWithoutDebt(used);

/** A debt from an operation that was only let through to be measured would outlast the switch to enforcing. */
function mayOwe({ settings, waived }: Lifecycle, { budget }: Charge, { meter }: Ending): boolean {
  // One budget that is on trial doesn't weaken the others.
  const { name } = budget.options;
  if (name !== undefined && waived.some((violation) => violation.budget === name)) return false;
  if (meter?.isStopped) return true;
  return (
    !settings.onlyMeasures && !meter?.violations.length && waived.every((each) => each.budget !== undefined)
  );
}

/** Starts all the steps before it waits for any. */
export function* together(steps: readonly Flow<void>[]): Flow<void> {
  for (const step of steps.map((each) => drive(each))) yield* wait(step);
}
