// An operation takes its estimate, and gives most of it back. One that finds its bucket short only of such points waits
// for them, since telling it to wait for the refill would be untrue.

import { cached } from '../caches.js';
import { type ClientSignal, onAbort } from '../client-signal.js';
import { after } from '../timers.js';
import type { BudgetState } from './options.js';
import { type Place, Places } from './places.js';
import type { Bucket } from './store.js';

/** For each key. More are refused at once. */
const MOST_WAITING = 100;

/** A charge, as far as it matters here. */
interface Claim {
  readonly bucket: Bucket;
  readonly points: number;
  readonly state: BudgetState | undefined;
  readonly retryAfterMs: number | undefined;
  reserved: Place | undefined;
}

export class Reserves {
  readonly #places = new Places();
  readonly #waiting = new Map<string, Map<() => void, number>>();

  of({ bucket }: Claim): number {
    return this.#places.takenBy(bucket.key);
  }

  add(claim: Claim, maxExecutionMs: number): void {
    claim.reserved = this.#places.take(claim.bucket.key, maxExecutionMs, Math.ceil(claim.points));
  }

  /** A claim has been settled. Wakes as many as the bucket can now pay for, or all if no more points will come back. */
  release(claim: Claim): void {
    if (claim.reserved === undefined) return;
    claim.reserved.free();
    claim.reserved = undefined;
    const waiting = this.#waiting.get(claim.bucket.key);
    let left = claim.state?.remaining ?? 0;
    for (const [wake, points] of waiting ?? []) {
      left -= points;
      if (left < 0 && this.of(claim) > 0) break;
      wake();
    }
  }

  /** Whether a claim that was refused lacks only points that may soon come back. */
  covers(claim: Claim): boolean {
    return claim.state !== undefined && claim.state.remaining + this.of(claim) >= claim.points;
  }

  /**
   * For a claim that was refused: when to try it again, or undefined if that is of no use. `before` is what was reserved
   * when its store was asked, since points may have come back while the answer was on its way.
   */
  waitFor(
    claim: Claim,
    before: number,
    until: number,
    signal: ClientSignal | undefined,
  ): Promise<void> | undefined {
    const { bucket, points, state, retryAfterMs } = claim;
    const [reserved, ms] = [this.of(claim), until - performance.now()];
    if (
      !state ||
      !retryAfterMs ||
      ms <= 0 ||
      signal?.aborted ||
      state.remaining + Math.max(before, reserved) < points
    )
      return undefined;
    if (reserved < before || reserved === 0) return Promise.resolve();
    const waiting = cached(this.#waiting, bucket.key, () => new Map());
    if (waiting.size >= MOST_WAITING) return undefined;
    return new Promise((resume) => {
      const wake = () => {
        for (const cancel of cancels) cancel?.();
        if (waiting.delete(wake) && waiting.size === 0) this.#waiting.delete(bucket.key);
        resume();
      };
      const cancels = [after(Math.ceil(Math.min(ms, retryAfterMs)), wake), signal && onAbort(signal, wake)];
      waiting.set(wake, points);
    });
  }
}
