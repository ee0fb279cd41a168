// Cloudflare Workers ends a request, and its timers, with no clean-up.
import { buildSchema, parse } from 'graphql';
import { createGate } from 'graphql-toll';
import { expect, onTestFinished, test, vi } from 'vitest';

test('a subscription keeps its place while its request lives, and not for long after', async () => {
  vi.stubGlobal('navigator', { userAgent: 'Cloudflare-Workers' });
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers().unstubAllGlobals());
  const schema = buildSchema('type Query { a: Int } type Subscription { tick: Int }');
  const rootValue = {
    tick: () => ({ [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) }),
  };
  const gate = createGate({ budget: { maxSubscriptions: 1 } });
  const open = async () => {
    const { signal } = new AbortController();
    const { errors } = await gate.subscribe({
      schema,
      document: parse('subscription { tick }'),
      rootValue,
      signal,
    });
    return errors?.[0].extensions.code ?? 'open';
  };
  expect(await open()).toBe('open');
  vi.advanceTimersByTime(600_000);
  expect(await open()).toBe('CONCURRENCY_LIMIT_EXCEEDED');
  const now = Date.now();
  vi.clearAllTimers().setSystemTime(now + 35_000);
  expect(await open()).toBe('open');
});
