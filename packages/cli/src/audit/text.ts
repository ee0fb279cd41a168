import type { GateOptions, UnboundedList } from 'graphql-toll';
import { formatCount, formatNumber } from '../../../core/src/internal.js';
import { CHECK_ARGUMENTS, CHOOSE_ARGUMENTS, NOT_REQUIRED, type SizeFinding } from '../advice/findings.js';
import { listSizesBlock } from '../output/config-block.js';
import { table } from '../output/table.js';
import { paint } from '../output/terminal.js';
import { hasOnlyLeaves, type Proposal } from './proposal.js';
import { LIKELY, type Ranking } from './rank-arguments.js';

export interface AuditedFinding extends SizeFinding {
  /** The fields of the shortest way from one of its lists back to that list, or `null`. */
  readonly cycle: string[] | null;
  /** The arguments that may be sizes, and are not proposed. */
  readonly doubtful: Ranking;
}

const MOST_ROWS = 6;
const MOST_LIKELY_ROWS = 24;
const MOST_ENTRIES = 12;
const MOST_NAMED = 3;
const MOST_ARGUMENTS = 3;
const LONGEST_CYCLE = 2;

const HEADINGS: Record<SizeFinding['reason'], string> = {
  unread: 'An argument might set the size, and the price ignores it',
  unreadable: 'The size argument is no number. Declare the largest page as maxSize',
  hint: "An argument seems to set the size. It can raise the price, but can't be required until it is declared",
  optional: 'A client can leave the size out, and may then get every row',
  unsized:
    'No number sets the size. Declare the most that each returns as maxSize, or run "graphql-toll suggest"',
};

export function textReport(
  findings: readonly AuditedFinding[],
  lists: readonly UnboundedList[],
  proposal: Proposal,
  options: GateOptions,
  showsAll: boolean,
): string[] {
  const costly = findings.filter((finding) => !hasOnlyLeaves(finding) || finding.reason === 'unreadable');
  const leaves = findings.filter((finding) => !costly.includes(finding));
  const nested = lists.filter((list) => list.nested);
  const sections = [
    summary(costly, options),
    ...Object.entries(HEADINGS).map(([reason, heading]) => {
      const rows = costly.filter((finding) => finding.reason === reason).map(withLikeliestFirst);
      const isUncovered = reason === 'optional' && rows.length > 0 && options.requireSlicingArgument;
      return [...group(heading, rows, showsAll), ...(isUncovered ? [`  ${NOT_REQUIRED}`] : [])];
    }),
    [
      ...mention('Lists of lists, whose inner size is always defaultListSize', nested, showsAll),
      ...mention('Lists of scalars, which are free unless they have an item weight', leaves, showsAll),
    ],
    choices(costly, showsAll),
    ...closingSections(costly, proposal, options, showsAll),
  ];
  return sections
    .filter(({ length }) => length > 0)
    .flatMap((lines, index) => (index > 0 ? ['', ...lines] : lines));
}

function summary(findings: readonly AuditedFinding[], { defaultListSize = 10 }: GateOptions): string[] {
  if (findings.length === 0) {
    return [
      'Each list of objects has a size from an argument or a declaration.',
      "The estimate holds only while the resolvers keep to those sizes, which a schema can't show.",
    ];
  }
  const onCycle = findings.filter(({ cycle }) => cycle).length;
  return [
    `${formatCount(findings.length, 'field')} may return more than the estimate allows for. ` +
      `A list with no size is guessed to hold ${formatCount(defaultListSize, 'item')}.`,
    ...(onCycle > 0
      ? [`${formatNumber(onCycle)} on a cycle, where a client can multiply the error at each turn.`]
      : []),
  ];
}

/** The proposed arguments, and then the doubtful ones. */
function withLikeliestFirst(finding: AuditedFinding): AuditedFinding {
  const { paths } = finding.doubtful;
  return { ...finding, arguments: [...finding.arguments.filter((path) => !paths.includes(path)), ...paths] };
}

