import { describe, expect, test } from 'vitest';
import { DEEP, shopOn, users } from '../support/requests.js';
import { servers } from '../support/servers.js';

describe.for(Object.keys(servers))('%s: reports, explanations and actual cost', (name) => {
  const { start, isSocket } = shopOn(name);

  test('each operation is reported once', async () => {
    const { runs, reports } = await start({ actual: true });
    expect(await runs(users(9, { found: 2, user: 'ada' }))).toMatchObject({ value: 10, actual: 3 });
    expect(reports).toMatchObject([
      {
        outcome: 'accepted',
        phase: 'execute',
        operationName: 'Users',
        analysis: { complexity: 10 },
        violations: [],
        actual: { complexity: 3, objects: 2, observedSizes: {} },
        durationMs: expect.any(Number),
        context: { user: 'ada' },
      },
    ]);
  });

  test.skipIf(isSocket)('the GraphQL-Cost header is obeyed for those whom explain allows', async () => {
    const { send, runs, refused, shop } = await start({
      explain: ({ user }) => user === 'dev',
      maxComplexity: 4,
    });
    expect(await runs([DEEP, { cost: 'validate' }])).not.toHaveProperty('tree');
    expect(await runs([DEEP, { user: 'dev' }])).not.toHaveProperty('tree');
    expect(await runs([DEEP, { user: 'dev', cost: 'report' }])).toMatchObject({ tree: { complexity: 4 } });

    const calls = shop.calls;
    const { status = 200, body } = await send(DEEP, { user: 'dev', cost: 'Validate' });
    expect([status, Object.keys(body), shop.calls]).toEqual([200, ['extensions'], calls]);
    expect(body.extensions.complexity.tree.children[0].coordinate).toBe('Query.me');

    const over = await refused(
      ['{ users { id } }', { user: 'dev', cost: 'validate' }],
      'COMPLEXITY_LIMIT_EXCEEDED',
    );
    expect(over.body.extensions.complexity.tree.complexity).toBe(11);
  });
});
