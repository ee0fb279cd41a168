import fastify from 'fastify';
import { parse } from 'graphql';
import { memoryStore } from 'graphql-toll';
import { complexityPlugin } from 'graphql-toll/mercurius';
import mercurius from 'mercurius';
import { describe, expect, test, vi } from 'vitest';
import { ESTIMATES_ALONE } from '../../../../test/support/requests.js';
import { post, startMercurius } from '../../../../test/support/servers.js';
import { makeShop } from '../../../../test/support/shop.js';
import { connect } from '../../../../test/support/socket.js';

const USERS = 'query ($n: Int) { users(first: $n) { id } }';
const TOO_DEAR = { errors: [{ extensions: { code: 'COMPLEXITY_LIMIT_EXCEEDED' } }] };

async function start(options, config) {
  const shop = makeShop();
  const reports = [];
  const onReport = (report) => reports.push(report);
  return { shop, reports, send: await startMercurius(shop.schema, { onReport, ...options }, config) };
}

test('a persisted query is checked with its variables', async () => {
  const { send, shop } = await start({ maxComplexity: 10 }, { persistedQueries: { users: USERS } });
  const run = async (n) => (await post(send.url, { query: 'users', persisted: true, variables: { n } })).body;
  expect(await run(99)).toMatchObject(TOO_DEAR);
  expect(shop.calls).toBe(0);
  expect((await run(2)).data.users).toHaveLength(2);
});

test.for([[1], [{ minCount: 1, eluThreshold: 1 }]])(
  'a compiled query is checked each time: jit %j',
  async ([jit]) => {
    const { send } = await start({ maxComplexity: 10 }, { jit });
    for (let round = 0; round < 4; round++) {
      expect((await send(USERS, { variables: { n: 1 } })).body.extensions.complexity.value).toBe(2);
      expect((await send(USERS, { variables: { n: 99 } })).body).toMatchObject(TOO_DEAR);
    }
  },
);

