import type {
  DocumentNode,
  ExecutionArgs,
  ExecutionResult,
  GraphQLError,
  GraphQLSchema,
  ParseOptions,
  Source,
  ValidationRule,
  validate,
} from 'graphql';
import type { Analysis, AnalysisRequest, Analyzer, ExplanationNode, Measurement } from '../analysis/types.js';
import type { BudgetOptions, BudgetState } from '../budget/options.js';
import type { ClientSignal } from '../client-signal.js';
import type { OperationType } from '../document/operation.js';
import type { ErrorOptions, Guards, Violation } from '../limits/types.js';
import type { Limits } from '../measures.js';
import type { ModelOptions } from '../model/types.js';
import type { MaybePromise } from '../values.js';

export interface OperationInfo {
  readonly operationType: OperationType;
  /** Chosen by the client, so never a reason to trust an operation. `null` if it has none. */
  readonly operationName: string | null;
  readonly document: DocumentNode;
}

/** A constant, or a limit for each caller. Throwing, or returning anything but a number, is a server error. */
export type CallerLimit<Context> =
  number | ((context: Context, operation: OperationInfo) => MaybePromise<number>);

export type Mode = 'enforce' | 'measure';

/** What became of one operation. */
export interface Report<Context = unknown> {
  readonly outcome: 'accepted' | 'refused' | 'would-refuse';
  readonly phase: 'parse' | 'validate' | 'execute';
  /** Chosen by the client. `null` if it has none, or was refused before one was chosen. */
  readonly operationName: string | null;
  readonly operationType: OperationType | undefined;
  /**
   * The same for operations that differ only in white space or literal values. It is worked out when it is first read.
   * Undefined if no operation was chosen.
   */
  readonly operationHash?: string | undefined;
  /** How many errors its result had, before `maxErrors` left any out. */
  readonly errors?: number | undefined;
  /** Undefined if the operation could not be measured. */
  readonly analysis: Analysis | undefined;
  readonly violations: readonly Violation[];
  /** With `actual` or a budget, what the response cost. */
  readonly actual: Measurement | undefined;
  /** From the check until the result was complete, or a subscription had started. */
  readonly durationMs: number;
  /** Undefined only when `gate.parse` or `gate.validate` was given none. */
  readonly context: Context;
  /** Set when a limit stopped it while it ran, or withheld its result. The outcome is then `refused`. */
  readonly stopped?: boolean | undefined;
  /** Set when its client left before it had the whole result. */
  readonly aborted?: boolean | undefined;
  /** Set when `skip` exempted the operation. */
  readonly skipped?: boolean | undefined;
  /** What the operation was charged, and what is left. */
  readonly budget?: BudgetState | undefined;
  /** In place of `budget` when that option is a list: each budget that applied. */
  readonly budgets?: readonly BudgetState[] | undefined;
  /** Why the budget's store gave no answer. */
  readonly storeError?: Error | undefined;
  /** Why the operation could not be checked: an invalid variable, or a failing estimator or option. */
  readonly error?: Error | undefined;
}

/** Gets one report for each operation. A failure goes to `onError` and never reaches the client. */
export type Reporter<Context = unknown> = (report: Report<Context>) => unknown;

export interface GateOptions<Context = unknown>
  extends ModelOptions<Context>,
    Limits<CallerLimit<Context>>,
    Guards,
    ErrorOptions {
  /** Supplies the model. A model option given beside it wins. Default none. */
  readonly analyzer?: Analyzer<Context> | undefined;
  /** The summed complexity of all operations in one HTTP request. Off by default. */
  readonly maxBatchComplexity?: CallerLimit<Context> | undefined;
  /** The operations of one HTTP request that run. Later ones are refused. Off by default. */
  readonly maxBatchSize?: CallerLimit<Context> | undefined;
  /**
   * Stops an operation while it runs, when the points that it has really used would pass this. So it holds where a
   * list is longer than the estimate assumed. It wraps the schema's resolvers. Off by default.
   */
  readonly maxActualComplexity?: CallerLimit<Context> | undefined;
  /** Where nothing can count an operation's work, refuses an estimate over `maxActualComplexity`. Default `false`. */
  readonly fallBackToEstimate?: boolean | undefined;
  /**
   * The deadline. After so many milliseconds the operation is answered, even while resolvers are pending. The root
   * fields of a mutation are awaited. It wraps the schema's resolvers. Off by default.
   */
  readonly maxExecutionMs?: CallerLimit<Context> | undefined;
  /** Withholds a result whose JSON would be larger. It wraps the schema's resolvers. Off by default. */
  readonly maxResponseBytes?: CallerLimit<Context> | undefined;
  /** The errors that a result keeps. One more says how many were left out. Off by default. */
  readonly maxErrors?: CallerLimit<Context> | undefined;
  /** `true` exempts a request from all but the guards. Throwing is a server error. Default none. */
  readonly skip?:
    | ((context: Context, operation: OperationInfo) => MaybePromise<boolean | null | undefined>)
    | undefined;
  /**
   * `measure` reports what it would refuse. As a constant it refuses nothing; as a function it leaves the
   * guards on. Throwing is a server error. Default `enforce`.
   */
  readonly mode?: Mode | ((context: Context, violation: Violation) => MaybePromise<Mode>) | undefined;
  /** Adds `extensions.complexity` to results. Default `true`. */
  readonly extensions?: boolean | undefined;
  /** Obeys the `GraphQL-Cost` header. Throwing is a server error. Default `false`. */
  readonly explain?: boolean | ((context: Context) => MaybePromise<boolean | null | undefined>) | undefined;
  /** Measures each response. Default `false`, or `true` with a budget. */
  readonly actual?: boolean | undefined;
  /** What each caller may spend over time. An operation pays all the budgets of a list, or none. Off by default. */
  readonly budget?:
    | BudgetOptions<Context>
    | readonly (BudgetOptions<Context> & { readonly name: string })[]
    | undefined;
  /** Gets one report for each operation. Default none. */
  readonly onReport?: Reporter<Context> | readonly Reporter<Context>[] | undefined;
  /** Told when an option, an estimator, a reporter or the store fails. Default `console.error`. */
  readonly onError?: ((error: Error) => void) | undefined;
}

