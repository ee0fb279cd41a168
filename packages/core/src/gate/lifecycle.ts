import type { Measurement } from '../analysis/types.js';
import type { Charge } from '../budget/charge.js';
import type { Place } from '../budget/places.js';
import type { RateLimits } from '../budget/rate-limits.js';
import type { Meter } from '../execution/meter.js';
import { drive, type Flow } from '../flow.js';
import type { Violation } from '../limits/types.js';
import { type MaybePromise, NONE, pushed } from '../values.js';
import { Findings } from './findings.js';
import { enforced } from './mode.js';
import { settleCharges } from './pay.js';
import { reportEnd } from './report.js';
import type { Settings } from './settings.js';
import type { CheckRequest } from './types.js';

/** How a request ended. */
export interface Ending {
  /**
   * - `refused`, `never-began`: no resolver ran, and nothing is owed.
   * - `complete`: the result shows all that ran. `partial`: it has errors or came in parts, so it may not.
   * - `abandoned`: nobody gets the whole result. `aborted`: that is because the client left.
   * - `closed`: a subscription is over. It was charged and reported when it started.
   */
  readonly how: 'refused' | 'never-began' | 'complete' | 'partial' | 'abandoned' | 'aborted' | 'closed';
  /** The data so far, and how many errors came with it. */
  readonly data?: unknown;
  readonly errors?: number;
  /** The meter that followed the execution, and what the execution cost if that was counted or measured. */
  readonly meter?: Meter | undefined;
  readonly cost?: Measurement | undefined;
}

/**
 * A request from its second check to its end. Whatever it takes on the way registers its own release, and `end` runs
 * those, settles the budgets and reports. Each event of a subscription has a lifecycle too, with the same findings.
 */
export class Lifecycle {
  readonly startedAt: number;
  /** Every limit broken, and those of them that `mode` let pass. */
  violations: readonly Violation[] = NONE;
  waived: readonly Violation[] = NONE;
  /** What it has from its budgets, and the headers that its batch will send of them. Set by `pay.ts`. */
  charges: readonly Charge[] = NONE;
  places: readonly Place[] = NONE;
  rateLimits: RateLimits | undefined;
  /** Set by `metering.ts`. */
  meter: Meter | undefined;
  ending: Ending | undefined;
  #releases: readonly (() => void)[] = NONE;
  #settled: MaybePromise<void> | undefined;

  constructor(
    readonly settings: Settings,
    readonly request: CheckRequest,
    readonly found = new Findings(),
    /** For an event, the codes that its subscription has reported. */
    readonly reported?: Set<string>,
  ) {
    this.startedAt = settings.reporters.length > 0 ? performance.now() : 0;
  }

  /** Records violations, and returns those that `mode` enforces. */
  *enforce(violations: readonly Violation[]): Flow<readonly Violation[]> {
    this.violations = [...this.violations, ...violations];
    const holding = yield* enforced(this.settings, this.request.context, violations);
    this.waived = [...this.waived, ...violations.filter((each) => !holding.includes(each))];
    return holding;
  }

  /** Records a violation whose fate is known. */
  note(violation: Violation, isEnforced: boolean): void {
    this.violations = [...this.violations, violation];
    if (!isEnforced) this.waived = [...this.waived, violation];
  }

  /** Calls `release` when the request ends, which may be now. */
  onEnd(release: () => void): void {
    if (this.ending) release();
    else this.#releases = pushed(this.#releases, release);
  }

  /** Only the first call counts. */
  end(ending: Ending): MaybePromise<void> {
    if (this.ending) return this.#settled;
    // A server may hold on to a verdict, which must not keep the data alive.
    this.ending = { how: ending.how, meter: ending.meter, cost: ending.cost };
    for (const release of this.#releases) release();
    if (ending.how === 'closed') return;
    if (this.charges.length === 0) return reportEnd(this, ending);
    this.#settled = drive(this.#settle(ending));
    return this.#settled;
  }

  *#settle(ending: Ending): Flow<void> {
    yield* settleCharges(this, ending);
    reportEnd(this, ending);
  }
}
