import { isAbsolute, relative, sep } from 'node:path';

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
