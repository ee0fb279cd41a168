// What one operation has waiting for its turns: rows that the executor has yet to get, and calls that would load more rows.
// Work is measured in effort, the number of fields that it sets running, since a model can price any field at 0.

import { after, type Cancel } from '../timers.js';
import { Queue } from './queue.js';
import type { Step } from './steps.js';
import { type Player, turnsOfProcess } from './turns.js';

/** The effort that runs at once, as it would without us. The operations of a batch share it. */
export const ALLOWANCE = 2000;

const SLICE_MS = 4;
const [LEAST_SLICE, MOST_SLICE] = [100, 16_000];

/** An operation that is about to load more than this waits until it is the oldest, so that few hold many rows. */
const MOST_TO_LEAD = 8000;

/** Rows that wait take memory. Past so many in the process, new ones run at once, as they would without us. */
const MOST_HELD_ROWS = 250_000;

/** Pages are taken to be full until they have been seen otherwise. So many answers weigh as much as their size does. */
const PRIOR = 5;

/** How long slow calls can keep the others waiting. It doubles each time that it runs out. */
const PATIENCE_MS = 1000;

/** A call that loads a page. `rows` and `effort` are what it is expected to bring, from its start until it settles. */
export interface Load {
  readonly list: Step;
  readonly size: number;
  readonly isGuess: boolean;
  rows: number;
  effort: number;
}

interface Waiter {
  readonly rows: number;
  readonly effort: number;
  readonly load: Load | undefined;
  readonly start: () => void;
}

export class Lane implements Player {
  isSenior = false;
  /** The rows that pending calls are expected to return. */
  loading = 0;
  #loadingEffort = 0;
  /** The part of `loading` that has taken too long to wait for. */
  #overdue = 0;
  #size = 0;
  #asked = 0;
  #slice = ALLOWANCE;
  #patienceMs = PATIENCE_MS;
  /** Set while the first waiter waits for pending calls, and not for a turn. */
  #cancelPatience: Cancel | undefined;
  readonly #waiters = new Queue<Waiter>();
  /** By `listIndex`. */
  readonly #seen: { calls: number; rows: number }[] = [];
  readonly #turns = turnsOfProcess();

  constructor(
    private readonly request: { allowance: number },
    private readonly mostLoading: number,
  ) {}

  /** Rows have arrived. They may go to the executor now, or else when the promise settles. */
  pass(rows: number, effort: number, firstEffort: number, mayWait: boolean): Promise<void> | undefined {
    this.#size += effort;
    this.request.allowance -= effort;
    const waits = mayWait && this.request.allowance < 0 && this.#turns.heldRows < MOST_HELD_ROWS;
    return waits ? this.wait(rows, firstEffort) : undefined;
  }

  wait(rows: number, effort: number, load?: Load): Promise<void> {
    return new Promise((start) => {
      this.#waiters.add({ rows, effort, load, start });
      this.#turns.heldRows += rows;
      if (load) this.#asked += effort;
      this.#line();
    });
  }

  /** A call may start now, or else when the promise settles. Either way, `loaded` must follow. */
  load(load: Load, mayWait: boolean): Promise<void> | undefined {
    this.#expect(load);
    const isLarge = this.#loadingEffort + load.effort > this.request.allowance;
    if (mayWait && (!this.#hasRoomFor(load) || (isLarge && this.#turns.isBusy)))
      return this.wait(0, load.effort, load);
    this.#hold(load, 1);
    return undefined;
  }

  loaded(load: Load): void {
    this.#hold(load, -1);
    this.#overdue = Math.min(this.#overdue, this.loading);
    // Not for each call that settles, or the rest would start one by one, each in a batch of its own.
    if (this.#cancelPatience && this.loading - this.#overdue <= this.mostLoading / 2) this.#resume();
  }

  noteLength(list: Step, length: number): void {
    const seen = this.#seenOf(list);
    seen.calls++;
    seen.rows += length;
    const { usual } = list;
    usual.length = Number.isFinite(usual.length) ? Math.max(length, 0.9 * usual.length) : length;
  }

  runSlice(): void {
    const began = performance.now();
    let effort = 0;
    for (let first = this.#waiters.first; first && effort < this.#slice; first = this.#waiters.first) {
      const { load } = first.item;
      if (load) this.#expect(load);
      if (load && !this.#hasRoomFor(load)) {
        this.#cancelPatience = after(this.#patienceMs, () => this.#losePatience());
        break;
      }
      effort += this.#startFirst();
    }
    this.#line();
    // This comes after the slice's promises have run.
    globalThis.process?.nextTick?.(() => {
      const fitting = (effort * SLICE_MS) / (performance.now() - began);
      if (effort >= LEAST_SLICE)
        this.#slice = Math.max(LEAST_SLICE, Math.min(fitting, 2 * this.#slice, MOST_SLICE));
    });
  }

  /** Lets all go, for an operation that has halted. */
  flush(): void {
    while (this.#waiters.first) this.#startFirst();
    this.#resume();
  }

  #startFirst(): number {
    const first = this.#waiters.first as NonNullable<Queue<Waiter>['first']>;
    const { rows, effort, load, start } = first.item;
    this.#waiters.remove(first);
    this.#turns.heldRows -= rows;
    if (load) this.#asked -= effort;
    if (load) this.#hold(load, 1);
    start();
    return load?.effort ?? effort;
  }

  /** Other requests tell how much work a page usually is. A client can steer those, so the bound on rows ignores them. */
  #expect(load: Load): void {
    const { list, size, isGuess } = load;
    const { calls, rows } = this.#seenOf(list);
    load.rows = Math.ceil((rows + PRIOR * size) / (calls + PRIOR));
    const { length } = list.usual;
    const likely = isGuess && Number.isFinite(length) ? length : Math.min(load.rows, length);
    load.effort = Math.ceil(1 + likely * list.below.effort);
  }

  #seenOf({ listIndex = 0 }: Step) {
    this.#seen[listIndex] ??= { calls: 0, rows: 0 };
    return this.#seen[listIndex];
  }

  #hold({ rows, effort }: Load, sign: 1 | -1): void {
    this.loading += sign * rows;
    this.#loadingEffort += sign * effort;
  }

  #hasRoomFor({ rows }: Load): boolean {
    const loading = this.loading - this.#overdue;
    return loading === 0 || loading + rows <= this.mostLoading;
  }

  /** The pending calls may never return. Half of the room is given out again, or one page if that is more. */
  #losePatience(): void {
    const rows = this.#waiters.first?.item.load?.rows ?? 0;
    this.#overdue = this.loading - Math.max(0, Math.min(this.mostLoading / 2, this.mostLoading - rows));
    this.#patienceMs *= 2;
    this.#resume();
  }

  #resume(): void {
    this.#cancelPatience?.();
    this.#cancelPatience = undefined;
    this.#line();
  }

  #line(): void {
    if (this.#cancelPatience || !this.#waiters.first) this.#turns.leave(this);
    else this.#turns.join(this, this.#asked > MOST_TO_LEAD ? undefined : this.#size + this.#asked);
  }
}
