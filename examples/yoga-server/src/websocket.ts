import type { Server } from 'node:http';
import { type ExecutionArgs, GraphQLError } from 'graphql';
import type { Disposable } from 'graphql-ws';
import { useServer } from 'graphql-ws/use/ws';
import type { YogaServerInstance } from 'graphql-yoga';
import { WebSocketServer } from 'ws';
import type { Context } from './accounts.js';

type Yoga = YogaServerInstance<object, Context>;
type Enveloped = ReturnType<Yoga['getEnveloped']>;

/**
 * Serves graphql-ws on Yoga's endpoint. Every step goes through Yoga's plugins: with graphql's own `parse`,
 * `execute` or `subscribe` here, a WebSocket would be a way round the limits.
 */
export function serveWebSockets(yoga: Yoga, server: Server): Disposable {
  const sockets = new WebSocketServer({
    noServer: true,
    path: yoga.graphqlEndpoint,
    maxPayload: 1024 * 1024,
  });
  server.on('upgrade', (request, socket, head) => {
    sockets.handleUpgrade(request, socket, head, (client) => sockets.emit('connection', client, request));
  });

  // Yoga makes its functions for each operation; the root value carries them to where graphql-ws calls them.
  const enveloped = (args: ExecutionArgs) => args.rootValue as Enveloped;

  return useServer(
    {
      execute: (args) => enveloped(args).execute(args),
      subscribe: (args) => enveloped(args).subscribe(args),

      async onSubscribe({ connectionParams, extra }, _id, params) {
        const steps = yoga.getEnveloped({ connectionParams, extra, params });
        try {
          const document = steps.parse(params.query);
          const errors = steps.validate(steps.schema, document);
          if (errors.length > 0) return errors;
          return {
            schema: steps.schema,
            document,
            operationName: params.operationName,
            variableValues: params.variables,
            contextValue: await steps.contextFactory(),
            rootValue: steps,
          };
        } catch (error) {
          // Thrown on, a syntax error or a guard's refusal would close the socket and its other operations.
          if (error instanceof GraphQLError) return [error];
          throw error;
        }
      },
    },
    sockets,
  );
}
