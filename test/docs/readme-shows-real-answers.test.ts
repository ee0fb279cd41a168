// Sends each `graphql` block of the README to Yoga, with the options of the last `useComplexity` before it. The `json` block after
// it is a part of the answer.
import { useComplexity } from 'graphql-toll/envelop';
import { createYoga } from 'graphql-yoga';
import { expect, test } from 'vitest';
import { blocksIn, importPasted, manualSchema } from '../support/manual.js';

test('the README shows the answers that a server gives', async () => {
  let yoga;
  let answer;
  let compared = 0;
  for (const { language, code, line } of blocksIn('README.md')) {
    const options = /useComplexity\((.*?)\)/.exec(code)?.[1];
    if (options !== undefined) {
      const pasted = await importPasted({ 'options.ts': `export default [${options}];` });
      yoga = createYoga({ schema: manualSchema(), plugins: [useComplexity(...pasted.default)] });
    } else if (language === 'graphql') {
      const response = await yoga.fetch(`http://localhost/graphql?query=${encodeURIComponent(code)}`);
      answer = await response.json();
    } else if (language === 'json') {
      expect(answer, `README.md:${line}`).toMatchObject(JSON.parse(code));
      compared++;
    }
  }
  expect(compared).toBe(3);
});
