import { expect, test } from 'vitest';
import { inProject, toll, write } from './support/cli.js';

const audit = (args = '') => toll(`audit --schema schema.graphql ${args}`.trim());

test('lists what nothing bounds, cycles first, with a block to paste', async () => {
  inProject();
  const { stdout, code } = await audit();
  expect(code).toBe(0);
  expect(stdout).toMatchInlineSnapshot(`
    "Nothing bounds 4 lists, so each is guessed to hold 10 items.
    1 on a cycle, where a client can multiply the guess's error at each turn.

    List         Items   Note
    User.teams   Team    cycle: User.teams > Team.owner
    Query.teams  Team
    Team.badges  Badge
    User.tags    String  leaves, which are free unless they have an item weight

    Paste this into the config, and set each size to the most that its resolver returns.
    "graphql-toll suggest" can learn the sizes from traffic.

    "listSizes": {
      "User.teams": { "assumedSize": 10 },
      "Query.teams": { "assumedSize": 10 },
      "Team.badges": { "assumedSize": 10 }
    }
    "
  `);
});

test("the block keeps the config's entries, and bounds every list of objects", async () => {
  const declared = { 'Query.users': { slicingArguments: ['first'] }, 'Team.badges': { assumedSize: 3 } };
  inProject({ 'graphql-toll.config.json': { listSizes: declared } });
  const { stdout } = await audit();
  const pasted = JSON.parse(`{${stdout.slice(stdout.indexOf('"listSizes"'))}}`);
  expect(pasted.listSizes).toMatchObject(declared);
  expect((await audit('--format json')).json.listSizes).toEqual(pasted.listSizes);

  write({ 'graphql-toll.config.json': pasted });
  expect((await audit('--format json')).json.lists).toEqual([
    { coordinate: 'User.tags', itemType: 'String', leaf: true, nested: false, cycle: null },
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

test('says so when every list is bounded', async () => {
  inProject({ 'schema.graphql': 'type Query { all(first: Int): [Query] }' });
  expect((await audit()).stdout).toBe('Every list is bounded by an argument or a declaration.\n');
});
