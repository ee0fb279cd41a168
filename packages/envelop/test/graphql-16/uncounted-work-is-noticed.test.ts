// Where the work is done outside the schema's resolvers, the finished response is held to the limit.
import { stitchSchemas } from '@graphql-tools/stitch';
import { execute } from 'graphql';
import { useComplexity } from 'graphql-toll/envelop';
import { createSchema } from 'graphql-yoga';
import { describe, expect, test, vi } from 'vitest';
import { startYoga } from '../../../../test/support/servers.js';

const rows = (_, { n }) => Array.from({ length: n }, (_, id) => ({ id }));
const table = () =>
  createSchema({
    typeDefs: 'type Query { rows(n: Int): [Row!] } type Row { id: Int rows(n: Int): [Row!] }',
    resolvers: { Query: { rows }, Row: { rows } },
  });

const setUps = {
  'a stitched schema': () => [stitchSchemas({ subschemas: [{ schema: table() }] })],
  'a foreign executor': (remote = table()) => [
    table(),
    {
      onExecute: ({ setExecuteFn }) =>
        setExecuteFn(async (args) => execute({ ...args, schema: remote, contextValue: {} })),
    },
  ],
};

describe.for(Object.keys(setUps))('%s', (name) => {
  async function start() {
    const [schema, ...plugins] = setUps[name]();
    const [onReport, onWarning] = [vi.fn(), vi.fn()];
    const budget = { capacity: 100_000, refillPerSecond: 0.001, key: () => 'all' };
    const ours = useComplexity({ maxActualComplexity: 200, budget, onReport, onWarning });
    const { send } = await startYoga(schema, [...plugins, ours]);
    return { send, onReport, onWarning };
  }

  test('returns a response that fits, with its cost', async () => {
    const { body } = await (await start()).send('{ rows(n: 2) { id } }');
    expect(body.errors).toBeUndefined();
    expect(body).toMatchObject({
      data: { rows: [{ id: 0 }, { id: 1 }] },
      extensions: { complexity: { actual: 3 } },
    });
  });

  test('withholds one that is over, and reports and charges its real cost', async () => {
    const { send, onReport } = await start();
    const { body } = await send('{ rows(n: 50) { rows(n: 50) { id } } }');
    expect(body).toMatchObject({
      data: null,
      errors: [{ extensions: { code: 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED' } }],
    });
    expect(onReport.mock.calls).toMatchObject([
      [{ actual: { complexity: 2551 }, budget: { charged: 2551 } }],
    ]);
  });

  test('warns once that work is not being stopped', async () => {
    const { send, onWarning } = await start();
    for (const n of [2, 500, 2]) await send(`{ rows(n: ${n}) { id } }`);
    expect(onWarning.mock.calls.filter(([text]) => text.includes('not stopping any work'))).toHaveLength(1);
  });
});
