import { expect, test } from 'vitest';
import { inProject, toll } from '../support/cli.js';

const feed = 'query Feed($n: Int) { me { name } users(first: $n) { ...F } }';
const files = {
  'feed.gql': feed,
  'more.gql': 'fragment F on User { teams { name } } query Me { me { id } } query Feed { me { id } }',
};
const explain = (args, options?) => toll(`explain --schema schema.graphql ${args}`, options);

test("shows the first file's operation as a tree, with bars and guesses", async () => {
  inProject(files);
  const { stdout, stderr, code } = await explain('feed.gql more.gql --variables {"n":20}');
  expect([code, stderr]).toEqual([0, '']);
  expect(stdout).toMatchInlineSnapshot(`
    "query Feed: complexity 223, depth 3, objects 221

     share                field          total  each call
    100.0% ████████████   Feed             223  0 + 223
      0.9% ▏              ├─ me              2  1 + 1
      0.4% ▏              │  └─ name         1  1
     99.1% ████████████   └─ users         221  1 + 20 × 11  (size from an argument)
     98.7% ███████████▉ ?    └─ teams      220  1 + 10 × 1  (size guessed from defaultListSize)
     89.7% ██████████▉          └─ name    200  1

    ? The size of User.teams is a guess. Settle it in listSizes: "User.teams": { "assumedSize": 10 }
    "
  `);
});

test('JSON is what check gives, and the tree', async () => {
  inProject(files);
  const { json } = await explain('feed.gql more.gql --format json');
  expect(json).toMatchObject({ name: 'Feed', file: 'feed.gql', line: 1, complexity: 1103, violations: [] });
  expect(json.tree.children.find(({ responseKey }) => responseKey === 'users')).toMatchObject({
    size: 100,
    sizeSource: 'variable',
    children: [{ coordinate: 'User.teams', guessed: true }],
  });
});

test('reads standard input, and fails over a limit', async () => {
  inProject();
  const { stdout, code } = await explain('- --max-depth 1', { stdin: '{ me { id } }' });
  expect(code).toBe(1);
  expect(stdout).toMatch(/FAIL <stdin>:1:\d+: .*DEPTH_LIMIT_EXCEEDED/);
});

test('--operation chooses one', async () => {
  inProject(files);
  expect((await explain('*.gql --operation Me --format json')).json.complexity).toBe(2);
});

test.each([
  ['more.gql', 'Choose an operation with --operation: Me at more.gql:1:39, Feed at more.gql:1:62.'],
  ['more.gql -o Nope', 'No operation is named "Nope".'],
  ['*.gql -o Feed', 'The name "Feed" is ambiguous: Feed at feed.gql:1:1, Feed at more.gql:1:62.'],
  ['gone.gql', 'No file matches "gone.gql".'],
])('%s is an error that says what to do', async (args, message) => {
  inProject(files);
  expect(await explain(args)).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('never explains another operation in place of one that could not be read', async () => {
  inProject({ ...files, 'feed.gql': 'query Feed {', 'more.gql': 'query Other { me { id } }' });
  expect(await explain('feed.gql more.gql')).toMatchObject({ code: 2, stdout: '' });
});
