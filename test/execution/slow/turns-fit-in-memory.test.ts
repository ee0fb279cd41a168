// A server with a heap of 256 MB outlives floods, large values and stops.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { CODES, codesOf, rows } from '../../support/engines.js';
import { post } from '../../support/servers.js';

async function start() {
  const execArgv = ['--import', 'tsx', '--max-old-space-size=256'];
  const child = fork(new URL('../../support/small-heap-server.ts', import.meta.url), { execArgv });
  onTestFinished(() => child.kill());
  const [port] = await once(child, 'message');
  return `http://127.0.0.1:${port}/graphql`;
}

const SMALL = { query: '{ list(first: 1) { c0 } }' };
const expectAlive = async (url) =>
  expect((await post(url, SMALL)).body.data).toEqual({ list: [{ c0: 'a value' }] });

test.for([
  ['wide', `{ list(first: 1000) { ${rows(40, (index) => `c${index}`).join(' ')} } }`],
  ['nested', '{ list(first: 200) { list(first: 50) { c0 c1 c2 c3 } } }'],
])('200 connections that each send a %s operation', { timeout: 300_000 }, async ([, query]) => {
  const url = await start();
  const leaving = new AbortController();
  const init = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query }),
  };
  let answered = 0;
  const ask = async () => {
    await (await fetch(url, { ...init, signal: leaving.signal })).arrayBuffer();
    // The most is held while the most wait, so the rest need not finish.
    if (++answered === 20) leaving.abort();
  };
  await Promise.allSettled(rows(200, ask));
  expect(answered).toBeGreaterThanOrEqual(20);
  await expectAlive(url);
});

test('100 pages that were expected to be empty, whose rows hold large nested values', async () => {
  const url = await start();
  const query = 'query ($has: Int) { files(has: $has) { c0 c1 c2 c3 } }';
  await post(url, { query, variables: { has: 0 } });
  const { body } = await post(
    url,
    rows(100, () => ({ query, variables: { has: 1000 } })),
  );
  expect(body.map(({ data }) => data.files.length)).toEqual(rows(100, () => 1000));
});

test('1,000 strings of 0.5 MB', async () => {
  const url = await start();
  expect(codesOf((await post(url, { query: '{ list(first: 1000) { scan } }' })).body)).toEqual([CODES.bytes]);
  await expectAlive(url);
});

test('stops that cut many fields with long paths', { timeout: 300_000 }, async () => {
  const url = await start();
  const down = rows(27, () => `${'a'.repeat(250)}: self {`).join(' ');
  const query = `{ list(first: 1) { ${down} list(first: 1000) { list(first: 48) { owner { c0 } } } ${'}'.repeat(27)} } }`;
  const { body } = await post(url, [{ query }, { query }]);
  expect(body.map(({ data, errors }) => [data, errors.length])).toEqual(rows(2, () => [null, 1]));
  await expectAlive(url);
});
