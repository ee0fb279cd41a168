import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { buildSchema, graphql, introspectionFromSchema } from 'graphql';
import { describe, expect, onTestFinished, test } from 'vitest';
import { loadSchema } from '../../src/load/schema.js';
import { check, inProject, schema, write } from '../support/cli.js';

const operation = { 'a.gql': 'query A { users(first: 5) { id } }' };
const weighted = 'type Query { users(first: Int): [User] @cost(weight: 100) } type User { id: ID }';
const introspection = introspectionFromSchema(buildSchema(schema));

describe('SDL', () => {
  test.each(['--schema sdl', '--schema sdl/*', '--schema sdl/a.graphql --schema sdl/b.graphqls'])(
    'in many files, with extensions and repeated types: %s',
    async (flags) => {
      inProject({
        'a.gql': 'query A { users(first: 5) { id age } me { id } }',
        'sdl/a.graphql': `extend type User { age: Int } ${weighted}`,
        'sdl/b.graphqls': 'type Query { me: User, users: [User] }',
        'sdl/empty.graphql': '# Nothing yet.',
      });
      expect(await check(`${flags} a.gql`)).toMatchObject({ code: 0, stderr: '', costs: { A: 112 } });
    },
  );

  test('of a federation subgraph, with undeclared directives', async () => {
    inProject({
      'a.gql': 'query A { top { id } }',
      'schema.graphql': `
        extend schema @link(url: "https://specs.apollo.dev/federation/v2.9", import: ["@key"])
        extend type Query { top: [Product] @listSize(assumedSize: 4) @shareable }
        extend type Product @key(fields: "id") { id: ID! @external @complexity(value: 3) }`,
    });
    expect(await check('a.gql')).toMatchObject({ code: 0, stderr: '', costs: { A: 13 } });
  });

  test('with import lines', async () => {
    inProject({ ...operation, 'schema.graphql': '# import * from "more.graphql"', 'more.graphql': weighted });
    expect((await check('a.gql')).costs).toEqual({ A: 105 });
  });

  test.each([
    [
      'type Query {\n  me: Usr\n}',
      'schema.graphql:2:7: Unknown type: "Usr". If another file or the server defines it, add its SDL with another --schema.',
    ],
    ['type Query {', 'schema.graphql:1:13: Syntax Error'],
    ['', 'The schema has no Query, Mutation or Subscription type'],
    [
      'type Query { a: Int }\ntype Query { a: [Int] }',
      ':2:14: "Query.a" is defined twice, as Int and as [Int].',
    ],
    ['type Query { a: Int }\nenum Query { A }', ':2:1: "Query" is defined as two different kinds of type.'],
  ])('that is broken is named: %j', async (sdl, message) => {
    inProject({ ...operation, 'schema.graphql': sdl });
    expect(await check('a.gql')).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  });
});

describe('a schema that parses but is not valid', () => {
  test.each([
    ['interface N { id: ID } type Query implements N { a: Int }', 'Interface field N.id expected'],
    ['input In { a: Int } type Query { a: In }', 'Query.a must be Output Type'],
    ['type Query { a: Empty } type Empty', 'Empty must define one or more fields'],
  ])('loads with a warning: %s', async (sdl, fault) => {
    inProject({ 'schema.graphql': sdl, 's.mjs': `export const typeDefs = ${JSON.stringify(sdl)};` });
    for (const source of ['schema.graphql', 's.mjs']) {
      const { warnings } = await loadSchema([source]);
      expect(warnings).toEqual([expect.stringMatching(`^The schema is not valid: .*${fault}`)]);
    }
  });

  test('is still measured, and has its first five faults told', async () => {
    inProject({
      ...operation,
      'schema.graphql': weighted + [...'ABCDEFG'].map((name) => ` type ${name}`).join(''),
    });
    const { code, costs, stderr } = await check('a.gql');
    expect([code, costs]).toEqual([0, { A: 105 }]);
    expect(stderr).toMatch(
      /^(warning: The schema is not valid: .*\n){5}warning: The schema has 2 more faults.\n$/,
    );
  });
});

