import type { ExecutionResult } from 'graphql';
import { type Run, settle } from '../../core/src/adapters/index.js';

export type EventSettler = (event: ExecutionResult) => Promise<ExecutionResult | undefined>;

/** The gate reads a stream of results, and Mercurius hands over one at a time. This feeds them in as they come. */
export async function eventSettler(run: Run, source: AsyncIterator<unknown>): Promise<EventSettler> {
  let fed: ExecutionResult | undefined;
  const events: AsyncIterableIterator<ExecutionResult> = {
    next: async () => ({ done: false, value: fed as ExecutionResult }),
    async return() {
      await source.return?.();
      return { done: true, value: undefined };
    },
    [Symbol.asyncIterator]: () => events,
  };
  const settled = await settle(run, events);
  let latest: ExecutionResult | undefined;
  return async (event) => {
    fed = event;
    const { done, value } = await settled.next();
    // The gate ends a subscription with a refusal, which also replaces any event that was already on its way.
    if (!done) latest = value;
    return latest;
  };
}
