import { expect, test } from 'vitest';
import { inChromium, link, open, soon } from '../../support/page.js';
import { shop, start } from '../../support/serve.js';

const operation = '#operation-editor .cm-content';

inChromium('the editor', () => {
  test('completes from the schema and marks errors', async () => {
    const { page, text, replace } = await open((await start()).url);
    await replace('Operation', '{ project(id: 1) { nmae } }');
    await text('#operation-editor .cm-lintRange-error').toBe('nmae');
    await text('#outcome').toBe('Invalid');

    await replace('Operation', '{ project(id: 1) { ');
    await page.keyboard.type('sta');
    await page.getByRole('option', { name: /^stars/ }).click();
    await text('#operation-editor .cm-content').toBe('{ project(id: 1) { stars');
  });

  test('prices the variables and the chosen operation', async () => {
    const { page, text, replace } = await open((await start({ 'schema.graphql': shop })).url);
    await replace(
      'Operation',
      'query A { shelf(id: 1) { id } } query B($n: Int) { shelves(first: $n) { id } }',
    );
    await replace('Variables', '{"n": 40}');
    await text('#complexity').toBe('2');
    await page.locator('#operation').selectOption('B');
    await text('#complexity').toBe('41');
    await replace('Variables', '{"n": ');
    await text('#messages').toContain('The variables are not valid JSON');
  });

  test('an empty editor is no error, and the tree of an earlier text marks nothing', async () => {
    const { page, text, replace } = await open((await start()).url);
    await page.getByRole('textbox', { name: 'Operation' }).focus();
    for (const key of ['ControlOrMeta+a', 'Delete']) await page.keyboard.press(key);
    await text('#outcome').toBe('Empty');
    await text('#messages').toBe('Type an operation to see its price.');

    await replace('Operation', '{ project(id: 1) { name } }');
    await text('#complexity').toBe('2');
    await replace('Operation', '{ project(');
    await text('#outcome').toBe('Invalid');
    await page.keyboard.press('ArrowLeft');
    await text('#working').toContain('Point at a field');
    expect(await page.locator('.row[aria-selected]').count()).toBe(0);
  });

  test('Tab leads out of the editors to Run', async () => {
    const { page, text } = await open((await start()).url);
    await page.getByRole('textbox', { name: 'Operation' }).focus();
    for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    await text('#response-status').toBe('HTTP 200');
  });

  test.for(['$', '$si'])(
    'typing %s offers the variable, which goes in with one dollar sign',
    async (typed) => {
      const head = 'query ($size: Int, $id: ID) { shelves';
      const { page, text, editor } = await open(
        link(await start({ 'schema.graphql': shop }), { query: head }),
      );
      await editor('Operation').press('End');
      await page.keyboard.type(`(first: ${typed}`);
      await text('.cm-completionLabel').toBe('$size');
      await page.getByRole('option', { name: /^\$size/ }).click();
      await text(operation).toBe(`${head}(first: $size)`);
    },
  );

  test('typing @ offers the directives', async () => {
    const { page, text, replace } = await open((await start({ 'schema.graphql': shop })).url);
    await replace('Operation', '{ shelves { id ');
    await page.keyboard.type('@');
    await page.getByRole('option', { name: /^skip/ }).click();
    await text(operation).toBe('{ shelves { id @skip');
  });

  test('the variables editor grows with its text, and leaves room for the operation and Run', async () => {
    const { page, replace } = await open((await start()).url);
    const withLines = (count) => JSON.stringify({ ids: Array(count - 4).fill(1) }, null, 2);
    const unseen = () =>
      page.locator('#variables-editor .cm-scroller').evaluate((box) => box.scrollHeight - box.clientHeight);
    await replace('Variables', withLines(10));
    await soon(unseen).toBe(0);

    await replace('Variables', withLines(200));
    await page.keyboard.press('Control+Enter');
    await page.locator('#response').waitFor();
    await soon(unseen).toBeGreaterThan(0);
    const [card, run, editor] = await Promise.all(
      ['.request', '#run', '#operation-editor'].map((selector) => page.locator(selector).boundingBox()),
    );
    expect(run.y + run.height).toBeLessThan(card.y + card.height);
    expect(editor.height).toBeGreaterThan(80);
  });
});
