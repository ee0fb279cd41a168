import { test } from 'vitest';
import { start } from '../support.js';
import { inChromium, link, open } from './page.js';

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
