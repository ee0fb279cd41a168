import { GraphQLSchema, isInterfaceType, isObjectType, isUnionType, Source, validateSchema } from 'graphql';
import { formatCount } from '../../../core/src/internal.js';
import { InputError } from '../input-error.js';
import { displayPath } from '../position.js';
import { findFiles, GRAPHQL_EXTENSIONS, isModule } from './find-files.js';
import { importedFiles } from './import-lines.js';
import { isJson, parseJson } from './json.js';
import { fetchSchema, schemaFromIntrospection } from './schema-introspection.js';
import { buildFromSdl, type Sdl } from './schema-sdl.js';
import { readText } from './text.js';

export interface LoadedSchema {
  readonly schema: GraphQLSchema;
  /** The absolute path of every file that was read. */
  readonly files: string[];
  /** Sentences for the user. */
  readonly warnings: string[];
}

const DROPS_WEIGHTS =
  'Introspection drops applied directives, so weights and sizes declared with @cost, @complexity or @listSize ' +
  'are not seen. Use the SDL, or declare them in the config file.';

const MOST_FAULTS = 5;

/**
 * Builds one schema from SDL files, folders and globs, introspection JSON, a module or a URL. SDL adds to any
 * one of the others. `headers` are `Name: value` lines for a URL. Each call reads everything afresh.
 * Throws an `InputError`.
 */
export async function loadSchema(
  sources: readonly string[],
  { headers = [] }: { headers?: readonly string[] | undefined } = {},
): Promise<LoadedSchema> {
  const paths = sources.filter((source) => !isUrl(source));
  const queue = new Set(await findFiles(paths, GRAPHQL_EXTENSIONS));
  const moduleFiles: string[] = [];
  const sdl: Sdl[] = [];
  const whole: GraphQLSchema[] = [];
  let introspected = false;

  for (const url of sources.filter(isUrl)) {
    whole.push(await fetchSchema(url, headers));
    introspected = true;
  }
  for (const file of queue) {
    if (isModule(file)) {
      const { loadSchemaModule } = await import('./schema-module.js');
      const { exported, files } = await loadSchemaModule(file);
      moduleFiles.push(...files);
      if (Array.isArray(exported)) sdl.push(exported);
      else whole.push(exported);
      continue;
    }
    const text = await readText(file);
    if (isJson(text, file)) {
      whole.push(schemaFromIntrospection(parseJson(text, file), file));
      introspected = true;
    } else {
      sdl.push(new Source(text, file));
      for (const imported of importedFiles(text, file, fail)) queue.add(imported);
    }
  }

  if (whole.length > 1) {
    throw new InputError(
      '--schema takes one introspection result, module or URL at most. Only SDL is merged.',
    );
  }
  const schema = buildFromSdl(sdl, whole[0]);
  if (!schema.getQueryType() && !schema.getMutationType() && !schema.getSubscriptionType()) {
    const names = [...queue].map((file) => displayPath(file)).join(', ');
    throw new InputError(
      `The schema has no Query, Mutation or Subscription type. It was read from: ${names}.`,
    );
  }
  const warnings = [...(introspected ? [DROPS_WEIGHTS] : []), ...faultsOf(schema)];
  dropImpossibleTypes(schema);
  return { schema, files: [...new Set([...queue, ...moduleFiles])], warnings };
}

/**
 * Takes out a union's member that is no object type, and an interface that is none. No value can have such a type, and
 * all that reads a schema counts on their having fields. The lists change in place, so that a module keeps its resolvers.
 */
function dropImpossibleTypes(schema: GraphQLSchema): void {
  const keep = (list: readonly unknown[], isPossible: (type: unknown) => boolean) => {
    if (!list.every(isPossible)) (list as unknown[]).splice(0, list.length, ...list.filter(isPossible));
  };
  for (const type of Object.values(schema.getTypeMap())) {
    if (isUnionType(type)) keep(type.getTypes(), isObjectType);
    if (isObjectType(type) || isInterfaceType(type)) keep(type.getInterfaces(), isInterfaceType);
  }
}

/** An invalid schema can still be measured, but a server refuses it, and executing on it can drop fields. */
function faultsOf(schema: GraphQLSchema): string[] {
  const errors = validateSchema(new GraphQLSchema({ ...schema.toConfig(), assumeValid: false }));
  const faults = [...new Set(errors.map(({ message }) => `The schema is not valid: ${message}`))];
  const more = faults.length - MOST_FAULTS;
  return more > 0
    ? [...faults.slice(0, MOST_FAULTS), `The schema has ${formatCount(more, 'more fault')}.`]
    : faults;
}

function fail(error: InputError): never {
  throw error;
}

export const isUrl = (source: string) => /^https?:\/\//i.test(source);
