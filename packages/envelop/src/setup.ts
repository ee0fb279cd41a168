import type { ExecutionResult } from 'graphql';
import type { ServerGate } from '../../core/src/gate/server-gate.js';

/** What the hooks of one `useComplexity` share. */
export interface Setup {
  readonly gate: ServerGate;
  isYoga: boolean;
  /** Whether our second plugin is at the end of the list. It is not if another plugin only calls our hooks. */
  hasLastPlugin: boolean;
}

export const isStream = (result: object): result is AsyncIterable<ExecutionResult> =>
  Symbol.asyncIterator in result;
