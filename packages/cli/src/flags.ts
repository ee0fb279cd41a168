import { type Command, InvalidArgumentError, Option } from 'commander';
import { presets } from 'graphql-toll';
import { forEachLimit, withDefaults } from '../../core/src/internal.js';

export const EXIT = { fine: 0, overLimit: 1, badInput: 2 } as const;

/** The limits on one operation or document, each with what it counts. */
export const LIMITS = {
  ...forEachLimit(({ counts }) => counts),
  maxTokens: 'tokens in the document',
  maxRepeats: 'repeats of one response key',
} as const;

export type LimitName = keyof typeof LIMITS;

export interface ConfigFlags {
  readonly config?: string | false;
}

export interface SchemaFlags {
  readonly schema?: string[];
  readonly header?: string[];
}

export interface ModelFlags extends ConfigFlags, SchemaFlags {
  readonly project?: string;
  readonly preset?: keyof typeof presets;
  readonly defaultListSize?: number;
}

export interface OperationFlags extends ModelFlags, Partial<Record<LimitName, number>> {
  readonly variables?: string;
  readonly variableListSize?: number;
  readonly strict?: boolean;
}

export function addConfigFlags(command: Command): Command {
  return command
    .option('-c, --config <file>', 'the config file (default: graphql-toll.config.{ts,js,mjs,json})')
    .option('--no-config', 'read no config file');
}

export function addSchemaFlags(command: Command): Command {
  return command
    .option(
      '-s, --schema <source>',
      'an SDL file, folder or quoted glob, introspection JSON, a module or a URL; repeatable',
      collect,
    )
    .option('-H, --header <line>', '"Name: value", sent to a schema URL; repeatable', collect);
}

/** The flags of `ModelFlags`. */
export function addModelFlags(command: Command): Command {
  addSchemaFlags(command).option('--project <name>', 'one project of a graphql-config or Relay config file');
  return addConfigFlags(command)
    .addOption(new Option('--preset <name>', 'a published cost formula').choices(Object.keys(presets)))
    .option('--default-list-size <n>', 'the guess for a list that nothing sizes (default: 10)', parseAmount);
}

/** The flags of `OperationFlags`. */
export function addOperationFlags(command: Command): Command {
  addModelFlags(command)
    .option('--variables <json>', 'a JSON object, or a file that holds one; without it variables are unknown')
    .option('--variable-list-size <n>', 'stands in for a size from an unknown variable', parseAmount)
    .option('--strict', "fail if an operation doesn't validate");
  const defaults = withDefaults({});
  for (const [name, unit] of Object.entries(LIMITS) as [LimitName, string][]) {
    const standard = Number.isFinite(defaults[name]) ? defaults[name] : 'off';
    const option = new Option(`${flagOf(name)} <n>`, `${unit} (default: ${standard})`);
    command.addOption(option.argParser(parseLimit).helpGroup('Limits (a number, or "off"):'));
  }
  return command;
}

export function formatOption(...extraFormats: string[]): Option {
  return new Option('-f, --format <format>', 'how to print the result')
    .choices(['text', 'json', ...extraFormats])
    .default('text');
}

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  graphql-toll ${line}`).join('\n')}`;
}

export function flagOf(optionName: string): string {
  return `--${optionName.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

export function parseAmount(text: string): number {
  const amount = Number(text.replace(/(?<=\d)_(?=\d)/g, ''));
  if (/^[\d.]/.test(text) && Number.isFinite(amount)) return amount;
  throw new InvalidArgumentError('Expected a number that is 0 or more, such as 1000 or 2.5.');
}

export function parseLimit(text: string): number {
  return /^(off|infinity)$/i.test(text) ? Number.POSITIVE_INFINITY : parseAmount(text);
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
