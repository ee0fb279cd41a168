import type { DocumentNode, GraphQLSchema } from 'graphql';
import { modelOptionsOf, serverPlannerFor } from '../analysis/model-for.js';
import { type Budget, budgetOf } from '../budget/budget.js';
import type { RateLimits } from '../budget/rate-limits.js';
import { memoized } from '../caches.js';
import type { RunLimits } from '../execution/meter.js';
import { describe } from '../failures.js';
import { type SourceViolation, sourceGuard } from '../guards/source-guard.js';
import { defaultLimits, type LimitValues, limitValues } from '../limits/limits.js';
import type { Violation } from '../limits/types.js';
import { forEachLimit, type LimitName, OFF } from '../measures.js';
import { warnOnce, withoutThrowing } from '../model/warnings.js';
import { formatCount, formatNumber } from '../numbers.js';
import { checkOptions } from '../options/names.js';
import type { Planner } from '../plan/plan-cache.js';
import type { Batch } from './batch.js';
import { gateChecks } from './checks.js';
import { NO_RUN_LIMITS } from './findings.js';
import { ServedSchema } from './served-schema.js';
import type { GateOptions, Reporter } from './types.js';

/** A gate's options, checked and with their defaults filled in. */
export interface Settings {
  readonly options: GateOptions;
  readonly planner: Planner;
  /** A limit that is a function is off here, and listed in `callerLimits`. */
  readonly constantLimits: LimitValues;
  readonly callerLimits: readonly LimitName[];
  readonly maxRepeats: number;
  readonly guardSource: (text: string) => SourceViolation | undefined;
  readonly reveals: boolean;
  /** Set by the constant `mode: 'measure'`, under which nothing is refused. */
  readonly onlyMeasures: boolean;
  readonly measuresActual: boolean;
  /** The limits that hold while an operation runs. Those that are functions are listed in `callerRunLimits`. */
  readonly runLimits: RunLimits;
  readonly callerRunLimits: readonly (keyof RunLimits)[];
  /** Whether requests can need a meter: for those limits, for `maxConcurrent`, or to count the calls of a budget's `fields`. */
  readonly mayMeter: boolean;
  /** The first call for a schema wraps its resolvers, if its requests need a meter. */
  served(schema: GraphQLSchema): ServedSchema;
  /** For an execution whose work no meter has seen. */
  noteUncounted(schema: GraphQLSchema): void;
  /** Whether requests are priced in detail, because their execution or their response is followed. */
  readonly isDetailed: boolean;
  readonly budgets: readonly Budget[];
  /** What the `RateLimit` headers of each HTTP request will say. Undefined if no budget sends them. */
  readonly rateLimits: WeakMap<object, RateLimits> | undefined;
  readonly batches: WeakMap<object, Batch>;
  /** In measure mode, what the guards would have refused each document for. */
  readonly guardedDocuments: WeakMap<DocumentNode, readonly Violation[]>;
  readonly reporters: readonly Reporter[];
  readonly logError: (error: unknown) => void;
}

const UNCOUNTED =
  '"maxActualComplexity" is not stopping any work here: the executor is a gateway, or does its work outside the ' +
  "schema's resolvers. A response that is over the limit is only withheld. Set the limit where the resolvers run too";
const FALLS_BACK = '. Here, an estimate over it is now refused.';
const COULD_FALL_BACK = ', and set "fallBackToEstimate" here.';

