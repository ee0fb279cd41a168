// Prices a request again with one of its sizes changed, as the client would change it: in the document or in a variable.

import {
  type ExecutableDefinitionNode,
  type FieldNode,
  isInputObjectType,
  isRequiredInputField,
  Kind,
  type ObjectFieldNode,
  type SelectionSetNode,
  type ValueNode,
  valueFromASTUntyped,
} from 'graphql';
import { type Pricing, priceRequest } from '../../analysis/price.js';
import { valueNamed, type WrittenArguments } from '../../document/arguments.js';
import { fragmentsReachedBy } from '../../document/outline.js';
import { inputsOf } from '../../document/request-inputs.js';
import type { SizeArgument } from '../../model/size-argument.js';
import { PlannedDocument } from '../../plan/plan-cache.js';
import type { Values } from '../../schema/graphql-versions.js';
import type { AdjustableSize } from './adjustable-sizes.js';

/** Throws if the change can't be made, or makes a variable invalid. */
export function resized({ planned, plan, inputs }: Pricing, size: AdjustableSize, value: number): Pricing {
  if (size.variable !== undefined) {
    const { variable, argument } = size.variable;
    const { name, definition } = variable;
    const sent =
      inputs.variables?.[name] ?? (definition.defaultValue && valueFromASTUntyped(definition.defaultValue));
    const variables = { ...inputs.variables, [name]: withValue(sent, argument, value) };
    return priceRequest(
      planned,
      inputsOf({ variables, context: inputs.context }, inputs.validationContext),
      plan.isDetailed,
    );
  }

  // Fields that merge have the same arguments, so all of them change. A deferred copy shares its name's node.
  const names = new Set((size.planned.nodes ?? [size.planned.node]).map(({ name }) => name));
  const change = (node: FieldNode) =>
    names.has(node.name)
      ? ({ ...node, arguments: withLiteral(node.arguments, size.argument, value) } as FieldNode)
      : node;
  const changed = <Node extends ExecutableDefinitionNode>(node: Node): Node => ({
    ...node,
    selectionSet: mapFields(node.selectionSet, change),
  });
  const { schema, node, fragments } = plan.operation;
  const reached = fragmentsReachedBy(node, fragments).map(
    (fragment) => [fragment.name.value, changed(fragment)] as const,
  );
  const definitions = { operations: [changed(node)], fragments: new Map(reached) };
  return priceRequest(
    new PlannedDocument(plan.model, schema, definitions).operationAt(0),
    inputs,
    plan.isDetailed,
  );
}

function mapFields(set: SelectionSetNode, change: (node: FieldNode) => FieldNode): SelectionSetNode {
  const selections = set.selections.map((selection) => {
    const node = selection.kind === 'Field' ? change(selection) : selection;
    if (node.kind === 'FragmentSpread' || node.selectionSet === undefined) return node;
    const selectionSet = mapFields(node.selectionSet, change);
    return selectionSet === node.selectionSet ? node : { ...node, selectionSet };
  });
  return selections.every((node, index) => node === set.selections[index]) ? set : { ...set, selections };
}

function withValue(sent: unknown, { next, isList, type }: SizeArgument, value: number): unknown {
  if (next === undefined) {
    if (isList) return [sent].flat().slice(0, value);
    return typeof sent === 'string' || String(type) === 'String' ? String(value) : value;
  }
  const holder = (Array.isArray(sent) ? [...sent] : { ...(sent as object) }) as Values;
  holder[next.name] = withValue(holder[next.name], next, value);
  return holder;
}

function withLiteral(written: WrittenArguments = [], argument: SizeArgument, value: number) {
  const name = { kind: Kind.NAME, value: argument.name } as const;
  const changed = {
    kind: written[0]?.kind ?? Kind.ARGUMENT,
    name,
    value: literalFor(valueNamed(written, name.value), argument, value),
  };
  return [...written.filter((other) => other.name.value !== name.value), changed];
}

function literalFor(old: ValueNode | undefined, { next, type }: SizeArgument, value: number): ValueNode {
  if (old?.kind === 'ListValue') {
    if (next === undefined) return { ...old, values: old.values.slice(0, value) };
    const at = Number(next.name);
    return { ...old, values: old.values.with(at, literalFor(old.values[at], next, value)) };
  }
  if (next === undefined) {
    return {
      kind: old?.kind === 'StringValue' || String(type) === 'String' ? Kind.STRING : Kind.INT,
      value: String(value),
    };
  }
  const fields = old?.kind === 'ObjectValue' ? old.fields : undefined;
  const needsOthers = (field: Parameters<typeof isRequiredInputField>[0]) =>
    field.name !== next.name && isRequiredInputField(field);
  if (!isInputObjectType(type) || (!fields && Object.values(type.getFields()).some(needsOthers))) {
    throw new TypeError('The size alone makes no valid input.');
  }
  const changed = withLiteral(fields, next, value).map(
    (field): ObjectFieldNode => ({ ...field, kind: Kind.OBJECT_FIELD }),
  );
  return { kind: Kind.OBJECT, fields: changed };
}
