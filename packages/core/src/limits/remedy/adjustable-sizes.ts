import { allFields, costliestFields, timesBelow } from '../../analysis/costliest.js';
import { contextOf, type Pricing } from '../../analysis/price.js';
import { valueNamed } from '../../document/arguments.js';
import type { SizeArgument } from '../../model/size-argument.js';
import { capped, larger } from '../../numbers.js';
import { ownSize } from '../../plan/list-size.js';
import { findSizeArguments, isVariableArgument, readSizeArgument } from '../../plan/size-arguments.js';
import type { PlannedField, PricedField, PricingContext, VariableArgument } from '../../plan/types.js';

/** An argument by which the client sets, or could set, the size of a field. */
export interface AdjustableSize {
  readonly planned: PlannedField;
  readonly argument: SizeArgument;
  /** Where in a variable its value is, if it is in one. */
  readonly variable: VariableArgument | undefined;
  /** What it asks for now, or the size that stands in for it. */
  readonly value: number;
}

/**
 * Those of a request that was priced in detail, the one most to blame first. Of the fields that account for half of the
 * complexity, that is the largest size, or the deepest of equal ones. The rest follow by their share.
 */
export function adjustableSizes(pricing: Pricing): AdjustableSize[] {
  const { model } = pricing.plan;
  const context = contextOf(pricing);
  const half = pricing.root.cost.complexity / 2;
  const found: { size: AdjustableSize; share: number }[] = [];
  const timesOf = new Map([[pricing.root, 1]]);
  for (const [selection, times] of timesOf) {
    for (const { priced, value } of costliestFields(selection, 'complexity', model)) {
      for (const size of sizesOf(context, priced)) found.push({ size, share: Math.min(value * times, half) });
      timesOf.set(
        priced.selection,
        capped((timesOf.get(priced.selection) ?? 0) + times * timesBelow(priced, value, model)),
      );
    }
  }
  found.sort(
    (a, b) => b.share - a.share || b.size.value - a.size.value || b.size.planned.depth - a.size.planned.depth,
  );
  const costliest = found.map(({ size }) => size);
  // The largest size of all is the one that `maxListSize` refuses, however little it costs, and on whichever branch.
  const isLargest = ({ value }: AdjustableSize) =>
    value === larger(pricing.plan.listSize, pricing.findings.listSize);
  const largest =
    costliest.find(isLargest) ??
    [...allFields(pricing.root)].flatMap((priced) => sizesOf(context, priced)).find(isLargest);
  return [...new Set([...costliest.slice(0, 4), ...(largest ? [largest] : []), ...costliest])];
}

function sizesOf(context: PricingContext, { planned, price }: PricedField): AdjustableSize[] {
  const sizings = planned.field.sizings.filter(({ kind }) => kind !== 'inert');
  const byPath = new Map(
    [...sizings, ...(price.multiplier ? [price.multiplier] : [])]
      .flatMap((sizing) => sizing.arguments)
      .map((argument) => [argument.path, argument]),
  );
  const all = [...byPath.values()].flatMap((argument): AdjustableSize[] => {
    const [found] = findSizeArguments(context, [argument], planned.node.arguments);
    const read = found && readSizeArgument(found, context.inputs);
    const variable = found && isVariableArgument(found) ? found : undefined;
    return read?.standsInFor ? [] : [{ planned, argument, variable, value: Math.abs(read?.value ?? 0) }];
  });
  const given = all.filter(({ value }) => value > 0);
  if (given.length > 0) return given;
  // None is given, so the client can give one that is smaller than the fallback.
  const numbers = all.filter(({ argument }) => !argument.isList);
  const unset =
    numbers.find(({ argument }) => valueNamed(planned.node.arguments, argument.name)) ?? numbers[0];
  const value = Math.ceil(ownSize(context, planned)?.value ?? context.model.rules.defaultListSize);
  return unset && all.length === byPath.size ? [{ ...unset, value }] : [];
}
