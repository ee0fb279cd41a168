import { buildSchema } from 'graphql';
import { expect, test } from 'vitest';
import { inProject, toll } from '../support/cli.js';
import { start } from '../support/serve.js';

const asModule = (sdl) => `import { buildSchema } from 'graphql';
  export const schema = buildSchema(${JSON.stringify(sdl)});`;

test.for([
  'type Query { items(where: JSON = {}, first: Int = 3): [Query] a: Int }',
  'type Query { items(where: JSON! = [1, { a: 2 }], first: Int = 3): [Query] a: Int }',
  'type Query { items(where: In = {}, first: Int = 3): [Query] a: Int } input In { raw: JSON = { a: 1 } }',
  'type Query { items(first: Int = 3): [Query] a: Int } directive @tag(with: JSON = {}) on FIELD',
])('a default that is an object is served: %s', async (sdl) => {
  const server = await start({ 'schema.graphql': `scalar JSON ${sdl}` });
  expect((await server.run('{ items { a } }')).data.items).toHaveLength(3);
  const printed = (await server.get('api/project')).sdl;
  expect(printed).toContain('first: Int = 3');
  expect(Object.keys(buildSchema(printed).getQueryType().getFields()).sort()).toEqual(['a', 'items']);
});

test('a resolver still gets a default that the page is not told', async () => {
  const server = await start({
    'schema.mjs': `${asModule('scalar JSON type Query { echo(value: JSON = { a: 1 }): JSON }')}
      schema.getQueryType().getFields().echo.resolve = (_, { value }) => value;`,
  });
  expect((await server.run('{ echo }')).data).toEqual({ echo: { a: 1 } });
});

test.for([
  ['type Query { a: Int list: [Query] any: Any } union Any = String | Query', 'cannot include String'],
  [
    'type Query { a: Int list: [Query] any: Any } union Any = Query | E | In enum E { A } input In { a: ID }',
    'cannot include E',
  ],
  ['type Query implements S { a: Int list: [Query] any: Query } scalar S', 'cannot implement S'],
])('a type that no value can have gets a warning, and breaks no price: %s', async ([sdl, warning]) => {
  const query = '{ list { a } any { ... on Query { a } } }';
  for (const files of [{ 'schema.graphql': sdl }, { 'schema.mjs': asModule(sdl) }]) {
    const server = await start(files);
    expect(server.logs.join()).toContain(warning);
    expect(server.logs.filter((line) => !line.startsWith('warning'))).toEqual([]);
    expect(await server.quote(query)).toMatchObject({ outcome: 'pass', explanation: { complexity: 13 } });
    expect((await server.run(query)).errors).toBeUndefined();
  }
  inProject({ 'schema.graphql': sdl, 'a.gql': query });
  for (const command of ['check a.gql', 'explain a.gql', 'audit']) {
    expect(await toll(`${command} -s schema.graphql`)).toMatchObject({
      code: 0,
      stderr: expect.stringContaining(warning),
    });
  }
});
