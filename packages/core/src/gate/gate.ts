import {
  type DocumentNode,
  execute as executeAlone,
  type GraphQLSchema,
  parse,
  subscribe,
  validate,
} from 'graphql';
import { memoized } from '../caches.js';
import { andThen, type MaybePromise } from '../values.js';
import { admit } from './admit.js';
import { checkDocument, guardText } from './check-document.js';
import { execute } from './execute.js';
import type { Executor } from './metering.js';
import { shortInvalidErrors } from './result-errors.js';
import type { Run } from './run.js';
import { type Settings, settingsOf } from './settings.js';
import type { Gate, GateArgs, GateOptions } from './types.js';

/** The key under which a gate holds its settings. ESM and CommonJS share it. */
export const SETTINGS = Symbol.for('graphql-toll.settings');

/** The whole request flow, with no framework. A wrong option throws a `TypeError`. */
export function createGate<Context = unknown>(options: GateOptions<Context> = {}): Gate<Context> {
  const settings = settingsOf(options);
  const screeningOf = memoized((schema: GraphQLSchema) =>
    memoized((document: DocumentNode) => checkDocument(settings, schema, document) ?? null),
  );
  const runs = new WeakMap<object, Pick<Run, 'answer' | 'batch'>>();

  function runWith(
    { signal, batch, costHeader, ...args }: GateArgs,
    executor: Executor,
    answersOnce: boolean,
  ) {
    const { schema, document, variableValues: variables, operationName, contextValue: context } = args;
    const request = {
      schema,
      document,
      variables,
      operationName,
      context,
      signal,
      batch,
      costHeader,
      answersOnce,
      isAsync: !answersOnce,
    };
    return andThen(admit(settings, request), (run) =>
      andThen(
        run.answer?.result ?? execute(run, args, executor as Executor<MaybePromise<object>>, 'likely'),
        (result) => {
          const { answer, batch } = run;
          if (answer || batch.rateLimits)
            runs.set(result, { answer: answer && { ...answer, result: {} }, batch });
          return result as never;
        },
      ),
    );
  }

  const gate: Gate<Context> = {
    guard: (source, given) => guardText(settings, source, given?.context),
    screen: (schema, document) => screeningOf(schema)(document)?.(),

    parse(source, given) {
      const error = gate.guard(source, given);
      if (error) throw error;
      return parse(source, given);
    },

    validate(schema, document, ...rest) {
      const screening = gate.screen(schema, document);
      screening?.report();
      return screening?.errors ?? shortInvalidErrors(settings, validate(schema, document, ...rest));
    },

    execute: (args: GateArgs, executor?: Executor) => runWith(args, executor ?? executeAlone, true) as never,
    subscribe: async (args, subscriber = subscribe) => runWith(args, subscriber, false),

    httpOf(result) {
      const { answer, batch } = runs.get(result) ?? {};
      const status = answer?.http.status ?? ('errors' in result && !('data' in result) ? 400 : 200);
      return { status, headers: { ...answer?.http.headers, ...batch?.rateLimits?.headers() } };
    },
  };
  return Object.defineProperty(gate, SETTINGS, { value: settings });
}

/** A gate as the adapters know it. */
export type ServerGate<Context = unknown> = Gate<Context> & { readonly [SETTINGS]: Settings };

/** The gate that an adapter was given, or a new one, and its settings. */
export function gateOf<Context>(given: GateOptions<Context> | Gate<Context>): {
  gate: Gate<Context>;
  settings: Settings;
} {
  const gate = (
    (given as ServerGate<Context> | null)?.[SETTINGS] ? given : createGate(given as GateOptions<Context>)
  ) as ServerGate<Context>;
  return { gate, settings: gate[SETTINGS] };
}
