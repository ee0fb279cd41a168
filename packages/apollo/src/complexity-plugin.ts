import type {
  ApolloServerPlugin,
  BaseContext,
  GraphQLRequestContext,
  GraphQLRequestContextDidResolveOperation,
  GraphQLRequestListener,
} from '@apollo/server';
import type { GraphQLError } from 'graphql';
import { createGate, type Gate, type GateOptions, type MaybePromise, type Verdict } from 'graphql-toll';
import { departureOf } from '../../core/src/adapters/departure.js';
import { withCode } from '../../core/src/adapters/errors.js';
import { addHeaders } from '../../core/src/adapters/headers.js';
import { invalidRequestErrors, isVariableError } from '../../core/src/adapters/invalid-request.js';
import { cached } from '../../core/src/caches.js';
import { gateOf, type ServerGate } from '../../core/src/gate/server-gate.js';
import type { Admission } from '../../core/src/gate/verdict.js';
import { isPromise } from '../../core/src/internal.js';
import { earlyCheck, type Refusal } from './early-check.js';
import { serverFieldResolver } from './field-resolver.js';
import { finalBody } from './final-body.js';
import { type Supergraphs, supergraphs } from './supergraph.js';

/**
 * Limits complexity and depth in Apollo Server, with the options, errors and budgets of `useComplexity`.
 * It takes options, or a gate to share with other transports. A wrong option throws a `TypeError`.
 */
export function complexityPlugin<Context extends BaseContext = BaseContext>(
  options: GateOptions<Context> | Gate<Context> = {},
): ApolloServerPlugin<Context> {
  const gate = gateOf(options, createGate);
  const schemas = supergraphs();
  const checkEarly = gate.needs.earlyCheck ? earlyCheck(gate, schemas) : () => undefined;
  const checks: Checks = new WeakMap();
  const batches = new WeakMap<object, Batch>();
  return {
    serverWillStart: async () => ({ schemaDidLoadOrUpdate: schemas.update }),
    async requestDidStart({ request: { http } }) {
      // The operations of a batch share their headers, in every version. They start in order, and all at once.
      const batch = http ? cached(batches, http.headers, () => ({ size: 0 })) : { size: 0 };
      batch.size++;
      return listener(gate, schemas, checkEarly, checks, batch);
    },

    // Another plugin threw where Apollo sends no response through us. An operation that is settled stays so.
    async unexpectedErrorProcessingRequest({ requestContext }) {
      const verdict = await checks.get(requestContext);
      // A body shows that execution has run, and so that the points were used.
      if (requestContext.response.body) verdict?.noteExecution();
      await verdict?.abandon();
    },
  };
}

/** The operations of one HTTP request. */
interface Batch {
  size: number;
}

/** Each request's check. Apollo runs all plugins' hooks at once, so another can end the request while ours waits. */
type Checks = WeakMap<object, MaybePromise<Admission>>;