describe('a syntax error in the SDL of a module', () => {
  const head = `import { readFileSync } from 'node:fs'; import { buildSchema } from 'graphql';
    const read = (name) => readFileSync('sdl/' + name + '.graphql', 'utf8');\n`;
  const files = {
    'sdl/good.graphql': 'type Query {\n  a: Int\n}\n',
    'sdl/bad.graphql': '\ufeff\r\ntype User {\r\n  id ID\r\n}\r\n',
    'sdl/open.graphql': 'type User {\n  id: ID\n',
    'src/part.ts': '\nexport const part = `\n  type User { id ID }`;',
  };

  test.each([
    ["export default buildSchema(read('bad'));", 'line 3 of the SDL: id ID'],
    ["export default () => buildSchema(read('good') + read('bad'));", 'line 6 of the SDL: id ID'],
    ["export const typeDefs = [read('good'), read('bad')];", 'line 3 of the SDL: id ID'],
    ["export const typeDefs = read('good') + read('open');", 'line 6 of the SDL: its end'],
    ["export { part as typeDefs } from './part';", 'line 2 of the SDL: type User { id ID }'],
    ["export const typeDefs = read('good').replace(':', '');", 'line 2 of the SDL: a Int'],
  ])('is quoted: %s', async (code, place) => {
    inProject({ ...operation, ...files, 'src/s.ts': head + code });
    expect(await check('--schema src/s.ts a.gql')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(`^error: src/s.ts: .*Syntax Error: .* It is in ${place}\n$`),
    });
  });
});

describe('introspection', () => {
  test.each([
    ['with data', { data: introspection }],
    ['without', introspection],
  ])('%s is read, with a warning about weights', async (_name, json) => {
    inProject({ ...operation, 's.json': json });
    const { costs, stderr } = await check('--schema s.json a.gql');
    expect(costs).toEqual({ A: 6 });
    expect(stderr).toMatch(/^warning: Introspection drops applied directives/);
  });

  test('can be extended by SDL', async () => {
    inProject({
      'a.gql': 'query A { me { age } }',
      's.json': introspection,
      'x.graphql': 'extend type User { age: Int @cost(weight: 7) }',
    });
    expect((await check('--schema s.json --schema x.graphql a.gql')).costs).toEqual({ A: 8 });
  });

  test('that failed shows its error', async () => {
    inProject({ ...operation, 's.json': { errors: [{ message: 'Introspection is off.' }] } });
    expect((await check('--schema s.json a.gql')).stderr).toBe(
      'error: s.json: It is not an introspection result: Introspection is off.\n',
    );
  });
});

