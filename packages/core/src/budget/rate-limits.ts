// The `RateLimit` and `RateLimit-Policy` headers of draft-ietf-httpapi-ratelimit-headers-11.

import { tidy } from '../numbers.js';
import type { Budget } from './budget.js';
import type { Charge } from './charge.js';

/** The largest integer of a structured field. */
const LARGEST = 999_999_999_999_999;

const whole = (value: number) => Math.min(Math.max(0, Math.floor(value)), LARGEST);
const seconds = (value: number) => Math.min(Math.max(1, Math.ceil(tidy(value))), LARGEST);

/** A name is printable ASCII, for which JSON has the escapes of a structured field's string. */
const nameOf = ({ budget }: Charge) => JSON.stringify(budget.options.name ?? 'default');

/** The newest that is known of each bucket in one HTTP request, which can hold several operations. */
export class RateLimits {
  readonly #newest = new Map<Budget, Charge>();
  #retryAfterMs: number | undefined;

  /** `retryAfterMs` is that of a refusal. */
  note(charges: readonly Charge[], retryAfterMs?: number): void {
    if (retryAfterMs !== undefined) this.#retryAfterMs = Math.max(retryAfterMs, this.#retryAfterMs ?? 0);
    for (const charge of charges) {
      const known = this.#newest.get(charge.budget)?.answerNumber ?? 0;
      if (charge.budget.options.headers && charge.answerNumber >= known)
        this.#newest.set(charge.budget, charge);
    }
  }

  headers(): Record<string, string> | undefined {
    const charges = [...this.#newest.values()];
    if (charges.length === 0) return undefined;
    const limits = charges.flatMap((charge) => this.#limitOf(charge) ?? []);
    return {
      'RateLimit-Policy': charges.map(policyOf).join(', '),
      ...(limits.length > 0 && { RateLimit: limits.join(', ') }),
    };
  }

  /**
   * `t` is the draft's "effective window" (4.1.2), in which the client may use no more than `r`. A bucket has no
   * window, so this is the time in which it earns as much, or its next point if it is empty. The draft wants it to end
   * no later than `Retry-After` (6).
   */
  #limitOf(charge: Charge): string | undefined {
    if (charge.state === undefined) return undefined;
    const { remaining, refillPerSecond } = charge.state;
    const points = remaining >= 1 ? Math.floor(remaining) : 1 - remaining;
    const ownWindow =
      charge.retryAfterMs === undefined ? points / refillPerSecond : charge.retryAfterMs / 1000;
    const window = Math.min(ownWindow, (this.#retryAfterMs ?? Number.POSITIVE_INFINITY) / 1000);
    return `${nameOf(charge)};r=${whole(remaining)};t=${seconds(window)}`;
  }
}

/** Without `qu`, a client would read the quota as requests. The draft registers no unit that fits, so these are ours. */
function policyOf(charge: Charge): string {
  const { capacity, refillPerSecond } = charge.bucket;
  const unit = charge.budget.options.fields ? 'calls' : 'points';
  return `${nameOf(charge)};q=${whole(capacity)};w=${seconds(capacity / refillPerSecond)};qu="${unit}"`;
}
