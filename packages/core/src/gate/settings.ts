import type { DocumentNode, GraphQLSchema } from 'graphql';
import { modelOptionsOf, serverPlannerFor } from '../analysis/model-for.js';
import { type Budget, budgetOf } from '../budget/budget.js';
import type { RateLimits } from '../budget/rate-limits.js';
import { memoized } from '../caches.js';
import type { Share } from '../execution/meter.js';
import { describe } from '../failures.js';
import { type SourceViolation, sourceGuard } from '../guards/source-guard.js';
import type { Violation } from '../limits/types.js';
import { forEachLimit, type LimitName, OFF } from '../measures.js';
import { warnOnce, withoutThrowing } from '../model/warnings.js';
import { formatCount, formatNumber } from '../numbers.js';
import { checkOptions } from '../options/names.js';
import type { Planner } from '../plan/plan-cache.js';
import { recommended } from '../recommended.js';
import { RUN_LIMIT_NAMES, type RunLimitName } from '../run-limits.js';
import { gateChecks } from './checks.js';
import { hasRunLimits, withDefaults } from './defaults.js';
import { ServedSchema } from './served-schema.js';
import type { GateOptions, Reporter } from './types.js';

export type LimitValues = Readonly<Record<LimitName | RunLimitName, number>>;

/** What one HTTP request has used so far. */
export interface Batch extends Share {
  operations: number;
  points: number;
  /** What its `RateLimit` headers will say. */
  rateLimits: RateLimits | undefined;
}

/** A gate's options, checked and with their defaults filled in. */
export interface Settings {
  readonly options: GateOptions;
  readonly planner: Planner;
  /** A limit that is a function is off here, and listed in `callerLimits`. */
  readonly limits: LimitValues;
  readonly callerLimits: readonly (keyof LimitValues)[];
  readonly maxRepeats: number;
  readonly guardSource: (text: string) => SourceViolation | undefined;
  readonly reveals: boolean;
  /** Set by the constant `mode: 'measure'`, under which nothing is refused. */
  readonly onlyMeasures: boolean;
  readonly measuresActual: boolean;
  /** False only if the run-time limits are off, and there is no cap and no budget of fields. */
  readonly isMetered: boolean;
  /** The first call for a schema wraps its resolvers. Undefined unless `isMetered`. */
  served(schema: GraphQLSchema): ServedSchema | undefined;
  /** Whether requests are priced in detail, because their execution or their response is followed. */
  readonly isDetailed: boolean;
  readonly budgets: readonly Budget[];
  readonly sendsRateLimits: boolean;
  readonly batches: WeakMap<object, Batch>;
  /** In measure mode, what the guards would have refused each document for. */
  readonly guardedDocuments: WeakMap<DocumentNode, readonly Violation[]>;
  readonly reporters: readonly Reporter[];
  readonly logError: (error: unknown) => void;
}

export function settingsOf(given: GateOptions<never>): Settings {
  checkOptions(given, gateChecks);
  const options = withDefaults(given) as GateOptions;
  const reveals = options.revealLimits ?? true;
  const logError = errorLog(options.onError);
  const measuresActual = options.actual ?? options.budget !== undefined;
  const { onWarning: listener } = modelOptionsOf(options);
  const onWarning = listener && withoutThrowing(listener);
  const warn = (message: string) => warnOnce(options, [message], onWarning);
  const budgets = [options.budget ?? []].flat().map((budget) => budgetOf(budget, logError, onWarning));
  const isMetered =
    hasRunLimits(options) ||
    budgets.some(
      ({ options }) => (options.maxConcurrent ?? options.maxSubscriptions ?? options.fields) !== undefined,
    );
  const names = [...Object.values(forEachLimit(({ name }) => name)), ...RUN_LIMIT_NAMES];
  const limits = Object.fromEntries(
    names.map((name) => [name, typeof options[name] === 'number' ? options[name] : OFF]),
  );
  for (const budget of budgets) budgetWarnings(options, budget).forEach(warn);
  return {
    options,
    planner: serverPlannerFor({ ...given }, gateChecks),
    limits: limits as LimitValues,
    callerLimits: names.filter((name) => typeof options[name] === 'function'),
    maxRepeats: options.maxRepeats as number,
    guardSource: sourceGuard(options.maxTokens as number, reveals),
    reveals,
    onlyMeasures: options.mode === 'measure',
    measuresActual,
    isMetered,
    served: isMetered
      ? memoized((schema) => new ServedSchema(schema, options, budgets, warn))
      : () => undefined,
    isDetailed: measuresActual || isMetered,
    budgets,
    sendsRateLimits: budgets.some(({ options }) => options.headers),
    batches: new WeakMap(),
    guardedDocuments: new WeakMap(),
    reporters: [options.onReport ?? []].flat(),
    logError,
  };
}

/** The limits that a request's estimate is held to. */
export function estimateLimits(settings: Settings, limits: LimitValues, maxComplexity: number) {
  return maxComplexity === limits.maxComplexity && limits === settings.limits
    ? usualLimits(settings)
    : { ...limits, ...meterLimits(settings, limits), maxComplexity };
}

const usualLimits = memoized((settings: Settings) => ({
  ...settings.limits,
  ...meterLimits(settings, settings.limits),
}));

/** What a meter can't stop, and so is refused ahead: large arguments that are read for each row, and huge pages. */
export const meterLimits = ({ options }: Settings, { maxComplexity, maxActualComplexity }: LimitValues) => ({
  maxActualComplexity: maxComplexity === OFF || options.fallBackToEstimate ? maxActualComplexity : OFF,
  maxPageRows: Math.max(recommended.maxActualComplexity, maxActualComplexity),
});

function budgetWarnings(
  { maxActualComplexity, maxComplexity }: GateOptions,
  { options, label }: Budget,
): string[] {
  const { key, capacity, fields } = options;
  if (fields !== undefined) return [];
  const warnings: string[] = [];
  // An operation takes its estimate, or `maxActualComplexity` if that is less, before it settles to what it used.
  const isKnown =
    typeof maxActualComplexity === 'number' &&
    maxActualComplexity !== OFF &&
    typeof maxComplexity === 'number';
  const most = isKnown ? Math.min(maxActualComplexity, maxComplexity) : 0;
  if (typeof capacity === 'number' && capacity < most)
    warnings.push(
      `The ${label} holds ${formatCount(capacity, 'point')}, and one operation can take ${formatNumber(most)} before it ` +
        'settles. One with so large an estimate is refused, however little it would use. Raise "capacity", or lower ' +
        '"maxActualComplexity".',
    );
  if (key !== undefined && key.length > 1)
    warnings.push(
      `The "key" of the ${label} takes a second argument, but gets one only if the budget has "fields".`,
    );
  return warnings;
}

function errorLog(onError: GateOptions['onError']): Settings['logError'] {
  const toConsole = (error: unknown) => console.error('graphql-toll:', error);
  if (onError === undefined) return toConsole;
  return (error) => {
    const report = async () => onError(error instanceof Error ? error : new Error(describe(error)));
    report().catch(toConsole);
  };
}
