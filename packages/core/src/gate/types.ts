import type {
  DocumentNode,
  ExecutionArgs,
  ExecutionResult,
  GraphQLError,
  GraphQLSchema,
  ParseOptions,
  Source,
  validate,
} from 'graphql';
import type { Analysis, Analyzer, ExplanationNode, Measurement } from '../analysis/types.js';
import type { BudgetOptions, BudgetState } from '../budget/options.js';
import type { ClientSignal } from '../client-signal.js';
import type { OperationType } from '../document/operation.js';
import type { ErrorOptions, Guards, Violation } from '../limits/types.js';
import type { Limits } from '../measures.js';
import type { ModelOptions } from '../model/types.js';
import type { RunLimits } from '../run-limits.js';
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
  /** Undefined only for a refusal by `gate.validate`, or by `gate.parse` if that was given none. */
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
    RunLimits<CallerLimit<Context>>,
    Guards,
    ErrorOptions {
  /** Supplies the model. A model option given beside it wins. Default none. */
  readonly analyzer?: Analyzer<Context> | undefined;
  /** The summed complexity of all operations in one HTTP request. Off by default. */
  readonly maxBatchComplexity?: CallerLimit<Context> | undefined;
  /** The operations of one HTTP request that run. Later ones are refused. Default 100. */
  readonly maxBatchSize?: CallerLimit<Context> | undefined;
  /** Where work can't be counted before it is done, as in a gateway or a resolver that looks ahead, goes by the estimate. Default `true`. */
  readonly fallBackToEstimate?: boolean | undefined;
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

/** graphql's own arguments, and what only a server knows of a request. */
export interface GateArgs extends ExecutionArgs {
  /** Tells whether the client has left. A query then stops, and gets no points back. */
  readonly signal?: ClientSignal | undefined;
  /** An object that the operations of one HTTP request share, for the limits on a batch and for its headers. */
  readonly batch?: object | undefined;
  /** The value of the `GraphQL-Cost` header. */
  readonly costHeader?: string | null | undefined;
}

/** The whole request flow, for any server. Its first four functions stand in for graphql's own. */
export interface Gate<Context = unknown> {
  /** The guards, then graphql's `parse`. Throws a `GraphQLError`. */
  parse(source: string | Source, options?: ParseOptions & { readonly context?: Context }): DocumentNode;
  /** Refuses what no request with this document could run, and then calls graphql's `validate`. */
  validate: typeof validate;
  /** Checks the request, and runs it under the limits with graphql's `execute`, or with `executor`. */
  execute<Result = ExecutionResult>(
    args: GateArgs,
    executor: (args: ExecutionArgs) => MaybePromise<Result>,
  ): Result | ExecutionResult | Promise<Result | ExecutionResult>;
  execute(args: GateArgs): ExecutionResult | Promise<ExecutionResult>;
  /** The same with graphql's `subscribe`. */
  subscribe(
    args: GateArgs,
    subscriber?: (args: ExecutionArgs) => unknown,
  ): Promise<AsyncGenerator<ExecutionResult, void, void> | ExecutionResult>;
  /** The HTTP status and headers that suit a result of `execute` or `subscribe`. In a batch, ask once all have come. */
  httpOf(result: object): { readonly status: number; readonly headers: Readonly<Record<string, string>> };
  /** `parse` for a server that parses by itself: the guards alone. It reports a refusal, and returns its error. */
  guard(source: string | Source, options?: { context?: Context }): GraphQLError | undefined;
  /** `validate` for a server that validates by itself: our part alone. The answer is kept with the document. */
  screen(
    schema: GraphQLSchema,
    document: DocumentNode,
  ):
    | {
        readonly errors: readonly GraphQLError[];
        /** For the result that carries `errors`. */
        readonly extensions?: { readonly complexity: ComplexityExtension } | undefined;
        /** Call it for each request that is answered with `errors`. */
        report(context?: Context): void;
      }
    | undefined;
}
