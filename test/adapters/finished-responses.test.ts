// A response that has ended normally is no client that left, so work that goes on after a 202 is completed.
import { once } from 'node:events';
import { request as requestOverHttp1 } from 'node:http';
import { connect, createServer } from 'node:http2';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { useComplexity } from 'graphql-toll/envelop';
import { createYoga } from 'graphql-yoga';
import { describe, expect, onTestFinished, test } from 'vitest';
import { eventually, makeDesk } from '../support/desk.js';
import { listen, servers } from '../support/servers.js';

const QUERY = '{ room(id: "a") { rows(first: 2) { id } } }';
const RESULT = { data: { room: { rows: [{ id: '0' }, { id: '1' }] } } };

/** Each serves a handler, and gives a function that sends it a request and waits until the response has ended. */
const PROTOCOLS = {
  async 'HTTP/1'(handler) {
    const { url } = await listen(handler);
    return async () => {
      const [response] = await once(
        requestOverHttp1(url, { method: 'POST', agent: false }).end('{}'),
        'response',
      );
      await once(response.resume(), 'end');
    };
  },
  async 'HTTP/2'(handler) {
    const server = createServer(handler).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const client = connect(`http://127.0.0.1:${server.address().port}`);
    onTestFinished(() => {
      client.destroy();
      server.close();
    });
    return () => once(client.request({ ':method': 'POST', ':path': '/graphql' }).end('{}').resume(), 'end');
  },
};

/** Each gives a handler that answers 202. It passes `later` a function that runs an operation with that request. */
const SERVERS = {
  // graphql-sse does this in its single-connection mode, and sends the results on another stream.
  async yoga(schema, options, later) {
    const accept = {
      async onRequest({ request, serverContext, endResponse, fetchAPI }) {
        await request.text();
        await later(async (query) => {
          const { parse, execute, subscribe, contextFactory } = yoga.getEnveloped({
            ...serverContext,
            request,
          });
          const run = query.startsWith('subscription') ? subscribe : execute;
          return run({ schema, document: parse(query), contextValue: await contextFactory() });
        });
        endResponse(new fetchAPI.Response(null, { status: 202 }));
      },
    };
    const yoga = createYoga({
      schema,
      logging: false,
      plugins: [accept, ...(options ? [useComplexity(options)] : [])],
    });
    return yoga;
  },
  ...(servers.apollo && {
    'apollo, given res': apollo((_, res) => ({ res })),
    "apollo, given Express's req": apollo((req, res) => ({ req: Object.assign(req, { res }) })),
    async mercurius(schema, options, later) {
      const { default: fastify } = await import('fastify');
      const { default: mercurius } = await import('mercurius');
      const { complexityPlugin } = await import('graphql-toll/mercurius');
      const app = fastify();
      onTestFinished(() => app.close());
      await app.register(mercurius, { schema, routes: false });
      if (options) await app.register(complexityPlugin, options);
      app.addContentTypeParser('*', (_, body, done) => body.resume().on('end', () => done(null)));
      app.post('/graphql', async (_, reply) => {
        await later((query) => reply.graphql(query));
        return reply.code(202).send();
      });
      await app.ready();
      return app.routing;
    },
  }),
};

function apollo(contextOf) {
  return async (schema, options, later) => {
    const { ApolloServer } = await import('@apollo/server');
    const { complexityPlugin } = await import('graphql-toll/apollo');
    const plugins = options ? [complexityPlugin(options)] : [];
    const server = new ApolloServer({ schema, plugins, stopOnTerminationSignals: false });
    await server.start();
    onTestFinished(() => server.stop());
    return async (req, res) => {
      const contextValue = contextOf(req.resume(), res);
      await later(
        async (query) => (await server.executeOperation({ query }, { contextValue })).body.singleResult,
      );
      res.writeHead(202).end();
    };
  };
}

const cases = Object.keys(SERVERS).flatMap((name) =>
  Object.keys(PROTOCOLS).map((protocol) => [name, protocol]),
);

describe.each(cases)('%s over %s', (name, protocol) => {
  /** Gives what `run` returned, once the server has closed the response. It is called before or after that. */
  async function accept(desk, options, when, run, isUnderWay) {
    let running;
    let start;
    let closed;
    const handler = await SERVERS[name](desk.schema, options, async (operate) => {
      start = () => (running ??= run(operate));
      if (when === 'after') return;
      start();
      await isUnderWay();
    });
    const send = await PROTOCOLS[protocol]((req, res) => {
      closed = once(res, 'close');
      handler(req, res);
    });
    await send();
    await closed;
    await nextTurn();
    return { running: start() };
  }

  describe.each([
    ['no plugin', null],
    ['no options', { extensions: false }],
  ])('with %s', (_, options) => {
    test.each(['before', 'after'])('a query that starts %s the 202 gets its data', async (when) => {
      const desk = makeDesk();
      const { running } = await accept(
        desk,
        options,
        when,
        (operate) => operate(QUERY),
        () => desk.started('a'),
      );
      desk.stopWaiting();
      expect(await running).toEqual(RESULT);
    });

    if (name !== 'yoga') return;
    test.each(['before', 'after'])(
      'a subscription that starts %s the 202 gets all its events',
      async (when) => {
        const desk = makeDesk();
        const events = [];
        async function read(operate) {
          for await (const event of await operate('subscription { news(id: "a") }')) events.push(event);
        }
        const isUnderWay = () => eventually(() => events.length).toBe(1);
        const { running } = await accept(desk, options, when, read, isUnderWay);
        await Promise.race([running, isUnderWay()]);
        for (const event of ['second', 'third', 'end']) desk.publish('a', event);
        await running;
        expect(events).toEqual(['hello', 'second', 'third'].map((news) => ({ data: { news } })));
      },
    );
  });
});
