import { type ParserPlugin, parse } from '@babel/parser';
import type { Node, TemplateLiteral } from '@babel/types';
import type { Source } from 'graphql';
import { describeError, InputError } from '../input-error.js';
import { templateSource } from './template.js';

const TAGS = new Set(['gql', 'graphql']);

/** Finds the GraphQL templates in JavaScript or TypeScript, and what the script imports. It runs none of it. */
export function scanScript(text: string, file: string, onError: (error: InputError) => void) {
  const nodes = descendants(parseScript(/\.(vue|svelte)$/i.test(file) ? scriptBlocks(text) : text, file));
  const tags = new Set([...TAGS, ...nodes.flatMap(renamedTag)]);
  const constants = constantsIn(nodes);

  const sources: Source[] = [];
  const templates = new Set(nodes.flatMap((node) => graphqlTemplate(node, tags) ?? []));
  for (const template of [...templates].sort((a, b) => (a.start ?? 0) - (b.start ?? 0))) {
    try {
      const source = templateSource(template, constants, file);
      if (source) sources.push(source);
    } catch (error) {
      onError(InputError.from(error, file));
    }
  }
  const specifiers = nodes.flatMap((node) => (node.type === 'ImportDeclaration' ? node.source.value : []));
  return { sources, specifiers };
}

function parseScript(code: string, file: string): Node {
  // `<T>value` is a cast in a .ts file and an element in the others. Relay's users often write Flow.
  const dialects: ParserPlugin[][] = /\.([cm]?ts|vue|svelte)$/i.test(file)
    ? [['typescript'], ['typescript', 'jsx']]
    : [
        ['typescript', 'jsx'],
        ['flow', 'jsx'],
      ];
  const errors: (Error & { loc?: { line: number; column: number } })[] = [];
  for (const dialect of dialects) {
    try {
      const plugins: ParserPlugin[] = [...dialect, 'decorators-legacy', 'decoratorAutoAccessors'];
      return parse(code, { sourceType: 'unambiguous', errorRecovery: true, plugins }).program;
    } catch (error) {
      errors.push(error as Error);
    }
  }
  const location = errors[0]?.loc;
  const reason = describeError(errors[0]).replace(/ \(\d+:\d+\)$/, '');
  throw new InputError(`The script can't be parsed: ${reason}`, {
    file,
    ...(location && { line: location.line, column: location.column + 1 }),
  });
}

/** Blanks all of a Vue or Svelte component but its scripts, which keep their lines and columns. */
function scriptBlocks(text: string): string {
  return text
    .split(/(?<=<script(?:\s(?:"[^"]*"|'[^']*'|[^>"'])*)?>)(.*?)(?=<\/script>)/s)
    .map((part, index) => (index % 2 === 1 ? part : part.replace(/[^\r\n]/g, ' ')))
    .join('');
}

function descendants(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    for (const child of Object.values(node).flat()) {
      if (typeof child?.type === 'string') nodes.push(child);
    }
  }
  return nodes;
}

/** The template in gql`…`, graphql(`…`), one after a `GraphQL` comment, or one that starts with `#graphql`. */
function graphqlTemplate(node: Node, tags: ReadonlySet<string>): TemplateLiteral | undefined {
  if (node.type === 'TaggedTemplateExpression') return isTag(node.tag, tags) ? node.quasi : undefined;
  if (node.type === 'CallExpression') {
    const [first] = node.arguments;
    return first?.type === 'TemplateLiteral' && isTag(node.callee, tags) ? first : undefined;
  }
  if (node.type !== 'TemplateLiteral') return undefined;
  const isMarked =
    /^\s*graphql\s*$/i.test(node.leadingComments?.at(-1)?.value ?? '') ||
    /^\s*#graphql\b/.test(node.quasis[0]?.value.raw ?? '');
  return isMarked ? node : undefined;
}

function isTag(node: Node, tags: ReadonlySet<string>): boolean {
  if (node.type === 'MemberExpression') return isTag(node.property, TAGS);
  return node.type === 'Identifier' && tags.has(node.name);
}

/** The local name in `import { gql as tag }` or `import tag from 'graphql-tag'`. */
function renamedTag(node: Node): string[] {
  if (node.type !== 'ImportDeclaration') return [];
  return node.specifiers
    .filter((specifier) =>
      specifier.type === 'ImportSpecifier'
        ? isTag(specifier.imported, TAGS)
        : node.source.value === 'graphql-tag',
    )
    .map((specifier) => specifier.local.name);
}

/** The value of each `const` whose name the script binds only once, so that no scope can shadow it. */
function constantsIn(nodes: readonly Node[]): Map<string, Node> {
  const bindings = new Map<string, number>();
  const constants = new Map<string, Node>();
  for (const node of nodes) {
    for (const bound of patternsOf(node).flatMap(descendants)) {
      if (bound.type === 'Identifier') bindings.set(bound.name, (bindings.get(bound.name) ?? 0) + 1);
    }
    if (node.type !== 'VariableDeclaration' || node.kind !== 'const') continue;
    for (const { id, init } of node.declarations) {
      if (id.type === 'Identifier' && init) constants.set(id.name, init);
    }
  }
  return new Map([...constants].filter(([name]) => bindings.get(name) === 1));
}

function patternsOf(node: Node): Node[] {
  if (node.type === 'VariableDeclarator') return [node.id];
  return 'params' in node && Array.isArray(node.params) ? node.params : [];
}
