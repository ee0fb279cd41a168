import type { LogLine } from 'graphql-toll';
import { LIMITS } from '../../../core/src/internal.js';
import { bandOf, Distribution } from './distribution.js';
import { Heaviest } from './heaviest.js';
import { amountOf, callerIn, type LoggedOperation, OVER_POINTS, operationIn } from './logged-operation.js';
import { Overruns } from './overruns.js';
import { Spending } from './spending.js';

/** `actual` is the real cost, which not every line has. */
export type Measure = 'complexity' | 'depth' | 'actual';

/** What `suggest` keeps of a log. Its size depends on the schema, and not on the log's length. */
export interface Traffic {
  readonly outcomes: Record<LogLine['outcome'], number>;
  /** Every measured operation that limits apply to. */
  readonly all: Record<Measure, Distribution>;
  /** Those that the proposed config should let through. */
  readonly wanted: Record<Measure, Distribution>;
  /** Of the wanted operations: the largest value of each measure, and of `durationMs`. */
  readonly largest: Map<string, number>;
  /** Of the wanted operations: by a violation's code, how many broke it, the largest value, and the limit if all had the same. */
  readonly broken: Map<string, { readonly count: number; readonly value: number; readonly limit: number }>;
  /** The estimates of the wanted operations whose real cost was not logged. */
  readonly unmeasured: Distribution;
  /** The durations of the operations that ran, by the upper end of their complexity's band. */
  readonly durations: Map<number, Distribution>;
  /** By coordinate, the longest list seen, how many responses held the list, and how many of those were cut short. */
  readonly sizes: Map<
    string,
    { readonly longest: number; readonly responses: number; readonly stopped: number }
  >;
  readonly overruns: Overruns;
  readonly operations: Heaviest;
  readonly callers: Callers | undefined;
  /** How many operations `skip` exempted. */
  exempt: number;
  /** How many responses were measured. */
  responses: number;
  /** The highest `maxActualComplexity` that a violation shows the server to have had. */
  stopLimit: number | undefined;
}

export interface Callers {
  /** The field of a line that names its caller. */
  readonly field: string;
  readonly heaviest: Heaviest;
  readonly spending: Spending;
  /** Whether any line had that field. */
  isFound: boolean;
}

export function emptyTraffic(callerField: string | undefined): Traffic {
  const measures = () => ({
    complexity: new Distribution(),
    depth: new Distribution(),
    actual: new Distribution(),
  });
  return {
    outcomes: { accepted: 0, refused: 0, 'would-refuse': 0 },
    all: measures(),
    wanted: measures(),
    largest: new Map(),
    broken: new Map(),
    unmeasured: new Distribution(),
    durations: new Map(),
    sizes: new Map(),
    overruns: new Overruns(),
    operations: new Heaviest(),
    callers:
      callerField === undefined
        ? undefined
        : { field: callerField, heaviest: new Heaviest(), spending: new Spending(), isFound: false },
    exempt: 0,
    responses: 0,
    stopLimit: undefined,
  };
}

export function record(traffic: Traffic, line: LogLine, wantedOutcomes: readonly LogLine['outcome'][]): void {
  const { outcome, complexity, depth } = line;
  const operation = operationIn(line);
  traffic.outcomes[outcome]++;
  recordSizes(traffic, line);
  traffic.overruns.add(operation);
  if (line.skipped) traffic.exempt++;
  else recordBlame(traffic, operation);
  if (complexity === undefined || depth === undefined || line.skipped) return;

  const stopLimit = operation.violations.get(OVER_POINTS)?.limit;
  if (stopLimit) traffic.stopLimit = Math.max(stopLimit, traffic.stopLimit ?? 0);
  const isWanted = wantedOutcomes.includes(outcome);
  if (isWanted) recordWanted(traffic, operation);
  for (const measures of isWanted ? [traffic.all, traffic.wanted] : [traffic.all]) {
    measures.complexity.add(complexity);
    measures.depth.add(depth);
    // The meter counts an object in a list even under a model that makes it free, as the presets do.
    if (operation.demand !== undefined)
      measures.actual.add(Math.max(operation.demand, amountOf(line.actual?.objects)));
  }
  if (outcome === 'refused') return;
  const band = bandOf(complexity);
  const durations = traffic.durations.get(band) ?? new Distribution();
  durations.add(line.durationMs);
  traffic.durations.set(band, durations);
}

function recordSizes(traffic: Traffic, line: LogLine): void {
  if (line.observedSizes) traffic.responses++;
  for (const [coordinate, size] of Object.entries(line.observedSizes ?? {})) {
    const { longest = 0, responses = 0, stopped = 0 } = traffic.sizes.get(coordinate) ?? {};
    traffic.sizes.set(coordinate, {
      longest: Math.max(size, longest),
      responses: responses + 1,
      stopped: stopped + (line.stopped || line.aborted ? 1 : 0),
    });
  }
}

function recordBlame({ operations, callers }: Traffic, operation: LoggedOperation): void {
  const { line, name, hash } = operation;
  // Clients choose names, so a name must not pass for a hash.
  operations.add(hash ? `#${hash}` : ` ${name ?? ''}`, [name ?? '(anonymous)', hash ?? ''], operation);
  if (!callers) return;
  const caller = callerIn(line, callers.field);
  callers.isFound ||= caller !== '';
  callers.heaviest.add(caller, [caller || '(none)'], operation);
  callers.spending.add(caller, operation);
}

function recordWanted({ largest, broken, unmeasured }: Traffic, operation: LoggedOperation): void {
  const { line, violations, demand, hasErrors } = operation;
  const note = (name: string, value: unknown) =>
    largest.set(name, Math.max(amountOf(value), largest.get(name) ?? 0));
  for (const { measure } of LIMITS) note(measure, line[measure]);
  note('durationMs', line.durationMs);
  // The first release didn't log this measure.
  if (line.listDepth === undefined) note('listDepthAtMost', line.depth);
  for (const [code, { value, limit }] of violations) {
    const known = broken.get(code) ?? { count: 0, value: 0, limit };
    broken.set(code, {
      count: known.count + 1,
      value: Math.max(value, known.value),
      limit: limit === known.limit ? limit : Number.NaN,
    });
  }
  // A result with errors and no cost never began, as with an invalid variable.
  if (demand === undefined && !hasErrors) unmeasured.add(line.complexity ?? 0);
}
