import type {
  DocumentNode,
  FieldNode,
  GraphQLObjectType,
  OperationDefinitionNode,
  ValidationContext,
} from 'graphql';
import type { Assumption, SizeSource } from '../analysis/types.js';
import type { CoercedVariables, Values } from '../graphql-versions.js';
import type { Answer } from '../model/answer.js';
import type { Field } from '../model/field.js';
import type { Model } from '../model/model.js';
import type { SchemaTable } from '../model/schema-table.js';
import type { Scope } from '../model/scope.js';
import type { Slicer } from '../model/slicer.js';
import type { OperationType } from '../options/types.js';
import type { Cost } from './cost.js';
import type { Findings } from './findings.js';
import type { Definitions, Outline } from './outline.js';
import type { Question } from './question.js';
import type { Variable } from './variables.js';

/** What is kept of one document, on one schema, under one model. */
export interface PlannedDocument {
  readonly node: DocumentNode;
  readonly model: Model;
  readonly table: SchemaTable;
  readonly definitions: Definitions;
  /** By their place in `definitions.operations`, once they were asked for. */
  readonly operations: (Operation | undefined)[];
  indexByName: Map<string, number> | undefined;
  /** The operation that was last asked for, and the name by which it was. */
  latest: Operation | undefined;
  latestName: string | null | undefined;
  /** The selections written in it, once that was needed. */
  size: number | undefined;
  /** The summed weight of its plans. */
  weight: number;
}

/** One operation of a document, on one schema, under one model. */
export interface Operation {
  readonly model: Model;
  readonly table: SchemaTable;
  readonly node: OperationDefinitionNode;
  readonly name: string | null;
  readonly type: OperationType;
  readonly rootType: GraphQLObjectType | undefined;
  /** Its entry in `operationWeights`. */
  readonly weight: number;
  readonly fragments: Definitions['fragments'];
  readonly document: PlannedDocument;
  readonly outline: Outline;
  /** Its variables by name, once one was needed. */
  variables: Map<string, Variable> | undefined;
  /** The variables that `@skip` and `@include` read. */
  conditions: readonly Variable[];
  /** One for each set of conditions seen lately. */
  plans: readonly Plan[];
  /** Set when the measures read nothing of a request, so that one plan serves them all as it is. */
  onlyPlan: Plan | undefined;
}

/** One request, while it is measured. A plan never keeps it. */
export interface Run {
  /** Undefined when they are unknown. */
  readonly variables: Readonly<Values> | undefined;
  readonly context: unknown;
  readonly validationContext: ValidationContext | undefined;
  /** Set in the validate phase, where an answer that needs the variables or the context has to wait. */
  readonly isEarly: boolean;
  coerced: CoercedVariables | undefined;
  /** Weights of variables, which many fields can share. */
  weights: Map<unknown, Map<string, number>> | undefined;
}

/**
 * An operation compiled for one set of conditions. All that is the same for every request is folded into
 * constants; the three lists hold the rest, in the order in which a new request has to redo it.
 */
export interface Plan {
  readonly operation: Operation;
  /** A letter for each of the operation's conditions: `T`, `F` or `?`. */
  readonly conditions: string;
  readonly knowsVariables: boolean;
  /** A detailed plan keeps every field, for explanations and for measuring responses. */
  readonly isDetailed: boolean;
  readings: readonly VariableReading[];
  sites: readonly Site[];
  selections: readonly Selection[];
  root: Selection;
  readonly constantFindings: Findings;
  /** Those of `constantFindings`, each once. */
  assumptions: readonly Assumption[];
  /** Those of the latest request. */
  readonly findings: Findings;
  variableAssumptions: Map<string, readonly Assumption[]> | undefined;
  /** Which measures can differ from request to request, as bits of `Varies`. 0 if it has nothing to redo. */
  varies: number;
  /** The work that compiling took, and the most that it may take. */
  steps: number;
  stepLimit: number;
  /** The sites that it holds on to. */
  weight: number;
  isReusable: boolean;
  /** Whether a new request only brings other sizes, which change nothing but complexity and objects. */
  changesSizesOnly: boolean;
  isShortened: boolean;
}

export const Varies = { cost: 1, depth: 2, introspection: 4 } as const;

/** What one slicing argument says. */
export interface Reading {
  /** Undefined when it is absent, null or no number. Negative as it was sent. */
  value: number | undefined;
  /** False for a default from the schema. */
  isSent: boolean;
  /** The unknown variable that `value` stands in for. */
  readonly standsInFor: string | undefined;
  readonly variable: Variable | undefined;
  readonly slicer: Slicer | undefined;
}

export interface VariableReading extends Reading {
  readonly variable: Variable;
  readonly slicer: Slicer;
}

export interface Size {
  value: number;
  source: SizeSource;
  isGuess: boolean;
  /** The field that it came from. */
  readonly field: Field;
}

/** A field at one place in the operation. */
export interface Site {
  readonly field: Field;
  readonly node: FieldNode;
  /** All that are merged here, if there are several. */
  readonly nodes: readonly FieldNode[] | undefined;
  readonly isAliased: boolean;
  readonly parent: Site | undefined;
  /** The parent, if it hands its size to this field. */
  readonly page: Site | undefined;
  readonly depth: number;
  path: string | undefined;

  readonly readings: readonly Reading[];
  /** The size that its arguments give, or their fallback. */
  readonly ownSize: Size | undefined;
  /** The size of its list, or the one that it hands on as a page. */
  listSize: Size | undefined;
  pageSize: Size | undefined;
  /** The size that is its own, whatever its page says. 0 if there is none. */
  leastSize: number;
  /** Whether an argument can change its size. */
  isSliced: boolean;
  /** The items that one call returns, and the least that each costs. */
  count: number;
  floor: number;

  /** Set where an estimator or `shouldIgnore` has to see the operation. */
  question: Question | undefined;
  answer: Answer;
  /** What a function answer gave. */
  whole: number | undefined;
  /** Whether its answer rests on its size, so that a response can't be priced item by item. */
  isPricedBySize: boolean;
  isIgnored: boolean;
  below: Selection;
  /** Whether its size, its answer or `isIgnored` can differ from request to request. */
  varies: boolean;
  sizeVaries: boolean;
}

/** The fields that a selection has on some of its possible types. */
export interface Branch {
  readonly scope: Scope;
  /** The cost of the fields that are not in `sites`. */
  readonly constant: Cost;
  readonly sites: readonly Site[];
  /** How many response keys it has. */
  readonly keys: number;
}

/** A merged selection. Several sites can share one, which keeps doubling fragments cheap. */
export interface Selection {
  /** For each measure, its largest value over the branches. */
  readonly cost: Cost;
  /** Only a detailed plan has them all. Those of single types come first, and win over later ones. */
  branches: readonly Branch[];
  readonly varies: boolean;
  /** The most response keys on any branch. */
  readonly keys: number;
}
