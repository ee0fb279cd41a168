// The operations and subscriptions that each key has open. They protect this process, so they are counted in it.

import { atLatest, type Cancel } from '../timers.js';

/** For how long past its deadline a hung resolver keeps a place, and what stands in for a deadline that is not set. */
const GRACE_MS = 5000;
const DEFAULT_DEADLINE_MS = 30_000;

export interface Place {
  /** Calling it again does nothing. */
  free(): void;
  /** For a subscription that has started. It keeps its place until it is freed. */
  keep: Cancel;
}

export class Places {
  readonly #taken = new Map<string, number>();

  takenBy(key: string): number {
    return this.#taken.get(key) ?? 0;
  }

  take(key: string, deadlineMs: number): Place {
    this.#taken.set(key, this.takenBy(key) + 1);
    let isFree = false;
    const free = () => {
      if (isFree) return;
      isFree = true;
      keep();
      if (this.takenBy(key) > 1) this.#taken.set(key, this.takenBy(key) - 1);
      else this.#taken.delete(key);
    };
    const keep = atLatest((Number.isFinite(deadlineMs) ? deadlineMs : DEFAULT_DEADLINE_MS) + GRACE_MS, free);
    return { free, keep };
  }
}
