import { assertObjectType, buildSchema } from 'graphql';
import { analyze, createAnalyzer } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { createYoga } from 'graphql-yoga';
import { describe, expect, test } from 'vitest';
import { inProject, toll, write } from '../support/cli.js';

const audit = (args = '') => toll(`audit --schema schema.graphql ${args}`.trim());

test('lists what nothing bounds, cycles first, with a block to paste', async () => {
  inProject();
  const { stdout, code } = await audit();
  expect(code).toBe(0);
  expect(stdout).toMatchInlineSnapshot(`
    "5 fields may return more than the estimate allows for. A list with no size is guessed to hold 10 items.
    2 on a cycle, where a client can multiply the error at each turn.

    A client can leave the size out, and may then get every row (2 fields):
      Field         Arguments  Cycle
      User.friends  first      User.friends
      Query.users   first

    No number sets the size. Declare the most that each returns as maxSize, or run "graphql-toll suggest" (3 fields):
      Field        Items  Cycle
      User.teams   Team   User.teams > Team.owner
      Query.teams  Team
      Team.badges  Badge

    Lists of scalars, which are free unless they have an item weight: User.tags.

    Add the lines below to the server's config:
    1. requireSlicingArgument refuses a page size that is missing, null, 0 or negative, before any row is loaded.
       Run "graphql-toll check" to see which of your operations it refuses. If clients must be free to leave
       sizes out, clamp each page in its resolver instead, and declare that as its maxSize in listSizes.

    "requireSlicingArgument": true
    "
  `);
});

test("the block keeps the config's entries, and has no size that only restates the guess", async () => {
  const declared = { 'Query.users': { slicingArguments: ['first'] }, 'Query.teams': { assumedSize: 3 } };
  inProject({
    'schema.graphql': `type Query { users(first: Int): [Query] teams: [Query] all: [Query] odd(howMany: Int): [Query] }`,
    'graphql-toll.config.json': { listSizes: declared },
  });
  const listSizes = { ...declared, 'Query.odd': { slicingArguments: ['howMany'] } };
  expect(closingLines((await audit()).stdout).listSizes).toEqual(listSizes);
  expect((await audit('--format json')).json.listSizes).toEqual(listSizes);

  write({ 'graphql-toll.config.json': { listSizes } });
  expect((await audit('--format json')).json.lists).toEqual([
    { coordinate: 'Query.all', itemType: 'Query', leaf: false, nested: false, cycle: ['Query.all'] },
  ]);
});

test('finds a cycle through a union', async () => {
  inProject({
    'schema.graphql': `type Query { root: Folder } union Entry = File | Link
      type Folder { entries: [Entry] } type File { name: String } type Link { target: Folder }`,
  });
  expect((await audit('--format json')).json.lists).toMatchObject([
    { cycle: ['Folder.entries', 'Link.target'] },
  ]);
});

const closingLines = (stdout) => JSON.parse(`{${stdout.slice(stdout.lastIndexOf('\n\n'))}}`);

const types = `type Row { id: ID } enum Size { SMALL LARGE } type Edge { node: Row } type Rows { edges: [Edge] }
  type Crate { rows: [Row] } type Search { page: Rows } type Shed { rack: Crate spare: Crate }
  input Paging { index: Int! size: Int! } input Options { howMany: Int } input Where { weight: Int }`;
const withFields = (fields, config = {}) =>
  inProject({
    'schema.graphql': `type Query { ${fields} } ${types}`,
    'graphql-toll.config.json': { maxDepth: 9, ...config },
  });
const sized = (listSize) => ({ listSizes: { 'Query.f': listSize } });
const found = async () =>
  (await audit('--format json')).json.fields.map((field) =>
    [field.coordinate, field.reason, ...field.arguments].join(' '),
  );

