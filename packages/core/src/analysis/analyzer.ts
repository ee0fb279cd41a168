import { modelOf } from '../model/model.js';
import { checkOptions, modelChecks } from '../options/owners.js';
import type { ModelOptions } from '../options/types.js';
import {
  operationNamed,
  type Planner,
  plannedDocument,
  plannedSchema,
  plannerOf,
} from '../plan/operations.js';
import { planFor } from '../plan/plan-for.js';
import { runOf } from '../plan/run.js';
import type { Plan } from '../plan/types.js';
import { analysisOf } from './analysis-of.js';
import { treeOf } from './explain.js';
import { measureResponse } from './measure.js';
import { parseSource } from './parse-source.js';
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
  return analysisOf(planOf(plannerOf(modelOf(options)), options, false));
}

/** The `complexity` of `analyze`. */
export function getComplexity<Context = unknown>(
  options: AnalysisRequest<Context> & ModelOptions<Context>,
): number {
  return analyze(options).complexity;
}

const planners = new WeakMap<object, Planner>();

/** Reads the options once, for any number of requests. A wrong option throws a `TypeError`. */
export function createAnalyzer<Context = unknown>(options: ModelOptions<Context> = {}): Analyzer<Context> {
  checkOptions(options, modelChecks);
  const planner = plannerOf(modelOf(options));
  const analyzer: Analyzer<Context> = {
    analyze: (request) => analysisOf(planOf(planner, request, false)),
    explain(request) {
      const plan = planOf(planner, request, true);
      return { ...analysisOf(plan), tree: treeOf(plan) };
    },
    measure: (request) => measureResponse(planOf(planner, request, true), request.result?.data),
    unboundedLists: (schema) => findUnboundedLists(plannedSchema(planner, schema).table),
  };
  planners.set(analyzer, planner);
  return analyzer;
}

export function plannerBehind(analyzer: object): Planner {
  const planner = planners.get(analyzer);
  if (planner === undefined) throw new TypeError('Option "analyzer" must come from createAnalyzer.');
  return planner;
}

function planOf(planner: Planner, request: AnalysisRequest, isDetailed: boolean): Plan {
  const { schema, document: given, operationName } = request;
  const document = plannedDocument(planner, schema, typeof given === 'string' ? parseSource(given) : given);
  return planFor(operationNamed(document, operationName), runOf(request), isDetailed);
}
