// However an operation ends, its place is freed, and only once. `SEED` and `RUNS` choose other sequences.
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { codeOf, eventually, makeDesk, transports } from '../support/desk.js';

const RUNS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 1) };
const FULL = 'CONCURRENCY_LIMIT_EXCEEDED';
const wait = (id) => `{ wait(id: "${id}") }`;
const deferred = (id) => `{ version ... @defer { wait(id: "${id}") } }`;
const news = (id) => `subscription { news(id: "${id}") }`;

const answered =
  (query, code, request) =>
  async ({ open }) => {
    const [result] = (await open(query, request).done).results;
    if (code) expect(codeOf(result), query).toBe(code);
  };

/** Each leaves nothing running. `needs` is what the transport must be able to do. */
const ENDINGS = [
  { name: 'a result', run: answered('{ version }') },
  { name: 'an error', run: answered('{ fail }') },
  {
    name: 'a stop',
    run: answered('{ rows(first: 1, found: 500) { id } }', 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED'),
  },
  {
    name: 'an invalid variable',
    run: answered('query ($id: String!) { wait(id: $id) }', undefined, { variables: { id: [] } }),
  },
  { name: 'a missing variable', run: answered('query ($id: String!) { wait(id: $id) }') },
  { name: 'a later plugin that throws', run: answered('query Throws { version }') },
  { name: 'a refusal by another budget', run: answered('mutation { signIn }', 'BUDGET_EXCEEDED') },
  { name: "another budget's key that throws", run: answered('{ lazy(id: "x") { value } }') },
  {
    name: 'a deadline',
    async run({ open, desk, id }) {
      expect(codeOf(await open(`query Hurried ${wait(id)}`).first)).toBe('TIME_LIMIT_EXCEEDED');
      desk.release(id);
    },
  },
  ...['cancel', 'hangUp'].map((how) => ({
    name: `a client that leaves by ${how}`,
    async run({ open, desk, id }) {
      const operation = open(wait(id));
      await desk.started(id);
      operation[how]();
      await open('{ version }').first;
      desk.release(id);
    },
  })),
  {
    name: 'a batch',
    needs: ['http'],
    run: answered('', undefined, { batch: ['{ version }', '{ fail }', 'query Throws { version }', '{'] }),
  },
  ...['read', 'hangUp'].map((how) => ({
    name: `a deferred result, ${how}`,
    needs: ['defers'],
    async run({ open, desk, id }) {
      const operation = open(deferred(id));
      await Promise.all([operation.first, desk.started(id)]);
      operation[how]?.();
      desk.release(id);
    },
  })),
  {
    name: 'a deferred result that the client does not accept',
    needs: ['defers', 'http'],
    run: answered('{ version ... @defer { rows(first: 1) { id } } }', undefined, {
      accept: 'application/json',
    }),
  },
  {
    name: 'a deferred result in a batch',
    needs: ['defers', 'http'],
    run: answered('', undefined, { batch: ['{ version ... @defer { rows(first: 1) { id } } }'] }),
  },
  ...[
    ['its source ends', ({ desk, id }) => desk.finish(id)],
    ['its source fails', ({ desk, id }) => desk.publish(id, 'error')],
    ['it is cancelled', (_, operation) => operation.cancel()],
    ['its client hangs up', (_, operation) => operation.hangUp()],
  ].map(([name, end]) => ({
    name: `a subscription: ${name}`,
    needs: ['subscribes'],
    async run(world) {
      const operation = world.open(news(world.id));
      expect(await operation.first).toMatchObject({ data: { news: 'hello' } });
      end(world, operation);
    },
  })),
  ...[
    ['it fails to start', answered('subscription { broken }')],
    ['a later plugin throws', answered('subscription Throws { news(id: "x") }')],
    [
      'an invalid variable',
      answered('subscription ($id: String!) { news(id: $id) }', undefined, { variables: { id: [] } }),
    ],
    ['a refusal by another budget', answered('subscription { late(id: "x") }', 'BUDGET_EXCEEDED')],
  ].map(([name, run]) => ({ name: `a subscription: ${name}`, needs: ['subscribes'], run })),
  ...[
    ['the client accepts no stream', { accept: 'application/json' }],
    ['it is in a batch', { accept: 'application/json', batch: [news('unread')] }],
  ].map(([name, request]) => ({
    name: `an unread subscription: ${name}`,
    needs: ['subscribes', 'http'],
    run: answered(news('unread'), undefined, request),
  })),
];

test.each(transports)('on %s, the count ends at 0 and no place is freed twice', async (_, transport) => {
  // Yoga over a socket, and graphql-ws, print what a plugin throws.
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => printed.mockRestore());
  const desk = makeDesk();
  let isCounting = false;
  let count;
  const cap = () => (isCounting ? 0 : 1000);
  const drained = { take: async () => ({ taken: false, remaining: 0 }), adjust: async () => 0 };
  const rate = { key: () => null, capacity: 10, refillPerSecond: 1 };
  const open = await transport.start(desk.schema, {
    maxActualComplexity: 100,
    maxExecutionMs: (_, { operationName }) => (operationName === 'Hurried' ? 20 : 600_000),
    budget: [
      { name: 'caps', maxConcurrent: cap, maxSubscriptions: cap },
      { name: 'drained', fields: ['Mutation.signIn', 'Subscription.late'], store: drained, ...rate },
      { name: 'faulty', fields: ['Query.lazy'], ...rate, key: () => Promise.reject(new Error('No key.')) },
    ],
    onReport({ violations: [first] }) {
      if (first?.code === FULL) count = first.value - 1;
    },
    onError() {},
  });

  /** A cap of 0 refuses, and its violation tells how many places are taken. */
  async function taken() {
    const counts = [];
    isCounting = true;
    for (const query of transport.subscribes ? ['{ version }', news('count')] : ['{ version }']) {
      expect(codeOf(await open(query).first)).toBe(FULL);
      counts.push(count);
    }
    isCounting = false;
    return counts;
  }
  const each = (places) => (transport.subscribes ? [places, places] : [places]);

  // These stay open throughout, so a place that is freed twice takes the count below 1.
  open(wait('kept'));
  await desk.started('kept');
  if (transport.subscribes) await open(news('kept')).first;

  const endings = ENDINGS.filter(({ needs = [] }) => needs.every((need) => transport[need]));
  const names = endings.map(({ name }) => name);
  let ids = 0;
  const run = (name) => endings[names.indexOf(name)].run({ open, desk, id: `${ids++}` });
  const orders = fc.shuffledSubarray(names, { minLength: names.length });
  const property = fc.asyncProperty(orders, fc.integer({ min: 2, max: 6 }), async (order, atOnce) => {
    for (let index = 0; index < order.length; index += atOnce) {
      const together = order.slice(index, index + atOnce);
      await Promise.all(together.map(run));
      await expect.poll(taken, { timeout: 20_000, interval: 5, message: `${together}` }).toEqual(each(1));
    }
  });
  await fc.assert(property, { ...RUNS, endOnFailure: true, includeErrorInReport: true });

  desk.release('kept');
  desk.finish('kept');
  await eventually(taken).toEqual(each(0));
});
