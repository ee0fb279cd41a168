import { expect, test } from 'vitest';
import { inChromium, link, open, soon } from '../../support/page.js';
import { start } from '../../support/serve.js';

const calculator = async (inputs) => open(link(await start(), { view: 'calculator', ...inputs }));

inChromium('the calculator', () => {
  test('the calculator scores and plots', async () => {
    const { page, text } = await open(`${(await start()).url}#view=calculator&limit=1000`);
    await text('#calc-score').toBe('1,452');
    await text('#calc-advice').toBe('A limit of 1,000 allows a depth of 2 at most.');
    expect(await page.getByRole('img', { name: 'Depth 4: 2,904, refused' }).isVisible()).toBe(true);
    await page.locator('#calc-depth').fill('2');
    await text('#calc-outcome').toBe('Passes');
    await soon(() => page.url()).toContain('depth=2');
    await page.locator('#calc-fields').fill('-1');
    await text('#calc-outcome').toBe('Invalid');
  });

  test('judges a large score by its true value', async () => {
    const { page, text } = await calculator({ fields: '1', weight: '0.001', depth: '60', limit: '1e13' });
    await text('#calc-score').toBe('576,460,752,303,424');
    await text('#calc-outcome').toBe('Refused');

    await page.getByLabel('Weight').fill('1');
    await page.locator('#calc-limit').fill('1e16');
    await text('#calc-score').toBe('at least 9,007,199,254,740,991');
    await text('#calc-outcome').toBe('Refused');
    await text('#calc-advice').toBe('A limit of 10,000,000,000,000,000 allows a depth of 54 at most.');
  });

  test('shows a small weight as it was typed', async () => {
    const { text } = await calculator({ fields: '1', weight: '0.0000001' });
    await text('#calc-working').toContain('= 1 × 0.0000001 × 2');
    await text('#calc-score').toBe('0.0000004');
  });

  test.for([
    { fields: '33.33', weight: '1.25', depth: '4', limit: '300' },
    { fields: '33.33', weight: '1.25', depth: '4', limit: '50' },
    { fields: '1', weight: '0.000333', depth: '4', limit: '0.002' },
    { fields: '77.77', weight: '1', depth: '9', limit: '9000' },
  ])('at 360 px, nothing covers a label of the plot: %j', async (inputs) => {
    const address = link(await start(), { view: 'calculator', ...inputs });
    const { page, text } = await open(address, { viewport: { width: 360, height: 900 } });
    await text('#plot-legend').toMatch(/^limit /);
    const labels = page.locator('.score');
    const boxes = await Promise.all((await labels.all()).map((label) => label.boundingBox()));
    for (const [index, { x }] of boxes.slice(1).entries()) {
      expect(x).toBeGreaterThanOrEqual(boxes[index].x + boxes[index].width);
    }
    const pictures = async () => {
      const all = [];
      for (const label of await labels.all()) all.push((await label.screenshot()).toString('base64'));
      return all;
    };
    const withLine = await pictures();
    await page.locator('.limit-line').evaluate((line) => line.remove());
    expect(await pictures()).toEqual(withLine);
  });

  test('names a wrong box by its label, and marks it', async () => {
    const { page, text } = await calculator({});
    for (const [name, typed, fault] of [
      ['depth', '5.5', 'Depth must be a whole number, 1 or more.'],
      ['depth', '0', 'Depth must be a whole number, 1 or more.'],
      ['limit', '1e', 'Limit must be a number, 0 or more.'],
      ['limit', '1e999', 'Limit must be a number, 0 or more.'],
      ['fields', '-1', 'Fields must be a number, 0 or more.'],
      ['weight', '1,5', 'Weight must be a number, 0 or more.'],
      ['weight', '0,500', 'Weight must be a number, 0 or more.'],
      ['limit', '01,000', 'Limit must be a number, 0 or more.'],
      ['weight', '', 'Weight must be a number, 0 or more.'],
    ]) {
      const box = page.locator(`#calc-${name}`);
      await box.fill(typed);
      await text('#calc-outcome').toBe('Invalid');
      await text('#calc-advice').toContain(fault);
      expect(await box.getAttribute('aria-invalid')).toBe('true');
      await box.fill('1');
    }
    await page.locator('#calc-limit').fill('');
    await text('#calc-advice').toBe('No limit is set.');
  });
});
