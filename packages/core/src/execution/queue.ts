import { cached } from '../caches.js';

interface Link<Item> {
  readonly item: Item;
  previous: Link<Item> | undefined;
  next: Link<Item> | undefined;
}

/** An item's place in a queue, by which it can leave early. */
export type Ticket<Item> = Readonly<Link<Item>>;

/** First in, first out. Each method takes the same time however long it is, which those of an array or a set don't. */
export class Queue<Item> {
  #first: Link<Item> | undefined;
  #last: Link<Item> | undefined;

  get first(): Ticket<Item> | undefined {
    return this.#first;
  }

  add(item: Item): Ticket<Item> {
    const link = { item, previous: this.#last, next: undefined };
    if (this.#last) this.#last.next = link;
    else this.#first = link;
    this.#last = link;
    return link;
  }

  /** Call it once for a ticket. */
  remove({ previous, next }: Ticket<Item>): void {
    if (previous) previous.next = next;
    else this.#first = next;
    if (next) next.previous = previous;
    else this.#last = previous;
  }
}

/** Queues that take turns, one for each key. With more keys, each is itself split by the next. */
export class RoundRobin<Item> {
  readonly #items = new Queue<Item>();
  readonly #parts = new Map<object, RoundRobin<Item>>();
  readonly #order = new Queue<object>();

  queueAt([key, ...rest]: readonly object[]): Queue<Item> {
    if (key === undefined) return this.#items;
    if (!this.#parts.has(key)) this.#order.add(key);
    return cached(this.#parts, key, () => new RoundRobin<Item>()).queueAt(rest);
  }

  /** The first of the queue whose turn it is. It stays in that queue. */
  next(): Item | undefined {
    for (let turn = this.#order.first; turn; turn = this.#order.first) {
      const item = this.#parts.get(turn.item)?.next();
      this.#order.remove(turn);
      if (item !== undefined) {
        this.#order.add(turn.item);
        return item;
      }
      this.#parts.delete(turn.item);
    }
    return this.#items.first?.item;
  }
}
