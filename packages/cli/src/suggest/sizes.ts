import type { ListSize } from 'graphql-toll';
import type { PresentSize } from './present-sizes.js';
import type { Traffic } from './traffic.js';

/** What the log says of one list, and what follows from it. */
export interface LearnedSize {
  readonly coordinate: string;
  /** How many responses held the list. */
  readonly responses: number;
  readonly longest: number;
  readonly present: number;
  /** Undefined if the list keeps its present size. */
  readonly proposed: number | undefined;
  /** What to change in its declaration for that. */
  readonly entry: ListSize | undefined;
  /** The most times that the entry can multiply this list's size in an estimate. */
  readonly growth: number;
  readonly holds: ReturnType<PresentSize>['holds'];
  readonly decision:
    | 'raised'
    | 'overMaxSize'
    | 'bounded'
    | 'lowered'
    | 'confirmed'
    | 'declared'
    | 'tooFewResponses';
}

export interface SizeRules {
  /** The config's `listSizes`. */
  readonly declared: Readonly<Record<string, ListSize>>;
  readonly presentSize: PresentSize;
  readonly minResponses: number;
}

/**
 * One long list proves that a size is too low. A few short ones don't prove that it is too high: they may all
 * have been filtered. Such a list gets no entry at all, since an entry would remove the mark of a guess.
 */
export function learnSizes(
  { sizes }: Traffic,
  { declared, presentSize, minResponses }: SizeRules,
): LearnedSize[] {
  return [...sizes]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([coordinate, { longest, responses, stopped }]): LearnedSize => {
      const { size: present, least, holds, assumedSize, maxSize } = presentSize(coordinate);
      // A list that was always empty can still fill, and a size of 0 would make all below it free.
      const size = Math.max(1, Math.ceil(longest));
      const seen = { coordinate, responses, longest, present, holds, growth: Math.max(1, size / least) };
      const kept = { ...seen, proposed: undefined, entry: undefined, growth: 1 };
      if (maxSize !== undefined && size > maxSize) {
        // No `assumedSize` counts above `maxSize`.
        const entry = { ...(assumedSize !== undefined && { assumedSize: size }), maxSize: size };
        return { ...seen, proposed: size, entry, decision: 'overMaxSize' };
      }
      const changed = { ...seen, proposed: size, entry: { assumedSize: size } };
      if (size > present) return { ...changed, decision: 'raised' };
      if (declared[coordinate]?.assumedSize !== undefined) return { ...kept, decision: 'declared' };
      if (maxSize !== undefined && assumedSize === undefined) return { ...kept, decision: 'bounded' };
      // A response that was stopped or aborted may have been cut before its longest list.
      if (responses - stopped < minResponses) return { ...kept, decision: 'tooFewResponses' };
      return { ...changed, decision: size < present ? 'lowered' : 'confirmed' };
    });
}
