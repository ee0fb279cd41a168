// `fieldArgs`, as estimators and `shouldIgnore` get them.
import { GraphQLFloat, GraphQLInt, getNullableType, isListType, Kind, type ValueNode } from 'graphql';
import { type CoercedVariables, coerceArguments, noVariables, type Values } from '../graphql-versions.js';
import { sizeOf } from '../model/slicer.js';
import type { Question } from './question.js';
import { standInSize } from './readings.js';
import type { Operation } from './types.js';
import { coercedWith, type Variable, variableOf } from './variables.js';

export function fieldArgumentsOf(question: Question): Values {
  const { site, plan } = question;
  const { operation } = plan;
  const written = site.node.arguments ?? [];
  const used = written.map(({ name, value }) => ({
    name: name.value,
    variables: variablesIn(operation, value),
  }));
  const variables = used.flatMap((argument) => argument.variables);
  if (variables.length === 0) return validArguments(question, undefined);
  if (plan.knowsVariables) {
    const run = question.readRequest();
    for (const variable of variables) question.guarded(() => coercedWith(operation, run, variable));
    return validArguments(question, run.coerced);
  }

  const standIns = noVariables();
  for (const variable of variables) {
    const value = standInFor(operation, variable);
    if (value !== undefined) standIns.coerced[variable.name] = value;
  }
  const args = validArguments(question, standIns);
  for (const { name, variables: unknown } of used) {
    if (unknown.length === 0) continue;
    const value = args[name];
    const get = () => {
      for (const variable of unknown)
        question.assumeVariable(variable.name, standInSizeOf(operation, variable));
      return value;
    };
    Object.defineProperty(args, name, { get, enumerable: true, configurable: true });
  }
  return args;
}

/** A badly typed or missing argument is left out. The standard rules, or the executor, report it. */
function validArguments(question: Question, variables: CoercedVariables | undefined): Values {
  const { field, node } = question.site;
  const args: Values = {};
  for (const argument of field.definition.args) {
    try {
      Object.assign(args, coerceArguments([argument], node, variables));
    } catch {
      question.hasInvalidArguments = true;
    }
  }
  return args;
}

function variablesIn(operation: Operation, value: ValueNode): Variable[] {
  if (value.kind === Kind.LIST) return value.values.flatMap((item) => variablesIn(operation, item));
  if (value.kind === Kind.OBJECT) return value.fields.flatMap((field) => variablesIn(operation, field.value));
  const variable = value.kind === Kind.VARIABLE ? variableOf(operation, value.name.value) : undefined;
  return variable ? [variable] : [];
}

export const standInSizeOf = (operation: Operation, { byDefault }: Variable) =>
  standInSize(operation, sizeOf(byDefault, false));

/** A number or a list stands in at the assumed size, so that an estimator's arithmetic works. */
function standInFor(operation: Operation, variable: Variable): unknown {
  const type = getNullableType(variable.type);
  const size = standInSizeOf(operation, variable);
  if (type === GraphQLInt || type === GraphQLFloat) return size;
  return isListType(type) ? new Array(Math.min(Math.ceil(size), 2 ** 31)) : variable.byDefault;
}
