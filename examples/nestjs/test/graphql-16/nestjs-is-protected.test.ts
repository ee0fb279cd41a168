import { join } from 'node:path';
import { printSchema } from 'graphql';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createProject, root, run } from '../../../../test/support/install.js';
import { post } from '../../../../test/support/servers.js';
import { connect } from '../../../../test/support/socket.js';
import { createApolloApp } from '../../src/apollo.js';
import { createMercuriusApp } from '../../src/mercurius.js';
import { schema } from '../../src/schema.js';
import { limits } from '../../src/users.js';

const PUBLISHED = 'subscription ($n: Int!) { published(first: $n) { id } }';
const refusedFor = (code) => ({ errors: [{ extensions: { code } }] });

describe.for([
  ['Apollo', createApolloApp],
  ['Mercurius', createMercuriusApp],
])('NestJS with its %s driver', ([, createApp]) => {
  async function start(limits) {
    const app = await createApp(limits);
    await app.listen(0, '127.0.0.1');
    onTestFinished(() => app.close());
    const url = `${await app.getUrl()}/graphql`;
    return { url, send: (query) => post(url, { query }), ask: connect(url).ask };
  }

  test('refuses an expensive operation over HTTP and over the socket', async () => {
    const { send, ask } = await start({ maxComplexity: 100 });
    const body = refusedFor('COMPLEXITY_LIMIT_EXCEEDED');
    expect(await send('{ report }')).toMatchObject({ status: 400, body });
    expect(await ask(PUBLISHED, { n: 5000 })).toMatchObject([body]);
    expect((await send('{ books(first: 2) { id } }')).body.data.books).toHaveLength(2);
    expect(await ask(PUBLISHED, { n: 2 })).toMatchObject([{ data: { published: { length: 2 } } }]);
  });

  test('with no options, refuses a page that is too large to load, on both', async () => {
    const { send, ask } = await start();
    const body = refusedFor('LIST_SIZE_LIMIT_EXCEEDED');
    expect(await send('{ books(first: 60000) { id } }')).toMatchObject({ status: 400, body });
    expect(await ask(PUBLISHED, { n: 60_000 })).toMatchObject([body]);
  });

  test('stops a list that outgrows maxActualComplexity', async () => {
    const { send } = await start({ maxActualComplexity: 100 });
    expect(await send('{ backlist { id } }')).toMatchObject({
      status: 200,
      body: { data: null, ...refusedFor('ACTUAL_COMPLEXITY_LIMIT_EXCEEDED') },
    });
  });

  test('has one budget for both', async () => {
    const { send, ask } = await start({ budget: { key: () => null, capacity: 15, refillPerSecond: 1e-6 } });
    expect((await send('{ books(first: 9) { id } }')).status).toBe(200);
    expect(await ask(PUBLISHED, { n: 9 })).toMatchObject([refusedFor('BUDGET_EXCEEDED')]);
  });

  test('gives each verified user one bucket, and all other callers another', async () => {
    const { url } = await start({ budget: { ...limits.budget, capacity: 1000, refillPerSecond: 1e-6 } });
    const statuses = [];
    for (const token of ['ann-on-her-phone', 'ann-at-her-desk', 'invented', 'invented-too']) {
      const query = '{ books(first: 600) { id } }';
      statuses.push((await post(url, { query }, { authorization: `Bearer ${token}` })).status);
    }
    expect(statuses).toEqual([200, 429, 200, 429]);
    const askAs = (token, n) => connect(url, { authorization: `Bearer ${token}` }).ask(PUBLISHED, { n });
    expect(await askAs('ann-at-her-desk', 600)).toMatchObject([refusedFor('BUDGET_EXCEEDED')]);
    expect(await askAs('bob', 600)).toMatchObject([{ data: { published: { length: 600 } } }]);
  });
});

test("check finds the weights in the schema's module, and not in its printed SDL", async () => {
  const project = await createProject();
  onTestFinished(() => project.remove());
  await project.write({ 'schema.graphql': printSchema(await schema()), 'report.graphql': '{ report }' });
  const command = [
    '--import',
    'tsx',
    'packages/cli/src/main.ts',
    'check',
    join(project.dir, 'report.graphql'),
  ];
  const check = (file) =>
    run(root, process.execPath, [...command, '--max-complexity', '100', '--schema', file]);
  expect(await check(join(project.dir, 'schema.graphql'))).toMatchObject({ code: 0 });
  expect(await check('examples/nestjs/src/schema.ts')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('500'),
  });
});
