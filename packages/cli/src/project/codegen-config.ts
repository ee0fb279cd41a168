// Puts the settings of GraphQL Code Generator in graphql-config's terms.

import { isRecord } from '../../../core/src/internal.js';
import { InputError } from '../input-error.js';
import type { ProjectEntry } from './entry.js';

const ENDINGS = ['ts', 'cts', 'mts', 'js', 'cjs', 'mjs', 'json', 'yaml', 'yml'];

export const CODEGEN_CONFIG_FILES = ['codegen', 'codegen.config', '.codegenrc']
  .flatMap((name) => ENDINGS.map((ending) => `${name}.${ending}`))
  .concat('package.json');

/** Each output adds its own `schema` and `documents` to those at the top. Outputs with one schema are one project. */
export function codegenProjects(config: unknown, file: string): ProjectEntry[] {
  if (!isRecord(config))
    throw new InputError('A codegen config is an object with "schema" and "documents".', { file });
  const outputs = Object.entries(isRecord(config.generates) ? config.generates : {});
  const bySchema = new Map<string, ProjectEntry>();
  for (const [path, output] of outputs.length > 0 ? outputs : [['default', {}] as const]) {
    const own: ProjectEntry['settings'] = isRecord(output) ? output : {};
    const schema = [config.schema ?? [], own.schema ?? []].flat();
    const key = JSON.stringify(schema);
    const earlier = bySchema.get(key);
    const name = earlier?.name ?? (own.schema ? path : 'default');
    // Each output has its own list, so that one's exclusions hide nothing of another's.
    const documents = earlier && !own.documents ? [] : [config.documents ?? [], own.documents ?? []];
    bySchema.set(key, { file, name, settings: { schema, documents }, documentsFrom: earlier });
  }
  return [...bySchema.values()];
}
