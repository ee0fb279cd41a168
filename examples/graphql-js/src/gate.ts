import { createServer, type Server } from 'node:http';
import { createHandler } from 'graphql-http/lib/use/http';
import { createGate, type GateOptions } from 'graphql-toll';
import { rootValue, schema } from './schema.js';

/** A graphql-http server behind the gate: guards, limits, budgets and reports, as the plugins have them. */
export function createGatedServer(options: GateOptions = {}): Server {
  const gate = createGate(options);

  const handler = createHandler({
    schema,
    rootValue,
    context: () => ({}),
    parse: gate.parse,
    validate: gate.validate,
    execute: gate.execute,

    // graphql-http answers 200 to whatever `execute` returns, so a refusal's status is set here.
    onOperation(request, _args, result) {
      const http = gate.httpOf(result);
      const strict = request.raw.headers.accept?.includes('application/graphql-response+json');
      // As with a validation error, a client that only knows application/json expects 200 in place of 400.
      const status = http.status === 400 && !strict ? 200 : http.status;
      const type = strict ? 'application/graphql-response+json' : 'application/json';
      const headers = { ...http.headers, 'content-type': `${type}; charset=utf-8` };
      return [JSON.stringify(result), { status, statusText: '', headers }];
    },
  });

  return createServer(handler);
}
