import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { memoryStore } from 'graphql-toll';
import { describe, expect, test } from 'vitest';

// What every store must do is in packages/redis/test/graphql-16/keeps-the-store-contract.test.ts.

const bucket = (key, capacity = 100, refillPerSecond = 1) => ({ key, capacity, refillPerSecond });

function setUp(maxKeys) {
  const clock = { ms: 0 };
  const store = memoryStore({ maxKeys, now: () => clock.ms });
  return {
    store,
    clock,
    remaining: (...settings) => store.adjust(bucket(...settings), 0),
    flood(count, points, name = 'flood') {
      for (let index = 0; index < count; index++) store.take(bucket(`${name}${index}`), points);
    },
  };
}

test('answers at once', () => {
  const store = memoryStore();
  expect(store.take(bucket('a'), 40)).toMatchObject({ taken: true, remaining: 60 });
  expect(store.adjust(bucket('a'), 40)).toBe(100);
});

test('a clock that steps back takes no points', () => {
  const { store, clock, remaining } = setUp();
  store.take(bucket('a'), 40);
  clock.ms = -60_000;
  expect(remaining('a')).toBe(60);
});

test('a clock that gives no number is an error, and spoils no bucket', () => {
  const { store, clock, remaining } = setUp();
  store.take(bucket('a'), 40);
  clock.ms = Number.NaN;
  expect(() => remaining('a')).toThrow('"memoryStore.now" must return a finite number, not NaN.');
  clock.ms = 1000;
  expect(remaining('a')).toBe(61);
});

describe('under a flood of keys', () => {
  test('light callers make room, and a drained one keeps its exact bucket', () => {
    const { store, clock, remaining, flood } = setUp(100);
    store.take(bucket('drained'), 100);
    flood(10_000, 1);
    clock.ms += 5000;
    expect(remaining('drained')).toBe(5);
  });

  test('a take whose bucket was dropped is still refunded, until time has refilled it', () => {
    const { store, clock, flood } = setUp(4);
    const [first, second] = [store.take(bucket('a'), 20), store.take(bucket('a'), 20)];
    flood(20, 100);
    expect(store.adjust(bucket('a'), 10, first.receipt)).toBe(70);
    clock.ms += 200_000;
    store.take(bucket('a'), 50);
    expect(store.adjust(bucket('a'), 10, second.receipt)).toBe(50);
  });

  test('a debt outlives its place in the table, and is paid off on time', () => {
    const { store, clock, remaining } = setUp(4);
    store.adjust(bucket('debtor'), -150);
    // These take longer to refill, so the debtor is the one to go.
    for (let index = 0; index < 20; index++) store.take(bucket(`slow${index}`, 100, 0.001), 100);
    clock.ms += 20_000;
    expect(remaining('debtor')).toBeLessThanOrEqual(-30);
    clock.ms += 130_000;
    expect(remaining('debtor')).toBe(100);
  });

  test('none of many drained callers gets a point, though few fit in the table', () => {
    const { remaining, flood } = setUp(100);
    flood(5000, 100, 'drained');
    flood(5000, 100);
    const points = Array.from({ length: 5000 }, (_, index) => remaining(`drained${index}`));
    expect(Math.max(...points)).toBe(0);
  });

  test('most new callers still get a full bucket, and all do once the flood has refilled', () => {
    const { clock, remaining, flood } = setUp(100);
    const fullOf1000 = (name) =>
      Array.from({ length: 1000 }, (_, index) => remaining(name + index)).filter((points) => points === 100)
        .length;
    flood(2000, 100);
    expect(fullOf1000('during')).toBeGreaterThan(900);
    clock.ms += 100_000;
    expect(fullOf1000('after')).toBe(1000);
  });

  test('no caller ever has more than in a store that forgets nothing', () => {
    const step = fc.record({
      caller: fc.nat(11),
      points: fc.integer({ min: 1, max: 150 }),
      waitMs: fc.nat(5000),
    });
    fc.assert(
      fc.property(fc.array(step, { maxLength: 200, size: 'max' }), (steps) => {
        const small = setUp(3);
        const whole = setUp(100);
        for (const { caller, points, waitMs } of steps) {
          const [kept, exact] = [small, whole].map(({ store, clock }) => {
            clock.ms += waitMs;
            return store.adjust(bucket(`caller${caller}`, 100, 1 + caller), -points);
          });
          expect(kept).toBeLessThanOrEqual(exact + 1e-6);
        }
      }),
    );
  });
});

describe('memory stays bounded', () => {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc');
  function usedBytes() {
    // Buffers that one collection frees are counted until the next.
    collectGarbage();
    collectGarbage();
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  }
  const longText = (index) => Buffer.alloc(20_000, `${index} `).toString();

  // Kept whole, each of these would take 20 MB or more.
  test.each([
    ['endless keys', 300_000, (index) => `key:${index}`],
    ['long keys', 1000, longText],
    ['short keys cut from long text', 1000, (index) => `key:${longText(index).slice(0, 40)}`],
  ])('under %s', (_, count, keyOf) => {
    const { store, remaining } = setUp(1000);
    const before = usedBytes();
    for (let index = 0; index < count; index++) store.take(bucket(keyOf(index)), 100);
    expect(usedBytes() - before).toBeLessThan(5_000_000);
    expect(remaining(keyOf(0))).toBe(0);
  });
});

test.each([
  [{ maxKeys: 0 }, '"memoryStore.maxKeys"'],
  [{ maxKeys: '10' }, '"memoryStore.maxKeys"'],
  [{ maxKeys: Number.POSITIVE_INFINITY }, '"memoryStore.maxKeys"'],
  [{ now: 5 }, '"memoryStore.now"'],
  [{ max: 10 }, 'Unknown option "memoryStore.max"'],
])('%o is a TypeError that names the option', (options, message) => {
  expect(() => memoryStore(options)).toThrow(TypeError);
  expect(() => memoryStore(options)).toThrow(message);
});
