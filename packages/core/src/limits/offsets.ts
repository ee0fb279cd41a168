// A database reads the rows that an offset skips, and no measure shows them.

import { getNamedType } from 'graphql';
import { allFields } from '../analysis/costliest.js';
import { contextOf, inDetail, type Pricing } from '../analysis/price.js';
import { memoized } from '../caches.js';
import { shorten } from '../failures.js';
import { limitNamed, OFF } from '../measures.js';
import type { Field } from '../model/field.js';
import { type SizeArgument, sizeArgumentAt } from '../model/size-argument.js';
import { offsetPaths } from '../model/size-hints.js';
import { spellingOf } from '../model/size-names.js';
import { capped, formatNumber } from '../numbers.js';
import { ownSize } from '../plan/list-size.js';
import { findSizeArguments, isVariableArgument, readSizeArgument } from '../plan/size-arguments.js';
import type { PlannedField, PricedField, PricingContext } from '../plan/types.js';
import { fieldsOf, isList } from '../schema/fields.js';
import type { Violation } from './types.js';
import { overLimitViolation } from './wording.js';

const OFFSET = limitNamed('maxOffset');

/** `setTimeZone(offset: 3600)` skips nothing: only a list, or a page that has one, takes an offset. */
const offsetsOf = memoized(({ definition, listLevels, sizings, kind }: Field): readonly SizeArgument[] => {
  if (kind !== 'ordinary' || definition.args.length === 0) return [];
  const returned = fieldsOf(getNamedType(definition.type));
  const isPage = !('id' in returned) && Object.values(returned).some(isList);
  const hasRows = listLevels > 0 || isPage || sizings.some((sizing) => sizing.kind !== 'inert');
  return hasRows ? offsetPaths(definition).flatMap((path) => sizeArgumentAt(definition, path) ?? []) : [];
});

function* offsetsIn(context: PricingContext, { planned, listSize }: PricedField) {
  for (const argument of offsetsOf(planned.field)) {
    for (const written of findSizeArguments(context, [argument], planned.node.arguments)) {
      const { value = 0, standsInFor } = readSizeArgument(written, context.inputs);
      const isPage = spellingOf(argument.path.split('.').at(-1) ?? '') === 'page';
      const size =
        (ownSize(context, planned, true) ?? listSize)?.value ?? context.model.rules.defaultListSize;
      const step = isPage ? Math.max(size, 1) : 1;
      // The stand-in for an unknown size says nothing of an offset.
      const asked = standsInFor ? Number(standsInFor.byDefault) || 0 : value;
      const variable =
        isVariableArgument(written) && written.argument.next === undefined ? written.variable : undefined;
      yield {
        planned,
        argument,
        step,
        skipped: capped(Math.abs(asked) * step),
        variable,
        unknown: standsInFor,
      };
    }
  }
}

/** Names the largest offset, and the largest value of its argument that would pass. */
export function offsetViolation(pricing: Pricing, limit: number, reveals: boolean): Violation | undefined {
  if (limit === OFF || pricing.inputs.isPending) return undefined;
  const detailed = inDetail(pricing);
  const context = contextOf(detailed);
  const offsets = [...allFields(detailed.root)].flatMap((priced) => [...offsetsIn(context, priced)]);
  const largest = offsets.reduce(
    (most, other) => (most && most.skipped >= other.skipped ? most : other),
    offsets[0],
  );
  if (largest === undefined) return undefined;
  if (largest.skipped <= limit) {
    const unchecked = context.model.variableListSize === undefined && offsets.find(({ unknown }) => unknown);
    return unchecked ? unknownOffset(unchecked.planned, unchecked.unknown?.name ?? '') : undefined;
  }
  const { planned, argument, step, skipped, variable } = largest;
  const { coordinate } = planned.field;
  const violation = (advice: string) =>
    overLimitViolation(context.operation, OFFSET, skipped, limit, reveals, { planned, advice });
  if (!reveals) return violation(` Lower "${argument.path}" on ${coordinate}.`);
  const value = Math.floor(limit / step);
  return {
    ...violation(` The most that "${argument.path}" can be on ${coordinate} is ${formatNumber(value)}.`),
    remedy: { coordinate, argument: argument.path, ...(variable && { variable: variable.name }), value },
  };
}

const unknownOffset = ({ field: { coordinate }, node }: PlannedField, variable: string): Violation => ({
  code: 'LIST_SIZE_UNKNOWN',
  message:
    `The offset of "${coordinate}" depends on "$${shorten(variable)}", whose value is unknown when the operation is checked. ` +
    'Write the offset in the operation itself.',
  node,
  coordinate,
});
