import { type DefinitionNode, Lexer, type ParseOptions, parse, type Source, TokenKind } from 'graphql';
import { InputError } from '../input-error.js';

/** Like `parse`, but a text with only white space and comments has no definitions and is no error. */
export function parseDefinitions(source: Source, options?: ParseOptions): readonly DefinitionNode[] {
  try {
    return new Lexer(source).advance().kind === TokenKind.EOF ? [] : parse(source, options).definitions;
  } catch (error) {
    throw InputError.from(error, source.name);
  }
}
