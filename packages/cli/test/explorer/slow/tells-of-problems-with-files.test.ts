import { once } from 'node:events';
import { renameSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buildSchema, introspectionFromSchema } from 'graphql';
import { expect, onTestFinished, test } from 'vitest';
import { inChromium, link, open, soon } from '../../support/page.js';
import { shop, start } from '../../support/serve.js';

inChromium('the state of the server', () => {
  test('follows the files, and says when they are broken', async () => {
    const server = await start({ 'schema.graphql': 'type Query { a: Int }' });
    const { text } = await open(`${server.url}#query={a}`);
    server.write('schema.graphql', 'type Query {');
    await text('#notice').toContain('Still using the last version that loaded.');
    server.write('schema.graphql', 'type Query { a: Int @cost(weight: 9) }');
    await text('#complexity').toBe('9');
    await text('#notice').toBe('');
  });

  test('shows a misspelt name and an ignored limit, until they are mended', async () => {
    const server = await start({
      'schema.graphql': shop,
      'config.mjs': `export default { maxDepth: () => 2, listSizes: { 'Shelf.spars': { assumedSize: 3 } } };`,
    });
    const { page, text } = await open(server.url);
    await text('#warnings-title').toBe('2 warnings');
    await text('#warnings:visible').toContain('maxDepth is a function, so its default is used instead.');
    await text('#warnings:visible').toMatch(/"Shelf.spars", which is not in the schema.*Shelf.spares/);
    server.write('config.mjs', 'export default { maxDepth: 2 };');
    await soon(() => page.locator('#warnings').isVisible()).toBe(false);
  });

  test('warns of a schema that parses but is invalid, and still prices with it', async () => {
    const schema =
      'type Query { a: A } interface Named { name: String } type A implements Named { id: ID } type B';
    const { text } = await open(link(await start({ 'schema.graphql': schema }), { query: '{ a { id } }' }));
    await text('#warnings:visible').toMatch(/The schema is not valid: .*Named\.name/);
    await text('#complexity').toBe('2');
  });

  test('quotes the line of a syntax error in the SDL that a module reads', async () => {
    const server = await start({
      'schema.mjs': `import { readFileSync } from 'node:fs';
        export const typeDefs = readFileSync(new URL('./types.graphql', import.meta.url), 'utf8');`,
      'types.graphql': 'type Query { a: Int }',
    });
    const { text } = await open(server.url);
    server.write('types.graphql', 'type Query {\n  a: !\n}');
    await text('#notice').toContain('line 2 of the SDL: a: !');
    server.write('types.graphql', 'type Query { a: Int }');
    await text('#notice').toBe('');
  });

  test('names an imported file that was renamed, until it is back', async () => {
    const server = await start({
      'schema.ts': "export { typeDefs } from './types.js';",
      'types.ts': "export const typeDefs = 'type Query { a: Int }';",
    });
    const { text } = await open(server.url);
    renameSync(join(server.dir, 'types.ts'), join(server.dir, 'other.ts'));
    await text('#notice').toMatch(/schema\.ts: Loading it failed: .*types\.[jt]s/);
    renameSync(join(server.dir, 'other.ts'), join(server.dir, 'types.ts'));
    await text('#notice').toBe('');
  });

  test("catches up with a config that was saved while the schema's server restarted", async () => {
    const data = introspectionFromSchema(buildSchema('type Query { a: [A] } type A { id: ID }'));
    let starting = 0;
    const api = createServer((_request, response) =>
      starting-- > 0 ? response.writeHead(503).end() : response.end(JSON.stringify({ data })),
    );
    await once(api.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void api.close());
    const { port } = api.address();
    const server = await start({ 'config.json': '{}' }, { schema: [`http://127.0.0.1:${port}/`] });
    const { text } = await open(link(server, { query: '{ a { id } }' }));
    await text('#complexity').toBe('11');

    api.close().closeAllConnections();
    server.write('config.json', '{ "defaultListSize": 50 }');
    await text('#notice').toContain('could not be reached');
    starting = 4;
    api.listen(port, '127.0.0.1');
    await text('#complexity').toBe('51');
    await text('#notice').toBe('');
    expect(server.logs.filter((line) => line.includes('status 503'))).toHaveLength(1);
  });

  test('a stopped server makes the page offline, not the operation invalid, and it comes back', async () => {
    const server = await start();
    const { page, text, replace } = await open(server.url);
    await server.close();
    await replace('Operation', '{ project(id: 1) { name } }');
    await text('#outcome').toBe('Offline');
    await text('#verdict-echo').toBe('Offline');
    await page.keyboard.press('Control+Enter');
    await text('#response-note').toContain("Can't reach the server.");

    await start({}, { port: Number(new URL(server.url).port) });
    await text('#outcome').toBe('Passes');
    await text('#notice').toBe('');
  });

  test('a wrong limit leaves the operation unpriced, and is never taken for none', async () => {
    const { page, text } = await open((await start()).url);
    for (const wrong of ['1e', '1e999', '9'.repeat(400)]) {
      await page.getByLabel('Complexity limit').fill('1e3');
      await text('#outcome').toBe('Refused');
      await page.getByLabel('Complexity limit').fill(wrong);
      await text('#outcome').toBe('Not priced');
    }
  });
});
