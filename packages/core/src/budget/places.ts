// The operations and subscriptions that each key has open. They protect this process, so they are counted in it.

import { atLatest } from '../timers.js';

/** For how long past its deadline a hung resolver keeps a place, and what stands in for a deadline that is not set. */
const GRACE_MS = 5000;
const DEFAULT_DEADLINE_MS = 30_000;

export interface Place {
  /** Calling it again does nothing. */
  free(): void;
  /** For a subscription: it keeps its place for as long as it is open, and its time runs again once it has closed. */
  keep(): void;
  restart(): void;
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
      cancel();
      if (this.takenBy(key) > 1) this.#taken.set(key, this.takenBy(key) - 1);
      else this.#taken.delete(key);
    };
    const ms = (Number.isFinite(deadlineMs) ? deadlineMs : DEFAULT_DEADLINE_MS) + GRACE_MS;
    let cancel = atLatest(ms, free);
    const restart = () => {
      cancel();
      if (!isFree) cancel = atLatest(ms, free);
    };
    return { free, keep: () => cancel(), restart };
  }
}
