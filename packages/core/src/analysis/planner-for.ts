import { modelOf } from '../model/model.js';
import { modelChecks } from '../options/owners.js';
import type { Estimator, ModelOptions } from '../options/types.js';
import { type Planner, plannerOf } from '../plan/operations.js';

export const plannersOfAnalyzers = new WeakMap<object, Planner>();

type Options = ModelOptions<never> & { readonly analyzer?: object | undefined };

/** The model of the options, over that of their `analyzer`. `estimators` wins over both. */
export function plannerFor(options: Options, estimators?: readonly Estimator[]): Planner {
  const { analyzer } = options;
  if (analyzer === undefined) return plannerOf(modelOf(options, estimators));
  const given = Object.entries(options).filter(([name, value]) => value !== undefined && name in modelChecks);
  const planner = plannersOfAnalyzers.get(analyzer);
  if (planner === undefined) throw new TypeError('Option "analyzer" must come from createAnalyzer.');
  if (given.length === 0 && estimators === undefined) return planner;
  const merged = given.length === 0 ? planner.model : { ...planner.model, ...Object.fromEntries(given) };
  return plannerOf(modelOf(merged, estimators));
}
