// Replays each caller's operations against a bucket, to find a budget that would have refused none of them.

import { createHash } from 'node:crypto';
import { recommended } from 'graphql-toll';
import { justAbove } from './distribution.js';
import { amountOf, costOf, type LoggedOperation, OVER_POINTS } from './logged-operation.js';
import { SortedRows } from './sorted-rows.js';
import type { Proposal } from './types.js';

export interface ProposedBudget {
  readonly capacity: number;
  readonly refillPerSecond: number;
}

/** A start sorts before an end at the same time, so operations that may have overlapped do. */
const STEP = { start: 0, refund: 1, noRefund: 2, stopOnPoints: 3 };

/** A line doesn't show all that a budget charges: a deferred result gets no refund, for one. */
const MARGIN = 2;

export class Spending {
  /** How many operations had no time. They are replayed as if they all ran at once. */
  untimed = 0;
  // Logs come from many processes and files, in any order.
  readonly #steps = new SortedRows(6);

  add(caller: string, operation: LoggedOperation): void {
    const { line, hasRun } = operation;
    if (!hasRun || line.complexity === undefined) return;
    let end = new Date(line.time ?? Number.NaN).getTime();
    if (Number.isNaN(end)) {
      this.untimed++;
      end = 0;
    }
    // Two callers with one digest share a bucket here, which can only raise the proposal.
    const id = createHash('sha1').update(caller).digest().readUIntBE(0, 6);
    const amounts = [line.complexity, costOf(operation), amountOf(line.introspectionFields)];
    this.#steps.add([id, end - line.durationMs, STEP.start, ...amounts]);
    this.#steps.add([id, end, endingOf(operation), ...amounts]);
  }

  /** Undefined if nothing ran. */
  propose(proposal: Proposal): ProposedBudget | undefined {
    const busiestMinute = this.#busiestMinute(proposal);
    if (busiestMinute === 0) return undefined;
    const refillPerSecond = justAbove(busiestMinute / 60);
    const needed = MARGIN * this.#deepestDrain(proposal, refillPerSecond);
    // The server warns of a capacity that is smaller than what one operation may take.
    const oneOperation = Math.max(proposal.config.maxActualComplexity ?? 0, proposal.presentLimit ?? 0);
    return { capacity: justAbove(Math.max(needed, oneOperation)), refillPerSecond };
  }

  close(): void {
    this.#steps.close();
  }

  /** The most that one caller paid in one minute of the clock. */
  #busiestMinute(proposal: Proposal): number {
    let most = 0;
    let current = { caller: -1, minute: 0, paid: 0 };
    for (const { caller, time, paid } of this.#payments(proposal)) {
      const minute = Math.floor(time / 60_000);
      if (caller !== current.caller || minute !== current.minute) current = { caller, minute, paid: 0 };
      current.paid += paid;
      most = Math.max(most, current.paid);
    }
    return most;
  }

  /** The most that a bucket lacked: what was paid and has not come back, and what running operations have taken. */
  #deepestDrain(proposal: Proposal, refillPerSecond: number): number {
    let most = 0;
    let bucket = { caller: -1, time: 0, spent: 0, held: 0 };
    for (const { caller, time, held, paid } of this.#payments(proposal)) {
      if (caller !== bucket.caller) bucket = { caller, time, spent: 0, held: 0 };
      bucket.spent = Math.max(0, bucket.spent - ((time - bucket.time) * refillPerSecond) / 1000) + paid;
      bucket.held += held;
      bucket.time = time;
      most = Math.max(most, bucket.spent + bucket.held);
    }
    return most;
  }

  /**
   * By caller and then by time, what each start and end would do to a bucket. An owner may add the budget before the
   * rest, so each amount is the larger of those under the present limit and under the proposed config.
   */
  *#payments({ config, growth, presentLimit }: Proposal) {
    const proposed = config.maxActualComplexity ?? presentLimit ?? config.maxComplexity ?? 0;
    const limit = Math.max(proposed, presentLimit ?? recommended.maxActualComplexity);
    for (const [caller = 0, time = 0, step, estimate = 0, cost = 0, introspection = 0] of this.#steps) {
      const points = (complexity: number) => Math.max(1, complexity + introspection);
      const taken = points(Math.max(Math.min(estimate, limit), Math.min(estimate * growth, proposed)));
      let paid = points(step === STEP.stopOnPoints ? Math.max(cost, proposed) : Math.min(cost, limit));
      if (step !== STEP.refund) paid = Math.max(paid, taken);
      yield step === STEP.start
        ? { caller, time, held: taken, paid: 0 }
        : { caller, time, held: -taken, paid };
    }
  }
}

function endingOf({ stoppedBy, violations, isRefunded, demand }: LoggedOperation): number {
  if (stoppedBy && violations.has(OVER_POINTS)) return STEP.stopOnPoints;
  return isRefunded && demand !== undefined ? STEP.refund : STEP.noRefund;
}