/** A request as it will be executed: with the same `context` object, and with any resolvers that `execute` is given. */
export interface CheckRequest<Context = unknown>
  extends Omit<AnalysisRequest<Context>, 'document'>,
    Pick<ExecutionArgs, 'fieldResolver' | 'typeResolver' | 'subscribeFieldResolver'> {
  readonly document: DocumentNode;
  /** An object that the operations of one HTTP request share, for the limits on a batch and `rateLimitHeaders`. */
  readonly batch?: object | undefined;
  /** The value of the `GraphQL-Cost` header. */
  readonly costHeader?: string | null | undefined;
  /** Tells whether the client has left. It then gets no points back, and a query under a run-time limit stops. */
  readonly signal?: ClientSignal | undefined;
}

/** What `check` has decided. Test `result` or `reason`, and the type narrows. */
export type Verdict = {
  /** Undefined if the operation could not be measured, or `skip` exempted it. */
  readonly analysis: Analysis | undefined;
  /** Every limit broken, also those that `mode` lets pass. */
  readonly violations: readonly Violation[];
  /**
   * `RateLimit` and `RateLimit-Policy`, for the budgets that have `headers: true`. They cover the whole `batch`, and
   * change as it is settled, so read them just before the response is sent.
   */
  readonly rateLimitHeaders?: Readonly<Record<string, string>> | undefined;
} & (
  | {
      /** With no result, execute the operation, and then call `settle` or `abandon`. */
      readonly result?: undefined;
      readonly reason?: undefined;
      readonly http?: undefined;
      readonly probe?: undefined;
    }
  | {
      /** Answer with this, and execute nothing. */
      readonly result: ExecutionResult;
      /**
       * Why there is a `result`: a broken limit, the budget, its store, a request that graphql itself rejects,
       * a failure on the server, or the `GraphQL-Cost: validate` header.
       */
      readonly reason: 'limit' | 'budget' | 'store' | 'invalid' | 'failure' | 'explain';
      /** The HTTP status and headers that suit `result`. */
      readonly http: { readonly status: number; readonly headers?: Readonly<Record<string, string>> };
      /**
       * For an invalid request: the document with its variables and no fields. Executing it gets the executor's own
       * error for the fault, and runs no resolver. Keep it away from any cache that is keyed by the request's text.
       */
      readonly probe?: DocumentNode | undefined;
    }
);

/** `extensions.complexity` in a result. */
export interface ComplexityExtension {
  value?: number;
  /** Left out when `maxComplexity` is off. */
  limit?: number;
  depth?: number;
  actual?: number;
  budget?: BudgetState;
  /** In place of `budget` when that option is a list. */
  budgets?: readonly BudgetState[];
  tree?: ExplanationNode;
}

/** A deferred or streamed result, as graphql 17's `experimentalExecuteIncrementally` returns it. */
export interface IncrementalResults {
  readonly initialResult: object;
  readonly subsequentResults: AsyncIterable<object>;
}

/** Why no request with a document can run. */
export interface Screening<Context = unknown> {
  readonly errors: readonly GraphQLError[];
  /** For the result that carries `errors`. */
  readonly extensions?: { readonly complexity: ComplexityExtension } | undefined;
  /** Call it for each request that is answered with `errors`. */
  report(context?: Context): void;
}

/** The whole request flow, for any server. */
export interface Gate<Context = unknown> {
  /** The guards, then graphql's `parse` with its options. Throws a `GraphQLError`. */
  parse(source: string | Source, options?: ParseOptions & { readonly context?: Context }): DocumentNode;
  /**
   * Refuses what no request with this document could run, and then applies `rules`: by default the standard ones.
   * Like `parse`, it can stand in for graphql's function.
   */
  validate(
    schema: GraphQLSchema,
    document: DocumentNode,
    options?:
      | readonly ValidationRule[]
      | { readonly context?: Context; readonly rules?: readonly ValidationRule[] },
    validateOptions?: Parameters<typeof validate>[3],
  ): readonly GraphQLError[];
  /** `parse` for a server that parses by itself: the guards alone. It reports a refusal, and returns its error. */
  guard(source: string | Source, options?: { context?: Context }): GraphQLError | undefined;
  /** `validate` for a server that validates by itself: our part alone. The answer is kept with the document. */
  screen(schema: GraphQLSchema, document: DocumentNode): Screening<Context> | undefined;
  /** Checks one request and takes its points. Synchronous unless an option or the store is not. Never throws. */
  check(request: CheckRequest<Context>): MaybePromise<Verdict>;
  /** Measures the result, settles the budget, adds the extensions and reports. */
  settle<Result extends ExecutionResult | AsyncIterable<ExecutionResult> | IncrementalResults>(
    verdict: Verdict,
    result: Result,
  ): MaybePromise<Result>;
  /**
   * Reports an operation whose execution threw, or whose deferred result will not be read to its end. It keeps the
   * points that it took. Once the operation has been reported, this does nothing.
   */
  abandon(verdict: Verdict): void;
}
