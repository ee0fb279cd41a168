import type { Run } from '../gate/run.js';

export interface ResponseHeaders {
  get(name: string): unknown;
  set(name: string, value: string): unknown;
  delete(name: string): unknown;
}

interface NodeResponse {
  readonly headersSent?: boolean;
  getHeader?(name: string): unknown;
  removeHeader?(name: string): unknown;
}

/** A response's headers, with those that middleware has set on Node's response or Fastify's reply. */
export const withNodeHeaders = (own: ResponseHeaders, node: NodeResponse | undefined): ResponseHeaders => ({
  get: (name) => own.get(name) ?? node?.getHeader?.(name),
  set: (name, value) => own.set(name, value),
  delete(name) {
    own.delete(name);
    if (!node?.headersSent) node?.removeHeader?.(name);
  },
});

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
