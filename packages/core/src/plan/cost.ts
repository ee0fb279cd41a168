// The formulas of the cost model.
import type { Field } from '../model/field.js';
import type { Model } from '../model/model.js';
import type { Selection, Site } from './types.js';

const MAX = Number.MAX_SAFE_INTEGER;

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
  if (field.composite !== undefined) sum.objects += Math.min(count * (1 + below.objects), MAX);
  if (below.introspectionFields > 0) {
    sum.introspectionFields += Math.min(count * Math.min(below.introspectionFields, MAX), MAX);
    sum.schemaRuns += Math.min(count * below.schemaRuns, MAX);
  }
  if (!site.isIgnored && (field.composite !== undefined || model.countLeaves) && below.depth >= sum.depth) {
    sum.depth = below.depth + 1;
  }

  if (site.page === undefined) {
    sum.oneItemComplexity += complexity;
  } else {
    sum.oneItemComplexity += site.whole === undefined ? complexityForOneItem(site, model) : site.whole;
    sum.pageFloor = Math.max(sum.pageFloor, leastComplexityOf(site));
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
  if (site.whole !== undefined) return Math.min(Math.max(site.whole, leastComplexityOf(site)), MAX);
  return Math.min(
    site.answer.weight + site.count * itemComplexityOf(site, site.below.cost.complexity, model),
    MAX,
  );
}

export const itemComplexityOf = (site: Site, selection: number, model: Model) =>
  Math.min(Math.max(site.floor, site.answer.itemWeight + model.depthFactor * selection), MAX);

const leastComplexityOf = (site: Site) => Math.max(site.count * site.floor, site.below.cost.pageFloor);

function complexityForOneItem(site: Site, model: Model): number {
  const { answer, field, leastSize, below } = site;
  if (field.listLevels > 0) {
    const count = Math.max(1, leastSize) * field.innerSize;
    return Math.min(answer.weight + count * itemComplexityOf(site, below.cost.complexity, model), MAX);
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
  target.complexity = Math.max(target.complexity, other.complexity);
  target.objects = Math.max(target.objects, other.objects);
  target.depth = Math.max(target.depth, other.depth);
  target.fields = Math.max(target.fields, other.fields);
  target.aliases = Math.max(target.aliases, other.aliases);
  target.introspectionFields = Math.max(target.introspectionFields, other.introspectionFields);
  target.schemaRuns = Math.max(target.schemaRuns, other.schemaRuns);
  target.oneItemComplexity = Math.max(target.oneItemComplexity, other.oneItemComplexity);
  target.pageFloor = Math.max(target.pageFloor, other.pageFloor);
}

/** A measure as users see it. Three weights of 0.1 make 0.3, and so pass a limit of 0.3. */
export function tidy(value: number): number {
  if (value >= MAX) return MAX;
  return Number.isInteger(value) ? value : Number(value.toPrecision(12));
}
