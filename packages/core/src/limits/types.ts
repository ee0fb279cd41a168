import type { ASTNode, GraphQLError } from 'graphql';
import type { Limit, Limits } from '../measures.js';
import type { ModelOptions } from '../model/types.js';
import type { RUN_LIMITS, RunLimitName, RunLimits } from '../run-limits.js';

/** Limits on the whole document, which protect the parser and the standard rules. */
export interface Guards {
  /** Default 15,000. */
  readonly maxTokens?: number | undefined;
  /** The times one response key is written in one merged selection. Default 100. */
  readonly maxRepeats?: number | undefined;
}

/** Options that suit every part of the library, as a `graphql-toll.config` file holds them. */
export interface Config<Context = unknown>
  extends ModelOptions<Context>,
    Limits,
    RunLimits,
    Guards,
    ErrorOptions {
  /** Where nothing can count an operation's work, goes by its estimate. Default `true`, but `false` in a rule. */
  readonly fallBackToEstimate?: boolean | undefined;
  /** The operations of one HTTP request that run. Default 100. */
  readonly maxBatchSize?: number | undefined;
}

export type ViolationCode =
  | Limit['code']
  | 'TOKEN_LIMIT_EXCEEDED'
  | 'REPEAT_LIMIT_EXCEEDED'
  | 'BATCH_LIMIT_EXCEEDED'
  | (typeof RUN_LIMITS)[RunLimitName]['code']
  | 'ANALYSIS_LIMIT_EXCEEDED'
  | 'LIST_SIZE_UNKNOWN'
  | 'SLICING_ARGUMENT_REQUIRED'
  | 'CONCURRENCY_LIMIT_EXCEEDED'
  | 'BUDGET_EXCEEDED'
  | 'BUDGET_UNAVAILABLE';

/** A change to one size that makes a refused request pass. */
export interface Remedy {
  /** The field, and the dotted path of its argument. */
  readonly coordinate: string;
  readonly argument: string;
  /** Set if the argument's value comes from this variable. It then changes wherever the variable is used. */
  readonly variable?: string;
  /** The largest size that passes. For a list argument, its number of items. */
  readonly value: number;
}

/** One reason to refuse an operation. */
export interface Violation {
  readonly code: ViolationCode;
  /** What the client is told. It has no numbers when `revealLimits` is off. It can quote the client's text. */
  readonly message: string;
  readonly limit?: number | undefined;
  readonly value?: number | undefined;
  /** The part of the document most to blame. */
  readonly node?: ASTNode | undefined;
  /** `Type.field` of the field most to blame. */
  readonly coordinate?: string | undefined;
  /** A change to one size that would make the request pass. There is none when `revealLimits` is off. */
  readonly remedy?: Remedy | undefined;
  /** The name of the budget that refused, if it has one. */
  readonly budget?: string | undefined;
  /** With `BUDGET_EXCEEDED`, the wait after which the operation would pass. */
  readonly retryAfterMs?: number | undefined;
}

export interface ErrorOptions {
  /** `false` keeps the code and drops every number from what the client sees. Default `true`. */
  readonly revealLimits?: boolean | undefined;
  /** Makes the error for a violation. Throwing is a server error. By default it has the message and the code. */
  readonly formatError?: ((violation: Violation) => GraphQLError | Error) | undefined;
}
