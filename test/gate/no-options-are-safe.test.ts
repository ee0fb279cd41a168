// With no options, a server is safe and refuses no honest operation.
import { parse, validate } from 'graphql';
import * as toll from 'graphql-toll';
import { describe, expect, test, vi } from 'vitest';
import { ALL, CODES, clientOf, codesOf, only, pluginsFor, rows, schemaOf } from '../support/engines.js';
import { post, startYoga } from '../support/servers.js';

const TOO_MANY_ROWS = 'LIST_SIZE_LIMIT_EXCEEDED';
const OFF = { maxActualComplexity: Infinity, maxExecutionMs: Infinity, maxResponseBytes: Infinity };

function start(name, options) {
  const page = vi.fn((_, { first, has = Math.min(first, 2) }) => rows(has));
  const connection = (...given) => ({ edges: page(...given).map((node) => ({ node })) });
  const fields = 'list(first: Int, has: Int): [Row] page(first: Int): Page one: Row pet: Pet';
  const resolvers = { list: page, page: connection, one: () => ({}), pet: () => ({ __typename: 'Cat' }) };
  const schema = schemaOf(
    `type Query { ${fields} all: [Row] keys(ids: [ID!]!): [Row] } type Row { id: Int all: [Row] ${fields} }
    type Page { edges: [Edge] } type Edge { node: Row }
    union Pet = Cat | Dog type Cat { list(first: Int): [Row] } type Dog { list(first: Int): [Row] }`,
    {
      Query: { ...resolvers, all: () => rows(1000), keys: (_, { ids }) => rows(ids.length) },
      Row: { ...resolvers, all: () => rows(1000) },
      Cat: { list: page },
    },
  );
  return clientOf(name, schema, options).then((ask) => Object.assign(ask, { page }));
}

const list = (first, below = 'id') => `list(first: ${first}) { ${below} }`;
const exactly = (points) => `{ list(first: 1, has: ${points - 1}) { id } }`;

describe.for(ALL)('with no options, %s', (name) => {
  test('stops a query that is priced low and runs a million resolvers', async () => {
    const { data, errors } = await (await start(name, {}))('{ all { all { id } } }');
    expect(data).toBeNull();
    expect(errors).toMatchObject([{ extensions: { code: CODES.points, limit: 50_000 } }]);
  });

  test('runs large page sizes, many keys and huge estimates', async () => {
    const ask = await start(name, {});
    expect(codesOf(await ask(`{ ${list(10_000, list(10_000, list(10_000)))} }`))).toEqual([]);
    const variables = { ids: rows(1200, String) };
    const { data } = await ask('query ($ids: [ID!]!) { keys(ids: $ids) { id } }', { variables });
    expect(data.keys).toHaveLength(1200);
  });

  test('refuses pages of over 50,000 rows before they load, with a remedy', async () => {
    const ask = await start(name, {});
    const { data, errors } = await ask(`{ ${list(50_001)} }`);
    expect(data ?? undefined).toBeUndefined();
    expect(errors).toMatchObject([{ extensions: { code: TOO_MANY_ROWS, limit: 50_000, value: 50_001 } }]);
    // With the root field's own point, a full page of that size is at the limit.
    expect(JSON.stringify(errors[0].extensions.remedy)).toContain('49999');
    expect(ask.page).not.toHaveBeenCalled();
    expect(codesOf(await ask(`{ ${list(50_000)} }`))).toEqual([]);
  });
});

test.for(only('yoga', 'apollo', 'apollo 4', 'mercurius'))(
  '%s runs 100 operations of a batch',
  async (name) => {
    const schema = schemaOf('type Query { ok: Int }', {});
    // Yoga has a lower limit of its own.
    const { url } = await (name === 'yoga'
      ? startYoga(schema, pluginsFor({}), { batching: { limit: 200 } })
      : clientOf(name, schema, {}));
    const { body } = await post(
      url,
      rows(101, () => ({ query: '{ ok }' })),
    );
    expect(body.map(codesOf)).toEqual([...rows(100, () => []), ['BATCH_LIMIT_EXCEEDED']]);
  },
);

test('the rule on complexity keeps a limit on the estimate, since it has no meter', () => {
  const schema = schemaOf('type Query { list(first: Int): [Query] id: Int }', {});
  const errors = validate(schema, parse(`{ ${list(300, list(300))} }`), [toll.complexityRule()]);
  expect(errors).toMatchObject([{ extensions: { code: 'COMPLEXITY_LIMIT_EXCEEDED', limit: 50_000 } }]);
});

