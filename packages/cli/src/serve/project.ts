import type { GraphQLSchema } from 'graphql';
import type { GateOptions } from 'graphql-toll';
import { boxes, type Sample } from '../explorer/protocol.js';
import { loadConfig } from '../load/config.js';
import { isUrl, loadSchema } from '../load/schema.js';
import type { ProjectEntry } from '../project/entry.js';
import { schemaOf, schemaPointersOf } from '../project/sources.js';
import { type ConfigFile, describeConfigFile } from './config-file.js';
import { addMocks } from './mock/resolvers.js';
import { demoConfig, demoSamples, demoSchema } from './samples/demo.js';

export interface ProjectSource {
  /** With neither this nor `entry`, the demo is served. */
  readonly schema?: readonly string[] | undefined;
  /** The project from another tool's config that gives the schema instead. */
  readonly entry?: ProjectEntry | undefined;
  readonly header?: readonly string[] | undefined;
  readonly config?: string | false | undefined;
}

/** One loaded version of the user's files. */
export interface Project {
  readonly name: string;
  readonly schema: GraphQLSchema;
  readonly config: GateOptions;
  readonly configFile: ConfigFile;
  /** Left out when they must be made from the schema. */
  readonly samples?: readonly Sample[];
  readonly files: readonly string[];
  readonly warnings: readonly string[];
}

/** These need the user's own callers, or would write to the user's own store and logs. */
const productionOptions = ['budget', 'skip', 'mode', 'onReport', 'onError'] as const;

const limitNames = [...boxes.map(({ limit }) => limit), 'maxBatchComplexity'] as const;

/** Throws an `InputError` for files that can't be read. */
export async function loadProject(source: ProjectSource): Promise<Project> {
  const { schema = [], header = [], entry } = source;
  const configPath = configPathOf(source);
  const loadedConfig = await loadConfig(configPath);
  const configFile = await describeConfigFile(configPath, loadedConfig);
  const { kept, warnings } = forDebugging(loadedConfig.config);
  if (isDemo(source)) {
    return {
      name: 'the demo schema',
      schema: addMocks(demoSchema()),
      config: { ...demoConfig, ...kept },
      configFile,
      samples: demoSamples,
      files: loadedConfig.files,
      warnings,
    };
  }
  const { sources, headers } = entry ? await schemaOf(entry) : { sources: schema, headers: [] };
  const loadedSchema = await loadSchema(sources, { headers: [...headers, ...header] });
  return {
    name: pointersOf(source).map(withoutSecrets).join(', '),
    schema: addMocks(loadedSchema.schema),
    config: kept,
    configFile,
    files: [...loadedSchema.files, ...loadedConfig.files],
    warnings: [...loadedSchema.warnings, ...warnings],
  };
}

/** A config that happens to lie in the folder was written for another schema than the demo's. */
export function configPathOf(source: ProjectSource): ProjectSource['config'] {
  return isDemo(source) ? (source.config ?? false) : source.config;
}

export const pointersOf = ({ schema = [], entry }: ProjectSource) =>
  entry ? schemaPointersOf(entry) : schema;

function isDemo({ schema = [], entry }: ProjectSource): boolean {
  return schema.length === 0 && entry === undefined;
}

function forDebugging(config: GateOptions): { kept: GateOptions; warnings: string[] } {
  const functions = limitNames.filter((name) => typeof config[name] === 'function');
  const dropped: string[] = [...productionOptions.filter((name) => config[name] !== undefined), ...functions];
  const sentences = [
    `The debug server has none of your callers. It ignores ${dropped.join(', ')}.`,
    ...functions.map((name) => `The limit ${name} is a function, so its default is used instead.`),
  ];
  return {
    kept: Object.fromEntries(Object.entries(config).filter(([name]) => !dropped.includes(name))),
    warnings: dropped.length > 0 ? [sentences.join(' ')] : [],
  };
}

/** A URL can hold a password or a token, and the name is shown on the page. */
function withoutSecrets(source: string): string {
  return isUrl(source) ? new URL(source).host : source;
}
