import fc from 'fast-check';
import { quickEstimate } from 'graphql-toll';
import { expect, test } from 'vitest';

const MAX = Number.MAX_SAFE_INTEGER;

test('a small weight brings a huge power back into range', () => {
  const { complexity, withinLimit } = quickEstimate({ fields: 1, weight: 0.001, depth: 60, limit: 1e13 });
  expect(complexity).toBe(576_460_752_303_424);
  expect(withinLimit).toBe(false);
});

test('a factor that no number can hold still gives the right score', () => {
  const score = (fields, weight, depth) => quickEstimate({ fields, weight, depth }).complexity;
  expect(score(1, 2 ** -1030, 1041)).toBe(1024);
  expect(score(2 ** -600, 2 ** -600, 1204)).toBe(8);
  expect(score(1e300, 1e300, 1)).toBe(MAX);
  expect(score(1e300, 0, 1e300)).toBe(0);
});

test('a score beyond every number passes only with no limit', () => {
  const passes = (limit) => quickEstimate({ fields: 1, weight: 1, depth: 5000, limit }).withinLimit;
  expect([MAX, Number.MAX_VALUE, Infinity, undefined].map(passes)).toEqual([false, false, true, true]);
});

test('the verdict is that of exact arithmetic, on both sides of the ceiling', () => {
  const whole = (max) => fc.integer({ min: 1, max });
  fc.assert(
    fc.property(whole(1000), whole(1000), whole(100), whole(110), (fields, weight, depth, power) => {
      const exact = BigInt(fields * weight) * 2n ** BigInt(depth - 1);
      expect(quickEstimate({ fields, weight, depth, limit: 2 ** power })).toEqual({
        complexity: Math.min(Number(exact), MAX),
        withinLimit: exact <= 2n ** BigInt(power),
      });
    }),
  );
});
