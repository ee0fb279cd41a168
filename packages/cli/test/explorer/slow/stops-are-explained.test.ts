import { expect, test } from 'vitest';
import { runLimits } from '../../../src/run-limits.js';
import { inChromium, link, open, soon } from '../../support/page.js';
import { start } from '../../support/serve.js';

const books = (config) =>
  start({
    'schema.mjs': `import { buildSchema } from 'graphql';
      export const schema = buildSchema('type Query { books(first: Int): [Book] words: [String] slow: Query } type Book { id: ID }');
      const { books, words, slow } = schema.getQueryType().getFields();
      books.resolve = () => Array(700).fill({ id: 1 });
      words.resolve = () => Array(700).fill('word');
      slow.resolve = () => new Promise((resolve) => setTimeout(resolve, 60, {}));`,
    'config.mjs': `export default ${config};`,
  });

async function run(address, options?) {
  const opened = await open(address, options);
  await opened.page.locator('#run').click();
  await opened.text('#run-note-title').toContain('Stopped by max');
  return opened;
}

inChromium('a stop', () => {
  test('is named and marked, with the count that broke the limit and advice that works', async () => {
    const { page, text, replace } = await run(
      (await start({ 'config.json': '{ "maxActualComplexity": 1000 }' })).url,
    );
    const place = await page.locator('#stop-place').textContent();
    expect(place).toMatch(/^projects\.nodes\[\d\]\.issues/);
    const field = /(\w+)(\[\d+\])?$/.exec(place)[1];
    await text('.stopped-field').toBe(field);
    await text('.row.stopped code').toBe(field);
    await text('#response-cost').toMatch(/^Stopped at 1,0\d\dEstimate 2,632$/);
    await text('#response-note').toMatch(/^It reached 1,0\d\d points, over the limit of 1,000\./);
    await text('.measure.over .name').toBe('Actual points');
    await page.locator('#stop-place').click();
    expect(await page.locator('.row.stopped:focus').count()).toBe(1);

    const note = await page.locator('#response-note').textContent();
    expect(note).not.toContain('page size');
    await replace('Variables', `{ "issues": ${/at most (\d+) items in \$issues/.exec(note)[1]} }`);
    await soon(() => page.locator('.stopped-field, .row.stopped, .measure.over').count()).toBe(0);
    await page.locator('#run').click();
    await text('#response-status').toBe('HTTP 200');
    expect(await page.locator('#run-note').isVisible()).toBe(false);
  });

  test.for([
    [920, 700],
    [1366, 650],
    [360, 640],
  ])('at %i × %i, leaves room to read the response', async ([width, height]) => {
    const address = link(await start(), { maxActualComplexity: '1000' });
    const { page } = await run(address, { viewport: { width, height } });
    const body = await page.locator('#response-body').boundingBox();
    expect(body.height).toBeGreaterThan(150);
    if (width > 900) expect(body.y + body.height).toBeLessThan(height);
    await soon(() =>
      page.locator('#run-note').evaluate((note) => {
        const { top, bottom } = note.getBoundingClientRect();
        return top > -1 && bottom < innerHeight + 1;
      }),
    ).toBe(true);
  });

  test('can be tried before any config: each limit has a box, and the demo has a sample', async () => {
    const { page, text } = await open((await start()).url);
    await text('#run-limits .name').toBe(runLimits.map(({ label }) => label).join(''));
    const box = page.getByLabel('Actual points limit');
    expect(await box.getAttribute('placeholder')).toBe('5,000');
    await page.getByRole('button', { name: 'Stopped' }).click();
    await text('#outcome').toBe('Passes');
    await page.locator('#run').click();
    await text('#response-note').toMatch(
      /Project.watchers returned 900 items.* Give Project.watchers a page size, or raise maxActualComplexity in the "Actual points" box\.$/,
    );
    await box.fill('6000');
    await page.locator('#run').click();
    await text('#response-note').toContain('over the limit of 6,000.');
    await box.fill('off');
    await page.locator('#run').click();
    await text('#measure-maxActualComplexity b').toBe('9,022');
  });

  test('goes when another sample is chosen, and has no dead button after an edit', async () => {
    const { page, text, replace } = await open((await start()).url);
    const runStopped = async () => {
      await page.getByRole('button', { name: 'Stopped', exact: true }).click();
      await page.locator('#run').click();
      await text('#response-status').toBe('HTTP 200, stopped');
      expect(await page.locator('#stop-place').isEnabled()).toBe(true);
    };
    await runStopped();
    await page.getByRole('button', { name: 'Flat' }).click();
    await text('#complexity').toBe('8');
    expect(await page.locator('#run-note:visible, #response:visible, .row.stopped').count()).toBe(0);

    await runStopped();
    await page.goBack();
    await text('#complexity').toBe('8');
    expect(await page.locator('#run-note:visible, #response:visible, .row.stopped').count()).toBe(0);

    await runStopped();
    await replace('Operation', '{ __typename }');
    expect(await page.locator('#stop-place').isEnabled()).toBe(false);
  });

  test('leaves the focus on the row of the tree where Ctrl+Enter was pressed', async () => {
    const { page, text } = await open(link(await start(), { maxActualComplexity: '1000' }));
    await page.getByRole('treeitem', { name: /^stars/ }).focus();
    await page.keyboard.press('Control+Enter');
    await text('.row.stopped .stop-tag').toContain('stopped');
    await text('.row:focus code').toBe('stars');
  });

  test('is foretold if the estimate has no guess', async () => {
    const query = '{ projects(first: 50) { nodes { stars } } }';
    const { text } = await open(link(await start(), { query, maxActualComplexity: '100' }));
    await text('#outcome').toBe('Passes');
    await text('.stop-warning').toBe(
      'It uses 252 points if its lists are full, and maxActualComplexity stops it at 100. Ask for at most 19 items in ' +
        '"first" of Query.projects. Or raise maxActualComplexity to 252 in the "Actual points" box.',
    );
  });

  test.for(['', 'revealLimits: false', 'formatError: () => new Error("No.")'])(
    'shows its count and blames the resolver that ignores its size, with the options {%s}',
    async (more) => {
      const server = await books(`{ maxActualComplexity: 100, ${more} }`);
      const { text } = await run(link(server, { query: '{ all: books(first: 5) { id } }' }));
      await text('#stop-place').toBe('all');
      await text('.stopped-field').toBe('all');
      await text('#response-cost').toBe('Stopped at 701Estimate 6');
      await text('#response-note').toContain(
        'Make the resolver of Query.books keep to its size, or raise maxActualComplexity in the config.',
      );
    },
  );

  test('by a list that outgrew its guess gets no advice from the estimate, though that is over too', async () => {
    const { text } = await run(
      link(await books('{ maxActualComplexity: 5 }'), { query: '{ books { id } }' }),
    );
    await text('#response-note').toMatch(/assumed 10\. Give Query.books a page size, or raise/);
  });

  test('before a resolver loads its whole selection claims no count', async () => {
    const server = await start({
      'schema.mjs': `import { buildSchema } from 'graphql';
        export const schema = buildSchema('type Query { books(first: Int): [Book] } type Book { id: ID }');
        schema.getQueryType().getFields().books.resolve = (_, __, ___, info) => info.fieldNodes[0].selectionSet && [];`,
    });
    const { text } = await run(
      link(server, { query: '{ books(first: 500) { id } }', maxActualComplexity: '10' }),
    );
    await text('#response-note').toMatch(/^The .* Query.books loads all .* Ask for at most 9 items/);
    await text('#response-cost').toBe('Estimate 501');
  });

  test('by size says so', async () => {
    const { text } = await run(link(await books('{}'), { query: '{ words }', maxResponseBytes: '500' }));
    await text('#response-note').toMatch(
      /passed the limit of 500 bytes.* raise maxResponseBytes in the "Response bytes" box\.$/,
    );
    await text('.measure.over .name').toBe('Response bytes');
  });

  test('by time says so', async () => {
    const query = '{ slow { slow { slow { __typename } } } }';
    const { text } = await run(link(await books('{}'), { query, maxExecutionMs: '20' }));
    await text('#response-note').toMatch(
      / ms, over the limit of 20\..* raise maxExecutionMs in the "Time in ms" box\.$/,
    );
    await text('#response-cost').toBe('Estimate 3');
  });
});

inChromium('a limit that stops nothing', () => {
  test('is not called a stop, and the run keeps its real cost', async () => {
    const server = await start({
      'schema.mjs': `import { buildSchema } from 'graphql';
        export const schema = buildSchema('type Query { books(first: Int): [Book] } type Book { id: ID }');
        schema.getQueryType().getFields().books.resolve = () => Array(5).fill({ id: new Error('No.') });`,
    });
    const { page, text } = await open(link(server, { query: '{ books(first: 9) { id } }', maxErrors: '2' }));
    await page.locator('#run').click();
    await text('#run-note-title').toBe('Errors left out by maxErrors');
    await text('#response-note').toMatch(
      /had 5 errors.* To see them all, raise maxErrors in the "Errors" box\.$/,
    );
    await text('#response-status').toBe('HTTP 200');
    await text('#response-cost').toBe('Actual 6Estimate 10');

    await page.getByLabel('Batch size limit').fill('0');
    await page.locator('#run').click();
    await text('#run-note-title').toBe('Refused by maxBatchSize');
  });
});
