import { statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { InputError } from '../input-error.js';
import { pathOf } from './text.js';

export const GRAPHQL_EXTENSIONS = ['graphql', 'gql', 'graphqls', 'gqls'];

/**
 * The absolute paths that a file name, a folder or a glob stands for, in a stable order. A folder gives its
 * files with one of `extensions`. A pattern that starts with `!` takes files out again, and `-` is standard input.
 */
export async function findFiles(
  patterns: readonly string[],
  extensions: readonly string[],
  onError: (error: InputError) => void = (error) => {
    throw error;
  },
): Promise<string[]> {
  const files = new Set<string>();
  const isExclusion = (pattern: string) => pattern.startsWith('!') && !kindOf(pattern);
  for (const pattern of patterns.filter((pattern) => !isExclusion(pattern))) {
    const matches = await expand(pattern, extensions);
    if (matches.length === 0)
      onError(new InputError(`No file matches "${pattern}".${hintFor(pattern, extensions)}`));
    for (const file of matches) files.add(file);
  }
  for (const pattern of patterns.filter(isExclusion)) {
    for (const file of await expand(pattern.slice(1), extensions)) files.delete(file);
  }
  return [...files];
}

function hintFor(pattern: string, extensions: readonly string[]): string {
  if (kindOf(pattern) === 'folder')
    return ` A folder gives only these: .${extensions.join(', .')}. Name any other file.`;
  return /^[\w.-]+:\d+(\/|$)/.test(pattern) ? ' If it is a URL, start it with http:// or https://.' : '';
}

async function expand(pattern: string, extensions: readonly string[]): Promise<string[]> {
  // A real name wins over its reading as a glob, for paths such as `app/[id]/(shop)/page.tsx`.
  const kind = kindOf(pattern);
  if (kind === 'file' || pattern === '-') return [pathOf(pattern)];
  if (pattern === '') return [];

  const { glob } = await import('tinyglobby');
  const options = {
    absolute: true,
    expandDirectories: false,
    ignore: kind !== 'folder' && pattern.includes('node_modules') ? [] : ['**/node_modules/**'],
  };
  const matches =
    kind === 'folder'
      ? await glob(
          extensions.map((extension) => `**/*.${extension}`),
          { ...options, cwd: resolve(pattern), caseSensitiveMatch: false },
        )
      : await glob(pattern.replaceAll(sep, '/'), options);
  return matches.map((file) => resolve(file)).sort();
}

function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}
