import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ExecutionResult, GraphQLSchema } from 'graphql';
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
  const revealer =
    options.revealLimits === false || options.formatError ? createRevealer(options) : undefined;
  const yoga = createYoga({
    schema,
    plugins: [
      useComplexity({
        ...options,
        extensions: true,
        actual: true,
        explain: true,
        onReport: revealer?.onReport,
      }),
      useMocks(options),
      revealer?.plugin ?? {},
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

/** Errors must read as a client's do, with `revealLimits` and `formatError`, but the page still needs the numbers. */
function createRevealer(options: GateOptions) {
  const analyzer = createAnalyzer(options);
  const stops = new WeakMap<object, DebugExtension>();
  function onReport({ stopped, violations: [violation], context }: Report): void {
    if (!stopped || !violation) return;
    const { code, coordinate, limit, value } = violation;
    stops.set(context as object, { stop: { code, coordinate, limit, value } });
  }
  const plugin: Plugin = {
    onExecute: ({ args }) => ({
      onExecuteDone({ result, setResult }) {
        if (isAsyncIterable(result)) return;
        const { schema, document, operationName, variableValues: variables, contextValue: context } = args;
        const hidesCost = options.revealLimits === false && result.data;
        if (!hidesCost && !stops.has(context)) return;
        const request = { schema, document, operationName, variables, context };
        const { extensions }: ExecutionResult = result;
        const debug: DebugExtension = {
          ...(extensions?.debug as DebugExtension | undefined),
          value: analyzer.analyze(request).complexity,
          ...(stops.get(context) ?? { actual: analyzer.measure({ ...request, result }).complexity }),
        };
        setResult({ ...result, extensions: { ...extensions, debug } });
      },
    }),
  };
  return { onReport, plugin };
}
