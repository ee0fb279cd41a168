import { constant, lambda, makeGrafastSchema } from 'grafast';
import { useGrafast } from 'grafast/envelop';
import { useComplexity } from 'graphql-toll/envelop';
import { describe, expect, test } from 'vitest';
import { startYoga } from '../../../../test/support/servers.js';

const rows = (length) => Array.from({ length }, (_, id) => ({ id, name: `n${id}` }));

const makeSchema = () =>
  makeGrafastSchema({
    typeDefs:
      'type Query { hello: String big: [Row] small(first: Int): [Row] } type Row { id: Int name: String }',
    objects: {
      Query: {
        plans: {
          hello: () => constant('hi'),
          big: () => lambda(null, () => rows(2000)),
          small: (_, { $first }) => lambda($first, rows),
        },
      },
    },
  });

describe.for(['before', 'after'])('with Grafast %s ours', (side) => {
  async function start(options) {
    const plugins = [useGrafast(), useComplexity({ onWarning() {}, ...options })];
    return (await startYoga(makeSchema(), side === 'before' ? plugins : plugins.toReversed())).send;
  }

  test.for([
    {},
    { maxActualComplexity: 1000, maxExecutionMs: 30_000 },
    { maxActualComplexity: 1, mode: 'measure' },
    { budget: { fields: ['Row.name'], capacity: 100, refillPerSecond: 1, key: () => 'all' } },
  ])('the data is unchanged under %j', async (options) => {
    const { body } = await (await start(options))('{ hello small(first: 2) { id name } }');
    expect([body.data, body.errors]).toEqual([{ hello: 'hi', small: rows(2) }, undefined]);
  });

  test('a response that is over the limit is withheld', async () => {
    const { body } = await (await start({ maxActualComplexity: 1000 }))('{ big { name } }');
    expect(body).toMatchObject({
      data: null,
      errors: [{ extensions: { code: 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED', value: 2001 } }],
    });
  });
});
