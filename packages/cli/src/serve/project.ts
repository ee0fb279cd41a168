import type { GraphQLSchema } from 'graphql';
import type { GateOptions } from 'graphql-toll';
import { measures, type Sample } from '../explorer/protocol.js';
import { loadConfig } from '../load/config.js';
import { isUrl, loadSchema } from '../load/schema.js';
import { addMocks } from './mock/resolvers.js';
import { demoConfig, demoSamples, demoSchema } from './samples/demo.js';

export interface ProjectSource {
  /** With none, the demo is served. */
  readonly schema?: readonly string[] | undefined;
  readonly header?: readonly string[] | undefined;
  readonly config?: string | false | undefined;
}

/** One loaded version of the user's files. */
export interface Project {
  readonly name: string;
  readonly schema: GraphQLSchema;
  readonly config: GateOptions;
  /** Left out when they must be made from the schema. */
  readonly samples?: readonly Sample[];
  readonly files: readonly string[];
  readonly warnings: readonly string[];
}

/** These need the user's own callers, or would write to the user's own store and logs. */
const productionOptions = ['budget', 'skip', 'mode', 'onReport', 'onError'] as const;

const limitNames = [...measures.map(({ limit }) => limit), 'maxBatchComplexity'] as const;

/** Throws an `InputError` for files that can't be read. */
export async function loadProject({ schema = [], header, config }: ProjectSource): Promise<Project> {
  const isDemo = schema.length === 0;
  // A config that happens to lie in the folder was written for another schema than the demo's.
  const loadedConfig = await loadConfig(isDemo ? (config ?? false) : config);
  const { kept, warnings } = forDebugging(loadedConfig.config);
  if (isDemo) {
    return {
      name: 'the demo schema',
      schema: addMocks(demoSchema()),
      config: { ...demoConfig, ...kept },
      samples: demoSamples,
      files: loadedConfig.files,
      warnings,
    };
  }
  const loadedSchema = await loadSchema(schema, { headers: header });
  return {
    name: schema.map(withoutSecrets).join(', '),
    schema: addMocks(loadedSchema.schema),
    config: kept,
    files: [...loadedSchema.files, ...loadedConfig.files],
    warnings: [...loadedSchema.warnings, ...warnings],
  };
}

function forDebugging(config: GateOptions): { kept: GateOptions; warnings: string[] } {
  const dropped: string[] = [
    ...productionOptions.filter((name) => config[name] !== undefined),
    ...limitNames.filter((name) => typeof config[name] === 'function'),
  ];
  return {
    kept: Object.fromEntries(Object.entries(config).filter(([name]) => !dropped.includes(name))),
    warnings:
      dropped.length > 0
        ? [`The debug server enforces constant limits only. It ignores ${dropped.join(', ')}.`]
        : [],
  };
}

/** A URL can hold a password or a token, and the name is shown on the page. */
function withoutSecrets(source: string): string {
  return isUrl(source) ? new URL(source).host : source;
}
