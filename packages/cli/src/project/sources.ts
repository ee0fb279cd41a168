// Turns the settings of a project into the files, URLs and operations that they stand for.

import { dirname, extname, resolve } from 'node:path';
import { type DocumentNode, Kind, print, type Source } from 'graphql';
import { isRecord } from '../../../core/src/internal.js';
import { InputError } from '../input-error.js';
import { findFiles, GRAPHQL_EXTENSIONS, isModule } from '../load/find-files.js';
import { isUrl } from '../load/schema.js';
import { readText } from '../load/text.js';
import { OPERATION_EXTENSIONS } from '../operations/load.js';
import { printMessage } from '../output/terminal.js';
import { lineAndColumn, QuotedSource } from '../position.js';
import type { ProjectEntry } from './entry.js';
import { withEnvironment } from './settings-file.js';

/** A path, a glob or a URL, with the options written under it. */
interface Pointer {
  readonly text: string;
  readonly options?: unknown;
}

/** The project's schema, as `--schema` and `--header` would give it. */
export async function schemaOf(project: ProjectEntry): Promise<{ sources: string[]; headers: string[] }> {
  const pointers = pointersOf(project, 'schema');
  if (pointers.length === 0) throw fault(project, 'has no "schema". Add one, or pass --schema.');
  if (pointers.some(({ text }) => /\n|\btype\s+\w+\s*\{/.test(text))) {
    throw fault(project, 'has SDL written into "schema". Put it in a file, or pass --schema.');
  }
  const urls = pointers.filter(({ text }) => isUrl(text));
  const patterns = pointers.map(({ text }) => text).filter((text) => !isUrl(text));
  const folder = dirname(project.file);
  const missing: string[] = [];
  const files = await findFiles(patterns, GRAPHQL_EXTENSIONS, ({ reason }) => missing.push(reason), folder);
  if (files.length + urls.length === 0) throw fault(project, `has no schema. ${missing.join(' ')}`);
  // A client's compiler writes some of these, so a fresh checkout lacks them.
  for (const reason of missing) printMessage('warning', `${reason} The schema is read without it.`, project);

  // Other tools only search such scripts for SDL. Here each would be run.
  const named = patterns.map((pattern) => resolve(folder, pattern));
  if (files.some((file) => isModule(file) && !named.includes(file))) {
    throw fault(
      project,
      'has a "schema" glob that matches scripts. Pass the module that exports the schema to --schema.',
    );
  }
  // For an editor's sake, graphql-config often lists the client's extensions with the schema.
  const extensions = await clientSchemaOf(project);
  const served = files.filter((file) => !extensions.includes(file));
  return {
    sources: [...urls.map(({ text }) => text), ...served],
    headers: urls.flatMap((url) => headersOf(url, project)),
  };
}

/** The paths, globs and URLs of the project's schema, as written. */
export function schemaPointersOf(project: ProjectEntry): string[] {
  return pointersOf(project, 'schema').map(({ text }) => text);
}

export function urlsOf(project: ProjectEntry): string[] {
  return schemaPointersOf(project).filter(isUrl);
}

/** The files of the client's schema extensions. */
export async function clientSchemaOf(...projects: ProjectEntry[]): Promise<string[]> {
  const filesOf = (part: 'schema' | 'extensions') =>
    findFiles(
      projects.flatMap(({ relay }) => relay?.[part] ?? []),
      GRAPHQL_EXTENSIONS,
      () => {},
    );
  // A folder of extensions can hold the server's schema too.
  const served = await filesOf('schema');
  return (await filesOf('extensions')).filter((file) => !served.includes(file));
}

/** The setting that names the project's documents, if it has one. */
export function documentsKeyOf({ settings }: ProjectEntry): string | undefined {
  return ['documents', 'include', 'includes', 'src'].find((key) => settings[key] !== undefined);
}

/**
 * The files with the project's operations, and the operations that are written in the setting itself. A pattern may
 * match nothing, as the defaults of some clients do.
 */
export async function documentsOf(project: ProjectEntry): Promise<(string | Source)[]> {
  const key = documentsKeyOf(project);
  const shared = project.documentsFrom ? await documentsOf(project.documentsFrom) : [];
  if (key === undefined) return shared;
  const texts = (name: string) => pointersOf(project, name).map(({ text }) => text);
  const included = texts(key).filter((text) => !isGraphql(text));
  const patterns = [...included, ...texts('exclude').map((text) => `!${text}`)];
  const folder = dirname(project.file);
  const files = await findFiles(patterns, OPERATION_EXTENSIONS, () => {}, folder);

  const named = patterns.map((pattern) => resolve(folder, pattern));
  const isReadable = (file: string) =>
    named.includes(file) || OPERATION_EXTENSIONS.includes(extname(file).slice(1).toLowerCase());
  const unread = new Set(files.filter((file) => !isReadable(file)).map((file) => extname(file)));
  unread.delete('');
  if (unread.size > 0) {
    printMessage(
      'note',
      `"${key}" matches kinds of file that are not read: ${[...unread].join(', ')}.`,
      project,
    );
  }
  if (files.length === 0 && included.length > 0) {
    printMessage('warning', `No file matches the "${key}" of project "${project.name}".`, project);
  }
  const inline = await Promise.all(
    texts(key)
      .filter(isGraphql)
      .map((text) => placed(text, project)),
  );
  return [...new Set([...shared, ...files.filter(isReadable), ...inline])];
}

/** Tells an operation, also a mistyped one, from a glob. Both can have braces, and `{src,lib}` is a glob. */
function isGraphql(text: string): boolean {
  // Before its first string or comment, GraphQL has no slash, star or file ending.
  const [head = ''] = text.split(/["#]/);
  const isGlob = /[/*]|[^.]\.[a-z{]|^\{[\w-]+(,[\w-]+)+\}$/i.test(head);
  return text.trim().includes('\n') || (text.includes('{') && !isGlob);
}

/** GraphQL that is written in the project's file, with the place where it starts there. */
async function placed(text: string, { file }: ProjectEntry): Promise<Source> {
  const content = await readText(file);
  const [firstLine = ''] = text.trim().split(/["\r\n]/);
  return new QuotedSource(text, file, lineAndColumn(content, Math.max(0, content.indexOf(firstLine))));
}

function pointersOf(project: ProjectEntry, key: string): Pointer[] {
  return [project.settings[key] ?? []].flat(2).flatMap((value: unknown): Pointer[] => {
    if (typeof value === 'string') return [{ text: filledIn(value, project) }];
    if (isRecord(value) && value.kind === Kind.DOCUMENT)
      return [{ text: print(value as unknown as DocumentNode) }];
    if (!isRecord(value)) throw fault(project, `needs a path, a glob or a list of them in "${key}".`);
    return Object.entries(value).map(([text, options]) => ({
      text: filledIn(text, project),
      options,
    }));
  });
}

function headersOf({ options }: Pointer, project: ProjectEntry): string[] {
  const headers = isRecord(options) && isRecord(options.headers) ? options.headers : {};
  return Object.entries(headers)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}: ${filledIn(String(value), project)}`);
}

function filledIn(text: string, project: ProjectEntry): string {
  return withEnvironment(text, (name) => {
    throw fault(project, `needs the environment variable ${name}, which is not set.`);
  });
}

function fault({ file, name }: ProjectEntry, reason: string): InputError {
  return new InputError(`Project "${name}" ${reason}`, { file });
}
