import type { Command } from 'commander';
import { createAnalyzer } from 'graphql-toll';
import { doubtfulArguments, findSizeProblems } from '../advice/findings.js';
import { addModelFlags, examples, formatOption, type ModelFlags } from '../flags.js';
import { printJson, printLines } from '../output/terminal.js';
import { loadModel } from '../setup.js';
import { createCycleFinder } from './cycles.js';
import { propose } from './proposal.js';
import { rankArguments } from './rank-arguments.js';
import { textReport } from './text.js';

interface AuditFlags extends ModelFlags {
  readonly all?: boolean;
  readonly format: 'text' | 'json';
}

export function addAuditCommand(program: Command): void {
  addModelFlags(
    program.command('audit').description('find the lists that can outgrow their price, and what to do'),
  )
    .option('--all', 'show every field and every entry, however many')
    .addOption(formatOption())
    .addHelpText(
      'after',
      examples(
        'audit --schema schema.graphql',
        'audit --schema http://localhost:4000/graphql --header "Authorization: Bearer $TOKEN"',
      ),
    )
    .action(audit);
}

async function audit(flags: AuditFlags): Promise<void> {
  const { schema, options } = await loadModel(flags);
  const findCycle = createCycleFinder(schema);
  const lists = createAnalyzer(options)
    .unboundedLists(schema)
    .map((list) => ({ ...list, cycle: findCycle(list) }))
    .sort((a, b) => rank(a.cycle, a.leaf) - rank(b.cycle, b.leaf));
  const findings = findSizeProblems(schema, options)
    .map((finding) => {
      const [cycle = null] = finding.lists
        .map((list) => findCycle(list, finding.coordinate))
        .sort((a, b) => rank(a) - rank(b));
      const doubtful = rankArguments(schema, finding.coordinate, doubtfulArguments(finding));
      return { ...finding, cycle, doubtful };
    })
    .sort((a, b) => b.doubtful.likelihood - a.doubtful.likelihood || rank(a.cycle) - rank(b.cycle));
  const proposal = propose(schema, findings, options);
  if (flags.format === 'text')
    return printLines(textReport(findings, lists, proposal, options, flags.all === true));

  const listSizes = { ...options.listSizes, ...proposal.entries };
  printJson({
    lists,
    listSizes,
    fields: findings.map((finding) => ({
      coordinate: finding.coordinate,
      reason: finding.reason,
      arguments: finding.arguments,
      doubtful: finding.doubtful.paths,
      lists: finding.lists.map((list) => list.coordinate),
      cycle: finding.cycle,
    })),
    config: { ...(proposal.requiresSizes && { requireSlicingArgument: true }), listSizes },
  });
}

/** The shorter a cycle, the less depth a client needs to multiply its list. */
function rank(cycle: readonly string[] | null, isLeaf = false): number {
  return cycle?.length ?? (isLeaf ? 2e9 : 1e9);
}
