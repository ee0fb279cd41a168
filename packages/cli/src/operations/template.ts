import type { Node, TemplateLiteral } from '@babel/types';
import { Source, stripIgnoredCharacters } from 'graphql';
import { InputError } from '../input-error.js';

const STRINGS_AND_COMMENTS = /"""(?:\\"""|.)*?(?:"""|$)|"(?:\\.|[^"\\\r\n])*"?|#[^\r\n]*/gs;
const TYPE_DEFINITIONS = /^\s*(type|extend|schema|scalar|input|enum|interface|union|directive)\b/;

/**
 * The GraphQL of a template, on the lines that it has in its file. A constant of the same file is written in.
 * Any other `${…}` between definitions is a fragment, which is found by its name. Inside a definition it could
 * hide any cost, so it is an error. A server's type definitions give nothing.
 */
export function templateSource(
  template: TemplateLiteral,
  constants: ReadonlyMap<string, Node>,
  file: string,
): Source | undefined {
  let body = '';
  for (const [index, { value, loc }] of template.quasis.entries()) {
    body += value.cooked ?? value.raw;
    const expression = template.expressions[index];
    if (!expression) break;

    const code = body.replace(STRINGS_AND_COMMENTS, '');
    if (TYPE_DEFINITIONS.test(code)) return undefined;
    const constant = constantText(expression, constants);
    if (isInStringOrComment(body)) {
      body += 'x';
    } else if (constant !== undefined) {
      body += /[\r\n]/.test(constant) ? ` ${stripIgnoredCharacters(constant)} ` : constant;
    } else if (isInsideBrackets(code)) {
      throw new InputError(
        "This interpolation is only known at run time, so the template can't be measured. Use a variable or a fragment.",
        { file, ...startOf(expression) },
      );
    }
    body += '\n'.repeat((template.quasis[index + 1]?.loc?.start.line ?? 0) - (loc?.end.line ?? 0));
  }
  const { line, column } = startOf(template);
  return new Source(body, file, { line, column: column + 1 });
}

function constantText(node: Node, constants: ReadonlyMap<string, Node>): string | undefined {
  let value = node.type === 'Identifier' ? constants.get(node.name) : node;
  if (value?.type === 'TSAsExpression') value = value.expression;
  if (
    value?.type === 'NumericLiteral' ||
    value?.type === 'StringLiteral' ||
    value?.type === 'BooleanLiteral'
  ) {
    return String(value.value);
  }
  return value?.type === 'TemplateLiteral' && value.expressions.length === 0
    ? (value.quasis[0]?.value.cooked ?? undefined)
    : undefined;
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
