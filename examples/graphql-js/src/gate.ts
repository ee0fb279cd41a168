import { createServer, type Server } from 'node:http';
import { execute } from 'graphql';
import { createHandler } from 'graphql-http/lib/use/http';
import { createGate, type GateOptions, type Verdict } from 'graphql-toll';
import { rootValue, schema } from './schema.js';

type Context = { verdict?: Verdict };

/** A graphql-http server behind the gate: guards, limits, budgets and reports, as the plugins have them. */
export function createGatedServer(options: GateOptions<Context>): Server {
  const gate = createGate(options);

  const handler = createHandler<Context>({
    schema,
    rootValue,
    context: () => ({}),
    parse: gate.parse,
    validate: gate.validate,

    async execute(args) {
      const { schema, document, variableValues: variables, operationName } = args;
      const context = args.contextValue as Context;
      const verdict = await gate.check({ schema, document, variables, operationName, context });
      context.verdict = verdict;
      if (verdict.result) return verdict.result;
      try {
        return await gate.settle(verdict, await execute(args));
      } catch (error) {
        gate.abandon(verdict);
        throw error;
      }
    },

    // graphql-http answers 200 to whatever `execute` returns, so a refusal's status is set here.
    onOperation(request, { contextValue }, result) {
      const http = contextValue?.verdict?.http;
      if (!http) return;
      const strict = request.raw.headers.accept?.includes('application/graphql-response+json');
      // As with a validation error, a client that only knows application/json expects 200 in place of 400.
      if (http.status === 400 && !strict) return;
      const type = strict ? 'application/graphql-response+json' : 'application/json';
      const headers = { ...http.headers, 'content-type': `${type}; charset=utf-8` };
      return [JSON.stringify(result), { status: http.status, statusText: '', headers }];
    },
  });

  return createServer(handler);
}
