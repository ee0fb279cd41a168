// A result keeps no more errors than maxErrors.
import { useDeferStream } from '@graphql-yoga/plugin-defer-stream';
import { useComplexity } from 'graphql-toll/envelop';
import { describe, expect, test, vi } from 'vitest';
import { servers, startYoga, streamed } from '../support/servers.js';
import { codesOf, INCREMENTAL, slowApi, startSlowApi } from '../support/slow-api.js';

const MANY = 'ERROR_LIMIT_EXCEEDED';
const ALL = ['yoga', 'gate', 'ws', 'apollo', 'mercurius'].filter((name) => servers[name]);

describe.each(ALL)('maxErrors on %s', (name) => {
  const start = (options?) => startSlowApi(servers[name], { maxErrors: 3, ...options });

  test('the first errors stay, with the data, and one more says how many were left out', async () => {
    const { send, reports } = await start();
    expect((await send('{ nodes(first: 3) { broken } }')).body.errors).toHaveLength(3);
    const { status = 200, body } = await send('{ nodes(first: 20) { broken } }');
    expect([status, body.data.nodes.length]).toEqual([200, 20]);
    expect(body.errors.map(({ path }) => path?.[1])).toEqual([0, 1, 2, undefined]);
    expect(body.errors[3]).toMatchObject({
      message: expect.stringContaining('leaves out 17'),
      extensions: { code: MANY, limit: 3, value: 20 },
    });
    expect(reports).toMatchObject([
      { errors: 3, violations: [] },
      { errors: 20, outcome: 'accepted', violations: [{ code: MANY }] },
    ]);
  });

  test('the error of a stop takes the place of all others', async () => {
    const { send } = await start({ maxActualComplexity: 50 });
    const { body } = await send('{ nodes(first: 9) { broken } more: nodes(first: 99) { id } }');
    expect([body.data, codesOf(body)]).toEqual([null, ['ACTUAL_COMPLEXITY_LIMIT_EXCEEDED']]);
  });

  test('the errors that are left out do not count toward maxResponseBytes', async () => {
    const { send } = await start({ maxResponseBytes: 10_000 });
    const { body } = await send('{ nodes(first: 200) { broken } }');
    expect([body.data.nodes.length, codesOf(body).at(-1)]).toEqual([200, MANY]);
  });
});

test('Yoga masks only the errors that stay', async () => {
  const maskError = vi.fn((error) => error);
  const { send } = await startYoga(slowApi().schema, [useComplexity({ maxErrors: 3 })], {
    maskedErrors: { maskError },
  });
  await send('{ nodes(first: 20) { broken } }');
  expect(maskError).toHaveBeenCalledTimes(4);
});

test.runIf(servers.apollo)('Apollo Server formats only the errors that stay', async () => {
  const formatError = vi.fn((error) => error);
  const { send } = await startSlowApi(servers.apollo, { maxErrors: 3 }, { formatError });
  await send('{ nodes(first: 20) { broken } }');
  expect(formatError).toHaveBeenCalledTimes(4);
});

test('errors add up across the parts of a deferred result', async () => {
  const query = '{ broken ... @defer { nodes(first: 5) { broken } } }';
  const { url } = await startYoga(slowApi(INCREMENTAL).schema, [
    useDeferStream(),
    useComplexity({ maxErrors: 2 }),
  ]);
  const parts = await streamed(url, { query }, 'multipart/mixed');
  expect(JSON.stringify(parts).match(/"message"/g)).toHaveLength(3);
  expect(parts.at(-1).errors[0].message).toContain('leaves out 4');
});
