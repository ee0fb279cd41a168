// Puts the settings of Relay's compiler in graphql-config's terms.

import { dirname, posix, resolve } from 'node:path';
import { isRecord } from '../../../core/src/internal.js';
import { InputError } from '../input-error.js';
import type { ProjectEntry } from './entry.js';

export const RELAY_CONFIG_FILES = [
  ...['json', 'js', 'cjs', 'mjs', 'ts', 'cts', 'mts'].map((ending) => `relay.config.${ending}`),
  'package.json',
];

const DEFAULT_EXCLUDES = ['**/__mocks__/**', '**/__generated__/**'];

export function relayProjects(config: unknown, file: string): ProjectEntry[] {
  const fault = (reason: string) => new InputError(reason, { file });
  if (!isRecord(config)) throw fault('A Relay config is an object with "schema" and "src".');
  // A config with one project has that project's settings at its top.
  const { projects = { default: config }, root, src } = config;
  if (!isRecord(projects) || Object.keys(projects).length === 0) {
    throw fault('"projects" must map each name to a project.');
  }

  const textsOf = (value: unknown, key: string): string[] => {
    const texts = [value ?? []].flat();
    if (texts.every((text) => typeof text === 'string')) return texts;
    throw fault(`"${key}" must be a string or a list of strings.`);
  };
  const [top = '.'] = textsOf(root, 'root');
  const pathsOf = (value: unknown, key: string) =>
    textsOf(value, key).map((path) => (posix.isAbsolute(path) ? path : posix.join(top, path, '.')));
  const absolute = (path: string) => resolve(dirname(file), path);

  if (config.projects !== undefined && !isRecord(config.sources)) {
    throw fault('"sources" must map each folder to the name of a project.');
  }
  const sources = isRecord(config.sources)
    ? Object.entries(config.sources).flatMap(([path, names]) =>
        pathsOf(path, 'sources').map((folder) => ({ folder, names: textsOf(names, 'sources') })),
      )
    : pathsOf(src ?? '.', 'src').map((folder) => ({ folder, names: ['default'] }));
  const excludes = pathsOf(config.excludes ?? config.exclude ?? DEFAULT_EXCLUDES, 'excludes');

  const entryOf = (name: string, dependants: readonly string[] = []): ProjectEntry => {
    const project = projects[name];
    if (!isRecord(project)) throw fault(`Project "${name}" must be an object with "schema".`);
    if (dependants.includes(name)) throw fault(`Project "${name}" is its own "base".`);
    const [base] = textsOf(project.base, 'base').map((other) => entryOf(other, [...dependants, name]));
    const own = sources.filter(({ names }) => names.includes(name)).map(({ folder }) => folder);
    // Where one source is inside another, the inner one decides.
    const others = sources
      .map(({ folder }) => folder)
      .filter((folder) => !own.some((one) => isIn(one, folder)));
    const schema = pathsOf(project.schema ?? project.schemaDir, 'schema');
    const extensions = [
      ...pathsOf(project.schemaExtensions, 'schemaExtensions'),
      ...(base?.relay?.extensions ?? []),
    ];
    return {
      file,
      name,
      settings: { schema, src: own, exclude: [...excludes, ...others] },
      relay: { schema: schema.map(absolute), extensions: extensions.map(absolute) },
      base,
    };
  };
  // A source of a project that doesn't exist would go unchecked, so that is a fault too.
  const names = new Set([...Object.keys(projects), ...sources.flatMap((source) => source.names)]);
  return [...names].map((name) => entryOf(name));
}

const isIn = (path: string, folder: string) => !posix.relative(folder, path).startsWith('..');
