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
