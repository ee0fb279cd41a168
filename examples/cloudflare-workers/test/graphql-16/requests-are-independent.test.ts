// In a Worker, timers and promises die with their request. No other request may be left waiting for them.
import { Response } from 'miniflare';
import { describe, expect, onTestFinished, test } from 'vitest';
import { post } from '../../../../test/support/servers.js';
import { startWorker } from '../support/workerd.js';

const FULL = 'CONCURRENCY_LIMIT_EXCEEDED';
const codeOf = ({ body }) => body.errors?.[0].extensions?.code;
const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 5 });
const times = (length, make) => Array.from({ length }, (_, id) => make(id));

describe.each([[[]], [['nodejs_compat', 'enable_request_signal']]])(
  'with the flags %j',
  (compatibilityFlags) => {
    async function start(OPTIONS) {
      const calls = [];
      let release;
      const released = new Promise((resolve) => {
        release = resolve;
      });
      async function BACKEND({ url }) {
        calls.push(url);
        await released;
        return new Response('done');
      }
      const settings = { compatibilityFlags, bindings: { OPTIONS }, serviceBindings: { BACKEND } };
      const url = await startWorker('test/support/worker.ts', settings);
      onTestFinished(release);
      return { url, calls, release, send: (query, headers) => post(url, { query }, headers) };
    }

    test.each([
      ['deadlines', 'query Hurried { wait(id: "a") }', 5020],
      ['non-null errors beside a slow field', '{ wait(id: "a") fail }', 605_000],
    ])('the places that two %s have kept expire', async (_, query, ms) => {
      const { send } = await start({ budget: { maxConcurrent: 2 } });
      for (let round = 0; round < 2; round++) {
        for (const { status, body } of [await send(query), await send(query)])
          expect([status, body.data]).toEqual([200, null]);
        // A slow machine could outlast the shorter time.
        if (ms > 60_000) expect(codeOf(await send('{ version }'))).toBe(FULL);
        expect((await send('{ version }', { 'skip-ms': String(ms) })).body.data).toEqual({ version: 1 });
      }
    });

    test('a cap counts the operations of other requests while they run', async () => {
      const { send, calls, release } = await start({ budget: { maxConcurrent: 2 } });
      const running = times(2, () => send('{ wait(id: "a") }'));
      await eventually(() => calls.length).toBe(2);
      expect(codeOf(await send('{ version }'))).toBe(FULL);
      release();
      expect((await Promise.all(running)).map(({ body }) => body.data)).toEqual(
        times(2, () => ({ wait: 'done' })),
      );
      expect(codeOf(await send('{ version }'))).toBeUndefined();
    });

    test('operations wait for the points that other requests have set aside, and then do their own I/O', async () => {
      const budget = { capacity: 290, refillPerSecond: 1e-6 };
      const { send, calls, release } = await start({ budget, maxActualComplexity: 100 });
      const all = times(12, (id) => send(`{ wait(id: "${id}") rows(first: 500, found: 1) { id } }`));
      await eventually(() => calls.length).toBe(2);
      // These give the others time to arrive.
      for (let count = 0; count < 3; count++) await send('{ version }');
      expect(calls).toHaveLength(2);
      release();
      expect((await Promise.all(all)).map(({ status, body }) => [status, body.errors, body.data])).toEqual(
        times(12, () => [200, undefined, { wait: 'done', rows: [{ id: 0 }] }]),
      );
    });

    test('large operations that take turns are completed beside others that end early', async () => {
      const { url, send } = await start({});
      const pages = (found) => `{ rows(first: 200) { rows(first: 100, found: ${found}) { id } } }`;
      const client = new AbortController();
      const left = fetch(`${url}?query=${pages(100)}`, { signal: client.signal }).catch(() => {});
      const early = [
        send(`query Hurried ${pages(100)}`),
        send(pages(1000)),
        send(pages(100).replace('{', '{ fail')),
      ];
      const large = times(3, () => send(pages(100)));
      expect((await send('{ version }')).body.data).toEqual({ version: 1 });
      client.abort();
      const expected = JSON.stringify({ rows: times(200, () => ({ rows: times(100, (id) => ({ id })) })) });
      for (const { body } of [...(await Promise.all(large)), await send(pages(100))])
        expect([body.errors, JSON.stringify(body.data) === expected]).toEqual([undefined, true]);
      const [, stopped, failed] = await Promise.all([...early, left]);
      expect([codeOf(stopped), failed.body.data]).toEqual(['ACTUAL_COMPLEXITY_LIMIT_EXCEEDED', null]);
    });
  },
);
