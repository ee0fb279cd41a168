import type { IncomingMessage } from 'node:http';
import { json } from 'node:stream/consumers';
import { finished } from 'node:stream/promises';
import { isRecord } from '../../../core/src/internal.js';
import type { OperationRequest } from '../explorer/protocol.js';
import { HttpError } from './http-error.js';

export const maxBodyBytes = 2_000_000;

export async function readOperationRequest(request: IncomingMessage): Promise<OperationRequest> {
  const body = await readJson(request);
  const { query, variables, operationName } = isRecord(body) ? body : ({} as Record<string, unknown>);
  if (typeof query !== 'string') throw new HttpError(400, 'The request needs a "query" that is a string.');
  if (variables != null && !isRecord(variables))
    throw new HttpError(400, 'The variables must be a JSON object.');
  if (operationName != null && typeof operationName !== 'string') {
    throw new HttpError(400, 'The "operationName" must be a string.');
  }
  return { query, variables: variables ?? undefined, operationName: operationName ?? undefined };
}

async function readJson(request: IncomingMessage): Promise<unknown> {
  if (!(Number(request.headers['content-length']) <= maxBodyBytes)) {
    // It is still read to its end, or the browser would show a reset instead of the reason.
    await finished(request.resume()).catch(() => {});
    throw new HttpError(413, `The request is over ${maxBodyBytes / 1e6} MB, or has no Content-Length.`);
  }
  return json(request).catch(() => {
    throw new HttpError(400, 'The request is not valid JSON.');
  });
}
