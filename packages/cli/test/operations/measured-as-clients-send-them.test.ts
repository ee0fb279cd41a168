import { existsSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { check, inProject, schema } from '../support/cli.js';

const clean = (costs) => ({ code: 0, stderr: '', costs });
const gql = (text) => `gql\`${text}\``;
const filesOf = ({ operations }) => operations.map(({ file }) => file).sort();
const query = 'query A { users(first: 5) { id } }';

describe('Relay', () => {
  test.each([
    ["import type { A } from './types/A.graphql';", {}],
    ["import { type A } from './types/A.graphql';", {}],
    ["import A from './__generated__/A.graphql';", {}],
    [
      "import A from './types/A.graphql';",
      { 'src/types/A.graphql.ts': `export default { text: "${query}" };` },
    ],
  ])('%s is a script of its compiler, written yet or not', async (line, artifacts) => {
    inProject({ 'src/A.tsx': `${line}\n${gql(query)}`, ...artifacts });
    const { code, operations } = await check('src --baseline costs.json --update-baseline');
    expect([code, operations.length, existsSync('costs.json')]).toEqual([0, 1, true]);
  });

  test('any other missing GraphQL file is still an error', async () => {
    inProject({ 'a.ts': `import F from './gone.graphql';\n${gql(query)}` });
    expect(await check('a.ts')).toMatchObject({ code: 2, errors: [{ file: 'gone.graphql' }] });
  });

  test('__id is never sent', async () => {
    inProject({ 'a.gql': 'query A { __id users(first: 5) { key: __id id } } query B { me { __id } }' });
    expect(await check('a.gql --strict')).toMatchObject({
      ...clean({ A: 6 }),
      operations: [{ fields: 2 }, {}],
    });
  });

  test('a provided variable needs no declaration in the operation', async () => {
    inProject({
      'a.gql': `query A { me { ...F } }
        fragment F on User @argumentDefinitions(size: { type: "Int!", provider: "./size" }) {
          friends(first: $size) { id }
        }`,
    });
    expect(await check('a.gql --strict --variable-list-size 40')).toMatchObject(clean({ A: 42 }));
  });
});

describe('Houdini', () => {
  const server = `${schema}
    type Mutation { add: User, drop: ID }
    extend type Query { page(first: Int): Page }
    type Page { edges: [Edge] }
    type Edge { node: User }`;
  const forEditors = `
    directive @list(name: String!) on FIELD
    directive @arguments on FRAGMENT_DEFINITION
    directive @with on FRAGMENT_SPREAD
    directive @when on FRAGMENT_SPREAD`;
  const files = {
    'src/+page.gql': `query Page @cache(policy: NetworkOnly) @loading {
      users(first: 2) @list(name: "People") { friends(first: 30) { id } }
      page(first: 3) @paginate(name: "Paged", mode: SinglePage) { edges { node { ...Card @with(count: 7) @mask_disable } } }
    }`,
    'src/Card.svelte': `<script>${gql(`
      fragment Card on User @arguments(count: { type: "Int", default: 4 }) { friends(first: $count) { id } }
      query Default { me { ...Card } }
      mutation Insert { add { ...People_insert @prepend @when(name: "a") @parentID(value: "1") } }
      mutation Toggle @dedupe { add { ...Paged_toggle @allLists } }
      mutation Remove { add { ...People_remove } drop @User_delete }`)}</script>`,
  };

  test.each([
    ['the server', server],
    ['the server and the one that Houdini writes for editors', server + forEditors],
    [
      'a server with its own @paginate',
      `${server} directive @paginate(name: String, mode: ID) on FIELD_DEFINITION`,
    ],
  ])('directives, fragment arguments and list fragments, on the schema of %s', async (_name, sdl) => {
    inProject({ 'schema.graphql': sdl, ...files });
    const { code, stderr, costs } = await check('src --strict');
    expect([code, stderr]).toEqual([0, '']);

    inProject({
      'schema.graphql': server,
      'sent.gql': `
        query Page { users(first: 2) { friends(first: 30) { id } } page(first: 3) { edges { node { friends(first: 7) { id } } } } }
        query Default { me { friends(first: 4) { id } } }
        mutation Insert { add { id friends(first: 30) { id } } }
        mutation Toggle { add { id friends(first: 7) { id } } }
        mutation Remove { add { id } drop }`,
    });
    expect(costs).toEqual((await check('sent.gql')).costs);
  });

  test('a list or a type that does not exist still gets a warning', async () => {
    inProject({ 'a.gql': '{ me { ...Gone_insert id @Gone_delete } }' });
    expect((await check('a.gql')).stderr).toMatch(
      /Unknown fragment "Gone_insert".*Unknown directive "@Gone_delete"/s,
    );
  });
});

describe('the markup of a component', () => {
  test.each([
    '<template lang="pug">\np Use `graphql` here\np and `gql` there\n</template>',
    '<template lang="pug">\np `npm i graphql` {{ a }} `b`\n</template>',
    '<template lang="pug">\ndiv\n  //- gql`query Old {`\n    gql`query Older {`\n  p a\n</template>',
    '<template><a :href="`/api/graphql`" :title="`x`" /></template>',
    '<template><p>Write gql`...` or graphql`` there</p></template>',
    '<script type="application/ld+json">{ "name": "graphql", "a": 1 }</script>',
  ])('may mention the tag: %j', async (markup) => {
    inProject({ 'a.vue': `${markup}\n<script>${gql(query)}</script>` });
    expect(await check('a.vue')).toMatchObject(clean({ A: 6 }));
  });

  test('may hold an operation in Pug', async () => {
    inProject({
      'a.vue': `<template lang="pug">\ndiv\n  //- a \`graphql\` note\n  ApolloQuery(:query="gql => ${gql(query)}")\n</template>`,
    });
    expect(await check('a.vue')).toMatchObject({ ...clean({ A: 6 }), operations: [{ line: 4 }] });
  });
});

describe("a code generator's copy", () => {
  const source = {
    'src/z.graphql': 'query A { me { ...F } }',
    'src/f.graphql': 'fragment F on User { friends(first: 5) { id } }',
  };
  const copy = (first) => `
    export const FFragmentDoc = ${gql(`fragment F on User {\n__typename friends(first: ${first}) { id } }`)};
    export const ADocument = ${gql(`query A {\n  me {\n ...F } }\n\${FFragmentDoc}`)};`;

  test('is not counted again', async () => {
    inProject({ ...source, 'src/api.ts': copy(5), 'src/hooks.ts': copy(5) });
    const result = await check('src');
    expect([result.stderr, filesOf(result)]).toEqual(['', ['src/z.graphql']]);
  });

  test.each([
    ['src/__generated__/a.ts', ''],
    ['src/a.ts', '// This file is auto-generated.\n'],
    ['src/a.ts', 'export type Exact<T> = T;\n'],
  ])('of a template is not either: %s %j', async (file, header) => {
    inProject({ 'src/z.ts': gql(query), [file]: header + gql(query) });
    expect(filesOf(await check('src'))).toEqual(['src/z.ts']);
  });

  test('is measured if it is stale, or if its source is not checked', async () => {
    inProject({ ...source, 'src/api.ts': copy(50) });
    expect(await check('src')).toMatchObject({
      stderr: '',
      operations: [
        { file: 'src/api.ts', complexity: 52 },
        { file: 'src/z.graphql', complexity: 7 },
      ],
    });
    expect(filesOf(await check('src/api.ts'))).toEqual(['src/api.ts']);
  });

  test('is not what two scripts that people wrote are', async () => {
    inProject({ 'src/a.ts': gql(query), 'src/b.ts': gql(query) });
    expect(filesOf(await check('src'))).toEqual(['src/a.ts', 'src/b.ts']);
  });
});

describe.skipIf(process.platform === 'win32')('symbolic links', () => {
  test('a file is listed once, under its own path, however many lead to it', async () => {
    inProject({ 'src/real/z.gql': query });
    symlinkSync('real/z.gql', 'src/a.gql');
    symlinkSync('real', 'src/folder');
    symlinkSync('..', 'src/real/up');
    expect(filesOf(await check('src'))).toEqual(['src/real/z.gql']);
    expect(filesOf(await check('src/a.gql'))).toEqual(['src/a.gql']);
  });

  test('imports work through one', async () => {
    const fragment = (first) => `fragment F on User { friends(first: ${first}) { id } }`;
    inProject({
      'lib/a.gql': '#import "./x.gql"\nquery A { me { ...F } }',
      'lib/b.ts': `import './y';\n${gql('query B { me { ...F } }')}`,
      'lib/x.gql': fragment(10),
      'lib/y.ts': gql(fragment(20)),
    });
    symlinkSync('lib', 'src');
    symlinkSync('lib/a.gql', 'a.gql');
    expect(await check('src')).toMatchObject(clean({ A: 12, B: 22 }));
    expect(await check('a.gql')).toMatchObject(clean({ A: 12 }));
  });

  test('one to nothing is an error where it is named, and no file in a folder or a glob', async () => {
    inProject({ 'src/a.gql': query });
    symlinkSync('gone.gql', 'src/b.gql');
    expect(await check('src/a.gql src/b.gql')).toMatchObject({
      code: 2,
      costs: { A: 6 },
      stderr: 'error: src/b.gql: It is a symbolic link to "gone.gql", which does not exist.\n',
    });
    for (const patterns of ['src', 'src/*.gql', 'src/a.gql src/b.gql !src/b.gql'])
      expect(await check(patterns)).toMatchObject(clean({ A: 6 }));
  });
});
