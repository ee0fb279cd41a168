import type { Pricing } from '../analysis/price.js';
import type { Analysis, ExplanationNode } from '../analysis/types.js';
import type { Operation } from '../document/operation.js';
import type { RunLimits } from '../execution/meter.js';
import { OFF } from '../measures.js';
import type { OperationInfo } from './types.js';

/** What the second check finds out about a request. It fills this in as far as it gets, and nothing else changes it. */
export class Findings {
  info: OperationInfo | undefined;
  operation: Operation['node'] | undefined;
  /** Whether it is a subscription, and is run as one. */
  staysOpen = false;
  pricing: Pricing | undefined;
  analysis: Analysis | undefined;
  /** This caller's limits. */
  maxComplexity = OFF;
  maxErrors = OFF;
  limits: RunLimits = NO_RUN_LIMITS;
  /** Whether its estimate is over `maxActualComplexity`, and a meter will hold it to that limit. */
  isCapped = false;
  isSkipped = false;
  /** Set when the `GraphQL-Cost` header is obeyed. */
  explains: 'report' | 'validate' | undefined;
  tree: ExplanationNode | undefined;
  /** Why the check could not be finished. */
  error: Error | undefined;
}

export const NO_RUN_LIMITS: RunLimits = {
  maxActualComplexity: OFF,
  maxExecutionMs: OFF,
  maxResponseBytes: OFF,
};

/** With either of these, the meter's count is the operation's cost, and a query stops when its client leaves. */
export const limitsWork = ({ maxActualComplexity, maxExecutionMs }: RunLimits) =>
  maxActualComplexity !== OFF || maxExecutionMs !== OFF;
