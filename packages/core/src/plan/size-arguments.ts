// What one slicing argument says. A literal is read when the plan is compiled, and a variable for each request.

import { isListType, type ValueNode } from 'graphql';
import { valueNamed, type WrittenArguments } from '../document/arguments.js';
import type { RequestInputs } from '../document/request-inputs.js';
import { checkedValue, coercedValue, type Variable } from '../document/variables.js';
import type { Model } from '../model/model.js';
import { type SizeArgument, sizeOf, sizeWithin } from '../model/size-argument.js';
import { capped } from '../numbers.js';
import { coerceLiteral, type Values } from '../schema/graphql-versions.js';
import { NONE, pushed } from '../values.js';
import type { PricingContext, SizeArgumentValue, VariableArgument, WrittenSize } from './types.js';

const UNKNOWN_SIZE = 100;

const sent = (
  { isList }: SizeArgument,
  value: number | undefined,
  standsInFor?: Variable,
): SizeArgumentValue => ({ value, isList, isSent: true, standsInFor });

const schemaDefault = ({ isList, byDefault }: SizeArgument): SizeArgumentValue => ({
  value: byDefault,
  isList,
  isSent: false,
  standsInFor: undefined,
});

/** Those of `candidates` that are written on a field, or have a default. */
export function findSizeArguments(
  context: PricingContext,
  candidates: readonly SizeArgument[],
  written: WrittenArguments,
): WrittenSize['arguments'] {
  let found: WrittenSize['arguments'] = NONE;
  for (const candidate of candidates) {
    const argument = findSizeArgument(context, candidate, valueNamed(written, candidate.name));
    if (argument !== undefined) found = pushed(found, argument);
  }
  return found;
}

function findSizeArgument(
  context: PricingContext,
  argument: SizeArgument,
  value: ValueNode | undefined,
): SizeArgumentValue | VariableArgument | undefined {
  const { next } = argument;
  if (value !== undefined && value.kind !== 'Variable') {
    if (next === undefined) return sent(argument, literalSize(value, argument));
    if (value.kind === 'NullValue') return sent(argument, undefined);
    // One value stands for a list of one.
    if (isListType(argument.type))
      return findSizeArgument(
        context,
        next,
        (value.kind === 'ListValue' ? value.values : [value])[Number(next.name)],
      );
    return value.kind === 'ObjectValue'
      ? findSizeArgument(context, next, valueNamed(value.fields, next.name))
      : sent(argument, undefined);
  }
  const variable = value && context.operation.variableNamed(value.name.value);
  if (variable === undefined) return argument.byDefault === undefined ? undefined : schemaDefault(argument);
  if (context.inputs.variables !== undefined) return { argument, variable };
  const byDefault = sizeWithin(variable.byDefault, argument);
  const standIn = sent(argument, standInSize(context.model, byDefault), variable);
  const isBad =
    byDefault !== undefined && (byDefault < 0 || (byDefault === 0 && !context.model.zeroMeansEmpty));
  return isBad ? { ...standIn, badDefault: byDefault } : standIn;
}

function literalSize(value: ValueNode, { type, isList }: SizeArgument): number | undefined {
  if (value.kind === 'NullValue') return undefined;
  if (isList) return value.kind === 'ListValue' ? value.values.length : 1;
  return sizeOf(coerceLiteral(value, type), false);
}

/** The size that is assumed for an unknown variable with this default. */
export function standInSize({ variableListSize }: Model, byDefault = 0): number {
  return capped(Math.max(variableListSize ?? (byDefault > 0 ? 0 : UNKNOWN_SIZE), Math.abs(byDefault)));
}

export const isVariableArgument = (argument: SizeArgumentValue | VariableArgument) => 'variable' in argument;

/** What an argument says in one request. This is where a size is read from a variable. */
export function readSizeArgument(
  found: SizeArgumentValue | VariableArgument,
  inputs: RequestInputs,
): SizeArgumentValue {
  if (!isVariableArgument(found)) return found;
  let { argument } = found;
  let value = argument.isPlain ? checkedValue(inputs, found.variable) : coercedValue(inputs, found.variable);
  while (argument.next !== undefined && value !== undefined && value !== null) {
    argument = argument.next;
    value = (value as Values)[argument.name];
  }
  return value === undefined ? schemaDefault(argument) : sent(argument, sizeWithin(value, argument));
}
