// The first check. It sees a document but no request, so what it finds can be cached with the document.

import { type DocumentNode, GraphQLError, type GraphQLSchema, Kind, Source } from 'graphql';
import { analysisOf } from '../analysis/analysis-of.js';
import { type Pricing, priceRequest } from '../analysis/price.js';
import type { Analysis } from '../analysis/types.js';
import type { Operation } from '../document/operation.js';
import { PENDING } from '../document/request-inputs.js';
import { documentStepLimit } from '../document/steps.js';
import { AnalysisLimitError } from '../failures.js';
import { guardDocument } from '../guards/document-guard.js';
import { guardNames } from '../guards/name-guard.js';
import type { Position } from '../limits/errors.js';
import { DIRECTIVES } from '../limits/limits.js';
import type { Violation } from '../limits/types.js';
import { findViolations, withRemedy } from '../limits/violations.js';
import { analysisViolation, overLimitViolation } from '../limits/wording.js';
import { forEachLimit, type Limit, OFF } from '../measures.js';
import type { PlannedOperation } from '../plan/plan-cache.js';
import { refusalErrors } from './client-errors.js';
import { sendReport } from './report.js';
import { meterLimits, type Settings } from './settings.js';
import type { Gate, Report } from './types.js';

export type Screening = NonNullable<ReturnType<Gate['screen']>>;

export function guardText(
  settings: Settings,
  given: string | Source,
  context: unknown,
): GraphQLError | undefined {
  // What is no text at all is for the parser to refuse.
  const text: unknown = typeof given === 'string' ? given : given?.body;
  if (settings.onlyMeasures || typeof text !== 'string') return undefined;
  const found = settings.guardSource(text);
  if (found === undefined) return undefined;
  const source = typeof given === 'string' ? new Source(given) : given;
  return refuseUnparsed(settings, found.violation, context, { source, positions: [found.position] });
}

/** Reports a refusal that comes before parsing, and returns its error. */
export function refuseUnparsed(
  settings: Settings,
  violation: Violation,
  context: unknown,
  position?: Position,
) {
  sendReport(settings, { ...EARLY_REFUSAL, phase: 'parse', violations: [violation], errors: 1, context });
  return refusalErrors(settings, [violation], position)[0];
}

const EARLY_REFUSAL = {
  outcome: 'refused',
  phase: 'validate',
  operationName: null,
  operationType: undefined,
  analysis: undefined,
  actual: undefined,
  durationMs: 0,
} satisfies Partial<Report>;

interface Finding {
  readonly violations: readonly Violation[];
  readonly analysis?: Analysis | undefined;
}

/** If the document is refused, a function that makes the refusal. Servers write to errors, so each request gets its own. */
export function checkDocument(
  settings: Settings,
  schema: GraphQLSchema,
  document: DocumentNode,
): (() => Screening) | undefined {
  // Some servers compile an operation, with the resolvers that it has then, before its request is checked.
  settings.served(schema);
  if (settings.onlyMeasures) return undefined;
  const started = performance.now();
  const guarded =
    guardDocument(document, settings.maxRepeats, settings.reveals) ?? guardNames(schema, document);
  if (guarded instanceof GraphQLError) return () => ({ errors: [guarded], report: () => {} });
  const finding = guarded ? { violations: [guarded] } : findCertainRefusal(settings, schema, document);
  if (finding === undefined) return undefined;

  const operations = document.definitions.filter(
    (definition) => definition.kind === Kind.OPERATION_DEFINITION,
  );
  const only = operations.length === 1 ? operations[0] : undefined;
  const report = {
    ...EARLY_REFUSAL,
    ...finding,
    operationName: only?.name?.value ?? null,
    operationType: only?.operation,
    errors: finding.violations.length,
    durationMs: performance.now() - started,
  };
  return () => ({
    errors: refusalErrors(settings, finding.violations),
    extensions: extensionsFor(settings, finding),
    report: (context) =>
      sendReport(settings, { ...report, violations: [...finding.violations], context }, document, only),
  });
}

