import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inChromium, link, open, soon } from '../../support/page.js';
import { start, startInProject } from '../../support/serve.js';

const config = 'graphql-toll.config.json';
const schema = /* GraphQL */ `
  type Query {
    tags: [Cell]
    rows(first: Int): [Cell]
    grid(first: Int): [[Cell]]
    declared(first: Int): [Cell] @listSize(assumedSize: 40)
  }
  type Cell {
    id: ID
  }
`;

async function copy(page) {
  const read = () => page.evaluate(() => navigator.clipboard.readText());
  await page.evaluate(() => navigator.clipboard.writeText(''));
  await page.getByRole('button', { name: 'Copy the config' }).click();
  await soon(read).not.toBe('');
  return read();
}

inChromium('settling a guess', () => {
  test('with no config, the copied text is a whole file, and saving it as told ends the guess', async () => {
    const server = await startInProject({ 'schema.graphql': schema });
    const { page, text } = await open(link(server, { query: '{ tags { id } }' }));
    await text('#project-name').toBe('Serving schema.graphql with no config file');
    await text('#guesses').toContain(`Save this as ${config} in the folder where serve runs`);

    server.write(config, (await copy(page)).replace('10', '3'));
    await text('#complexity').toBe('4');
    await text('#project-name').toBe(`Serving schema.graphql with ${config}`);
    expect(await page.locator('#guesses').isVisible()).toBe(false);
  });

  test.for([
    [
      'mjs',
      "import { recommended } from 'graphql-toll';\nexport default recommended;",
      'export default recommended',
    ],
    [
      'ts',
      "import { type GateOptions, recommended } from 'graphql-toll';\nexport default recommended satisfies GateOptions<{ user?: string }>;",
      'export default recommended satisfies GateOptions<{ user?: string }>',
    ],
    [
      'cjs',
      "module.exports = require('graphql-toll').recommended;",
      "module.exports = require('graphql-toll').recommended",
    ],
    [
      'ts',
      "export { recommended as default } from 'graphql-toll';",
      "export { recommended as default } from 'graphql-toll'",
    ],
  ])(
    'a config in .%s that only exports recommended gets a whole export to put in its place',
    async ([ending, saved, old]) => {
      const name = `graphql-toll.config.${ending}`;
      const server = await startInProject({ 'schema.graphql': schema, [name]: saved });
      const { page, text } = await open(link(server, { query: '{ tags { id } }' }));
      await text('#guesses').toContain(`Replace "${old}" in ${name} with this.`);
      server.write(name, saved.replace(old, (await copy(page)).replace('10', '3')));
      await text('#complexity').toBe('4');
      expect(await page.locator('#guesses').isVisible()).toBe(false);
    },
  );

  test('with no config, advice on a limit names its box and no file', async () => {
    const server = await startInProject({ 'schema.graphql': schema });
    const { text } = await open(link(server, { query: '{ rows(first: 60000) { id } }' }));
    await text('#messages').toContain('raise maxActualComplexity to 60,001 in the "Actual points" box.');
    await text('#messages').not.toContain('config');
  });

  test('a config that is removed and put back is read again', async () => {
    const saved = '{ "defaultListSize": 3 }';
    const server = await startInProject({ 'schema.graphql': schema, [config]: saved });
    const { text } = await open(link(server, { query: '{ tags { id } }' }));
    await text('#guesses').toContain(`Add this to the options in ${config}`);
    rmSync(config);
    await text('#complexity').toBe('11');
    server.write(config, saved);
    await text('#complexity').toBe('4');
  });

  test("the copied block keeps the config's own entries", async () => {
    const listSizes = { 'Query.tags': { assumedSize: 3 }, 'Query.rows': { slicingArguments: ['first'] } };
    const server = await startInProject({
      'schema.graphql': schema,
      [config]: JSON.stringify({ listSizes }),
    });
    const { page, text } = await open(link(server, { query: '{ rows { id } }' }));
    await text('#guesses').toContain(`Replace listSizes in ${config} with this`);
    expect(JSON.parse(`{${await copy(page)}}`).listSizes).toEqual({
      'Query.tags': { assumedSize: 3 },
      'Query.rows': { slicingArguments: ['first'], assumedSize: 10 },
    });
  });

  test('the demo says how to make it read a config, and that works', async () => {
    const { page, text } = await open((await start()).url);
    await text('#guesses').toContain('start serve again with --config explorer.config.json');
    const again = await open((await start({ 'config.json': await copy(page) })).url);
    await again.text('#complexity').toBe('2,632');
    expect(await again.page.locator('#guesses').isVisible()).toBe(false);
  });

  test.for([
    ['grid', 'Query.grid is a list of lists.'],
    ['rows(first: 0)', 'Ask for 1 item or more'],
    ['rows(first: -1)', 'Ask for 1 item or more'],
  ])(
    'once the line for %s is saved, it says why the guess stays, and offers no line',
    async ([field, why]) => {
      const server = await startInProject({ 'schema.graphql': schema });
      const { page, text } = await open(link(server, { query: `{ ${field} { id } }` }));
      server.write(config, await copy(page));
      await text('#guesses pre').toBe('');
      await text('#guesses').toContain(why);
    },
  );

  test('offers no line that would change nothing, or that the schema already has', async () => {
    const server = await start({ 'schema.graphql': schema });
    const query = '{ grid(first: 2) { id } declared(first: 0) { id } tags { id } }';
    const { page, text } = await open(link(server, { query }));
    await text('#guesses-title').toBe('The sizes of 3 lists are guesses.');
    expect(JSON.parse(await copy(page))).toEqual({ listSizes: { 'Query.tags': { assumedSize: 10 } } });
  });
});
