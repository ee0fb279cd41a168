import { test } from 'vitest';
import { inChromium, link, open, soon } from '../../support/page.js';
import { shop, start } from '../../support/serve.js';

inChromium('Run', () => {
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

  test('a double click is one run, and a later click cancels it', async () => {
    const { page, text } = await open((await start()).url);
    const runs = [];
    await page.route('**/graphql?*', (route) => void runs.push(route));
    // In a narrow window the button stays under the pointer when the response appears.
    await page.setViewportSize({ width: 800, height: 1200 });
    await page.locator('#run').dblclick();
    await soon(() => runs.length).toBe(1);
    await runs[0].continue();
    await text('#response-status').toBe('HTTP 200');

    await page.locator('#run').click();
    await soon(() => runs.length).toBe(2);
    await page.locator('#run').dblclick();
    await text('#response-status').toBe('Cancelled');
    await text('#run').toBe('Run');
  });

  test('shows and sets the input objects and the list depth, and says what would pass', async () => {
    const schema = `input Where { or: [Where] } type Book { id: ID }
      type Query { books(where: Where, first: Int): [Book] @listSize(maxSize: 50) }`;
    const server = await start({ 'schema.graphql': schema });
    const { page, text } = await open(
      link(server, { query: '{ books(where: {or: [{}]}, first: 90) { id } }' }),
    );
    await text('#measure-maxInputObjects b').toBe('2');
    await text('#measure-maxListDepth b').toBe('1');
    await page.getByRole('treeitem', { name: /books/ }).hover();
    await text('#working').toContain('The size is from the maxSize. Asking for more items costs no more.');

    await page.getByLabel('Input objects limit').fill('1');
    await page.getByLabel('List depth limit').fill('0');
    await text('.measure.over .name').toBe('List depthInput objects');
    await text('.fix').toContain('raise maxInputObjects to 2');
    await page.getByRole('button', { name: 'Reset' }).click();
    await page.getByLabel('Complexity limit').fill('20');
    await text('.fix').toContain('Ask for at most 19 items in "first" of Query.books.');
    await text('.fix').toContain('raise maxComplexity to 51 in the "Complexity" box.');
  });

  test('a refusal has a size that passes, or says that there is none', async () => {
    const { page, text, replace } = await open((await start()).url);
    await page.getByRole('button', { name: 'Refusal' }).click();
    await text('.fix').toContain('No one size was found that would make it pass.');

    const search = (first) => `{ search(text: "a") {
      ... on Project { issues(first: ${first}) { totalCount } }
      ... on Issue { comments(first: 20) { nodes { html } } } } }`;
    await replace('Operation', search(101));
    await text('.fix').toContain('Ask for at most 100 items in "first" of Project.issues.');
    await replace('Operation', search(100));
    await text('#outcome').toBe('Passes');
  });

  test('the remedy for a variable that sizes two lists works', async () => {
    const query =
      'query ($n: Int) { projects(first: $n) { nodes { issues(first: $n) { nodes { title } } } } }';
    const settings = { preset: 'ibmFieldCost', maxComplexity: '100' };
    const { text, replace } = await open(
      link(await start(), { query, variables: '{ "n": 60 }', ...settings }),
    );
    await text('.fix').toContain('Ask for at most 49 items in $n, which sets "first" of Query.projects.');
    await replace('Variables', '{ "n": 49 }');
    await text('#outcome').toBe('Passes');
  });

  test('shows each event of a subscription', async () => {
    const { page, text, replace } = await open((await start()).url);
    await replace('Operation', 'subscription { issueOpened(projectId: 1) { title } }');
    await page.keyboard.press('Control+Enter');
    await text('#response-body').toMatch(/Issue 3.*Issue 2/);
    await text('#run').toBe('Run');
  });

  test('Ctrl+End and Ctrl+Home reach the ends of a long response', async () => {
    const server = await start({ 'schema.graphql': shop });
    const { page, text, editor } = await open(
      link(server, { query: '{ shelves(first: 2000) { id name } }' }),
    );
    await page.getByRole('button', { name: 'Run' }).click();
    await text('#response-status').toBe('HTTP 200');
    const fromEnd = () =>
      page
        .locator('#response-body .cm-scroller')
        .evaluate((box) => box.scrollHeight - box.clientHeight - box.scrollTop);
    await editor('Response body').press('Control+End');
    await text('#response-body').toContain('"extensions"');
    await soon(fromEnd).toBeLessThan(20);
    await page.keyboard.press('Control+Home');
    await text('#response-body').toContain('"data"');
  });

  test('blames an overrun on the preset that took no size from the argument', async () => {
    const schema = 'type Query { books(limit: Int): [Book] } type Book { id: ID }';
    const server = await start({ 'schema.graphql': schema });
    const { page, text } = await open(
      link(server, { query: '{ books(limit: 50) { id } }', preset: 'apollo' }),
    );
    await page.getByRole('button', { name: 'Run' }).click();
    await text('#response-note').toBe(
      'It cost more than its estimate. Query.books returned 50 items, but its size is a guess of 10. ' +
        'The apollo preset took no size from its arguments.',
    );
  });

  test('blames an overrun on the resolver that returned more than was asked for', async () => {
    const server = await start({
      'schema.mjs': `import { buildSchema } from 'graphql';
        export const schema = buildSchema('type Query { books(limit: Int): [Book] } type Book { id: ID }');
        schema.getQueryType().getFields().books.resolve = () => Array(7).fill({ id: 1 });`,
    });
    const { page, text } = await open(link(server, { query: '{ all: books(limit: 2) { id } }' }));
    await page.getByRole('button', { name: 'Run' }).click();
    await text('#response-note').toContain(
      'Query.books returned 7 items, but only 2 were asked for. Its resolver',
    );
  });
});
