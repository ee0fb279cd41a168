// The second check for queries and mutations. Mercurius tells no hook the operation's name or that execution threw,
// so `app.graphql`, which every route and socket calls, is wrapped too.
import type { FastifyInstance } from 'fastify';
import { type DocumentNode, type ExecutionResult, GraphQLError, type GraphQLSchema } from 'graphql';
import type { MercuriusContext } from 'mercurius';
import {
  abandon,
  admit,
  documentToExecute,
  guardBatch,
  inTime,
  isRecord,
  lastFillIn,
  offerMeter,
  type Run,
  type Settings,
  settle,
  shortInvalidErrors,
} from '../../core/src/adapters/index.js';
import { Refusal } from './refusal.js';
import { headerWriter, refusalWriter, transportFacts } from './reply.js';
import { missingVariableErrors } from './variables.js';

type Variables = Record<string, unknown> | undefined;
type Arguments = [source: unknown, context?: object, variables?: Variables, operationName?: string];

/** One call of `app.graphql`. */
interface Call {
  readonly operationName: string | undefined;
  readonly compiledAt: number;
  run?: Run;
  /** Called when the operation is about to execute. */
  onAdmitted?: (run: Run) => void;
}

/** A resolver's own call of `app.graphql` is no operation of its caller's batch. */
const NO_BATCH = { operationId: { writable: true }, operationsCount: { writable: true } };

/** Mercurius numbers the operations of a batch. */
const positionOf = ({ operationId = 0 }: Partial<MercuriusContext>) => operationId + 1;

export function checkOperations(app: FastifyInstance, settings: Settings): void {
  const calls = new WeakMap<object, Call>();
  const writeRefusal = refusalWriter(app);
  const writeHeaders = headerWriter(app);
  let compiledAt = 0;
  let hasHook = false;

  async function preExecution(
    schema: GraphQLSchema,
    document: DocumentNode,
    context: MercuriusContext,
    variables: Variables,
  ) {
    const call = calls.get(context);
    if (call === undefined)
      throw new Error('graphql-toll can only check a call of app.graphql as it is after complexityPlugin.');
    const { operationName } = call;
    const facts = {
      ...transportFacts(context),
      position: positionOf(context),
      isAsync: true,
      answersOnce: true,
      compiledAt: call.compiledAt,
    };
    const run = await admit(settings, { schema, document, variables, operationName, context, ...facts });
    call.run = run;
    writeHeaders(context, run);
    if (run.answer) {
      const { result, reason, http } = run.answer;
      // That is the status that Mercurius gives such a request.
      const status = reason === 'invalid' && variables === undefined ? 200 : http.status;
      throw new Refusal(result.errors ?? [], status, result.extensions);
    }
    // Mercurius checks the variables ahead of this hook only if some were sent. Stopping the request here is the one way
    // to be sure that nothing ran, which a refund needs.
    const errors = variables === undefined && missingVariableErrors(schema, document, operationName);
    if (errors) {
      const { extensions } = await settle<ExecutionResult>(run, { errors });
      throw new Refusal(errors, 200, extensions);
    }
    run.hasBegun = true;
    offerMeter(run);
    call.onAdmitted?.(run);
    // Mercurius doesn't compile a document that a hook has changed.
    const alone = documentToExecute({ document, operationName, variableValues: variables });
    return alone === document ? undefined : { document: alone };
  }

  async function follow(graphql: FastifyInstance['graphql'], self: unknown, args: Arguments) {
    // Added as late as can be, so that it measures what the other hooks have made of the request.
    if (!hasHook) graphql.addHook('preExecution', preExecution);
    hasHook = true;
    if (compiledAt < lastFillIn(graphql.schema)) {
      compiledAt = lastFillIn(graphql.schema);
      // This empties Mercurius's cache, whose compiled queries would never call the new resolvers.
      graphql.replaceSchema(graphql.schema);
    }

    const [source, given, variables, operationName] = args;
    // Calls that overlap are told apart by their contexts, as Mercurius does for a batch.
    const context: object = given && calls.has(given) ? Object.create(given, NO_BATCH) : (given ?? {});
    const call: Call = { operationName, compiledAt };
    calls.set(context, call);
    try {
      const tooMany = guardBatch(settings, positionOf(context), context);
      if (tooMany) throw new Refusal([tooMany]);
      const result = await new Promise<ExecutionResult>((resolve, reject) => {
        const running: Promise<ExecutionResult> = Reflect.apply(graphql, self, [
          source,
          context,
          variables,
          operationName,
        ]);
        running.then(resolve, reject);
        call.onAdmitted = (run) => Promise.resolve(inTime(run, running)).then(resolve, reject);
      });
      return call.run ? await settleFormatted(call.run, result) : result;
    } catch (error) {
      if (call.run?.answer?.reason === 'explain') return call.run.answer.result;
      if (error instanceof Refusal) writeRefusal(context, error);
      // Mercurius checks the variables itself, ahead of any hook.
      else if (isRecord(error) && Array.isArray(error.errors))
        error.errors = shortInvalidErrors(settings, error.errors);
      if (call.run) abandon(call.run);
      throw error;
    } finally {
      calls.delete(context);
      if (call.run) writeHeaders(context, call.run);
    }
  }

  app.graphql = new Proxy(app.graphql, { apply: follow });
}

const FORMATTED_AWAY = new GraphQLError('The errorFormatter left no error.');

/**
 * The result has been through `errorFormatter`, which may leave out its `data`, its errors or their paths. None of that
 * may earn a refund, so the gate is shown an execution that began, and that failed if it had errors to format.
 */
async function settleFormatted(run: Run, result: ExecutionResult): Promise<ExecutionResult> {
  const hasLostErrors = 'errors' in result && !result.errors?.length;
  const shown = { ...result, data: result.data ?? null, ...(hasLostErrors && { errors: [FORMATTED_AWAY] }) };
  const settled = await settle(run, shown);
  const errors = settled.errors?.filter((error) => error !== FORMATTED_AWAY);
  return {
    ...settled,
    ...(result.data === undefined && { data: undefined }),
    ...(hasLostErrors && { errors: errors?.length ? errors : result.errors }),
  } as ExecutionResult;
}
