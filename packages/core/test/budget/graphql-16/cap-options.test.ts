// How caps combine with the other options. No server plays a part in that, so these use the gate alone.
import { execute, parse } from 'graphql';
import { createGate } from 'graphql-toll';
import { expect, onTestFinished, test, vi } from 'vitest';
import { codeOf, makeDesk } from '../../../../../test/support/desk.js';

const FULL = 'CONCURRENCY_LIMIT_EXCEEDED';
const key = ({ user }) => user;
const NEWS = 'subscription { news(id: "a") }';

function start(options) {
  const { schema } = makeDesk();
  const gate = createGate(options);
  /** Gives the `result` of a refusal. An operation that is admitted keeps its place until `finish` is called. */
  function check(user, query = '{ version }') {
    const args = { schema, document: parse(query), contextValue: { user } };
    if (query === NEWS) return gate.subscribe(args).then((result) => (result.errors ? { result } : {}));
    return new Promise((resolve) => {
      const held = (given) =>
        new Promise((answer) => {
          const finish = () => {
            answer(execute({ ...given, document: parse('{ version }') }));
            return running;
          };
          onTestFinished(finish);
          resolve({ finish });
        });
      const running = Promise.resolve(gate.execute(args, held));
      running.then((result) => resolve({ result }));
    });
  }
  async function admitted(count, ...request) {
    const checked = await Promise.all(Array.from({ length: count }, () => check(...request)));
    return checked.filter(({ result }) => result === undefined).length;
  }
  return { gate, check, admitted };
}

test.each([
  ['maxConcurrent', '{ version }'],
  ['maxSubscriptions', NEWS],
])('%s may be an async function of the context, and holds in a burst', async (name, query) => {
  const caps = { free: 2, paid: 5, staff: Infinity, blocked: 0 };
  const { admitted } = start({
    budget: { key: async (c) => c.user, [name]: async ({ user }) => caps[user] },
  });
  expect(await Promise.all(Object.keys(caps).map((user) => admitted(20, user, query)))).toEqual([
    2, 5, 20, 0,
  ]);
});

test('each cap leaves the other kind of operation alone', async () => {
  expect(await start({ budget: { maxConcurrent: 1 } }).admitted(3, 'ann', NEWS)).toBe(3);
  expect(await start({ budget: { maxSubscriptions: 1 } }).admitted(3, 'ann')).toBe(3);
});

test("a budget with no key caps the whole server, and its refusal frees the caller's own place", async () => {
  const { check, admitted } = start({
    budget: [
      { name: 'caller', key, maxConcurrent: 2 },
      { name: 'server', maxConcurrent: 3 },
    ],
  });
  const first = await check('ann');
  expect([await admitted(5, 'ann'), await admitted(1, 'bob')]).toEqual([1, 1]);
  expect((await check('bob')).result.errors[0].extensions).toMatchObject({ code: FULL, budget: 'server' });
  await first.finish();
  expect(await admitted(1, 'bob')).toBe(1);
});

test('a caller whom capacity exempts is still capped', async () => {
  const { admitted } = start({
    budget: { key, capacity: () => Infinity, refillPerSecond: 1, maxConcurrent: 2 },
  });
  expect(await admitted(5, 'ann')).toBe(2);
});

test('a cap refuses without waiting for the store', async () => {
  const answers = [];
  const take = vi.fn(() => new Promise((resolve) => answers.push(resolve)));
  const rate = { key, capacity: 10, refillPerSecond: 1, timeoutMs: 60_000, store: { take, adjust: () => 0 } };
  const { check } = start({ budget: { maxConcurrent: 1, ...rate } });
  const waiting = check('ann');
  expect(codeOf((await check('ann')).result)).toBe(FULL);
  expect(take).toHaveBeenCalledTimes(1);
  answers[0]({ taken: true, remaining: 9 });
  expect((await waiting).result).toBeUndefined();
});

test('with fields, a cap counts only the operations that select them, by their own key', async () => {
  const budget = { fields: ['Query.wait'], key: (_, { args }) => args.id, maxConcurrent: 1 };
  const { admitted } = start({ budget });
  expect(await admitted(3, 'ann')).toBe(3);
  expect(await admitted(3, 'ann', '{ x: wait(id: "a") y: wait(id: "a") }')).toBe(1);
  expect(await admitted(1, 'ann', '{ x: wait(id: "b") y: wait(id: "a") }')).toBe(0);
  expect(await admitted(3, 'ann', '{ wait(id: "b") }')).toBe(1);
});

test('measure mode reports a cap and lets the operation run, and skip exempts from it', async () => {
  const budget = { maxConcurrent: 1 };
  const onReport = vi.fn();
  const { check } = start({ budget, mode: 'measure', onReport });
  await check('ann');
  expect((await (await check('ann')).finish()).errors).toBeUndefined();
  expect(onReport.mock.calls).toMatchObject([
    [{ outcome: 'would-refuse', violations: [{ code: FULL, value: 2 }] }],
  ]);
  const { admitted } = start({ budget, skip: ({ user }) => user === 'staff' });
  expect([await admitted(3, 'staff'), await admitted(3, 'ann')]).toEqual([3, 1]);
});

test('revealLimits: false hides the cap', async () => {
  const { check, admitted } = start({ budget: { maxConcurrent: 7 }, revealLimits: false });
  await admitted(7, 'ann');
  const { result } = await check('ann');
  expect(codeOf(result)).toBe(FULL);
  expect(JSON.stringify(result)).not.toMatch(/[78]/);
});

test('a budget with only caps shows no bucket, and an operation that ends frees one place', async () => {
  const { gate, check, admitted } = start({ budget: { maxConcurrent: 2, headers: true } });
  const [first] = [await check('ann'), await check('ann')];
  const result = await first.finish();
  expect(result.extensions.complexity).not.toHaveProperty('budget');
  expect(gate.httpOf(result)).toEqual({ status: 200, headers: {} });
  expect(await admitted(3, 'ann')).toBe(1);
});

test('a subscription that nobody reads, and an executor that hangs, lose their places though no timer fires', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  onTestFinished(() => vi.useRealTimers());
  const { admitted } = start({ budget: { maxConcurrent: 1, maxSubscriptions: 1 } });
  const both = async () => [await admitted(1, 'ann'), await admitted(1, 'ann', NEWS)];
  expect(await both()).toEqual([1, 1]);
  vi.setSystemTime(Date.now() + 34_999);
  expect(await both()).toEqual([0, 0]);
  vi.setSystemTime(Date.now() + 1);
  expect(await both()).toEqual([1, 1]);
});
