import type { GateOptions } from 'graphql-toll';

export default {
  budget: { key: ({ user }) => user?.id, capacity: 200_000, refillPerSecond: 500 },
  requireSlicingArgument: true,
  maxComplexity: 10_000,
} satisfies GateOptions<{ user?: { id: string } }>;
