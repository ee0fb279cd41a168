import { defaultEstimators } from '../estimators/default-estimators.js';
import { modelOf, NO_HINTS } from '../model/model.js';
import { warningsFor } from '../model/schema-warnings.js';
import type { Estimator, ModelOptions } from '../model/types.js';
import { warnOnce, withoutThrowing } from '../model/warnings.js';
import { type Planner, plannerOf } from '../plan/plan-cache.js';
import type { Values } from '../schema/graphql-versions.js';

/** The key under which an analyzer holds its options. ESM and CommonJS share it, so either can take the other's. */
export const ANALYZER_OPTIONS = Symbol.for('graphql-toll.analyzer');

type Options = ModelOptions<never> & { readonly analyzer?: object | undefined };

/** The options that an analyzer was made with. */
function optionsOf(analyzer: object): Readonly<Values> {
  const options = (analyzer as { [ANALYZER_OPTIONS]?: Values })[ANALYZER_OPTIONS];
  if (options === undefined) throw new TypeError('Option "analyzer" must come from createAnalyzer.');
  return options;
}

/** The options over those of their `analyzer`. */
export function modelOptionsOf(options: Options): ModelOptions {
  if (options.analyzer === undefined) return options as ModelOptions;
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return {
    ...optionsOf(options.analyzer),
    ...Object.fromEntries(given),
    ...(NO_HINTS in options && { [NO_HINTS]: true }),
  } as ModelOptions;
}

/** The planner for checked options. It tells `onWarning` of typos when it first meets a schema. */
export function plannerFor(given: Options, estimators?: readonly Estimator[]): Planner {
  const options = modelOptionsOf(given);
  const model = modelOf(options, estimators ?? options.estimators ?? defaultEstimators);
  const { onWarning } = options;
  return plannerOf(model, (schema) => warnOnce(schema, warningsFor(model.rules)(schema), onWarning));
}

/** Options that protect a server. An analyzer takes them, so that one object serves all parts, but applies none. */
const isProtection = (name: string) => name.startsWith('max') || name === 'budget';

/** The planner of a rule or a gate, which applies the options in `owned`. */
export function serverPlannerFor(given: Options, owned: object, estimators?: readonly Estimator[]): Planner {
  const options = modelOptionsOf(given);
  const onWarning = options.onWarning && withoutThrowing(options.onWarning);
  if (given.analyzer !== undefined) {
    const isDropped = ([name, value]: [string, unknown]) =>
      value !== undefined &&
      isProtection(name) &&
      name in owned &&
      given[name as keyof Options] === undefined;
    const say = ([name]: [string, unknown]) =>
      `The analyzer's "${name}" has no effect, since an analyzer only measures. Give it beside "analyzer".`;
    const dropped = Object.entries(optionsOf(given.analyzer)).filter(isDropped);
    warnOnce(given.analyzer, dropped.map(say), onWarning);
  }
  return plannerFor(onWarning ? { ...given, onWarning } : given, estimators);
}
