import { expect, test } from 'vitest';
import { check, inProject, logLine, toll } from '../support/cli.js';
import { start } from '../support/serve.js';

const schema = `
  type Query {
    odd(howMany: Int): Crate
    counted(count: Int): [Row]
    search(first: Int): Search
    fixed(pageSize: Size): [Row]
    plain: Crate
    filtered(filter: Filter): [Row]
    films(year: Int): [Row]
    find(where: Where, first: Int): [Row]
  }
  input Where { or: [Where] }
  input Filter { limit: Int name: String }
  enum Size { SMALL LARGE }
  type Search { page: Page }
  type Page { nodes: [Row] }
  type Crate { rows: [Row] }
  type Row { id: ID kin(first: Int): [Row] }
`;

const odd = { 'Query.odd': { slicingArguments: ['howMany'] } };

test.for([
  ['odd(howMany: 900) { rows { id } }', odd],
  ['odd { rows { id } }', { 'Query.odd': { slicingArguments: ['howMany'], assumedSize: 10 } }],
  ['plain { rows { id } }', { ...odd, 'Crate.rows': { assumedSize: 10 } }],
  ['counted(count: 2) { id }', { 'Query.counted': { slicingArguments: ['count'] } }],
  [
    'search(first: 2) { page { nodes { id } } }',
    { 'Query.search': { slicingArguments: ['first'], sizedFields: ['page { nodes }'] } },
  ],
  ['fixed(pageSize: LARGE) { id }', {}],
  ['filtered(filter: {limit: 900}) { id }', { 'Query.filtered': { slicingArguments: ['filter.limit'] } }],
  ['films(year: 1) { id }', {}],
] as const)(
  'explain and the explorer give the same entries for %s, and hide no argument',
  async ([field, entries]) => {
    inProject({ 'schema.graphql': schema, 'a.gql': `{ ${field} }` });
    const { stdout } = await toll('explain -s schema.graphql a.gql');
    expect(JSON.parse(`{${/Settle it in listSizes: (.*)/.exec(stdout)?.[1] ?? ''}}`)).toEqual(entries);

    const { advice, listSizes = '' } = await (await start({ 'schema.graphql': schema })).quote(
      `{ ${field} }`,
    );
    expect(JSON.parse(`{${listSizes}}`).listSizes ?? {}).toEqual(entries);
    expect(advice.notes.length).toBeGreaterThan(0);
    for (const note of advice.notes) expect(stdout).toContain(note);
  },
);

test.for(['check', 'check -f github', 'explain'])(
  '%s says what the client can change, and what the owner can',
  async (command) => {
    inProject({
      'a.gql': '{ users(first: 50) { teams { name } } }',
      'graphql-toll.config.json': { revealLimits: false },
    });
    const { stdout } = await toll(`${command} -s schema.graphql a.gql --max-complexity 100`);
    expect(stdout).toContain('It would pass with "first" set to 9 on users.');
    expect(stdout).toContain('raise maxComplexity to 551 in the config. The size of User.teams is a guess');
  },
);

test('the JSON names the variable of a remedy, and has null where no size would do', async () => {
  inProject({ 'a.gql': 'query ($n: Int) { users(first: $n) { id } }' });
  const remedyOf = async (flags) => (await check(`a.gql ${flags}`)).operations[0].violations[0].remedy;
  expect(await remedyOf('--max-complexity 20 --variables {"n":50}')).toEqual({
    coordinate: 'Query.users',
    argument: 'first',
    variable: 'n',
    value: 19,
  });
  expect(await remedyOf('--max-depth 1')).toBeNull();
});

test('the explorer tells the owner the remedy that revealLimits keeps from a client', async () => {
  const server = await start({
    'schema.graphql': schema,
    'config.json': '{ "revealLimits": false, "maxComplexity": 20 }',
  });
  const { errors, fixes } = await server.quote('{ find(first: 50) { id } }');
  expect(errors[0].message).not.toMatch(/\d/);
  expect(fixes).toEqual([
    'Ask for at most 19 items in "first" of Query.find.',
    'To allow it as it is, raise maxComplexity to 51 in the config.',
  ]);
});

test.for([
  ['--max-input-objects', 'maxInputObjects', 3, 'INPUT_LIMIT_EXCEEDED'],
  ['--max-list-depth', 'maxListDepth', 2, 'LIST_DEPTH_LIMIT_EXCEEDED'],
] as const)('%s and the setting %s pass at %i and fail below', async ([flag, setting, value, code]) => {
  const query = '{ find(where: {or: [{}, {}]}, first: 1) { kin(first: 1) { id } } }';
  inProject({ 'schema.graphql': schema, 'a.gql': query });
  expect((await check(`a.gql ${flag} ${value}`)).code).toBe(0);
  expect((await check(`a.gql ${flag} ${value - 1}`)).operations[0].violations).toMatchObject([
    { code, value, advice: `To allow it as it is, raise ${setting} to ${value} in the config.` },
  ]);

  const server = await start({ 'schema.graphql': schema });
  expect(await server.quote(query, { settings: `${setting}=${value}` })).toMatchObject({
    outcome: 'pass',
    counts: { maxInputObjects: 3 },
    explanation: { listDepth: 2 },
  });
  expect((await server.run(query, { settings: `${setting}=${value - 1}` })).errors[0].extensions.code).toBe(
    code,
  );
});

test('--max-input-objects counts the objects in --variables, and those written beside an unknown variable', async () => {
  inProject({
    'schema.graphql': schema,
    'a.gql': 'query ($w: Where) { find(where: {or: [{}, $w]}, first: 1) { id } }',
  });
  const countOf = async (flags) =>
    (await check(`a.gql --max-input-objects 1${flags}`)).operations[0].violations[0]?.value;
  expect(await countOf(' --variables {"w":{"or":[{}]}}')).toBe(4);
  expect(await countOf('')).toBeGreaterThanOrEqual(2);
});

test('suggest warns where a learned size would hide an argument', async () => {
  inProject({ 'schema.graphql': schema, 'a.log': logLine({ observedSizes: { 'Crate.rows': 40 } }) });
  expect((await toll('suggest a.log -s schema.graphql')).stderr).toContain(
    'Query.odd might be sized by "howMany"',
  );
});

test('explain says that an assumedSize is no bound where a client can leave the size out', async () => {
  inProject({ 'schema.graphql': schema, 'a.gql': '{ find { id } }' });
  expect((await toll('explain -s schema.graphql a.gql')).stdout).toContain(
    'leaves out "first". Set requireSlicingArgument',
  );
});
