// A list is counted when its resolver returns. By then its siblings have all begun to load their own pages. So a field
// with a page size first holds that many points, and waits while the used and the held points leave no room for it.

import { cached } from '../caches.js';
import { after, type Cancel, nextTurn } from '../timers.js';
import { isDeferred, type Position } from './positions.js';

export interface Hold {
  readonly position: Position;
  readonly round: number;
}

/** Those that wait at one depth, in the order in which they came. */
interface Queue {
  readonly waiting: { readonly position: Position; start(hold: Hold | undefined): void }[];
  next: number;
}

/** How long the holds of slow resolvers can keep all others waiting. It doubles each time that it runs out. */
const PATIENCE_MS = 1000;

/** A list whose size is a guess can be any length, so only their number bounds what they load. */
const MOST_AT_ONCE = 1000;

/** This share of the limit can always be held, or an operation that nearly fills its limit would load page by page. */
const LEAST_ROOM = 1 / 4;

/** Deferred fields leave some room to those that the client is waiting for. */
const DEFERRED_SHARE = 0.8;

/** Added to the depth of a field that is not deferred, so that it goes before those that are. */
const FIRST_PART = 256;

export class Pacer {
  held = 0;
  /** The holds of this round. While there is none, a field may start whatever the room. */
  #running = 0;
  #round = 0;
  /** By depth. The deepest go first, since they count the rows that their pages have loaded. */
  #queues: Queue[] | undefined;
  /** The holds of connections that have returned, for their lists to take over. */
  #spare: Map<Position, Hold[]> | undefined;
  #cancelSpare: Cancel | undefined;
  #cancelPatience: Cancel | undefined;
  #typeChecks = 0;

  constructor(
    private readonly meter: { readonly room: number; readonly used: number; readonly halt: unknown },
  ) {}

  hold(position: Position): Hold {
    this.held += position.pageSize;
    this.#running++;
    return { position, round: this.#round };
  }

  /** A hold, unless the field has to wait for one. */
  tryHold(position: Position): Hold | undefined {
    const handed = position.parent && this.#spare?.get(position.parent)?.pop();
    if (handed) this.#drop(handed);
    return handed || this.#hasRoomFor(position) ? this.hold(position) : undefined;
  }

  /** It gives nothing if the execution ends first. */
  waitFor(position: Position): Promise<Hold | undefined> {
    return new Promise((start) => {
      const depth = position.priced.planned.depth + (isDeferred(position) ? 0 : FIRST_PART);
      this.#queues ??= [];
      this.#queues[depth] ??= { waiting: [], next: 0 };
      this.#queues[depth].waiting.push({ position, start });
      this.#wake();
    });
  }

  release(hold: Hold): void {
    this.#drop(hold);
    if (this.#queues) this.#wake();
  }

  /** The rows of a connection are counted a moment later. If its list doesn't come for the hold, it lapses. */
  handOn(hold: Hold): void {
    this.#spare ??= new Map();
    cached(this.#spare, hold.position, () => []).push(hold);
    this.#letSpareLapse();
  }

  /** A connection's list starts only once the executor knows the connection's type. */
  keepSpareUntil(typeCheck: PromiseLike<unknown>): void {
    this.#typeChecks++;
    const done = () => --this.#typeChecks === 0 && this.#spare && !this.meter.halt && this.#letSpareLapse();
    typeCheck.then(done, done);
  }

  #letSpareLapse(): void {
    this.#cancelSpare ??= nextTurn(() => {
      this.#cancelSpare = undefined;
      if (this.#typeChecks > 0) return;
      const lapsed = [...(this.#spare?.values() ?? [])].flat();
      this.#spare = undefined;
      for (const each of lapsed) this.release(each);
    });
  }

  end(): void {
    this.#cancelSpare?.();
    this.#cancelPatience?.();
    const queues = this.#queues?.flat() ?? [];
    this.#queues = undefined;
    for (const { waiting, next } of queues) for (const { start } of waiting.slice(next)) start(undefined);
  }

  #drop({ position, round }: Hold): void {
    this.held -= position.pageSize;
    if (round === this.#round) this.#running--;
  }

  #hasRoomFor(position: Position): boolean {
    const { room, used } = this.meter;
    const share = isDeferred(position) ? DEFERRED_SHARE : 1;
    const fits = this.held + position.pageSize <= share * Math.max(room, LEAST_ROOM * (room + used));
    return this.#running === 0 || (fits && this.#running < share * MOST_AT_ONCE);
  }

  #wake(): void {
    for (;;) {
      const queue = this.#queues?.findLast((each) => each && each.next < each.waiting.length);
      const first = queue?.waiting[queue.next];
      if (first && !this.#hasRoomFor(first.position)) break;
      this.#cancelPatience?.();
      this.#cancelPatience = undefined;
      if (!queue || !first) return;
      queue.next++;
      first.start(this.hold(first.position));
    }
    // The resolver with the hold may be one that never ends and that nobody waits for, as in a deferred part.
    this.#cancelPatience ??= after(PATIENCE_MS * 2 ** this.#round, () => {
      this.#round++;
      this.#running = 0;
      this.#wake();
    });
  }
}
