import type { Analysis, Remedy, ViolationCode } from 'graphql-toll';
import type { StopRisk } from '../advice/limits.js';
import { EXIT } from '../flags.js';
import type { InputError } from '../input-error.js';
import { printMessage } from '../output/terminal.js';
import type { Position } from '../position.js';
import type { Operation } from './load.js';

export interface Remark {
  readonly message: string;
  readonly position: Position;
}

/** A broken limit, or a rise over the baseline. */
export interface Finding extends Remark {
  readonly code: ViolationCode | 'BASELINE_EXCEEDED';
  readonly limit?: number | undefined;
  readonly value?: number | undefined;
  readonly coordinate?: string | undefined;
  /** What the client can change. The message says it too. */
  readonly remedy?: Remedy | undefined;
  /** What the owner can change in the config. */
  readonly advice?: string | undefined;
}

export interface Result {
  readonly operation: Operation;
  /** Undefined if the operation is too tangled to measure, which is then a violation. */
  readonly analysis: Analysis | undefined;
  readonly violations: readonly Finding[];
  /** Why it doesn't validate. */
  readonly warnings: readonly Remark[];
  /** Set if the sizes that it asks for take it over `maxActualComplexity`. Real lists may be shorter, so this never fails it. */
  readonly stopWarning?: (Remark & StopRisk) | undefined;
}

/** All that a run found. */
export interface Outcome {
  readonly results: readonly Result[];
  readonly errors: readonly InputError[];
  /** Whether a warning is a failure. */
  readonly strict: boolean;
}

/** An operation's name as a sentence starts with it. */
export function subjectOf(name: string | null): string {
  return name === null ? 'The anonymous operation' : `Operation "${name}"`;
}

export function fails({ violations, warnings }: Result, strict: boolean): boolean {
  return violations.length > 0 || (strict && warnings.length > 0);
}

export function exitCode({ results, errors, strict }: Outcome): number {
  if (errors.length > 0) return EXIT.badInput;
  return results.some((result) => fails(result, strict)) ? EXIT.overLimit : EXIT.fine;
}

/** The warnings, then the input that could not be read. One in a shared fragment is told once. */
export function problemsOf({ results, errors, strict }: Outcome) {
  const level = strict ? ('error' as const) : ('warning' as const);
  const problems = [
    ...results.flatMap(({ warnings }) => warnings.map((warning) => ({ level, ...warning }))),
    ...results.flatMap(({ stopWarning: stop }) =>
      stop ? { level: 'warning' as const, message: stop.message, position: stop.position } : [],
    ),
    ...errors.map(({ reason, position }) => ({ level: 'error' as const, message: reason, position })),
  ];
  return [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()];
}

export function printProblems(outcome: Outcome): void {
  for (const { level, message, position } of problemsOf(outcome)) printMessage(level, message, position);
}
