// Large operations take turns. One slice of one of them runs in each turn of the event loop, so sockets are served between.

import { processWide } from '../process-wide.js';
import { afterRealTime, type Cancel, nextTurn, nodeProcess, sharesTimers } from '../timers.js';
import { Queue, RoundRobin, type Ticket } from './queue.js';
import type { Lengths } from './usual-lengths.js';

export interface Player {
  /** Set once it has been promoted. It then goes before those that have not, so that few are half done at a time. */
  isSenior: boolean;
  runSlice(): void;
}

interface Seat {
  readonly line: Queue<Player>;
  readonly ticket: Ticket<Player>;
}

/** About how much effort the executor gets through in a millisecond, and how far large loads may run ahead of it. */
const [EFFORT_PER_MS, MOST_AHEAD_MS] = [1000, 60];

/** The memory that waiting rows may take. It is only guessed, so past the lower figure the heap itself is asked. */
const [SAFELY_HELD_BYTES, MOST_HELD_BYTES] = [1_000_000, 50_000_000];

export class Turns {
  /** About how much memory the rows take that wait, in all operations. */
  heldBytes = 0;
  readonly #seniors = new Queue<Player>();
  readonly #juniors = new Queue<Player>();
  /** The juniors again, by the field and the text of the page that they will load. */
  readonly #byPage = new RoundRobin<Player>();
  /** By the binary logarithm of their size. */
  readonly #bySize = Array.from({ length: 33 }, () => new Queue<Player>());
  readonly #seats = new Map<Player, { byAge: readonly Seat[]; bySize: Seat | undefined }>();
  #isSmallestNext = true;
  #isByPageNext = false;
  #isDue = false;
  /** When the executor could be done with the large pages that are loading. */
  #doneAt = 0;
  #cancelRest: Cancel | undefined;

  get isBusy(): boolean {
    return this.#seats.size > 0;
  }

  /** If so, new rows run at once, as they would without us. Those with objects or lists below would take more memory that way. */
  isTooFullFor(hasWorkBelow: boolean): boolean {
    if (this.heldBytes >= MOST_HELD_BYTES) return true;
    return !hasWorkBelow && this.heldBytes >= SAFELY_HELD_BYTES && isHeapHalfFull();
  }

  /** If so, only seniors start large loads. Rows that come faster than they can run would fill the heap. */
  get isAhead(): boolean {
    return this.#doneAt > 0 && this.#aheadMs(performance.now()) > MOST_AHEAD_MS;
  }

  #aheadMs(now: number): number {
    const ms = this.#doneAt - now;
    // More than that shows that a test has changed the clock.
    return ms > 0 && ms < 3 * MOST_AHEAD_MS ? ms : 0;
  }

  /** A large load has started, or with a negative effort, ended. */
  noteLoad(effort: number): void {
    const now = performance.now();
    this.#doneAt = now + Math.min(this.#aheadMs(now) + effort / EFFORT_PER_MS, 2 * MOST_AHEAD_MS);
    if (this.isBusy && !this.#isDue) this.#play();
  }

  /** Gives a player turns until it leaves, or notes its new size. With no size it gets only the turns of a senior. */
  join(player: Player, size: number | undefined, { any, own }: Lengths): void {
    const seats = this.#seats.get(player);
    const line = size === undefined ? undefined : this.#bySize[32 - Math.clz32(Math.min(size, 2 ** 31))];
    if (seats && line === seats.bySize?.line) return;
    seats?.bySize?.line.remove(seats.bySize.ticket);
    const seat = (queue: Queue<Player>) => ({ line: queue, ticket: queue.add(player) });
    const byAge =
      seats?.byAge ??
      (player.isSenior ? [this.#seniors] : [this.#juniors, this.#byPage.queueAt([any, own])]).map(seat);
    this.#seats.set(player, { byAge, bySize: line && seat(line) });
    if (!this.#isDue) this.#play();
  }

  leave(player: Player): void {
    const { byAge = [], bySize } = this.#seats.get(player) ?? {};
    for (const seat of [...byAge, bySize]) seat?.line.remove(seat.ticket);
    this.#seats.delete(player);
    if (!this.isBusy) this.#cancelRest?.();
  }

  async #play(): Promise<void> {
    this.#isDue = true;
    this.#cancelRest?.();
    while (this.isBusy) {
      await nextTurn();
      const player = this.#choose();
      if (player === undefined) break;
      player.runSlice();
    }
    this.#isDue = false;
    if (this.isBusy) this.#rest();
  }

  /** Only juniors wait, until a large load ends or its time has passed. */
  #rest(): void {
    this.#cancelRest = afterRealTime(Math.max(0, this.#doneAt - MOST_AHEAD_MS - performance.now()), () => {
      this.#doneAt = Math.min(this.#doneAt, performance.now() + MOST_AHEAD_MS - 1);
      this.#play();
    });
  }

  /** The smallest gets every other turn, so that it is soon done. Seniors get the rest, so that none starves. */
  #choose(): Player | undefined {
    const smallest = this.#bySize.find(({ first }) => first)?.first?.item;
    const senior =
      this.#isSmallestNext && smallest ? undefined : (this.#seniors.first?.item ?? this.#promote());
    this.#isSmallestNext = senior !== undefined;
    return senior ?? smallest;
  }

  /**
   * Makes the next senior. Every other one is chosen by its page, so that a flood or a stalled service holds up only its
   * like. The rest go by age, or a flood of different texts would hold up a popular one.
   */
  #promote(): Player | undefined {
    if (this.isAhead) return undefined;
    const player = this.#isByPageNext ? this.#byPage.next() : this.#juniors.first?.item;
    if (player === undefined) return undefined;
    this.#isByPageNext = !this.#isByPageNext;
    this.leave(player);
    player.isSenior = true;
    return player;
  }
}

function isHeapHalfFull(): boolean {
  const v8 = sharesTimers() ? nodeProcess()?.getBuiltinModule?.('node:v8') : undefined;
  const heap = v8?.getHeapStatistics();
  return heap !== undefined && heap.used_heap_size > heap.heap_size_limit / 2;
}

let shared: Turns | undefined;

export function turnsOfProcess(): Turns {
  if (!sharesTimers()) return new Turns();
  shared ??= processWide('turns', () => new Turns());
  return shared;
}
