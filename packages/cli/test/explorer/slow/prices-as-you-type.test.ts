import { expect, test } from 'vitest';
import { forEachLimit } from '../../../../core/src/internal.js';
import { inChromium, link, open, soon } from '../../support/page.js';
import { shop, start } from '../../support/serve.js';

inChromium('the price', () => {
  test('marks the field that is pointed at, by mouse or by keyboard', async () => {
    const { page, text, replace } = await open((await start({ 'schema.graphql': shop })).url);
    await replace('Operation', '{ shelves(first: 3) { spares { id } name } }');
    await text('#complexity').toBe('37');
    await text('.row.guessed .field').toBe('spares×10 guess');
    await text('#guesses pre').toContain('"Shelf.spares": { "assumedSize": 10 }');

    await page.getByRole('treeitem', { name: /^spares/ }).hover();
    await text('.pointed-field').toBe('spares { id }');
    await text('#working').toContain('Shelf.spares costs 11 = weight 1 + size 10 × 1 per item.');

    await page.mouse.move(0, 0);
    await page.getByLabel('Preset').focus();
    for (const key of ['Shift+Tab', 'End']) await page.keyboard.press(key);
    await text('.pointed-field').toBe('name');
    await page.keyboard.press('Enter');
    await page.keyboard.type('id ');
    await text('#operation-editor .cm-content').toContain('} id name }');
  });

  test('a long tree hides its cheap fields until asked', async () => {
    const { page, text, replace } = await open((await start({ 'schema.graphql': shop })).url);
    const cheap = Array.from({ length: 50 }, (_, index) => `a${index}: name`).join(' ');
    await replace('Operation', `{ shelf(id: 1) { ${cheap} boxes(first: 500) { id } } }`);
    await text('.row .field').toBe('queryshelf+50 moreboxes×500id');
    await page.getByLabel('Hide under 1%').uncheck();
    await soon(() => page.getByRole('treeitem').count()).toBe(54);
  });

  test('names the type that a union is priced as, and the weight of an item', async () => {
    const { page, text, replace } = await open((await start()).url);
    const search = (comment) =>
      `{ search(text: "a", limit: 20) { ... on Issue { title state } ... on Comment { ${comment} } } }`;
    await replace('Operation', search('body'));
    await text('.row .field').toBe('querysearch×20as Issuetitlestate');
    await page.getByRole('treeitem', { name: /^search/ }).hover();
    await text('#working').toContain('It is priced as Issue, the dearest type');
    await replace('Operation', search('html'));
    await text('.row .field').toBe('querysearch×20as Commenthtml');

    await page.getByLabel('Preset').selectOption('ibmTypeCost');
    await text('#complexity').toBe('21');
    await page.getByRole('treeitem', { name: /^search/ }).focus();
    await text('#working').toContain('size 20 × 1 per item. Each item has a weight of its own, 1.');
  });

  test('a number at which the engine stops counting is a lower bound, and its bar stays in its track', async () => {
    const { page, text, replace } = await open((await start({ 'schema.graphql': shop })).url);
    const boxes = 'boxes(first: 2000000000) { id }';
    await replace('Operation', `{ shelves(first: 2000000000) { ${boxes} again: ${boxes} } }`);
    await text('#complexity').toBe('at least 9,007,199,254,740,991');
    await text('#measure-maxComplexity b').toBe('>9e15');
    const overhangs = await page
      .locator('.flame')
      .evaluateAll((bars) =>
        bars.map(
          (bar) => bar.getBoundingClientRect().right - bar.parentElement.getBoundingClientRect().right,
        ),
      );
    expect(Math.max(...overhangs)).toBeCloseTo(0, 0);
  });

  test('a small weight reads the same in the headline as in the message', async () => {
    const server = await start({ 'schema.graphql': 'type Query { a: Int @cost(weight: 0.0004) }' });
    const { text } = await open(`${server.url}#query={a}&maxComplexity=0`);
    await text('#messages').toContain('a complexity of 0.0004,');
    await text('#complexity').toBe('0.0004');
  });

  test('markup in a schema, a link or a response stays text', async () => {
    const markup = '<img id=injected src=data:,>';
    const { url } = await start({
      'schema.graphql': `type Query { "${markup}" echo(text: String): Echo } type Echo { text: String }`,
    });
    const { page, text, replace } = await open(`${url}#${new URLSearchParams({ query: `{ "${markup}" }` })}`);
    const expectText = async (selector) => {
      await text(selector).toContain(markup);
      expect(await page.locator('#injected').count()).toBe(0);
    };
    await expectText('#messages');
    await replace('Operation', `{ echo(text: "${markup}") { text } }`);
    await page.keyboard.press('Control+Enter');
    await expectText('#response-body');
    await replace('Operation', '{ ');
    await page.keyboard.type('ec');
    await expectText('.cm-completionInfo');
  });

  test('a tiny weight is never shown as 0', async () => {
    const server = await start({ 'schema.graphql': 'type Query { a: Int @cost(weight: 0.0000001) }' });
    const { page, text } = await open(link(server, { query: '{a}' }));
    await text('#complexity').toBe('0.0000001');
    await page.getByRole('treeitem').last().focus();
    await text('#working').toContain('costs 0.0000001');
  });

  test('has a tile for each limit', async () => {
    const { page } = await open((await start()).url);
    expect(await page.locator('#measures .name').allTextContents()).toEqual(
      Object.values(forEachLimit(({ label }) => label)),
    );
  });

  test("shows what the server would log for an estimator's exception", async () => {
    const config = 'export default { estimators: [() => { throw new Error("Broken."); }] };';
    const server = await start({ 'schema.graphql': shop, 'config.mjs': config });
    const { text } = await open(link(server, { query: '{ shelves { id } }' }));
    await text('#messages').toMatch(/The server would log:.*Query\.shelves/);
  });
});
