import { costOf, type LoggedOperation } from './logged-operation.js';

/** What a table is ranked by. `refusals` includes those that measure mode let pass. */
const RANKINGS = ['cost', 'refusals', 'stops'] as const;
type Amounts = Record<(typeof RANKINGS)[number], number>;

const SHOWN: Amounts = { cost: 10, refusals: 5, stops: 5 };
const MOST_KEYS = 4000;
/** For each ranking. What a key can have missed is then at most a thousandth of that ranking's total. */
const KEPT_KEYS = 1000;

export interface Tally extends Amounts {
  readonly labels: readonly string[];
  requests: number;
  wouldRefuse: number;
  /** The most that it can have had before it was last dropped. */
  readonly missed: Amounts;
}

/**
 * Adds up operations by a key that clients choose, in fixed memory. When it is full it drops the lightest keys. A key
 * that comes later is ranked as if it had had as much as those, so a heavy one is never crowded out (Space-Saving).
 */
export class Heaviest {
  totalCost = 0;
  /** Whether some operation ran unmeasured, so that its estimate stands in for its cost. */
  hasEstimates = false;
  #tallies = new Map<string, Tally>();
  #missed: Amounts = { cost: 0, refusals: 0, stops: 0 };

  add(key: string, labels: readonly string[], operation: LoggedOperation): void {
    const { line, hasRun, stoppedBy } = operation;
    const tally = this.#tallies.get(key) ?? this.#open(key, labels);
    const cost = hasRun ? costOf(operation) : 0;
    this.hasEstimates ||= cost > 0 && !line.actual;
    this.totalCost += cost;
    tally.cost += cost;
    tally.requests++;
    if (stoppedBy) tally.stops++;
    else if (line.outcome !== 'accepted') tally.refusals++;
    if (line.outcome === 'would-refuse') tally.wouldRefuse++;
  }

  /** The costliest, and then those with the most refusals and the most stops. */
  top(): Tally[] {
    const leaders = RANKINGS.flatMap((ranking) =>
      [...this.#tallies.values()]
        .filter((tally) => tally[ranking] > 0)
        .sort((a, b) => b[ranking] - a[ranking])
        .slice(0, SHOWN[ranking]),
    );
    return [...new Set(leaders)];
  }

  #open(key: string, labels: readonly string[]): Tally {
    if (this.#tallies.size === MOST_KEYS) this.#dropLightest();
    const tally = {
      labels,
      requests: 0,
      wouldRefuse: 0,
      cost: 0,
      refusals: 0,
      stops: 0,
      missed: this.#missed,
    };
    this.#tallies.set(key, tally);
    return tally;
  }

  #dropLightest(): void {
    const tallies = [...this.#tallies];
    const missed = { ...this.#missed };
    for (const ranking of RANKINGS) {
      const sorted = new Float64Array(tallies.map(([, tally]) => mostOf(tally, ranking))).sort();
      missed[ranking] = Math.max(missed[ranking], sorted.at(-KEPT_KEYS - 1) ?? 0);
    }
    this.#missed = missed;
    // One costly request is news too, even where it is lighter than what a later key may have missed.
    const shown = new Set(this.top());
    const isHeavy = (tally: Tally) => RANKINGS.some((ranking) => mostOf(tally, ranking) > missed[ranking]);
    this.#tallies = new Map(tallies.filter(([, tally]) => shown.has(tally) || isHeavy(tally)));
  }
}

const mostOf = (tally: Tally, ranking: keyof Amounts) => tally[ranking] + tally.missed[ranking];
