// Finds the field most to blame for a measure, and says so in a client's terms.

import { allFields, costliestPath, timesBelow } from '../analysis/costliest.js';
import { inDetail, type Pricing } from '../analysis/price.js';
import { responseKeyOf } from '../document/merge-fields.js';
import { shorten } from '../failures.js';
import type { Limit, TracedMeasure } from '../measures.js';
import { formatNumber, larger } from '../numbers.js';
import type { Cost } from '../plan/cost.js';
import { sizeIn } from '../plan/sizes.js';
import type { PlannedField, PlannedSize, PricedField } from '../plan/types.js';

export interface Blame {
  readonly planned: PlannedField;
  /** One or two sentences, each with a leading space. */
  readonly advice: string;
}

interface Excess {
  /** The request, priced in detail. */
  readonly pricing: Pricing;
  readonly measure: keyof Cost;
  readonly allowed: number;
  readonly reveals: boolean;
}

/** The table of measures says which of these suits each measure. */
const WAYS: Record<Exclude<Limit['blame'], 'nothing'>, (excess: Excess) => Blame | undefined> = {
  cost: blameCost,
  path: blamePath,
  count: blameCount,
  argument: blameArgument,
  rootField: blameRootField,
};

/** Naming a field takes a second, detailed plan. Only a crafted document is too large to be worth that. */
const MOST_STEPS = 100_000;

export function findBlame(
  pricing: Pricing,
  limit: Limit,
  allowed: number,
  reveals: boolean,
): Blame | undefined {
  if (limit.blame === 'nothing' || pricing.plan.steps > MOST_STEPS) return undefined;
  return WAYS[limit.blame]({
    pricing: inDetail(pricing),
    measure: limit.measure as TracedMeasure,
    allowed,
    reveals,
  });
}

export const pathText = (fields: readonly PricedField[]) =>
  shorten(fields.map(({ planned }) => responseKeyOf(planned.node)).join('.'));

/** The deepest list, or heavy field, that still accounts for half of the whole. */
function blameCost({ pricing, measure, reveals }: Excess): Blame | undefined {
  const path = costliestPath(pricing, measure);
  const half = pricing.root.cost[measure] / 2;
  const isComplexity = measure === 'complexity';
  let times = 1;
  let end = 0;
  for (const [index, { priced, value }] of path.entries()) {
    if (value * times < half) break;
    const weight = priced.price.weight + priced.price.itemWeight;
    const isHeavy = isComplexity && weight > 1 && weight * times >= half;
    if (priced.count > 1 || isHeavy || priced.functionComplexity !== undefined) end = index;
    times *= isComplexity ? timesBelow(priced, value, pricing.plan.model) : priced.count;
  }
  const fields = path.slice(0, end + 1).map(({ priced }) => priced);
  const lists = fields.filter((priced) => itemsOf(priced, isComplexity) !== undefined);
  // The argument to change is on the page, not on the list that it sizes.
  const origin = fields.at(-1)?.listSize?.field;
  const blamed = fields.slice(
    0,
    fields.findLastIndex(({ planned }) => planned.field === origin) + 1 || undefined,
  );
  const planned = blamed.at(-1)?.planned;
  if (planned === undefined) return undefined;

  const counts = lists.map((priced) => itemsOf(priced, isComplexity) ?? 1);
  const items =
    reveals && counts.some((count) => count > 1)
      ? ` (${shorten(counts.map(formatNumber).join(' × '))} items)`
      : '';
  const lead = (path[0]?.value ?? 0) >= half ? 'Most of it' : 'The largest part';
  return { planned, advice: ` ${lead} comes from ${pathText(blamed)}${items}.${guessAdvice(lists)}` };
}

/** The items of a list, as far as they explain its price. A guess explains nothing of what a function made of it. */
function itemsOf(
  { listSize, count, price, functionComplexity }: PricedField,
  isComplexity: boolean,
): number | undefined {
  if (listSize === undefined) return undefined;
  if (functionComplexity === undefined || !isComplexity) return count;
  return price.multiplier?.value ?? (listSize.isGuess ? undefined : count);
}

function guessAdvice(lists: readonly PricedField[]): string {
  const isGuessed = ({ listSize, count, price }: PricedField) =>
    listSize?.isGuess && count > 1 && !price.multiplier;
  const field = lists.findLast(isGuessed)?.listSize?.field;
  if (field === undefined) return '';
  const argument = field.sizings.find(({ kind }) => kind === 'slice')?.arguments[0];
  return ` The size of ${field.coordinate} is a guess${argument ? `, since "${argument.path}" has no positive value` : ''}.`;
}

/** The field at which the longest path passes the limit. */
function blamePath({ pricing, measure, allowed }: Excess): Blame | undefined {
  const path = costliestPath(pricing, measure);
  const total = pricing.root.cost[measure];
  const planned = path.find(({ priced }) => total - priced.selection.cost[measure] > allowed)?.priced.planned;
  return (
    planned && { planned, advice: ` The deepest path is ${pathText(path.map(({ priced }) => priced))}.` }
  );
}

/** The deepest field that still has half of a count below it. */
function blameCount({ pricing, measure }: Excess): Blame | undefined {
  const path = costliestPath(pricing, measure).map(({ priced }) => priced);
  const half = pricing.root.cost[measure] / 2;
  const above = path.filter(({ selection }) => selection.cost[measure] >= half);
  const planned = (above.at(-1) ?? path[0])?.planned;
  return (
    planned && { planned, advice: above.length > 0 ? ` Most of them are under ${pathText(above)}.` : '' }
  );
}

/** The first field whose argument asks for the most. */
function blameArgument({ pricing }: Excess): Blame | undefined {
  const { plan, root, findings, sizes } = pricing;
  const largest = larger(plan.listSize, findings.listSize);
  const asksMost = ({ sizing, size }: PlannedSize) =>
    sizing.kind !== 'inert' &&
    sizeIn({ sizes }, size).values.some(({ value = 0 }) => Math.abs(value) === largest);
  for (const { planned } of allFields(root)) {
    if (planned.sizes.some(asksMost))
      return { planned, advice: ` Ask ${planned.field.coordinate} for fewer at a time.` };
  }
  return undefined;
}

function blameRootField({ pricing, allowed }: Excess): Blame | undefined {
  const planned = pricing.root.branches[0]?.fields[Math.floor(allowed)]?.planned;
  return planned && { planned, advice: ' Send some of them in another operation.' };
}
