import type { GateOptions } from 'graphql-toll';

export interface Context {
  readonly user?: { readonly id: string } | undefined;
}

/** Stands in for your session store, or for the check of a token's signature. */
const sessions = new Map([
  ['Bearer ann-on-her-phone', { id: 'ann' }],
  ['Bearer ann-at-her-desk', { id: 'ann' }],
  ['Bearer bob', { id: 'bob' }],
]);

/** Guards run after the budget is checked, so the caller is identified with the context. A Guard can read it there. */
export async function contextFor(authorization: unknown): Promise<Context> {
  return { user: sessions.get(String(authorization)) };
}

/** Callers with no valid session share one bucket, so inventing a token earns nothing. */
export const limits: GateOptions<Context> = {
  budget: { key: ({ user }) => user?.id, capacity: 100_000, refillPerSecond: 1000, maxSubscriptions: 20 },
};
