import type { Command } from 'commander';
import { addOperationFlags, EXIT, examples, formatOption, type OperationFlags } from '../flags.js';
import { InputError } from '../input-error.js';
import { measureOperations } from '../operations/measure.js';
import { exitCode, printProblems, type Result } from '../operations/outcome.js';
import { printJson, printLines, printMessage } from '../output/terminal.js';
import { loadWorkloads } from '../workloads.js';
import { compareWithBaseline, readBaseline, writeBaseline } from './baseline.js';
import { annotations } from './github.js';
import { jsonReport } from './json.js';
import { textReport } from './text.js';

interface CheckFlags extends OperationFlags {
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
  readonly format: 'text' | 'json' | 'github';
}

export function addCheckCommand(program: Command): void {
  const command = program
    .command('check')
    .description('measure every operation in some files, and fail if one is over a limit')
    .argument(
      '[files...]',
      'GraphQL files, scripts, manifests, folders or globs; - is standard input (default: from a graphql-config, Relay or codegen config)',
    );
  addOperationFlags(command)
    .option('--baseline <file>', "fail if an operation's complexity or depth is above this record")
    .option('--update-baseline', 'write the baseline instead of comparing with it')
    .addOption(formatOption('github'))
    .addHelpText(
      'after',
      examples(
        'check --schema schema.graphql src --max-complexity 5000',
        'check --project storefront',
        "check --schema 'schema/*.graphql' 'src/**/*.tsx' '!**/*.test.tsx' --variable-list-size 50",
        'check --schema schema.graphql src --baseline costs.json --update-baseline',
        'check --schema schema.graphql src --baseline costs.json --format github',
      ),
    )
    .action(check);
}

async function check(patterns: string[], flags: CheckFlags): Promise<void> {
  if (flags.updateBaseline && flags.baseline === undefined) {
    throw new InputError('--update-baseline needs --baseline FILE.');
  }
  const isComparing = flags.baseline !== undefined && !flags.updateBaseline;
  const baseline = isComparing ? await readBaseline(flags.baseline) : undefined;
  const { workloads, errors } = await loadWorkloads(patterns, flags);
  let results: Result[] = [];
  for (const { operations, setup } of workloads) {
    const measured = await measureOperations(operations, setup);
    results = results.concat(measured.results);
    errors.push(...measured.errors);
  }
  if (baseline) results = compareWithBaseline(results, baseline);
  // An operation too tangled to measure is the dearest of all.
  const cost = ({ analysis }: Result) => analysis?.complexity ?? Number.MAX_VALUE;
  const outcome = {
    results: results.toSorted((a, b) => cost(b) - cost(a)),
    errors,
    strict: flags.strict === true,
  };

  if (flags.format === 'json') printJson(jsonReport(outcome));
  else printLines(flags.format === 'github' ? annotations(outcome) : textReport(outcome));
  printProblems(outcome);
  process.exitCode = exitCode(outcome);

  if (flags.baseline === undefined || !flags.updateBaseline) return;
  if (process.exitCode === EXIT.badInput) {
    printMessage('error', 'The baseline is left as it was, because some input could not be read.');
  } else {
    await writeBaseline(flags.baseline, results);
    printMessage('note', `Wrote the baseline ${flags.baseline}.`);
  }
}
