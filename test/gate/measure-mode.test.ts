import { describe, expect, test } from 'vitest';
import { budgetOf, DEEP, shopOn, users } from '../support/requests.js';
import { servers } from '../support/servers.js';

describe.for(Object.keys(servers))('%s: mode', (name) => {
  const { start } = shopOn(name);

  test('as a constant, measure refuses nothing and reports everything', async () => {
    const { runs, reports } = await start({
      mode: 'measure',
      maxDepth: 3,
      maxRepeats: 2,
      maxTokens: 400,
      budget: budgetOf(300),
    });
    const tooDeep = `{ me ${'{ boss '.repeat(220)}{ id }${' }'.repeat(221)}`;
    const requests = [
      DEEP,
      '{ version version version }',
      `{ ${'version '.repeat(400)}}`,
      tooDeep,
      users(200),
      users(200),
    ];
    for (const request of requests) await runs(request);
    expect(
      reports.map(({ outcome, violations }) => [outcome, ...violations.map(({ code }) => code)]),
    ).toEqual([
      ['would-refuse', 'DEPTH_LIMIT_EXCEEDED'],
      ['would-refuse', 'REPEAT_LIMIT_EXCEEDED'],
      ['would-refuse', 'TOKEN_LIMIT_EXCEEDED'],
      ['would-refuse', 'TOKEN_LIMIT_EXCEEDED', 'ANALYSIS_LIMIT_EXCEEDED'],
      ['accepted'],
      ['would-refuse', 'BUDGET_EXCEEDED'],
    ]);
  });

  test('as a function it decides for each violation, and leaves the guards on', async () => {
    const mode = ({ user }, { code }) =>
      user === 'old' || code !== 'DEPTH_LIMIT_EXCEEDED' ? 'measure' : 'enforce';
    const { runs, refused } = await start({ mode, maxDepth: 1, maxComplexity: 1, maxRepeats: 1 });
    await runs([DEEP, { user: 'old' }]);
    await refused(DEEP, 'DEPTH_LIMIT_EXCEEDED');
    await refused(['{ version version }', { user: 'old' }], 'REPEAT_LIMIT_EXCEEDED');
  });
});
