// Finds a size that the client controls, and the largest value of it at which the same request passes.

import { responseKeysTo } from '../../analysis/costliest.js';
import { inDetail, type Pricing } from '../../analysis/price.js';
import { MAX_NESTING, shorten } from '../../failures.js';
import { formatCount, formatNumber } from '../../numbers.js';
import type { Remedy } from '../types.js';
import { type AdjustableSize, adjustableSizes } from './adjustable-sizes.js';
import { resized } from './resized.js';

/** How far a priced request is over its limits, as a share of them. It passes at 1 or less. */
type ExcessOf = (pricing: Pricing) => number;

/** In steps, as compiling counts them. This keeps a refusal cheap whatever the document. */
const MOST_WORK = 60_000;
const MOST_CANDIDATES = 8;

export function findRemedy(
  pricing: Pricing,
  excessOf: ExcessOf,
): { remedy: Remedy; advice: string } | undefined {
  const workOfOne =
    pricing.plan.steps + pricing.plan.operation.outline.size + valuesIn(pricing.inputs.variables) / 4;
  let triesLeft = Math.floor(MOST_WORK / workOfOne);
  if (triesLeft < 3) return undefined;

  // The limits read a request in detail, which would otherwise be compiled anew for each of them.
  const detailed = inDetail(pricing);
  const sizes = adjustableSizes(detailed).slice(0, MOST_CANDIDATES);
  for (const size of sizes) {
    const excessAt = (value: number) => {
      try {
        return triesLeft-- > 0 ? excessOf(resized(detailed, size, value)) : Number.NaN;
      } catch {
        // The value is one that the argument's type, or an estimator, doesn't take.
        return Number.NaN;
      }
    };
    const value = largestPassing(size.value, excessAt);
    if (value === undefined) continue;
    const variable = size.variable && { variable: size.variable.variable.name };
    // A variable can size several fields. The one to name is one whose size changes the price.
    const sharing = sizes.filter((other) => variable && other.variable?.variable.name === variable.variable);
    const matters = (other: AdjustableSize) => triesLeft-- > 0 && lowersPrice(pricing, other, value);
    const { planned, argument } = (sharing.length > 1 && sharing.find(matters)) || size;
    const remedy = { coordinate: planned.field.coordinate, argument: argument.path, ...variable, value };
    return { remedy, advice: adviceFor(size, value) };
  }
  return undefined;
}

/** Whether the request costs less with the value written at this one field. */
function lowersPrice(pricing: Pricing, size: AdjustableSize, value: number): boolean {
  try {
    const { root } = resized(pricing, { ...size, variable: undefined }, value);
    return root.cost.complexity < pricing.root.cost.complexity;
  } catch {
    return false;
  }
}

/**
 * A value from 1 to `present` that passes while the next does not. Cost is mostly linear in one size, so the search aims
 * where the line crosses the limit, and halves the range whenever that has missed twice.
 */
function largestPassing(present: number, excessAt: (value: number) => number): number | undefined {
  let low = { value: 1, excess: excessAt(1) };
  if (!(low.excess <= 1) || present <= 1) return undefined;
  let high = { value: present, excess: excessAt(present) };
  if (!(high.excess > 1)) return undefined;
  for (let round = 1; high.value - low.value > 1; round++) {
    const share = round % 3 === 0 ? 0.5 : (1 - low.excess) / (high.excess - low.excess) || 0;
    const aim = Math.floor(low.value + share * (high.value - low.value));
    const value = Math.min(Math.max(aim, low.value + 1), high.value - 1);
    const excess = excessAt(value);
    if (Number.isNaN(excess)) return undefined;
    if (excess <= 1) low = { value, excess };
    else high = { value, excess };
  }
  return low.value;
}

function adviceFor({ planned, argument, variable }: AdjustableSize, value: number): string {
  const inside = variable?.argument.path.split('.').slice(1) ?? [];
  const name = variable ? [`$${shorten(variable.variable.name)}`, ...inside].join('.') : argument.path;
  const place = variable ? '' : ` on ${shorten(responseKeysTo(planned).join('.'))}`;
  const change = argument.isList
    ? `${formatCount(value, 'item')} in "${name}"`
    : `"${name}" set to ${formatNumber(value)}`;
  return ` It would pass with ${change}${place}.`;
}

function valuesIn(value: unknown, level = 0): number {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return 1;
  if (level > MAX_NESTING) return Number.POSITIVE_INFINITY;
  let count = 1;
  for (const item of Array.isArray(value) ? value : Object.values(value)) {
    count += valuesIn(item, level + 1);
    if (count > 4 * MOST_WORK) break;
  }
  return count;
}
