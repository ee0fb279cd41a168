import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest';
import { hasChromium, launchChromium } from '../../../../test/support/browser.js';

let browser;

/** A group of tests that share one Chromium. */
export function inChromium(title: string, defineTests: () => void) {
  describe.skipIf(!hasChromium())(title, () => {
    beforeAll(async () => {
      browser = await launchChromium();
    });
    afterAll(() => browser?.close());
    defineTests();
  });
}

export const soon = (read) => expect.poll(read, { timeout: 20_000 });

/** The address of the page with these values in it. */
export const link = ({ url }, values: Record<string, string>) => `${url}#${new URLSearchParams(values)}`;

/** Opens the page. The test fails if the page throws, or asks for anything from another origin. */
export async function open(url: string, options = {}) {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 720 },
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  });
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

  const text = (selector) => soon(async () => (await page.locator(selector).allTextContents()).join(''));
  const editor = (name) => page.getByRole('textbox', { name, exact: true });
  async function replace(name, content) {
    await editor(name).focus();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.insertText(content);
  }
  return { page, text, editor, replace };
}