test('passing `recommended` changes nothing', async () => {
  const [bare, passed] = [await start('gate', {}), await start('gate', toll.recommended)];
  for (const query of [
    `{ ${list(5)} }`,
    `{ ${list(60_000)} }`,
    exactly(50_001),
    `{ ${'one { '.repeat(33)} id ${'} '.repeat(34)}`,
  ])
    expect(await passed(query)).toEqual(await bare(query));
});

test('`recommended` has the three changed values, and `defaultLimits` is gone', () => {
  expect(toll.recommended).toMatchObject({
    maxActualComplexity: 50_000,
    maxListSize: Infinity,
    maxBatchSize: 100,
  });
  expect(toll).not.toHaveProperty('defaultLimits');
});

test.for([
  ['nothing', {}, 50_000],
  ['a smaller maxComplexity', { maxComplexity: 100 }, 50_000],
  ['a larger one', { maxComplexity: 60_000 }, 60_000],
  ['no maxComplexity', { maxComplexity: Infinity }, 50_000],
  ["this caller's", { maxComplexity: async ({ user }) => (user === 'ann' ? 70_000 : 10) }, 70_000],
  ['its own value', { maxComplexity: 60_000, maxActualComplexity: 500 }, 500],
])('maxActualComplexity follows %s', async ([, options, limit]) => {
  const { errors } = await (await start('gate', options))(exactly(80_000), { user: 'ann' });
  expect(errors).toMatchObject([{ extensions: { code: CODES.points, limit } }]);
});

test('with the run-time limits off, maxComplexity is 50,000 unless it is given', async () => {
  const query = `{ ${list(300, list(300))} }`;
  expect((await (await start('gate', OFF))(query)).errors).toMatchObject([
    { extensions: { code: 'COMPLEXITY_LIMIT_EXCEEDED', limit: 50_000 } },
  ]);
  expect(codesOf(await (await start('gate', { ...OFF, maxComplexity: Infinity }))(query))).toEqual([]);
});

describe('the pages that load together', () => {
  const connection = (first) => `page(first: ${first}) { edges { node { id } } }`;
  const pet = (cat, dog) => `pet { ... on Cat { ${list(cat)} } ... on Dog { ${list(dog)} } }`;

  test.for([
    ['side by side', (size) => `a: ${list(25_000)} b: ${list(size - 25_000)}`],
    ['below objects', (size) => `one { one { ${list(20_000)} } } ${connection(size - 20_000)}`],
    ['in one row', (size) => list(2, `a: ${list(25_000)} one { ${connection(size - 25_000)} }`)],
    ['in alternative types', (size) => `${pet(10_000, size - 20_000)} ${list(20_000)}`],
  ])('are added up %s', async ([, selections]) => {
    const ask = await start('gate', {});
    expect(codesOf(await ask(`{ ${selections(50_000)} }`))).toEqual([]);
    ask.page.mockClear();
    expect(codesOf(await ask(`{ ${selections(50_001)} }`))).toEqual([TOO_MANY_ROWS]);
    expect(ask.page).not.toHaveBeenCalled();
  });

  test('are not those below another list, or those that are skipped', async () => {
    const ask = await start('gate', {});
    expect(codesOf(await ask(`{ ${list(40_000, list(40_000))} }`))).toEqual([]);
    const query = `query ($skip: Boolean!) { ${list(40_000)} ... @skip(if: $skip) { b: ${list(40_000)} } }`;
    expect(codesOf(await ask(query, { variables: { skip: true } }))).toEqual([]);
    expect(codesOf(await ask(query, { variables: { skip: false } }))).toEqual([TOO_MANY_ROWS]);
  });

  test('are judged by the size in each request', async () => {
    const ask = await start('gate', {});
    const codes = [];
    for (const n of [5, 50_001, 5])
      codes.push(codesOf(await ask(`query ($n: Int) { ${list('$n')} }`, { variables: { n } })));
    expect(codes).toEqual([[], [TOO_MANY_ROWS], []]);
  });

  test.for([
    [100, 50_000],
    [80_000, 80_000],
    [() => 90_000, 90_000],
  ])('with a maxActualComplexity of %s may have %i rows', async ([maxActualComplexity, most]) => {
    const ask = await start('gate', { maxActualComplexity });
    expect(codesOf(await ask(`{ ${list(most)} }`))).toEqual([]);
    expect(codesOf(await ask(`{ ${list(most + 1)} }`))).toEqual([TOO_MANY_ROWS]);
  });
});
