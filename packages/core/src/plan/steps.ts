// The step limit. Exact merging can take exponential time, so compiling counts its work and gives up.
import type { ValueNode } from 'graphql';
import { AnalysisLimitError } from '../failures.js';
import { LIST, OBJECT, STRING } from './kinds.js';
import { NONE } from './lists.js';
import { sizeOfDocument } from './operations.js';
import type { Plan, PlannedDocument } from './types.js';

/** What each kind of work counts, roughly in proportion to its time. Reading one selection is 1. */
export const STEPS = { site: 3, selection: 4, question: 8 };

const BASE = 80_000;
const PER_SELECTION = 6;
const PER_SELECTION_AND_BRANCH = 32;
const MOST_FOR_BRANCHES = 150_000;

/** The limit for `size` written selections, where up to `branches` possible types measure differently. */
export const stepLimitFor = (size: number, branches: number) =>
  BASE + PER_SELECTION * size + Math.min(PER_SELECTION_AND_BRANCH * size * (branches - 1), MOST_FOR_BRANCHES);

export function spend(plan: Plan, steps: number): void {
  plan.steps += steps;
  if (plan.steps > plan.stepLimit) throw tooMuchWork(plan.operation.node, plan.stepLimit, plan.steps);
}

/** One long argument can be read at many sites, through a fragment. */
export function stepsToRead(written: readonly { readonly value: ValueNode }[] = NONE): number {
  let steps = 0;
  for (const { value } of written) steps += stepsForValue(value);
  return steps;
}

function stepsForValue(value: ValueNode): number {
  if (value.kind === OBJECT) return 1 + stepsToRead(value.fields);
  if (value.kind === LIST) return value.values.reduce((steps, item) => steps + stepsForValue(item), 1);
  return value.kind === STRING ? 1 + (value.value.length >> 8) : 1;
}

export function allowBranches(plan: Plan, branches: number): void {
  plan.stepLimit = Math.max(plan.stepLimit, stepLimitFor(plan.operation.outline.size, branches));
}

export const tooMuchWork = (node: Plan['operation']['node'] | undefined, limit: number, value: number) =>
  new AnalysisLimitError(
    'The fields and fragments of this document combine in too many ways to measure. Repeat fewer of them.',
    node,
    limit,
    value,
  );

/** Where all of a document's operations are measured, they share one limit. */
export const documentStepLimit = (document: PlannedDocument) =>
  BASE + MOST_FOR_BRANCHES + PER_SELECTION_AND_BRANCH * sizeOfDocument(document);
