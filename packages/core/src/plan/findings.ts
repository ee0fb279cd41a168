import type { FieldNode } from 'graphql';
import type { Assumption } from '../analysis/types.js';
import { assumptionsOf, type Field } from '../model/field.js';
import type { Model } from '../model/model.js';
import { larger } from '../numbers.js';
import { appended, NONE } from './lists.js';
import { isGiven } from './sizes.js';
import type { Plan, Site } from './types.js';

/** A field that breaks `requireSlicingArgument` or `requireOneSlicingArgument`. */
export interface BadSlicing {
  readonly field: Field;
  readonly node: FieldNode;
  readonly problem: 'none' | 'several';
}

/** What measuring turns up beside the costs. It holds for any possible type, not only the dearest. */
export interface Findings {
  listSize: number;
  assumptions: readonly (readonly Assumption[])[];
  badSlicing: BadSlicing | undefined;
  /** A field inside introspection that is selected under a second response key. */
  repeatedIntrospection: FieldNode | undefined;
}

export const noFindings = (): Findings => ({
  listSize: 0,
  assumptions: NONE,
  badSlicing: undefined,
  repeatedIntrospection: undefined,
});

export function recordSite(findings: Findings, site: Site, plan: Plan): void {
  const { field, listSize, question } = site;
  const { model } = plan.operation;
  if (field.sizing?.inert === false) recordReadings(findings, site, plan);
  // A guess about a list of free leaves changes no measure.
  if (listSize !== undefined && (field.composite !== undefined || site.floor + site.answer.itemWeight > 0)) {
    if (listSize.isGuess) assume(findings, assumptionsOf(listSize.field, listSize.value));
    if (field.listLevels > 1) assume(findings, assumptionsOf(field, model.defaultListSize));
  }
  if (question !== undefined) for (const assumptions of question.assumptions) assume(findings, assumptions);
}

function recordReadings(findings: Findings, site: Site, plan: Plan): void {
  const { field, node } = site;
  for (const { value = 0, standsInFor } of site.readings) {
    if (standsInFor !== undefined) {
      if (field.composite === undefined && field.listLevels === 0) continue;
      for (const member of field.members ?? [field]) {
        assume(findings, variableAssumption(plan, member, standsInFor, value));
      }
    }
    findings.listSize = larger(findings.listSize, Math.abs(value));
  }
  if (field.sizing?.requires === 'none' || findings.badSlicing !== undefined) return;
  const problem = slicingProblem(site, plan.operation.model);
  if (problem) findings.badSlicing = { field, node, problem };
}

function slicingProblem({ field, readings }: Site, model: Model): BadSlicing['problem'] | undefined {
  const given = readings.filter((reading) => isGiven(reading, model));
  if (given.length === 0 || readings.some(({ value = 0 }) => value < 0)) return 'none';
  const sent = given.filter(({ isSent, standsInFor }) => isSent && standsInFor === undefined);
  return field.sizing?.requires === 'one' && sent.length > 1 ? 'several' : undefined;
}

export function variableAssumption(plan: Plan, { coordinate }: Field, variable: string, size: number) {
  plan.variableAssumptions ??= new Map();
  const key = `${coordinate} ${variable} ${size}`;
  let assumptions = plan.variableAssumptions.get(key);
  if (assumptions === undefined) {
    assumptions = [Object.freeze({ kind: 'variable', coordinate, size, variable })];
    plan.variableAssumptions.set(key, assumptions);
  }
  return assumptions;
}

function assume(findings: Findings, assumptions: readonly Assumption[]): void {
  if (findings.assumptions.at(-1) === assumptions) return;
  findings.assumptions = appended(findings.assumptions, assumptions);
}

/** A set costs more than it saves on the few assumptions of a usual operation. */
const FEW = 32;

/** The distinct assumptions of `known` and `groups`, in a new list. */
export function mergeAssumptions(
  known: readonly Assumption[],
  groups: Findings['assumptions'],
): Assumption[] {
  const merged = known.length === 0 ? [] : known.slice();
  if (groups.length === 0) return merged;
  for (const group of groups) {
    if (merged.length + group.length > FEW) return [...new Set([known, ...new Set(groups)].flat())];
    for (const assumption of group) if (!merged.includes(assumption)) merged.push(assumption);
  }
  return merged;
}
