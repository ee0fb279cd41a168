import { analysisOf } from '../analysis/analysis-of.js';
import { inDetail, type Pricing } from '../analysis/price.js';
import type { Analysis } from '../analysis/types.js';
import { shorten } from '../failures.js';
import { LIMITS, type Limit, OFF } from '../measures.js';
import type { BadSlicing } from '../plan/types.js';
import { countedTotal } from '../response/counting.js';
import { findBlame } from './blame.js';
import { inputObjectsViolation } from './input-objects.js';
import { introspectionViolation } from './introspection.js';
import { largeArgumentsViolation } from './large-arguments.js';
import type { LimitValues } from './limits.js';
import { offsetViolation } from './offsets.js';
import { pageRowsViolation } from './page-rows.js';
import { findRemedy } from './remedy/find-remedy.js';
import type { Violation, ViolationCode } from './types.js';
import { overLimitViolation } from './wording.js';

/** One violation for each limit that the operation breaks. This is where a limit is compared. */
export function findViolations(
  pricing: Pricing,
  analysis: Analysis,
  limits: LimitValues,
  reveals: boolean,
): Violation[] {
  const violations: Violation[] = [];
  for (const limit of LIMITS) {
    const value = analysis[limit.measure];
    if (value > limits[limit.name])
      violations.push(limitViolation(pricing, limit, value, limits[limit.name], reveals));
  }
  for (const violation of otherViolations(pricing, analysis, limits, reveals))
    if (violation) violations.push(violation);
  return violations;
}

/** What no measure of an analysis shows. */
function otherViolations(pricing: Pricing, analysis: Analysis, limits: LimitValues, reveals: boolean) {
  const { maxComplexity, maxIntrospectionFields, maxInputObjects, maxOffset } = limits;
  const { complexity, introspectionFields } = analysis;
  const checksIntrospection =
    introspectionFields > 0 &&
    introspectionFields <= maxIntrospectionFields &&
    maxIntrospectionFields !== OFF;
  const badSlicing =
    pricing.plan.badSlicing ?? (pricing.inputs.isPending ? undefined : pricing.findings.badSlicing);
  return [
    checksIntrospection && introspectionViolation(pricing),
    complexity <= maxComplexity && largeArgumentsViolation(pricing, limits),
    inputObjectsViolation(pricing, maxInputObjects, reveals),
    offsetViolation(pricing, maxOffset, reveals),
    analysis.listSize <= limits.maxListSize && pageRowsViolation(pricing, limits.maxPageRows ?? OFF, reveals),
    badSlicing && slicingViolation(badSlicing),
  ];
}

const BY_SIZES = new Set<ViolationCode>(
  LIMITS.filter(({ variesWith }) => variesWith === 'sizes').map(({ code }) => code),
);

/**
 * Tells the violations that come from sizes what would pass, if a change to one size gets round all the limits. Where a
 * meter `stopsAt` so many points, a size at which full lists also run to their end comes first.
 */
export function withRemedy(
  violations: Violation[],
  pricing: Pricing,
  limits: LimitValues,
  stopsAt = OFF,
): Violation[] {
  if (!violations.some(({ code }) => BY_SIZES.has(code))) return violations;
  const excessOf = (other: Pricing) => {
    const analysis = analysisOf(other);
    const shareOf = ({ name, measure, variesWith }: Limit) => {
      if (analysis[measure] > limits[name]) return Math.max(analysis[measure] / limits[name], 1 + 1e-12);
      return variesWith === 'sizes' ? analysis[measure] / limits[name] || 0 : 0;
    };
    const excess = Math.max(...LIMITS.map(shareOf));
    return excess <= 1 && otherViolations(other, analysis, limits, false).some(Boolean) ? 2 : excess;
  };
  const withMeter = (other: Pricing) => Math.max(excessOf(other), countedTotal(inDetail(other)) / stopsAt);
  const found = (stopsAt !== OFF && findRemedy(pricing, withMeter)) || findRemedy(pricing, excessOf);
  return violations.map((violation) =>
    found && BY_SIZES.has(violation.code)
      ? { ...violation, message: violation.message + found.advice, remedy: found.remedy }
      : violation,
  );
}

export function limitViolation(
  pricing: Pricing,
  limit: Limit,
  value: number,
  allowed: number,
  reveals: boolean,
): Violation {
  const blame = findBlame(pricing, limit, allowed, reveals);
  return overLimitViolation(pricing.plan.operation, limit, value, allowed, reveals, blame);
}

function slicingViolation({ field: { coordinate }, node, sizing, problem }: BadSlicing): Violation {
  const names = sizing.arguments.map(({ path }) => `"${path}"`).join(' or ');
  const wanted = sizing.arguments.every(({ isList }) => isList) ? 'at least one item' : 'a positive value';
  const message =
    problem === 'none'
      ? `Field "${coordinate}" needs a size. Give ${names} ${wanted}.`
      : `Field "${coordinate}" takes only one size. Give ${names}, not several of them.`;
  return { code: 'SLICING_ARGUMENT_REQUIRED', message, node, coordinate };
}

/** A client can send more than the stand-in for an unknown variable, so it is trusted only when it was chosen. */
export function unknownSizeViolation({ plan, inputs }: Pricing, analysis: Analysis): Violation | undefined {
  if (inputs.variables !== undefined || plan.model.variableListSize !== undefined) return undefined;
  const assumption = analysis.assumptions.find((candidate) => candidate.kind === 'variable');
  if (assumption === undefined) return undefined;
  const { coordinate, variable } = assumption;
  return {
    code: 'LIST_SIZE_UNKNOWN',
    message:
      `The cost of "${coordinate}" depends on "$${shorten(variable)}", whose value is unknown when the operation is checked. ` +
      'Write the size in the operation itself.',
    node: plan.operation.variableNamed(variable)?.definition,
    coordinate,
  };
}
