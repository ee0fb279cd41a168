import { expect, onTestFinished, test } from 'vitest';
import { hasChromium, launchChromium } from '../../../../test/support/browser.js';
import { openShop } from '../client.js';

test("the server's root leads to GraphiQL", async () => {
  const url = await openShop();
  const response = await fetch(new URL('/', url), { headers: { accept: 'text/html' } });
  expect(response.url).toBe(url);
  expect(await response.text()).toContain('<title>Bookshop</title>');
});

test.skipIf(!hasChromium())(
  'GraphiQL works offline: operations pass, are refused and are stopped',
  async () => {
    const url = await openShop();
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });

    const remote = [];
    await page.context().route(
      ({ protocol, host }) => protocol.startsWith('http') && host !== new URL(url).host,
      (route) => {
        remote.push(route.request().url());
        return route.abort();
      },
    );
    await page.goto(url);

    async function run(operationName, answer) {
      await page.locator('.graphiql-execute-button').click();
      await page.getByRole('menuitem', { name: operationName }).click();
      await page.locator('.result-window').getByText(answer).first().waitFor();
    }
    await page.getByText('EveryBookOfEveryAuthor').first().waitFor();
    // GraphiQL doesn't wrap lines, so a long comment would be cut off.
    const editor = page.locator('.graphiql-query-editor');
    const pane = await editor.locator('.monaco-editor').first().boundingBox();
    const ends = await editor
      .locator('.view-line > span')
      .evaluateAll((lines) => lines.map((line) => line.getBoundingClientRect().right));
    expect(ends.length).toBeGreaterThan(10);
    expect(Math.max(...ends)).toBeLessThanOrEqual(pane.x + pane.width);

    await run('FirstPage', 'Sense and Sensibility');
    await run('EveryBookOfEveryAuthor', 'COMPLEXITY_LIMIT_EXCEEDED');
    await run('LongShelf', 'outgrew');
    expect(remote).toEqual([]);
  },
);
