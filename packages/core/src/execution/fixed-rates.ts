// Most fields count the same points for each value, wherever they run and in every request. Those are kept with the plan.

import type { NameNode } from 'graphql';
import { memoized } from '../caches.js';
import { deferralOf } from '../document/merge-fields.js';
import { larger } from '../numbers.js';
import { isFormula } from '../plan/compile-field.js';
import type { FieldFormula, Plan, PricedField } from '../plan/types.js';
import { countingFactor, countingFloor, notedLengthOf } from '../response/counting.js';
import { fixedWeightOf, needsTypes, shapeOf } from '../response/shape.js';

export interface FixedRate {
  readonly points: number;
  /** No list up to this length is worth noting. */
  readonly notedLength: number;
  readonly needsTypes: false;
}

/** Every field of a detailed plan. */
export function fieldsOf({ root }: Plan): readonly (PricedField | FieldFormula)[] {
  const all: (PricedField | FieldFormula)[] = [];
  const selections = new Set([root]);
  for (const { branches } of selections) {
    for (const field of branches.flatMap<PricedField | FieldFormula>(({ fields }) => fields)) {
      all.push(field);
      selections.add(field.selection);
    }
  }
  return all;
}

/** For the fields that merge with no other, by the name of their node. One whose rate differs by its place has none. */
export const fixedRatesOf = memoized(
  (plan: Plan): ReadonlyMap<NameNode | undefined, FixedRate | undefined> => {
    const rates = new Map<NameNode, FixedRate | undefined>();
    const fields = fieldsOf(plan);
    // A point can count more at each depth, and the executor can merge deferred fields that are priced apart.
    if (countingFactor(plan.model) !== 1 || fields.some(({ planned }) => deferralOf(planned.node)))
      return rates;
    for (const field of fields.filter(({ planned }) => planned.nodes === undefined)) {
      const { name } = field.planned.node;
      const rate = rateOf(field);
      const known = rates.has(name) ? rates.get(name) : rate;
      rates.set(
        name,
        known?.points === rate?.points && known?.notedLength === rate?.notedLength ? rate : undefined,
      );
    }
    return rates;
  },
);

function rateOf(field: PricedField | FieldFormula): FixedRate | undefined {
  const priced = isFormula(field) ? undefined : field;
  const below = shapeOf(field.selection);
  const weights = below.ownWeights;
  const notedLength = notedLengthOf(priced?.listSize);
  if (!weights || needsTypes(below, weights, priced?.floor ?? 0) || Number.isNaN(fixedWeightOf(field)))
    return undefined;
  if (field.planned.field.listLevels > 0 && notedLength < 0) return undefined;
  const points = larger(
    priced ? countingFloor(priced) : 0,
    (field.price?.itemWeight ?? 0) + weights.cheapest,
  );
  return { points, notedLength, needsTypes: false };
}
