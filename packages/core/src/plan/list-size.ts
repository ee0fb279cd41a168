// The size of a list: from its own arguments, from its pages, and from hints.

import type { Field } from '../model/field.js';
import type { FieldPrice } from '../model/field-price.js';
import { capped, larger } from '../numbers.js';
import { NONE } from '../values.js';
import { fixedSize, guessedSize, largerSize, sizeIn } from './sizes.js';
import type { PlannedField, PricedField, PricedSelection, PricingContext, Size } from './types.js';

/** A field with its size worked out. */
export function priceField(
  context: PricingContext,
  planned: PlannedField,
  price: FieldPrice,
  isIgnored: boolean,
  selection: PricedSelection,
): PricedField {
  noteMissingSizes(context, planned, price);
  if (planned.field.listLevels > 0) return priceList(context, planned, price, isIgnored, selection);
  const isPaged = planned.pageSizes.length > 0;
  const sizeWithoutPage = isPaged ? (price.size ?? ownSize(context, planned)?.value ?? 0) : undefined;
  return {
    planned,
    price,
    listSize: undefined,
    sizeWithoutPage,
    count: 1,
    floor: 0,
    functionComplexity: undefined,
    isIgnored,
    selection,
  };
}

/** A page's size is required by the rows that it sizes, and by an estimator that sizes them in its place. */
function noteMissingSizes(
  context: PricingContext,
  { field, sizes, pageSizes }: PlannedField,
  price: FieldPrice,
): void {
  const hasRows = (field.listLevels > 0 || field.composite === undefined) && field.pageRole !== 'errors';
  for (const { size } of hasRows ? pageSizes : NONE)
    context.findings.badSlicing ??= sizeIn(context, size).missing;
  for (const { size } of price.size === undefined ? NONE : sizes)
    context.findings.badSlicing ??= sizeIn(context, size).missing;
}

function priceList(
  context: PricingContext,
  planned: PlannedField,
  price: FieldPrice,
  isIgnored: boolean,
  selection: PricedSelection,
): PricedField {
  const { field } = planned;
  const { model } = context;
  const estimated = field.isPage ? undefined : estimatedSize(field, price);
  let own = estimated;
  let ownHint: Size | undefined;
  for (const { sizing, size } of estimated ? NONE : planned.sizes) {
    if (sizing.sizedFields !== undefined) continue;
    if (sizing.kind === 'hint') ownHint = raised(ownHint, sizeIn(context, size));
    else own = largerSize(own, sizeIn(context, size));
  }

  let handed: Size | undefined;
  let handedHint: Size | undefined;
  let isSliced = own?.isSliced ?? false;
  for (const page of planned.pageSizes) {
    const size = sizeIn(context, page.size);
    if (page.sizedFields !== undefined) continue;
    if (page.isHint) handedHint = raised(handedHint, size);
    else handed = largerSize(size, handed);
    isSliced ||= !page.isHint && size.isSliced;
  }
  // A list that says only how long it can be takes the size of its page.
  if (handed !== undefined && own?.source === 'maxSize' && !own.isSliced) own = undefined;

  // Keys only filter a page that a number sizes.
  if (handed?.isSliced && !handed.isGuess && ownHint?.values.every(({ isList, value }) => isList || !value))
    ownHint = undefined;

  const unraised = raised(largerSize(own, handed) ?? guessedSize(field, model), ownHint);
  const size = raised(unraised, handedHint);
  let listSize = size.value > field.maxSize ? fixedSize(field, field.maxSize, 'maxSize') : size;
  const hint = raised(ownHint, handedHint);
  if (hint !== undefined && hint.value < listSize.value) listSize = { ...listSize, smallerHint: hint.value };
  let sizeWithoutPage: number | undefined;
  if (handed !== undefined) sizeWithoutPage = larger(own?.value ?? 0, ownHint?.value ?? 0);
  else if (size !== unraised) sizeWithoutPage = unraised.value;
  const hasFloor =
    field.composite !== undefined || isSliced || planned.isStreamed || (ownHint ?? handedHint)?.isSliced;
  const count = capped(listSize.value * field.innerSize);
  const floor = hasFloor ? model.rules.minItemWeight : 0;
  return {
    planned,
    price,
    listSize,
    sizeWithoutPage,
    count,
    floor,
    functionComplexity: undefined,
    isIgnored,
    selection,
  };
}

/** A hint counts only where it is known, and no smaller than the size that it would replace. */
function raised<Other extends Size | undefined>(size: Other, hint: Size | undefined): Other | Size {
  if (hint === undefined || hint.isGuess || hint.value === 0) return size;
  return size === undefined || hint.value > size.value || (hint.value === size.value && size.isGuess)
    ? hint
    : size;
}

/** The size that a field's arguments give, or their fallback. Undefined if it has neither. */
export function ownSize(
  context: PricingContext,
  { field, sizes }: PlannedField,
  withHints = false,
): Size | undefined {
  let largest: Size | undefined;
  for (const { sizing, size } of sizes) {
    if (sizing.kind !== 'hint') largest = largerSize(largest, sizeIn(context, size));
    else if (withHints && sizeIn(context, size).value > 0)
      largest = raised(largest ?? guessedSize(field, context.model), sizeIn(context, size));
  }
  return largest;
}

/** The size that an estimator gave, which replaces the one from the arguments. */
export function estimatedSize(
  field: Field,
  { size, readsArguments, readsSize }: FieldPrice,
): Size | undefined {
  if (size === undefined) return undefined;
  const hasSlicing = field.sizings.some((sizing) => sizing.kind !== 'hint' && sizing.arguments.length > 0);
  return fixedSize(field, size, 'estimator', readsArguments || readsSize || hasSlicing);
}