function group(
  heading: string,
  findings: readonly AuditedFinding[],
  showsAll: boolean,
  mostRows = MOST_ROWS,
): string[] {
  if (findings.length === 0) return [];
  const hasArguments = findings.some((finding) => finding.arguments.length > 0);
  const rows = findings
    .slice(0, showsAll ? undefined : mostRows)
    .map(({ coordinate, arguments: paths, lists, cycle }) => [
      coordinate,
      hasArguments ? abridged(paths, showsAll ? paths.length : MOST_ARGUMENTS) : (lists[0]?.itemType ?? ''),
      cycle && cycle.length > LONGEST_CYCLE && !showsAll
        ? `${cycle.length} fields long`
        : (cycle?.join(' > ') ?? ''),
    ]);
  const more = findings.length - rows.length;
  return [
    paint('yellow', `${heading} (${formatCount(findings.length, 'field')}):`),
    ...table(
      'lll',
      ['Field', hasArguments ? 'Arguments' : 'Items', rows.some((row) => row[2]) ? 'Cycle' : ''],
      rows,
    ).map((line) => `  ${line}`),
    ...(more > 0 ? [`  and ${formatNumber(more)} more, which --all shows`] : []),
  ];
}

/** The arguments that the lines to paste leave out. */
function choices(findings: readonly AuditedFinding[], showsAll: boolean): string[] {
  const doubtful = findings
    .map((finding) => ({ ...finding, arguments: finding.doubtful.paths }))
    .filter((finding) => finding.arguments.length > 0);
  if (doubtful.length === 0) return [];
  const likely = doubtful.filter((finding) => finding.doubtful.likelihood >= LIKELY).length;
  return [
    ...group(
      'Yours to choose, the likeliest size first. These may be no sizes, so they are not proposed',
      doubtful,
      showsAll,
      Math.min(Math.max(likely, MOST_ROWS), MOST_LIKELY_ROWS),
    ),
    ...CHOOSE_ARGUMENTS.map((line) => `  ${line}`),
  ];
}

function mention(title: string, fields: readonly { coordinate: string }[], showsAll: boolean): string[] {
  const names = fields.map(({ coordinate }) => coordinate);
  return names.length > 0 ? [`${title}: ${abridged(names, showsAll ? names.length : MOST_NAMED)}.`] : [];
}

function abridged(names: readonly string[], most: number): string {
  const more = names.length > most ? `, and ${formatNumber(names.length - most)} more` : '';
  return names.slice(0, most).join(', ') + more;
}

/** The steps, and then the lines to paste. Nothing follows those, so they are easy to copy. */
function closingSections(
  findings: readonly SizeFinding[],
  { requiresSizes, entries, blocking }: Proposal,
  options: GateOptions,
  showsAll: boolean,
): string[][] {
  const all = Object.entries(entries);
  const shown = all.slice(0, showsAll ? undefined : MOST_ENTRIES);
  const isShown = (reason: SizeFinding['reason']) =>
    findings.some(
      (finding) => finding.reason === reason && shown.some(([name]) => name === finding.coordinate),
    );

  const steps = [
    requiresSizes && [
      'requireSlicingArgument refuses a page size that is missing, null, 0 or negative, before any row is loaded.',
      'Run "graphql-toll check" to see which of your operations it refuses. If clients must be free to leave',
      'sizes out, clamp each page in its resolver instead, and declare that as its maxSize in listSizes.',
    ],
    all.length > 0 && [
      'listSizes names the arguments that set a size, so that the estimate follows them.',
      options.listSizes && "The block has the config's present entries too, so it replaces them.",
      isShown('unread') && CHECK_ARGUMENTS,
      isShown('unreadable') && 'Add a maxSize to each entry whose size argument is no number.',
      all.length > shown.length && `--all prints ${formatNumber(all.length - shown.length)} more entries.`,
    ],
  ].filter((step) => Array.isArray(step));
  const withheld = mention(
    "requireSlicingArgument can't read the size of these, and is not proposed until you declare their slicingArguments",
    blocking.map((coordinate) => ({ coordinate })),
    showsAll,
  );
  if (steps.length === 0) return [withheld];

  // The block replaces the config's own, so it keeps every entry of that.
  const block =
    shown.length > 0 ? listSizesBlock({ ...options.listSizes, ...Object.fromEntries(shown) }) : [];
  return [
    withheld,
    [
      paint('bold', "Add the lines below to the server's config:"),
      ...steps.flatMap((step, index) =>
        step.filter(Boolean).map((line, row) => `${row === 0 ? `${index + 1}.` : '  '} ${line}`),
      ),
    ],
    [...(requiresSizes ? [`"requireSlicingArgument": true${block.length > 0 ? ',' : ''}`] : []), ...block],
  ];
}
