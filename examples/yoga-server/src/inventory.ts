import { randomUUID } from 'node:crypto';
import { createPubSub, Repeater } from 'graphql-yoga';
import type { Book } from './catalogue.js';
import { clientError } from './errors.js';

const OPENING_STOCK = 50;

/** The shop's stock, kept in memory. */
export function createInventory() {
  const sales = new Map<Book, number>();
  const changes = createPubSub<{ stock: [bookId: string, book: Book] }>();

  const sold = (book: Book) => sales.get(book) ?? 0;
  const stock = (book: Book) => OPENING_STOCK - sold(book);

  return {
    sold,
    stock,

    order(book: Book, quantity: number) {
      if (quantity < 1) throw clientError('BAD_USER_INPUT', '"quantity" must be at least 1.');
      if (quantity > stock(book)) {
        throw clientError('OUT_OF_STOCK', `The stock of "${book.title}" is ${stock(book)}.`);
      }
      sales.set(book, sold(book) + quantity);
      changes.publish('stock', book.id, book);
      return { id: randomUUID(), book, quantity };
    },

    /** Yields the book now, and after each order for it. */
    watch: (book: Book) => Repeater.merge([book, changes.subscribe('stock', book.id)]),
  };
}
