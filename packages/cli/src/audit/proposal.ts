import type { GraphQLSchema } from 'graphql';
import { defaultLimits, type GateOptions } from 'graphql-toll';
import { entryFor, findSizeProblems, type ListSizes, type SizeFinding } from '../advice/findings.js';

/** The options that the config lacks, in the order in which to add them. */
export interface Protections {
  readonly maxActualComplexity?: number;
  readonly requireSlicingArgument?: true;
}

function missingProtections(options: GateOptions): Protections {
  const { maxActualComplexity = Number.POSITIVE_INFINITY, maxComplexity, requireSlicingArgument } = options;
  // What the estimate would let through is then never stopped, unless a list outgrows its size.
  const limit = Number.isFinite(maxComplexity) ? Number(maxComplexity) : defaultLimits.maxComplexity;
  return {
    ...(maxActualComplexity === Number.POSITIVE_INFINITY && { maxActualComplexity: limit }),
    ...(!requireSlicingArgument && { requireSlicingArgument: true }),
  };
}

export interface Proposal {
  readonly protections: Protections;
  /** The new entries for `listSizes`. Each names a field's arguments: a size that nobody has measured is no news. */
  readonly entries: ListSizes;
  /** The fields for whose sake `requireSlicingArgument` is not proposed. */
  readonly blocking: readonly string[];
}

export function propose(
  schema: GraphQLSchema,
  findings: readonly SizeFinding[],
  options: GateOptions,
): Proposal {
  // `requireSlicingArgument` would refuse every call of a field whose size it can't read, so these need entries first.
  const unreadable = findSizeProblems(schema, {
    ...options,
    requireSlicingArgument: true,
    onWarning() {},
  }).filter(({ reason }) => reason === 'unreadable');
  const entries = [...unreadable, ...findings.filter((finding) => !hasOnlyLeaves(finding))]
    .filter(({ declaration }) => declaration)
    .map((finding) => [finding.coordinate, entryFor(finding, options)]);
  const { requireSlicingArgument, ...others } = missingProtections(options);
  const blocking = unreadable
    .filter(({ declaration }) => requireSlicingArgument && !declaration)
    .map(({ coordinate }) => coordinate);
  return {
    protections: {
      ...others,
      ...(requireSlicingArgument && blocking.length === 0 && { requireSlicingArgument }),
    },
    entries: Object.fromEntries(entries),
    blocking,
  };
}

export const hasOnlyLeaves = ({ lists }: SizeFinding) => lists.every(({ leaf }) => leaf);
