// What an operation reads from its HTTP request, and writes to the reply. Over a WebSocket there is neither.
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { ExecutionResult } from 'graphql';
import type { MercuriusContext } from 'mercurius';
import {
  addHeaders,
  departureOf,
  type GateRequest,
  isRecord,
  mustBeImpersonal,
  type ResponseHeaders,
  type Run,
  textForAnyone,
} from '../../core/src/adapters/index.js';
import type { Refusal } from './refusal.js';

type Context = Partial<Pick<MercuriusContext, 'reply' | 'operationId' | 'operationsCount'>> & {
  readonly request?: FastifyRequest;
};

export function transportFacts(context: Context): Pick<GateRequest, 'batch' | 'costHeader' | 'signal'> {
  const { reply, request } = context;
  // Over a WebSocket, the request is the one that opened it.
  if (reply?.raw === undefined)
    return { signal: departureOf(request?.headers?.upgrade && request.raw?.socket) };
  return {
    // A route may call `reply.graphql` any number of times, which is no batch.
    batch: context.operationsCount === undefined ? undefined : reply,
    costHeader: reply.request.headers['graphql-cost']?.toString(),
    signal: departureOf(reply.raw),
  };
}

/** Fastify has moved the headers of a stream to Node's response by the time that they are written. */
const headersOf = (reply: FastifyReply): ResponseHeaders => ({
  get: (name) => reply.getHeader(name),
  set: (name, value) => reply.header(name, value).raw.hasHeader(name) && reply.raw.setHeader(name, value),
  delete: (name) => reply.removeHeader(name).raw.removeHeader(name),
});

/** Makes the headers fit for the caches that they invite, and returns another body if this one is not. */
function bodyForAnyone(reply: FastifyReply, runs: readonly Run[], body: unknown): string | undefined {
  const headers = headersOf(reply);
  if (!mustBeImpersonal(headers, runs)) return undefined;
  // A route of the owner's may send only the data.
  return typeof body !== 'string' || body.includes('"complexity":')
    ? textForAnyone(headers, runs, body)
    : undefined;
}

/** A later hook may set the caching headers, and Fastify has no hook after all the others. */
function checkAtLast(reply: FastifyReply, runs: readonly Run[], payload: unknown): void {
  const { raw } = reply;
  const { writeHead, end } = raw;
  raw.writeHead = (...head: unknown[]) => {
    const isSame =
      typeof payload === 'string' && Number(reply.getHeader('content-length')) === Buffer.byteLength(payload);
    const body = bodyForAnyone(reply, runs, isSame ? payload : undefined);
    if (body) reply.header('content-length', Buffer.byteLength(body));
    if (body) raw.end = (_?: unknown, ...rest: unknown[]) => Reflect.apply(end, raw, [body, ...rest]);
    return Reflect.apply(writeHead, raw, head);
  };
}

/** Makes a function that gives a reply the headers of a run. What is the caller's own is taken out for a shared cache. */
export function headerWriter(app: FastifyInstance) {
  const runsOf = new WeakMap<FastifyReply, Set<Run>>();

  app.addHook('onSend', (_request, reply, payload, done) => {
    const runs = [...(runsOf.get(reply) ?? [])];
    const body = bodyForAnyone(reply, runs, payload);
    if (body === undefined && runs.length > 0) checkAtLast(reply, runs, payload);
    done(null, body ?? payload);
  });

  return ({ reply }: Context, run: Run): void => {
    if (reply?.raw === undefined || reply.sent) return;
    runsOf.set(reply, (runsOf.get(reply) ?? new Set()).add(run));
    addHeaders(headersOf(reply), run);
  };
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
