import type { GraphQLSchema } from 'graphql';
import { defaultEstimators } from '../estimators/default-estimators.js';
import type { Estimator, ListSize, ModelOptions, OperationType } from '../options/types.js';
import type { SchemaTable } from './schema-table.js';

/** The options that decide what a schema's fields weigh and how they are sized. */
export interface SchemaRules {
  readonly estimators: readonly Estimator[];
  readonly slicingArguments: readonly string[];
  readonly sizedFields: readonly string[];
  readonly listSizes: Readonly<Record<string, ListSize>>;
  readonly defaultListSize: number;
  readonly requireSlicingArgument: boolean;
  readonly minItemWeight: number;
}

interface OperationRules {
  readonly variableListSize: number | undefined;
  readonly zeroMeansEmpty: boolean;
  readonly depthFactor: number;
  readonly operationWeights: Readonly<Record<OperationType, number>>;
  readonly countLeaves: boolean;
  readonly shouldIgnore: ModelOptions['shouldIgnore'];
  readonly onWarning: (message: string) => void;
}

/** Model options with every default filled in. */
export interface Model extends SchemaRules, OperationRules {
  /** Shared by all models with the same schema rules. */
  readonly tables: WeakMap<GraphQLSchema, SchemaTable>;
}

const SLICING_ARGUMENTS = ['first', 'last', 'limit', 'take', 'pageSize', 'perPage', 'ids', 'representations'];
const SIZED_FIELDS = ['edges', 'nodes', 'items', 'results', 'data'];
const NO_LIST_SIZES = {};

const RECENT_MODELS = 16;
const recent: Model[] = [];

/**
 * The model for checked options. Equal options give the same model, and so its tables and plans: that is why a
 * one-off `analyze`, or a rule built for each request, pays for no set-up.
 */
export function modelOf(options: ModelOptions<never>): Model {
  const given = options as ModelOptions;
  const schemaRules = schemaRulesOf(given);
  const operationRules = operationRulesOf(given);
  let tables: Model['tables'] | undefined;
  for (const [index, model] of recent.entries()) {
    if (!hasAll(model, schemaRules)) continue;
    tables = model.tables;
    if (!hasAll(model, operationRules)) continue;
    if (index > RECENT_MODELS / 2) recent.unshift(...recent.splice(index, 1));
    return model;
  }
  // A copy, so that a later change to the caller's lists can't reach what is cached.
  const model = { ...copy(schemaRules), ...operationRules, tables: tables ?? new WeakMap() };
  if (recent.unshift(model) > RECENT_MODELS) recent.pop();
  return model;
}

const schemaRulesOf = (options: ModelOptions): SchemaRules => ({
  estimators: options.estimators ?? defaultEstimators,
  slicingArguments: options.slicingArguments ?? SLICING_ARGUMENTS,
  sizedFields: options.sizedFields ?? SIZED_FIELDS,
  listSizes: options.listSizes ?? NO_LIST_SIZES,
  defaultListSize: options.defaultListSize ?? 10,
  requireSlicingArgument: options.requireSlicingArgument ?? false,
  minItemWeight: options.minItemWeight ?? 1,
});

const operationRulesOf = (options: ModelOptions): OperationRules => ({
  variableListSize: options.variableListSize,
  zeroMeansEmpty: options.zeroMeansEmpty ?? false,
  depthFactor: options.depthFactor ?? 1,
  operationWeights: {
    query: options.operationWeights?.query ?? 0,
    mutation: options.operationWeights?.mutation ?? 0,
    subscription: options.operationWeights?.subscription ?? 0,
  },
  countLeaves: options.countLeaves ?? true,
  shouldIgnore: options.shouldIgnore,
  onWarning: options.onWarning ?? warn,
});

const warn = (message: string) => console.warn(`graphql-toll: ${message}`);

function hasAll(whole: object, part: object): boolean {
  for (const key in part) {
    if (!isEqual(whole[key as keyof object], part[key as keyof object])) return false;
  }
  return true;
}

function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, i) => item === b[i]);
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  return Object.keys(a).length === Object.keys(b).length && hasAll(a, b);
}

function copy<Value>(value: Value): Value {
  if (Array.isArray(value)) return [...value] as Value;
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)])) as Value;
}
