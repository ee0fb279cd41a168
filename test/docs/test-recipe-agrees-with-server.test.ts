// Runs the code of "Test your limits" in docs/recipes.md. Importing it adds its own test to this file.
import { fileURLToPath } from 'node:url';
import { useComplexity } from 'graphql-toll/envelop';
import { createYoga } from 'graphql-yoga';
import { expect, test } from 'vitest';
import { codeWith, importPasted, manualSchema } from '../support/manual.js';

const support = JSON.stringify(fileURLToPath(new URL('../support/manual.ts', import.meta.url)));
const config = { maxDepth: 4 };

const { codesOf } = await importPasted({
  'recipe.ts': `import { manualSchema } from ${support};
    const schema = manualSchema();
    ${codeWith('docs/recipes.md', 'function codesOf')}`,
  'graphql-toll.config.ts': `export default ${JSON.stringify(config)};`,
});

test.for([
  ['a huge estimate with no rows', '{ users(first: 0) { friends(first: 40000) { id } } }', []],
  ['a small estimate with many rows', '{ everyone { id } }', ['ACTUAL_COMPLEXITY_LIMIT_EXCEEDED']],
  ['too many tokens', `{ ${'a '.repeat(20_000)}}`, ['TOKEN_LIMIT_EXCEEDED']],
  ['a deep document', '{ users { friends { friends { friends { id } } } } }', ['DEPTH_LIMIT_EXCEEDED']],
  ['a huge page in a variable', 'query ($n: Int) { users(first: $n) { id } }', ['LIST_SIZE_LIMIT_EXCEEDED']],
])('the recipe says what Yoga does with %s', async ([, query, codes]) => {
  const variables = { n: 200_000 };
  const yoga = createYoga({ schema: manualSchema(), plugins: [useComplexity(config)] });
  const response = await yoga.fetch('http://localhost/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query, variables }),
  });
  const { errors = [] } = await response.json();
  expect(errors.map(({ extensions }) => extensions.code)).toEqual(codes);
  expect(await codesOf(query, variables)).toEqual(codes);
});
