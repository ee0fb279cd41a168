import { readdir } from 'node:fs/promises';
import { dirname, extname, join, resolve } from 'node:path';
import { projectFolders } from '../load/config.js';
import { findFiles, GRAPHQL_EXTENSIONS } from '../load/find-files.js';
import { isUrl } from '../load/schema.js';
import { schemaPointersOf } from '../project/sources.js';
import type { ProjectSource } from './project.js';

const MODULE = /\.[cm]?[jt]sx?$/i;

const SOURCE_EXTENSIONS = [...GRAPHQL_EXTENSIONS, ...'js jsx mjs cjs ts tsx mts cts json'.split(' ')];

/**
 * Files that may belong to the schema although no load has read them: what its patterns match now, and the SDL
 * beside a module or one folder up, which a module often reads without importing it.
 */
export async function candidateFiles({ schema = [], entry }: ProjectSource): Promise<string[]> {
  const patterns = (entry ? schemaPointersOf(entry) : schema).filter((source) => !isUrl(source));
  const from = entry && dirname(entry.file);
  const matches = await findFiles(patterns, GRAPHQL_EXTENSIONS, () => {}, from).catch(() => []);
  const folders = matches
    .filter((file) => MODULE.test(file))
    .flatMap((file) => [dirname(file), resolve(file, '../..')]);
  return [...matches, ...(await Promise.all(folders.map(sdlFilesIn))).flat()];
}

/**
 * The source files of each package that holds one of these modules. A module that failed doesn't tell what it would have
 * imported, and the file that mends it may not exist yet.
 */
export function sourcesAround(files: readonly string[]): Promise<string[]> {
  const folders = new Set(files.filter((file) => MODULE.test(file)).map((file) => dirname(file)));
  const packages = new Set([...folders].flatMap((folder) => projectFolders(folder).slice(-1)));
  return findFiles([...packages], SOURCE_EXTENSIONS, () => {}).catch(() => []);
}

async function sdlFilesIn(folder: string): Promise<string[]> {
  const names = await readdir(folder).catch(() => []);
  return names
    .filter((name) => GRAPHQL_EXTENSIONS.includes(extname(name).slice(1)))
    .map((name) => join(folder, name));
}
