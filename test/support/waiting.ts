// What holds on every server and store for an operation that waits for points which running ones have set aside.
import { expect, test } from 'vitest';
import { codeOf, eventually, serveCapped } from './desk.js';

const ann = { user: 'ann' };
const LIMIT = 100;
const SHORT = 'BUDGET_EXCEEDED';
const count = (length) => Array.from({ length }, (_, index) => index);

/** It sets `LIMIT` points aside, and runs until `release(id)`. It then costs 2 points more than the rows it has `found`. */
const query = (id, found = 1) => `{ room(id: "${id}") { rows(first: 5000, found: ${found}) { id } } }`;

export function testWaiting({ start, http, subscribes }, newStore) {
  async function serve(budget, options) {
    const store = await newStore();
    let refusedTakes = 0;
    const note = (answer) => {
      if (!answer.taken) refusedTakes++;
      return answer;
    };
    function take(...given) {
      const answer = store.take(...given);
      return answer.then ? answer.then(note) : note(answer);
    }
    const server = await serveCapped(
      start,
      {
        capacity: 150,
        refillPerSecond: 1e-6,
        store: { take, adjust: store.adjust },
        timeoutMs: 60_000,
        ...budget,
      },
      { maxActualComplexity: LIMIT, ...options },
    );
    const { desk, open } = server;
    /** Gives the operations once the store has told each that the bucket is short. */
    async function queue(...queries) {
      const before = refusedTakes;
      const operations = queries.map((each) => open(each, ann));
      await eventually(() => refusedTakes).toBeGreaterThanOrEqual(before + queries.length);
      return operations;
    }
    /** Twenty operations, of which four fit at once. None ends before all have arrived. */
    async function burst(found) {
      const first = await Promise.all(count(4).map((id) => server.hold(`${id}`, query(id, found))));
      const later = await queue(...count(16).map((id) => query(id + 4, found)));
      expect([desk.calls, later.flatMap(({ results }) => results)]).toEqual([4, []]);
      desk.stopWaiting();
      return Promise.all([...first, ...later].map(({ first }) => first));
    }
    return { ...server, queue, burst };
  }

  test('twenty operations that cost little all pass, though their estimates are five times the bucket', async () => {
    const { burst, reports, tryOne } = await serve({ capacity: 400 });
    const results = await burst(1);
    expect(results.map(({ data }) => data)).toEqual(Array(20).fill({ room: { rows: [{ id: '0' }] } }));
    await eventually(() => reports.length).toBe(20);
    expect(reports.map(({ outcome, violations, budget }) => [outcome, violations, budget.charged])).toEqual(
      Array(20).fill(['accepted', [], 3]),
    );
    await tryOne();
    expect(reports.at(-1).budget.remaining).toBeCloseTo(400 - 60 - 1, 1);
  });

  test.each([
    ['use all that they set aside', 98, 4],
    ['use most of it', 58, 6],
    ['are stopped', 5000, 4],
  ])('twenty that %s do no more than the bucket holds', async (_, found, run) => {
    const { burst, desk } = await serve({ capacity: 400 });
    const refusals = (await burst(found)).filter((result) => codeOf(result) === SHORT);
    expect([desk.calls, refusals.length]).toEqual([run, 20 - run]);
    for (const { errors } of refusals) expect(errors[0].extensions.retryAfterMs).toBeGreaterThan(0);
  });

  test('one is refused at once if the points that are set aside would not be enough', async () => {
    const { desk, open, hold } = await serve();
    await open('{ rows(first: 59) { id } }', ann).done;
    await hold('a', '{ room(id: "a") { rows(first: 50) { id } } }');
    const refused = await open(query('b'), ann).done;
    expect([codeOf(refused.results[0]), desk.isWaiting('a')]).toEqual([SHORT, true]);
    if (http) expect(refused.status).toBe(429);
  });

  test("one doesn't wait for another caller's points, nor hold that caller up", async () => {
    const { open, hold, queue, tryOne } = await serve();
    await hold('a', query('a'));
    await queue(query('b'));
    expect(codeOf(await open('{ rows(first: 99) { id } }', { user: 'bob' }).first)).toBeUndefined();
    expect(codeOf(await open(query('c'), { user: 'bob' }).first)).toBe(SHORT);
    expect(await tryOne({ user: 'bob' })).toBeUndefined();
  });

  test('one waits for at most its own maxExecutionMs, and then pays nothing', async () => {
    const maxExecutionMs = (_, { operationName }) => (operationName === 'Hurried' ? 30 : 600_000);
    const { desk, reports, open, hold } = await serve({}, { maxExecutionMs });
    await hold('a', query('a'));
    expect(codeOf(await open(`query Hurried ${query('b')}`, ann).first)).toBe(SHORT);
    expect([desk.calls, reports]).toMatchObject([1, [{ outcome: 'refused', budget: { charged: 0 } }]]);
  });

  test.each([
    ['query', query('b')],
    ['mutation', `mutation { ${count(60).map((id) => `a${id}: wait(id: "b")`)} }`],
  ])('a %s whose client leaves while it waits never runs, and frees its place', async (_, text) => {
    const { desk, reports, hold, queue, tryOne } = await serve(
      { maxConcurrent: 2 },
      { maxAliases: 100, maxRootFields: 100 },
    );
    const running = await hold('a', query('a'));
    const [waiting] = await queue(text);
    waiting.hangUp();
    await eventually(() => reports).toMatchObject([{ budget: { charged: 0 } }]);
    expect(await tryOne()).toBeUndefined();
    desk.release('a');
    await running.done;
    expect(await tryOne()).toBeUndefined();
    expect([desk.isWaiting('b'), desk.calls]).toEqual([false, 3]);
  });

  test('the wait ends when the client of the running operation leaves, since that gets no refund', async () => {
    const { desk, hold, queue } = await serve();
    const running = await hold('a', query('a'));
    const [waiting] = await queue(query('b'));
    running.hangUp();
    expect([codeOf(await waiting.first), desk.calls]).toEqual([SHORT, 1]);
  });

  if (subscribes) {
    test("one doesn't wait for what an open subscription has paid", async () => {
      const { open } = await serve();
      await open('subscription { rooms(id: "feed") { rows(first: 5000, found: 1) { id } } }', ann).first;
      expect(codeOf(await open(query('b'), ann).first)).toBe(SHORT);
    });
  }

  if (!http) return;
  test('the operations of one batch wait for each other', async () => {
    const { desk, open } = await serve({ capacity: 200 });
    desk.stopWaiting();
    const { status, results } = await open('', { ...ann, batch: count(10).map((id) => query(id)) }).done;
    expect([status, ...results[0].map(codeOf)]).toEqual([200, ...Array(10).fill(undefined)]);
  });
}
