// A nullable variable may stand in a non-null place if either has a default. If it is null all the same, the executor
// fails there once for each row, and calls no resolver that could stop it.

import {
  type ASTNode,
  type FieldNode,
  type GraphQLArgument,
  getNullableType,
  isInputObjectType,
  isNonNullType,
  type SelectionSetNode,
  TypeInfo,
  type ValueNode,
  visit,
  visitWithTypeInfo,
} from 'graphql';
import { cached, memoized } from '../caches.js';
import { coerceArguments } from '../schema/graphql-versions.js';
import { directiveNamed, valueNamed } from './arguments.js';
import type { Operation } from './operation.js';
import { fragmentsReachedBy } from './outline.js';
import type { RequestInputs } from './request-inputs.js';
import { checkedValue, coercedValue } from './variables.js';

/** Throws graphql's own error if one of the variables `nulls` reaches a non-null place that is not skipped. */
export function refuseNulls(operation: Operation, inputs: RequestInputs, nulls: readonly string[]): void {
  const uses = nonNullUsesIn(operation);
  const failing = new Map(nulls.flatMap((name) => uses.get(name) ?? []));
  if (failing.size === 0) return;

  function read(value: ValueNode | undefined) {
    if (value?.kind !== 'Variable') return value?.kind === 'BooleanValue' ? value.value : undefined;
    const variable = operation.variableNamed(value.name.value);
    return variable && checkedValue(inputs, variable);
  }

  const sets = new Set<SelectionSetNode | undefined>([operation.node.selectionSet]);
  for (const set of sets) {
    for (const selection of set?.selections ?? []) {
      const { directives = [] } = selection;
      const [skip, include] = ['skip', 'include'].map((name) => directiveNamed(directives, name));
      if (read(valueNamed(skip?.arguments, 'if')) === true) continue;
      const isIncluded = read(valueNamed(include?.arguments, 'if')) !== false;
      // The executor reads `@skip` first, so that fails even where `@include` is false.
      const node = (isIncluded ? [...directives, selection] : [skip]).find((node) => failing.has(node));
      if (node) fail(operation, inputs, node as FieldNode, failing.get(node));
      const inner =
        selection.kind === 'FragmentSpread' ? operation.fragments.get(selection.name.value) : selection;
      if (isIncluded) sets.add(inner?.selectionSet);
    }
  }
}

function fail(operation: Operation, inputs: RequestInputs, node: FieldNode, argument: unknown): void {
  for (const { variable } of operation.node.variableDefinitions ?? []) {
    const declared = operation.variableNamed(variable.name.value);
    if (declared) coercedValue(inputs, declared);
  }
  try {
    coerceArguments([argument], node, inputs.coerced);
  } catch (error) {
    // In a rule the argument can also have a typo, and the server may be hiding suggestions.
    if (error instanceof Error) error.message = error.message.replace(/ Did you mean .*/, '');
    throw error;
  }
}

/** For each variable, the fields and directives that don't let it be null, and in which argument. */
const nonNullUsesIn = memoized(({ schema, node, fragments }: Operation) => {
  const uses = new Map<string, [ASTNode | undefined, GraphQLArgument][]>();
  const types = new TypeInfo(schema);
  const visitor = visitWithTypeInfo(types, {
    Variable({ name }, _key, _parent, _path, ancestors) {
      const argument = types.getArgument();
      const outer = getNullableType(types.getParentInputType());
      if (!argument || !(isNonNullType(types.getInputType()) || (isInputObjectType(outer) && outer.isOneOf)))
        return;
      const owner = (ancestors as ASTNode[]).findLast(({ kind }) => kind === 'Field' || kind === 'Directive');
      cached(uses, name.value, () => []).push([owner, argument]);
    },
  });
  for (const definition of [node, ...fragmentsReachedBy(node, fragments)]) visit(definition, visitor);
  return uses;
});
