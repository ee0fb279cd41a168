import { expect, test } from 'vitest';
import { inChromium, link, open } from '../../support/page.js';
import { start } from '../../support/serve.js';

const longName = 'outstandingPurchaseOrdersByWarehouse';
const schema = `type Query { root: Item }
  type Item { id: ID parent: Item tags: [Item] ${longName}(first: Int): [Item] }`;

/** The text of each element that is wider than its box. */
const cutShort = (page, selector) =>
  page
    .locator(selector)
    .evaluateAll((all) =>
      all.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.textContent),
    );

inChromium('the layout', () => {
  test('the verdict stays in view while a short window is scrolled to the tree', async () => {
    const { page, text } = await open((await start()).url, { viewport: { width: 1000, height: 600 } });
    await page.getByRole('treeitem').last().scrollIntoViewIfNeeded();
    await text('#verdict-echo:visible').toBe('2,632Passes');
  });

  test('fits a narrow window, and is dark where the system is', async () => {
    const options = { viewport: { width: 340, height: 700 }, colorScheme: 'dark' };
    const { page } = await open((await start()).url, options);
    const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    const brightness = () =>
      page.evaluate(() => +getComputedStyle(document.body).backgroundColor.match(/\d+/));
    expect(await overflow()).toBe(0);
    // A card clips what overflows it, which the page's own width doesn't show.
    const clipped = await page
      .locator('#explorer .card')
      .evaluateAll((cards) =>
        cards.filter((card) => card.scrollWidth > card.clientWidth).map(({ id }) => id),
      );
    expect(clipped).toEqual([]);
    await page.getByRole('button', { name: 'Calculator' }).click();
    expect(await overflow()).toBe(0);
    expect(await brightness()).toBeLessThan(50);
    await page.getByRole('button', { name: 'Switch between light and dark' }).click();
    await page.reload();
    expect(await brightness()).toBeGreaterThan(200);
  });

  test.for([1280, 375])('at %i px, a deep tree shows every name whole', async (width) => {
    const query = `{ root { ${'parent { '.repeat(11)}${longName}(first: 5000) { id }${' }'.repeat(11)} } }`;
    const server = await start({ 'schema.graphql': schema });
    const { page } = await open(link(server, { query }), { viewport: { width, height: 720 } });
    expect(await cutShort(page, '.row, .field, .field *')).toEqual([]);
    const name = await page.locator('.field code', { hasText: longName }).boundingBox();
    const points = await page.locator('.points').last().boundingBox();
    expect(name.x + name.width).toBeLessThan(points.x);
    // It has one line where the bars have room to give, and a few at most where they don't.
    expect(name.height).toBeLessThan(width === 1280 ? 20 : 50);
  });

  test.for([1280, 900, 375])('at %i px, no limit tile cuts its text short', async (width) => {
    const server = await start({ 'schema.graphql': schema });
    const query = `{ root { ${longName}(first: 999000) { id } } }`;
    const { page } = await open(link(server, { query }), { viewport: { width, height: 720 } });
    expect(await cutShort(page, '.measures, .measure, .measure *')).toEqual([]);
  });

  test('a limit box stays in view while a refusal appears above it', async () => {
    const { page, text } = await open((await start()).url);
    const box = page.getByLabel('Complexity limit');
    await box.fill('1');
    await text('#outcome').toBe('Refused');
    const { y, height } = await box.boundingBox();
    expect(y + height).toBeLessThan(720);
  });

  test.for([1280, 375])(
    'at %i px, a long refusal shows whole, and the limit box in use stays put',
    async (width) => {
      const query = `{ root { ${`${longName}(first: 5) { `.repeat(5)}tags { id }${' }'.repeat(5)} } }`;
      const server = await start({ 'schema.graphql': schema });
      const { page, text } = await open(link(server, { query, maxComplexity: 'off' }), {
        viewport: { width, height: 720 },
      });
      const box = page.getByLabel('Complexity limit');
      await box.focus();
      await text('#outcome').toBe('Passes');
      const before = await box.boundingBox();
      await box.fill('20000');
      await text('.fix').toContain('To allow it as it is');
      expect(Math.abs((await box.boundingBox()).y - before.y)).toBeLessThan(2);

      const messages = await page.locator('#messages').boundingBox();
      const card = await page.locator('#verdict').boundingBox();
      const advice = await page.locator('.fix').last().boundingBox();
      expect(messages.height).toBeGreaterThan(220);
      expect(advice.y + advice.height).toBeLessThan(card.y + card.height);
    },
  );

  test('a flood of errors is folded, so that the verdict stays short', async () => {
    const query = `{ ${Array.from({ length: 30 }, (_, index) => `unknown${index}`).join(' ')} }`;
    const { page } = await open(link(await start({ 'schema.graphql': schema }), { query }));
    expect((await page.locator('#verdict').boundingBox()).height).toBeLessThan(360);
    await page.getByText('28 more').click();
    expect(await page.locator('#messages .message:visible').count()).toBe(30);
  });

  test('the advice for guesses is in view however long the tree is, and so is the top of the tree', async () => {
    const fields = Array.from({ length: 35 }, (_, index) => `a${index}: id`).join(' ');
    const server = await start({ 'schema.graphql': schema });
    const { page } = await open(link(server, { query: `{ root { tags { ${fields} } } }` }));
    const { y, height } = await page.locator('#guesses').boundingBox();
    expect(y + height).toBeLessThan(720);
    expect((await page.getByRole('treeitem').nth(5).boundingBox()).y).toBeLessThan(720);
  });
});
