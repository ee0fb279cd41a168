// With no options, every hostile request is refused or stopped within the default limits, though no estimate is limited.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { recommended } from 'graphql-toll';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { hostileCases, hostileModels, repeat } from '../../../bench/src/hostile-cases.js';

describe.for(Object.keys(hostileModels))('with the model "%s"', (model) => {
  let server;
  let url;
  const reply = async () => (await once(server, 'message'))[0];

  // A request that ends the server fails its own test, and no other.
  beforeEach(async () => {
    if (server?.connected) return;
    const execArgv = ['--import', 'tsx', '--max-old-space-size=256'];
    server = fork(new URL('../../support/endless-server.ts', import.meta.url), [model], { execArgv });
    url = `http://127.0.0.1:${await reply()}/graphql`;
  });
  afterAll(() => server.kill('SIGKILL'));

  async function attack(body) {
    const headers = { 'content-type': 'application/json', accept: 'application/json, multipart/mixed' };
    const signal = AbortSignal.timeout(recommended.maxExecutionMs + 5000);
    const text = await fetch(url, { method: 'POST', headers, body, signal })
      .then((response) => response.text())
      .catch(async (error) => {
        if (server.kill('SIGKILL')) await once(server, 'exit');
        throw error;
      });
    server.send('calls');
    const codes = new Set([...text.matchAll(/"code":"(\w+)"/g)].map(([, code]) => code));
    return { calls: await reply(), bytes: text.length, codes: [...codes] };
  }

  async function expectBounded(body) {
    const { calls, bytes, codes } = await attack(body);
    expect(calls).toBeLessThanOrEqual(recommended.maxActualComplexity);
    expect(bytes).toBeLessThanOrEqual(recommended.maxResponseBytes);
    // None of these may get as far as the deadline, since it would block other requests until then.
    for (const code of codes) expect(code).toMatch(/^(?!TIME).*_LIMIT_EXCEEDED$|^GRAPHQL_VALIDATION_FAILED$/);
    return codes;
  }

  test.for(hostileCases)('$name', async ({ body, expected }) => {
    expect((await expectBounded(body)).length > 0).toBe(typeof expected !== 'number');
  });

  const literal = `echo(json: [${repeat(14_000, () => '1')}])`;
  const typenames = repeat(100, (i) => `${'t'.repeat(250)}${i}: __typename`);

  test.for([
    ['pages in pages', `{ users(first: 1000) { pals { pals { id } } } }`],
    ['a long literal under a page of 1,000', `{ users(first: 1000) { ${literal} } }`],
    ['a long literal under lists with no page size', `{ users { pals { ${literal} } } }`],
    ['long aliases of __typename under lists', `{ users { pals { ${typenames} } } }`],
    ['long lists of scalars under lists', '{ users { pals { tags } } }'],
    ['lists nested 30 deep', `{ me { ${'pals { '.repeat(30)} __typename ${'}'.repeat(30)} } }`],
  ])('%s', async ([, query]) => {
    expect(await expectBounded(JSON.stringify({ query }))).not.toEqual([]);
  });

  test('of 5,000 batch entries, a hundred run', async () => {
    const { calls, codes } = await attack(JSON.stringify(Array(5000).fill({ query: '{ version }' })));
    expect([calls, codes]).toEqual([100, ['BATCH_LIMIT_EXCEEDED']]);
  });
});
