import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { renderGraphiQL } from '@graphql-yoga/render-graphiql';
import type { GateOptions } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { createYoga } from 'graphql-yoga';
import { type Context, createContext } from './accounts.js';
import { limits } from './limits.js';
import { createBookshopSchema } from './schema.js';
import { serveWebSockets } from './websocket.js';

const HOST = '127.0.0.1';

/** Builds the server. Each of `overrides` replaces the plugin option of that name. */
export function createBookshop(overrides: GateOptions<Context> = {}) {
  const yoga = createYoga<object, Context>({
    schema: createBookshopSchema(),
    context: createContext,
    logging: 'warn',
    plugins: [useComplexity({ ...limits, ...overrides })],

    // Yoga's own GraphiQL and landing page load from a CDN.
    renderGraphiQL,
    landingPage: false,
    graphiql: {
      title: 'Bookshop',
      defaultQuery: readFileSync(new URL('../operations.graphql', import.meta.url), 'utf8'),
    },
  });

  const server = createServer((request, response) => {
    if (request.url === '/') response.writeHead(302, { location: yoga.graphqlEndpoint }).end();
    else yoga(request, response);
  });
  const webSockets = serveWebSockets(yoga, server);

  return {
    /** Listens on loopback and returns the endpoint's URL. Port 0 takes any free one. */
    async listen(port = 0): Promise<string> {
      await once(server.listen(port, HOST), 'listening');
      return `http://${HOST}:${(server.address() as AddressInfo).port}${yoga.graphqlEndpoint}`;
    },

    async close(): Promise<void> {
      await webSockets.dispose();
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
