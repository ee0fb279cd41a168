import type { Estimator } from '../options/types.js';

const MAX_KEPT = 64;

/**
 * Makes one estimator for each key. Models are told apart by their estimators, so this lets a rule that is built
 * for each request, with `[directiveEstimator(), simpleEstimator(1)]` written inline, keep its plans.
 */
export function reusing<Key>(make: (key: Key) => Estimator): (key: Key) => Estimator {
  const made = new Map<Key, Estimator>();
  return (key) => {
    const estimator = made.get(key) ?? make(key);
    if (made.size < MAX_KEPT) made.set(key, estimator);
    return estimator;
  };
}
