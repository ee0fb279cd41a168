import type { ExecutionResult } from 'graphql';
import type { Gate } from 'graphql-toll';
import type { Settings } from '../../core/src/adapters/index.js';

/** What the hooks of one `useComplexity` share. */
export interface Setup {
  readonly gate: Gate;
  readonly settings: Settings;
  isYoga: boolean;
  /** Whether our second plugin is at the end of the list. It is not if another plugin only calls our hooks. */
  hasLastPlugin: boolean;
}

export const isStream = (result: object): result is AsyncIterable<ExecutionResult> =>
  Symbol.asyncIterator in result;
