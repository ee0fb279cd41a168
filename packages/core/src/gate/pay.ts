// The budgets' part in a request: what is taken before execution, and what is settled after it.

import { inDetail, type Pricing } from '../analysis/price.js';
import { callerAccount, fieldAccounts, MOST_KEYS } from '../budget/accounts.js';
import { type Budget, type Cap, capFor, rateFor } from '../budget/budget.js';
import { Charge } from '../budget/charge.js';
import { callsOf, estimatedCalls } from '../budget/counted-fields.js';
import { deadlineOf } from '../budget/places.js';
import { RateLimits } from '../budget/rate-limits.js';
import { drive, type Flow, wait } from '../flow.js';
import { COMPLEXITY } from '../limits/limits.js';
import type { Violation } from '../limits/types.js';
import { OFF } from '../measures.js';
import { NONE, pushed } from '../values.js';
import { blocked, overCap, overCapacity, tooManyKeys, violationOf } from './budget-violations.js';
import { enforced } from './mode.js';
import type { Ending, Run } from './run.js';
import { estimatedPoints, rootOf, usedBy } from './usage.js';

/** When to try again, for an operation that could wait no longer for points that may come back. */
const SOON_MS = 1000;

/** Takes the operation's price and its place from each budget. Returns the violations that refuse it. It then pays none. */
export function* pay(run: Run): Flow<readonly Violation[]> {
  const { settings } = run;
  let refusal: readonly Violation[] = NONE;
  for (const budget of settings.budgets) {
    const own = yield* prepare(run, budget, refusal.length > 0);
    if (refusal.length === 0) refusal = own;
  }
  if (refusal.length === 0) refusal = yield* takeAll(run, true);
  if (settings.sendsRateLimits) {
    run.batch.rateLimits ??= new RateLimits();
    run.batch.rateLimits.note(run.charges, refusal[0]?.retryAfterMs);
  }
  return refusal;
}

/** Adds a budget's charges to the request, and takes its places. No store is asked yet. */
function* prepare(run: Run, budget: Budget, isRefused: boolean): Flow<readonly Violation[]> {
  const { request } = run;
  const all = budget.fieldsIn && callsOf(budget.fieldsIn(request.schema));
  if (all && estimatedCalls(all)(rootOf(run)) === 0) return NONE;
  const capName = run.staysOpen ? 'maxSubscriptions' : 'maxConcurrent';
  const rate = yield* rateFor(budget, request.context);
  const cap = budget.options[capName] === undefined ? OFF : yield* capFor(budget, capName, request.context);
  if (rate?.capacity === 0) return isRefused ? NONE : yield* run.enforce([blocked(run, budget)]);
  if (rate === undefined && cap === OFF) return NONE;

  const accounts = all
    ? yield* fieldAccounts(budget, all, inDetail(run.pricing as Pricing))
    : [yield* callerAccount(budget, request.context)];
  let refusal =
    accounts.length > MOST_KEYS && !isRefused ? yield* run.enforce([tooManyKeys(run, budget)]) : NONE;
  for (const { key, counts } of accounts) {
    const isOpen = !isRefused && refusal.length === 0;
    if (rate) {
      const estimate = counts ? estimatedCalls(counts)(rootOf(run)) : estimatedPoints(run);
      const bucket = { key, capacity: rate.capacity, refillPerSecond: rate.refillPerSecond };
      const charge = new Charge({ budget, bucket, counts }, estimate);
      run.charges = pushed(run.charges, charge);
      if (isOpen && estimate > rate.capacity) refusal = yield* refuseTooLarge(run, charge);
    }
    if (isOpen && refusal.length === 0 && cap !== OFF)
      refusal = yield* takePlace(run, budget, capName, key, cap);
  }
  return refusal;
}

/** Hanging up is no way round a cap: the place is freed only when the resolvers that have started are done. */
function* takePlace(
  run: Run,
  budget: Budget,
  name: Cap,
  key: string,
  cap: number,
): Flow<readonly Violation[]> {
  const places = budget.places[name];
  const value = places.takenBy(key) + 1;
  const refusal = value > cap ? yield* run.enforce([overCap(run, budget, name, cap, value)]) : NONE;
  if (refusal.length > 0) return refusal;
  const place = places.take(key, run.limits.maxExecutionMs);
  run.places = pushed(run.places, place);
  return NONE;
}

