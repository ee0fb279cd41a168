// What only Yoga needs. Bare Envelop never calls these hooks.
import type { ExecutionResult } from 'graphql';
import { addHeaders } from '../../core/src/adapters/headers.js';
import type { Admission } from '../../core/src/gate/verdict.js';
import { httpRequestOf, withHttp } from './http.js';
import { forAnyone } from './personal.js';
import { isStream, type Setup } from './setup.js';

export interface YogaHooks {
  readonly hooks: object;
  /** Tells the hooks which verdict an operation got. */
  note(context: unknown, verdict: Admission): void;
  /** The place of an operation in its HTTP request, if that is needed. */
  placeOf(context: object): number | undefined;
}

export interface ResultEvent {
  readonly context: object;
  readonly result: ExecutionResult | AsyncIterable<ExecutionResult> | undefined;
  setResult(result: ExecutionResult): void;
}

interface ParamsEvent {
  readonly request: Request;
  /** Early versions of Yoga 5 pass none. */
  readonly context?: { readonly request?: unknown };
  setResult(result: ExecutionResult): void;
}

const SINGLE_RESULT = /^application\/(graphql-response\+)?json\s*(;|$)/;

export function yogaHooks(setup: Setup): YogaHooks {
  const { gate } = setup;
  const { needs } = gate;
  const followsResults = needs.end || needs.personalResults;
  // Each operation of a request has a context of its own.
  const VERDICT = Symbol('graphql-toll.verdict');
  type Context = { [VERDICT]?: Admission | undefined };
  const byRequest = new WeakMap<Request, Admission[]>();

  /** For a request, its operations so far. For an operation's context, its own place among them. */
  const places = new WeakMap<object, number>();

  /** Yoga calls this for each operation of a batch, in order, before it parses any. */
  function onParams({ request, context, setResult }: ParamsEvent) {
    const place = (places.get(request) ?? 0) + 1;
    places.set(request, place);
    if (context) places.set(context, place);
    const error = gate.guardBatch(place, context?.request ? context : { __proto__: context ?? {}, request });
    if (error) setResult({ errors: [withHttp(error, { status: 400, spec: true })] });
  }

  function onExecutionResult({ context, result, setResult }: ResultEvent) {
    const verdict = (context as Context)[VERDICT];
    // Yoga's caches keep a context for a while, and the verdict holds the whole result.
    if (verdict) (context as Context)[VERDICT] = undefined;
    if (result === undefined || isStream(result)) return undefined;
    // With no verdict, this is a response cache's copy, which a server with other options may have stored.
    if (verdict === undefined) return needs.personalResults ? setResult(forAnyone(result, needs)) : undefined;
    // Another plugin may have thrown before execution, or dropped a deferred result.
    return verdict.hasEnded ? undefined : verdict.abandon();
  }

  function abandonAll(request: Request) {
    for (const verdict of byRequest.get(request) ?? []) verdict.abandon();
  }

  /** Yoga reads no deferred result in a batch. */
  function onResultProcess({ request, result }: { request: Request; result: unknown }) {
    if (Array.isArray(result)) abandonAll(request);
  }

  function onResponse({ request, response }: { request: Request; response: Response }) {
    const verdicts = byRequest.get(request);
    if (verdicts === undefined) return;
    const headers = new Map<string, string>();
    for (const verdict of verdicts) addHeaders(headers, verdict);
    // Yoga has taken a single refusal's headers from its errors, but not those of a batch.
    for (const [name, value] of headers) if (!response.headers.has(name)) response.headers.set(name, value);
    // Yoga reads no deferred result for a client that accepts no stream.
    const isOpen = verdicts.some(({ hasEnded }) => !hasEnded);
    if (isOpen && (!response.ok || SINGLE_RESULT.test(response.headers.get('content-type') ?? '')))
      abandonAll(request);
    byRequest.delete(request);
  }

  return {
    hooks: {
      onYogaInit() {
        setup.isYoga = true;
      },
      ...(needs.placeInBatch && { onParams }),
      ...(followsResults && { onExecutionResult, onResultProcess, onResponse }),
    },
    note(context, verdict) {
      const request = followsResults && setup.isYoga ? httpRequestOf(context) : undefined;
      if (request === undefined) return;
      if (Object.isExtensible(context)) (context as Context)[VERDICT] = verdict;
      const verdicts = byRequest.get(request);
      if (verdicts) verdicts.push(verdict);
      else byRequest.set(request, [verdict]);
    },
    placeOf: (context) => (needs.placeInBatch ? places.get(context) : undefined),
  };
}
