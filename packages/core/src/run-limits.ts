// The one table of the limits that hold while an operation runs. The options, their checks, their defaults and the words
// of a stop all follow from it.

interface Row {
  readonly byDefault: number;
  readonly code: string;
  /** What a stop says that the operation did, and the unit of the number that follows. */
  readonly says: string;
  readonly unit: string;
  /** Whether resolvers are wrapped for its sake. */
  readonly needsMeter: boolean;
}

/** By the name of the option. Editors show each row's comment on that option. */
export const RUN_LIMITS = {
  /**
   * Stops an operation when the points that it has really used would pass this. Default 50,000, or `maxComplexity` if
   * that is finite and larger.
   */
  maxActualComplexity: {
    byDefault: 50_000,
    code: 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED',
    says: 'outgrew its limit',
    unit: 'point',
    needsMeter: true,
  },
  /** The deadline of a query or an event. It is answered then, even while resolvers are pending. Default 30,000. */
  maxExecutionMs: {
    byDefault: 30_000,
    code: 'TIME_LIMIT_EXCEEDED',
    says: 'ran past its limit',
    unit: 'ms',
    needsMeter: true,
  },
  /** Stops an operation when the JSON of its HTTP response would be larger. Default 20,000,000. */
  maxResponseBytes: {
    byDefault: 20_000_000,
    code: 'RESPONSE_SIZE_LIMIT_EXCEEDED',
    says: 'has a response larger than its limit',
    unit: 'byte',
    needsMeter: true,
  },
  /**
   * The errors that a result keeps. An operation is stopped when its failed fields pass the largest of this, 5,000 and
   * a tenth of `maxActualComplexity`. Default 100.
   */
  maxErrors: {
    byDefault: 100,
    code: 'ERROR_LIMIT_EXCEEDED',
    says: 'passed its limit',
    unit: 'failed field',
    needsMeter: false,
  },
} as const satisfies Record<string, Row>;

type Table = typeof RUN_LIMITS;

export type RunLimitName = keyof Table;

/** Limits that hold while an operation runs. A value equal to its limit passes, and `Infinity` turns a limit off. */
export type RunLimits<Limit = number> = { readonly [Name in keyof Table]?: Limit | undefined };

export const RUN_LIMIT_NAMES = /* @__PURE__ */ Object.keys(RUN_LIMITS) as RunLimitName[];

/** An object with one value for each run-time limit, under the limit's name. */
export const forEachRunLimit = <Value>(choose: (row: Row) => Value) =>
  Object.fromEntries(RUN_LIMIT_NAMES.map((name) => [name, choose(RUN_LIMITS[name])])) as Record<
    RunLimitName,
    Value
  >;
