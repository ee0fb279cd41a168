// The ways in which measuring ends without a result. Each is a GraphQLError, so callers need one catch.

import { type ASTNode, GraphQLError } from 'graphql';
import { ignoreRejection, isPromise } from './values.js';

/** How deep selections, chains of fragments, values and list types may each nest. */
export const MAX_NESTING = 200;

/** An operation that can't be measured in bounded work. Its message has no numbers, so it is always safe to show. */
export class AnalysisLimitError extends GraphQLError {
  readonly limit: number | undefined;
  readonly value: number | undefined;

  constructor(message: string, node: ASTNode | undefined, limit?: number, value?: number) {
    const numbers = limit === undefined ? {} : { limit, value };
    super(message, { nodes: node, extensions: { code: 'ANALYSIS_LIMIT_EXCEEDED', ...numbers } });
    this.limit = limit;
    this.value = value;
  }
}

export const tooDeep = (what: string, node?: ASTNode) =>
  new AnalysisLimitError(`${what} are nested too deeply to measure.`, node, MAX_NESTING, MAX_NESTING + 1);

/** Has the message of graphql's own rule, which reports it wherever the standard rules run. */
export class FragmentCycleError extends GraphQLError {}

/** A function that the server's owner supplied has failed. The message names it and leaves out the cause. */
export class ServerError extends GraphQLError {
  constructor(message: string, cause: unknown, node?: ASTNode) {
    super(message, {
      nodes: node,
      originalError: cause instanceof Error ? cause : new Error(describe(cause)),
      extensions: { code: 'INTERNAL_SERVER_ERROR' },
    });
  }
}

/** A value as an error message shows it. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(shorten(value));
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'a list';
  if (isPromise(value)) return 'a promise';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** Clients choose their own names, and a name can be a megabyte long. */
export const shorten = (text: string) => (text.length > 200 ? `${text.slice(0, 200)}…` : text);

export const logFailure = (option: string, cause: unknown) =>
  console.error('graphql-toll:', new Error(`Option "${option}" failed.`, { cause }));

/** For what a listener returned. Nothing waits for it, so a promise that rejects would end the process. */
export function logRejection(option: string, result: unknown): void {
  if (isPromise(result)) result.then(undefined, (cause) => logFailure(option, cause));
}

/** The error for a function that returned the wrong kind of value. If that is a promise, it is dropped safely. */
export function wrongResult(expected: string, result: unknown): TypeError {
  ignoreRejection(result);
  return new TypeError(`${expected}, not ${describe(result)}.`);
}

/** Until its stack is read, an error holds on to the calls that it was made in, and so to all the data of their operation. */
export function detached<Own extends object>(error: Own): Own {
  try {
    Reflect.get(error, 'stack');
  } catch {
    // An owner's error can be anything.
  }
  return error;
}