describe('a module', () => {
  const build = `buildSchema(${JSON.stringify(weighted)}, { assumeValid: true })`;
  const head = "import { buildSchema, parse } from 'graphql';";

  test.each([
    ['s.ts', `${head} export const schema: unknown = ${build};`],
    ['s.mjs', `${head} export default ${build};`],
    ['s.mts', `${head} export const schema = await Promise.resolve(${build});`],
    ['s.js', `${head} export default async () => ${build};`],
    ['s.js', `${head} export const mine = ${build};`],
    ['s.cjs', `module.exports = { typeDefs: ${JSON.stringify(weighted)} };`],
    ['s.js', `${head} export const typeDefs = [parse(${JSON.stringify(weighted)}), 'scalar Date'];`],
  ])('%s: %s', async (file, code) => {
    inProject({ ...operation, [file]: code });
    expect(await check(`--schema ${file} a.gql`)).toMatchObject({ stderr: '', costs: { A: 105 } });
  });

  describe('with a top-level await', () => {
    const files = {
      ...operation,
      'db.ts': `${head} export const open = async () => ${build};
        export const fail = async () => { throw new Error('No database.'); };`,
      'inner.ts': "import { open } from './db.js'; export const schema = await open();",
    };
    const start = "import { fail, open } from './db.js'; process.stderr.write('Ran. ');";

    test.each([
      'export const schema = await open();',
      'export const [schema] = await [await (open())];',
      'export let schema; try { schema = await open(); } catch {}',
      "export { schema } from './inner.js';",
      "export default async () => (await import('./inner.js')).schema;",
    ])('runs once: %s', async (code) => {
      inProject({ ...files, 's.ts': `${start} ${code}` });
      expect(await check('--schema s.ts a.gql')).toMatchObject({ stderr: 'Ran. ', costs: { A: 105 } });
    });

    test.each([
      ['await fail();', 'No database.'],
      ['await open(); missing();', 'missing is not defined'],
    ])('reports its own error, and runs once: %s', async (code, message) => {
      inProject({ ...files, 's.ts': `${start} ${code}` });
      const { stderr } = await check('--schema s.ts a.gql');
      expect(stderr).toContain(`Loading it failed: ${message}`);
      expect(stderr.match(/Ran/g)).toHaveLength(1);
    });
  });

  test.each([
    ['export const answer = 42;', 's.ts: It exports no schema.'],
    ['throw new Error("No database.");', 's.ts: Loading it failed: No database.'],
    ['import "./gone.js";', "s.ts: Loading it failed: Cannot find module './gone.js'"],
    [
      'require("node:fs").readFileSync("gone.graphql");',
      's.ts: Loading it failed: gone.graphql: There is no such file',
    ],
    [
      'export default () => require("node:fs").readFileSync("gone.graphql");',
      's.ts: gone.graphql: There is no such file',
    ],
  ])('that is broken is named: %s', async (code, message) => {
    inProject({ ...operation, 's.ts': code });
    expect(await check('--schema s.ts a.gql')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
  });

  test.each([
    ['part.ts', (field) => `export const field = '${field}';`],
    ['part.mjs', (field) => `export const field = '${field}';`],
    ['part.cjs', (field) => `exports.field = '${field}';`],
    ['part.json', (field) => ({ field })],
  ])('is read afresh each time, with the %s that it imports', async (part, content) => {
    const code = `import { field } from './${part}'; export const typeDefs = 'type Query { ' + field + ': Int }';`;
    const folder = inProject({ 's.mjs': code });
    for (const field of ['before', 'after']) {
      write({ [part]: content(field) });
      const loaded = await loadSchema(['s.mjs']);
      expect(Object.keys(loaded.schema.getQueryType().getFields())).toEqual([field]);
      expect(loaded.files).toEqual([join(folder, 's.mjs'), join(folder, part)]);
    }
  });
});

describe('a URL', () => {
  async function serve() {
    const server = createServer(async (request, response) => {
      if (request.url === '/old') return response.writeHead(308, { location: '/graphql' }).end();
      if (request.headers.authorization !== 'Bearer a:b') return response.writeHead(401).end('<h1>No</h1>');
      const { query } = JSON.parse(await text(request));
      response.end(JSON.stringify(await graphql({ schema: buildSchema(schema), source: query })));
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    inProject(operation);
    return { server, origin: `http://127.0.0.1:${server.address().port}` };
  }

  test('is introspected with the given headers', async () => {
    const { origin } = await serve();
    const result = await check([
      '--schema',
      `${origin}/graphql`,
      '--header',
      'Authorization: Bearer a:b',
      'a.gql',
    ]);
    expect(result).toMatchObject({
      code: 0,
      costs: { A: 6 },
      stderr: expect.stringContaining('Introspection drops'),
    });
  });

  test.each([
    [
      '/graphql?token=secret',
      [],
      'status 401: it has no introspection result. Send credentials with --header.',
    ],
    ['/old', [], 'It redirects to /graphql.'],
    ['/graphql', ['--header', 'secret'], '--header number 1 is not of the form "Name: value".'],
  ])('%s %j fails with its cause, and no secret', async (path, flags, message) => {
    const { origin } = await serve();
    const { code, stderr } = await check(['--schema', origin + path, ...flags, 'a.gql']);
    expect(code).toBe(2);
    expect(stderr).toContain(message);
    expect(stderr).not.toContain('secret');
  });

  test('that hangs up is named', async () => {
    const { server, origin } = await serve();
    server.removeAllListeners('request').on('request', (request) => request.destroy());
    expect((await check(`--schema ${origin} a.gql`)).stderr).toContain('The server could not be reached');
  });
});
