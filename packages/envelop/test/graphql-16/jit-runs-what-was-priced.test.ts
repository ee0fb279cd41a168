import { useGraphQlJit } from '@envelop/graphql-jit';
import { useComplexity } from 'graphql-toll/envelop';
import { describe, expect, test, vi } from 'vitest';
import { startYoga } from '../../../../test/support/servers.js';
import { makeShop } from '../../../../test/support/shop.js';

const TWO = 'query A($n: Int) { users(first: $n) { ...Id } } query B { version } fragment Id on User { id }';

describe.for(['before', 'after'])('with graphql-jit %s ours', (side) => {
  async function start(options, jitOptions = {}) {
    const shop = makeShop();
    // The compiler calls this once for each resolver that it compiles.
    const compiled = vi.fn();
    const jit = useGraphQlJit(
      { resolverInfoEnricher: ({ fieldName }) => compiled(fieldName) ?? {} },
      jitOptions,
    );
    const ours = useComplexity(options);
    const { send } = await startYoga(shop.schema, side === 'before' ? [jit, ours] : [ours, jit]);
    return { shop, send, compiled };
  }

  test.for([
    ['document', () => ({})],
    ['text', () => ({ cache: new Map() })],
  ])('the operation that was measured runs, compiled once, with a cache by %s', async ([, jitOptions]) => {
    const { send, compiled } = await start({ maxComplexity: 10 }, jitOptions());
    for (let round = 0; round < 3; round++) {
      const a = await send(TWO, { operationName: 'A', variables: { n: 1 } });
      const b = await send(TWO, { operationName: 'B', variables: { n: 5000 } });
      expect([a.body.data, b.body.data]).toEqual([{ users: [{ id: '0' }] }, { version: '1' }]);
    }
    expect(compiled.mock.calls.flat().filter((name) => name !== 'id')).toEqual(['users', 'version']);
  });

  test('a compiled operation that outgrows its estimate is stopped, with one error', async () => {
    const { send, shop } = await start({ maxActualComplexity: 200 });
    for (let round = 1; round <= 2; round++) {
      const { status, body } = await send(
        '{ users(first: 30) { friends(first: 1, found: 30) { boss { id } } } }',
      );
      expect([status, body.errors]).toMatchObject([
        200,
        [{ extensions: { code: 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED' } }],
      ]);
      expect(shop.calls).toBeLessThanOrEqual(200 * round);
    }
  });

  test('an invalid request runs nothing, and spoils no later one', async () => {
    const { send, shop } = await start({}, { cache: new Map() });
    const { status, body } = await send(TWO, { operationName: 'A', variables: { n: 'x' } });
    expect([status, body.errors.length, shop.calls]).toEqual([400, 1, 0]);
    expect((await send(TWO, { operationName: 'A', variables: { n: 2 } })).body.data.users).toHaveLength(2);
  });
});
