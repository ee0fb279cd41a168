import { formatCount, formatNumber } from '../../../core/src/internal.js';
import { fails, type Outcome, type Result } from '../operations/outcome.js';
import { table } from '../output/table.js';
import { paint, plain } from '../output/terminal.js';
import { formatPosition } from '../position.js';

const MARKS = [
  {
    kind: 'variable',
    mark: '$',
    meaning: 'a size from an unknown variable. Set --variables or --variable-list-size.',
  },
  { kind: 'list', mark: '?', meaning: 'a guessed list size. "graphql-toll explain" shows which.' },
  { kind: 'estimator', mark: '!', meaning: 'an estimator that gave NaN, and was passed over.' },
] as const;

export function textReport(outcome: Outcome): string[] {
  const { results, strict } = outcome;
  if (results.length === 0) return [];
  const rows = results.map((result) => {
    const { operation, analysis } = result;
    const { file, line } = operation.position;
    const measures = [analysis?.complexity, analysis?.depth, analysis?.objects, analysis?.fields];
    return [
      statusOf(result, strict),
      ...measures.map((measure) => (measure === undefined ? '-' : formatNumber(measure))),
      marksOf(result)
        .map(({ mark }) => mark)
        .join(''),
      operation.name ?? '(anonymous)',
      plain(formatPosition({ file, line })),
    ];
  });
  const usedMarks = new Set(results.flatMap(marksOf));
  const sections = [
    table('lrrrrlll', ['', 'Complexity', 'Depth', 'Objects', 'Fields', '', 'Operation', 'File'], rows),
    MARKS.filter((mark) => usedMarks.has(mark)).map(({ mark, meaning }) =>
      paint('dim', `${mark} rests on ${meaning}`),
    ),
    results.flatMap(violationLines),
    [summary(outcome)],
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index > 0 ? ['', ...lines] : lines));
}

export function violationLines({ violations }: Result): string[] {
  return violations.flatMap(({ position, message, code, advice }) => [
    `${paint('red', 'FAIL')} ${plain(`${formatPosition(position)}: ${message} (${code})`)}`,
    ...(advice ? [paint('dim', `     ${advice}`)] : []),
  ]);
}

export function summary({ results, errors, strict }: Outcome): string {
  const failed = results.filter((result) => fails(result, strict)).length;
  const invalid = results.filter(({ warnings }) => warnings.length > 0).length;
  const verdicts = `${formatNumber(results.length - failed)} passed, ${formatNumber(failed)} failed.`;
  const notValid = invalid > 0 ? ` ${formatNumber(invalid)} of them did not validate.` : '';
  const risky = results.filter((result) => result.stopWarning && !fails(result, strict)).length;
  const stops = risky > 0 ? ` ${formatNumber(risky)} that passed can be stopped by maxActualComplexity.` : '';
  const unread =
    errors.length > 0 ? ` The list is incomplete: see ${formatCount(errors.length, 'error')}.` : '';
  return `${formatCount(results.length, 'operation')}: ${verdicts}${notValid}${stops}${unread}`;
}

function statusOf(result: Result, strict: boolean) {
  if (fails(result, strict)) return { text: 'FAIL', style: 'red' } as const;
  return result.warnings.length > 0 || result.stopWarning
    ? ({ text: 'warn', style: 'yellow' } as const)
    : ({ text: 'ok', style: 'green' } as const);
}

function marksOf({ analysis }: Result) {
  return MARKS.filter(({ kind }) => analysis?.assumptions.some((assumption) => assumption.kind === kind));
}
