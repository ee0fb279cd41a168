// Yoga reads a response's status and headers from `extensions.http` on its errors.
import type { GraphQLError } from 'graphql';
import { departureOf, withExtensions } from '../../core/src/adapters/index.js';

interface HttpInit {
  readonly status: number;
  readonly headers?: Readonly<Record<string, string>>;
  /** The status is for `application/graphql-response+json` only, as a validation error's is. */
  readonly spec?: boolean;
}

/** Yoga's request. There is none over a WebSocket, nor in bare Envelop unless the server adds one. */
export function httpRequestOf(context: unknown): Request | undefined {
  const request = (context as { request?: Partial<Request> } | null | undefined)?.request;
  return typeof request?.headers?.get === 'function' ? (request as Request) : undefined;
}

interface ServerContext {
  readonly extra?: { readonly socket?: unknown };
  readonly res?: { readonly stream?: unknown };
  readonly reply?: { readonly raw?: ServerContext['res'] };
}

/** What tells that the client has left. */
export function departureIn(context: ServerContext | undefined) {
  // graphql-ws gives the context its socket. Over HTTP/2, the request's signal misses a stream that is cancelled.
  const response = context?.res ?? context?.reply?.raw;
  return (
    departureOf(context?.extra?.socket ?? (response?.stream && response)) ?? httpRequestOf(context)?.signal
  );
}

/** What `formatError` has set in `http` stays. */
export function withHttp(error: GraphQLError, http: HttpInit): GraphQLError {
  const own = error.extensions.http as Partial<HttpInit> | undefined;
  const merged = { ...(own?.status ? {} : http), ...own, headers: { ...http.headers, ...own?.headers } };
  return withExtensions(error, { ...error.extensions, http: merged });
}

/** Yoga adds `http` to each validation error, and a WebSocket would send it to the client. */
export function hideHttp(error: GraphQLError): GraphQLError {
  const { http, ...extensions } = error.extensions;
  return withExtensions(
    error,
    Object.defineProperty(extensions, 'http', { value: { ...(http as object) }, writable: true }),
  );
}
