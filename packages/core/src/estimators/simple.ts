import { amount } from '../options/checks.js';
import type { Estimator } from '../options/types.js';
import { reusing } from './reuse.js';

/** Gives every field the same weight. It always answers, so it belongs last. */
export function simpleEstimator(weight = 1): Estimator {
  amount(weight, 'weight');
  return forWeight(weight);
}

const forWeight = reusing((weight: number) => () => weight);
