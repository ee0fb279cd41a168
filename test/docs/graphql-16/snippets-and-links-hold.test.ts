import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'graphql';
import { globSync } from 'tinyglobby';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readMarkdown } from '../../support/markdown.js';

const root = fileURLToPath(new URL('../../..', import.meta.url));

/** What a snippet may use without declaring it. */
const GLOBALS = `
declare const schema: import('graphql').GraphQLSchema;
declare const variables: Record<string, unknown> | undefined;
declare const operationName: string | undefined;
declare const source: string;
declare const context: Record<string, unknown>;
`;

/** What a snippet gets from `./graphql-toll.config.js`. */
const CONFIG = "export default {} as import('graphql-toll').GateOptions;";

/** The DOM owns the global `document`, so ours is added to each snippet that has none of its own. */
function withDocument(code) {
  const hasOwn = /^\s*(export |declare )?(const|let) [^=;]*\bdocument\b/m.test(code);
  return hasOwn ? code : `${code}declare const document: import('graphql').DocumentNode;`;
}

describe('the manual', () => {
  const pages = globSync(['*.md', 'docs/*.md', 'examples/*/README.md'], { cwd: root })
    .sort()
    .map((name) => pageOf(name, readFileSync(join(root, name), 'utf8')));

  test('has TypeScript that compiles against the source', () => {
    expect(blocksOf(pages, ['ts']).length).toBeGreaterThan(0);
    expect(typeFaults(pages)).toEqual([]);
  });

  test('has GraphQL and JSON that parse', () => {
    expect(syntaxFaults(pages)).toEqual([]);
  });

  test('has links that lead somewhere', () => {
    expect(linkFaults(pages)).toEqual([]);
  });
});

describe('a fault is reported with its page and line', () => {
  const page = (...lines) => [pageOf('docs/faulty.md', lines.join('\n'))];

  test('in TypeScript', () => {
    const pages = page(
      '```ts',
      "import { analyze } from 'graphql-toll';",
      'analyze({ schema, document, variables, operationName, context });',
      'analyze({ schema, document: source, maxCost: 1 });',
      '```',
      '- Each block is its own module:',
      '  ```ts',
      '  analyze({ schema, document });',
      '  ```',
      '```ts',
      'const document: string = source;',
      '```',
    );
    expect(typeFaults(pages)).toEqual([
      expect.stringMatching(/^docs\/faulty.md:4: .*'maxCost'/),
      expect.stringMatching(/^docs\/faulty.md:8: .*'analyze'/),
    ]);
  });

  test('in GraphQL, JSON and fences', () => {
    const pages = page('```graphql', '{ a(', '```', '```json', '{ a: 1 }', '```', '```json', '[]');
    expect(syntaxFaults(pages)).toEqual([
      'docs/faulty.md:7: This block is never closed.',
      expect.stringMatching(/^docs\/faulty.md:2: Syntax Error/),
      expect.stringMatching(/^docs\/faulty.md:5: .*JSON/),
    ]);
  });

  test('in links', () => {
    const pages = page(
      '# The `@cost` rule',
      '[a](#the-cost-rule) [b](budgets.md#budgets) [c](https://example.com) `[d](code.md)` [e](../LICENSE)',
      '[f](missing.md) [g](#missing)',
      '[`h`](budgets.md#missing) [i](../..)',
    );
    expect(linkFaults(pages)).toEqual([
      'docs/faulty.md:3: "missing.md" is no file of the project.',
      'docs/faulty.md:3: "#missing" is no heading.',
      'docs/faulty.md:4: "budgets.md#missing" is no heading.',
      'docs/faulty.md:4: "../.." is no file of the project.',
    ]);
  });
});

function pageOf(name, text) {
  return { name, ...readMarkdown(text) };
}

function blocksOf(pages, languages) {
  return pages.flatMap(({ name, blocks }) =>
    blocks.filter(({ language }) => languages.includes(language)).map((block) => ({ name, ...block })),
  );
}

function typeFaults(pages) {
  const folder = mkdtempSync(join(tmpdir(), 'graphql-toll-docs-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  linkPackages(folder);
  const blocks = blocksOf(pages, ['ts', 'typescript']);
  for (const [index, { code }] of blocks.entries())
    writeFileSync(join(folder, `${index}.mts`), withDocument(code));
  writeFileSync(join(folder, 'globals.d.ts'), GLOBALS);
  writeFileSync(join(folder, 'graphql-toll.config.ts'), CONFIG);
  const shared = blocks.find(({ code }) => code.includes('export function kindOf('));
  if (shared) writeFileSync(join(folder, 'toll.ts'), shared.code);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const compilerOptions = { noEmit: true, noUnusedLocals: false, noUnusedParameters: false };
  const config = { extends: join(root, 'tsconfig.base.json'), compilerOptions };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));

  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const run = spawnSync(process.execPath, [tsc, '--pretty', 'false'], { cwd: folder, encoding: 'utf8' });
  if (run.status === 0) return [];
  const messages = `${run.stdout}${run.stderr}`.trim().split(/\n(?=\S)/);
  return messages.map((message) =>
    message.replace(/^(\d+)\.mts\((\d+),\d+\)/, (_, index, line) => {
      const block = blocks[index];
      return `${block.name}:${block.line + Number(line) - 1}`;
    }),
  );
}

/** A snippet may import whatever any package of the workspace has installed. */
function linkPackages(folder) {
  const manifests = globSync(['package.json', 'bench/package.json', '{packages,examples}/*/package.json'], {
    cwd: root,
  });
  for (const manifest of manifests) {
    const { dependencies, devDependencies } = JSON.parse(readFileSync(join(root, manifest), 'utf8'));
    for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
      const link = join(folder, 'node_modules', name);
      if (name === 'graphql-toll' || existsSync(link)) continue;
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(join(root, dirname(manifest), 'node_modules', name), link, 'junction');
    }
  }
}

function syntaxFaults(pages) {
  const unclosed = pages.flatMap(({ name, unclosed }) =>
    unclosed ? `${name}:${unclosed.line - 1}: This block is never closed.` : [],
  );
  const unparsed = blocksOf(pages, ['graphql', 'json']).flatMap(({ name, line, language, code }) => {
    try {
      (language === 'json' ? JSON.parse : parse)(code);
      return [];
    } catch (error) {
      return `${name}:${line}: ${error.message}`;
    }
  });
  return [...unclosed, ...unparsed];
}

function linkFaults(pages) {
  return pages.flatMap((page) =>
    page.links.flatMap(({ target, line }) => {
      const fault = linkFault(page, target);
      return fault ? `${page.name}:${line}: "${target}" ${fault}.` : [];
    }),
  );
}

function linkFault(page, target) {
  if (/^[a-z]+:/.test(target)) return undefined;
  const [path, anchor] = target.split('#').map(decodeURIComponent);
  let { anchors } = page;
  if (path !== '') {
    const file = resolve(root, dirname(page.name), path);
    if (relative(root, file).startsWith('..') || !existsSync(file)) return 'is no file of the project';
    if (!file.endsWith('.md')) return undefined;
    ({ anchors } = readMarkdown(readFileSync(file, 'utf8')));
  }
  return anchor === undefined || anchors.has(anchor) ? undefined : 'is no heading';
}
