import { clientError } from './errors.js';

/** The estimate rests on this: it is the `assumedSize` of the connections in `graphql-toll.config.ts`. */
const DEFAULT_PAGE_SIZE = 10;

export interface PageArguments {
  readonly first?: number | null;
  readonly after?: string | null;
  readonly last?: number | null;
  readonly before?: string | null;
}

interface Item {
  readonly id: string;
}

/** One page of a Relay connection. It never holds more items than the client asked for. */
export function page<T extends Item>(items: readonly T[], { first, after, last, before }: PageArguments) {
  let start = after == null ? 0 : position(items, after) + 1;
  let end = before == null ? items.length : position(items, before);

  if (first == null && last == null) {
    if (before != null && after == null) last = DEFAULT_PAGE_SIZE;
    else first = DEFAULT_PAGE_SIZE;
  }
  if (first != null) end = Math.min(end, start + size('first', first));
  if (last != null) start = Math.max(start, end - size('last', last));

  const nodes = items.slice(start, end);
  const edges = nodes.map((node) => ({ node, cursor: cursorOf(node) }));
  return {
    edges,
    nodes,
    totalCount: items.length,
    pageInfo: {
      hasPreviousPage: start > 0,
      hasNextPage: end < items.length,
      startCursor: edges.at(0)?.cursor,
      endCursor: edges.at(-1)?.cursor,
    },
  };
}

/** Refuses a negative size, which `slice` would read as "all but so many". */
export function size(argument: string, value: number): number {
  if (value < 0) throw clientError('BAD_USER_INPUT', `"${argument}" must not be negative.`);
  return value;
}

function position(items: readonly Item[], cursor: string): number {
  const index = items.findIndex((item) => cursorOf(item) === cursor);
  if (index === -1) throw clientError('BAD_USER_INPUT', 'The cursor is not one of this list.');
  return index;
}

function cursorOf(item: Item): string {
  return Buffer.from(item.id).toString('base64url');
}