function* refuseTooLarge(run: Run, charge: Charge): Flow<readonly Violation[]> {
  const { name, fields } = charge.budget.options;
  // `mode` has let this very violation pass already, unless the budget's name or fields set it apart.
  const isKnown = !name && !fields && run.violations.some(({ code }) => code === COMPLEXITY.code);
  return isKnown ? NONE : yield* run.enforce([overCapacity(run, charge)]);
}

/**
 * Takes all of the request's charges, or none. Their buckets may be in different stores, so they are taken in turn and
 * given back on a refusal. The smallest goes first: a caller who has drained their own then holds none of a shared one.
 */
export function* takeAll(run: Run, mayWait: boolean): Flow<readonly Violation[]> {
  const inTurn = run.charges.length > 1 ? [...run.charges].sort(bySize) : run.charges;
  let waitsUntil: number | undefined;
  try {
    for (let tried = 0; tried < inTurn.length; ) {
      const charge = inTurn[tried++] as Charge;
      const { reserves } = charge.budget;
      const reservedBefore = reserves.of(charge);
      yield* charge.take();
      if (charge.isOpen && mayWait && !run.staysOpen) reserves.add(charge, run.limits.maxExecutionMs);
      let violation = charge.isOpen ? undefined : violationOf(run, charge);
      if (violation === undefined) continue;
      const holds = (yield* enforced(run.settings, run.request.context, [violation])).length > 0;
      waitsUntil ??= performance.now() + deadlineOf(run.limits.maxExecutionMs);
      const turn =
        holds && mayWait && reserves.waitFor(charge, reservedBefore, waitsUntil, run.request.signal);
      if (turn) {
        // Holding one bucket while it waits for another could make two operations wait for each other.
        yield* together(inTurn.map((each) => settle(run, each, 0)));
        yield turn;
        for (const place of run.places) place.restart();
        tried = 0;
        if (!run.request.signal?.aborted) continue;
      }
      violation = refusalOf(run, charge) ?? violation;
      run.note(violation, holds);
      if (holds) return [yield* refuse(run, violation, turn ? NONE : inTurn.slice(tried))];
    }
    return NONE;
  } catch (failure) {
    yield* together(inTurn.map((charge) => settle(run, charge, 0)));
    throw failure;
  }
}

function refusalOf(run: Run, charge: Charge): Violation | undefined {
  if (charge.retryAfterMs && charge.budget.reserves.covers(charge))
    charge.retryAfterMs = Math.min(charge.retryAfterMs, SOON_MS);
  return violationOf(run, charge);
}

const bySize = (a: Charge, b: Charge) => a.bucket.capacity / a.points - b.bucket.capacity / b.points;

/** Gives back what was taken. Of the budgets that would refuse, the client is told of the one with the longest wait. */
function* refuse(run: Run, first: Violation, untried: readonly Charge[]): Flow<Violation> {
  const toLookAt = first.retryAfterMs === undefined ? NONE : untried;
  const refunds = run.charges.map((charge) => settle(run, charge, 0));
  yield* together([...refunds, ...toLookAt.map((charge) => charge.look())]);
  const others = toLookAt.flatMap((charge) => (charge.retryAfterMs && refusalOf(run, charge)) || []);
  const waitOf = ({ retryAfterMs = 0 }: Violation) => retryAfterMs;
  const holding = yield* run.enforce(others);
  return holding.reduce((longest, other) => (waitOf(other) > waitOf(longest) ? other : longest), first);
}

/** Gives back what the execution didn't use, or charges its excess. */
export function* settleCharges(run: Run, ending: Ending): Flow<void> {
  let settlements: readonly Flow<void>[] = NONE;
  for (const charge of run.charges) {
    if (charge.isOpen) settlements = pushed(settlements, settle(run, charge, usedBy(run, charge, ending)));
  }
  yield* settlements.length === 1 ? (settlements[0] as Flow<void>) : together(settlements);
  run.batch.rateLimits?.note(run.charges);
}

export function* settle(run: Run, charge: Charge, used: number): Flow<void> {
  yield* mayOwe(run, charge) ? charge.settle(used) : charge.settleWithoutDebt(used);
  charge.budget.reserves.release(charge);
}

/** A debt from an operation that was only let through to be measured would outlast the switch to enforcing. */
function mayOwe({ settings, waived, meter }: Run, { budget }: Charge): boolean {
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
