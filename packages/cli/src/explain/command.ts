import type { Command } from 'commander';
import { createAnalyzer, type ExplanationNode } from 'graphql-toll';
import { findSizeProblems } from '../advice/findings.js';
import { adviseOnGuesses } from '../advice/guesses.js';
import { jsonResult } from '../check/json.js';
import { violationLines } from '../check/text.js';
import { addOperationFlags, examples, formatOption, type OperationFlags } from '../flags.js';
import { InputError } from '../input-error.js';
import { pathOf } from '../load/text.js';
import type { Operation } from '../operations/load.js';
import { measureOperations } from '../operations/measure.js';
import { exitCode, printProblems, type Result } from '../operations/outcome.js';
import { printJson, printLines } from '../output/terminal.js';
import { formatPosition } from '../position.js';
import type { Setup } from '../setup.js';
import { loadWorkloads } from '../workloads.js';
import { textReport } from './text.js';

interface ExplainFlags extends OperationFlags {
  readonly operation?: string;
  readonly format: 'text' | 'json';
}

const MOST_NAMED = 20;

export function addExplainCommand(program: Command): void {
  const command = program
    .command('explain')
    .description("show where one operation's complexity comes from")
    .argument(
      '[files...]',
      'the file with the operation, then any that hold its fragments; - is standard input',
    )
    .option('-o, --operation <name>', 'which operation, if there are several');
  addOperationFlags(command)
    .addOption(formatOption())
    .addHelpText(
      'after',
      examples(
        'explain --schema schema.graphql feed.graphql',
        `explain --schema schema.graphql src --operation Feed --variables '{"first": 50}'`,
        'explain --schema schema.graphql - < feed.graphql',
      ),
    )
    .action(explain);
}

async function explain(patterns: string[], flags: ExplainFlags): Promise<void> {
  const { workloads, errors } = await loadWorkloads(patterns, flags);
  const operations = workloads.flatMap((workload) => workload.operations);
  const candidates = candidatesFor(flags.operation, operations, errors, pathOf(patterns[0] ?? ''));
  if (candidates.length > 1 || (candidates.length === 0 && errors.length === 0)) {
    errors.push(choiceError(flags.operation, candidates, operations));
  }

  const chosen = candidates.length === 1 ? candidates[0] : undefined;
  const setup = chosen && workloads.find((workload) => workload.operations.includes(chosen))?.setup;
  const measured = setup ? await measureOperations(candidates, setup) : { results: [], errors: [] };
  if (setup && measured.results[0]) printExplanation(measured.results[0], setup, flags.format);

  const outcome = {
    results: measured.results,
    errors: [...errors, ...measured.errors],
    strict: flags.strict === true,
  };
  printProblems(outcome);
  process.exitCode = exitCode(outcome);
}

function printExplanation(result: Result, setup: Setup, format: ExplainFlags['format']): void {
  const request = { schema: setup.schema, document: result.operation.document, ...setup.given };
  const explanation = result.analysis && createAnalyzer(setup.options).explain(request);
  if (format === 'json') {
    printJson({ ...jsonResult(result), tree: explanation ? withoutLocations(explanation.tree) : null });
  } else {
    const findings = explanation?.assumptions.length ? findSizeProblems(setup.schema, setup.options) : [];
    const tree = explanation
      ? textReport(explanation, adviseOnGuesses(explanation, request, setup.options, findings))
      : [];
    printLines([...tree, ...(result.violations.length > 0 ? ['', ...violationLines(result)] : [])]);
  }
}

/** The first file's operations win, so that the others can be there just for their fragments. */
function candidatesFor(
  name: string | undefined,
  operations: readonly Operation[],
  errors: readonly InputError[],
  firstFile: string,
): Operation[] {
  const named = operations.filter((operation) => name === undefined || operation.name === name);
  const inFirstFile = named.filter(({ position }) => position.file === firstFile);
  // With no name to go by, the operation that was meant may be one that could not be read.
  const mayBeUnread = name === undefined && errors.length > 0;
  return inFirstFile.length > 0 || mayBeUnread ? inFirstFile : named;
}

function choiceError(name: string | undefined, candidates: readonly Operation[], all: readonly Operation[]) {
  const list = (operations: readonly Operation[]) =>
    operations
      .slice(0, MOST_NAMED)
      .map((operation) => `${operation.name ?? '(anonymous)'} at ${formatPosition(operation.position)}`)
      .join(', ') + (operations.length > MOST_NAMED ? `, and ${operations.length - MOST_NAMED} more` : '');
  if (candidates.length === 0) return new InputError(`No operation is named "${name}". Found: ${list(all)}.`);
  if (name === undefined) return new InputError(`Choose an operation with --operation: ${list(candidates)}.`);
  return new InputError(
    `The name "${name}" is ambiguous: ${list(candidates)}. Put the file that you mean first.`,
  );
}

/** An operation is put together from several files and templates, so an offset in one source would mislead. */
function withoutLocations({ location: _location, children, ...node }: ExplanationNode): ExplanationNode {
  return { ...node, children: children.map(withoutLocations) };
}
