// The second check for queries and mutations. Mercurius tells no hook the operation's name or that execution threw,
// so `app.graphql`, which every route and socket calls, is wrapped too.
import type { FastifyInstance } from 'fastify';
import { type DocumentNode, type ExecutionResult, GraphQLError, type GraphQLSchema } from 'graphql';
import type { MercuriusContext } from 'mercurius';
import { invalidRequestErrors } from '../../core/src/adapters/invalid-request.js';
import { documentToExecute } from '../../core/src/gate/executed-document.js';
import type { ServerGate } from '../../core/src/gate/server-gate.js';
import type { Admission } from '../../core/src/gate/verdict.js';
import { isRecord } from '../../core/src/internal.js';
import { Refusal } from './refusal.js';
import { refusalWriter, transportFacts, writeHeaders } from './reply.js';
import { missingVariableErrors } from './variables.js';

type Variables = Record<string, unknown> | undefined;
type Arguments = [source: unknown, context?: object, variables?: Variables, operationName?: string];

/** One call of `app.graphql`. */
interface Call {
  readonly operationName: string | undefined;
  verdict?: Admission;
  /** Called when the operation is about to execute. */
  onAdmitted?: (verdict: Admission) => void;
}

/** Mercurius numbers the operations of a batch. A resolver's own call of `app.graphql` is none of them. */
const placeOf = ({ operationId = 0 }: Partial<MercuriusContext>) => operationId + 1;

export function checkOperations(app: FastifyInstance, gate: ServerGate): void {
  const calls = new WeakMap<object, Call>();
  const writeRefusal = refusalWriter(app);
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
    const verdict = await gate.admit(
      { schema, document, variables, operationName, context, ...transportFacts(context) },
      { isAsync: true, callsExecute: true, answersOnce: true, place: placeOf(context) },
    );
    call.verdict = verdict;
    writeHeaders(context, verdict);
    if (verdict.reason === 'invalid') {
      const errors = invalidRequestErrors(gate, verdict, {
        schema,
        document,
        variableValues: variables,
        operationName,
      });
      // These are the statuses that Mercurius gives such a request.
      throw new Refusal(errors, variables === undefined ? 200 : 400);
    }
    const { result, http } = verdict;
    if (result) throw new Refusal(result.errors ?? [], http?.status, result.extensions);
    // Mercurius checks the variables ahead of this hook only if some were sent. Stopping the request here is the one way
    // to be sure that nothing ran, which a refund needs.
    const errors = variables === undefined && missingVariableErrors(schema, document, operationName);
    if (errors) {
      const { extensions } = await verdict.settle<ExecutionResult>({ errors });
      throw new Refusal(errors, 200, extensions);
    }
    call.onAdmitted?.(verdict);
    // Mercurius doesn't compile a document that a hook has changed.
    const alone = documentToExecute({ document, operationName, variableValues: variables });
    return alone === document ? undefined : { document: alone };
  }

  async function run(graphql: FastifyInstance['graphql'], self: unknown, args: Arguments) {
    // Added as late as can be, so that it measures what the other hooks have made of the request.
    if (!hasHook) graphql.addHook('preExecution', preExecution);
    hasHook = true;

    const [source, given, variables, operationName] = args;
    // Calls that overlap are told apart by their contexts, as Mercurius does for a batch.
    const context: object = given && calls.has(given) ? Object.create(given) : (given ?? {});
    const call: Call = { operationName };
    calls.set(context, call);
    try {
      const tooMany = gate.guardBatch(placeOf(context), context);
      if (tooMany) throw new Refusal([tooMany]);
      const result = await new Promise<ExecutionResult>((resolve, reject) => {
        const running: Promise<ExecutionResult> = Reflect.apply(graphql, self, [
          source,
          context,
          variables,
          operationName,
        ]);
        running.then(resolve, reject);
        call.onAdmitted = (verdict) => verdict.inTime(running).then(resolve, reject);
      });
      return call.verdict ? await settle(call.verdict, result) : result;
    } catch (error) {
      if (call.verdict?.reason === 'explain') return call.verdict.result;
      if (error instanceof Refusal) writeRefusal(context, error);
      // Mercurius checks the variables itself, ahead of any hook.
      else if (isRecord(error) && Array.isArray(error.errors)) error.errors = gate.shortErrors(error.errors);
      call.verdict?.abandon();
      throw error;
    } finally {
      calls.delete(context);
      if (call.verdict) writeHeaders(context, call.verdict);
    }
  }

  app.graphql = new Proxy(app.graphql, { apply: run });
}

const FORMATTED_AWAY = new GraphQLError('The errorFormatter left no error.');

/**
 * The result has been through `errorFormatter`, which may leave out its `data`, its errors or their paths. None of that
 * may earn a refund, so the gate is shown an execution that began, and that failed if it had errors to format.
 */
async function settle(verdict: Admission, result: ExecutionResult): Promise<ExecutionResult> {
  const hasLostErrors = 'errors' in result && !result.errors?.length;
  const shown = { ...result, data: result.data ?? null, ...(hasLostErrors && { errors: [FORMATTED_AWAY] }) };
  const settled = await verdict.settle(shown);
  const errors = settled.errors?.filter((error) => error !== FORMATTED_AWAY);
  return {
    ...settled,
    ...(result.data === undefined && { data: undefined }),
    ...(hasLostErrors && { errors: errors?.length ? errors : result.errors }),
  } as ExecutionResult;
}
