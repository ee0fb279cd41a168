import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { createGate, type GateOptions } from 'graphql-toll';
import { isRecord } from '../../../core/src/internal.js';
import { InputError } from '../input-error.js';
import { displayPath } from '../position.js';
import { parseJson } from './json.js';
import { readText } from './text.js';

export interface LoadedConfig {
  /** Empty when there is no config file. */
  readonly config: GateOptions;
  /** Absolute paths: the config file, then the project's files that it imported. */
  readonly files: string[];
}

const NAMES = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs', 'json'].map(
  (ending) => `graphql-toll.config.${ending}`,
);

const EMPTY =
  'The config is empty. Write its options, delete it, or pass --no-config. ' +
  'If output was redirected onto it, the shell emptied it first: redirect to another file.';

/**
 * Reads the config file at `path`, or else the project's own; `false` reads none. Each call reads it afresh.
 * Throws an `InputError` for a file that can't be read or that has a wrong option.
 */
export async function loadConfig(path?: string | false): Promise<LoadedConfig> {
  const file = typeof path === 'string' ? resolve(path) : (path ?? findConfig());
  if (!file) return { config: {}, files: [] };

  const { value, files } = await readConfig(file);
  if (!isRecord(value)) {
    throw new InputError('A config is an object of options; a module has it as its default export.', {
      file,
    });
  }
  const { $schema: _editorHint, ...config } = value;
  try {
    // This only checks the options. Warnings come from the gates that use them.
    createGate({ ...config, onWarning() {} });
  } catch (error) {
    const fault = InputError.from(error, file);
    if (!/^Option "max\w+" must be a number.* not (null|false|"off"|"Infinity")\.$/.test(fault.reason))
      throw fault;
    const off = isJsonFile(file) ? '1e999, which is how JSON says Infinity' : 'Infinity';
    throw new InputError(`${fault.reason} To turn it off, write ${off}.`, { file });
  }
  return { config, files };
}

/** The files that decide what `loadConfig(path)` reads, whether or not they exist yet. */
export function configCandidates(path?: string | false): string[] {
  if (path === undefined) return projectFolders().flatMap(candidatesIn);
  return path === false ? [] : [resolve(path)];
}

const isJsonFile = (file: string) => /\.json$/i.test(file);

const candidatesIn = (folder: string) => NAMES.map((name) => join(folder, name));

async function readConfig(file: string): Promise<{ value: unknown; files: string[] }> {
  const text = await readText(file);
  // Defaults in place of a config that was lost would pass what the server refuses.
  if (text.trim() === '') throw new InputError(EMPTY, { file });
  if (isJsonFile(file)) return { value: parseJson(text, file), files: [file] };
  const { loadModule } = await import('./module.js');
  const { exports, files } = await loadModule(file);
  const isEsModule = isRecord(exports) && Object.hasOwn(exports, '__esModule');
  if (!isEsModule) return { value: exports, files };
  return { value: Object.hasOwn(exports, 'default') ? await exports.default : undefined, files };
}

function findConfig(): string | undefined {
  for (const folder of projectFolders()) {
    const found = candidatesIn(folder).filter((file) => existsSync(file));
    if (found.length > 1) {
      const names = found.map((file) => displayPath(file)).join(' and ');
      throw new InputError(`There are several config files: ${names}. Choose one with --config.`);
    }
    if (found[0]) return found[0];
  }
  return undefined;
}

/** A folder and those above it in the same package or repository. A config is code, so no others. */
export function projectFolders(start = process.cwd()): string[] {
  const folders: string[] = [];
  for (let folder = start; !folders.includes(folder); folder = dirname(folder)) {
    folders.push(folder);
    if (existsSync(join(folder, 'package.json')) || existsSync(join(folder, '.git'))) return folders;
  }
  return [start];
}
