// graphql-config is the file in which editors and code generators find a project's schema and documents.
// The library of that name is not used: it reads only UTF-8, and with its loaders it would add 1.7 MB to the command.

import { isRecord } from '../../../core/src/internal.js';
import { InputError } from '../input-error.js';
import type { ProjectEntry } from './entry.js';

const ENDINGS = ['.ts', '.cts', '.mts', '.js', '.cjs', '.mjs', '.json', '.yaml', '.yml', '.toml'];

/** In the order that graphql-config looks for them. */
export const GRAPHQL_CONFIG_FILES = [
  ...ENDINGS.map((ending) => `graphql.config${ending}`),
  ...['', ...ENDINGS].map((ending) => `.graphqlrc${ending}`),
  'package.json',
  ...['', '.json', '.yaml', '.yml'].map((ending) => `.graphqlconfig${ending}`),
];

export function graphqlConfigProjects(config: unknown, file: string): ProjectEntry[] {
  const { projects = { default: config }, ...shared } = isRecord(config) ? config : {};
  const entries = isRecord(projects) ? Object.entries(projects) : [];
  if (entries.length === 0) throw new InputError('"projects" must map each name to a project.', { file });
  return entries.map(([name, settings]) => {
    if (!isRecord(settings)) {
      throw new InputError(`Project "${name}" must be an object with "schema" and "documents".`, { file });
    }
    return { file, name, settings: fromVersion2({ ...shared, ...settings }) ?? settings };
  });
}

/** `.graphqlconfig` has other names for the settings, and its documents are the whole folder unless it says otherwise. */
function fromVersion2(settings: ProjectEntry['settings']): ProjectEntry['settings'] | undefined {
  const { schema, schemaPath, documents, includes = '.', excludes = [] } = settings;
  if (schema !== undefined || schemaPath === undefined) return undefined;
  // There, `*.graphql` matches in every folder.
  const inAnyFolder = (patterns: unknown) =>
    [patterns].flat().map((one) => (typeof one === 'string' && /^\*[^/]*$/.test(one) ? `**/${one}` : one));
  return { schema: schemaPath, documents, includes: inAnyFolder(includes), exclude: inAnyFolder(excludes) };
}
