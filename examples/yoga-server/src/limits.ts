import type { BudgetOptions, GateOptions } from 'graphql-toll';
import config from '../graphql-toll.config.js';
import type { Context } from './accounts.js';

export const budget: BudgetOptions<Context> = {
  // The account, never the key as it was sent: made-up keys would each get a full bucket.
  // Anonymous callers have no account, so they share one.
  key: ({ account }) => account?.id,
  capacity: ({ account }) => (account ? 20_000 : 5000),
  refillPerSecond: ({ account }) => (account ? 200 : 50),
};

/** The shared config, plus what only a running server knows: who is calling. */
export const limits: GateOptions<Context> = {
  ...config,
  maxComplexity({ account }, { operationType }) {
    if (operationType === 'mutation') return 100;
    return account ? config.maxComplexity : 500;
  },
  budget,
  explain: true,
};
