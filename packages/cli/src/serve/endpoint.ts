import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ExecutionArgs, ExecutionResult, GraphQLSchema } from 'graphql';
import { createAnalyzer, type GateOptions, type Report } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { createYoga, isAsyncIterable, type Plugin } from 'graphql-yoga';
import type { DebugExtension, Settings } from '../explorer/protocol.js';
import type { ConfigFile } from './config-file.js';
import { useMocks } from './mock/plugin.js';
import { createQuoter, type Quoter } from './quote.js';
import { maxBodyBytes } from './request-body.js';

/** One schema under one set of options: a real Yoga server, and a way to ask what it would do. */
export interface Endpoint {
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>;
  readonly quote: Quoter;
}

export function createEndpoint(
  schema: GraphQLSchema,
  options: GateOptions,
  settings: Settings,
  configFile: ConfigFile,
): Endpoint {
  const revealer = createRevealer(options);
  const yoga = createYoga({
    schema,
    plugins: [
      useComplexity({
        ...options,
        extensions: true,
        actual: true,
        explain: true,
        onReport: revealer.onReport,
      }),
      useMocks(options),
      revealer.plugin,
    ],
    // GraphiQL and the landing page load from the network.
    graphiql: false,
    landingPage: false,
    cors: false,
    maskedErrors: false,
    logging: false,
    maxRequestBodySize: maxBodyBytes,
  });
  return {
    handle: async (request, response) => void (await yoga(request, response)),
    quote: createQuoter(schema, options, settings, configFile),
  };
}

/**
 * A result must read as a client's does, but the page needs what that can lack: the numbers that `revealLimits` and
 * `formatError` hide, and the cost of an event.
 */
function createRevealer(options: GateOptions) {
  const analyzer = createAnalyzer(options);
  const stops = new WeakMap<object, DebugExtension>();

  function onReport({ stopped, violations, context }: Report): void {
    const violation = violations.at(-1);
    if (!stopped || !violation || (options.revealLimits !== false && !options.formatError)) return;
    const { code, coordinate, limit, value } = violation;
    stops.set(context as object, { stop: { code, coordinate, limit, value } });
  }

  function reveal(args: ExecutionArgs, result: ExecutionResult, lacksCost: boolean): ExecutionResult {
    const { schema, document, operationName, variableValues: variables, contextValue: context } = args;
    const stop = stops.get(context as object);
    stops.delete(context as object);
    if (!stop && !(lacksCost && result.data)) return result;
    const request = { schema, document, operationName, variables, context };
    const debug: DebugExtension = {
      ...(result.extensions?.debug as DebugExtension | undefined),
      value: analyzer.analyze(request).complexity,
      ...(stop ?? { actual: analyzer.measure({ ...request, result }).complexity }),
    };
    return { ...result, extensions: { ...result.extensions, debug } };
  }

  const plugin: Plugin = {
    onExecute: ({ args }) => ({
      onExecuteDone({ result, setResult }) {
        if (!isAsyncIterable(result)) setResult(reveal(args, result, options.revealLimits === false));
      },
    }),
    onSubscribe: ({ args }) => ({
      onSubscribeResult: () => ({ onNext: ({ result, setResult }) => setResult(reveal(args, result, true)) }),
    }),
  };
  return { onReport, plugin };
}
