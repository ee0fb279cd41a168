import { formatCount, formatNumber } from '../../../core/src/internal.js';
import { listSizesBlock } from '../output/config-block.js';
import { formatShare } from '../output/numbers.js';
import { table } from '../output/table.js';
import { paint, plain } from '../output/terminal.js';
import { bandOf, type Distribution, justAbove } from './distribution.js';
import type { Heaviest } from './heaviest.js';
import { actualLimitFor } from './proposal.js';
import type { LearnedSize } from './sizes.js';
import type { Measure, Traffic } from './traffic.js';
import type { Proposal } from './types.js';

const BAR_WIDTH = 30;
const PERCENTILES = [50, 90, 95, 99, 99.9];

const LIMIT_NAMES = {
  complexity: 'maxComplexity',
  actual: 'maxActualComplexity',
  depth: 'maxDepth',
} as const;

const DECISIONS: Record<LearnedSize['decision'], string> = {
  raised: 'raised',
  overMaxSize: 'raised: it outgrew its maxSize',
  bounded: 'kept: its maxSize holds',
  lowered: 'lowered',
  confirmed: 'confirmed',
  declared: "kept: the config's size is never lowered",
  tooFewResponses: 'kept: too few responses',
};

/** `learned` is the proposal with every learned size, also those that can raise an estimate. */
export function textReport(
  traffic: Traffic,
  overruns: readonly string[],
  sizes: readonly LearnedSize[],
  proposal: Proposal,
  learned: Proposal,
): string[] {
  const { accepted, refused, 'would-refuse': wouldRefuse } = traffic.outcomes;
  const counts = `${formatNumber(accepted)} accepted, ${formatNumber(wouldRefuse)} would-refuse, ${formatNumber(refused)} refused`;
  const exempt =
    traffic.exempt > 0 ? ` The figures leave out ${formatNumber(traffic.exempt)} that skip exempted.` : '';
  const [callers = [], budget = []] = callerSections(traffic, proposal);
  const sections = [
    configBlock(proposal),
    optionalSizes(learned, proposal),
    budget,
    overruns.map((line, index) => (index === 0 ? paint('red', line) : `  ${plain(line)}`)),
    heaviestTable(['Heaviest operations', 'Hash'], traffic.operations),
    callers,
    histogram('Complexity', traffic.all.complexity, bandOf),
    histogram('Depth', traffic.all.depth, (depth) => (depth <= 20 ? Math.ceil(depth) : bandOf(depth))),
    latencies(traffic),
    candidates(traffic, 'complexity', proposal),
    candidates(traffic, 'actual', proposal),
    candidates(traffic, 'depth', proposal),
    sizeTable(sizes),
  ];
  return [
    `${formatCount(accepted + wouldRefuse + refused, 'operation')}: ${counts}.${exempt}`,
    ...sections.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : [])),
  ];
}

export function callerSections({ callers }: Traffic, proposal: Proposal): string[][] {
  if (!callers) return [];
  const budget = callers.spending.propose(proposal);
  const field = plain(JSON.stringify(callers.field));
  return [
    heaviestTable(['Heaviest callers'], callers.heaviest),
    budget
      ? [
          `This budget would have refused none of the callers. Its key must return their ${field}.`,
          `  "capacity": ${budget.capacity}, "refillPerSecond": ${budget.refillPerSecond}`,
        ]
      : [],
  ];
}

function heaviestTable(titles: readonly string[], heaviest: Heaviest): string[] {
  const tallies = heaviest.top();
  if (tallies.length === 0) return [];
  const rows = tallies.map(({ labels, requests, cost, refusals, wouldRefuse, stops }) => [
    ...labels.map(plain),
    ...[requests, cost].map(formatNumber),
    formatShare(cost, heaviest.totalCost),
    ...[refusals - wouldRefuse, wouldRefuse, stops].map(formatNumber),
  ]);
  const headings = ['Requests', 'Real cost', 'Share', 'Refused', 'Would refuse', 'Stopped'];
  const isPartial = tallies.some(({ missed }) => Object.values(missed).some((amount) => amount > 0));
  return [
    ...table(`${'l'.repeat(titles.length)}rrrrrr`, [...titles, ...headings], rows),
    ...(heaviest.hasEstimates ? ['Where a line has no real cost, its estimate is counted.'] : []),
    ...(isPartial ? ['There were too many to keep, so a row may lack some of its earliest requests.'] : []),
  ];
}

