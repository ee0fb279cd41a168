// Finds what is kept for a schema, a document and an operation. It lives as long as the first two do.
import {
  type DocumentNode,
  GraphQLError,
  type GraphQLSchema,
  isSchema,
  type OperationDefinitionNode,
} from 'graphql';
import { describe, shorten } from '../failures.js';
import type { Model } from '../model/model.js';
import { type SchemaTable, tableOf } from '../model/schema-table.js';
import { NONE } from './lists.js';
import { countSelections, definitionsOf, outlineOf } from './outline.js';
import type { Operation, PlannedDocument } from './types.js';
import { variableOf } from './variables.js';

interface PlannedSchema {
  readonly table: SchemaTable;
  readonly documents: WeakMap<DocumentNode, PlannedDocument>;
}

export interface Planner {
  readonly model: Model;
  readonly schemas: WeakMap<GraphQLSchema, PlannedSchema>;
}

const planners = new WeakMap<Model, Planner>();

export function plannerOf(model: Model): Planner {
  let planner = planners.get(model);
  if (planner === undefined) {
    planner = { model, schemas: new WeakMap() };
    planners.set(model, planner);
  }
  return planner;
}

export function plannedSchema({ model, schemas }: Planner, schema: GraphQLSchema): PlannedSchema {
  let planned = schemas.get(schema);
  if (planned === undefined) {
    if (!isSchema(schema)) throw new TypeError(`"schema" must be a GraphQLSchema, not ${describe(schema)}.`);
    planned = { table: tableOf(model, schema), documents: new WeakMap() };
    schemas.set(schema, planned);
  }
  return planned;
}

export function plannedDocument(
  planner: Planner,
  schema: GraphQLSchema,
  node: DocumentNode,
): PlannedDocument {
  const { table, documents } = plannedSchema(planner, schema);
  let document = documents.get(node);
  if (document === undefined) {
    if (!Array.isArray(node?.definitions)) {
      throw new TypeError(`"document" must be a DocumentNode or a string, not ${describe(node)}.`);
    }
    const definitions = definitionsOf(node);
    document = {
      node,
      model: planner.model,
      table,
      definitions,
      operations: new Array(definitions.operations.length),
      indexByName: undefined,
      latest: undefined,
      latestName: undefined,
      size: undefined,
      weight: 0,
    };
    documents.set(node, document);
  }
  return document;
}

/** The operation that a request would run. */
export function operationNamed(document: PlannedDocument, name: string | null | undefined): Operation {
  if (document.latest === undefined || document.latestName !== name) {
    document.latest = operationAt(document, chooseOperation(document, name));
    document.latestName = name;
  }
  return document.latest;
}

const AMBIGUOUS = -1;

/** The place of the operation that a request would run. Throws graphql's own message if there is none. */
export function chooseOperation(document: PlannedDocument, name: string | null | undefined): number {
  const { operations } = document.definitions;
  if (name === undefined || name === null) {
    if (operations.length === 1) return 0;
    throw new GraphQLError(
      operations.length === 0
        ? 'Must provide an operation.'
        : 'Must provide operation name if query contains multiple operations.',
    );
  }
  if (operations.length === 1 && operations[0]?.name?.value === name) return 0;
  document.indexByName ??= indexByName(operations);
  const index = document.indexByName.get(name);
  if (index !== undefined && index !== AMBIGUOUS) return index;
  const shown = typeof name === 'string' ? shorten(name) : describe(name);
  throw new GraphQLError(
    index === AMBIGUOUS
      ? `There can be only one operation named "${shown}".`
      : `Unknown operation named "${shown}".`,
  );
}

function indexByName(operations: readonly OperationDefinitionNode[]): Map<string, number> {
  const indexes = new Map<string, number>();
  for (const [index, { name }] of operations.entries()) {
    if (name) indexes.set(name.value, indexes.has(name.value) ? AMBIGUOUS : index);
  }
  return indexes;
}

/** Throws on a fragment cycle, or on nesting past the limit. */
export function operationAt(document: PlannedDocument, index: number): Operation {
  const known = document.operations[index];
  if (known !== undefined) return known;
  const { model, table, definitions } = document;
  const node = definitions.operations[index] as OperationDefinitionNode;
  const outline = outlineOf([node], definitions.fragments);
  const operation: Operation = {
    model,
    table,
    node,
    name: node.name?.value ?? null,
    type: node.operation,
    rootType: table.schema.getRootType(node.operation) ?? undefined,
    weight: model.operationWeights[node.operation],
    fragments: definitions.fragments,
    document,
    outline,
    variables: undefined,
    conditions: NONE,
    plans: NONE,
    onlyPlan: undefined,
  };
  if (outline.conditions) {
    const variables = Array.from(outline.conditions, (name) => variableOf(operation, name));
    operation.conditions = variables.filter((variable) => variable !== undefined);
  }
  document.operations[index] = operation;
  return operation;
}

export function sizeOfDocument(document: PlannedDocument): number {
  const { operations, fragments } = document.definitions;
  document.size ??= countSelections([...operations, ...fragments.values()]);
  return document.size;
}