test.for([
  ['f(first: Int): [Row]', {}, 'Query.f optional first'],
  ['f(first: Int, last: Int): Rows', {}, 'Query.f optional first last'],
  ['f(ids: [ID]): [Row]', {}, 'Query.f optional ids'],
  ['f(first: Int): [Row]', sized({ assumedSize: 3 }), 'Query.f optional first'],
  ['f(page: Paging): Crate', { listSizes: { 'Crate.rows': { assumedSize: 10 } } }, 'Query.f hint page.size'],
  ['f: [Row]', sized({ assumedSize: 3 }), undefined],
  ['f(first: Int!): Rows', {}, undefined],
  ['f(first: Int = 20): Rows', {}, undefined],
  ['f(limit: Int = -1): Rows', {}, 'Query.f optional limit'],
  ['f(first: Int): Rows', { requireSlicingArgument: true }, undefined],
  ['f(first: Int): Rows', sized({ maxSize: 50 }), undefined],
  ['f(first: Int!, minStars: Int): [Row]', {}, undefined],
  ['f(count: Int): [Row]', { requireSlicingArgument: true }, 'Query.f hint count'],
  ['f(page: Paging): Crate', {}, 'Query.f hint page.size'],
  ['f(page: Paging): Crate', sized({ slicingArguments: ['page.size'] }), 'Query.f optional page.size'],
  ['f(page: Paging!): Crate', sized({ slicingArguments: ['page.size'] }), undefined],
  ['f(first: Int!): Search', {}, 'Query.f hint first'],
  ['f(count: Int): [Row]', { slicingArguments: ['first'] }, 'Query.f unread count'],
  ['f(first: Int!, last: Int): [Row]', sized({ slicingArguments: ['first'] }), 'Query.f unread last'],
  ['f(howMany: Int, skip: Int, userId: Int, where: Where): [Row]', {}, 'Query.f unread howMany'],
  ['f(options: Options, terms: [String]): Crate', {}, 'Query.f unread options.howMany terms'],
  ['f(ids: [ID]!, howMany: Int): [Row]', {}, 'Query.f unread howMany'],
  ['f(howMany: Int): [Row]', sized({ assumedSize: 10 }), 'Query.f unread howMany'],
  ['f(howMany: Int): Crate', { listSizes: { 'Crate.rows': { assumedSize: 10 } } }, 'Query.f unread howMany'],
  ['f(howMany: Int): [Row]', sized({ maxSize: 10 }), undefined],
  ['f(pixels: Int): [Row]', sized({ slicingArguments: [] }), 'Query.f unsized'],
  ['f(pageSize: Size!): Rows', {}, 'Query.f unreadable pageSize'],
  ['f(ids: [ID]!, per_page: Size): [Row]', {}, 'Query.f unreadable per_page'],
  ['f(pageSize: Size!): Rows', sized({ maxSize: 100 }), undefined],
  [
    'f(n: Int!): Shed',
    sized({ slicingArguments: ['n'], sizedFields: ['rack { rows }'] }),
    'Crate.rows unsized',
  ],
  [
    'f(n: Int!): Shed',
    sized({ slicingArguments: ['n'], sizedFields: ['rack { rows } spare { rows }'] }),
    undefined,
  ],
] as const)('%s with %j is reported as %s', async ([field, config, expected]) => {
  withFields(field, config);
  expect(await found()).toEqual(expected ? [expected] : []);
});

test('with sizes for all lists it still asks for requireSlicingArgument, and with that for nothing', async () => {
  withFields('f(first: Int!): Rows', { maxComplexity: 700 });
  const lines = closingLines((await audit()).stdout);
  expect(lines).toEqual({ requireSlicingArgument: true });
  write({ 'graphql-toll.config.json': lines });
  expect((await audit()).stdout).toMatch(
    /^Each list of objects has a size.*\nThe estimate holds only while.*\n$/,
  );
});

test('a thousand fields get a page, and --all and the JSON have them all', async () => {
  const kinds = ['', '(first: Int)', '(howMany: Int)', '(count: Int)', '(pageSize: Size)'];
  withFields(Array.from({ length: 1000 }, (_, index) => `f${index}${kinds[index % 5]}: [Row]`).join(' '));
  const { stdout } = await audit();
  expect(stdout.split('\n').length).toBeLessThan(90);
  expect(stdout).toContain('1,000 fields may return more');
  expect(JSON.stringify(closingLines(stdout))).not.toContain('assumedSize');
  const { json } = await audit('--format json');
  expect(json.fields).toHaveLength(1000);
  expect(closingLines((await audit('--all')).stdout)).toEqual(json.config);
});

