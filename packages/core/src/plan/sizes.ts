// The size rules: what a field's arguments give, and where that size goes.

import type { Field } from '../model/field.js';
import type { Model } from '../model/model.js';
import type { Fallback } from '../model/sizing.js';
import { capped } from '../numbers.js';
import type { Reading, Site, Size } from './types.js';

export const newSize = (field: Field, value = 0, source: Size['source'] = 'none'): Size => ({
  value,
  source,
  isGuess: source === 'defaultListSize',
  field,
});

/** Whether a reading is a size that a resolver can be trusted to keep to. */
export const isGiven = ({ value }: Reading, model: Model) =>
  value !== undefined && (value > 0 || (value === 0 && model.zeroMeansEmpty));

/** Whether the client sent a null, 0 or negative size. */
export function hasDistrustedSize({ field: { sizing }, readings }: Site, model: Model): boolean {
  if (sizing === undefined || sizing.upwardOnly || sizing.inert) return false;
  return readings.some((reading) => reading.isSent && !isGiven(reading, model));
}

/** Sets `size` to the largest reading, or to the fallback. */
export function resolveSize(
  size: Size,
  readings: readonly Reading[],
  fallback: Fallback,
  upwardOnly: boolean,
  model: Model,
): void {
  const only = readings.length === 1 && !upwardOnly ? readings[0] : undefined;
  if (only?.value !== undefined && only.value > 0) {
    setSize(size, only.value, sourceOf(only), false);
    return;
  }
  let largest: Reading | undefined;
  let value = -1;
  let needsFallback = upwardOnly;
  let isDistrusted = false;
  for (const reading of readings) {
    const asked = reading.value ?? 0;
    if (!isGiven(reading, model)) {
      isDistrusted ||= reading.isSent && !upwardOnly;
      if (asked === 0) continue;
      // Some resolvers read a negative size as "the last n", and others as "no size".
      needsFallback = true;
    }
    if (Math.abs(asked) > value) {
      value = Math.abs(asked);
      largest = reading;
    }
  }
  if (largest === undefined || (needsFallback && fallback.value > value)) {
    setSize(size, fallback.value, fallback.source, isDistrusted || fallback.source === 'defaultListSize');
  } else setSize(size, value, sourceOf(largest), false);
}

function setSize(size: Size, value: number, source: Size['source'], isGuess: boolean): void {
  size.value = value;
  size.source = source;
  size.isGuess = isGuess;
}

function sourceOf({ standsInFor, isSent }: Reading): Size['source'] {
  if (standsInFor !== undefined) return 'variable';
  return isSent ? 'argument' : 'schemaDefault';
}

/** Decides the size of a site's list, and the size that it hands on, from its own and its page's. */
export function placeSize(site: Site, model: Model): void {
  const { field, page, answer } = site;
  const own = answer.size === undefined ? site.ownSize : newSize(field, answer.size, 'estimator');
  const handed = page?.pageSize;
  if (field.listLevels === 0) {
    site.leastSize = own?.value ?? 0;
    site.pageSize = largerSize(own, handed);
    return;
  }
  const isPage = field.sizing?.sizedFields !== undefined;
  if (isPage) site.pageSize = own;
  else site.leastSize = own?.value ?? 0;
  site.listSize = (isPage ? handed : largerSize(own, handed)) ?? defaultSize(field, model);
  site.count = capped(site.listSize.value * field.innerSize);
  const canGrow = isPage ? page?.isSliced : site.isSliced;
  site.floor = field.composite !== undefined || canGrow ? model.minItemWeight : 0;
}

const defaultSize = (field: Field, model: Model) => newSize(field, model.defaultListSize, 'defaultListSize');

function largerSize(own: Size | undefined, handed: Size | undefined): Size | undefined {
  if (own === undefined || handed === undefined) return own ?? handed;
  return own.value > handed.value || (own.value === handed.value && !own.isGuess) ? own : handed;
}

/** Whether `field` is one of those that `page` hands its size to. */
export const getsSizeOf = (page: Field, field: Field) =>
  field.kind === 'ordinary' && (page.sizing?.sizedFields?.includes(field.name) ?? field.receivesByConvention);
