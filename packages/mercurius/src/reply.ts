// What an operation reads from its HTTP request, and writes to the reply. Over a WebSocket there is neither.
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { ExecutionResult } from 'graphql';
import type { CheckRequest, Verdict } from 'graphql-toll';
import type { MercuriusContext } from 'mercurius';
import { departureOf } from '../../core/src/adapters/departure.js';
import { addHeaders } from '../../core/src/adapters/headers.js';
import { isRecord } from '../../core/src/internal.js';
import type { Refusal } from './refusal.js';

type Context = Partial<Pick<MercuriusContext, 'reply' | 'operationId'>> & {
  readonly request?: FastifyRequest;
};

export function transportFacts(context: Context): Pick<CheckRequest, 'batch' | 'costHeader' | 'signal'> {
  const { reply, request } = context;
  // Over a WebSocket, the request is the one that opened it.
  if (reply?.raw === undefined) return { signal: departureOf(request?.raw?.socket) };
  return {
    batch: reply,
    costHeader: reply.request.headers['graphql-cost']?.toString(),
    signal: departureOf(reply.raw),
  };
}

export function writeHeaders({ reply }: Context, verdict: Verdict): void {
  if (reply?.raw === undefined || reply.sent) return;
  addHeaders(
    { get: (name) => reply.getHeader(name), set: (name, value) => reply.header(name, value) },
    verdict,
  );
}

/** Makes a function that has a reply show all of a refusal, for which a thrown error has no room. */
export function refusalWriter(app: FastifyInstance) {
  /** By the operation's place in its batch. */
  const refusalsOf = new WeakMap<FastifyReply, Map<number, Refusal>>();

  app.addHook('preSerialization', (_request, reply, payload, done) => {
    const refusals = refusalsOf.get(reply);
    if (refusals === undefined) return done(null, payload);
    if (Array.isArray(payload))
      return done(
        null,
        payload.map((result, index) => extended(result, refusals.get(index))),
      );
    const refusal = refusals.get(0);
    // Mercurius takes the status from an error only if there is no other.
    if (refusal && refusal.errors.length > 1 && isFailure(payload)) reply.code(refusal.statusCode);
    return done(null, extended(payload, refusal));
  });

  return ({ reply, operationId = 0 }: Context, refusal: Refusal): void => {
    if (reply) refusalsOf.set(reply, (refusalsOf.get(reply) ?? new Map()).set(operationId, refusal));
  };
}

/** A route or a resolver may have caught the refusal, and answered otherwise. */
const isFailure = (result: unknown): result is ExecutionResult =>
  isRecord(result) && 'errors' in result && !result.data;

function extended(result: unknown, refusal: Refusal | undefined) {
  if (refusal?.resultExtensions === undefined || !isFailure(result)) return result;
  return { ...result, extensions: { ...result.extensions, ...refusal.resultExtensions } };
}
