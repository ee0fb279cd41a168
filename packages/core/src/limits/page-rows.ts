// The pages that the root, or one row, reaches without passing through a list all load before the meter can count any.

import { contextOf, inDetail, type Pricing } from '../analysis/price.js';
import { OFF } from '../measures.js';
import { ownSize } from '../plan/list-size.js';
import type { PricedField, PricedSelection, Size } from '../plan/types.js';
import type { Violation } from './types.js';
import { overLimitViolation } from './wording.js';

const PAGE_ROWS = {
  code: 'LIST_SIZE_LIMIT_EXCEEDED',
  says: ['asks for pages of # row(s) that would all load at once', 'asks for too many rows at once'],
} as const;

interface Pages {
  /** The rows that one object of a selection loads at once, and the field with the largest page among them. */
  readonly rows: number;
  readonly largest: { readonly priced: PricedField; readonly rows: number } | undefined;
  /** The same for the row below it that loads most, or for itself. */
  readonly worst: Pages | undefined;
}

const NO_PAGES: Pages = { rows: 0, largest: undefined, worst: undefined };
/** For the selections that requests share: a plan's constant ones, and the root of its last price. */
const ofShared = new WeakMap<PricedSelection, Pages>();

const asked = (size: Size | undefined) => (size?.isSliced && !size.isGuess ? size.value : 0);
const more = <Of extends { readonly rows: number }>(a: Of | undefined, b: Of | undefined) =>
  (b?.rows ?? 0) > (a?.rows ?? 0) ? b : a;

export function pageRowsViolation(given: Pricing, limit: number, reveals: boolean): Violation | undefined {
  if (limit === OFF) return undefined;
  const pricing = inDetail(given);
  const context = contextOf(pricing);
  const ofRequest = new Map<PricedSelection, Pages>();

  function pagesOf(selection: PricedSelection): Pages {
    const cache = selection.formula && selection !== pricing.root ? ofRequest : ofShared;
    const known = cache.get(selection);
    if (known) return known;
    let most = NO_PAGES;
    let worst: Pages | undefined;
    for (const { fields } of selection.branches) {
      let rows = 0;
      let largest: Pages['largest'];
      for (const priced of fields) {
        const { planned, listSize } = priced;
        if (planned.field.isPlainLeaf) continue;
        const below = pagesOf(priced.selection);
        const isPage =
          listSize !== undefined ||
          (planned.field.composite !== undefined && planned.sizes[0]?.sizing.kind === 'slice');
        // A connection's lists are its own page over again.
        const own =
          isPage && planned.sizes.length > 0
            ? Math.min(asked(ownSize(context, planned, true)), listSize?.value ?? OFF)
            : 0;
        rows += own + (listSize ? 0 : below.rows);
        largest = more(
          more(largest, own > 0 ? { priced, rows: own } : undefined),
          listSize ? undefined : below.largest,
        );
        worst = more(worst, more(below.worst, below));
      }
      if (rows > most.rows) most = { rows, largest, worst: undefined };
    }
    const pages = { rows: most.rows, largest: most.largest, worst };
    cache.set(selection, pages);
    return pages;
  }

  const root = pagesOf(pricing.root);
  const { rows: value, largest } = more(root, root.worst) as Pages;
  if (value <= limit || largest === undefined) return undefined;
  const { planned } = largest.priced;
  const advice = ` Ask ${planned.field.coordinate} for fewer at a time.`;
  return overLimitViolation(context.operation, PAGE_ROWS, value, limit, reveals, { planned, advice });
}