test('no assumedSize is proposed for a list that a page sizes by an argument that is no number', async () => {
  withFields('f(size: Size, offset: Int): Crate other: Crate');
  expect((await audit('--format json')).json.listSizes).toEqual({ 'Query.f': { slicingArguments: [] } });
});

describe('the lines to paste', () => {
  const inputs = `input Filter { limit: Int name: String } input Request { options: Filter } input Deep { request: Request }
    input Keys { ids: [ID] } input Lookup { by: Keys } input Authors { authorIds: [ID] } input ByAuthor { by: Authors }
    input Names { names: [String] ids: [ID] } input Choice { include: Names exclude: Names } input Unwanted { exclude: Keys }
    input Vague { count: Int } input Fixed { pageSize: Size } type Card { limit: Int }`;

  async function pasted(fields, config = {}) {
    const typeDefs = `type Query { ${fields} } ${types} ${inputs}`;
    inProject({ 'schema.graphql': typeDefs, 'graphql-toll.config.json': { maxDepth: 9, ...config } });
    const { stdout } = await audit();
    const { json } = await audit('--format json');
    const lines = { ...config, ...closingLines(stdout) };
    write({ 'graphql-toll.config.json': lines });
    const price = (field, options = lines) =>
      analyze({ ...options, schema: buildSchema(typeDefs), document: `{ ${field} { __typename } }` });
    return { stdout, json, price };
  }

  test.for([
    ['f(filter: Filter)', 'filter.limit', 'f(filter: {limit: 9000})'],
    ['f(input: Request)', 'input.options.limit', 'f(input: {options: {limit: 9000}})'],
    ['f(where: Deep)', 'where.request.options.limit', 'f(where: {request: {options: {limit: 9000}}})'],
    ['f(input: Lookup)', 'input.by.ids', `f(input: {by: {ids: [${Array(9000).fill(1)}]}})`],
  ])('of %s name %s', async ([field, path, call]) => {
    const { stdout, json, price } = await pasted(`${field}: [Row]`);
    expect(json.fields).toMatchObject([{ reason: 'unread', arguments: [path], doubtful: [] }]);
    expect(closingLines(stdout).listSizes).toEqual({ 'Query.f': { slicingArguments: [path] } });
    expect(price(call).complexity).toBe(9001);
  });

  test.for([
    ['f(lat: Float, lng: Float, radius: Float): [Row]', 'lat lng radius', 'f(lat: 1, lng: 1, radius: 1)', {}],
    ['f(labels: [String]): [Row]', 'labels', 'f(labels: ["a"])', {}],
    ['f(year: Int): [Row]', 'year', 'f(year: 1)', {}],
    ['f(howMany: Float): [Row]', 'howMany', 'f(howMany: 1)', {}],
    ['f(top: Float, left: Float): [Row]', 'top left', 'f(top: 1, left: 1)', {}],
    ['f(count: Float): [Row]', 'count', 'f(count: 1)', { slicingArguments: ['first'] }],
    ['f(filter: Vague): [Row]', 'filter.count', 'f(filter: {count: 1})', {}],
    ['f(where: Filter): [Card]', 'where.limit', 'f(where: {limit: 1})', {}],
    ['f(input: ByAuthor): [Row]', 'input.by.authorIds', 'f(input: {by: {authorIds: [1]}})', {}],
    ['f(qty: Int, input: Lookup): [Row]', 'qty input.by.ids', 'f(qty: 900, input: {by: {ids: [1]}})', {}],
  ] as const)('of %s leave %s to the owner', async ([field, names, call, config]) => {
    const doubtful = names.split(' ');
    const { stdout, json, price } = await pasted(field, config);
    expect(json.fields).toMatchObject([{ arguments: doubtful, doubtful }]);
    expect(json.listSizes).toEqual({});
    expect(stdout.slice(stdout.indexOf('Yours to choose'))).toContain(doubtful.join(', '));
    expect(price(call)).toMatchObject({ complexity: 11, assumptions: [{ coordinate: 'Query.f' }] });
    expect((await audit('--format json')).json.fields).toEqual(json.fields);
  });

  test.for([
    ['f(filter: Choice)', 'f(filter: {exclude: {names: ["a"]}})'],
    ['f(filter: Choice)', 'f(filter: {include: {names: ["a"]}})'],
    ['f(filter: Choice!)', 'f(filter: {include: {ids: [1]}})'],
    ['f(input: Unwanted!)', 'f(input: {exclude: {ids: [1]}})'],
    ['f(input: Choice, open: Boolean)', 'f(input: {include: {ids: [1]}})'],
    ['f(maxDays: Int)', 'f(maxDays: 1)'],
  ])('of %s take no filter for a size: %s', async ([field, call]) => {
    const { json, price } = await pasted(`${field}: [Holiday] } type Holiday { id: ID`);
    expect(json.listSizes).toEqual({});
    expect(price(call).complexity).toBe(11);
  });

  test.for([
    ['rows(rowIds: [ID]!)', true],
    ['rowsByIds(rowIds: [ID])', true],
    ['rowsByKey(keys: [ID])', true],
    ['entries(entryIds: [ID]!, draft: Boolean)', true],
    ['rowsByAuthor(authorIds: [ID]!)', false],
    ['rowsByAuthor(keys: [ID]!)', false],
    ['productRows(productIds: [ID]!)', false],
    ['rows(names: [String]!)', false],
    ['rows(rowIds: [ID], draft: Boolean)', false],
    ['rows(numberOfRows: Int)', true],
    ['rowsForGuests(numberOfGuests: Int)', false],
    ['guestRows(numberOfGuests: Int)', false],
  ] as const)('of %s have an entry: %s', async ([field, hasEntry]) => {
    const { json } = await pasted(`${field}: [Row]`, { slicingArguments: ['first'] });
    expect(json.fields).toMatchObject([{ reason: 'unread' }]);
    expect(Object.keys(json.listSizes)).toHaveLength(hasEntry ? 1 : 0);
  });

  const long = `[${Array(500).fill(1)}]`;
  const ARGUMENTS = [
    ['first: Int', 'first: 500'],
    ['count: Int', 'count: 500'],
    ['howMany: Int', 'howMany: 500'],
    ['pageSize: Size', 'pageSize: LARGE'],
    ['filter: Filter', 'filter: {limit: 500}'],
    ['ids: [ID]', `ids: ${long}`],
    ['rowIds: [ID]', `rowIds: ${long}`],
    ['authorIds: [ID]', `authorIds: ${long}`, 'authorIds: [1]'],
    ['input: Names', `input: {ids: ${long}}`, 'input: {names: ["a"]}'],
  ];

  test.for([
    ['Query', '[Row]', 'id'],
    ['Query', 'Search', 'page { edges { __typename } }'],
    ['Mutation', '[Row]', 'id'],
  ])(
    'lower no price of a field of %s that returns %s, for any three arguments',
    async ([root, type, selection]) => {
      const sets = ARGUMENTS.flatMap((a, i) =>
        ARGUMENTS.slice(i + 1).flatMap((b, j) => [
          [a, b],
          ...ARGUMENTS.slice(i + j + 2).map((c) => [a, b, c]),
        ]),
      );
      const fields = sets.map((set, index) => `bulk${index}(${set.map(([one]) => one)}): ${type}`);
      const typeDefs = `type Query { id: ID } type Mutation { id: ID } extend type ${root} { ${fields.join(' ')} } ${types} ${inputs}`;
      inProject({ 'schema.graphql': typeDefs });
      const { listSizes } = (await audit('--format json')).json;
      expect(Object.keys(listSizes).length).toBeGreaterThan(5);

      const schema = buildSchema(typeDefs);
      const [before, after] = [createAnalyzer(), createAnalyzer({ listSizes })];
      for (const [index, set] of sets.entries()) {
        for (const call of set.flatMap(([, ...calls]) => calls)) {
          const request = {
            schema,
            document: `${root.toLowerCase()} { bulk${index}(${call}) { ${selection} } }`,
          };
          const least = before.analyze(request).complexity;
          expect(
            after.analyze(request).complexity,
            `${fields[index]} ${call.slice(0, 30)}`,
          ).toBeGreaterThanOrEqual(least);
        }
      }
    },
  );

  test('lack requireSlicingArgument while it would refuse every call of a field', async () => {
    withFields('f(pageSize: Size, authorIds: [ID]): [Row]', { maxDepth: 9 });
    const { stdout } = await audit();
    const { json } = await audit('--format json');
    expect(json.config).toEqual({ listSizes: {} });
    expect(stdout).toMatch(/is not proposed until .*: Query.f\./);
  });

  test("have a number that counts the field's own items, and not one that counts something else", async () => {
    const { json } = await pasted('f(maxCards: Int, maxLikes: Int): [Card]');
    expect(json.listSizes).toEqual({ 'Query.f': { slicingArguments: ['maxCards'] } });
  });

  test('have the likely size of a field, and not the doubtful one beside it', async () => {
    const { json } = await pasted('f(year: Int, filter: Filter): [Row]');
    expect(json.fields).toMatchObject([{ arguments: ['year', 'filter.limit'], doubtful: ['year'] }]);
    expect(json.listSizes).toEqual({ 'Query.f': { slicingArguments: ['filter.limit'] } });
  });

  test.for(['f(year: Int): Crate other: Crate', 'f(filter: Fixed): Crate other: Crate'])(
    'of %s have no assumedSize for the list that both fields reach',
    async (fields) => {
      expect(JSON.stringify((await pasted(fields)).json.listSizes)).not.toContain('assumedSize');
    },
  );

  test('are found in filters that all lead to each other', async () => {
    const links = Array.from({ length: 60 }, (_, index) => `to${index}: Link${index}`).join(' ');
    const filters = Array.from({ length: 60 }, (_, index) => `input Link${index} { ${links} }`).join(' ');
    inProject({
      'schema.graphql': `type Query { f(where: Link0, input: Request): [Row] } ${types} ${inputs} ${filters}`,
    });
    expect(await found()).toEqual(['Query.f unread input.options.limit']);
  });
});

