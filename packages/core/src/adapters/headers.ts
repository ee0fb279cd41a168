import type { Run } from '../gate/run.js';

export interface ResponseHeaders {
  get(name: string): unknown;
  set(name: string, value: string): unknown;
  delete(name: string): unknown;
}

/**
 * Adds a run's headers to a response. The operations of a batch share one, which gets their longest wait.
 * Call it again once the operation is settled, since that changes what is left of a budget.
 */
export function addHeaders(headers: ResponseHeaders, { answer, batch }: Run): void {
  if (answer === undefined && batch.rateLimits === undefined) return;
  for (const [name, value] of Object.entries({ ...answer?.http.headers, ...batch.rateLimits?.headers() })) {
    if (name === 'Retry-After' && Number(headers.get(name)) > Number(value)) continue;
    headers.set(name, value);
  }
}
