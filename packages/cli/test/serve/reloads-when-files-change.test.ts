import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { start } from '../support/serve.js';

const weighing = (weight) => `type Query { a: Int @cost(weight: ${weight}) }`;
const soon = (read) => expect.poll(read, { timeout: 20_000 });
const priceOf = (server, query = '{ a }') =>
  soon(async () => (await server.quote(query)).explanation.complexity);

test('follows a schema that is saved in place or by renaming', async () => {
  const server = await start({ 'schema.graphql': weighing(2) });
  server.write('schema.graphql', weighing(3));
  await priceOf(server).toBe(3);
  server.write('draft', weighing(4));
  renameSync(join(server.dir, 'draft'), join(server.dir, 'schema.graphql'));
  await priceOf(server).toBe(4);
  expect((await server.run('{ a }')).extensions.complexity.value).toBe(4);
});

test('keeps the last good version while a file is broken or gone', async () => {
  const server = await start({ 'schema.graphql': weighing(2) });
  const problem = () => soon(async () => (await server.get('api/status')).problem);
  server.write('schema.graphql', 'type Query {');
  await problem().toContain('schema.graphql:1:13');
  await priceOf(server).toBe(2);
  rmSync(join(server.dir, 'schema.graphql'));
  await problem().toContain('No file matches');
  server.write('schema.graphql', weighing(5));
  await priceOf(server).toBe(5);
  await problem().toBeUndefined();
});

test('sees a new file in a folder', async () => {
  const server = await start({ 'a.graphql': weighing(2) }, (dir) => ({ schema: [dir] }));
  server.write('b.graphql', 'extend type Query { b: Int @cost(weight: 7) }');
  await priceOf(server, '{ a b }').toBe(9);
});

test('sees a file that a glob matches in a new folder', async () => {
  const server = await start({ 'sdl/a.graphql': weighing(2) }, (dir) => ({
    schema: [`${dir}/sdl/**/*.graphql`],
  }));
  server.write('sdl/more/b.graphql', 'extend type Query { b: Int @cost(weight: 7) }');
  await priceOf(server, '{ a b }').toBe(9);
});

test.for(['.generated/api.graphql', 'node_modules/api/api.graphql'])('follows %s', async (file) => {
  const server = await start({ [file]: weighing(2) }, (dir) => ({ schema: [join(dir, file)] }));
  server.write(file, weighing(3));
  await priceOf(server).toBe(3);
});

test('comes to rest although a module writes its SDL each time that it runs', async () => {
  const module = (weight) => `import { writeFileSync } from 'node:fs';
    export const typeDefs = '${weighing(weight)}';
    writeFileSync(new URL('./printed.graphql', import.meta.url), typeDefs);`;
  const server = await start({ 'schema.mjs': module(2) });
  server.write('schema.mjs', module(3));
  await priceOf(server).toBe(3);
  await setTimeout(1000);
  expect(server.logs.length).toBeLessThanOrEqual(3);
});

test('follows what a config imports', async () => {
  const server = await start({
    'schema.graphql': weighing(2),
    'config.ts': "import { max } from './max.js'; export default { maxComplexity: max };",
    'max.ts': 'export const max: number = 2;',
  });
  expect((await server.run('{ a }')).errors).toBeUndefined();
  server.write('max.ts', 'export const max: number = 1;');
  await soon(async () => (await server.run('{ a }')).errors?.[0].extensions.limit).toBe(1);
});

test('follows the SDL that a module reads', async () => {
  const server = await start({
    'schema.mjs': `import { readFileSync } from 'node:fs';
      export const typeDefs = readFileSync(new URL('./types.graphql', import.meta.url), 'utf8');`,
    'types.graphql': weighing(2),
  });
  server.write('types.graphql', weighing(6));
  await priceOf(server).toBe(6);
});

test.for([
  ['lib/weight.ts', undefined, 'export const weight = 6;'],
  ['lib/weight.ts', 'export const weight = 6 6;', 'export const weight = 6;'],
  ['lib/weight.ts', 'export const weight = sixx;', 'export const weight = 6;'],
  ['lib/weight.mjs', 'export const weight = 6 6;', 'export const weight = 6;'],
  ['lib/weight.cjs', 'exports.weight = 6 6;', 'exports.weight = 6;'],
  ['lib/weight.json', '{ "weight": 6, }', '{ "weight": 6 }'],
])('reloads when a newly imported %s is mended, after it was %j', async ([file, broken, mended]) => {
  const module = (weight) => `export const typeDefs = \`${weighing(weight)}\`;`;
  const server = await start({ 'package.json': '{}', 'src/schema.ts': module(2) }, (dir) => ({
    schema: [join(dir, 'src/schema.ts')],
  }));
  if (broken) server.write(file, broken);
  server.write('src/schema.ts', `import { weight } from '../${file}'; ${module('$' + '{weight}')}`);
  const problem = () => soon(async () => (await server.get('api/status')).problem);
  await problem().toContain('Loading it failed');
  server.write(file, mended);
  await priceOf(server).toBe(6);
  await problem().toBeUndefined();
});
