// Reads the files in which other tools keep their settings: a module, JSON, YAML or TOML.

import { isRecord } from '../../../core/src/internal.js';
import { describeError, InputError } from '../input-error.js';
import { parseJson } from '../load/json.js';
import { readText } from '../load/text.js';

const VARIABLE = /\$\{(\w+)(?::([^}]+))?\}/g;

export async function readSettingsFile(file: string): Promise<unknown> {
  if (/\.[cm]?[jt]s$/.test(file)) {
    const { loadModule } = await import('../load/module.js');
    const { exports } = await loadModule(file);
    return isRecord(exports) && Object.hasOwn(exports, 'default') ? exports.default : exports;
  }
  const text = await readText(file);
  if (file.endsWith('.json')) return parseJson(text, file);
  const parse = file.endsWith('.toml') ? parseToml : parseYaml;
  try {
    return await parse(text, file);
  } catch (error) {
    // Variables are normally filled in after parsing, so that a token may hold any character. But a text such as
    // `schema: [${SCHEMA}]` parses only once they are.
    const filled = withEnvironment(text, (_, written) => written);
    return parse(filled, file).catch((failure: InputError) => {
      const line = failure.position?.line ?? 0;
      withEnvironment(filled.split(/\r\n|\r|\n/)[line - 1] ?? '', (name) => {
        throw new InputError(`It needs the environment variable ${name}, which is not set.`, { file, line });
      });
      // The second failure could quote a variable's value.
      throw error;
    });
  }
}

/** Fills in `${NAME}` and `${NAME:default}`. */
export function withEnvironment(text: string, ifUnset: (name: string, written: string) => string): string {
  return text.replace(
    VARIABLE,
    (written, name: string, byDefault: string | undefined) =>
      (process.env[name] || byDefault?.trim().replace(/^(["'])(.*)\1$/, '$2')) ?? ifUnset(name, written),
  );
}

async function parseYaml(text: string, file: string): Promise<unknown> {
  const { CORE_SCHEMA, load, mergeTag, YAMLException } = await import('js-yaml');
  try {
    return load(text, { schema: CORE_SCHEMA.withTags(mergeTag) });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw InputError.from(error, file);
    // The error's own message quotes the file, which may hold a token.
    throw new InputError(`It is not valid YAML: ${error.reason}.`, {
      file,
      line: error.mark && error.mark.line + 1,
    });
  }
}

async function parseToml(text: string, file: string): Promise<unknown> {
  const { parse, TomlError } = await import('smol-toml');
  try {
    return parse(text.replace(/\r(?!\n)/g, '\n'));
  } catch (error) {
    const [reason = ''] = describeError(error).split('\n');
    throw new InputError(reason, { file, line: error instanceof TomlError ? error.line : undefined });
  }
}
