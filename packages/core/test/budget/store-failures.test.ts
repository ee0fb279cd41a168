import { setImmediate as nextTurn } from 'node:timers/promises';
import { memoryStore } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { createSchema, createYoga } from 'graphql-yoga';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

const schema = createSchema({
  typeDefs: 'type Item { id: ID } type Query { items(first: Int): [Item] }',
  resolvers: { Query: { items: () => [{ id: 1 }] } },
});

/** Returns a function that sends an operation which takes 10 points and gets 8 back, and gives its report. */
function serve(budget) {
  const reports = [];
  const plugin = useComplexity({
    budget: { key: () => null, capacity: 100, refillPerSecond: 1e-6, timeoutMs: 20, ...budget },
    onReport: (report) => reports.push(report),
    onError() {},
    onWarning() {},
  });
  const yoga = createYoga({ schema, plugins: [plugin], logging: false });
  return async () => {
    await yoga.fetch('http://localhost/graphql?query={items(first:9){id}}');
    return reports.shift();
  };
}

describe('a function that misbehaves causes no unhandled rejection', () => {
  const thrower = (value) => () => {
    throw value;
  };
  const unreadable = () => Object.defineProperty(new Error(), 'message', { get: thrower(new Error('no')) });
  const faults = Object.entries({
    throws: thrower(new Error('no')),
    'throws nothing': thrower(undefined),
    'throws an unreadable error': thrower(unreadable()),
    rejects: () => Promise.reject(new Error('no')),
    'rejects with an unreadable error': () => Promise.reject(unreadable()),
    'rejects with a symbol for a message': () =>
      Promise.reject(Object.assign(new Error(), { message: Symbol() })),
    // biome-ignore lint/suspicious/noThenProperty: a broken promise is the point.
    'returns a broken promise': () => ({ then: thrower(new Error('no')) }),
    'returns an object': () => Object.create(null),
  });

  async function expectNoRejection(run) {
    const onRejection = vi.fn();
    process.on('unhandledRejection', onRejection);
    onTestFinished(() => process.off('unhandledRejection', onRejection));
    await run();
    await nextTurn();
    expect(onRejection).not.toHaveBeenCalled();
  }

  describe.each(faults)('when it %s', (_, fault) => {
    test.each(['key', 'capacity', 'refillPerSecond'])('as %s, and the operation does not run', (name) =>
      expectNoRejection(async () => {
        const { outcome, error } = await serve({ [name]: fault })();
        expect(outcome).toBe('refused');
        expect(error).toBeInstanceOf(Error);
      }),
    );

    test.each([
      ['take', () => ({ ...memoryStore(), take: fault })],
      ['adjust', () => ({ ...memoryStore(), adjust: fault })],
      ['now', () => memoryStore({ now: fault })],
    ])('as %s, and the store has failed', (_, storeOf) =>
      expectNoRejection(async () => {
        expect((await serve({ store: storeOf() })()).storeError).toBeInstanceOf(Error);
      }),
    );

    test('as the adjust that gives back a late take', () =>
      expectNoRejection(async () => {
        let land;
        const take = () =>
          new Promise((resolve) => {
            land = resolve;
          });
        const adjust = vi.fn(fault);
        await serve({ store: { take, adjust } })();
        land({ taken: true, remaining: 90 });
        await vi.waitFor(() => expect(adjust).toHaveBeenCalledOnce());
      }));
  });
});

describe('timeoutMs', () => {
  /** Sends `count` operations to a store that answers when told. Each goes to a server of its own. */
  async function sendMany(count) {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(vi.useRealTimers);
    const answers = [];
    const take = () => new Promise((resolve) => answers.push(() => resolve({ taken: false, remaining: 0 })));
    const endings = Array(count).fill('waiting');
    for (let index = 0; index < count; index++) {
      serve({ store: { take, adjust: () => 0 }, timeoutMs: 100 })().then(({ storeError }) => {
        endings[index] = storeError ? 'failed' : 'answered';
      });
      while (answers.length <= index) await nextTurn();
    }
    async function pass(ms) {
      await vi.advanceTimersByTimeAsync(ms);
      await nextTurn();
    }
    return { answers, endings, pass };
  }

  test('does not run out while earlier calls are answered, and does once they stop', async () => {
    const { answers, endings, pass } = await sendMany(5);
    for (const answer of answers.slice(0, 4)) {
      await pass(85);
      answer();
    }
    await pass(95);
    expect(endings).toEqual(['answered', 'answered', 'answered', 'answered', 'waiting']);
    await pass(20);
    expect(endings[4]).toBe('failed');
  });

  test('runs out though later calls are answered', async () => {
    const { answers, endings, pass } = await sendMany(3);
    for (const answer of answers.slice(1)) {
      await pass(45);
      answer();
    }
    await pass(10);
    expect(endings).toEqual(['failed', 'answered', 'answered']);
  });
});
