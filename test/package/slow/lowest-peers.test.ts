// A quick run of the installed package on the lowest version of each peer.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { root, userEnv } from '../../support/install.js';
import { installedWith, LOWEST } from '../../support/lowest-peers.js';
import { listen, post } from '../../support/servers.js';
import { connect } from '../../support/socket.js';

const lowest = installedWith(LOWEST);
const load = (name) => lowest.require(name);

const typeDefs = `
  type Query { items(first: Int, found: Int): [Item] }
  type Mutation { order: Boolean }
  type Subscription { items(first: Int): [Item] }
  type Item { id: ID }`;

const costing = (points, found = points - 1) => `{ items(first: ${points - 1}, found: ${found}) { id } }`;
const codeOf = (result) => result.errors?.[0].extensions?.code;
const budget = (rest) => ({ capacity: 20, refillPerSecond: 1e-6, key: ({ user }) => user, ...rest });

function makeShop() {
  const items = ({ first, found }) => Array.from({ length: found ?? first }, (_, id) => ({ id }));
  const order = vi.fn(() => true);
  async function* subscribe(_, args) {
    yield { items: items(args) };
  }
  const resolvers = {
    Query: { items: (_, args) => items(args) },
    Mutation: { order },
    Subscription: { items: { subscribe } },
  };
  return { order, schema: load('graphql-yoga').createSchema({ typeDefs, resolvers }) };
}

/** Each returns a function that sends a request's body, with headers. */
const servers = {
  async Yoga(schema, options) {
    const plugins = [load('graphql-toll/envelop').useComplexity(options)];
    const context = ({ request }) => ({ user: request.headers.get('user') });
    const { createYoga } = load('graphql-yoga');
    const { url } = await listen(createYoga({ schema, plugins, context, batching: true, logging: false }));
    return (body, headers) => post(url, body, headers);
  },

  async 'Apollo Server'(schema, options) {
    const server = new (load('@apollo/server').ApolloServer)({
      schema,
      plugins: [load('graphql-toll/apollo').complexityPlugin(options)],
      allowBatchedHttpRequests: true,
      stopOnTerminationSignals: false,
    });
    const { url } = await load('@apollo/server/standalone').startStandaloneServer(server, {
      listen: { host: '127.0.0.1', port: 0 },
      context: async ({ req }) => ({ user: req.headers.user }),
    });
    onTestFinished(() => server.stop());
    return (body, headers) => post(url, body, { accept: 'application/json', ...headers });
  },

  async 'Envelop alone'(schema, options) {
    const { envelop, useEngine } = load('@envelop/core');
    const plugins = [useEngine(load('graphql')), load('graphql-toll/envelop').useComplexity(options)];
    const getEnveloped = envelop({ plugins });
    return async ({ query }, { user } = {}) => {
      const { parse, validate, execute, contextFactory } = getEnveloped({ user });
      const document = parse(query);
      const errors = validate(schema, document);
      if (errors.length > 0) return { body: { errors } };
      return { body: await execute({ schema, document, contextValue: await contextFactory() }) };
    };
  },

  async 'graphql-ws'(schema, options) {
    const { server, url } = await listen();
    const context = ({ connectionParams }) => ({ user: connectionParams?.user });
    const limited = load('graphql-toll/ws').withComplexity({ schema, context }, options);
    load('graphql-ws/lib/use/ws').useServer(limited, new (load('ws').WebSocketServer)({ server }));
    return async ({ query }, params) => ({ body: (await connect(url, params).ask(query))[0] });
  },
};

test('no other version of a peer is installed', () => {
  for (const [name, version] of Object.entries(LOWEST)) {
    const cwd = lowest.project.dir;
    const manifests = globSync(`**/node_modules/${name}/package.json`, { cwd, absolute: true });
    expect(
      manifests.map((file) => JSON.parse(readFileSync(file, 'utf8')).version),
      name,
    ).toEqual([version]);
  }
});

