// A budget whose key is an argument of its fields.
import { inspect } from 'node:util';
import { jsonReporter, memoryStore } from 'graphql-toll';
import { createSchema } from 'graphql-yoga';
import { describe, expect, test } from 'vitest';
import { servers } from '../support/servers.js';

const typeDefs = `
  interface Inbox { read(email: String): Boolean }
  input Login { email: String = "default@example.com" }
  type Query { users(first: Int, found: Int): [User] inboxes(first: Int): [Inbox] }
  type User implements Inbox { read(email: String): Boolean }
  type Team implements Inbox { read(email: String): Boolean }
  type Mutation { signIn(email: String): Boolean reset(email: String): Boolean login(input: Login! = {}): Boolean byId(id: ID!): Boolean }
  type Subscription { watch(email: String): Boolean }
`;
const ANN = 'ann@example.com';
const signIns = (...emails) =>
  `mutation { ${emails.map((email, index) => `a${index}: signIn(email: "${email}")`).join(' ')} }`;
const codeOf = ({ body }) => body.errors?.[0].extensions?.code;
const byEmail = (_, { args }) => args.email;

async function start(serve, budget = {}, options = {}) {
  const seen = { calls: 0, keys: [], reports: [], lines: [], errors: [] };
  const call = () => ++seen.calls > 0;
  const list = (_, { first, found }) =>
    Array.from({ length: found ?? first }, () => ({ __typename: 'User' }));
  const resolvers = {
    Query: { users: list, inboxes: list },
    User: { read: call },
    Mutation: { signIn: call, reset: call, login: call, byId: call },
    Subscription: {
      watch: {
        async *subscribe() {
          yield { watch: true };
        },
      },
    },
  };
  const memory = memoryStore({ now: () => 0 });
  const store = {
    take: (bucket, points) => seen.keys.push(bucket.key) && memory.take(bucket, points),
    adjust: (...given) => memory.adjust(...given),
  };
  const account = {
    name: 'account',
    fields: ['Mutation.signIn'],
    key: byEmail,
    capacity: 2,
    refillPerSecond: 1,
  };
  const send = await serve(createSchema({ typeDefs, resolvers }), {
    budget: [{ ...account, store, ...budget }],
    onReport: [(report) => seen.reports.push(report), jsonReporter((line) => seen.lines.push(line))],
    onError: (error) => seen.errors.push(error),
    ...options,
  });
  /** The codes that these operations get, one after the other. */
  async function codes(...queries) {
    const all = [];
    for (const query of queries) all.push(codeOf(await send(query)));
    return all;
  }
  return { seen, send, codes };
}

describe.each(['yoga', 'ws', 'apollo', 'mercurius'].filter((name) => servers[name]))('%s', (name) => {
  test('guesses at one account share a bucket, from any caller and however the argument is written', async () => {
    const { seen, send } = await start(servers[name]);
    const byVariable = 'mutation ($e: String) { signIn(email: $e) }';
    const byDefault = `mutation ($e: String = "${ANN}") { ...F } fragment F on Mutation { signIn(email: $e) }`;
    await send(signIns(ANN), { user: 'one' });
    await send(byVariable, { user: 'two', variables: { e: ANN } });
    expect(codeOf(await send(byDefault, { user: 'three' }))).toBe('BUDGET_EXCEEDED');
    expect(seen.calls).toBe(2);
    expect(codeOf(await send(byVariable, { user: 'two', variables: { e: 'bob' } }))).toBeUndefined();
  });

  test('the typed key is in no store, report, line, error or header', async () => {
    const { seen, send } = await start(servers[name], { headers: true });
    const many = Array.from({ length: 11 }, (_, index) => `${index}${ANN}`);
    const answers = [];
    for (const emails of [[ANN, ANN], [ANN], [ANN, ANN, ANN], many])
      answers.push(await send(signIns(...emails)));
    expect(answers.map(codeOf)).toEqual([
      undefined,
      'BUDGET_EXCEEDED',
      'COMPLEXITY_LIMIT_EXCEEDED',
      'BUDGET_EXCEEDED',
    ]);
    const told = answers.map(({ body, headers = [] }) => [body, [...headers]]);
    // The context, and the nodes of the document, are the server's own.
    const reports = JSON.stringify(seen.reports, (key, value) =>
      /^(context|node)$/.test(key) ? undefined : value,
    );
    expect(seen.keys.length).toBeGreaterThan(0);
    expect(JSON.stringify([told, seen.keys, seen.lines, seen.errors]) + reports).not.toContain('example.com');
  });

  test('an invalid variable is told as the server tells it, and is no failure of the key', async () => {
    const { seen, send } = await start(servers[name]);
    const { body } = await send('mutation ($e: String) { signIn(email: $e) }', { variables: { e: {} } });
    expect(body.errors[0].message).toMatch(/Variable "\$e"/);
    expect([seen.errors, seen.keys, seen.calls]).toEqual([[], [], 0]);
  });

  if (name === 'apollo') return;
  test("a subscription's argument is a key too", async () => {
    const { send } = await start(servers[name], { fields: ['Subscription.watch'], capacity: 1 });
    const watch = async (email) =>
      codeOf({
        body: (await send.subscribe('subscription ($email: String) { watch(email: $email) }', { email }))[0],
      });
    expect([await watch('a'), await watch('a'), await watch('b')]).toEqual([
      undefined,
      'BUDGET_EXCEEDED',
      undefined,
    ]);
  });
});

