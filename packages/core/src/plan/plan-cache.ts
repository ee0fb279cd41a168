// Keeps the plans of a document, for as long as that document, its schema and the model live.

import { type DocumentNode, type GraphQLSchema, isSchema, type OperationDefinitionNode } from 'graphql';
import { memoized } from '../caches.js';
import { countSelections, type Definitions, definitionsOf } from '../document/definitions.js';
import { conditionsKey, conditionsOf, type Operation, readOperation } from '../document/operation.js';
import { PENDING, PENDING_WITHOUT_VARIABLES, type RequestInputs } from '../document/request-inputs.js';
import { describe } from '../failures.js';
import { type FieldTable, fieldTableOf } from '../model/field-table.js';
import type { Model } from '../model/model.js';
import { NONE, pushed } from '../values.js';
import { compile } from './compile.js';
import type { Plan } from './types.js';

const PLANS_PER_OPERATION = 32;
/** A document's plans may hold this many fields, and a few more for each selection written in it. */
const FREE_FIELDS = 512;
const FIELDS_PER_SELECTION = 4;

/** Finds what is kept under one model. Throws a `TypeError` for what is no schema or no document. */
export interface Planner {
  documentOf(schema: GraphQLSchema, document: DocumentNode): PlannedDocument;
  tableOf(schema: GraphQLSchema): FieldTable;
}

const documentsUnder = memoized((_: Model) =>
  memoized((_: GraphQLSchema) => new WeakMap<DocumentNode, PlannedDocument>()),
);

/** `onSchema` is called the first time that the planner meets a schema. */
export function plannerOf(model: Model, onSchema: (schema: GraphQLSchema) => void): Planner {
  const documentsOn = memoized((schema: GraphQLSchema) => {
    if (!isSchema(schema)) throw new TypeError(`"schema" must be a GraphQLSchema, not ${describe(schema)}.`);
    onSchema(schema);
    return documentsUnder(model)(schema);
  });
  return {
    documentOf(schema, node) {
      const documents = documentsOn(schema);
      let document = documents.get(node);
      if (document === undefined) {
        document = new PlannedDocument(model, schema, definitionsOf(node));
        documents.set(node, document);
      }
      return document;
    },
    tableOf(schema) {
      documentsOn(schema);
      return fieldTableOf(model.rules, schema);
    },
  };
}

export interface PlannedOperation {
  readonly document: PlannedDocument;
  readonly operation: Operation;
  /** The oldest first. */
  plans: readonly KeptPlan[];
}

/** A plan, and the requests that it is for. */
interface KeptPlan {
  readonly plan: Plan;
  readonly conditions: string;
  readonly knowsVariables: boolean;
}

export class PlannedDocument {
  readonly #operations: (PlannedOperation | undefined)[];
  #retainedFields = 0;
  #selections: number | undefined;

  constructor(
    readonly model: Model,
    readonly schema: GraphQLSchema,
    readonly definitions: Definitions,
  ) {
    this.#operations = new Array(definitions.operations.length);
  }

  /** How many selections are written in it. */
  get selections(): number {
    const { operations, fragments } = this.definitions;
    this.#selections ??= countSelections([...operations, ...fragments.values()]);
    return this.#selections;
  }

  /** Throws on a fragment cycle, or on nesting past the limit. */
  operationAt(index: number): PlannedOperation {
    const node = this.definitions.operations[index] as OperationDefinitionNode;
    this.#operations[index] ??= {
      document: this,
      operation: readOperation(this.schema, node, this.definitions),
      plans: NONE,
    };
    return this.#operations[index];
  }

  /** Makes room for a plan by dropping older ones, unless it is too large to keep at all. */
  keep(planned: PlannedOperation, kept: KeptPlan): void {
    const { retainedFields } = kept.plan;
    if (!this.#hasRoomFor(retainedFields)) return;
    const [oldest] = planned.plans;
    if (oldest && planned.plans.length >= PLANS_PER_OPERATION) {
      planned.plans = planned.plans.slice(1);
      this.#retainedFields -= oldest.plan.retainedFields;
    }
    if (!this.#hasRoomFor(this.#retainedFields + retainedFields)) {
      for (const other of this.#operations) if (other) other.plans = NONE;
      this.#retainedFields = 0;
    }
    planned.plans = pushed(planned.plans, kept);
    this.#retainedFields += retainedFields;
  }

  #hasRoomFor(fields: number): boolean {
    return fields <= FREE_FIELDS || fields <= FREE_FIELDS + FIELDS_PER_SELECTION * this.selections;
  }
}

/** The plan for a request. Each set of `@skip` and `@include` values has its own, since they change how fields merge. */
export function planFor(planned: PlannedOperation, inputs: RequestInputs, isDetailed: boolean): Plan {
  const { document, operation } = planned;
  const conditions = conditionsKey(operation, inputs);
  const knowsVariables = inputs.variables !== undefined;
  for (const kept of planned.plans) {
    const isAlike = kept.plan.isDetailed === isDetailed && kept.knowsVariables === knowsVariables;
    if (isAlike && kept.conditions === conditions) return kept.plan;
  }
  const pending = knowsVariables ? PENDING : PENDING_WITHOUT_VARIABLES;
  const plan = compile(operation, document.model, conditionsOf(operation, inputs), pending, isDetailed);
  document.keep(planned, { plan, conditions, knowsVariables });
  return plan;
}
