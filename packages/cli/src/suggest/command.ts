import { stripVTControlCharacters } from 'node:util';
import { type Command, InvalidArgumentError } from 'commander';
import type { GraphQLSchema } from 'graphql';
import type { GateOptions, LogLine } from 'graphql-toll';
import { withDefaults } from '../../../core/src/internal.js';
import { findSizeProblems } from '../advice/findings.js';
import {
  addConfigFlags,
  addSchemaFlags,
  type ConfigFlags,
  EXIT,
  examples,
  formatOption,
  type SchemaFlags,
} from '../flags.js';
import { InputError } from '../input-error.js';
import { loadConfig } from '../load/config.js';
import { findFiles } from '../load/find-files.js';
import { loadSchema } from '../load/schema.js';
import { printJson, printLines, printMessage } from '../output/terminal.js';
import {
  printEstimateNotes,
  printLimitNotes,
  printSizeNotes,
  warnOfGrowth,
  warnOfHiddenArguments,
} from './notes.js';
import { presentSizes } from './present-sizes.js';
import { propose } from './proposal.js';
import { learnSizes } from './sizes.js';
import { NoTemporaryFile } from './sorted-rows.js';
import { callerSections, textReport } from './text.js';
import { emptyTraffic, record, type Traffic } from './traffic.js';

interface SuggestFlags extends ConfigFlags, SchemaFlags {
  readonly minResponses: number;
  readonly percentile: number;
  readonly includeWouldRefuse?: boolean;
  readonly caller?: string;
  readonly format: 'text' | 'json';
}

/** If responses are alike, the next one beats the longest of 30 about once in 31 times. */
const MIN_RESPONSES = 30;

const LOG_EXTENSIONS = ['log', 'log.[0-9]*', 'jsonl', 'ndjson', 'gz'];

export function addSuggestCommand(program: Command): void {
  const command = program
    .command('suggest')
    .description('propose limits and list sizes from the logs of jsonReporter')
    .argument('<logs...>', 'files, folders or globs, gzipped or not; - is standard input')
    .option(
      '--percentile <n>',
      'the share of accepted operations that a limit lets through',
      parsePercent,
      100,
    )
    .option('--include-would-refuse', 'also let through what measure mode would have refused')
    .option(
      '--caller <field>',
      'the field of a line that names its caller; lists callers and proposes a budget',
    )
    .option(
      '--min-responses <n>',
      'how many responses must hold a list before its size is lowered',
      parseCount,
      MIN_RESPONSES,
    );
  addConfigFlags(addSchemaFlags(command))
    .addOption(formatOption())
    .addHelpText(
      'after',
      examples(
        'suggest traffic.log --schema schema.graphql',
        'suggest traffic.log --caller userId',
        'suggest "logs/*.gz" --percentile 99.9',
        'suggest logs --format json > learned.json',
      ),
    )
    .action(suggest);
}

async function suggest(patterns: string[], flags: SuggestFlags): Promise<void> {
  const config = withDefaults((await loadConfig(flags.config)).config);
  const loaded = flags.schema && (await loadSchema(flags.schema, { headers: flags.header }));
  for (const warning of loaded?.warnings ?? []) printMessage('warning', warning);
  const onError = (error: InputError) => {
    printMessage('error', error.message);
    process.exitCode = EXIT.badInput;
  };
  const files = await findFiles(patterns, LOG_EXTENSIONS, onError);
  const wanted: LogLine['outcome'][] = flags.includeWouldRefuse ? ['accepted', 'would-refuse'] : ['accepted'];

  const { readLog } = await import('./read-log.js');
  const traffic = emptyTraffic(flags.caller);
  try {
    for (const file of files) {
      await readLog(file, (line) => record(traffic, line, wanted)).catch((error) => {
        // This one is no fault of the file, and would spoil the next too.
        if (error instanceof NoTemporaryFile) throw error;
        onError(InputError.from(error, file));
      });
    }
    checkFound(traffic);
    report(traffic, flags, config, loaded?.schema);
  } finally {
    traffic.callers?.spending.close();
  }
}

function checkFound({ outcomes, callers }: Traffic): void {
  if (Object.values(outcomes).every((count) => count === 0)) {
    throw new InputError(
      'No line from jsonReporter was found. Log with onReport: jsonReporter(console.log).',
    );
  }
  if (callers && !callers.isFound) {
    throw new InputError(
      `No line has a text or a number in the field ${JSON.stringify(callers.field)}. ` +
        'Give --caller a field that the option "extra" of jsonReporter adds.',
    );
  }
}

function report(
  traffic: Traffic,
  flags: SuggestFlags,
  config: GateOptions,
  schema: GraphQLSchema | undefined,
): void {
  const presentSize = presentSizes(config, schema);
  const overruns = traffic.overruns.describe(presentSize);
  const { minResponses, percentile } = flags;
  const sizes = learnSizes(traffic, { declared: config.listSizes ?? {}, presentSize, minResponses });
  const learned = propose(traffic, percentile, sizes, config);
  // A size that raises estimates makes `maxComplexity` loose. Programs read the JSON for its sizes, so only it has them.
  const harmless = sizes.filter(({ growth }) => growth === 1 || learned.growth === 1);
  const strict = propose(traffic, percentile, harmless, config);
  if (flags.format === 'json') {
    // The JSON is a config, so it has no place for these.
    for (const line of overruns) printMessage('warning', line);
    for (const line of callerSections(traffic, learned).flat())
      printMessage('note', stripVTControlCharacters(line));
    printJson(learned.config);
    warnOfGrowth(learned, strict);
  } else {
    printLines(textReport(traffic, overruns, sizes, strict, learned));
  }
  printLimitNotes(traffic, learned, flags.includeWouldRefuse === true);
  printEstimateNotes(traffic, learned, config);
  printSizeNotes(traffic, sizes, flags);
  if (schema) warnOfHiddenArguments(sizes, findSizeProblems(schema, { ...config, onWarning() {} }));
}

function parseCount(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Expected a whole number that is 1 or more.');
}

function parsePercent(text: string): number {
  const percent = Number(text.replace(/^p|%$/, ''));
  if (percent > 0 && percent <= 100) return percent;
  throw new InvalidArgumentError('Expected a number above 0 and at most 100, such as 99.9.');
}
