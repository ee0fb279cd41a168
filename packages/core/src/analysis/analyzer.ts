import type { GateOptions } from '../gate/types.js';
import { checkOptions, modelChecks } from '../options/owners.js';
import type { ModelOptions } from '../options/types.js';
import { operationNamed, type Planner, plannedDocument, plannedSchema } from '../plan/operations.js';
import { planFor } from '../plan/plan-for.js';
import { runOf } from '../plan/run.js';
import type { Plan } from '../plan/types.js';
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
  return analysisOf(planOf(plannerFor(options), options, false));
}

/** The `complexity` of `analyze`. */
export function getComplexity<Context = unknown>(
  options: AnalysisRequest<Context> & ModelOptions<Context>,
): number {
  return analyze(options).complexity;
}

/** Reads the model options once, for any number of requests, and ignores the others. A wrong option throws a `TypeError`. */
export function createAnalyzer<Context = unknown>(options: GateOptions<Context> = {}): Analyzer<Context> {
  checkOptions(options, modelChecks);
  const planner = plannerFor(options);
  const analyzer: Analyzer<Context> = {
    analyze: (request) => analysisOf(planOf(planner, request, false)),
    explain(request) {
      const plan = planOf(planner, request, true);
      return { ...analysisOf(plan), tree: treeOf(plan) };
    },
    measure: (request) => measureResponse(planOf(planner, request, true), request.result?.data),
    unboundedLists: (schema) => findUnboundedLists(plannedSchema(planner, schema).table),
  };
  plannersOfAnalyzers.set(analyzer, planner);
  return analyzer;
}

function planOf(planner: Planner, request: AnalysisRequest, isDetailed: boolean): Plan {
  const { schema, document: given, operationName } = request;
  const document = plannedDocument(planner, schema, typeof given === 'string' ? parseSource(given) : given);
  return planFor(operationNamed(document, operationName), runOf(request), isDetailed);
}
