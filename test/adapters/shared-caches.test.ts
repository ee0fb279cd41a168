// A response that a shared cache may store has nothing that depends on the caller, and stays cacheable.
import { memoryStore } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { describe, expect, test } from 'vitest';
import { post, servers, startMercurius, startYoga } from '../support/servers.js';
import { makeShop } from '../support/shop.js';

const QUERY = '{ users(first: 2) { id } }';
const DATA = { users: [{ id: '0' }, { id: '1' }] };
const PUBLIC = { 'cache-control': 'max-age=60, public' };

const byPlan = ({ user }) => (user === 'ann' ? 1000 : 5000);
const budget = (capacity = byPlan) => ({
  key: ({ user }) => user,
  capacity,
  refillPerSecond: 1,
  store: memoryStore({ now: () => 0 }),
  headers: true,
});
const PERSONAL = {
  'a budget': () => ({ budget: budget() }),
  'a budget that is only measured': () => ({ budget: budget(), mode: 'measure' }),
  'a limit for each caller': () => ({ maxComplexity: byPlan }),
  'a caller who may ask for the tree': () => ({ explain: ({ user }) => user === 'ann' }),
};

function setAll(headers, set) {
  for (const [name, value] of Object.entries(headers)) set(name, value);
}

const yoga = (side) => async (schema, options, headers) => {
  const caching = {
    onResponse: ({ response }) => setAll(headers, (...pair) => response.headers.set(...pair)),
  };
  const plugins = [caching, ...(options ? [useComplexity(options)] : [])];
  return (await startYoga(schema, side === 'before' ? plugins : plugins.reverse())).url;
};

async function yogaBehindMiddleware(schema, options, headers) {
  const caching = {
    onRequest: ({ serverContext }) => setAll(headers, (...pair) => serverContext.res.setHeader(...pair)),
  };
  return (await startYoga(schema, [caching, ...(options ? [useComplexity(options)] : [])])).url;
}

const apollo = (name, hook) => async (schema, options, headers) => {
  const { ApolloServerPluginCacheControlDisabled } = await import('@apollo/server/plugin/disabled');
  async function set({ response }) {
    if (hook === 'willSendResponse') await new Promise((resume) => setTimeout(resume, 5));
    setAll(headers, (...pair) => response.http.headers.set(...pair));
  }
  const plugins = [
    ApolloServerPluginCacheControlDisabled(),
    { requestDidStart: async () => ({ [hook]: set }) },
  ];
  return (await servers[name](schema, options, { plugins })).url;
};

const mercurius = (hook) => async (schema, options, headers) => {
  const setUp = (app) => app.addHook(hook, async (_, reply) => void reply.headers(headers));
  return (await startMercurius(schema, options, { setUp })).url;
};

/** Each gives the URL of a server whose owner sets these headers. */
const SET_UPS = {
  'yoga, by a plugin before ours': yoga('before'),
  'yoga, by a plugin after ours': yoga('after'),
  "yoga, on Node's response": yogaBehindMiddleware,
  ...(servers.apollo && {
    'apollo, before execution': apollo('apollo', 'didResolveOperation'),
    'apollo, by a plugin after ours': apollo('apollo', 'willSendResponse'),
    'apollo 4, by a plugin after ours': apollo('apollo 4', 'willSendResponse'),
    'mercurius, in onRequest': mercurius('onRequest'),
    'mercurius, in an onSend hook after ours': mercurius('onSend'),
  }),
};

/** All that a cache would store. */
async function get(url, user, query = QUERY) {
  const response = await fetch(`${url}?${new URLSearchParams({ query })}`, {
    headers: { user, 'graphql-cost': 'report', 'apollo-require-preflight': '1' },
  });
  const headers = Object.fromEntries(
    [...response.headers].filter(([name]) => !/^(date|x-request-id)$/.test(name)),
  );
  return { status: response.status, headers, body: await response.json() };
}

const quiet = (options) => ({ ...options, onWarning() {} });

