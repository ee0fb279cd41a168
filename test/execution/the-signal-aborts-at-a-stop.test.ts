// signalOf(info). What it does when a client leaves is in work-ends-when-the-client-leaves.test.ts.
import { setTimeout as sleep } from 'node:timers/promises';
import { execute, parse, versionInfo } from 'graphql';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { servers } from '../support/servers.js';
import { codesOf, nextTurn, slowApi, startSlowApi, stopClock, until } from '../support/slow-api.js';

describe.each(['yoga', 'gate', 'ws', 'apollo', 'mercurius'].filter((name) => servers[name]))('%s', (name) => {
  const start = (options) => startSlowApi(servers[name], options);

  test.for([
    ['TIME_LIMIT_EXCEEDED', { maxExecutionMs: 15 }, ''],
    ['ACTUAL_COMPLEXITY_LIMIT_EXCEEDED', { maxActualComplexity: 20 }, 'nodes(first: 50) { id }'],
    ['RESPONSE_SIZE_LIMIT_EXCEEDED', { maxResponseBytes: 1000 }, 'numbers(length: 5000)'],
  ])('it aborts with %s, and the client gets that error alone', async ([code, options, more]) => {
    stopClock();
    const { send, api } = await start(options);
    const { body } = await send(`{ a: watchful b: watchful ${more} }`);
    expect(codesOf(body)).toEqual([code]);
    expect(api.signals[0]).toBeInstanceOf(AbortSignal);
    expect(api.signals[0].reason.extensions.code).toBe(code);
    expect(api.signals[1]).toBe(api.signals[0]);
  });

  test('it does not abort on a normal end, nor when another operation is stopped', async () => {
    const { send, api } = await start({ maxActualComplexity: 20, maxExecutionMs: 60_000 });
    const answer = send('{ watchful broken }');
    await until(() => api.waiting.length);
    await send('{ watchful nodes(first: 50) { id } }');
    await api.finish();
    expect((await answer).body.data).toEqual({ watchful: 1, broken: null });
    await nextTurn();
    expect(api.signals.map(({ aborted }) => aborted)).toEqual([false, true]);
  });
});

test('it does not abort at the deadline of an operation that has ended', async () => {
  stopClock();
  const { send, api } = await startSlowApi(servers.gate, { maxExecutionMs: 15 });
  const answer = send('{ watchful }');
  while (api.waiting.length === 0) await undefined;
  await api.finish();
  await answer;
  await sleep(30);
  expect(api.signals[0].aborted).toBe(false);
});

test('each event of a subscription has its own', async () => {
  stopClock();
  const { send, api } = await startSlowApi(servers.ws, { maxExecutionMs: 15 });
  await send.subscribe('subscription { events { watchful } }');
  expect(new Set(api.signals).size).toBe(2);
  expect(api.signals.map(({ aborted }) => aborted)).toEqual([true, true]);
});

test('outside a metered operation there is one that does not abort', async () => {
  const { schema, signals, finish } = slowApi();
  const exempt = await servers.gate(schema, { maxExecutionMs: 1, skip: () => true });
  const answers = [exempt('{ watchful }'), execute({ schema, document: parse('{ watchful }') })];
  await until(() => signals.length === 2);
  await sleep(10);
  await finish();
  await Promise.all(answers);
  expect(signals.map(({ aborted }) => aborted)).toEqual([false, false]);
});

// graphql 17 makes one of its own.
test.runIf(versionInfo.major === 16)('none is made for an operation that does not ask', async () => {
  const { send } = await startSlowApi(servers.gate, { maxExecutionMs: 5, maxActualComplexity: 100 });
  const made = vi.spyOn(globalThis, 'AbortController');
  onTestFinished(() => made.mockRestore());
  expect(codesOf((await send('{ slowId }')).body)).toEqual(['TIME_LIMIT_EXCEEDED']);
  expect(made).not.toHaveBeenCalled();
});

test('many resolvers can listen to it without a warning', async () => {
  const { send, api } = await startSlowApi(servers.gate, { maxActualComplexity: 1000 });
  const warn = vi.spyOn(process, 'emitWarning');
  onTestFinished(() => warn.mockRestore());
  const answer = send('{ nodes(first: 50) { watchful } }');
  await until(() => api.waiting.length === 50);
  await api.finish();
  await answer;
  expect(warn).not.toHaveBeenCalled();
});