test('the JIT still compiles, and a stop in what it has compiled is one error', async () => {
  const resolverInfoEnricher = vi.fn(() => ({}));
  const { send } = await start(
    { maxActualComplexity: 200 },
    { jit: 1, compilerOptions: { resolverInfoEnricher } },
  );
  for (let round = 0; round < 3; round++) {
    const { body } = await send('{ users(first: 30) { friends(first: 1, found: 30) { id } } }');
    expect(body.errors).toMatchObject([{ extensions: { code: 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED' } }]);
  }
  expect(resolverInfoEnricher).toHaveBeenCalled();
});

test('a document that is sent as JSON meets the guards and the limits', async () => {
  const { send, shop } = await start({ maxComplexity: 500, maxTokens: 400 });
  const asJson = (query) => JSON.stringify(parse(query, { noLocation: true }));
  expect((await send(asJson('{ users(first: 999) { id } }'))).body).toMatchObject(TOO_DEAR);
  const long = parse(`{ ${'... on Query { __typename } '.repeat(90)}}`, { noLocation: true });
  await expect(send.app.graphql(long)).rejects.toThrow(/tokens/);
  expect(shop.calls).toBe(0);
});

test('a query over the WebSocket is checked, and a refusal leaves the socket open', async () => {
  const { send } = await start({ maxComplexity: ({ user }) => Number(user) });
  const { ask, closed } = connect(send.url, { user: '10' });
  expect(await ask(USERS, { n: 99 })).toMatchObject([TOO_DEAR]);
  expect(await ask('subscription { joined(first: 99) { id } }')).toMatchObject([TOO_DEAR]);
  expect(await ask(USERS, { n: 1 })).toMatchObject([{ extensions: { complexity: { limit: 10 } } }]);
  expect(closed).not.toHaveBeenCalled();
});

test("a subscription's enums, inputs and scalars reach an estimator as they reach its resolver", async () => {
  const schema = `
    scalar Day
    enum Size { LARGE }
    input Filter { sizes: [Size!]!, since: Day }
    type Query { version: String }
    type Subscription { sold(filter: Filter!): Int }`;
  const resolvers = {
    Day: {
      parseValue: (text) => new Date(`${text}T00:00Z`),
      serialize: (day) => day.toISOString().slice(0, 10),
    },
    Subscription: {
      sold: {
        async *subscribe(_, { filter }) {
          yield { sold: filter.since.getUTCDate() };
        },
      },
    },
  };
  const estimators = [({ fieldArgs: { filter } }) => filter.sizes.length * filter.since.getUTCDate()];
  const send = await startMercurius(schema, { estimators }, { resolvers });
  const filter = { sizes: ['LARGE', 'LARGE'], since: '2024-02-29' };
  expect(
    await send.subscribe('subscription ($filter: Filter!) { sold(filter: $filter) }', { filter }),
  ).toMatchObject([{ data: { sold: 29 }, extensions: { complexity: { value: 58 } } }]);
});

test('what a later hook makes of a request is what is measured', async () => {
  const setUp = (app) => app.graphql.addHook('preExecution', async () => ({ variables: { n: 99 } }));
  const { send } = await start({ maxComplexity: 10 }, { setUp });
  expect((await send(USERS, { variables: { n: 1 } })).body).toMatchObject(TOO_DEAR);
});

test("a route's own query runs on once its connection has closed", async () => {
  let result;
  const setUp = (app) =>
    app.post('/later', (request, reply) => {
      request.raw.socket.once('close', () => {
        result = app.graphql('{ users(first: 1) { id } }', { request });
      });
      reply.header('connection', 'close').code(202).send();
    });
  const { send } = await start({}, { setUp });
  await fetch(new URL('/later', send.url), { method: 'POST' });
  await vi.waitFor(() => expect(result).toBeDefined());
  expect((await result).data).toEqual({ users: [{ id: '0' }] });
});

test('a hook that throws after execution loses no report', async () => {
  const setUp = (app) => app.graphql.addHook('onResolution', () => Promise.reject(new Error('Down.')));
  const { send, reports } = await start({}, { setUp });
  expect((await send('{ version }')).body.errors[0].message).toBe('Down.');
  expect(reports).toHaveLength(1);
});

test("a refusal goes through the server's errorFormatter", async () => {
  const errorFormatter = vi.fn(mercurius.defaultErrorFormatter);
  const { send } = await start({ maxComplexity: 10 }, { errorFormatter });
  expect((await send(USERS, { variables: { n: 99 } })).body).toMatchObject(TOO_DEAR);
  expect(errorFormatter).toHaveBeenCalledOnce();
});

test('calls of app.graphql that share a context each get their own verdict', async () => {
  const { send } = await start({ maxComplexity: 10 });
  const two = 'query Cheap { version } query Dear { users(first: 99) { id } }';
  const context = {};
  const calls = ['Dear', 'Cheap'].map((name) => send.app.graphql(two, context, {}, name));
  expect(await Promise.allSettled(calls)).toMatchObject([
    { reason: TOO_DEAR },
    { value: { data: { version: '1' } } },
  ]);
});

test('it holds when it is registered inside another plugin', async () => {
  const setUp = (app) =>
    app.register(async (inner) => inner.register(complexityPlugin, { maxComplexity: 10 }));
  const send = await startMercurius(makeShop().schema, null, { setUp });
  expect((await send(USERS, { variables: { n: 99 } })).body).toMatchObject(TOO_DEAR);
});

test('the server does not start without Mercurius, or with a wrong option', async () => {
  await expect(fastify().register(complexityPlugin).ready()).rejects.toThrow(
    'Register complexityPlugin after Mercurius.',
  );
  await expect(startMercurius(makeShop().schema, { maxComplexty: 1 })).rejects.toThrow('maxComplexity');
});

const still = (capacity, rest) => ({
  key: () => null,
  capacity,
  refillPerSecond: 1,
  store: memoryStore({ now: () => 0 }),
  ...rest,
});
const formatting = (format) => (execution) => ({ statusCode: 200, response: format(execution) });
const messages = ({ errors }) => errors.map(({ message }) => ({ message }));

describe.for([
  ['the default formatter', undefined],
  [
    'a formatter that leaves out paths',
    formatting((result) => ({ data: result.data, errors: messages(result) })),
  ],
  ['a formatter that leaves out data', formatting((result) => ({ errors: messages(result) }))],
  ['a formatter that leaves out errors', formatting(({ data }) => ({ data }))],
  ['a formatter that empties errors', formatting(({ data }) => ({ data, errors: [] }))],
])('with %s', ([, errorFormatter]) => {
  async function startFailing(options, jit) {
    const fail = vi.fn(() => {
      throw new AggregateError([new Error('Wrong password.')]);
    });
    const schema = `
      type Query { users(first: Int): [User!] }
      type User { id: ID! }
      type Mutation { signIn(password: String!): String! }`;
    const resolvers = { Query: { users: () => [{}] }, User: { id: fail }, Mutation: { signIn: fail } };
    return { fail, send: await startMercurius(schema, options, { resolvers, errorFormatter, jit }) };
  }

  test.for([0, 1])('operations that ran and failed pay for their work: jit %i', async (jit) => {
    const signIns = still(3, { name: 'sign-in', fields: ['Mutation.signIn'] });
    const { send, fail } = await startFailing({ budget: [still(100, { name: 'points' }), signIns] }, jit);
    for (let round = 0; round < 5; round++) await send('mutation { signIn(password: "wrong") }');
    expect(fail).toHaveBeenCalledTimes(3);
    const { body } = await send('{ users(first: 50) { id } }');
    expect(body.extensions.complexity.budgets).toMatchObject([{ charged: 2 }]);
    expect(JSON.stringify(body)).not.toMatch('errorFormatter');
  });

  test.for([0, 1])('with estimates alone they get no refund: jit %i', async (jit) => {
    const { send } = await startFailing({ ...ESTIMATES_ALONE, budget: still(200) }, jit);
    for (let round = 0; round < 3; round++) {
      const { body } = await send('{ users(first: 50) { id } }');
      expect(body.extensions.complexity.budget).toMatchObject({ charged: 51 });
    }
  });

  test('an operation that lacks a variable pays nothing', async () => {
    const { send, fail } = await startFailing({ budget: still(1) }, 0);
    await send('mutation ($password: String!) { signIn(password: $password) }');
    expect(fail).not.toHaveBeenCalled();
    await send('mutation { signIn(password: "wrong") }');
    expect(fail).toHaveBeenCalledOnce();
  });
});

test.for([
  ['subscription ($n: [Int]) { joined(first: $n) { id } }', { n: [5000] }],
  ['subscription ($n: String) { joined(first: $n) { id } }', { n: '5e3' }],
  ['subscription { joined(first: 1) { id } joined(first: 5000) { id } }', {}],
])('an invalid subscription is refused: %s', async ([query, variables]) => {
  const { send, shop } = await start({ maxComplexity: 100_000 });
  expect(await send.subscribe(query, variables)).toMatchObject([
    { errors: [{ message: 'Graphql validation error' }] },
  ]);
  expect(shop.calls).toBe(0);
});

test.for([ESTIMATES_ALONE, {}, { maxActualComplexity: 20 }])(
  'a subscription pays once after extendSchema: %j',
  async (options) => {
    const { send, reports } = await start({ budget: still(100), ...options });
    for (let round = 0; round < 3; round++) {
      await send.subscribe('subscription { joined(first: 9) { id } }');
      await send.app.graphql.extendSchema(`extend type Query { added${round}: Int }`);
    }
    expect(reports.map(({ budget }) => budget.remaining)).toEqual([90, 80, 70]);
    const [event] = await send.subscribe(
      'subscription { joined(first: 1) { friends(first: 1, found: 50) { id } } }',
    );
    expect(event.errors?.map(({ extensions }) => extensions.code)).toEqual(
      options.maxActualComplexity === 20 ? ['ACTUAL_COMPLEXITY_LIMIT_EXCEEDED'] : undefined,
    );
  },
);
