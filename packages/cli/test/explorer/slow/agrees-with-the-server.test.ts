import { expect, test } from 'vitest';
import { inChromium, link, open } from '../../support/page.js';
import { shop, start } from '../../support/serve.js';

const numberIn = (text) => Number(text.replace(/\D/g, ''));

inChromium('the page agrees with the server', () => {
  test("a run shows the actual cost in the preset's unit, and blames no list", async () => {
    const { page, text } = await open((await start()).url);
    for (const [preset, cost] of [
      ['ibmFieldCost', 522],
      ['githubRequests', 161],
      ['githubNodes', 610],
    ]) {
      await page.locator('#preset').selectOption(preset);
      await page.locator('#run').click();
      await text('#response-cost').toBe(`Actual ${cost}Estimate ${cost}`);
      expect(await page.locator('#run-note').isVisible()).toBe(false);
    }
  });

  test('a refusal under a preset names one size, which passes and runs to the end', async () => {
    const { page, text, replace } = await open(link(await start(), { preset: 'ibmFieldCost' }));
    await replace('Variables', '{ "issues": 200 }');
    await text('#outcome').toBe('Refused');
    const told = await page.locator('#messages').textContent();
    const sizes = [...told.matchAll(/(?:set to|at most) (\d+)/g)].map(([, size]) => size);
    expect(new Set(sizes).size, told).toBe(1);

    await replace('Variables', `{ "issues": ${sizes[0]} }`);
    await text('#outcome').toBe('Passes');
    await page.locator('#run').click();
    await text('#response-status').toBe('HTTP 200');
  });

  test('a stop on bytes has its place, and a run that succeeds has its real size', async () => {
    const { page, text } = await open(link(await start(), { maxResponseBytes: '1000' }));
    const runWith = async (limit) => {
      await page.getByLabel('Response bytes limit').fill(String(limit));
      await page.locator('#run').click();
    };
    await runWith(1000);
    await text('#stop-place').toMatch(/^projects\.nodes/);
    await text('#response-note').toContain('the rest was not counted');
    await text('#measure-maxResponseBytes b').toBe('>1,000');

    await runWith('off');
    await text('#response-status').toBe('HTTP 200');
    const bytes = numberIn(await page.locator('#measure-maxResponseBytes b').textContent());
    await runWith(bytes - 1);
    await text('#response-status').toBe('HTTP 200, stopped');
    await runWith(bytes);
    await text('#response-status').toBe('HTTP 200');
  });

  test('mocked pages of 1,000 in 1,000 are stopped, and an unsized list keeps the warning', async () => {
    const pages = (more) => `{ shelves(first: 1000) { boxes(first: 1000) { id ${more} } } }`;
    const server = await start({ 'schema.graphql': shop });
    const { page, text, replace } = await open(link(server, { query: pages('') }));
    const warning = /maxActualComplexity stops it at 50,000\. Ask for at most \d+ items? in "first"/;
    await text('.stop-warning').toMatch(warning);
    await page.locator('#run').click();
    await text('#run-note-title').toBe('Stopped by maxActualComplexity at');
    await text('#response-cost').toBe('Stopped at 50,001Estimate 1,001,001');
    await text('#response-body').toContain('"data": null');

    await replace('Operation', pages('shelf { spares { id } }'));
    await text('#guesses-title').toBe('The size of Shelf.spares is a guess.');
    await text('.stop-warning').toMatch(warning);
  });

  test('a list that outgrows its guess is named under a preset that makes it free', async () => {
    const query = '{ project(id: 1) { watchers { name } } }';
    const { page, text } = await open(link(await start(), { query }));
    for (const [preset, cost] of [
      ['ibmFieldCost', 'Actual 2Estimate 2'],
      ['ibmTypeCost', 'Actual 902Estimate 12'],
      ['githubRequests', 'Actual 0Estimate 0'],
    ]) {
      await page.locator('#preset').selectOption(preset);
      await page.locator('#run').click();
      await text('#response-cost').toBe(cost);
      await text('#response-note').toContain('Project.watchers returned 900 items');
    }
  });

  test('a subscription that outgrows its estimate shows its cost, and the list to blame', async () => {
    const query = 'subscription { issueOpened(projectId: 1) { project { watchers { name } } } }';
    const { page, text } = await open(link(await start(), { query }));
    await page.locator('#run').click();
    await text('#response-cost').toBe('Actual 903Estimate 13');
    await text('#response-note').toMatch(
      /^It cost more than its estimate\. Project.watchers returned 900 items/,
    );
  });

  test('under a preset that prices all events alike, the longest list of any is blamed', async () => {
    const server = await start({
      'schema.mjs': `import { buildSchema } from 'graphql';
        export const schema = buildSchema('type Query { a: Int } type Subscription { event: Event } type Event { items: [Item] } type Item { id: ID }');
        schema.getSubscriptionType().getFields().event.subscribe = async function* () {
          for (const length of [5, 300, 7]) yield { event: { items: Array(length).fill({}) } };
        };`,
    });
    const query = 'subscription { event { items { id } } }';
    const { page, text } = await open(link(server, { query, preset: 'ibmFieldCost' }));
    await page.locator('#run').click();
    await text('#run').toBe('Run');
    await text('#response-note').toContain('Event.items returned 300 items');
  });

  test('the box of maxActualComplexity shows that its default follows maxComplexity', async () => {
    const server = await start({ 'schema.graphql': shop });
    const { page, text } = await open(link(server, { query: '{ shelves(first: 60000) { id } }' }));
    await text('#outcome').toBe('Refused');
    expect(await page.getByLabel('Response bytes limit').getAttribute('placeholder')).toBe('20M');
    await page.getByLabel('Complexity limit').fill('200000');
    await text('#outcome').toBe('Passes');
    expect(await page.getByLabel('Actual points limit').getAttribute('placeholder')).toBe('200,000');
  });
});
