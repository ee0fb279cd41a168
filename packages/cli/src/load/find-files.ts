import { lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { InputError } from '../input-error.js';
import { pathOf } from './text.js';

export const GRAPHQL_EXTENSIONS = ['graphql', 'gql', 'graphqls', 'gqls'];

export const isGraphqlFile = (file: string) => /\.(graphql|gql)s?$/i.test(file);
export const isModule = (file: string) => /\.[cm]?[jt]sx?$/i.test(file);

/**
 * The absolute paths that a file name, a folder or a glob stands for, in a stable order. A folder gives its
 * files with one of `extensions`. A pattern that starts with `!` takes files out again, and `-` is standard input.
 * Patterns are relative to `folder`.
 */
export async function findFiles(
  patterns: readonly string[],
  extensions: readonly string[],
  onError: (error: InputError) => void = (error) => {
    throw error;
  },
  folder = process.cwd(),
): Promise<string[]> {
  const files = new Set<string>();
  const isExclusion = (pattern: string) => pattern.startsWith('!') && !kindOf(resolve(folder, pattern));
  for (const pattern of patterns.filter((pattern) => !isExclusion(pattern))) {
    const search = { folder, extensions, entersPackages: pattern.includes('node_modules') };
    const matches = await expand(pattern, search);
    if (matches.length === 0)
      onError(new InputError(`No file matches "${pattern}".${hintFor(pattern, search)}`));
    for (const file of matches) files.add(file);
  }

  const entersPackages = [...files].some((file) => file.includes('node_modules'));
  for (const pattern of patterns.filter(isExclusion).map((pattern) => pattern.slice(1))) {
    const search = { folder, extensions, entersPackages: entersPackages && pattern.includes('node_modules') };
    // A glob that matches a folder takes out all that is in it.
    for (const file of await expand(pattern, search, '/**')) files.delete(file);
  }
  return withoutRepeats([...files]);
}

interface Search {
  readonly folder: string;
  readonly extensions: readonly string[];
  /** Whether a glob may match in `node_modules`. */
  readonly entersPackages: boolean;
}

function hintFor(pattern: string, { folder, extensions }: Search): string {
  if (pattern !== '' && kindOf(resolve(folder, pattern)) === 'folder')
    return ` A folder gives only these: .${extensions.join(', .')}. Name any other file.`;
  return /^[\w.-]+:\d+(\/|$)/.test(pattern) ? ' If it is a URL, start it with http:// or https://.' : '';
}

async function expand(pattern: string, search: Search, orSuffix?: string): Promise<string[]> {
  if (pattern === '') return [];
  if (pattern === '-') return [pathOf(pattern)];
  // A real name wins over its reading as a glob, for paths such as `app/[id]/(shop)/page.tsx`.
  const path = resolve(search.folder, pattern);
  const kind = kindOf(path);
  if (kind === 'file') return [path];

  const { glob } = await import('tinyglobby');
  const options = {
    absolute: true,
    expandDirectories: false,
    ignore: kind !== 'folder' && search.entersPackages ? [] : ['**/node_modules/**'],
  };
  const posix = pattern.replaceAll(sep, '/');
  const matches =
    kind === 'folder'
      ? await glob(
          search.extensions.map((extension) => `**/*.${extension}`),
          { ...options, cwd: path, caseSensitiveMatch: false },
        )
      : await glob(orSuffix ? [posix, posix + orSuffix] : posix, { ...options, cwd: search.folder });
  return matches.map((file) => resolve(file)).sort();
}

/** One path for each file, however many links lead to it. The file's own path wins. */
function withoutRepeats(files: readonly string[]): string[] {
  const byTarget = new Map<string, string>();
  for (const file of files) {
    const target = targetOf(file);
    if (target === file || !byTarget.has(target)) byTarget.set(target, file);
  }
  return [...byTarget.values()];
}

/** A path with its links followed, as far as they lead. */
export function targetOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    const folder = dirname(path);
    return folder === path ? path : join(targetOf(folder), basename(path));
  }
}

function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    lstatSync(path);
  } catch {
    return undefined;
  }
  return lstatSync(targetOf(path)).isDirectory() ? 'folder' : 'file';
}
