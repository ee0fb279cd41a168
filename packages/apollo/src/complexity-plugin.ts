import type {
  ApolloServerPlugin,
  BaseContext,
  GraphQLRequestContext,
  GraphQLRequestListener,
  GraphQLResponse,
} from '@apollo/server';
import type { ExecutionResult, GraphQLError } from 'graphql';
import { createGate, type Gate, type GateOptions, type MaybePromise, type Verdict } from 'graphql-toll';
import { earlyCheck } from './early-check.js';

/**
 * Limits complexity and depth in Apollo Server 5, with the options, errors and budgets of `useComplexity`.
 * A wrong option throws a `TypeError`.
 */
export function complexityPlugin<Context extends BaseContext = BaseContext>(
  options: GateOptions<Context> = {},
): ApolloServerPlugin<Context> {
  const gate = createGate(options);
  const checkEarly = options.mode === 'measure' ? () => undefined : earlyCheck(gate);
  const checks: Checks = new WeakMap();
  return {
    requestDidStart: async () => listener(gate, checkEarly, checks),

    // Another plugin threw where Apollo sends no response through us. An operation that is settled stays so.
    async unexpectedErrorProcessingRequest({ requestContext }) {
      const verdict = await checks.get(requestContext);
      if (verdict === undefined) return;
      // A body shows that execution has run, and so that the points were used.
      if (requestContext.response.body) gate.abandon(verdict);
      else await gate.settle(verdict, { errors: [] });
    },
  };
}

/** Each request's check. Apollo runs all plugins' hooks at once, so another can end the request while ours waits. */
type Checks = WeakMap<object, MaybePromise<Verdict>>;

function listener<Context extends BaseContext>(
  gate: Gate<Context>,
  checkEarly: ReturnType<typeof earlyCheck<Context>>,
  checks: Checks,
): GraphQLRequestListener<Context> {
  let refusal: readonly GraphQLError[] | undefined;
  let verdict: Verdict | undefined;
  return {
    async didResolveSource(request) {
      refusal = checkEarly(request);
    },

    // The one hook that runs on every request with its variables, and that may throw.
    async didResolveOperation(request) {
      const { schema, document, contextValue: context, response } = request;
      if (refusal === undefined) {
        const { variables, operationName, http } = request.request;
        const costHeader = http?.headers.get('graphql-cost');
        // The operations of a batch share their response's head.
        const check = gate.check({
          schema,
          document,
          variables,
          operationName,
          context,
          costHeader,
          batch: response.http,
        });
        checks.set(request, check);
        verdict = await check;
        if (verdict.probe) Object.assign(request, { document: verdict.probe });
        else refusal = verdict.result?.errors;
      }
      if (refusal === undefined) return;
      setHead(request, verdict?.http ?? { status: 400 });
      throw refusal[0];
    },

    // A hook can throw only one error. The others join it here, ahead of the server's `formatError`.
    async didEncounterErrors({ errors }) {
      if (refusal !== undefined && errors[0] === refusal[0])
        (errors as GraphQLError[]).push(...refusal.slice(1));
    },

    async responseForOperation({ response }) {
      if (verdict?.reason !== 'explain') return null;
      return { http: response.http, body: { kind: 'single', singleResult: { ...verdict.result } } };
    },

    executionDidStart: async () => ({
      async executionDidEnd(error) {
        if (error && verdict) gate.abandon(verdict);
      },
    }),

    async willSendResponse(request) {
      const checked = await checks.get(request);
      if (checked) request.response.body = await finalBody(gate, checked, request.response.body);
    },
  };
}

function setHead<Context extends BaseContext>(
  { response, requestIsBatched }: GraphQLRequestContext<Context>,
  http: NonNullable<Verdict['http']>,
) {
  // A batch has one status. A client that retried on 429 or 503 would repeat the operations that did run.
  if (requestIsBatched && (http.status === 429 || http.status === 503)) response.http.status ??= 200;
  else response.http.status = http.status;
  for (const [name, value] of Object.entries(http.headers ?? {})) response.http.headers.set(name, value);
}

type Body = GraphQLResponse['body'];

async function finalBody<Context>(gate: Gate<Context>, verdict: Verdict, body: Body): Promise<Body> {
  if (body.kind === 'incremental') return { ...body, ...(await gate.settle(verdict, body)) };
  const { singleResult } = body;
  const { result, probe } = verdict;
  if (result === undefined) {
    const settled = await gate.settle(verdict, singleResult as ExecutionResult);
    return { kind: 'single', singleResult: settled };
  }
  // The executor found no fault in the probe, so the client gets the one that we found.
  if (probe && singleResult.data !== undefined) {
    return { kind: 'single', singleResult: { errors: result.errors?.map((error) => error.toJSON()) } };
  }
  if (result.extensions === undefined) return body;
  const extensions = { ...singleResult.extensions, ...result.extensions };
  return { kind: 'single', singleResult: { ...singleResult, extensions } };
}
