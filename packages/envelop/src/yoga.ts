// What only Yoga needs. Bare Envelop never calls these hooks.
import type { ExecutionResult } from 'graphql';
import {
  abandon,
  addHeaders,
  forAnyone,
  guardBatch,
  isPersonal,
  mustBeImpersonal,
  type Run,
  textForAnyone,
  withNodeHeaders,
} from '../../core/src/adapters/index.js';
import { withHttp } from './http.js';
import { isStream, type Setup } from './setup.js';

/** One operation that Yoga has read from an HTTP request. Other executions may share that request, and are no part of it. */
export interface Operation {
  readonly batch: object | undefined;
  readonly position: number;
  isTaken: boolean;
  run: Run | undefined;
}

export interface ResultEvent {
  readonly context: object;
  readonly result: ExecutionResult | AsyncIterable<ExecutionResult> | undefined;
  setResult(result: ExecutionResult): void;
}

interface ParamsEvent {
  readonly request: Request;
  readonly params: object;
  /** Early versions of Yoga 5 pass none. */
  readonly context?: { readonly request?: unknown };
  setResult(result: ExecutionResult): void;
}

interface ResponseEvent {
  readonly request: Request;
  readonly response: Response;
  readonly serverContext?: { readonly res?: object; readonly reply?: object };
  readonly fetchAPI: { readonly Response: typeof Response };
  setResponse(response: Response): void;
}

const SINGLE_RESULT = /^application\/(graphql-response\+)?json\s*(;|$)/;
const isSingle = ({ headers }: Response) => SINGLE_RESULT.test(headers.get('content-type') ?? '');

export type YogaHooks = ReturnType<typeof yogaHooks>;

export function yogaHooks(setup: Setup) {
  const { settings } = setup;
  const requests = new WeakMap<Request, { readonly isBatch: boolean; readonly operations: Operation[] }>();
  const byContext = new WeakMap<object, Operation>();
  const operationOf = (context: { readonly params?: object }) =>
    byContext.get(context) ?? byContext.get(context?.params as object);
  const runsOf = (request: Request) =>
    (requests.get(request)?.operations ?? []).map(({ run }) => run).filter((run) => run !== undefined);

  const onRequestParse = ({ request }: { request: Request }) => ({
    onRequestParseDone({ requestParserResult }: { requestParserResult: unknown }) {
      requests.set(request, { isBatch: Array.isArray(requestParserResult), operations: [] });
    },
  });

  /** Yoga calls this for each operation of a batch, in order, before it parses that one. */
  function onParams({ request, params, context, setResult }: ParamsEvent) {
    const known = requests.get(request);
    if (known === undefined) return;
    const position = known.operations.length + 1;
    const operation = {
      batch: known.isBatch ? request : undefined,
      position,
      isTaken: false,
      run: undefined,
    };
    known.operations.push(operation);
    byContext.set(context ?? params, operation);
    const error =
      known.isBatch &&
      guardBatch(settings, position, context?.request ? context : { __proto__: context ?? {}, request });
    if (error) setResult({ errors: [withHttp(error, { status: 400, spec: true })] });
  }

  function onExecutionResult({ context, result, setResult }: ResultEvent) {
    if (result === undefined || isStream(result)) return undefined;
    const run = operationOf(context)?.run;
    // Another plugin may have thrown before execution, or dropped a deferred result.
    if (run) return run.ending ? undefined : abandon(run);
    // This is a response cache's copy, which a server with other options may have stored.
    return isPersonal(settings) && operationOf(context) ? setResult(forAnyone(result, settings)) : undefined;
  }

  /** Yoga reads no deferred result in a batch. */
  function onResultProcess({ request, result }: { request: Request; result: unknown }) {
    if (Array.isArray(result)) for (const run of runsOf(request)) abandon(run);
  }

  /** It comes last, to see the caching headers that others have set. */
  function onResponse({ request, response, serverContext, fetchAPI, setResponse }: ResponseEvent) {
    const { headers, status, statusText } = response;
    const runs = runsOf(request);
    // Yoga's caches keep a context for a while.
    for (const operation of requests.get(request)?.operations ?? []) operation.run = undefined;
    // Yoga has taken a single refusal's headers from its errors, but not those of a batch.
    const own = new Map<string, string>();
    for (const run of runs) addHeaders(own, run);
    for (const [name, value] of own) if (!headers.has(name)) headers.set(name, value);
    // Yoga reads no deferred result for a client that accepts no stream.
    for (const run of runs) if (!run.ending && (!response.ok || isSingle(response))) abandon(run);
    const all = withNodeHeaders(headers, serverContext?.reply ?? serverContext?.res);
    if (runs.length === 0 || !mustBeImpersonal(all, runs)) return undefined;
    if (!isSingle(response) || headers.has('content-encoding'))
      return void textForAnyone(all, runs, undefined);
    return response.text().then((text) => {
      setResponse(
        new fetchAPI.Response(textForAnyone(all, runs, text) ?? text, { headers, status, statusText }),
      );
    });
  }

  return {
    hooks: {
      onYogaInit() {
        setup.isYoga = true;
      },
      onRequestParse,
      onParams,
      onExecutionResult,
      onResultProcess,
    },
    lastHooks: { onResponse },
    /** The operation that an execution with this context is for, unless an earlier one has taken it. */
    waitingIn(context: object): Operation | undefined {
      const operation = operationOf(context);
      return operation?.isTaken ? undefined : operation;
    },
  };
}
