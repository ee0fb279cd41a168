// biome-ignore-all lint/suspicious/noTsIgnore: which line is an error depends on the user's version of graphql-ws.
import {
  type ExecutionArgs,
  type ExecutionResult,
  execute,
  type GraphQLError,
  subscribe,
  validate,
} from 'graphql';
import { createGate, type Gate, type GateOptions, type Screening } from 'graphql-toll';
import type { ConnectionInitMessage, ServerOptions, SubscribePayload } from 'graphql-ws';
import { invalidRequestErrors } from '../../core/src/adapters/invalid-request.js';
import { checkRequestOf, gateOf, SERVER_GATE, type ServerGate } from '../../core/src/gate/server-gate.js';
import { isRecord } from '../../core/src/internal.js';
import { departures } from './departures.js';

/** @ts-ignore graphql-ws before 5.9 has one type parameter. */
type WithParams<Params extends ConnectionInitMessage['payload'], Extra> = ServerOptions<Params, Extra>;
/** @ts-ignore From 5.9, the first parameter is `Params`. */
type WithoutParams<Extra> = ServerOptions<Extra>;

/** `ServerOptions` of the installed version. Where the first form is an error, it stands for any type. */
type Options<Params extends ConnectionInitMessage['payload'], Extra> = [unknown] extends [
  WithParams<undefined, unknown>,
]
  ? WithoutParams<Extra>
  : WithParams<Params, Extra>;

type Executor = NonNullable<ServerOptions['execute']>;

/**
 * Returns options for graphql-ws's `useServer` that limit every query, mutation and subscription on the socket.
 * The hooks in `serverOptions` still run. It takes options, or a gate to share with other transports. A wrong option
 * throws a `TypeError`.
 */
export function withComplexity<
  Params extends ConnectionInitMessage['payload'] = ConnectionInitMessage['payload'],
  Extra = unknown,
  Context = unknown,
>(
  serverOptions: Options<Params, Extra>,
  options: GateOptions<Context> | Gate<Context> = {},
): Options<Params, Extra> {
  if (!isServerOptions(serverOptions))
    throw new TypeError(
      "withComplexity takes graphql-ws's server options first, and then the limits or a gate.",
    );
  const gate = gateOf(options as GateOptions | Gate, createGate);
  // graphql-ws doesn't tell `validate` whose document it has, so `onError` makes the report.
  const unreported = new WeakMap<readonly GraphQLError[], Screening>();

  const leaving = departures();

  function screen({ schema, document }: Pick<ExecutionArgs, 'schema' | 'document'>) {
    const screening = gate.screen(schema, document);
    if (screening === undefined) return undefined;
    const errors = [...screening.errors];
    unreported.set(errors, screening);
    return errors;
  }

  return {
    ...serverOptions,

    // A refusal is returned, since throwing would close the socket and its other operations.
    async onSubscribe(connection, ...message) {
      const { id, payload } = operationOf(message);
      const error = gate.guard(payload.query, { context: connection });
      if (error) return [error];
      const answer = await serverOptions.onSubscribe?.(connection, ...message);
      if (answer && !('document' in answer)) return answer;
      // graphql-ws doesn't validate the execution arguments that a hook returns.
      const errors = answer && screen(answer);
      if (errors || !gate.needs.end) return errors ?? answer;
      // The variables are all that `execute` gets of a message, so each operation has an object of its own.
      const variables = { ...(answer ? answer.variableValues : payload.variables) };
      leaving.follow(variables, connection, id);
      if (answer) return { ...answer, variableValues: variables };
      Object.assign(payload, { variables });
      return undefined;
    },

    validate: (schema, document, ...rest) =>
      screen({ schema, document }) ??
      gate.shortErrors((serverOptions.validate ?? validate)(schema, document, ...rest)),

    onError(connection, ...rest) {
      unreported.get(rest.at(-1) as readonly GraphQLError[])?.report(connection);
      return serverOptions.onError?.(connection, ...rest);
    },

    execute: gated(gate, leaving, serverOptions.execute ?? execute, true),
    subscribe: gated(gate, leaving, serverOptions.subscribe ?? subscribe, false),
  };
}

/** graphql-ws ignores what it doesn't know, so limits that were passed in this place would be off. */
function isServerOptions(value: unknown): boolean {
  if (!isRecord(value) || SERVER_GATE in value || 'budget' in value) return false;
  return !Object.keys(value).some((name) => /^max[A-Z]/.test(name));
}

/** graphql-ws 6 passes a hook the id and the payload, and 5 the whole message. */
function operationOf([first, payload]: readonly [unknown, SubscribePayload?]) {
  return (payload ? { id: first, payload } : first) as { id: string; payload: SubscribePayload };
}

function gated(
  gate: ServerGate,
  leaving: ReturnType<typeof departures>,
  run: Executor,
  answersOnce: boolean,
): Executor {
  const transport = { isAsync: true, callsExecute: true, answersOnce };
  return async (given) => {
    const args = { ...given, contextValue: given.contextValue ?? {} };
    const request = checkRequestOf(args, {
      context: args.contextValue,
      signal: leaving.signalOf(given.variableValues),
    });
    const verdict = await gate.admit(request, transport);
    if (verdict.reason === 'invalid') return { errors: invalidRequestErrors(gate, verdict, args) };
    return verdict.result ?? verdict.execute(args, run as (args: ExecutionArgs) => Promise<ExecutionResult>);
  };
}