describe.each(Object.entries(servers))('%s', (name, start) => {
  async function serve(options) {
    const shop = makeShop();
    const send = await start(shop.schema, options);
    return { ...shop, send, ask: async (query, headers) => (await send({ query }, headers)).body };
  }

  test('runs a cheap operation, and refuses an expensive one', async () => {
    const { ask } = await serve({ maxComplexity: 10 });
    expect((await ask(costing(10))).data.items).toHaveLength(9);
    expect(codeOf(await ask(costing(11)))).toBe('COMPLEXITY_LIMIT_EXCEEDED');
  });

  test('guards the parser', async () => {
    const { ask } = await serve({ maxTokens: 5 });
    const result = await ask(costing(2)).catch((error) => ({ errors: [error] }));
    expect(codeOf(result)).toBe('TOKEN_LIMIT_EXCEEDED');
  });

  test('stops an operation that turns out larger', async () => {
    const { ask } = await serve({ maxActualComplexity: 10 });
    expect((await ask(costing(2, 9))).data.items).toHaveLength(9);
    expect(codeOf(await ask(costing(2, 50)))).toBe('ACTUAL_COMPLEXITY_LIMIT_EXCEEDED');
  });

  test("gives each caller a budget by the context's key, with refunds", async () => {
    const { ask } = await serve({ budget: budget() });
    expect((await ask(costing(20, 14), { user: 'ann' })).extensions.complexity.budget.remaining).toBe(5);
    expect(codeOf(await ask(costing(6), { user: 'ann' }))).toBe('BUDGET_EXCEEDED');
    expect((await ask(costing(6), { user: 'bob' })).errors).toBeUndefined();
  });

  test('reports each operation once, also to OpenTelemetry', async () => {
    const report = vi.fn(load('graphql-toll/otel').otelReporter());
    const { ask } = await serve({ maxComplexity: 10, onReport: report });
    await ask(costing(5));
    await ask(costing(50));
    expect(report.mock.results.map(({ type }) => type)).toEqual(['return', 'return']);
  });

  if (name === 'graphql-ws') {
    test('limits a subscription', async () => {
      const { ask } = await serve({ maxComplexity: 10 });
      expect((await ask('subscription { items(first: 9) { id } }')).data.items).toHaveLength(9);
      expect(codeOf(await ask('subscription { items(first: 10) { id } }'))).toBe('COMPLEXITY_LIMIT_EXCEEDED');
    });
  }

  if (name === 'Yoga' || name === 'Apollo Server') {
    test('runs no mutation under "GraphQL-Cost: validate"', async () => {
      const { ask, order } = await serve({ explain: true });
      const { extensions } = await ask('mutation { order }', { 'graphql-cost': 'validate' });
      expect(order).not.toHaveBeenCalled();
      expect(extensions.complexity).toBeDefined();
    });

    test('holds each batch to maxBatchComplexity', async () => {
      const { send } = await serve({ maxBatchComplexity: 25 });
      const batch = async (length) =>
        (await send(Array(length).fill({ query: costing(10) }))).body.map(codeOf);
      expect((await batch(3)).filter(Boolean)).toEqual(['BATCH_LIMIT_EXCEEDED']);
      expect(await batch(2)).toEqual([undefined, undefined]);
    });

    test("sends a budget's status and headers", async () => {
      const { send } = await serve({ budget: budget({ key: () => null, headers: true }) });
      expect((await send({ query: costing(15) })).headers.get('ratelimit')).toMatch(/;r=5;/);
      const { status, headers } = await send({ query: costing(15) });
      expect([status, headers.has('retry-after')]).toEqual([429, true]);
    });

    test('keeps status 200 for a batch of which a budget refused a part', async () => {
      const { send } = await serve({ budget: budget({ key: () => null }) });
      const { status, body } = await send(Array(2).fill({ query: costing(15) }));
      expect([status, body.map(codeOf).filter(Boolean)]).toEqual([200, ['BUDGET_EXCEEDED']]);
    });
  }
});

test('the command serves', async () => {
  const { project } = lowest;
  await project.write({ 'schema.graphql': typeDefs });
  const args = ['serve', '--schema', 'schema.graphql', '--port', '0'];
  const child = spawn(project.bin, args, {
    cwd: project.dir,
    env: userEnv(),
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void child.kill());
  const [url] = String(await once(child.stdout, 'data')).match(/http:\/\/127\.0\.0\.1:\d+\//);
  expect((await post(`${url}graphql`, { query: '{ items(first: 3) { id } }' })).body.data.items).toHaveLength(
    3,
  );
});

describe('the types', () => {
  const sources = {
    envelop: `
      import { useComplexity } from 'graphql-toll/envelop';
      import { createYoga } from 'graphql-yoga';
      createYoga({ plugins: [useComplexity({ maxComplexity: 10 })] });
      // @ts-expect-error
      useComplexity({ maxComplexity: '10' });`,
    apollo: `
      import { ApolloServer } from '@apollo/server';
      import { complexityPlugin } from 'graphql-toll/apollo';
      new ApolloServer({ typeDefs: '', plugins: [complexityPlugin({ maxComplexity: 10 })] });`,
    otel: `
      import { createGate } from 'graphql-toll';
      import { otelReporter } from 'graphql-toll/otel';
      createGate({ onReport: otelReporter() });`,
    ws: `
      import { withComplexity } from 'graphql-toll/ws';
      import { makeServer } from 'graphql-ws';
      import { type Extra, useServer } from 'graphql-ws/lib/use/ws';
      import { WebSocketServer } from 'ws';
      makeServer(withComplexity({ onConnect: ({ connectionParams }) => Boolean(connectionParams) }, { maxDepth: 5 }));
      useServer(withComplexity<undefined, Extra>({ context: ({ extra }) => extra.request.headers }), new WebSocketServer({}));
      // @ts-expect-error
      withComplexity({ onConnect: 'yes' });`,
  };

  /** Our declarations are checked too. Old peers have faults of their own under a new compiler. */
  async function faultsIn({ project }, name) {
    await project.write({ 'types.cts': sources[name] });
    const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--types', 'node', '--pretty', 'false'];
    const { stdout, stderr } = await project.run(join(root, 'node_modules/.bin/tsc'), [
      ...flags,
      'types.cts',
    ]);
    expect(stderr).toBe('');
    return stdout.match(/^(error|types\.cts|node_modules\/graphql-toll\/).*/gm) ?? [];
  }

  test.each(Object.keys(sources))('of graphql-toll/%s fit', async (name) => {
    expect(await faultsIn(lowest, name)).toEqual([]);
  });

  describe('on graphql-ws 5.5', () => {
    const installed = installedWith({ graphql: LOWEST.graphql, 'graphql-ws': '5.5.0' });
    test('of graphql-toll/ws fit', async () => {
      expect(await faultsIn(installed, 'ws')).toEqual([]);
    });
  });
});
