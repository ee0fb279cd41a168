import type {
  ApolloServerPlugin,
  BaseContext,
  GraphQLRequestContext,
  GraphQLRequestListener,
} from '@apollo/server';
import type { GraphQLError } from 'graphql';
import type { Gate, GateOptions } from 'graphql-toll';
import {
  abandon,
  addHeaders,
  admit,
  cached,
  departureOf,
  gateOf,
  isPromise,
  isVariableError,
  keptErrors,
  type MaybePromise,
  offerMeter,
  type Run,
  type Settings,
  shortInvalidErrors,
  withCode,
} from '../../core/src/adapters/index.js';
import { earlyCheck, type Refusal } from './early-check.js';
import { serverFieldResolver } from './field-resolver.js';
import { finalBody, keepFromSharedCaches } from './final-body.js';
import { type Supergraphs, supergraphs } from './supergraph.js';

/**
 * Limits complexity and depth in Apollo Server, with the options, errors and budgets of `useComplexity`.
 * It takes options, or a gate to share with other transports. A wrong option throws a `TypeError`.
 */
export function complexityPlugin<Context extends BaseContext = BaseContext>(
  options: GateOptions<Context> | Gate<Context> = {},
): ApolloServerPlugin<Context> {
  const { gate, settings } = gateOf(options);
  const schemas = supergraphs();
  const checkEarly = settings.onlyMeasures ? () => undefined : earlyCheck(gate, settings, schemas);
  const checks: Checks = new WeakMap();
  const batches = new WeakMap<object, Batch>();
  return {
    serverWillStart: async () => ({
      schemaDidLoadOrUpdate(loaded) {
        schemas.update(loaded);
        // A WebSocket may serve the schema before this server does.
        settings.served(schemas.pricedSchema(loaded.apiSchema));
      },
    }),
    async requestDidStart({ request: { http }, requestIsBatched }) {
      // The operations of a batch share their headers, which is all that Apollo 4.0 shows. They start in order.
      const batch =
        http && requestIsBatched !== false ? cached(batches, http.headers, () => ({ size: 0 })) : undefined;
      if (batch) batch.size++;
      return listener(settings, schemas, checkEarly, checks, batch);
    },

    // Another plugin threw where Apollo sends no response through us. An operation that is settled stays so.
    async unexpectedErrorProcessingRequest({ requestContext }) {
      const run = await checks.get(requestContext);
      if (run === undefined) return;
      // A body shows that execution has run, and so that the points were used.
      run.hasBegun ||= requestContext.response.body !== undefined;
      await abandon(run);
    },
  };
}

/** The operations of one HTTP request. */
interface Batch {
  size: number;
}

/** Each request's check. Apollo runs all plugins' hooks at once, so another can end the request while ours waits. */
type Checks = WeakMap<object, MaybePromise<Run>>;

function listener<Context extends BaseContext>(
  settings: Settings,
  { pricedSchema }: Supergraphs,
  checkEarly: ReturnType<typeof earlyCheck<Context>>,
  checks: Checks,
  batch: Batch | undefined,
): GraphQLRequestListener<Context> {
  const position = batch?.size ?? 1;
  let refusal: readonly GraphQLError[] | undefined;
  let early: Refusal | undefined;
  let run: Run | undefined;
  return {
    async didResolveSource(request) {
      early = checkEarly(request, position);
      refusal = early?.errors;
    },

    // The one hook that runs on every request with its variables, and that may throw.
    async didResolveOperation(request) {
      const { document, contextValue: context, response } = request;
      if (refusal === undefined) {
        const { variables, operationName, http } = request.request;
        const schema = pricedSchema(request.schema);
        const check = admit(settings, {
          schema,
          document,
          variables,
          operationName,
          context,
          batch,
          position,
          costHeader: http?.headers.get('graphql-cost'),
          signal: departureOf(responseIn(context)),
          fieldResolver: serverFieldResolver,
          isAsync: true,
          answersOnce: true,
          racesCalls: true,
          isGateway: schema !== request.schema,
        });
        checks.set(request, check);
        run = await check;
        addHeaders(response.http.headers, run);
        refusal = run.answer?.result.errors;
        if (run.answer?.reason === 'invalid')
          refusal = refusal?.map((error) => withServerCode(error, request.operation));
      }
      if (refusal === undefined) return;
      setStatus(request, run?.answer?.http.status ?? 400, request.requestIsBatched ?? (batch?.size ?? 1) > 1);
      throw refusal[0];
    },

    // The list is changed in place, ahead of the server's `formatError`.
    async didEncounterErrors({ errors }) {
      const list = errors as GraphQLError[];
      // A hook can throw only one error. The others join it here.
      if (refusal !== undefined && errors[0] === refusal[0]) list.push(...refusal.slice(1));
      const checked = run ? keptErrors(run, errors) : refusal ? errors : shortInvalidErrors(settings, errors);
      const kept = isPromise(checked) ? await checked : checked;
      if (kept === errors) return;
      list.length = 0;
      for (const error of kept) list.push(error);
    },

    async responseForOperation({ response }) {
      if (run?.answer?.reason !== 'explain') return null;
      return { http: response.http, body: { kind: 'single', singleResult: { ...run.answer.result } } };
    },

    async executionDidStart() {
      const own = run;
      if (own === undefined) return undefined;
      offerMeter(own);
      return {
        // This has Apollo give every field a resolver, which calls the server's `fieldResolver`.
        ...(settings.isMetered && { willResolveField() {} }),
        async executionDidEnd(error) {
          own.hasBegun = true;
          if (error) abandon(own);
        },
      };
    },

    async willSendResponse(request) {
      const { response } = request;
      if (early?.extensions && response.body.kind === 'single') {
        response.body.singleResult.extensions = {
          ...response.body.singleResult.extensions,
          ...early.extensions,
        };
      }
      const checked = await checks.get(request);
      if (checked === undefined) return;
      const body = await finalBody(checked, request);
      addHeaders(response.http.headers, checked);
      response.body = body;
      keepFromSharedCaches(checked, response, responseIn(request.contextValue));
      if (!canStream(request)) abandon(checked);
    },
  };
}

/** Apollo shows a plugin no socket. The server's context function can: `async ({ res }) => ({ res })`. */
function responseIn(context: object) {
  const { res, req } = context as { res?: { raw?: object }; req?: { res?: object } };
  return res?.raw ?? res ?? req?.res;
}

/** With the code that Apollo gives a fault when its executor finds it. */
function withServerCode(error: GraphQLError, operation: object | undefined): GraphQLError {
  if (operation === undefined) return withCode(error, 'OPERATION_RESOLUTION_FAILURE');
  return withCode(error, isVariableError(error) ? 'BAD_USER_INPUT' : 'GRAPHQL_VALIDATION_FAILED');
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
