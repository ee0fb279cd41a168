import type { Model } from '../model/model.js';
import { inRange } from '../numbers.js';
import { addSite, type Cost, noCost } from '../plan/cost.js';
import type { Selection, Site } from '../plan/types.js';

export interface Share {
  readonly site: Site;
  /** What one call of the field adds to the measure. */
  readonly value: number;
}

/** The fields of the branch on which `measure` is largest, in a detailed plan. */
export function dearestFields(selection: Selection, measure: keyof Cost, model: Model): Share[] {
  let dearest: Share[] = [];
  let most = -1;
  for (const { sites } of selection.branches) {
    const sum = noCost();
    const shares = sites.map((site) => {
      const cost = noCost();
      addSite(cost, site, model);
      addSite(sum, site, model);
      return { site, value: cost[measure] };
    });
    if (sum[measure] > most) [dearest, most] = [shares, sum[measure]];
  }
  return dearest;
}

/** How often one call of a field, which costs `complexity`, pays for its selection. */
export function timesBelow({ count, whole, below }: Site, complexity: number, model: Model): number {
  const byFormula = inRange(count * model.depthFactor);
  // A function can make anything of its children, so they share out no more than it gave.
  if (whole === undefined || below.cost.complexity === 0) return byFormula;
  return Math.min(byFormula, complexity / below.cost.complexity);
}