test('a real size comes first among fifty candidates, in its field and in the report', async () => {
  const others = Array.from(
    { length: 50 },
    (_, index) => `f${index}(zoom: Int, numberOfDays: Int, maxStars: Int): [Query]`,
  );
  withFields(`${others.join(' ')}
    best(zoom: Int, "How many to return." wanted: Int): [Row]
    times(start: String, timeRange: Int, radius: Float, zoom: Int, numberOfDepartures: Int = 5): [Row]`);
  const { stdout } = await audit();
  expect(stdout.slice(stdout.indexOf('Yours to choose')).split('\n')[2]).toMatch(
    /^ +Query.times +numberOfDepartures, zoom, timeRange, and 1 more$/,
  );
  const { fields, listSizes } = (await audit('--format json')).json;
  expect(fields[0].doubtful).toEqual(['numberOfDepartures', 'zoom', 'timeRange', 'radius']);
  expect(fields.find(({ coordinate }) => coordinate === 'Query.best').doubtful[0]).toBe('wanted');
  expect(listSizes).toEqual({});
});

describe('an owner who pastes the closing lines into Yoga', () => {
  const table = (length) => Array.from({ length }, (_, id) => ({ id }));

  async function serverFor(typeDefs, resolvers, limits = {}) {
    inProject({ 'schema.graphql': typeDefs });
    const config = closingLines((await audit()).stdout);
    const schema = buildSchema(typeDefs);
    for (const [coordinate, resolve] of Object.entries(resolvers)) {
      const [type, field] = coordinate.split('.');
      assertObjectType(schema.getType(type)).getFields()[field].resolve = resolve as never;
    }
    const yoga = createYoga({ schema, plugins: [useComplexity({ ...config, ...limits })], logging: false });
    const send = async (query) => {
      const request = {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ query }),
      };
      const { data, errors } = await (await yoga.fetch('/graphql', request)).json();
      return { data, code: errors?.[0].extensions.code };
    };
    return { send, analyze: (document) => analyze({ ...config, schema, document }) };
  }

  test('is safe where every page size is optional', async () => {
    let calls = 0;
    const rows = (_, { take = 1000 }) => ++calls && table(take);
    const { send } = await serverFor(
      `input Where { id: Int } input Order { id: String }
       type Query { users(where: Where, orderBy: [Order!], cursor: Where, take: Int, skip: Int): [User!] }
       type User { id: Int posts(where: Where, take: Int, skip: Int): [Post!] badges: [Post!] } type Post { id: Int }`,
      { 'Query.users': rows, 'User.posts': rows, 'User.badges': rows },
    );
    for (const users of [
      'users',
      'users(take: null)',
      'users(take: 0)',
      'users(take: -1)',
      'users(take: 5)',
    ]) {
      expect(await send(`{ ${users} { posts { id } } }`)).toEqual({ code: 'SLICING_ARGUMENT_REQUIRED' });
    }
    expect((await send('{ users(take: 1000000) { id } }')).code).toBe('LIST_SIZE_LIMIT_EXCEEDED');
    expect(calls).toBe(0);

    for (const list of ['posts(take: 1000)', 'badges']) {
      calls = 0;
      expect((await send(`{ users(take: 1000) { ${list} { id } } }`)).code).toBe(
        'ACTUAL_COMPLEXITY_LIMIT_EXCEEDED',
      );
      expect(calls).toBeLessThan(55);
    }
    expect(await send('{ users(take: 1) { posts(take: 2) { id } } }')).toEqual({
      data: { users: [{ posts: table(2) }] },
    });
  });

  test('has the true price of a page whose size is in an input, behind a wrapper, or under an odd name', async () => {
    const { send, analyze } = await serverFor(
      `type Query { targets(page: Paging): Targets search(first: Int): Search drugs(howMany: Int): Crate fixed(pageSize: Size): [Row] }
       type Targets { rows: [Target] } type Target { id: ID diseases(page: Paging): Crate } ${types}`,
      { 'Query.fixed': () => table(1) },
      { maxComplexity: 50_000 },
    );
    const million =
      '{ targets(page: {index: 0, size: 1000}) { rows { diseases(page: {index: 0, size: 1000}) { rows { id } } } } }';
    expect(analyze(million)).toMatchObject({ complexity: 1_002_002, assumptions: [] });
    expect((await send(million)).code).toBe('COMPLEXITY_LIMIT_EXCEEDED');
    expect((await send('{ targets { rows { id } } }')).code).toBe('SLICING_ARGUMENT_REQUIRED');
    expect(analyze('{ search(first: 2) { page { edges { node { id } } } } }')).toMatchObject({
      complexity: 7,
      assumptions: [],
    });
    expect(analyze('{ drugs(howMany: 9000) { rows { id } } }').complexity).toBe(9002);

    // A size that can't be read stays a guess, and its field still works.
    expect(analyze('{ fixed(pageSize: LARGE) { id } }').assumptions).toHaveLength(1);
    expect(await send('{ fixed(pageSize: LARGE) { id } }')).toEqual({ data: { fixed: [{ id: '0' }] } });
  });
});

test('audit reports an optional list of keys under requireSlicingArgument, and its advice settles it', async () => {
  inProject({
    'schema.graphql': 'type Query { users(orgId: ID, ids: [ID]): [User] } type User { id: ID }',
    'all.graphql': '{ users(orgId: 3) { id } }',
    'graphql-toll.config.json': { requireSlicingArgument: true },
  });
  expect((await toll('check all.graphql --schema schema.graphql')).code).toBe(0);
  const { stdout } = await toll('audit --schema schema.graphql');
  expect(stdout).toMatch(/Query\.users +ids\n.*Name the keys in the field's slicingArguments/);

  const listSizes = { 'Query.users': { slicingArguments: ['ids'] } };
  write({ 'graphql-toll.config.json': { requireSlicingArgument: true, listSizes } });
  expect((await toll('audit --schema schema.graphql --format json')).json.fields).toEqual([]);
  expect((await toll('check all.graphql --schema schema.graphql')).code).toBe(1);
});
