import type {
  ApolloServerPlugin,
  BaseContext,
  GraphQLRequestContext,
  GraphQLRequestListener,
  GraphQLResponse,
} from '@apollo/server';
import type { ExecutionResult, GraphQLError } from 'graphql';
import { createGate, type Gate, type GateOptions, type Verdict } from 'graphql-toll';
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
  return { requestDidStart: async () => listener(gate, checkEarly) };
}

function listener<Context extends BaseContext>(
  gate: Gate<Context>,
  checkEarly: ReturnType<typeof earlyCheck<Context>>,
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
        verdict = await gate.check({
          schema,
          document,
          variables,
          operationName,
          context,
          costHeader,
          batch: response.http,
        });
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
      if (verdict) request.response.body = await finalBody(gate, verdict, request.response.body);
    },
  };
}

function setHead<Context extends BaseContext>(
  { response }: GraphQLRequestContext<Context>,
  http: NonNullable<Verdict['http']>,
) {
  response.http.status = http.status;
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
