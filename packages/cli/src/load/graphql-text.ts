import { Lexer, Source, TokenKind } from 'graphql';

/** Whether a text has only white space and comments, which `parse` takes for a syntax error. */
export function isBlank(text: string): boolean {
  return new Lexer(new Source(text)).advance().kind === TokenKind.EOF;
}
