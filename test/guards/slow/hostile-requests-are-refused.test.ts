// With a `maxComplexity`, every hostile request is refused before it runs, or is as cheap as its estimate says.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { hostileCases, hostileModels } from '../../../bench/src/hostile-cases.js';
import { post } from '../../support/servers.js';

describe.for(Object.keys(hostileModels))('Yoga under a 256 MB heap, with the model "%s"', (model) => {
  let server;
  let url;
  beforeAll(async () => {
    const execArgv = ['--import', 'tsx', '--max-old-space-size=256'];
    server = fork(new URL('../../support/hostile-server.ts', import.meta.url), [model], { execArgv });
    url = `http://127.0.0.1:${(await once(server, 'message'))[0]}/graphql`;
  });
  afterAll(() => server.kill());

  test.for(hostileCases)('$name', async ({ body: request, expected }) => {
    const { status, body } = await post(url, request);
    if (typeof expected === 'number') {
      expect([status, body.errors, body.extensions.complexity.value]).toEqual([200, undefined, expected]);
      return;
    }
    const codes = body.errors?.map(({ extensions }) => extensions.code) ?? [];
    expect(status).toBe(400);
    expect(
      codes.filter((code) => expected.includes(code)),
      String(codes),
    ).not.toEqual([]);
    if (!codes.includes('GRAPHQL_VALIDATION_FAILED'))
      expect(JSON.stringify(body).length).toBeLessThan(10_000);
  });

  test('of 5,000 batch entries, only those within maxBatchComplexity run', async () => {
    const { body } = await post(url, Array(5000).fill({ query: '{ version }' }));
    expect(body.filter(({ data }) => data)).toHaveLength(100);
    expect(body.filter(({ errors }) => errors?.[0].extensions.code === 'BATCH_LIMIT_EXCEEDED')).toHaveLength(
      4900,
    );
  });
});
