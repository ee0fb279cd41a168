import { analysisOf } from './analysis/analysis-of.js';
import { treeOf } from './analysis/explain.js';
import { ANALYZER_OPTIONS, modelOptionsOf, plannerFor } from './analysis/model-for.js';
import { type Pricing, priceRequest } from './analysis/price.js';
import type { Analysis, AnalysisRequest, Analyzer } from './analysis/types.js';
import { findUnboundedLists } from './audit/unbounded-lists.js';
import { chooseOperation } from './document/operation.js';
import { parseSource } from './document/parse-source.js';
import { inputsOf } from './document/request-inputs.js';
import type { GateOptions } from './gate/types.js';
import { modelChecks } from './model/checks.js';
import type { ModelOptions } from './model/types.js';
import { checkOptions } from './options/names.js';
import type { Planner } from './plan/plan-cache.js';
import { likeliest, measureResponse } from './response/measure.js';

/**
 * Measures one operation. Throws a `GraphQLError` for a syntax error, an unknown or ambiguous operation, an
 * invalid variable, a fragment cycle, an analysis limit or a failing estimator.
 */
export function analyze<Context = unknown>(
  options: AnalysisRequest<Context> & ModelOptions<Context>,
): Analysis {
  checkOptions(options, modelChecks);
  return analysisOf(price(plannerFor(options), options, false));
}

/** The `complexity` of `analyze`. */
export function getComplexity<Context = unknown>(
  options: AnalysisRequest<Context> & ModelOptions<Context>,
): number {
  return analyze(options).complexity;
}

/** Reads the model options once, and ignores the others. A wrong option throws a `TypeError`. */
export function createAnalyzer<Context = unknown>(options: GateOptions<Context> = {}): Analyzer<Context> {
  checkOptions(options, modelChecks);
  const planner = plannerFor(options);
  const analyzer: Analyzer<Context> = {
    analyze: (request) => analysisOf(price(planner, request, false)),
    explain(request) {
      const pricing = price(planner, request, true);
      return { ...analysisOf(pricing), tree: treeOf(pricing) };
    },
    measure: (request) =>
      measureResponse(price(planner, request, true), request.result?.data, likeliest).measurement,
    unboundedLists: (schema, wanted) => findUnboundedLists(planner.tableOf(schema), wanted?.causes === true),
  };
  return Object.defineProperty(analyzer, ANALYZER_OPTIONS, { value: { ...modelOptionsOf(options) } });
}

function price(planner: Planner, request: AnalysisRequest, isDetailed: boolean): Pricing {
  const { schema, document: given, operationName } = request;
  const document = planner.documentOf(schema, typeof given === 'string' ? parseSource(given) : given);
  const operation = document.operationAt(chooseOperation(document.definitions, operationName));
  return priceRequest(operation, inputsOf(request), isDetailed);
}
