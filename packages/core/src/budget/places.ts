// What each key has open in this process: operations, subscriptions, or points that may be given back. A place expires
// without a timer, since on Cloudflare Workers a timer dies with its request.

import { OFF } from '../measures.js';
import { recommended } from '../recommended.js';
import { atLatest, type Cancel, sharesTimers } from '../timers.js';

/** For how long past its deadline a hung resolver keeps a place. */
const GRACE_MS = 5000;

export const deadlineOf = (maxExecutionMs: number) =>
  maxExecutionMs === OFF ? recommended.maxExecutionMs : maxExecutionMs;

export interface Place {
  expiresAt: number;
  /** Calling it again does nothing. */
  free(): void;
  /** Lets its time run anew. */
  restart(): void;
}

/** Keeps a subscription's places until it is cancelled. On Workers they are renewed by a timer, which dies with the request. */
export function keepPlaces(places: readonly Place[]): Cancel {
  let cancel = () => {};
  function renew(): void {
    for (const place of places) place.restart();
    cancel = atLatest(GRACE_MS / 2, renew);
  }
  if (sharesTimers()) for (const place of places) place.expiresAt = OFF;
  else if (places.length > 0) renew();
  return () => cancel();
}

export class Places {
  readonly #taken = new Map<string, number>();
  readonly #open = new Set<Place>();
  #firstExpiry = OFF;

  takenBy(key: string): number {
    const now = this.#open.size > 0 ? Date.now() : 0;
    if (now >= this.#firstExpiry) {
      this.#firstExpiry = OFF;
      for (const place of this.#open) {
        if (place.expiresAt <= now) place.free();
        else this.#firstExpiry = Math.min(this.#firstExpiry, place.expiresAt);
      }
    }
    return this.#taken.get(key) ?? 0;
  }

  /** `amount` is a whole number. */
  take(key: string, maxExecutionMs: number, amount = 1): Place {
    const place: Place = {
      expiresAt: OFF,
      free: () => this.#open.delete(place) && this.#add(key, -amount),
      restart: () => {
        place.expiresAt = Date.now() + deadlineOf(maxExecutionMs) + GRACE_MS;
        this.#firstExpiry = Math.min(this.#firstExpiry, place.expiresAt);
      },
    };
    this.#add(key, amount);
    this.#open.add(place);
    place.restart();
    return place;
  }

  #add(key: string, amount: number): void {
    const taken = (this.#taken.get(key) ?? 0) + amount;
    if (taken > 0) this.#taken.set(key, taken);
    else this.#taken.delete(key);
  }
}
