// `actual` has one value, whether the meter has counted it or the response is measured.
import { createGate, presets } from 'graphql-toll';
import { expect, test } from 'vitest';
import { DEFAULT_SIZE, run, worldOf, write } from '../../packages/core/test/support/worlds.js';
import { ALL, all, clientOf, deferring, IS_17, rows, schemaOf } from '../support/engines.js';
import { randomFor } from '../support/unruly.js';

const OFF = { maxActualComplexity: Infinity, maxExecutionMs: Infinity, maxResponseBytes: Infinity };
const ROOMY = { maxComplexity: 1e12, maxDepth: Infinity, maxAliases: Infinity, maxDirectives: Infinity };

/** Resolvers that give back what is in a response. */
const replaying = (data) => ({
  rootValue: data,
  fieldResolver: (source, _, __, { path }) => source[path.key],
});

test.for(['none', ...Object.keys(presets)])('on generated operations, with the preset %s', async (preset) => {
  const options = {
    ...presets[preset],
    ...ROOMY,
    defaultListSize: DEFAULT_SIZE,
    actual: true,
    onWarning() {},
  };
  const gates = [OFF, {}, { ...OFF, maxExecutionMs: 1e6 }].map((limits) =>
    createGate({ ...options, ...limits }),
  );
  for (let index = 0; index < 30; index++) {
    const random = randomFor(`${preset} ${index}`);
    const world = worldOf(random, { abstract: false, weights: true });
    const request = write(world.select());
    const { data } = run(world, request, random).result;
    const values = [];
    for (const gate of gates) {
      const result = await gate.execute({
        schema: world.schema,
        document: request.document,
        ...replaying(data),
      });
      expect(result.data).toEqual(data);
      values.push(result.extensions.complexity.actual);
    }
    expect(values, `${request.source}\n${world.sdl}`).toEqual(gates.map(() => values[0]));
  }
});

// graphql 17 refuses such a document.
test.skipIf(IS_17).for([{}, OFF])(
  'items that two deferred fragments both stream count once, with %o',
  async (limits) => {
    const schema = schemaOf('type Query { a: A } type A { rows(first: Int): [Row] } type Row { id: ID }', {
      Query: { a: () => ({}) },
      A: { rows: () => rows(3) },
    });
    const part = '... @defer { a { rows(first: 3) @stream { id } } }';
    const parts = await all(
      (await deferring.yoga(schema, { ...limits, actual: true }))(`{ ${part} ${part} }`),
    );
    expect(parts.at(-1).extensions.complexity.actual).toBe(parts[0].extensions.complexity.value);
  },
);

test.for(ALL)('%s counts the fields of one type, where several select the same list', async (name) => {
  const schema = schemaOf(
    `interface Item { author: User } type Post implements Item { author: User } type Photo implements Item { author: User }
     type User { id: Int name: Int bio: Int friends: [User] } type Query { item: Item }`,
    {
      Query: { item: () => ({ __typename: 'Photo' }) },
      Photo: { author: () => ({}) },
      User: { friends: () => rows(10) },
    },
  );
  const ask = await clientOf(name, schema, { actual: true });
  const own = (type, fields) => `... on ${type} { author { friends { ${fields} } } }`;
  const query = `{ item { __typename author { friends { id } } ${own('Post', 'name a: name')} ${own('Photo', 'bio')} } }`;
  for (let round = 0; round < 3; round++) expect((await ask(query)).extensions.complexity.actual).toBe(23);
  const again = `{ item { ${own('Post', 'id')} author { friends { id } } ${own('Photo', 'id')} } }`;
  for (let round = 0; round < 3; round++) expect((await ask(again)).extensions.complexity.actual).toBe(13);
});

test.for(ALL)('%s counts a field that merges with the same fragment in two places', async (name) => {
  const schema = schemaOf(
    `interface Item { rows: [Row] } type Post implements Item { rows: [Row] } type Photo implements Item { rows: [Row] }
     type Row { id: Int kids: [Row] } type Query { none: Item item: Item }`,
    {
      Query: { none: () => null, item: () => ({ __typename: 'Post' }) },
      Post: { rows: () => rows(1) },
      Row: { kids: () => rows(10) },
    },
  );
  const ask = await clientOf(name, schema, { actual: true });
  const below = '{ __typename ...Little ... on Post { rows { kids { ...Much } } } }';
  const query = `{ none ${below} item ${below} }
    fragment Little on Item { rows { kids { id } } } fragment Much on Row { a: id b: id c: id }`;
  for (let round = 0; round < 3; round++) expect((await ask(query)).extensions.complexity.actual).toBe(44);
});
