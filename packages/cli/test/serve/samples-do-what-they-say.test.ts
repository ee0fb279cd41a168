import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { shop, start } from '../support/serve.js';

const example = (path) => fileURLToPath(new URL(`../../../../examples/yoga-server/${path}`, import.meta.url));

async function expectSamples(server, titles) {
  const { samples } = await server.get('api/project');
  expect(samples.map(({ title }) => title)).toEqual(titles);
  for (const { title, query, ...rest } of samples) {
    const { operationName, outcome } = await server.quote(query, rest);
    const { errors, extensions } = await server.run(query, { ...rest, operationName });
    if (title === 'Refusal') {
      expect(errors[0].extensions.code).toMatch(/LIMIT_EXCEEDED$/);
    } else if (title === 'Stopped') {
      expect([outcome, errors[0].extensions.code]).toEqual(['pass', 'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED']);
    } else {
      expect(errors).toBeUndefined();
      expect(extensions.complexity.actual).toBeLessThanOrEqual(extensions.complexity.value);
    }
  }
}

test("the demo's samples do what their titles say", async () => {
  const server = await start();
  await expectSamples(server, ['Flat', 'Nested pages', 'Union', 'Fragments', 'Refusal', 'Stopped']);
  expect(server.logs).toEqual([]);
});

test("samples are made for the user's schema", async () => {
  const server = await start(
    {},
    { schema: [example('schema.graphql')], config: example('graphql-toll.config.ts') },
  );
  await expectSamples(server, ['Flat', 'Nested pages', 'Union', 'Refusal']);
});

test('a sample that the schema has nothing for is left out', async () => {
  await expectSamples(await start({ 'schema.graphql': shop }), ['Flat', 'Nested pages', 'Refusal']);
  await expectSamples(await start({ 'schema.graphql': 'type Query { hello: String }' }), ['Flat', 'Refusal']);
});
