import { describe, expect, test } from 'vitest';
import { check, inProject, schema } from '../support/cli.js';

const friends = (name, first) => `fragment ${name} on User { friends(first: ${first}) { id } }\n`;
const clean = (costs) => ({ code: 0, stderr: '', costs });

/** Source code, with `'` for each backtick and `%{` for each interpolation. */
const script = (text) => text.replaceAll("'", '`').replaceAll('%{', '${');

describe('finding files', () => {
  const files = {
    'src/a.graphql': 'query A { me { id } }',
    'src/deep/b.GQL': 'query B { me { id } }',
    'src/c.test.ts': 'gql`query C { me { id } }`',
    'src/notes.md': '{ not graphql',
    'src/node_modules/x/d.graphql': 'query D { me { id } }',
    'src/empty.graphql': '',
    'src/comments.graphql': '# query E { me { id } }\n',
  };

  test.each([
    ['src', ['A', 'C', 'B']],
    ['src/**/*.graphql', ['A']],
    ['src !**/*.test.ts', ['A', 'B']],
    ['src/a.graphql ./src/a.graphql src/*.{graphql,ts}', ['A', 'C']],
  ])('%s', async (patterns, names) => {
    inProject(files);
    const { operations, code } = await check(patterns);
    expect([code, operations.map(({ name }) => name)]).toEqual([0, names]);
  });

  test('a path may have spaces, accents and the characters of a glob', async () => {
    const file = 'app/[id]/(café crème)/requête.gql';
    inProject({ [file]: 'query A { me { id } }' });
    for (const pattern of [file, 'app/[id]', 'app/**/*.gql']) {
      expect((await check([pattern])).operations).toMatchObject([{ file }]);
    }
  });

  test('- is standard input', async () => {
    inProject();
    expect((await check('-', { stdin: '{ me { id } }' })).operations).toMatchObject([
      { name: null, file: '<stdin>' },
    ]);
  });
});

describe('fragments', () => {
  test('are found in other files', async () => {
    inProject({
      'a.gql': 'query A { me { ...F } }',
      'f.gql': 'fragment F on User { ...G }',
      'g.gql': friends('G', 20),
    });
    expect(await check('*.gql')).toMatchObject(clean({ A: 22 }));
  });

  test.each(['#import "./lib/f.gql"', "# import F from 'lib/f.gql'", '#import * from "shared/f.gql"'])(
    'are found through %s, which brings no operations',
    async (line) => {
      const lender = '#import "../g.gql"\nfragment F on User { ...G } query Other { me { id } }';
      inProject({
        'a.gql': `${line}\nquery A { me { ...F } }`,
        'lib/f.gql': lender,
        'g.gql': `#import "./a.gql"\n${friends('G', 20)}`,
        'node_modules/shared/f.gql': friends('F', 20),
      });
      const result = await check('a.gql');
      expect([result.code, result.stderr, result.costs]).toEqual([0, '', { A: 22 }]);
    },
  );

  test('a missing import is an error with its line', async () => {
    inProject({ 'a.gql': '\n#import "./gone.gql"\nquery A { me { id } }' });
    expect(await check('a.gql')).toMatchObject({
      code: 2,
      costs: { A: 2 },
      stderr: 'error: a.gql:2: The imported file "./gone.gql" does not exist.\n',
    });
  });

  test('two files may each have their own operation and fragment of one name', async () => {
    const operation = 'query A { me { ...F } }\n';
    inProject({ 'a.gql': operation + friends('F', 10), 'b.gql': operation + friends('F', 20) });
    const { operations, stderr } = await check('*.gql');
    expect(stderr).toBe('');
    expect(operations).toMatchObject([
      { file: 'b.gql', complexity: 22 },
      { file: 'a.gql', complexity: 12 },
    ]);
  });

  test('one operation may reach both of them', async () => {
    inProject({
      'a.gql': `query A { me { ...F } other: me { ...G } } ${friends('F', 10)}`,
      'b.gql': `fragment G on User { ...F } ${friends('F', 20)}`,
    });
    expect(await check('*.gql')).toMatchObject(clean({ A: 34 }));
  });

  test('an import settles which is meant', async () => {
    inProject({
      'src/a.gql': '#import "./y.gql"\nquery A { me { ...F } }',
      'src/b.ts': 'import { F } from "./z.js"; gql`query B { me { ...F } }`',
      'src/x.gql': friends('F', 10),
      'src/y.gql': friends('F', 20),
      'src/z.ts': `export const F = gql\`${friends('F', 30)}\``,
    });
    expect(await check('src')).toMatchObject(clean({ A: 22, B: 32 }));
  });

  test('a true ambiguity is named, and equal copies are none', async () => {
    inProject({
      'a.gql': 'query A { me { ...F } } query B { me { ...Same } }',
      'x.gql': friends('F', 10) + friends('Same', 5),
      'y.gql': friends('F', 20) + friends('Same', 5),
    });
    const { code, costs, stderr } = await check('*.gql');
    expect([code, costs]).toEqual([2, { B: 7 }]);
    expect(stderr).toContain(
      'a.gql:1:16: Fragment "F" is ambiguous: it has different definitions at x.gql:1:1 and y.gql:1:1.',
    );
  });

  test('a fault in a shared one is told once, at its own place', async () => {
    inProject({
      'a.gql': 'query A { me { ...F } } query B { me { ...F } }',
      'f.gql': '\nfragment F on User { zzz }',
    });
    expect((await check('*.gql')).stderr).toBe(
      'warning: f.gql:2:22: Cannot query field "zzz" on type "User".\n',
    );
  });
});