/** `bandEnd` gives the upper end of a value's band. */
function histogram(title: string, values: Distribution, bandEnd: (value: number) => number): string[] {
  if (values.count === 0) return [];
  const bands: { end: number; count: number }[] = [];
  let end = bandEnd(values.percentile(0));
  for (let left = values.count; left > 0; end = bandEnd(end * 1.01 + 0.01)) {
    const above = values.countAbove(end);
    // One outlier would otherwise add a screen of empty bands.
    if (left > above || bands.at(-1)?.count !== 0) bands.push({ end, count: left - above });
    else bands.splice(-1, 1, { end, count: 0 });
    left = above;
  }
  const most = Math.max(...bands.map(({ count }) => count));
  const rows = bands.map(({ end, count }) => [
    `≤ ${formatNumber(end)}`,
    formatNumber(count),
    formatShare(count, values.count),
    '█'.repeat(Math.ceil((BAR_WIDTH * count) / most)),
  ]);
  const percentiles = PERCENTILES.map((percent) => `p${percent} ${formatNumber(values.percentile(percent))}`);
  return [
    ...table('rrrl', [title, 'Operations', 'Share', ''], rows),
    [...percentiles, `max ${formatNumber(values.max)}`].join('   '),
  ];
}

function latencies({ durations }: Traffic): string[] {
  if (durations.size === 0) return [];
  const rows = [...durations]
    .sort(([a], [b]) => a - b)
    .map(([end, times]) => [
      `≤ ${formatNumber(end)}`,
      ...[times.count, times.percentile(50), times.percentile(95), times.max].map(formatNumber),
    ]);
  return table('rrrrr', ['Latency by complexity', 'Ran', 'p50 ms', 'p95 ms', 'max ms'], rows);
}

function candidates({ all, wanted }: Traffic, measure: Measure, { config }: Proposal): string[] {
  const name = LIMIT_NAMES[measure];
  const proposed = config[name];
  if (proposed === undefined) return [];
  const limitFor = measure === 'actual' ? actualLimitFor : justAbove;
  const limits = [...PERCENTILES, 100].map((percent) => limitFor(wanted[measure].percentile(percent)));
  const rows = [...new Set([...limits, proposed])]
    .sort((a, b) => a - b)
    .map((limit) => {
      const refused = all[measure].countAbove(limit);
      const mark = { text: limit === proposed ? 'proposed' : '', style: 'green' } as const;
      return [formatNumber(limit), formatNumber(refused), formatShare(refused, all[measure].count), mark];
    });
  return table('rrrl', [name, measure === 'actual' ? 'Would stop' : 'Would refuse', 'Share', ''], rows);
}

function sizeTable(sizes: readonly LearnedSize[]): string[] {
  if (sizes.length === 0) return [];
  const rows = sizes.map(({ coordinate, responses, longest, present, proposed, decision }) => [
    coordinate,
    ...[responses, longest, present].map(formatNumber),
    proposed === undefined ? '-' : formatNumber(proposed),
    DECISIONS[decision],
  ]);
  return table('lrrrrl', ['List', 'Responses', 'Longest', 'Present size', 'Proposed', ''], rows);
}

function optionalSizes(learned: Proposal, { config }: Proposal): string[] {
  if (learned.growth === 1) return [];
  const { listSizes, ...limits } = learned.config;
  const present: Record<string, unknown> = config;
  const raised = Object.entries(limits).filter(([name, limit]) => limit !== present[name]);
  return [
    'New list sizes change scores, so the proposed config leaves out those that can raise one.',
    'To have them too, put these lines in place of its own. They loosen the limit, and need a larger budget:',
    ...[...raised.map(optionLine), ...listSizesBlock(listSizes)].map((line) => `  ${line}`),
  ];
}

const optionLine = ([name, value]: [string, unknown]) => `"${name}": ${value},`;

function configBlock({ config: { listSizes, ...limits } }: Proposal): string[] {
  const sizes = Object.keys(listSizes).length > 0 ? listSizesBlock(listSizes) : ['"listSizes": {}'];
  const lines = [...Object.entries(limits).map(optionLine), ...sizes];
  return [paint('bold', 'Proposed config'), '{', ...lines.map((line) => `  ${line}`), '}'];
}