function listener<Context extends BaseContext>(
  gate: ServerGate<Context>,
  { pricedSchema }: Supergraphs,
  checkEarly: ReturnType<typeof earlyCheck<Context>>,
  checks: Checks,
  batch: Batch,
): GraphQLRequestListener<Context> {
  const place = batch.size;
  let refusal: readonly GraphQLError[] | undefined;
  let early: Refusal | undefined;
  let verdict: Admission | undefined;
  return {
    async didResolveSource(request) {
      early = checkEarly(request, place);
      refusal = early?.errors;
    },

    // The one hook that runs on every request with its variables, and that may throw.
    async didResolveOperation(request) {
      const { schema, document, contextValue: context, response } = request;
      if (refusal === undefined) {
        const { variables, operationName, http } = request.request;
        const costHeader = http?.headers.get('graphql-cost');
        const priced = pricedSchema(schema);
        const checked = {
          schema: priced,
          document,
          variables,
          operationName,
          context,
          costHeader,
          batch,
          signal: gate.needs.end ? signalIn(context) : undefined,
          fieldResolver: gate.needs.end ? serverFieldResolver(context) : undefined,
        };
        const check = gate.admit(checked, {
          isAsync: true,
          tellsStart: true,
          answersOnce: true,
          isGateway: priced !== schema,
          place,
        });
        checks.set(request, check);
        verdict = await check;
        addHeaders(response.http.headers, verdict);
        refusal =
          verdict.reason === 'invalid' ? invalidErrors(gate, verdict, request) : verdict.result?.errors;
      }
      if (refusal === undefined) return;
      setStatus(request, verdict?.http?.status ?? 400, request.requestIsBatched ?? batch.size > 1);
      throw refusal[0];
    },

    // The list is changed in place, ahead of the server's `formatError`.
    async didEncounterErrors({ errors }) {
      const list = errors as GraphQLError[];
      // A hook can throw only one error. The others join it here.
      if (refusal !== undefined && errors[0] === refusal[0]) list.push(...refusal.slice(1));
      const checked = verdict?.keptErrors(errors) ?? (refusal ? errors : gate.shortErrors(errors));
      const kept = isPromise(checked) ? await checked : checked;
      if (kept === errors) return;
      list.length = 0;
      for (const error of kept) list.push(error);
    },

    async responseForOperation({ response }) {
      if (verdict?.reason !== 'explain') return null;
      return { http: response.http, body: { kind: 'single', singleResult: { ...verdict.result } } };
    },

    executionDidStart: async () => ({
      // Only so that `serverFieldResolver` finds what it needs.
      ...(verdict?.isMetered && { willResolveField() {} }),
      async executionDidEnd(error) {
        verdict?.noteExecution();
        if (error) verdict?.abandon();
      },
    }),

    async willSendResponse(request) {
      const { body } = request.response;
      if (early?.extensions && body.kind === 'single') {
        body.singleResult.extensions = { ...body.singleResult.extensions, ...early.extensions };
      }
      const checked = await checks.get(request);
      if (checked === undefined) return;
      request.response.body = await finalBody(checked, request);
      addHeaders(request.response.http.headers, checked);
      if (!canStream(request)) checked.abandon();
    },
  };
}

/** Apollo shows a plugin no socket. The server's context function can: `async ({ res }) => ({ res })`. */
function signalIn(context: object) {
  const { res, req } = context as { res?: { raw?: unknown }; req?: { res?: unknown } };
  return departureOf(res?.raw ?? res ?? req?.res);
}

/** With the codes that Apollo gives these faults when its executor finds them. */
function invalidErrors<Context extends BaseContext>(
  gate: ServerGate<Context>,
  verdict: Verdict,
  { schema, document, operation, request }: GraphQLRequestContextDidResolveOperation<Context>,
) {
  const { variables: variableValues, operationName } = request;
  return invalidRequestErrors(gate, verdict, { schema, document, variableValues, operationName }).map(
    (error) => {
      if (operation === undefined) return withCode(error, 'OPERATION_RESOLUTION_FAILURE');
      return withCode(error, isVariableError(error) ? 'BAD_USER_INPUT' : 'GRAPHQL_VALIDATION_FAILED');
    },
  );
}

function setStatus<Context extends BaseContext>(
  { response }: GraphQLRequestContext<Context>,
  status: number,
  isBatched: boolean,
) {
  // A batch has one status. A client that retried on 429 or 503 would repeat the operations that did run.
  if (isBatched && (status === 429 || status === 503)) response.http.status ??= 200;
  else response.http.status = status;
}

/** Apollo reads no deferred result in a batch, nor for a client that doesn't ask for one of its formats. */
function canStream<Context extends BaseContext>({
  request,
  requestIsBatched,
}: GraphQLRequestContext<Context>) {
  if (request.http === undefined) return true;
  const accept = request.http.headers.get('accept') ?? '';
  return !requestIsBatched && /multipart\/mixed[^,]*(deferSpec|incrementalSpec)=/i.test(accept);
}
