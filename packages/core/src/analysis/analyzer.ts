import type { GateOptions } from '../gate/types.js';
import { checkOptions, modelChecks } from '../options/owners.js';
import type { ModelOptions } from '../options/types.js';
import { operationNamed, type Planner, plannedDocument, plannedSchema } from '../plan/operations.js';
import { planFor } from '../plan/plan-for.js';
import { runOf } from '../plan/run.js';
import type { Operation } from '../plan/types.js';
import { analysisOf } from './analysis-of.js';
import { treeOf } from './explain.js';
import { measureResponse } from './measure.js';
import { parseSource } from './parse-source.js';
import { plannerFor, plannersOfAnalyzers } from './planner-for.js';
import type { Analysis, AnalysisRequest, Analyzer } from './types.js';
import { findUnboundedLists } from './unbounded-lists.js';

/**
 * Measures one operation. Throws a `GraphQLError` for a syntax error, an unknown or ambiguous operation, an
 * invalid variable, a fragment cycle, an analysis limit or a failing estimator.
 */
export function analyze<Context = unknown>(
  options: AnalysisRequest<Context> & ModelOptions<Context>,
): Analysis {
  checkOptions(options, modelChecks);
  return analyzeRequest(plannerFor(options), options);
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
    analyze: (request) => analyzeRequest(planner, request),
    explain(request) {
      const plan = detailedPlan(planner, request);
      return { ...analysisOf(plan), tree: treeOf(plan) };
    },
    measure: (request) => measureResponse(detailedPlan(planner, request), request.result?.data),
    unboundedLists: (schema) => findUnboundedLists(plannedSchema(planner, schema).table),
  };
  plannersOfAnalyzers.set(analyzer, planner);
  return analyzer;
}

function analyzeRequest(planner: Planner, request: AnalysisRequest): Analysis {
  const operation = operationOf(planner, request);
  return analysisOf(operation.onlyPlan ?? planFor(operation, runOf(request), false));
}

const detailedPlan = (planner: Planner, request: AnalysisRequest) =>
  planFor(operationOf(planner, request), runOf(request), true);

function operationOf(planner: Planner, { schema, document, operationName }: AnalysisRequest): Operation {
  const node = typeof document === 'string' ? parseSource(document) : document;
  return operationNamed(plannedDocument(planner, schema, node), operationName);
}
