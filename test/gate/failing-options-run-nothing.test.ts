import { describe, expect, test, vi } from 'vitest';
import { budgetOf, DEEP, fail, shopOn } from '../support/requests.js';
import { servers } from '../support/servers.js';

describe.for(Object.keys(servers))("%s: failures in the server's own code", (name) => {
  const { start } = shopOn(name);

  const failures = [
    [{ maxDepth: fail }, 'Option "maxDepth" failed.'],
    [{ maxDepth: async () => fail() }, 'Option "maxDepth" failed.'],
    [{ maxComplexity: () => undefined }, 'Option "maxComplexity" must return a number, 0 or more.'],
    [{ maxComplexity: () => Number.NaN }, 'Option "maxComplexity" must return a number, 0 or more.'],
    [{ skip: fail }, 'Option "skip" failed.'],
    [{ shouldIgnore: fail }, 'Option "shouldIgnore" failed on "Query.version".'],
    [{ estimators: [fail] }, 'An estimator failed on "Query.version".'],
    [{ budget: budgetOf(5, { key: fail }) }, 'Option "budget.key" failed.'],
    [
      { budget: budgetOf(5, { key: () => ({}) }) },
      'Option "budget.key" must return a string, a number or nothing.',
    ],
    [{ budget: budgetOf(() => -1) }, 'Option "budget.capacity" must return a number, 0 or more.'],
  ];

  test.for([...failures, [{ maxComplexity: 0, mode: fail }, 'Option "mode" failed.']])(
    'are named, and run nothing: %#',
    async ([options, message]) => {
      const { refused, onError, reports } = await start(options);
      const { body } = await refused('{ version }', 'INTERNAL_SERVER_ERROR', 500);
      expect(body.errors[0].message).toBe(message);
      expect(JSON.stringify(body)).not.toContain('secret');
      expect(onError).toHaveBeenCalledOnce();
      expect(reports).toMatchObject([{ outcome: 'refused', error: { message } }]);
    },
  );

  test.for(failures)('break nothing in measure mode: %#', async ([options]) => {
    const { runs, reports } = await start({ ...options, mode: 'measure' });
    await runs('{ version }');
    expect(reports).toMatchObject([{ outcome: 'would-refuse' }]);
  });

  test('a failing reporter is logged, and the others still get the report', async () => {
    const last = vi.fn();
    const { runs, onError } = await start({ onReport: [fail, async () => fail(), last] });
    await runs('{ version }');
    expect(last).toHaveBeenCalledOnce();
    await vi.waitFor(() => expect(onError).toHaveBeenCalledTimes(2));
  });

  test('a failing formatError is logged, and the refusal stands', async () => {
    const { refused, onError } = await start({ maxDepth: 1, formatError: fail });
    await refused(DEEP, 'DEPTH_LIMIT_EXCEEDED');
    expect(onError).toHaveBeenCalledOnce();
  });
});
