// All that differs between graphql 16 and 17 is in this file.
import {
  type FieldNode,
  type FragmentDefinitionNode,
  type FragmentSpreadNode,
  type GraphQLArgument,
  GraphQLBoolean,
  type GraphQLError,
  type GraphQLInputField,
  type GraphQLInputType,
  GraphQLInt,
  type GraphQLSchema,
  getArgumentValues,
  getNullableType,
  getVariableValues,
  Kind,
  type ValueNode,
  type VariableDefinitionNode,
  versionInfo,
} from 'graphql';

export type Values = Record<string, unknown>;

/** Variables after coercion. graphql 17 also wants the `sources` that they came from. */
export interface CoercedVariables {
  readonly coerced: Values;
  readonly sources: Values;
}

export const noVariables = (): CoercedVariables => ({
  coerced: Object.create(null),
  sources: Object.create(null),
});

/** On graphql 17 a server can hide suggestions where we can't see it, so our errors have none. */
export const NO_SUGGESTIONS = { hideSuggestions: true };

/** Coerces one variable into `target`, or returns graphql's own error for it. */
export function coerceVariable(
  target: CoercedVariables,
  schema: GraphQLSchema,
  definition: VariableDefinitionNode,
  inputs: Readonly<Values>,
): GraphQLError | undefined {
  const result: { errors?: readonly GraphQLError[]; coerced?: Values; variableValues?: CoercedVariables } =
    getVariableValues(schema, [definition], inputs, { ...NO_SUGGESTIONS, maxErrors: 1 });
  Object.assign(target.coerced, result.coerced ?? result.variableValues?.coerced);
  Object.assign(target.sources, result.variableValues?.sources);
  return result.errors?.[0];
}

/** The values of `args` on `node`, as a resolver gets them. Throws if one is invalid. */
export function coerceArguments(
  args: readonly unknown[],
  node: FieldNode,
  variables: CoercedVariables = noVariables(),
): Values {
  const coerce = getArgumentValues as (definition: unknown, node: FieldNode, variables: unknown) => Values;
  return coerce({ args }, node, versionInfo.major < 17 ? variables.coerced : variables);
}

const name = { kind: Kind.NAME, value: 'value' } as const;

/** A literal's coerced value, or `undefined` if it is badly typed. */
export function coerceLiteral(value: ValueNode, type: GraphQLInputType): unknown {
  const nullable = getNullableType(type);
  if (nullable === GraphQLBoolean && value.kind === Kind.BOOLEAN) return value.value;
  if (nullable === GraphQLInt && value.kind === Kind.INT) {
    const int = Number(value.value);
    return (int | 0) === int ? int | 0 : undefined;
  }
  const node: FieldNode = { kind: Kind.FIELD, name, arguments: [{ kind: Kind.ARGUMENT, name, value }] };
  try {
    return coerceArguments([{ name: name.value, type }], node).value;
  } catch {
    return undefined;
  }
}

/** The coerced default of an argument or an input field, or `undefined` if it has none. */
export function defaultValueOf(definition: GraphQLArgument | GraphQLInputField): unknown {
  if (!('default' in definition) || definition.default === undefined) return definition.defaultValue;
  try {
    return coerceArguments([definition], { kind: Kind.FIELD, name })[definition.name];
  } catch {
    return undefined;
  }
}

/** Whether a node uses graphql 17's experimental fragment arguments. */
export function hasFragmentArguments(node: FragmentSpreadNode | FragmentDefinitionNode): boolean {
  const { arguments: given, variableDefinitions: declared } = node as {
    arguments?: readonly unknown[];
    variableDefinitions?: readonly unknown[];
  };
  return (given !== undefined && given.length > 0) || (declared !== undefined && declared.length > 0);
}
