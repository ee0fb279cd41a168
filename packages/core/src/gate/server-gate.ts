// The gate as the adapters know it. Users can't import this.

import type { ExecutionArgs, GraphQLError } from 'graphql';
import type { MaybePromise } from '../values.js';
import type { CheckRequest, Gate, GateOptions } from './types.js';
import type { Admission } from './verdict.js';

/** How an adapter's server executes a request. */
export interface Transport {
  /** Whether it always accepts a promise from its executor. */
  readonly isAsync?: boolean;
  /** Whether the adapter calls the executor itself, or at least awaits it. */
  readonly callsExecute?: boolean;
  /** Whether the adapter says that an execution took place. */
  readonly tellsStart?: boolean;
  /** Whether it calls `execute` for this request, which runs even a subscription like a query. */
  readonly answersOnce?: boolean;
  /** Whether the server is known to call no resolvers. */
  readonly isGateway?: boolean;
  /** The operation's place in its HTTP request, counted from 1. */
  readonly place?: number | undefined;
}

/** What a gate's options ask of an adapter. */
export interface Needs {
  /** Whether it matters how a request ends, and so whether its client has left. */
  readonly end: boolean;
  readonly costHeader: boolean;
  readonly placeInBatch: boolean;
  /** False in measure mode, where neither the guards nor the first check refuse anything. */
  readonly earlyCheck: boolean;
  /** Whether `extensions.complexity` can differ between two callers who send the same request. */
  readonly personalResults: boolean;
  /** Whether every result has `extensions.complexity`. */
  readonly extensions: boolean;
}

export interface ServerGate<Context = unknown> extends Gate<Context> {
  readonly needs: Needs;
  /** The error for an operation that comes too late in its batch, if that is known before it is parsed. It is reported. */
  guardBatch(place: number, context: unknown): GraphQLError | undefined;
  /** For a request that graphql itself rejects: its errors as `maxResponseBytes` lets them be sent. */
  shortErrors(errors: readonly GraphQLError[]): readonly GraphQLError[];
  /** `check`, for an adapter. */
  admit(request: CheckRequest<Context>, transport: Transport): MaybePromise<Admission>;
}

/** The key under which a gate holds its other face. ESM and CommonJS share it. */
export const SERVER_GATE = Symbol.for('graphql-toll.server');

/** The gate that an adapter was given, or a new one. The adapter supplies `createGate`, by the core's public name. */
export function gateOf<Context>(
  given: GateOptions<Context> | Gate<Context>,
  createGate: (options: GateOptions<Context>) => Gate<Context>,
): ServerGate<Context> {
  type Holder = { readonly [SERVER_GATE]?: ServerGate<Context> } | null;
  return (
    (given as Holder)?.[SERVER_GATE] ??
    ((createGate(given as GateOptions<Context>) as Holder)?.[SERVER_GATE] as ServerGate<Context>)
  );
}

/** What the gate must know of the arguments that an executor is about to get. */
export function checkRequestOf(
  args: ExecutionArgs,
  { context, batch, costHeader, signal }: Pick<CheckRequest, 'context' | 'batch' | 'costHeader' | 'signal'>,
): CheckRequest {
  const { schema, document, variableValues: variables, operationName } = args;
  const { fieldResolver, typeResolver, subscribeFieldResolver } = args;
  return {
    schema,
    document,
    variables,
    operationName,
    fieldResolver,
    typeResolver,
    subscribeFieldResolver,
    context,
    batch,
    costHeader,
    signal,
  };
}
