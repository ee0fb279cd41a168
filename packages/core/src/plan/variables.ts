import { type GraphQLInputType, isInputType, Kind, typeFromAST, type VariableDefinitionNode } from 'graphql';
import { type CoercedVariables, coerceLiteral, coerceVariable, noVariables } from '../graphql-versions.js';
import { checkNesting } from '../guards/variable-nesting.js';
import { type InputCheck, inputCheckFor } from '../model/input-check.js';
import type { Operation, Run } from './types.js';

export interface Variable {
  readonly name: string;
  readonly definition: VariableDefinitionNode;
  /** The rest is filled in when the variable is first needed. */
  type: GraphQLInputType | undefined;
  isValid: InputCheck | undefined;
  byDefault: unknown;
}

/** Undefined for a variable that is not declared, or has no input type. A standard rule reports those. */
export function variableOf(operation: Operation, name: string): Variable | undefined {
  operation.variables ??= declaredVariables(operation);
  const variable = operation.variables.get(name);
  if (variable === undefined || variable.type !== undefined) return variable;
  const { definition } = variable;
  const type = typeFromAST(operation.table.schema, definition.type);
  if (!isInputType(type)) return undefined;
  variable.type = type;
  variable.isValid = inputCheckFor(type);
  variable.byDefault = definition.defaultValue && coerceLiteral(definition.defaultValue, type);
  return variable;
}

function declaredVariables({ node }: Operation): Map<string, Variable> {
  const variables = new Map<string, Variable>();
  for (const definition of node.variableDefinitions ?? []) {
    const name = definition.variable.name.value;
    // Of two with one name the executor takes the last, and the last default.
    if (variables.get(name)?.definition.defaultValue && !definition.defaultValue) continue;
    variables.set(name, { name, definition, type: undefined, isValid: undefined, byDefault: undefined });
  }
  return variables;
}

/**
 * A variable's value or its default, fit to read a size or a condition from: as it was sent if that is plainly
 * valid, and coerced otherwise. Throws graphql's own error if it is invalid.
 */
export function checkedValue(operation: Operation, run: Run, variable: Variable): unknown {
  const { variables } = run;
  if (variables === undefined || !Object.hasOwn(variables, variable.name)) return variable.byDefault;
  const value = variables[variable.name];
  return variable.isValid?.(value, 0) ? value : coercedValue(operation, run, variable);
}

/** Throws graphql's own error for a required variable that was not sent. */
export function requireVariables({ node, table }: Operation, { variables }: Run): void {
  if (variables === undefined) return;
  for (const definition of node.variableDefinitions ?? []) {
    if (
      definition.type.kind !== Kind.NON_NULL_TYPE ||
      Object.hasOwn(variables, definition.variable.name.value)
    )
      continue;
    const error = coerceVariable(noVariables(), table.schema, definition, variables);
    if (error) throw error;
  }
}

export function coercedValue(operation: Operation, run: Run, variable: Variable): unknown {
  return coercedWith(operation, run, variable).coerced[variable.name];
}

/** The run's coerced variables, now with this one too. A missing one is left out even if it is required. */
export function coercedWith(
  operation: Operation,
  run: Run,
  { name, definition }: Variable,
): CoercedVariables {
  run.coerced ??= noVariables();
  const { variables = {} } = run;
  const isSent = Object.hasOwn(variables, name);
  if (name in run.coerced.coerced || (!isSent && !definition.defaultValue)) return run.coerced;
  if (isSent) checkNesting(variables[name]);
  const error = coerceVariable(run.coerced, operation.table.schema, definition, variables);
  if (error && isSent) throw error;
  return run.coerced;
}
