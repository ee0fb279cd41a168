import type { Node } from '@babel/types';
import { Source, stripIgnoredCharacters } from 'graphql';
import { InputError } from '../input-error.js';
import { QuotedSource } from '../position.js';

const STRINGS_AND_COMMENTS = /"""(?:\\"""|.)*?(?:"""|$)|"(?:\\.|[^"\\\r\n])*"?|#[^\r\n]*/gs;
const TYPE_DEFINITIONS = /^\s*(type|extend|schema|scalar|input|enum|interface|union|directive)\b/;

/**
 * The GraphQL of a template, a string or a sum of them. A constant of the same file is written in.
 * Any other `${…}` between definitions is a fragment, which is found by its name. Inside a definition it could
 * hide any cost, so it is an error. A server's type definitions give nothing.
 */
export function templateSource(
  template: Node,
  constants: ReadonlyMap<string, Node>,
  file: string,
): Source | undefined {
  let body = '';
  const pieces = piecesOf(template);
  for (const [index, { node, text }] of pieces.entries()) {
    if (text !== undefined) {
      body += text;
      continue;
    }
    const code = body.replace(STRINGS_AND_COMMENTS, '');
    if (TYPE_DEFINITIONS.test(code)) return undefined;
    const constant = constantText(resolved(node, constants));
    if (isInStringOrComment(body)) {
      body += 'x';
    } else if (constant !== undefined) {
      body += /[\r\n]/.test(constant) ? ` ${stripIgnoredCharacters(constant)} ` : constant;
    } else if (isInsideBrackets(code)) {
      throw new InputError(
        "This interpolation is only known at run time, so the template can't be measured. Use a variable or a fragment.",
        { file, ...startOf(node) },
      );
    }
    const [before, after] = [pieces[index - 1]?.node.loc, pieces[index + 1]?.node.loc];
    if (before && after) body += '\n'.repeat(after.start.line - before.end.line);
  }
  const { line, column } = startOf(template);
  return template.type === 'TemplateLiteral'
    ? new Source(body, file, { line, column: column + 1 })
    : new QuotedSource(body, file, { line, column });
}

/** The parts of a text in their order. One that is computed has no `text`. */
export function piecesOf(node: Node): { node: Node; text?: string }[] {
  if (node.type === 'StringLiteral') return [{ node, text: node.value }];
  if (node.type === 'BinaryExpression' && node.operator === '+')
    return [node.left, node.right].flatMap(piecesOf);
  if (node.type !== 'TemplateLiteral') return [{ node }];
  return node.quasis.flatMap((quasi, index) => {
    const literal = { node: quasi, text: quasi.value.cooked ?? quasi.value.raw };
    const expression = node.expressions[index];
    return expression ? [literal, { node: expression }] : [literal];
  });
}

/** What an expression stands for: a constant's value, without `as` or `satisfies`. */
export function resolved(node: Node, constants: ReadonlyMap<string, Node>): Node {
  const bare = withoutCast(node);
  return bare.type === 'Identifier' ? withoutCast(constants.get(bare.name) ?? bare) : bare;
}

function withoutCast(node: Node): Node {
  return node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression'
    ? withoutCast(node.expression)
    : node;
}

function constantText(value: Node): string | undefined {
  if (value.type === 'NumericLiteral' || value.type === 'BooleanLiteral') return String(value.value);
  const texts = piecesOf(value).map(({ text }) => text);
  return texts.includes(undefined) ? undefined : texts.join('');
}

function isInStringOrComment(body: string): boolean {
  return !`${body}\0`.replace(STRINGS_AND_COMMENTS, '').endsWith('\0');
}

function isInsideBrackets(code: string): boolean {
  return code.split(/[{(]/).length > code.split(/[})]/).length;
}

function startOf({ loc }: Node): { line: number; column: number } {
  return { line: loc?.start.line ?? 1, column: (loc?.start.column ?? 0) + 1 };
}
