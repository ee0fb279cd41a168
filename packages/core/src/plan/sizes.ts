// The size that a field's slicing arguments give together.

import { OFF } from '../measures.js';
import { standInAssumptions } from '../model/assumptions.js';
import type { Field } from '../model/field.js';
import type { Model } from '../model/model.js';
import type { Sizing } from '../model/sizing.js';
import type { SizeSource } from '../model/types.js';
import { larger } from '../numbers.js';
import { NONE, pushed } from '../values.js';
import { assume } from './findings.js';
import { readSizeArgument } from './size-arguments.js';
import type {
  PlannedField,
  PricingContext,
  Size,
  SizeArgumentValue,
  SizeIndex,
  WrittenSize,
} from './types.js';

export const fixedSize = (field: Field, value: number, source: SizeSource, isSliced = false): Size => ({
  value,
  source,
  isGuess: source === 'defaultListSize',
  isSliced,
  field,
  values: NONE,
});

export const guessedSize = (field: Field, { rules }: Model) =>
  fixedSize(field, rules.defaultListSize, 'defaultListSize');

/** A size that the plan knows, or the one that the request has for it. */
export const sizeIn = ({ sizes }: Pick<PricingContext, 'sizes'>, size: Size | SizeIndex) =>
  typeof size === 'number' ? (sizes[size] as Size) : size;

/** Whether a value is a size that a resolver can be trusted to keep to. */
export const isGiven = ({ value, badDefault }: SizeArgumentValue, model: Model) =>
  value !== undefined && badDefault === undefined && (value > 0 || (value === 0 && model.zeroMeansEmpty));

/** Reads a size for a request, and notes what its arguments ask for. */
export function readSize(context: PricingContext, written: WrittenSize): Size {
  const { field, sizing } = written;
  const { inputs, model } = context;
  let values: readonly SizeArgumentValue[] = NONE;
  for (const argument of written.arguments) values = pushed(values, readSizeArgument(argument, inputs));
  if (sizing.kind === 'hint') values = withoutFilters(values, model);
  if (sizing.kind !== 'inert') noteArguments(context, written, values);
  const size = resolveSize(field, sizing, values, model);
  const problem = sizing.requires !== 'none' && slicingProblem(sizing, values, model);
  if (!problem) return size;
  const missing = { field, node: written.node, sizing, problem } as const;
  if (sizing.requires === 'forRows') return { ...size, missing };
  context.findings.badSlicing ??= missing;
  return size;
}

/** For two sizes that were read from the same arguments. */
export const isSameSize = ({ values }: Size, other: Size) =>
  values.length === other.values.length &&
  values.every(({ value, isList, isSent }, index) => {
    const same = other.values[index] as SizeArgumentValue;
    return value === same.value && isList === same.isList && isSent === same.isSent;
  });

/** Beside a number, a list of keys only filters. */
const withoutFilters = (values: readonly SizeArgumentValue[], model: Model) =>
  values.some((value) => !value.isList && isGiven(value, model))
    ? values.filter(({ isList }) => !isList)
    : values;

/** The largest of the values or else the fallback, and at most `maxSize`. */
export function resolveSize(
  field: Field,
  sizing: Sizing,
  values: readonly SizeArgumentValue[],
  model: Model,
): Size {
  const { kind, maxSize = OFF } = sizing;
  let largest: SizeArgumentValue | undefined;
  let value = -1;
  let needsFallback = kind === 'bulk';
  let hasBadSize = false;
  for (const candidate of values) {
    const asked = isBoundedByMaxSize(candidate, sizing, model) ? OFF : (candidate.value ?? 0);
    if (!isGiven(candidate, model)) {
      hasBadSize ||= candidate.isSent && kind !== 'bulk';
      if (asked === 0) continue;
      // Some resolvers read a negative size as "the last n", and others as "no size".
      needsFallback = true;
    }
    if (Math.abs(asked) > value) {
      value = Math.abs(asked);
      largest = candidate;
    }
  }
  const fallback = hasBadSize ? sizing.fallbackForBadSize : sizing.fallback;
  let source: SizeSource;
  let isGuess = false;
  if (largest !== undefined && !(needsFallback && fallback.value > value)) source = sourceOf(largest);
  else {
    ({ value, source } = fallback);
    isGuess = source === 'defaultListSize' || (hasBadSize && source !== 'maxSize');
  }
  const isSliced = sizing.arguments.length > 0;
  if (value > maxSize) return { value: maxSize, source: 'maxSize', isGuess: false, isSliced, field, values };
  return { value, source, isGuess, isSliced, field, values };
}

/** An unknown variable needs no stand-in where the resolver clamps it. */
const isBoundedByMaxSize = ({ standsInFor }: SizeArgumentValue, { maxSize }: Sizing, model: Model) =>
  standsInFor !== undefined && maxSize !== undefined && model.variableListSize === undefined;

function sourceOf({ standsInFor, isSent }: SizeArgumentValue): SizeSource {
  if (standsInFor !== undefined) return 'variable';
  return isSent ? 'argument' : 'schemaDefault';
}

/** Of two equal sizes, `inner` unless it is a guess. */
export function largerSize(inner: Size | undefined, outer: Size | undefined): Size | undefined {
  if (inner === undefined || outer === undefined) return inner ?? outer;
  return inner.value > outer.value || (inner.value === outer.value && !inner.isGuess) ? inner : outer;
}

/** Whether the client sent a null, 0 or negative size. */
export const hasDistrustedSize = (context: PricingContext, { sizes }: PlannedField) =>
  sizes.some(
    ({ sizing, size }) =>
      sizing.kind === 'slice' &&
      sizeIn(context, size).values.some((value) => value.isSent && !isGiven(value, context.model)),
  );

function noteArguments(
  { findings, model }: PricingContext,
  { field, sizing }: WrittenSize,
  values: readonly SizeArgumentValue[],
): void {
  for (const read of values) {
    const { value = 0, standsInFor } = read;
    if (isBoundedByMaxSize(read, sizing, model)) continue;
    if (standsInFor !== undefined) {
      if (field.composite === undefined && field.listLevels === 0) continue;
      assume(findings, standInAssumptions(field, standsInFor, value));
    }
    findings.listSize = larger(findings.listSize, Math.abs(value));
  }
}

function slicingProblem({ requires }: Sizing, values: readonly SizeArgumentValue[], model: Model) {
  const given = values.filter((value) => isGiven(value, model));
  if (requires === 'filled' && values.every(({ value }) => value === undefined)) return false;
  if (given.length === 0 || values.some(({ value = 0, badDefault = value }) => badDefault < 0)) return 'none';
  const sent = given.filter(({ isSent, standsInFor }) => isSent && standsInFor === undefined);
  return requires === 'one' && sent.length > 1 && 'several';
}
