import { GraphQLError, type GraphQLSchema, type OperationDefinitionNode } from 'graphql';
import { describe, shorten } from '../failures.js';
import { NONE, pushed } from '../values.js';
import type { Definitions } from './definitions.js';
import { refuseNulls } from './null-variables.js';
import { type Outline, outlineOf } from './outline.js';
import type { RequestInputs } from './request-inputs.js';
import { UnknownNames } from './unknown-names.js';
import { checkedValue, type Variable, type VariableLookup, variableLookup } from './variables.js';

export type OperationType = 'query' | 'mutation' | 'subscription';

/** One operation of a document, on one schema. */
export interface Operation {
  readonly schema: GraphQLSchema;
  readonly node: OperationDefinitionNode;
  readonly name: string | null;
  readonly type: OperationType;
  readonly fragments: Definitions['fragments'];
  readonly outline: Outline;
  readonly variableNamed: VariableLookup;
  /** The variables that `@skip` and `@include` read. */
  readonly conditions: readonly Variable[];
}

/** Throws on a fragment cycle, or on nesting past the limit. */
export function readOperation(
  schema: GraphQLSchema,
  node: OperationDefinitionNode,
  { fragments }: Definitions,
): Operation {
  const outline = outlineOf([node], fragments);
  const variableNamed = variableLookup(schema, node);
  let conditions: readonly Variable[] = NONE;
  for (const name of outline.conditions) {
    const variable = variableNamed(name);
    if (variable !== undefined) conditions = pushed(conditions, variable);
  }
  const name = node.name?.value ?? null;
  return { schema, node, name, type: node.operation, fragments, outline, variableNamed, conditions };
}

/** The place of the operation that a request would run. Throws graphql's own message if there is none. */
export function chooseOperation({ operations }: Definitions, name: string | null | undefined): number {
  const isNamed = name !== undefined && name !== null;
  if (operations.length === 1 && (!isNamed || operations[0]?.name?.value === name)) return 0;
  if (isNamed) return indexOfOperation(operations, name);
  throw new GraphQLError(
    operations.length === 0
      ? 'Must provide an operation.'
      : 'Must provide operation name if query contains multiple operations.',
  );
}

function indexOfOperation(operations: Definitions['operations'], name: string): number {
  const hasName = (operation: OperationDefinitionNode) => operation.name?.value === name;
  const index = operations.findIndex(hasName);
  if (index !== -1 && index === operations.findLastIndex(hasName)) return index;
  const shown = typeof name === 'string' ? shorten(name) : describe(name);
  throw new GraphQLError(
    index === -1
      ? `Unknown operation named "${shown}".`
      : `There can be only one operation named "${shown}".`,
  );
}

function conditionValue(inputs: RequestInputs, variable: Variable): boolean | undefined {
  const value = inputs.variables && checkedValue(inputs, variable);
  return typeof value === 'boolean' ? value : undefined;
}

/** Undefined for one that is unknown or missing. */
export function conditionsOf({ conditions }: Operation, inputs: RequestInputs) {
  if (conditions.length === 0) return undefined;
  const values = new Map<string, boolean | undefined>();
  for (const variable of conditions) values.set(variable.name, conditionValue(inputs, variable));
  return values;
}

/** Throws for variables that the executor would be slow to reject. */
function checkVariables(operation: Operation, inputs: RequestInputs): void {
  const { variables, isPending } = inputs;
  if (variables === undefined || isPending) return;
  let unknown: UnknownNames | undefined;
  let nulls: readonly string[] = NONE;
  for (const definition of operation.node.variableDefinitions ?? NONE) {
    const name = definition.variable.name.value;
    const value = Object.hasOwn(variables, name) ? variables[name] : undefined;
    if (value === undefined ? definition.defaultValue?.kind === 'NullValue' : value === null) {
      nulls = pushed(nulls, name);
    } else if (typeof value === 'string' || typeof value === 'object') {
      const variable = operation.variableNamed(name);
      unknown ??= new UnknownNames();
      if (variable) unknown.addValue(variable.type, value, definition);
    }
  }
  if (nulls.length > 0) refuseNulls(operation, inputs, nulls);
}

/** Equal for two requests whose conditions are. Throws if the request's variables are unfit to run with. */
export function conditionsKey(operation: Operation, inputs: RequestInputs): string {
  checkVariables(operation, inputs);
  let letters = '';
  for (const variable of operation.conditions) {
    const value = conditionValue(inputs, variable);
    if (value === undefined) letters += '?';
    else letters += value ? 'T' : 'F';
  }
  return letters;
}
