// Several budgets, budgets of fields, their headers and paid events, through every adapter.
import { buildSchema } from 'graphql';
import { memoryStore } from 'graphql-toll';
import { describe, expect, test, vi } from 'vitest';
import { makeBank } from '../support/bank.js';
import { post, servers } from '../support/servers.js';

/** The clock stands still, so nothing refills. */
const budget = (capacity, rest = {}) => ({
  key: () => null,
  capacity,
  refillPerSecond: 1,
  store: memoryStore({ now: () => 0 }),
  ...rest,
});
const named = (name, capacity, rest) => budget(capacity, { name, ...rest });
const costing = (points, found = points - 1) => `{ accounts(first: ${points - 1}, found: ${found}) { id } }`;
const signIns = (count, password = 'right') =>
  `mutation { ${Array.from({ length: count }, (_, index) => `a${index}: signIn(password: "${password}")`).join(' ')} }`;
const statesOf = ({ budget, budgets = [budget] }) =>
  budgets.map(({ charged, remaining }) => [charged, remaining]);
const ESTIMATES_ALONE = {
  maxActualComplexity: Infinity,
  maxExecutionMs: Infinity,
  maxResponseBytes: Infinity,
};
const codeOf = (result) => result.errors?.[0].extensions.code;

describe.each(Object.entries(servers))('%s', (name, serve) => {
  async function start(budgets, options) {
    const bank = makeBank();
    const reports = [];
    const send = await serve(bank.schema, {
      budget: budgets,
      onReport: (report) => reports.push(report),
      onError() {},
      onWarning() {},
      ...options,
    });
    /** What each budget was charged for an operation, and has left. */
    const pay = async (query, request) => {
      await send(query, request);
      return statesOf(reports.at(-1));
    };
    return { bank, reports, send, pay };
  }

  test('an operation pays all budgets or none, and the error names the one that refused', async () => {
    const { send, pay } = await start([
      named('user', 30, { key: ({ user }) => user }),
      named('organisation', 45),
    ]);
    const { body } = await send(costing(30, 24), { user: 'ann' });
    expect(body.extensions.complexity.budgets).toEqual([
      { name: 'user', capacity: 30, remaining: 5, refillPerSecond: 1, charged: 25 },
      { name: 'organisation', capacity: 45, remaining: 20, refillPerSecond: 1, charged: 25 },
    ]);
    const [error] = (await send(costing(25), { user: 'bob' })).body.errors;
    expect(error.message).toBe(
      'The operation needs 25 points, and the "organisation" budget has 20 left. Try again in 5 s.',
    );
    expect(error.extensions).toMatchObject({
      code: 'BUDGET_EXCEEDED',
      budget: 'organisation',
      retryAfterMs: 5000,
    });
    expect(await pay(costing(10), { user: 'bob' })).toEqual([
      [10, 20],
      [10, 10],
    ]);
  });

  test('a result with an error is charged what was counted', async () => {
    const { send } = await start(budget(100));
    const { body } = await send('{ broken accounts(first: 49, found: 1) { id } }');
    expect(body.extensions.complexity).toMatchObject({ actual: 3, budget: { charged: 3, remaining: 97 } });
  });

  test('where nothing counts, one is charged its estimate, and a caller in debt is told so', async () => {
    const { send } = await start(budget(100), ESTIMATES_ALONE);
    const { body } = await send('{ broken accounts(first: 49, found: 1) { id } }');
    expect(body.extensions.complexity).toMatchObject({ actual: 3, budget: { charged: 51, remaining: 49 } });
    await send(costing(2, 78));
    expect((await send(costing(5))).body.errors[0].message).toBe(
      'The operation needs 5 points, and the budget is 30 points in debt. Try again in 35 s.',
    );
  });

  test('90 aliased sign-ins are refused, and so is the sixth, failed ones included', async () => {
    const { send, bank } = await start([named('sign-in', 5, { fields: ['Mutation.signIn'] })], {
      maxAliases: 100,
    });
    expect((await send(signIns(90))).body.errors[0].message).toBe(
      'The operation needs 90 calls of Mutation.signIn, and a full "sign-in" budget holds 5. Waiting won\'t help: ask for less at a time.',
    );
    await send(signIns(3, 'wrong'));
    await send(signIns(2));
    expect((await send(signIns(1))).body.errors[0].extensions).toMatchObject({
      code: 'BUDGET_EXCEEDED',
      budget: 'sign-in',
    });
    expect(bank.signIns).toBe(5);
    expect((await send('{ version }')).body.data).toEqual({ version: '1' });
  });

  test('calls in a list that is longer than its guess are charged, also when an error hides them', async () => {
    const { pay, bank } = await start(budget(1000, { fields: ['Account.secret'] }));
    expect(await pay('{ accounts(first: 8, found: 3) { a: secret b: secret } }')).toEqual([[6, 994]]);
    expect(await pay('{ all { secret } }')).toEqual([[40, 954]]);
    expect(await pay('{ all { secret required } }')).toEqual([[40, 914]]);
    expect(bank.secrets).toBe(86);
  });

  test.each([undefined, 'local'])(
    'onStoreError: %s keeps a budget while the store is down',
    async (onStoreError) => {
      const real = memoryStore({ now: () => 0 });
      const store = { ...real, take: vi.fn().mockRejectedValue(new Error('Down.')) };
      const { send, pay, reports } = await start(budget(20, { store, onStoreError, refillPerSecond: 1e-9 }));
      expect(await pay(costing(20, 14))).toEqual([[15, 5]]);
      expect(reports[0].storeError.message).toMatch('Down.');
      expect(codeOf((await send(costing(10))).body)).toBe('BUDGET_EXCEEDED');
      store.take = real.take;
      expect(await pay(costing(10))).toEqual([[10, 10]]);
    },
  );

  if (name.startsWith('apollo')) {
    test("counting calls keeps the server's fieldResolver", async () => {
      const schema = buildSchema('type Query { users: [User] } type User { id: ID }');
      const fieldResolver = (_, __, ___, { fieldName }) => (fieldName === 'id' ? 7 : [{}]);
      const send = await serve(schema, { budget: budget(50, { fields: ['User.id'] }) }, { fieldResolver });
      const { body } = await send('{ users { id } }');
      expect([body.data, body.extensions.complexity.budget.charged]).toEqual([{ users: [{ id: '7' }] }, 1]);
    });
  }

  if (/^(yoga|ws|mercurius)/.test(name)) {
    test('with chargeEvents, the event that finds the bucket empty ends the subscription', async () => {
      const { send, bank, reports } = await start(budget(25, { chargeEvents: true }));
      const events = await send.subscribe('subscription { moved(first: 9, found: 4) { id } }');
      const refusal = events.pop();
      expect(events.flatMap(({ extensions }) => statesOf(extensions.complexity))).toEqual([
        [5, 10],
        [5, 5],
        [5, 0],
      ]);
      expect([refusal.data, codeOf(refusal)]).toEqual([null, 'BUDGET_EXCEEDED']);
      await expect.poll(() => bank.closed).toBe(1);
      expect(bank.events).toBe(4);
      expect(reports.map(({ outcome }) => outcome)).toEqual(['accepted', 'refused']);
    });

    test('a subscription is no way round a budget of fields', async () => {
      const { send } = await start([
        named('secrets', 9, { fields: ['Account.secret'] }),
        named('subscriptions', 1, { fields: ['Subscription.moved'] }),
      ]);
      const events = await send.subscribe('subscription { moved(first: 3) { secret } }');
      expect(events.map((event) => event.errors?.[0].extensions.budget)).toEqual([
        undefined,
        undefined,
        'secrets',
      ]);
    });
  }

  if (/^(yoga|apollo|mercurius)/.test(name)) {
    const limitsOf = ({ headers }) => [headers.get('ratelimit-policy'), headers.get('ratelimit')];
    const twoShown = () => [
      named('a "minute" \\', 60, { headers: true }),
      named('hidden', 5000),
      named('day', 1000, { headers: true, refillPerSecond: 0.5 }),
    ];
    const policy = String.raw`"a \"minute\" \\";q=60;w=60;qu="points", "day";q=1000;w=2000;qu="points"`;
    const minute = String.raw`"a \"minute\" \\"`;

    test('the headers show each budget that has them, after the refund, and on a refusal', async () => {
      const { send } = await start(twoShown());
      expect(limitsOf(await send(costing(50, 39)))).toEqual([
        policy,
        `${minute};r=20;t=20, "day";r=960;t=1920`,
      ]);
      const refused = await send(costing(27));
      expect([refused.status, refused.headers.get('retry-after')]).toEqual([429, '7']);
      expect(limitsOf(refused)).toEqual([policy, `${minute};r=20;t=7, "day";r=960;t=7`]);
    });

    test('the headers of a batch show what is left after all of it', async () => {
      const { send } = await start(twoShown());
      const batch = (...queries) =>
        post(
          send.url,
          queries.map((query) => ({ query })),
          { accept: 'application/json' },
        );
      expect(limitsOf(await batch(costing(20, 4), costing(10), costing(20, 4)))).toEqual([
        policy,
        `${minute};r=40;t=40, "day";r=980;t=1960`,
      ]);
      const mixed = await batch(costing(10), costing(55));
      expect(mixed.body.map(codeOf)).toEqual([undefined, 'BUDGET_EXCEEDED']);
      expect(mixed.headers.get('ratelimit')).toMatch(/;r=30;t=\d+, "day";r=970;t=\d+$/);
    });

    test('there are no headers unless they are asked for', async () => {
      const { send } = await start(budget(60));
      expect(limitsOf(await send(costing(5)))).toEqual([null, null]);
    });
  }
});
