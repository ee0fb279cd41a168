import type { GraphQLSchema } from 'graphql';
import type { GateOptions } from 'graphql-toll';
import { entryFor, findSizeProblems, type ListSizes, type SizeFinding } from '../advice/findings.js';

export interface Proposal {
  /** Whether to add `requireSlicingArgument`. */
  readonly requiresSizes: boolean;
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
  const blocking = unreadable
    .filter(({ declaration }) => !options.requireSlicingArgument && !declaration)
    .map(({ coordinate }) => coordinate);
  return {
    requiresSizes: !options.requireSlicingArgument && blocking.length === 0,
    entries: Object.fromEntries(entries),
    blocking,
  };
}

export const hasOnlyLeaves = ({ lists }: SizeFinding) => lists.every(({ leaf }) => leaf);