describe.each(Object.entries(SET_UPS))('%s', (_, serve) => {
  const start = (options, headers = PUBLIC) => serve(makeShop().schema, options && quiet(options), headers);

  test.each(Object.keys(PERSONAL))('with %s, two callers get the same public response', async (name) => {
    const url = await start(PERSONAL[name]());
    const [ann, bob] = [await get(url, 'ann'), await get(url, 'bob')];
    expect(ann).toEqual(bob);
    expect(ann).toMatchObject({ status: 200, headers: PUBLIC, body: { data: DATA } });
  });

  test.each([
    { 'cache-control': 's-maxage=60' },
    { 'cache-control': 'Max-Age=60' },
    { 'cache-control': 'private="set-cookie", max-age=60' },
    { 'cache-control': 'no-store', 'cdn-cache-control': 'max-age=60' },
    { 'surrogate-control': 'max-age=60' },
    { 'cloudflare-cdn-cache-control': 'max-age=60' },
    { 'cache-control': ['public', 'max-age=60'] },
    { expires: 'Fri, 01 Jan 2100 00:00:00 GMT' },
  ])('with %o, the headers are those of a server with no plugin', async (headers) => {
    const ours = await get(await start({ budget: budget() }, headers), 'ann');
    const plain = await get(await start(null, headers), 'ann');
    const ofBody = { 'content-length': undefined, etag: undefined };
    expect({ ...ours.headers, ...ofBody }).toEqual({ ...plain.headers, ...ofBody });
    expect(ours.body).toEqual({ ...plain.body, extensions: { complexity: { value: 3, depth: 2 } } });
  });

  test.each([{}, { 'cache-control': 'max-age=60, private' }, { 'cache-control': 'no-store' }])(
    'with %o, callers are told their own balance',
    async (headers) => {
      expect(await get(await start({ budget: budget() }, headers), 'ann')).toMatchObject({
        headers: { ...headers, ratelimit: '"default";r=997;t=997' },
        body: { extensions: { complexity: { budget: { remaining: 997 } } } },
      });
    },
  );

  test('with an exempt caller, who is not priced, the others get no more than the estimate', async () => {
    const url = await start({ maxComplexity: 1000, skip: ({ user }) => user === 'ann' });
    const [ann, bob] = [await get(url, 'ann'), await get(url, 'bob')];
    expect(ann.body).toEqual({ data: DATA });
    expect(bob.body).toEqual({ data: DATA, extensions: { complexity: { value: 3, depth: 2 } } });
    expect([ann.headers, bob.headers]).toMatchObject([PUBLIC, PUBLIC]);
  });

  test('a public response is still paid for', async () => {
    const url = await start({ budget: budget(5) });
    expect([(await get(url, 'ann')).status, (await get(url, 'ann')).status]).toEqual([200, 429]);
  });

  test.each([
    ['a 429', { budget: budget(() => 0) }, QUERY, 'BUDGET_EXCEEDED'],
    ["a refusal by one caller's limit", { maxComplexity: () => 2 }, QUERY, 'COMPLEXITY_LIMIT_EXCEEDED'],
    [
      'a stop',
      { maxActualComplexity: () => 5 },
      '{ users(first: 1, found: 9) { id } }',
      'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED',
    ],
  ])('%s may not be stored', async (_, options, query, code) => {
    const { headers, body } = await get(await start(options), 'ann', query);
    expect([body.errors[0].extensions.code, headers['cache-control']]).toEqual([code, 'no-store']);
  });

  test('a public batch has no balance either', async () => {
    const url = await start({ budget: budget() });
    const { headers, body } = await post(url, [{ query: QUERY }, { query: QUERY }], { user: 'ann' });
    expect([headers.get('cache-control'), headers.get('ratelimit')]).toEqual([PUBLIC['cache-control'], null]);
    expect(body).toEqual(Array(2).fill({ data: DATA, extensions: { complexity: { value: 3, depth: 2 } } }));
  });
});

describe.each(['apollo', 'apollo 4'].filter((name) => servers[name]))("%s's own cache hints", (name) => {
  async function start(options, scope) {
    const shop = makeShop();
    const field = shop.schema.getQueryType().getFields().users;
    const { resolve } = field;
    field.resolve = (...given) => {
      given[3].cacheControl.setCacheHint({ maxAge: 60, scope });
      return resolve(...given);
    };
    return (await servers[name](shop.schema, quiet(options))).url;
  }

  test.each(Object.keys(PERSONAL))('with %s, give two callers the same public response', async (what) => {
    const url = await start(PERSONAL[what](), 'PUBLIC');
    const [ann, bob] = [await get(url, 'ann'), await get(url, 'bob')];
    expect(ann).toEqual(bob);
    expect(ann).toMatchObject({ headers: PUBLIC, body: { data: DATA } });
  });

  test('leave the balance in a private response', async () => {
    expect(await get(await start({ budget: budget() }, 'PRIVATE'), 'ann')).toMatchObject({
      headers: { 'cache-control': 'max-age=60, private', ratelimit: '"default";r=997;t=997' },
      body: { extensions: { complexity: { budget: { remaining: 997 } } } },
    });
  });

  test.each([
    [{ maxActualComplexity: 5 }, 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED'],
    [{ maxResponseBytes: 1000 }, 'RESPONSE_SIZE_LIMIT_EXCEEDED'],
  ])('let no cache store a stop by %o', async (options, code) => {
    const { headers, body } = await get(
      await start(options, 'PUBLIC'),
      'ann',
      '{ users(first: 1, found: 99) { id } }',
    );
    expect([body.errors[0].extensions.code, headers['cache-control']]).toEqual([code, 'no-store']);
  });

  test('a public batch has no balance either', async () => {
    const url = await start({ budget: budget() }, 'PUBLIC');
    const { headers, body } = await post(url, [{ query: QUERY }, { query: QUERY }], { user: 'ann' });
    expect([headers.get('cache-control'), headers.get('ratelimit')]).toEqual([PUBLIC['cache-control'], null]);
    expect(JSON.stringify(body)).not.toContain('budget');
  });

  test('a batch that one operation keeps from being stored has its RateLimit header', async () => {
    const url = await start({ budget: budget() }, 'PUBLIC');
    const { headers } = await post(url, [{ query: '{ version }' }, { query: QUERY }], { user: 'ann' });
    expect([headers.get('cache-control'), headers.get('ratelimit')]).toEqual([
      'no-store',
      '"default";r=996;t=996',
    ]);
  });
});