describe('scripts', () => {
  const query = 'query A { users(first: 5) { id } }';

  test.each([
    ['a.js', `const A = gql'${query}'; export default () => <p>{A}</p>;`],
    ['a.ts', `@Page() class P { q = <Doc>gql<Result>'${query}'; }`],
    ['a.tsx', `const A = graphql('${query}', []); const f = <T,>(x: T) => <i />;`],
    ['a.mjs', `const A = /* GraphQL */ '${query}';`],
    ['a.cjs', `const A = '#graphql\n${query}'; return;`],
    ['a.jsx', `// @flow\ntype P = {| +a: ?string |}; graphql'${query}';`],
    ['a.ts', `import tag from "graphql-tag"; tag'${query}';`],
    ['a.ts', `import { gql as q } from "urql"; q'${query}';`],
    ['a.js', `Apollo.gql'${query}';`],
    [
      'a.vue',
      `<template>{ <b>gql</b></template><script setup lang="ts" generic="T extends A<B>">gql'${query}'</script>`,
    ],
    ['a.svelte', `<script>gql'${query}'</script>{#if x}`],
  ])('%s: %s', async (file, text) => {
    inProject({ [file]: script(text) });
    expect(await check(file)).toMatchObject(clean({ A: 6 }));
  });

  test('comments, strings, other tags and type definitions are passed over', async () => {
    const text = `// gql'query B { me { id } }'
      const text = "gql'query C { me { id } }'";
      css'a { color: red }';
      gql'type Query { %{fields} }';
      gql'${query}';`;
    inProject({ 'a.js': script(text) });
    const { costs, stderr } = await check('a.js');
    expect([costs, stderr]).toEqual([{ A: 6 }, '']);
  });

  test('positions are those of the file', async () => {
    const text = `\nconst A = gql'query A { nope }';\nconst B = gql'\n  %{\n    F\n  }\n  query B { nope }\n';`;
    inProject({ 'a.ts': script(text) });
    const { operations } = await check('a.ts');
    expect(operations).toMatchObject([
      { line: 2, column: 15, warnings: [{ line: 2, column: 25 }] },
      { line: 7, column: 3, warnings: [{ line: 7, column: 13 }] },
    ]);
  });

  test('interpolated fragments and constants count', async () => {
    const text = `const SIZE = 30 as const; const FIELDS = '\n id # and\n name\n';
      gql'query A { users(first: %{SIZE}) { %{FIELDS} ...F } } # %{note}\n %{F} %{Other.fragments.user}';`;
    inProject({ 'a.ts': script(text), 'f.gql': friends('F', 2) });
    expect(await check('a.ts f.gql')).toMatchObject(clean({ A: 151 }));
  });

  test.each([
    "gql'query B { me { id %{more()} } }'",
    "const n = 1; (n) => gql'query B { users(first: %{n}) { id } }'",
  ])('an interpolation that could hide a cost is an error: %s', async (text) => {
    inProject({ 'a.ts': script(`gql'${query}';\n${text}`) });
    const { code, costs, stderr } = await check('a.ts');
    expect([code, costs]).toEqual([2, { A: 6 }]);
    expect(stderr).toMatch(/^error: a.ts:2:\d+: This interpolation is only known at run time/);
  });

  test('one that does not parse is an error with its position', async () => {
    inProject({ 'a.ts': 'gql`{ me { id } }`;\nconst = ;' });
    expect((await check('a.ts')).stderr).toMatch(/^error: a.ts:2:7: The script can't be parsed/);
  });
});

describe('manifests', () => {
  const body = (first) => `query A {\n me { ...F }\n}\n${friends('F', first)}`;

  test("Apollo's, where each entry has its own fragments", async () => {
    const operations = [10, 20].map((first) => ({
      id: `h${first}`,
      name: 'A',
      type: 'query',
      body: body(first),
    }));
    inProject({ 'm.json': { format: 'apollo-persisted-query-manifest', version: 1, operations } });
    expect(await check('m.json')).toMatchObject({
      stderr: '',
      operations: [
        { complexity: 22, line: 15 },
        { complexity: 12, line: 9 },
      ],
    });
  });

  test("Relay's, where a bad entry hides no other", async () => {
    inProject({ 'm.json': { h1: body(10), h2: 'query {\n\n\n' } });
    expect(await check('m.json')).toMatchObject({
      code: 2,
      costs: { A: 12 },
      errors: [{ file: 'm.json', line: 3 }],
    });
  });

  test('other JSON is refused', async () => {
    inProject({ 'm.json': [1] });
    expect((await check('m.json')).stderr).toContain('m.json: It is not a persisted-operation manifest.');
  });
});

describe('client directives', () => {
  test('are taken out, with @client fields and the variables that only they used', async () => {
    inProject({
      'a.gql': `query A($local: Int) {
        users(first: 5) @connection(key: "all") { id name @client isOpen(n: $local) @client ...Local @client }
        teams @client { name }
        me { draft @client }
      }`,
    });
    expect(await check('a.gql --strict')).toMatchObject({
      ...clean({ A: 7 }),
      operations: [{ directives: 0 }],
    });
  });

  test("one that the schema declares is the server's", async () => {
    inProject({
      'schema.graphql': `${schema} directive @client on FIELD`,
      'a.gql': 'query A { teams @client { name } }',
    });
    expect(await check('a.gql')).toMatchObject(clean({ A: 11 }));
  });

  test("Relay's fragment arguments set sizes", async () => {
    inProject({
      'a.gql': `
        query Default { me { ...F } }
        query Both { me { ...F @arguments(count: 50) } other: me { ...F } }
        query Passed($n: Int) { me { ...Outer @arguments(size: $n) } }
        fragment Outer on User @argumentDefinitions(size: { type: "Int" }) { ...F @arguments(count: $size) }
        fragment F on User
          @refetchable(queryName: "More")
          @argumentDefinitions(count: { type: "Int", defaultValue: 3 }) {
          friends(first: $count) { id @required(action: THROW) }
        }`,
    });
    expect(await check('a.gql --variables {"n":70}')).toMatchObject(
      clean({ Default: 5, Both: 57, Passed: 72 }),
    );
  });
});

describe('no operation of a script is passed over', () => {
  test.each([
    ['a string', 'graphql("query A {\\n me { id } }");'],
    ['a sum', 'gql("query A { me " + `{ id }` + "}");'],
    ['a cast', 'gql(`query A { me { id } }` as const);'],
    ['a constant', 'const text = `query A { me { id } }`; gql(text); gql(text);'],
    ['a marked constant', 'const text = /* GraphQL */ `query A { me { id } }`; gql(text);'],
    ['a marked string', 'const text = /* GraphQL */ "query A { me { id } }";'],
    ['a marked template with a method', 'const text = /* GraphQL */ `query A { me { id } }`.trim();'],
    ['a marked template with a tag', 'const text = /* GraphQL */ dedent`query A { me { id } }`;'],
    ['a marked sum', 'gql(`#graphql\nquery A { me ` + "{ id } }");'],
    ['a doc comment', 'const text = /** GraphQL */ `query A { me { id } }`;'],
    ["Relay's experimental tag", 'graphql.experimental`query A { me { id } }`;'],
    ['a tag renamed in require', 'const { gql: tag } = require("urql"); tag`query A { me { id } }`;'],
    ['a required tag', 'const tag = require("graphql-tag").default; tag`query A { me { id } }`;'],
    ['a tag in a constant', 'const tag = Apollo.gql; tag`query A { me { id } }`;'],
  ])('%s', async (_name, code) => {
    inProject({ 'a.ts': `app.graphql("/path"); graphql(schema, source);\n${code}` });
    const result = await check('a.ts');
    expect(result).toMatchObject({ ...clean({ A: 2 }), operations: [{ line: 2 }] });
  });

  test.each([
    ['a.astro', "---\nconst a: Q = gql'query A { me { id } }'\n---\n<p>It is {a}</p>"],
    ['a.astro', "---\r\nconst a = gql'query A { me { id } }'\r\n---\r\n<script>go()</script>"],
    [
      'a.vue',
      `<template><!-- gql'{ old }' -->\n<ApolloQuery :query="gql => gql'query A { me { id } }'" /></template>`,
    ],
  ])('in the component %s', async (name, code) => {
    inProject({ [`src/${name}`]: script(code) });
    expect(await check('src')).toMatchObject({ ...clean({ A: 2 }), operations: [{ line: 2 }] });
  });

  test('a sum with a part that is known only at run time is an error', async () => {
    inProject({ 'a.ts': 'gql("{ users(first: " + size() + ") { id } }");' });
    expect(await check('a.ts')).toMatchObject({ code: 2, errors: [{ line: 1, column: 25 }] });
  });
});

test('an operation of a type that the schema lacks does not validate', async () => {
  inProject({ 'a.gql': '\nsubscription A { news }' });
  expect(await check('a.gql --strict')).toMatchObject({
    code: 1,
    operations: [{ warnings: [{ message: 'The schema has no subscription type.', line: 2 }] }],
  });
});

test('the warning of a missing fragment says that the score is too low', async () => {
  inProject({ 'a.gql': '{ me { ...Gone } }' });
  expect((await check('a.gql')).stderr).toContain('Unknown fragment "Gone". Its cost is not counted.');
});

test('a folder with nothing to read says which files it would give', async () => {
  inProject({ 'out/manifest.json': { a: '{ me { id } }' } });
  expect((await check('out')).stderr).toContain('A folder gives only these: .graphql, .gql,');
});
