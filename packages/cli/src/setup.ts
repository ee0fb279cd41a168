import type { GraphQLSchema } from 'graphql';
import { type GateOptions, presets } from 'graphql-toll';
import { isRecord } from '../../core/src/internal.js';
import { flagOf, LIMITS, type LimitName, type ModelFlags, type OperationFlags } from './flags.js';
import { InputError } from './input-error.js';
import { loadConfig } from './load/config.js';
import { parseJson } from './load/json.js';
import { loadSchema } from './load/schema.js';
import { pathOf, readText } from './load/text.js';
import type { Basis } from './operations/measure.js';
import { printMessage } from './output/terminal.js';
import type { ProjectEntry } from './project/entry.js';
import { schemaOf } from './project/sources.js';
import { findOnlyProject } from './project/targets.js';

export interface Model {
  readonly schema: GraphQLSchema;
  readonly schemaFiles: readonly string[];
  readonly options: GateOptions;
}

/** What holds for every schema of a run. */
export type Settings = Omit<Basis, 'schema'>;

export type Setup = Model & Settings;

/** The one schema of a command that reads no operations, and the options. */
export async function loadModel(flags: ModelFlags): Promise<Model> {
  return withSchema({ options: await loadOptions(flags) }, flags, await findOnlyProject(flags));
}

/** The options with the limits, and the variables. */
export async function loadSettings(flags: OperationFlags): Promise<Settings> {
  const given = flags.variables === undefined ? {} : { variables: await loadVariables(flags.variables) };
  const limitNames = Object.keys(LIMITS) as LimitName[];
  const options = { ...(await loadOptions(flags)), ...pickGiven(flags, [...limitNames, 'variableListSize']) };

  const byCaller = limitNames.find((name) => typeof options[name] === 'function');
  if (byCaller) {
    throw new InputError(
      `The config's "${byCaller}" is a function, and there is no caller here. Pass ${flagOf(byCaller)}.`,
    );
  }
  return { options, given };
}

/** Adds the schema of a project or, with none, that of `--schema` without the files of the client's own. */
export async function withSchema<Base extends { readonly options: GateOptions }>(
  base: Base,
  flags: ModelFlags,
  project: ProjectEntry | undefined,
  clientSchema: readonly string[] = [],
): Promise<Base & Model> {
  const { sources, headers } = project
    ? await schemaOf(project)
    : { sources: [...(flags.schema ?? []), ...clientSchema.map((file) => `!${file}`)], headers: [] };
  const { schema, files, warnings } = await loadSchema(sources, {
    headers: [...headers, ...(flags.header ?? [])],
  });
  for (const warning of warnings) base.options.onWarning?.(warning);
  return { ...base, schema, schemaFiles: files };
}

/** The config file's options, then the preset's, then the flags. */
async function loadOptions(flags: ModelFlags): Promise<GateOptions> {
  const { config, files } = await loadConfig(flags.config);
  if (files[0] && Object.keys(config).length === 0) {
    printMessage('warning', 'The config has no options, so the defaults apply.', { file: files[0] });
  }
  const told = new Set<string>();
  const onWarning = (message: string) => {
    if (!told.has(message)) printMessage('warning', message);
    told.add(message);
  };
  const preset = flags.preset && presets[flags.preset];
  return { ...config, ...preset, ...pickGiven(flags, ['defaultListSize']), onWarning };
}

async function loadVariables(argument: string): Promise<Record<string, unknown>> {
  const isInline = /^\s*[{[]/.test(argument);
  const file = isInline ? '--variables' : pathOf(argument);
  const variables = parseJson(isInline ? argument : await readText(file), file);
  if (!isRecord(variables))
    throw new InputError('Variables are a JSON object, such as {"first": 20}.', { file });
  return variables;
}

function pickGiven<Flags, Name extends keyof Flags>(flags: Flags, names: readonly Name[]) {
  const entries = names.filter((name) => flags[name] !== undefined).map((name) => [name, flags[name]]);
  return Object.fromEntries(entries) as Partial<Pick<Flags, Name>>;
}
