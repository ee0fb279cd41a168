// What one operation has waiting for its turns: rows that the executor has yet to get, and calls that would load more rows.
// Work is measured in effort, the number of fields that it sets running, since a model can price any field at 0.

import { after, type Cancel, nodeProcess } from '../timers.js';
import { Queue } from './queue.js';
import type { Step } from './steps.js';
import { type Player, turnsOfProcess } from './turns.js';
import { usualWeight } from './unread.js';
import { noteUsual, usualLength } from './usual-lengths.js';

/** The effort that runs at once, as it would without us. The operations of a batch share it. */
export const ALLOWANCE = 2000;

const SLICE_MS = 4;
const [LEAST_SLICE, MOST_SLICE] = [100, 16_000];

/** To load rows that take it past this, an operation waits until it is a senior, so that few are half done at a time. */
const MOST_TO_LEAD = 8000;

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
  /** Whether it takes its operation past the allowance. */
  isLarge: boolean;
}

/** Rows that a resolver has returned. `firstEffort` is that of those which start together. */
export interface Arrival {
  readonly rows: number;
  readonly items: readonly unknown[];
  readonly effort: number;
  readonly firstEffort: number;
}

interface Waiter {
  readonly bytes: number;
  readonly effort: number;
  /** The effort that it is about to load. */
  readonly asked: number;
  readonly step: Step;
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
  #rowBytes = 0;
  #slice = ALLOWANCE;
  #patienceMs = PATIENCE_MS;
  /** Set while the first waiter waits for pending calls, and not for a turn. */
  #cancelPatience: Cancel | undefined;
  /** When that wait began, and how long all such waits have taken. */
  #blockedAt = 0;
  #blockedMs = 0;
  readonly #waiters = new Queue<Waiter>();
  /** By `listIndex`. */
  readonly #seen: { calls: number; rows: number }[] = [];
  readonly #turns = turnsOfProcess();

  constructor(
    private readonly request: { allowance: number },
    private readonly mostLoading: number,
  ) {}

  /** Whether large loads must wait for a turn. */
  get #givesWay(): boolean {
    return this.#turns.isBusy || (!this.isSenior && this.#turns.isAhead);
  }

  /** Rows have arrived. Returns whether they are sure to need no turn. */
  count({ effort }: Arrival): boolean {
    this.#size += effort;
    this.request.allowance -= effort;
    return this.request.allowance >= 0 && !this.#givesWay;
  }

  /**
   * Rows may go to the executor now, or else when the promise settles. `next` is the effort of the pages that they will
   * load: rows that wait take far less memory than their calls would.
   */
  pass({ rows, items, firstEffort }: Arrival, next: number, step: Step): Promise<void> | undefined {
    if (next <= this.request.allowance || this.#turns.isTooFullFor(step.below.hasWorkBelow)) return undefined;
    this.#rowBytes = usualWeight(items);
    return this.wait(step.below.pages[0] ?? step, rows, firstEffort, next);
  }

  wait(step: Step, rows: number, effort: number, asked = 0, load?: Load): Promise<void> {
    return new Promise((start) => {
      const bytes = rows * this.#rowBytes;
      this.#waiters.add({ bytes, effort, asked, step, load, start });
      this.#turns.heldBytes += bytes;
      this.#asked += asked;
      this.#line();
    });
  }

  /** A call may start now, or else when the promise settles. Either way, `loaded` must follow. */
  load(load: Load, mayWait: boolean): Promise<void> | undefined {
    this.#expect(load);
    load.isLarge = mayWait && this.#loadingEffort + load.effort > this.request.allowance;
    if ((load.isLarge && this.#givesWay) || (mayWait && !this.#hasRoomFor(load)))
      return this.wait(load.list, 0, load.effort, load.effort, load);
    this.isSenior ||= load.isLarge;
    this.#hold(load, 1);
    return undefined;
  }

  loaded(load: Load): void {
    this.#hold(load, -1);
    this.#overdue = Math.min(this.#overdue, this.loading);
    // Not for each call that settles, or the rest would start one by one, each in a batch of its own.
    if (this.#cancelPatience && this.loading - this.#overdue <= this.mostLoading / 2) this.#resume();
  }

  noteLength(list: Step, length: number, isFull: boolean): void {
    const seen = this.#seenOf(list);
    seen.calls++;
    seen.rows += length;
    noteUsual(list.lengths, length, isFull);
  }

  runSlice(): void {
    const began = performance.now();
    let effort = 0;
    for (let first = this.#waiters.first; first && effort < this.#slice; first = this.#waiters.first) {
      const { load } = first.item;
      if (load) this.#expect(load);
      if (load && !this.#hasRoomFor(load)) {
        this.#blockedAt = began;
        this.#cancelPatience = after(this.#patienceMs, () => this.#losePatience());
        break;
      }
      effort += this.#startFirst();
    }
    this.#line();
    // This comes after the slice's promises have run.
    nodeProcess()?.nextTick?.(() => {
      const fitting = (effort * SLICE_MS) / (performance.now() - began);
      // One slow slice may be a pause of the process, and each slice more is a batch more for each loader.
      const [least, most] = [Math.max(this.#slice / 2, LEAST_SLICE), Math.min(2 * this.#slice, MOST_SLICE)];
      if (effort >= LEAST_SLICE) this.#slice = Math.max(least, Math.min(fitting, most));
    });
  }

  /** Lets all go, for an operation that has halted. */
  flush(): void {
    while (this.#waiters.first) this.#startFirst();
    this.#resume();
  }

  #startFirst(): number {
    const first = this.#waiters.first as NonNullable<Queue<Waiter>['first']>;
    const { bytes, effort, asked, load, start } = first.item;
    this.#waiters.remove(first);
    this.#turns.heldBytes -= bytes;
    this.#asked -= asked;
    if (load) {
      // The loads of the smallest must not keep a junior from its promotion.
      load.isLarge &&= this.isSenior;
      this.#hold(load, 1);
    }
    start();
    return load?.effort ?? effort;
  }

  /** Other requests tell how much work a page usually is. A client can steer those, so the bound on rows ignores them. */
  #expect(load: Load): void {
    const { list, size, isGuess } = load;
    const { calls, rows } = this.#seenOf(list);
    // Huge pages start so few at a time that a slow backend would use up the deadline. There they double with each round trip.
    const isSlow = this.#blockedMs > PATIENCE_MS && PRIOR * size > this.mostLoading;
    const prior = isSlow ? Math.max(1, this.mostLoading / size) : PRIOR;
    load.rows = Math.ceil((rows + prior * size) / (calls + prior));
    const length = Math.max(usualLength(list.lengths), calls && rows / calls);
    const likely = isGuess && Number.isFinite(length) ? length : Math.min(load.rows, length);
    load.effort = Math.ceil(1 + likely * list.effort);
  }

  #seenOf({ listIndex = 0 }: Step) {
    this.#seen[listIndex] ??= { calls: 0, rows: 0 };
    return this.#seen[listIndex];
  }

  #hold({ rows, effort, isLarge }: Load, sign: 1 | -1): void {
    if (isLarge) this.#turns.noteLoad(sign * effort);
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
    if (this.#cancelPatience) this.#blockedMs += performance.now() - this.#blockedAt;
    this.#cancelPatience?.();
    this.#cancelPatience = undefined;
    this.#line();
  }

  #line(): void {
    const size = this.#size + this.#asked;
    const page = this.#waiters.first?.item.step.lengths;
    if (this.#cancelPatience || !page) this.#turns.leave(this);
    else this.#turns.join(this, this.#asked > 0 && size > MOST_TO_LEAD ? undefined : size, page);
  }
}
