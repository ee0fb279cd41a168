import type { BudgetState } from '../budget/options.js';
import type { OperationType } from '../document/operation.js';
import { wrongResult } from '../failures.js';
import type { Report, Reporter } from '../gate/types.js';
import type { ViolationCode } from '../limits/types.js';
import { LIMITS, type Measures } from '../measures.js';
import { callback, shape } from '../options/checks.js';
import { isPromise } from '../values.js';

/** One line of the log. The measures are all there, or all left out when the operation was not measured. */
export interface LogLine extends Partial<Measures> {
  /** The format's version. Adding a field doesn't change it. */
  v: 1;
  /** When the line was written, in ISO 8601 and UTC. */
  time: string;
  /** Chosen by the client, and cut to 256 characters. */
  operationName: string | null;
  /** Left out when the document was refused before an operation was chosen. */
  operationType?: OperationType;
  /** The same for operations that differ only in white space or literal values. Left out with `operationType`. */
  operationHash?: string;
  outcome: Report['outcome'];
  phase: Report['phase'];
  violations: { code: ViolationCode; limit?: number; value?: number; coordinate?: string; budget?: string }[];
  /** How many errors its result had. */
  errors?: number;
  durationMs: number;
  /** With `actual` or a budget, what the response cost. */
  actual?: { complexity: number; objects: number };
  /** With `actual`, by coordinate, the longest list seen where the size was a guess or an `assumedSize`. */
  observedSizes?: Record<string, number>;
  /** What the operation was charged, and what is left. */
  budget?: BudgetState;
  /** In place of `budget` when that option is a list. */
  budgets?: readonly BudgetState[];
  /** Set when the operation was stopped while it ran. */
  stopped?: true;
  /** Set when its client left before it had the whole result. */
  aborted?: true;
  /** Set when `skip` exempted the operation. */
  skipped?: true;
  /** Set when the operation could not be checked, or the budget's store gave no answer. */
  failure?: 'check' | 'store';
}

export interface JsonReporterOptions<Context = unknown> {
  /**
   * Your own fields, such as a caller's id. Before the execute phase the context may lack your values. If it throws,
   * or uses a name of the format, the line is written without them and `onError` is told. Default none.
   */
  readonly extra?:
    | ((context: Context, report: Report<Context>) => Readonly<Record<string, unknown>> | undefined)
    | undefined;
}

/** Every name of the format, so that none can be forgotten or taken by `extra`. */
type FullLine = { [Name in keyof Required<LogLine>]: LogLine[Name] | undefined };

const longestName = 256;

/**
 * Calls `write` with one line of JSON, without a line break, for each operation. A line never holds
 * variables, literals or the context. It holds no message either, since a message can quote them.
 */
export function jsonReporter<Context = unknown>(
  write: (line: string) => unknown,
  options: JsonReporterOptions<Context> = {},
): Reporter<Context> {
  callback(write, 'jsonReporter.write');
  shape({ extra: callback })(options, 'jsonReporter');
  const { extra } = options;

  return (report) => {
    const line = toLine(report);
    let text: string;
    try {
      text = extra ? withExtra(line, extra(report.context, report)) : JSON.stringify(line);
    } catch (cause) {
      const error = new Error('The option "extra" of jsonReporter failed, so a line lacks its fields.', {
        cause,
      });
      return failAfter(write(escapeControls(JSON.stringify(line))), error);
    }
    return write(escapeControls(text));
  };
}

function toLine(report: Report): FullLine {
  const { analysis, actual } = report;
  return {
    v: 1,
    time: new Date().toISOString(),
    operationName: report.operationName?.slice(0, longestName) ?? null,
    operationType: report.operationType,
    operationHash: report.operationHash,
    outcome: report.outcome,
    phase: report.phase,
    ...measuresOf(analysis),
    violations: report.violations.map(({ code, limit, value, coordinate, budget }) => ({
      code,
      limit: finite(limit),
      value: finite(value),
      coordinate,
      budget,
    })),
    errors: report.errors,
    durationMs: Math.round(report.durationMs * 1000) / 1000,
    actual: actual && { complexity: actual.complexity, objects: actual.objects },
    observedSizes: actual?.observedSizes,
    budget: report.budget,
    budgets: report.budgets,
    stopped: report.stopped || undefined,
    aborted: report.aborted || undefined,
    skipped: report.skipped || undefined,
    failure: failureOf(report),
  };
}

const measuresOf = (analysis: Measures | undefined) =>
  Object.fromEntries(LIMITS.map(({ measure }) => [measure, analysis?.[measure]])) as Record<
    keyof Measures,
    number | undefined
  >;

function failureOf(report: Report): LogLine['failure'] {
  if (report.error) return 'check';
  return report.storeError ? 'store' : undefined;
}

/** JSON would turn the others into `null`. */
function finite(value: number | undefined): number | undefined {
  return Number.isFinite(value) ? value : undefined;
}

function withExtra(line: FullLine, fields: Readonly<Record<string, unknown>> | undefined): string {
  if (isPromise(fields)) throw wrongResult('It must return an object', fields);
  if (fields !== undefined && (typeof fields !== 'object' || Array.isArray(fields))) {
    throw new TypeError('It must return an object.');
  }
  const taken = Object.keys(fields ?? {}).find((name) => name === 'toJSON' || Object.hasOwn(line, name));
  if (taken !== undefined) throw new TypeError(`The name "${taken}" belongs to the log's format.`);
  return JSON.stringify({ ...line, ...fields }, (_, value) =>
    typeof value === 'bigint' ? `${value}` : value,
  );
}

/** JSON leaves these as they are, but a terminal obeys them or a reader takes them for a line break. */
function escapeControls(json: string): string {
  return json.replace(
    /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

async function failAfter(written: unknown, error: Error): Promise<never> {
  await written;
  throw error;
}
