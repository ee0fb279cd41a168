// The second check: this request, with its variables, its operation and its caller.

import { type DocumentNode, GraphQLError, type OperationDefinitionNode } from 'graphql';
import { analysisOf } from '../analysis/analysis-of.js';
import { treeOf } from '../analysis/explain.js';
import { inDetail, priceRequest } from '../analysis/price.js';
import { chooseOperation } from '../document/operation.js';
import { inputsOf } from '../document/request-inputs.js';
import { checkNesting } from '../document/variable-nesting.js';
import { requireVariables } from '../document/variables.js';
import { AnalysisLimitError } from '../failures.js';
import type { Flow } from '../flow.js';
import { guardDocument } from '../guards/document-guard.js';
import type { LimitValues } from '../limits/limits.js';
import type { Violation } from '../limits/types.js';
import { findViolations, unknownSizeViolation, withRemedy } from '../limits/violations.js';
import { analysisViolation } from '../limits/wording.js';
import { OFF } from '../measures.js';
import { callOption } from '../options/call-option.js';
import type { PlannedDocument } from '../plan/plan-cache.js';
import { NONE } from '../values.js';
import { checkPlace, joinBatch, nextPlace } from './batch.js';
import { limitFor, limitsFor } from './caller-limits.js';
import type { Lifecycle } from './lifecycle.js';
import { wouldStop } from './metering.js';
import { pay } from './pay.js';
import type { Transport } from './server-gate.js';
import type { Settings } from './settings.js';

/** Returns the violations that refuse the request. Throws if it is invalid, or if the server's own code fails. */
export function* checkRequest(life: Lifecycle, transport: Transport): Flow<readonly Violation[]> {
  const { settings, request, found } = life;
  const { options } = settings;
  if (typeof request.document === 'string') {
    throw new TypeError(
      '"document" must be a DocumentNode here, not a string. Parse it with gate.parse first.',
    );
  }
  const place = options.maxBatchSize === undefined ? 0 : (transport.place ?? nextPlace(life));
  const document = settings.planner.documentOf(request.schema, request.document);
  const index = chooseOperation(document.definitions, request.operationName);
  const node = document.definitions.operations[index] as OperationDefinitionNode;
  const info = {
    operationType: node.operation,
    operationName: node.name?.value ?? null,
    document: request.document,
  };
  found.info = info;
  found.operation = node;
  found.staysOpen = node.operation === 'subscription' && !transport.answersOnce;

  if (settings.onlyMeasures) yield* life.enforce(guardViolations(settings, request.document));
  const tooDeep = deepVariables(life);
  if (tooDeep) {
    // A guard holds whatever a `mode` function says.
    life.note(tooDeep, !settings.onlyMeasures);
    return settings.onlyMeasures ? NONE : [tooDeep];
  }

  if (options.explain && request.costHeader) yield* readCostHeader(life, request.costHeader);
  if (options.skip) {
    found.isSkipped = (yield* callOption('skip', () => options.skip?.(request.context, info))) === true;
    if (found.isSkipped && found.explains === undefined) return NONE;
  }
  let limits: LimitValues | undefined;
  if (!found.isSkipped) {
    const tooMany = place > 0 ? yield* checkPlace(life, place) : NONE;
    if (tooMany.length > 0) return tooMany;
    if (options.maxErrors !== undefined) found.maxErrors = yield* limitFor(life, 'maxErrors');
    const { constantLimits, callerLimits, runLimits, callerRunLimits } = settings;
    limits = callerLimits.length > 0 ? yield* limitsFor(life, constantLimits, callerLimits) : constantLimits;
    found.limits =
      callerRunLimits.length > 0 ? yield* limitsFor(life, runLimits, callerRunLimits) : runLimits;
    const { maxActualComplexity } = found.limits;
    if (
      options.fallBackToEstimate &&
      maxActualComplexity < limits.maxComplexity &&
      !isCounted(life, transport)
    )
      limits = { ...limits, maxComplexity: maxActualComplexity };
  }

  const violations = measure(life, document, index, limits);
  const enforced = violations.length > 0 ? yield* life.enforce(violations) : NONE;
  const { analysis } = found;
  if (enforced.length > 0 || analysis === undefined || found.isSkipped || found.explains === 'validate')
    return enforced;
  if (analysis.complexity > found.limits.maxActualComplexity && isCounted(life, transport))
    found.isCapped = yield* wouldStop(life);
  if (options.maxBatchComplexity !== undefined) return yield* joinBatch(life, analysis);
  return settings.budgets.length > 0 ? yield* pay(life) : NONE;
}

const isCounted = ({ settings, request }: Lifecycle, { isGateway }: Transport) =>
  !isGateway && settings.served(request.schema).isCounted;

/** Prices the request, and compares it with `limits` unless it is exempt. */
function measure(life: Lifecycle, document: PlannedDocument, index: number, given: LimitValues | undefined) {
  const { reveals } = life.settings;
  try {
    const planned = document.operationAt(index);
    const pricing = priceRequest(planned, inputsOf(life.request), life.settings.isDetailed);
    const analysis = analysisOf(pricing);
    life.found.pricing = pricing;
    life.found.analysis = analysis;
    if (life.found.explains && reveals) life.found.tree = treeOf(inDetail(pricing));
    if (given === undefined) return NONE;
    life.found.maxComplexity = given.maxComplexity;
    const { maxActualComplexity } = life.found.limits;
    const leansOnMeter = given.maxComplexity === OFF || life.settings.options.fallBackToEstimate;
    const limits = leansOnMeter ? { ...given, maxActualComplexity } : given;
    const violations = findViolations(pricing, analysis, limits, reveals);
    // A request that forgot a variable is told that, and not what it would cost without it.
    if (violations.length > 0) requireVariables(document.schema, planned.operation.node, pricing.inputs);
    const unknown = unknownSizeViolation(pricing, analysis);
    const advised = reveals && violations.length > 0 ? withRemedy(violations, pricing, limits) : violations;
    return unknown ? [unknown, ...advised] : advised;
  } catch (failure) {
    if (!(failure instanceof AnalysisLimitError)) throw failure;
    const isKnown = life.violations.some(({ code }) => code === 'ANALYSIS_LIMIT_EXCEEDED');
    return given === undefined || isKnown ? NONE : [analysisViolation(failure, reveals)];
  }
}

function deepVariables({ request: { variables }, settings }: Lifecycle): Violation | undefined {
  try {
    checkNesting(variables, 0);
    return undefined;
  } catch (failure) {
    if (!(failure instanceof AnalysisLimitError)) throw failure;
    return analysisViolation(failure, settings.reveals);
  }
}

/** In measure mode the guards let everything pass, and what they would have refused joins this check's report. */
function guardViolations(settings: Settings, document: DocumentNode): readonly Violation[] {
  const known = settings.guardedDocuments;
  let violations = known.get(document);
  if (violations === undefined) {
    const found =
      settings.guardSource(document.loc?.source.body ?? '')?.violation ??
      guardDocument(document, settings.maxRepeats, settings.reveals);
    violations = found === undefined || found instanceof GraphQLError ? NONE : [found];
    known.set(document, violations);
  }
  return violations;
}

function* readCostHeader(life: Lifecycle, header: string): Flow<void> {
  const { explain } = life.settings.options;
  const wish = header.trim().toLowerCase();
  if (wish !== 'report' && wish !== 'validate') return;
  const ask = () => (typeof explain === 'function' ? explain(life.request.context) : explain);
  if ((yield* callOption('explain', ask)) === true) life.found.explains = wish;
}
