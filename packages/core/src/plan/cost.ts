// The formulas of the cost model.

import type { Field } from '../model/field.js';
import type { Model } from '../model/model.js';
import { capped, larger } from '../numbers.js';
import type { Branch, Selection, Site } from './types.js';

/** The measures of a selection. */
export interface Cost {
  complexity: number;
  objects: number;
  depth: number;
  fields: number;
  aliases: number;
  introspectionFields: number;
  /** How often `__schema` can run. */
  schemaRuns: number;
  /** For a function answer: the complexity if the page had one item, and the least that its real items cost. */
  oneItemComplexity: number;
  pageFloor: number;
}

export const noCost = (): Cost => ({
  complexity: 0,
  objects: 0,
  depth: 0,
  fields: 0,
  aliases: 0,
  introspectionFields: 0,
  schemaRuns: 0,
  oneItemComplexity: 0,
  pageFloor: 0,
});

export function addSite(sum: Cost, site: Site, model: Model): void {
  const { field, count } = site;
  const below = site.below.cost;
  sum.aliases += site.isAliased ? below.aliases + 1 : below.aliases;
  if (field.kind === 'introspection') {
    sum.introspectionFields += 1 + below.introspectionFields;
    if (field.name === '__schema') sum.schemaRuns++;
    return;
  }

  const complexity = complexityOf(site, model);
  sum.complexity += complexity;
  sum.fields += 1 + below.fields;
  sum.objects += objectsOf(site);
  if (below.introspectionFields > 0) {
    sum.introspectionFields += capped(count * capped(below.introspectionFields));
    sum.schemaRuns += capped(count * below.schemaRuns);
  }
  if (!site.isIgnored && (field.composite !== undefined || model.countLeaves) && below.depth >= sum.depth) {
    sum.depth = below.depth + 1;
  }

  if (site.page === undefined) {
    sum.oneItemComplexity += complexity;
  } else {
    sum.oneItemComplexity += site.whole === undefined ? complexityForOneItem(site, model) : site.whole;
    sum.pageFloor = larger(sum.pageFloor, leastComplexityOf(site));
  }
}

/** `addSite` for a flat field, which needs no site. */
export function addFlatField(sum: Cost, field: Field, isAliased: boolean, model: Model): void {
  const { weight, itemWeight } = isAliased ? field.aliasedAnswer : field.answer;
  sum.complexity += weight + itemWeight;
  sum.oneItemComplexity += weight + itemWeight;
  sum.fields++;
  if (isAliased) sum.aliases++;
  if (sum.depth === 0 && model.countLeaves) sum.depth = 1;
}

/** The cost of one call of a field, with all below it. */
export function complexityOf(site: Site, model: Model): number {
  if (site.whole !== undefined) return capped(larger(site.whole, leastComplexityOf(site)));
  return capped(site.answer.weight + site.count * itemComplexityOf(site, site.below.cost.complexity, model));
}

export const itemComplexityOf = (site: Site, selection: number, model: Model) =>
  capped(larger(site.floor, site.answer.itemWeight + model.depthFactor * selection));

const objectsOf = ({ field, count, below }: Site) =>
  field.composite === undefined || field.kind === 'introspection'
    ? 0
    : capped(count * (1 + below.cost.objects));

const leastComplexityOf = (site: Site) => larger(site.count * site.floor, site.below.cost.pageFloor);

function complexityForOneItem(site: Site, model: Model): number {
  const { answer, field, leastSize, below } = site;
  if (field.listLevels > 0) {
    const count = larger(1, leastSize) * field.innerSize;
    return capped(answer.weight + count * itemComplexityOf(site, below.cost.complexity, model));
  }
  const selection = leastSize > 1 ? below.cost.complexity : below.cost.oneItemComplexity;
  return answer.weight + itemComplexityOf(site, selection, model);
}

const scratch = noCost();

/** Works out a selection's cost from its branches. */
export function sumSelection({ cost, branches }: Selection, model: Model): void {
  let sum = cost;
  for (const { constant, sites } of branches) {
    copyCost(sum, constant);
    for (const site of sites) addSite(sum, site, model);
    if (sum === scratch) raiseCost(cost, sum);
    sum = scratch;
  }
}

/** `sumSelection` for a request that differs from the last in its sizes alone, and so in two measures. */
export function resizeSelection({ cost, branches }: Selection, model: Model): void {
  let mostComplexity = 0;
  let mostObjects = 0;
  for (let index = 0; index < branches.length; index++) {
    const { constant, sites } = branches[index] as Branch;
    let { complexity, objects } = constant;
    for (let place = 0; place < sites.length; place++) {
      const site = sites[place] as Site;
      complexity += complexityOf(site, model);
      objects += objectsOf(site);
    }
    mostComplexity = larger(mostComplexity, complexity);
    mostObjects = larger(mostObjects, objects);
  }
  cost.complexity = mostComplexity;
  cost.objects = mostObjects;
}

function copyCost(target: Cost, source: Cost): void {
  target.complexity = source.complexity;
  target.objects = source.objects;
  target.depth = source.depth;
  target.fields = source.fields;
  target.aliases = source.aliases;
  target.introspectionFields = source.introspectionFields;
  target.schemaRuns = source.schemaRuns;
  target.oneItemComplexity = source.oneItemComplexity;
  target.pageFloor = source.pageFloor;
}

/** Raises each measure of `target` to that of `other`. */
export function raiseCost(target: Cost, other: Cost): void {
  target.complexity = larger(target.complexity, other.complexity);
  target.objects = larger(target.objects, other.objects);
  target.depth = larger(target.depth, other.depth);
  target.fields = larger(target.fields, other.fields);
  target.aliases = larger(target.aliases, other.aliases);
  target.introspectionFields = larger(target.introspectionFields, other.introspectionFields);
  target.schemaRuns = larger(target.schemaRuns, other.schemaRuns);
  target.oneItemComplexity = larger(target.oneItemComplexity, other.oneItemComplexity);
  target.pageFloor = larger(target.pageFloor, other.pageFloor);
}
