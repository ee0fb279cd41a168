// What is wrong with a schema's sizes, by the field where each is to be mended. `audit`, `explain` and the explorer share it.
import type { GraphQLSchema } from 'graphql';
import { createAnalyzer, type GateOptions, type ListSize, type UnboundedList } from 'graphql-toll';

type Cause = NonNullable<UnboundedList['causes']>[number];

export interface SizeFinding extends Cause {
  /** The field itself, or the lists below it that it should size. */
  readonly lists: UnboundedList[];
}

export type ListSizes = Record<string, ListSize>;

export function findSizeProblems(schema: GraphQLSchema, options: GateOptions): SizeFinding[] {
  const findings = new Map<string, SizeFinding>();
  for (const { causes = [], ...list } of createAnalyzer(options).unboundedLists(schema, { causes: true })) {
    for (const cause of causes) {
      const key = `${cause.coordinate} ${cause.reason}`;
      const finding = findings.get(key) ?? { ...cause, lists: [] };
      finding.lists.push(list);
      findings.set(key, finding);
    }
  }
  return [...findings.values()];
}

/** The arguments that may be sizes and are not proposed as such. Only the owner can tell. */
export function doubtfulArguments({ reason, arguments: paths, declaration }: SizeFinding): string[] {
  if (reason !== 'unread' && reason !== 'hint') return [];
  return paths.filter((path) => !declaration?.slicingArguments?.includes(path));
}

/** Whether no entry is safe until the owner has chosen among the field's arguments. */
export const isUndecided = (finding: SizeFinding) =>
  finding.declaration === undefined && doubtfulArguments(finding).length > 0;

/** The findings whose argument an `assumedSize` on this list or page would hide: its price would look settled. */
export function hiddenBy(coordinate: string, findings: readonly SizeFinding[]): SizeFinding[] {
  return findings.filter(
    (finding) =>
      (finding.declaration !== undefined || isUndecided(finding)) &&
      (finding.coordinate === coordinate || finding.lists.some((list) => list.coordinate === coordinate)),
  );
}

/** The config's entry for a field, with what the finding adds. */
export function entryFor({ coordinate, declaration }: SizeFinding, { listSizes }: GateOptions): ListSize {
  return { ...listSizes?.[coordinate], ...declaration };
}

export const CHECK_ARGUMENTS =
  'Take out of slicingArguments each argument that is no size, such as a filter. If none is left, keep the empty list.';

export const CHOOSE_ARGUMENTS = [
  "If one sets the number of items, add it to its field's slicingArguments. Any other would lower the price.",
  'If a field has no size argument, give it "slicingArguments": [] and an assumedSize.',
];

/** For a size that is still optional under `requireSlicingArgument`. */
export const NOT_REQUIRED =
  "requireSlicingArgument doesn't require an optional list of keys, or a size that you exempted. " +
  "Name the keys in the field's slicingArguments to require them, or declare its maxSize.";

export function describeFinding(
  { coordinate, reason, arguments: paths }: SizeFinding,
  options: GateOptions = {},
): string {
  const cure = options.requireSlicingArgument
    ? NOT_REQUIRED
    : 'Set requireSlicingArgument, or declare its maxSize.';
  const names = paths.map((path) => `"${path}"`).join(' or ');
  return {
    unread: `${coordinate} might be sized by ${names}, which the price ignores.`,
    unreadable: `${coordinate} is sized by ${names}, which is no number. Declare its largest page as its maxSize in listSizes.`,
    hint: `${coordinate} seems to be sized by ${names}, which for now can only raise the price.`,
    optional: `${coordinate} may return every row when a client leaves out ${names}. ${cure}`,
    unsized: `No number sets the size of ${coordinate}.`,
  }[reason];
}
