import { readdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check, inProject, write } from '../support/cli.js';

const users = (name, first) => `query ${name} { users(first: ${first}) { id } }\n`;
const update = () => check('src --baseline costs.json --update-baseline');
const compare = () => check('src --baseline costs.json');

test('a baseline has a version and a stable order, and passes what it recorded', async () => {
  inProject({ 'src/a.gql': users('B', 50) + users('A', 5) });
  expect((await update()).code).toBe(0);
  expect(JSON.parse(readFileSync('costs.json', 'utf8'))).toEqual({
    version: 1,
    operations: [
      { name: 'A', file: 'src/a.gql', complexity: 6, depth: 2 },
      { name: 'B', file: 'src/a.gql', complexity: 51, depth: 2 },
    ],
  });
  expect(await compare()).toMatchObject({ code: 0, stderr: '' });
});

test('a rise fails, while a fall and a new operation pass', async () => {
  inProject({ 'src/a.gql': users('A', 5) + users('B', 5) });
  await update();
  write({ 'src/a.gql': users('A', 4) + users('B', 5) + users('C', 90) });
  expect(await compare()).toMatchObject({ code: 0, stderr: expect.stringContaining('lacks 1 operation') });

  write({ 'src/a.gql': users('A', 6) + users('B', 5) });
  const { code, operations } = await compare();
  expect(code).toBe(1);
  expect(operations.flatMap(({ violations }) => violations)).toMatchObject([
    {
      code: 'BASELINE_EXCEEDED',
      limit: 6,
      value: 7,
      message: 'Operation "A" has a complexity of 7, up from 6 in the baseline.',
    },
  ]);
});

test('a rise in depth fails too', async () => {
  inProject({ 'src/a.gql': users('A', 50) });
  await update();
  write({ 'src/a.gql': 'query A { me { friends(first: 1) { id } } }' });
  expect((await compare()).operations[0].violations).toMatchObject([{ limit: 2, value: 3 }]);
});

test('an operation keeps its record when its file moves', async () => {
  inProject({ 'src/a.gql': users('A', 5) });
  await update();
  renameSync('src/a.gql', 'src/b.gql');
  write({ 'src/b.gql': users('A', 6) });
  expect((await compare()).code).toBe(1);
});

test('a dear namesake hides no rise of a cheap one', async () => {
  inProject({
    'src/a.gql': users('A', 5),
    'src/b.gql': users('A', 50),
    'src/c.gql': users('', 5) + users('', 50),
  });
  await update();
  write({ 'src/a.gql': users('A', 6), 'src/c.gql': users('', 50) + users('', 7) });
  const rises = (await compare()).operations.flatMap(({ violations }) => violations);
  expect(rises.map(({ file, limit, value }) => [file, limit, value])).toEqual([
    ['src/c.gql', 6, 8],
    ['src/a.gql', 6, 7],
  ]);
});

test('it reads the same from another folder', async () => {
  inProject({ 'src/a.gql': users('', 5) });
  await update();
  write({ 'src/a.gql': users('', 6) });
  process.chdir('src');
  expect((await check('--schema ../schema.graphql a.gql --baseline ../costs.json')).code).toBe(1);
});

test('it is replaced whole, and not at all when some input is unreadable', async () => {
  inProject({ 'src/a.gql': users('A', 5) });
  await update();
  const before = statSync('costs.json').ino;
  await update();
  expect(statSync('costs.json').ino).not.toBe(before);
  expect(readdirSync('.').sort()).toEqual(['costs.json', 'schema.graphql', 'src']);

  const recorded = readFileSync('costs.json', 'utf8');
  write({ 'src/a.gql': '{', 'src/b.gql': users('B', 1) });
  expect((await update()).code).toBe(2);
  expect(readFileSync('costs.json', 'utf8')).toBe(recorded);
});

test('a file that is no baseline is never overwritten', async () => {
  inProject({ 'src/a.gql': users('A', 5), 'costs.json': '{ "name": "my-app" }' });
  expect((await update()).code).toBe(2);
  expect(readFileSync('costs.json', 'utf8')).toBe('{ "name": "my-app" }');
});

test.each([
  [{}, 'There is no such baseline. Write it with --update-baseline.'],
  [{ 'costs.json': { version: 2, operations: [] } }, 'format version 2'],
  [
    { 'costs.json': { version: 1, operations: [{ name: 'A', file: 'a', complexity: '6', depth: 2 }] } },
    'Entry 1',
  ],
  [{ 'costs.json': '{ "version": 1,' }, 'not valid JSON'],
])('an unusable baseline is named: %j', async (files, message) => {
  inProject({ 'src/a.gql': users('A', 5), ...files });
  expect(await compare()).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});
