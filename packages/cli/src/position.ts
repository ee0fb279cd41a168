import { isAbsolute, relative, sep } from 'node:path';
import { type ASTNode, type GraphQLError, Source } from 'graphql';

/** A place in the user's files. `file` is an absolute path, or a label such as a URL. */
export interface Position {
  readonly file: string;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
}

/** `file:line:column`, which terminals and editors turn into a link. */
export function formatPosition({ file, line, column }: Position): string {
  return [displayPath(file), line, column].filter((part) => part !== undefined).join(':');
}

/** A path relative to `folder`, with forward slashes on every platform. A label stays as it is. */
export function displayPath(file: string, folder = process.cwd()): string {
  return isAbsolute(file) ? relative(folder, file).replaceAll(sep, '/') || '.' : file;
}

/** The line and column of an offset in a text, both counted from 1. */
export function lineAndColumn(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

/** GraphQL held in a string of JSON or of a script. Its own lines aren't the file's, so all of it is placed where the string is. */
export class QuotedSource extends Source {}

export function positionOfNode({ loc }: ASTNode): Position | undefined {
  // `graphql-tag` leaves locations without tokens.
  return loc?.startToken && positionIn(loc.source, loc.startToken);
}

/** Turns a location in a source, such as a template in a script, into one in its file. */
function positionIn(source: Source, { line, column }: { line: number; column: number }): Position {
  const { name: file, locationOffset: start } = source;
  if (source instanceof QuotedSource) return { file, ...start };
  return { file, line: start.line + line - 1, column: line === 1 ? start.column + column - 1 : column };
}

export function positionOfError({ source, locations }: GraphQLError): Position | undefined {
  return source && locations?.[0] && positionIn(source, locations[0]);
}
