// biome-ignore-all lint/suspicious/noTsIgnore: which line is an error depends on the user's version of graphql-ws.
import {
  type ExecutionArgs,
  type ExecutionResult,
  execute,
  type GraphQLError,
  subscribe,
  validate,
} from 'graphql';
import type { Gate, GateOptions } from 'graphql-toll';
import type { ConnectionInitMessage, ServerOptions, SubscribePayload } from 'graphql-ws';
import {
  admit,
  execute as executeRun,
  gateOf,
  isRecord,
  type Screening,
  SETTINGS,
  type Settings,
  shortInvalidErrors,
} from '../../core/src/adapters/index.js';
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
  const { gate, settings } = gateOf(options as GateOptions | Gate);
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
      if (errors) return errors;
      // The variables are all that `execute` gets of a message, so each operation has an object of its own.
      const variables = { ...(answer ? answer.variableValues : payload.variables) };
      leaving.follow(variables, connection, id);
      if (answer) return { ...answer, variableValues: variables };
      Object.assign(payload, { variables });
      return undefined;
    },

    validate: (schema, document, ...rest) =>
      screen({ schema, document }) ??
      shortInvalidErrors(settings, (serverOptions.validate ?? validate)(schema, document, ...rest)),

    onError(connection, ...rest) {
      unreported.get(rest.at(-1) as readonly GraphQLError[])?.report(connection);
      return serverOptions.onError?.(connection, ...rest);
    },

    execute: gated(settings, leaving, serverOptions.execute ?? execute, true),
    subscribe: gated(settings, leaving, serverOptions.subscribe ?? subscribe, false),
  };
}

/** graphql-ws ignores what it doesn't know, so limits that were passed in this place would be off. */
function isServerOptions(value: unknown): boolean {
  if (!isRecord(value) || SETTINGS in value || 'budget' in value) return false;
  return !Object.keys(value).some((name) => /^max[A-Z]/.test(name));
}

/** graphql-ws 6 passes a hook the id and the payload, and 5 the whole message. */
function operationOf([first, payload]: readonly [unknown, SubscribePayload?]) {
  return (payload ? { id: first, payload } : first) as { id: string; payload: SubscribePayload };
}

function gated(
  settings: Settings,
  leaving: ReturnType<typeof departures>,
  executor: Executor,
  answersOnce: boolean,
): Executor {
  return async (given) => {
    const args = { ...given, contextValue: given.contextValue ?? {} };
    const { schema, document, variableValues: variables, operationName, contextValue: context } = args;
    const request = {
      schema,
      document,
      variables,
      operationName,
      context,
      signal: leaving.signalOf(variables),
      isAsync: true,
      answersOnce,
    };
    const run = await admit(settings, request);
    return (
      run.answer?.result ??
      executeRun(run, args, executor as (args: ExecutionArgs) => Promise<ExecutionResult>, 'likely')
    );
  };
}
