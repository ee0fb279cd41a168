// The second check: this request, with its variables, its operation and its caller.

import { type DocumentNode, GraphQLError, type OperationDefinitionNode } from 'graphql';
import { analysisOf } from '../analysis/analysis-of.js';
import { treeOf } from '../analysis/explain.js';
import { inDetail, priceRequest } from '../analysis/price.js';
import { directiveNamed } from '../document/arguments.js';
import { chooseOperation } from '../document/operation.js';
import { inputsOf } from '../document/request-inputs.js';
import { checkNesting } from '../document/variable-nesting.js';
import { requireVariables } from '../document/variables.js';
import { AnalysisLimitError } from '../failures.js';
import type { Flow } from '../flow.js';
import { guardDocument } from '../guards/document-guard.js';
import type { Violation } from '../limits/types.js';
import { findViolations, unknownSizeViolation, withRemedy } from '../limits/violations.js';
import { analysisViolation } from '../limits/wording.js';
import { OFF } from '../measures.js';
import { callOption } from '../options/call-option.js';
import { isLimit } from '../options/checks.js';
import type { PlannedDocument } from '../plan/plan-cache.js';
import { NONE } from '../values.js';
import { joinBatch, sizeViolation } from './batch.js';
import { actualLimitFor } from './defaults.js';
import type { Run } from './run.js';
import { estimateLimits, type LimitValues, type Settings } from './settings.js';
import { estimateOf, wouldStop } from './stops.js';
import type { CallerLimit, OperationInfo } from './types.js';

/** Returns the violations that refuse the request. Throws if it is invalid, or if the server's own code fails. */
export function* checkRequest(run: Run): Flow<readonly Violation[]> {
  const { settings, request } = run;
  const { options } = settings;
  if (typeof request.document === 'string')
    throw new TypeError(
      '"document" must be a DocumentNode here, not a string. Parse it with gate.parse first.',
    );
  const position = request.position ?? ++run.batch.operations;
  const document = settings.planner.documentOf(request.schema, request.document);
  const index = chooseOperation(document.definitions, request.operationName);
  const node = document.definitions.operations[index] as OperationDefinitionNode;
  const info = {
    operationType: node.operation,
    operationName: node.name?.value ?? null,
    document: request.document,
  };
  run.info = info;
  run.operation = node;
  run.staysOpen = node.operation === 'subscription' ? !request.answersOnce : isLive(node);

  if (settings.onlyMeasures) yield* run.enforce(guardViolations(settings, request.document));
  const tooDeep = deepVariables(run);
  if (tooDeep) {
    // A guard holds whatever a `mode` function says.
    run.note(tooDeep, !settings.onlyMeasures);
    return settings.onlyMeasures ? NONE : [tooDeep];
  }

  if (options.explain && request.costHeader) yield* readCostHeader(run, request.costHeader);
  if (options.skip)
    run.isSkipped = (yield* callOption('skip', () => options.skip?.(request.context, info))) === true;
  if (run.isSkipped) return run.explains ? measure(run, document, index) : NONE;

  const { maxBatchSize = OFF, maxBatchComplexity = OFF } = options;
  const mostOperations =
    typeof maxBatchSize === 'number' ? maxBatchSize : yield* limitFor(run, 'maxBatchSize');
  const tooMany =
    position > mostOperations
      ? yield* run.enforce([sizeViolation(settings, position, mostOperations)])
      : NONE;
  if (tooMany.length > 0) return tooMany;
  if (settings.callerLimits.length > 0) run.limits = yield* callerLimits(run);

  const violations = measure(run, document, index);
  const enforced = violations.length > 0 ? yield* run.enforce(violations) : NONE;
  const { analysis } = run;
  if (enforced.length > 0 || analysis === undefined || run.explains === 'validate') return enforced;
  const isOver = analysis.complexity > run.limits.maxActualComplexity;
  if (typeof options.mode === 'function' && estimateOf(run) > run.limits.maxActualComplexity)
    run.isOnlyMeasured = !(yield* wouldStop(run));
  run.isCapped = isOver && !run.isOnlyMeasured && isCounted(run);
  if (maxBatchComplexity === OFF && settings.budgets.length === 0) return NONE;
  const mostPoints =
    typeof maxBatchComplexity === 'number' ? maxBatchComplexity : yield* limitFor(run, 'maxBatchComplexity');
  return yield* joinBatch(run, analysis.complexity, mostPoints);
}

const isLive = ({ operation, directives }: OperationDefinitionNode) =>
  operation === 'query' && directiveNamed(directives, 'live') !== undefined;

const isCounted = ({ settings, request }: Run) =>
  !request.isGateway && settings.served(request.schema)?.isCounted === true;

/** For a limit that is a function of the caller. */
function limitFor(
  { settings, request, info }: Run,
  name: keyof LimitValues | 'maxBatchSize' | 'maxBatchComplexity',
): Flow<number> {
  const limit = settings.options[name] as Exclude<CallerLimit<unknown>, number>;
  return callOption(
    name,
    () => limit(request.context, info as OperationInfo),
    'a number, 0 or more',
    isLimit,
  );
}

function* callerLimits(run: Run): Flow<LimitValues> {
  const { limits, callerLimits: names, options } = run.settings;
  const own = { ...limits };
  for (const name of names) own[name] = yield* limitFor(run, name);
  if (options.maxActualComplexity === undefined) own.maxActualComplexity = actualLimitFor(own.maxComplexity);
  return own;
}

/** Prices the request, and compares it with its limits unless it is exempt. */
function measure(run: Run, document: PlannedDocument, index: number): readonly Violation[] {
  const { settings } = run;
  const { reveals } = settings;
  try {
    const planned = document.operationAt(index);
    const pricing = priceRequest(planned, inputsOf(run.request), settings.isDetailed);
    const analysis = analysisOf(pricing);
    run.pricing = pricing;
    run.analysis = analysis;
    if (run.explains && reveals) run.tree = treeOf(inDetail(pricing));
    if (run.isSkipped) return NONE;
    const { maxComplexity, maxActualComplexity } = run.limits;
    const fallsBack = settings.options.fallBackToEstimate && !isCounted(run);
    run.maxEstimate = fallsBack ? Math.min(maxComplexity, maxActualComplexity) : maxComplexity;
    const limits = estimateLimits(settings, run.limits, run.maxEstimate);
    const violations = findViolations(pricing, analysis, limits, reveals);
    // A request that forgot a variable is told that, and not what it would cost without it.
    if (violations.length > 0) requireVariables(document.schema, planned.operation.node, pricing.inputs);
    const unknown = unknownSizeViolation(pricing, analysis);
    const advised =
      reveals && violations.length > 0
        ? withRemedy(violations, pricing, limits, maxActualComplexity)
        : violations;
    return unknown ? [unknown, ...advised] : advised;
  } catch (failure) {
    if (!(failure instanceof AnalysisLimitError)) throw failure;
    const isKnown = run.violations.some(({ code }) => code === 'ANALYSIS_LIMIT_EXCEEDED');
    return run.isSkipped || isKnown ? NONE : [analysisViolation(failure, reveals)];
  }
}

function deepVariables({ request: { variables }, settings }: Run): Violation | undefined {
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

function* readCostHeader(run: Run, header: string): Flow<void> {
  const { explain } = run.settings.options;
  const wish = header.trim().toLowerCase();
  if (wish !== 'report' && wish !== 'validate') return;
  const ask = () => (typeof explain === 'function' ? explain(run.request.context) : explain);
  if ((yield* callOption('explain', ask)) === true) run.explains = wish;
}