/** What the second check would add to its refusal. */
function extensionsFor(
  { reveals, options, limits }: Settings,
  { analysis }: Finding,
): Screening['extensions'] {
  if (analysis === undefined || !reveals || options.extensions === false) return undefined;
  const { complexity: value, depth } = analysis;
  const { maxComplexity: limit } = limits;
  return { complexity: limit === OFF ? { value, depth } : { value, limit, depth } };
}

/** A client that sends thousands of operations doesn't need to hear about each. */
const MOST_VIOLATIONS = 20;

/** Finds something only if each operation would be refused, whatever the variables and the caller. */
function findCertainRefusal(
  settings: Settings,
  schema: GraphQLSchema,
  node: DocumentNode,
): Finding | undefined {
  const { skip, explain, mode } = settings.options;
  if (skip || explain || typeof mode === 'function') return undefined;
  const findings: Finding[] = [];
  try {
    const document = settings.planner.documentOf(schema, node);
    let steps = 0;
    for (const index of document.definitions.operations.keys()) {
      const planned = document.operationAt(index);
      const { finding, work } = checkOperation(settings, planned);
      // A refusal's second, detailed plan is as much work again.
      steps += 2 * work + planned.operation.outline.size;
      if (finding.violations.length === 0) return undefined;
      findings.push(finding);
      const isLast = index === document.definitions.operations.length - 1;
      if (!isLast && steps > documentStepLimit(document.selections)) return undefined;
    }
  } catch {
    // A cycle is for the standard rules, and a failing estimator for the second check, which can report it.
    return undefined;
  }
  if (findings.length < 2) return findings[0];
  return { violations: findings.flatMap(({ violations }) => violations).slice(0, MOST_VIOLATIONS) };
}

function checkOperation(settings: Settings, planned: PlannedOperation): { finding: Finding; work: number } {
  const { reveals } = settings;
  const { operation } = planned;
  if (operation.conditions.length > 0)
    return { finding: { violations: tooManyDirectives(settings, operation) }, work: 0 };
  let pricing: Pricing;
  try {
    pricing = priceRequest(planned, { ...PENDING }, settings.isDetailed);
  } catch (failure) {
    if (!(failure instanceof AnalysisLimitError)) throw failure;
    return { finding: { violations: [analysisViolation(failure, reveals)] }, work: failure.value ?? 0 };
  }
  const { varies, steps } = pricing.plan;
  const analysis = analysisOf(pricing);
  const isCertain = ({ variesWith }: Pick<Limit, 'variesWith'>) =>
    variesWith === 'nothing' || !varies[variesWith];
  const limits = forEachLimit((limit) => (isCertain(limit) ? settings.limits[limit.name] : OFF));
  const found = findViolations(pricing, analysis, limits, reveals);
  const isConstant = !varies.sizes && !varies.shouldIgnore;
  // What would pass is known only if nothing is left for the second check to refuse.
  const isFinal = isConstant && settings.callerLimits.length === 0;
  const isOnly = planned.document.definitions.operations.length === 1;
  const violations =
    reveals && isFinal && isOnly
      ? withRemedy(
          found,
          pricing,
          { ...limits, ...meterLimits(settings, settings.limits) },
          settings.limits.maxActualComplexity,
        )
      : found;
  return { finding: { violations, analysis: isConstant ? analysis : undefined }, work: steps };
}

/** Where a variable can skip fields, this is the one measure that it can't change. */
function tooManyDirectives({ limits, reveals }: Settings, operation: Operation): Violation[] {
  const { directives } = operation.outline;
  const { maxDirectives } = limits;
  return directives > maxDirectives
    ? [overLimitViolation(operation, DIRECTIVES, directives, maxDirectives, reveals)]
    : [];
}
