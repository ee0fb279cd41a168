import { inRange, tidy } from '../numbers.js';
import { amount, isAmount, limit, must, shape } from '../options/checks.js';

export interface QuickEstimateInput {
  readonly fields: number;
  /** The weight of each field. */
  readonly weight: number;
  /** 1 or more. */
  readonly depth: number;
  readonly limit?: number | undefined;
}

export interface QuickEstimate {
  complexity: number;
  /** True when there is no limit. */
  withinLimit: boolean;
}

const depth = must('a finite number, 1 or more', (value) => isAmount(value) && value >= 1);
const checkInput = shape({ fields: amount, weight: amount, depth, limit }, ['fields', 'weight', 'depth']);

/** The back-of-envelope score `fields × weight × 2^(depth − 1)`, for when there is no schema yet. */
export function quickEstimate(input: QuickEstimateInput): QuickEstimate {
  checkInput(input, 'quickEstimate');
  const complexity = tidy(inRange(input.fields * input.weight) * inRange(2 ** (input.depth - 1)));
  return { complexity, withinLimit: complexity <= (input.limit ?? Number.POSITIVE_INFINITY) };
}
