import type { FieldNode } from 'graphql';
import type { Field } from '../model/field.js';
import { noCost } from './cost.js';
import { appended, NONE } from './lists.js';
import { readingOf } from './readings.js';
import { getsSizeOf, newSize, resolveSize } from './sizes.js';
import type { Plan, Reading, Run, Selection, Site } from './types.js';

export const EMPTY_SELECTION: Selection = { cost: noCost(), branches: NONE, varies: false, keys: 0 };

export const isAliased = (node: FieldNode) =>
  node.alias !== undefined && node.alias.value !== node.name.value;

/** A site with its arguments read. It is not yet priced, and has nothing below it. */
export function newSite(
  plan: Plan,
  run: Run,
  field: Field,
  node: FieldNode,
  nodes: readonly FieldNode[] | undefined,
  parent: Site | undefined,
): Site {
  const { sizing } = field;
  const page = parent?.pageSize !== undefined && getsSizeOf(parent.field, field) ? parent : undefined;
  let sizeVaries = page?.sizeVaries ?? false;
  let readings: readonly Reading[] = NONE;
  if (sizing !== undefined) {
    for (const slicer of sizing.slicers) {
      const reading = readingOf(plan, run, slicer, node.arguments);
      if (reading === undefined) continue;
      readings = appended(readings, reading);
      sizeVaries ||= reading.variable !== undefined;
    }
  }
  const aliased = isAliased(node);
  const site: Site = {
    field,
    node,
    nodes,
    isAliased: aliased,
    parent,
    page,
    depth: parent === undefined ? 1 : parent.depth + 1,
    path: undefined,
    readings,
    ownSize: sizing && newSize(field),
    listSize: undefined,
    pageSize: undefined,
    leastSize: 0,
    isSliced: (sizing !== undefined && sizing.slicers.length > 0) || (page?.isSliced ?? false),
    count: 1,
    floor: 0,
    question: undefined,
    answer: aliased ? field.aliasedAnswer : field.answer,
    whole: undefined,
    isPricedBySize: false,
    isIgnored: false,
    below: EMPTY_SELECTION,
    varies: sizeVaries,
    sizeVaries,
  };
  resolveOwnSize(site, plan);
  return site;
}

export function resolveOwnSize({ field: { sizing }, ownSize, readings }: Site, plan: Plan): void {
  if (sizing === undefined || ownSize === undefined) return;
  resolveSize(ownSize, readings, sizing.fallback, sizing.upwardOnly, plan.operation.model);
}

/** The field names from the root to a site, as one key. */
export function pathOf(site: Site | undefined): string {
  if (site === undefined) return '';
  site.path ??= `${pathOf(site.parent)}.${site.field.name}`;
  return site.path;
}
