import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { hasChromium, launchChromium } from '../../../../test/support/browser.js';
import { shop, start } from './support.js';

describe.skipIf(!hasChromium())('the explorer, in Chromium', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  /** Opens the page. The test fails if the page throws, or asks for anything from another origin. */
  async function open(url, options = {}) {
    const context = await browser.newContext({ viewport: { width: 1360, height: 900 }, ...options });
    const page = await context.newPage();
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (line) => /Content Security Policy/.test(line.text()) && faults.push(line.text()));
    page.on('request', (sent) => sent.url().startsWith(new URL(url).origin) || faults.push(sent.url()));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.goto(url);
    await page.locator('#price[aria-busy="false"]').waitFor({ state: 'attached' });

    const soon = (read) => expect.poll(read, { timeout: 20_000 });
    const text = (selector) => soon(async () => (await page.locator(selector).allTextContents()).join(''));
    async function replace(label, content) {
      await page.getByRole('textbox', { name: label, exact: true }).focus();
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.insertText(content);
    }
    return { page, soon, text, replace };
  }

  test('type, see the number change, get refused, run', async () => {
    const { page, text, replace } = await open((await start()).url);
    await replace('Operation', '{ projects(first: 5) { nodes { stars } } }');
    await text('#complexity').toBe('27');
    await text('#outcome').toBe('Passes');

    await page.keyboard.press('Home');
    for (const _ of '{ projects(first: 5') await page.keyboard.press('ArrowRight');
    await page.keyboard.type('000');
    await text('#complexity').toBe('25,002');
    await text('#outcome').toBe('Refused');
    await text('#messages').toContain('has a complexity of 25,002, over the limit of 5,000');
    await text('.measure.over .name').toBe('ComplexityList size');
    await page.keyboard.press('Control+Enter');
    await text('#response-status').toBe('HTTP 400');
    await text('#response-body').toContain('COMPLEXITY_LIMIT_EXCEEDED');

    await replace('Operation', '{ project(id: 1) { name releases { name } } }');
    await page.getByRole('button', { name: 'Run' }).click();
    await text('#response-cost').toBe('Actual 6Estimate 11');
    await text('#response-body').toContain('"name": "Project 1"');
  });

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
    await page.getByLabel('Introspection limit').focus();
    for (const key of ['Tab', 'End']) await page.keyboard.press(key);
    await text('.pointed-field').toBe('name');
    await page.keyboard.press('Enter');
    await page.keyboard.type('id ');
    await text('#operation-editor .cm-content').toContain('} id name }');
  });

  test('a long tree hides its cheap fields until asked', async () => {
    const { page, soon, text, replace } = await open((await start({ 'schema.graphql': shop })).url);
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
    await text('#measure-complexity b').toBe('>9e15');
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

  test('the verdict stays in view while a short window is scrolled to the guesses', async () => {
    const { page, text } = await open((await start()).url, { viewport: { width: 1000, height: 600 } });
    await page.locator('#guesses').scrollIntoViewIfNeeded();
    await text('#verdict-echo:visible').toBe('2,632Passes');
  });

  test("the endpoint's link leads to the explorer", async () => {
    const { url } = await start();
    const { page } = await open(`${url}graphql`);
    expect(page.url()).toBe(url);
  });

  test('Tab leads out of the editors to Run', async () => {
    const { page, text } = await open((await start()).url);
    await page.getByRole('textbox', { name: 'Operation' }).focus();
    for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    await text('#response-status').toBe('HTTP 200');
  });

  test('a link carries the operation, the limits and the preset, and runs nothing', async () => {
    const { page, text, soon, replace } = await open((await start()).url);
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

    await shared.page.getByLabel('Depth limit').fill('deep');
    await shared.text('#messages').toContain('maxDepth must be a number');
    await shared.page.getByRole('button', { name: 'Reset' }).click();
    await shared.text('#verdict .verdict-line').toMatch(/32\s+of 5,000 points\s+Passes/);
  });

  test('shows each event of a subscription', async () => {
    const { page, text, replace } = await open((await start()).url);
    await replace('Operation', 'subscription { issueOpened(projectId: 1) { title } }');
    await page.keyboard.press('Control+Enter');
    await text('#response-body').toMatch(/Issue 3.*Issue 2/);
    await text('#run').toBe('Run');
  });

  test('the calculator scores and plots', async () => {
    const { page, text, soon } = await open(`${(await start()).url}#view=calculator&limit=1000`);
    await text('#calc-score').toBe('1,452');
    await text('#calc-advice').toBe('A limit of 1,000 allows a depth of 2 at most.');
    expect(await page.getByRole('img', { name: 'Depth 4: 2,904, refused' }).isVisible()).toBe(true);
    await page.locator('#calc-depth').fill('2');
    await text('#calc-outcome').toBe('Passes');
    await soon(() => page.url()).toContain('depth=2');
    await page.locator('#calc-fields').fill('-1');
    await text('#calc-outcome').toBe('Invalid');
  });

  test('follows the files, and says when they are broken', async () => {
    const server = await start({ 'schema.graphql': 'type Query { a: Int }' });
    const { text } = await open(`${server.url}#query={a}`);
    server.write('schema.graphql', 'type Query {');
    await text('#notice').toContain('Still using the last version that loaded.');
    server.write('schema.graphql', 'type Query { a: Int @cost(weight: 9) }');
    await text('#complexity').toBe('9');
    await text('#notice').toBe('');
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
});
