import { noCost } from './cost.js';
import type { Branch, Plan, Site } from './types.js';

/** A selection can be shared, so copying its sites to each user has to stop somewhere. */
const MOST_SITES_TO_COPY = 8;

/**
 * Makes the replays of a plan shorter, where a request changes only sizes. A field that is no list adds a constant
 * to its selection, so that selection's sites can stand in its place. What remains is a sum of lists.
 */
export function shorten(plan: Plan): void {
  plan.isShortened = true;
  if (plan.isDetailed || plan.operation.model.depthFactor !== 1) return;
  // Bottom-up, so a selection is shortened before it is copied.
  for (const selection of plan.selections) selection.branches = selection.branches.map(shortened);
  const needed = new Set([plan.root]);
  for (const { branches } of needed) {
    for (const { sites } of branches) for (const { below } of sites) needed.add(below);
  }
  plan.selections = plan.selections.filter((selection) => needed.has(selection));
}

function shortened(branch: Branch): Branch {
  const constant = noCost();
  constant.complexity = branch.constant.complexity;
  constant.objects = branch.constant.objects;
  const sites: Site[] = [];
  for (const site of branch.sites) {
    const inner = site.below.branches.length === 1 ? site.below.branches[0] : undefined;
    if (site.field.listLevels > 0 || inner === undefined || inner.sites.length > MOST_SITES_TO_COPY) {
      sites.push(site);
      continue;
    }
    constant.complexity += site.answer.weight + site.answer.itemWeight + inner.constant.complexity;
    constant.objects += 1 + inner.constant.objects;
    sites.push(...inner.sites);
  }
  return { scope: branch.scope, constant, sites, keys: branch.keys };
}