const alone = (budget, options) => start(servers.gate, budget, options);

test('aliases with different keys pay different buckets, all or none', async () => {
  const { seen, codes } = await alone();
  expect(await codes(signIns('a', 'b', 'a'), signIns('b', 'c', 'a'))).toEqual([undefined, 'BUDGET_EXCEEDED']);
  expect(seen.calls).toBe(3);
  expect(await codes(signIns('b', 'c', 'c'), signIns('b'))).toEqual([undefined, 'BUDGET_EXCEEDED']);
});

test('one operation may have 10 keys, and with more it asks no store', async () => {
  const { seen, send, codes } = await alone({}, { maxAliases: 100 });
  const emails = Array.from({ length: 50 }, (_, index) => `user${index}`);
  const { status, body } = await send(signIns(...emails));
  expect([status, body.errors[0].message]).toEqual([429, expect.stringContaining('more than 10 different')]);
  expect([seen.keys, seen.calls]).toEqual([[], 0]);
  expect(await codes(signIns(...emails.slice(0, 10), ...emails.slice(0, 10)))).toEqual([undefined]);
  expect(new Set(seen.keys).size).toBe(10);
});

test('in measure mode too, an operation touches a bounded number of buckets', async () => {
  const { seen, codes } = await alone({}, { mode: 'measure' });
  await codes(signIns(...Array.from({ length: 50 }, (_, index) => `user${index}`)));
  expect([seen.calls, seen.reports[0].outcome]).toEqual([50, 'would-refuse']);
  expect(new Set(seen.keys).size).toBeLessThanOrEqual(11);
});

test('the key gets the coordinate and coerced arguments, once for a call, and may be async', async () => {
  const calls = [];
  const key = async (context, field) => {
    await null;
    calls.push([context.user, field.coordinate, field.args]);
    return field.coordinate;
  };
  const { send } = await alone({ fields: ['Mutation.*'], key });
  await send('mutation { login byId(id: 7) byId(id: 7) reset @skip(if: true) }', { user: 'ann' });
  expect(calls.sort()).toEqual([
    ['ann', 'Mutation.byId', { id: '7' }],
    ['ann', 'Mutation.login', { input: { email: 'default@example.com' } }],
  ]);
});

test('fields with one key share its bucket, and calls with no key share another', async () => {
  const { codes } = await alone({ fields: ['Mutation.signIn', 'Mutation.reset'] });
  const both = 'mutation { signIn(email: "a") reset(email: "a") }';
  expect(await codes(both, signIns('a'))).toEqual([undefined, 'BUDGET_EXCEEDED']);
  const none = 'mutation { signIn reset(email: null) }';
  expect(await codes(none, signIns(''), signIns('anonymous'))).toEqual([
    undefined,
    'BUDGET_EXCEEDED',
    undefined,
  ]);
});

test.each([
  ['users(first: 3, found: 2)', 2],
  ['users(first: 1, found: 4)', 4],
  ['inboxes(first: 3)', 3],
])('in %s, each key is charged its own %i calls', async (list, calls) => {
  const { seen, send } = await alone({ fields: ['Inbox.read'], capacity: 100 });
  await send(
    `{ ${list} { a: read(email: "a") a: read(email: "a") b: read(email: "b") c: read(email: "b") } }`,
  );
  expect(seen.calls).toBe(3 * calls);
  expect(seen.reports[0].budgets.map(({ charged }) => charged).sort()).toEqual([calls, 2 * calls]);
});

test('a field that two fragments repeat is charged for each call that runs', async () => {
  const { seen, send } = await alone({ fields: ['User.read'], capacity: 100 });
  await send(`
    { x: users(first: 1, found: 5) { ...A ...B } y: users(first: 1, found: 5) { ...B ...A } }
    fragment A on User { read(email: "a") } fragment B on User { read(email: "a") }
  `);
  expect([seen.calls, seen.reports[0].budgets]).toMatchObject([10, [{ charged: 10 }]]);
});

test('a key of the wrong type is a server error that does not show the value', async () => {
  const { seen, send } = await alone({ fields: ['Mutation.login'], key: (_, { args }) => args.input });
  expect((await send(`mutation { login(input: { email: "${ANN}" }) }`)).status).toBe(500);
  expect(seen.errors[0].message).toContain('"budget.key" must return a string, a number or nothing');
  expect(inspect(seen.errors)).not.toContain(ANN);
});

test('a key that reads a field, in a budget with no fields, is told what is missing', async () => {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  const { seen, send } = await start(servers.gate, { fields: undefined, capacity: 50_000 }, { onWarning });
  expect(warnings).toEqual([expect.stringContaining('only if the budget has "fields"')]);
  expect([(await send(signIns(ANN))).status, seen.calls]).toEqual([500, 0]);
});

test("a key of the context alone is asked once, and keeps its bucket's released name", async () => {
  let asked = 0;
  const { seen, send } = await alone({ key: ({ user }) => ++asked && user });
  await send(signIns('a', 'b'), { user: 'ann' });
  await send(signIns('a'));
  expect([asked, seen.keys]).toEqual([2, ['budget:"account":key:ann', 'budget:"account":anonymous']]);
});

test('a typed key has the same bucket in every process and release', async () => {
  const { seen, send } = await alone();
  await send(signIns(ANN));
  expect(seen.keys).toMatchInlineSnapshot(`
    [
      "budget:"account":digest:f5f7369c69bcf522",
    ]
  `);
});
