import { describe, expect, test } from 'vitest';
import { shopOn, USERS } from '../support/requests.js';
import { servers } from '../support/servers.js';

describe.for(Object.keys(servers))('%s: guards', (name) => {
  const { start } = shopOn(name);

  const nested = (levels) => Array.from({ length: levels }).reduce((inner) => [inner], 1);

  test.for([
    ['tokens', `{ ${'me{id}'.repeat(4000)}}`, 'TOKEN_LIMIT_EXCEEDED', 'parse'],
    ['nesting', `{ me ${'{boss'.repeat(3000)}${'}'.repeat(3001)}`, 'ANALYSIS_LIMIT_EXCEEDED', 'parse'],
    [
      'repeats in an unused fragment',
      `{ version } fragment F on User { ${'id '.repeat(101)}}`,
      'REPEAT_LIMIT_EXCEEDED',
      'validate',
    ],
    [
      'nested variables',
      [USERS, { variables: { n: 1, other: nested(3000) } }],
      'ANALYSIS_LIMIT_EXCEEDED',
      'execute',
    ],
  ])('%s: refused and reported each time', async ([, request, code, phase]) => {
    const { refused, reports } = await start({});
    await refused(request, code);
    await refused(request, code);
    const report = { outcome: 'refused', phase, violations: [{ code }] };
    expect(reports).toMatchObject([report, report]);
  });

  test('a value equal to a guard passes', async () => {
    await (await start({ maxTokens: 102 })).runs(`{ ${'version '.repeat(100)}}`);
  });
});
