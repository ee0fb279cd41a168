import { expect, test } from 'vitest';
import { inChromium, link, open, soon } from '../../support/page.js';
import { start } from '../../support/serve.js';

const operation = '#operation-editor .cm-content';
const variables = '#variables-editor .cm-content';
const own = { query: 'query ($n: Int) { projects(first: $n) { nodes { id } } }', variables: '{"n": 30}' };

inChromium("links, undo and the browser's history", () => {
  test('a link carries the operation, the limits and the preset, and runs nothing', async () => {
    const { page, text, replace } = await open((await start()).url);
    await replace(
      'Operation',
      '# 100% ünïcode & more\nquery ($n: Int) { projects(first: $n) { nodes { id } } }',
    );
    await replace('Variables', '{"n": 30}');
    await page.getByLabel('Preset').selectOption('githubNodes');
    await page.getByLabel('Complexity limit').fill('29');
    await text('#outcome').toBe('Refused');
    await soon(() => page.url()).toContain('maxComplexity=29');

    const shared = await open(page.url());
    await shared.text('#verdict .verdict-line').toMatch(/30\s+of 29 points\s+Refused/);
    await shared.text('#operation-editor .cm-content').toContain('# 100% ünïcode & more');
    expect(await shared.page.locator('#response').isVisible()).toBe(false);

    await shared.page.getByLabel('Depth limit', { exact: true }).fill('deep');
    await shared.text('#messages').toContain('maxDepth must be a number');
    await shared.page.getByRole('button', { name: 'Reset' }).click();
    await shared.text('#verdict .verdict-line').toMatch(/32\s+of 5,000 points\s+Passes/);
  });

  test("the endpoint's link leads to the explorer", async () => {
    const { url } = await start();
    const { page } = await open(`${url}graphql`);
    expect(page.url()).toBe(url);
  });

  test("Back returns from a sample to the user's operation and variables", async () => {
    const { page, text, replace } = await open((await start()).url);
    await replace('Operation', own.query);
    await replace('Variables', own.variables);
    await page.getByRole('button', { name: 'Flat' }).click();
    await page.getByRole('button', { name: 'Flat' }).click();
    await text('.chip[aria-pressed="true"]').toBe('Flat');

    await page.goBack();
    await text(operation).toBe(own.query);
    await text(variables).toBe(own.variables);
    await text('#complexity').toBe('32');
    await page.goForward();
    await text('.chip[aria-pressed="true"]').toBe('Flat');
  });

  test('Back goes through the samples one at a time', async () => {
    const { page, text } = await open(link(await start(), own));
    for (const name of ['Flat', 'Nested pages']) await page.getByRole('button', { name }).click();
    await page.goBack();
    await text('.chip[aria-pressed="true"]').toBe('Flat');
    await page.goBack();
    await text(operation).toBe(own.query);
  });

  test('undo takes a sample back in each editor', async () => {
    const { page, text, editor } = await open(link(await start(), own));
    await page.getByRole('button', { name: 'Flat' }).click();
    for (const name of ['Operation', 'Variables']) await editor(name).press('ControlOrMeta+z');
    await text(operation).toBe(own.query);
    await text('#complexity').toBe('32');
  });

  test('a page or a link that was just opened has nothing to undo', async () => {
    const server = await start();
    const { page, text, editor } = await open(server.url);
    async function expectNoUndo() {
      for (const name of ['Operation', 'Variables']) {
        const before = await editor(name).textContent();
        await editor(name).press('ControlOrMeta+z');
        expect(await editor(name).textContent()).toBe(before);
      }
    }
    await expectNoUndo();

    await editor('Operation').press('Delete');
    await page.goto(link(server, own));
    await text(operation).toBe(own.query);
    await expectNoUndo();
  });

  test('a reload keeps an edit that the address does not have yet, and a link opens as written', async () => {
    const address = link(await start(), own);
    const { page, text, replace } = await open(address);
    // With its timers stopped, the page is reloaded before it writes its address, however slow the machine is.
    await page.evaluate(() => {
      window.setTimeout = () => 0;
    });
    await replace('Variables', '{"n": 7}');
    expect(page.url()).toBe(address);
    await page.reload();
    await text(variables).toBe('{"n": 7}');
    await text('#complexity').toBe('9');

    await page.goto(address);
    await text(variables).toBe(own.variables);
  });
});