export function settingsOf(given: GateOptions<never>): Settings {
  checkOptions(given, gateChecks);
  const options = { ...given } as GateOptions;
  const reveals = options.revealLimits ?? true;
  const logError = errorLog(options.onError);
  const measuresActual = options.actual ?? options.budget !== undefined;
  const { onWarning: listener } = modelOptionsOf(options);
  const onWarning = listener && withoutThrowing(listener);
  const budgets = [options.budget ?? []].flat().map((budget) => budgetOf(budget, logError, onWarning));
  const runLimits = (Object.keys(NO_RUN_LIMITS) as (keyof RunLimits)[]).filter(
    (name) => (options[name] ?? OFF) !== OFF,
  );
  const constants = runLimits
    .filter((name) => typeof options[name] === 'number')
    .map((name) => [name, options[name]]);
  const hasCaps = budgets.some(
    ({ options }) => (options.maxConcurrent ?? options.maxSubscriptions) !== undefined,
  );
  const needsMeter = runLimits.length > 0 || hasCaps;
  const mayMeter = needsMeter || budgets.some(({ fieldsIn }) => fieldsIn);
  const served = memoized((schema: GraphQLSchema) => new ServedSchema(schema, needsMeter, budgets));
  warnOnce(options, [...smallCapacityWarnings(options, budgets), ...keyWarnings(budgets)], onWarning);
  return {
    options,
    planner: serverPlannerFor(options, gateChecks),
    constantLimits: limitValues((name) => {
      const limit = options[name] ?? defaultLimits[name];
      return typeof limit === 'number' ? limit : undefined;
    }),
    callerLimits: Object.values(forEachLimit(({ name }) => name)).filter(
      (name) => typeof options[name] === 'function',
    ),
    maxRepeats: options.maxRepeats ?? defaultLimits.maxRepeats,
    guardSource: sourceGuard(options.maxTokens ?? defaultLimits.maxTokens, reveals),
    reveals,
    onlyMeasures: options.mode === 'measure',
    measuresActual,
    runLimits:
      runLimits.length === 0 ? NO_RUN_LIMITS : { ...NO_RUN_LIMITS, ...Object.fromEntries(constants) },
    callerRunLimits: runLimits.filter((name) => typeof options[name] === 'function'),
    mayMeter,
    served,
    noteUncounted(schema) {
      served(schema).noteExecution(false);
      if (runLimits.includes('maxActualComplexity'))
        warnOnce(
          options,
          [UNCOUNTED + (options.fallBackToEstimate ? FALLS_BACK : COULD_FALL_BACK)],
          onWarning,
        );
    },
    isDetailed: measuresActual || mayMeter,
    budgets,
    rateLimits: budgets.some(({ options }) => options.headers) ? new WeakMap() : undefined,
    batches: new WeakMap(),
    guardedDocuments: new WeakMap(),
    reporters: [options.onReport ?? []].flat(),
    logError,
  };
}

/** An operation takes its estimate, or `maxActualComplexity` if that is less, before it settles to what it used. */
function smallCapacityWarnings(
  { maxActualComplexity, maxComplexity }: GateOptions,
  budgets: readonly Budget[],
): string[] {
  if (
    typeof maxActualComplexity !== 'number' ||
    maxActualComplexity === OFF ||
    typeof maxComplexity === 'function'
  )
    return [];
  const most = Math.min(maxActualComplexity, maxComplexity ?? defaultLimits.maxComplexity);
  return budgets.flatMap(({ options: { capacity, fields }, label }) =>
    fields === undefined && typeof capacity === 'number' && capacity < most
      ? `The ${label} holds ${formatCount(capacity, 'point')}, and one operation can take ${formatNumber(most)} before it ` +
        'settles. One with so large an estimate is refused, however little it would use. Raise "capacity", or lower ' +
        '"maxActualComplexity".'
      : [],
  );
}

const keyWarnings = (budgets: readonly Budget[]): string[] =>
  budgets.flatMap(({ options: { key, fields }, label }) =>
    fields === undefined && key !== undefined && key.length > 1
      ? `The "key" of the ${label} takes a second argument, but gets one only if the budget has "fields".`
      : [],
  );

function errorLog(onError: GateOptions['onError']): Settings['logError'] {
  const toConsole = (error: unknown) => console.error('graphql-toll:', error);
  if (onError === undefined) return toConsole;
  return (error) => {
    const report = async () => onError(error instanceof Error ? error : new Error(describe(error)));
    report().catch(toConsole);
  };
}
