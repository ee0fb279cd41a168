// What an execution is waiting for. At the deadline, or when its client leaves, it waits no longer.

import { OFF } from '../measures.js';
import { atLatest, type Cancel } from '../timers.js';
import { NONE, pushed } from '../values.js';
import type { Call } from './call.js';
import type { Meter } from './meter.js';

interface Race {
  readonly call: Call | undefined;
  readonly giveUp: () => void;
}

export class InFlight {
  /** Whether the executor has been handed a promise. */
  isAsync = false;
  hasExpired = false;
  #running = 0;
  #onIdle: readonly (() => void)[] = NONE;
  #races: Set<Race> | undefined;
  #cancelTimer: Cancel | undefined;
  #hasEnded = false;

  constructor(private readonly meter: Meter) {}

  /** Work has started that `finish` will end. */
  start(): void {
    this.isAsync = true;
    this.#running++;
    this.meter.followClient();
  }

  finish(): void {
    if (--this.#running > 0) return;
    for (const call of this.#onIdle) call();
    this.#onIdle = NONE;
  }

  /** Calls `call` once the resolvers that have started have settled, which may be now. */
  onIdle(call: () => void): void {
    if (this.#running === 0) call();
    else this.#onIdle = pushed(this.#onIdle, call);
  }

  /** Settles as `promise` does, or as `instead` says if the wait is given up first. A late outcome is dropped. */
  race<Value>(
    promise: PromiseLike<Value>,
    call: Call | undefined,
    instead: () => Value | PromiseLike<Value>,
  ) {
    return new Promise<Value>((resolve, reject) => {
      const race = { call, giveUp: () => resolve((async () => instead())()) };
      this.#races ??= new Set();
      const races = this.#races.add(race);
      promise.then(
        (value) => races.delete(race) && resolve(value),
        (error) => races.delete(race) && reject(error),
      );
      if (this.hasExpired) this.expire();
      else if (this.#cancelTimer === undefined && !this.#hasEnded) this.#setTimer();
    });
  }

  expire(): void {
    this.hasExpired = true;
    const races = [...(this.#races ?? NONE)];
    this.#races?.clear();
    for (const { giveUp } of races) giveUp();
  }

  end(): void {
    this.#hasEnded = true;
    this.#cancelTimer?.();
  }

  #setTimer(): void {
    const { msLeft } = this.meter;
    if (msLeft === OFF) return;
    this.#cancelTimer = atLatest(msLeft, () => {
      this.#cancelTimer = undefined;
      // With nothing to wait for, the result is on its way out.
      const races = [...(this.#races ?? NONE)];
      if (races.length > 0) this.meter.timeOut(races.find(({ call }) => call)?.call);
    });
  }
}
