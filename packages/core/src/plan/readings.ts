// What slicing arguments say: literals once, and variables on each request.

import type { ArgumentNode, ObjectFieldNode, ValueNode } from 'graphql';
import { coerceLiteral } from '../graphql-versions.js';
import { type Slicer, sizeOf, sizeWithin } from '../model/slicer.js';
import { capped } from '../numbers.js';
import { LIST, NULL, OBJECT, VARIABLE } from './kinds.js';
import { appended } from './lists.js';
import type { Operation, Plan, Reading, Run, VariableReading } from './types.js';
import { checkedValue, coercedValue, type Variable, variableOf } from './variables.js';

const UNKNOWN_SIZE = 100;

const constant = (value: number | undefined, isSent: boolean, standsInFor?: string): Reading => ({
  value,
  isSent,
  standsInFor,
  variable: undefined,
  slicer: undefined,
});

const UNUSABLE = constant(undefined, true);

/** The reading of `slicer` among a field's arguments, or `undefined` if there can never be one. */
export function readingOf(
  plan: Plan,
  run: Run,
  slicer: Slicer,
  written: readonly (ArgumentNode | ObjectFieldNode)[] = [],
): Reading | undefined {
  const value = valueNamed(written, slicer.name);
  if (value === undefined) return schemaDefault(slicer);
  if (value.kind === VARIABLE) {
    const variable = variableOf(plan.operation, value.name.value);
    if (variable === undefined) return schemaDefault(slicer);
    if (plan.knowsVariables) return variableReading(plan, run, variable, slicer);
    return constant(standInSize(plan.operation, sizeWithin(variable.byDefault, slicer)), true, variable.name);
  }
  if (slicer.next === undefined) return constant(literalSize(value, slicer), true);
  return value.kind === OBJECT ? readingOf(plan, run, slicer.next, value.fields) : UNUSABLE;
}

/** Of two with one name the last counts, as in the executor. */
export function valueNamed(written: readonly (ArgumentNode | ObjectFieldNode)[], name: string) {
  for (let index = written.length - 1; index >= 0; index--) {
    const candidate = written[index];
    if (candidate?.name.value === name) return candidate.value;
  }
  return undefined;
}

const schemaDefault = ({ byDefault }: Slicer) =>
  byDefault === undefined ? undefined : constant(byDefault, false);

function literalSize(value: ValueNode, { type, isList }: Slicer): number | undefined {
  if (value.kind === NULL) return undefined;
  if (isList) return value.kind === LIST ? value.values.length : 1;
  return sizeOf(coerceLiteral(value, type), false);
}

export function standInSize({ model }: Operation, byDefault: number | undefined): number {
  const fromDefault = Math.abs(byDefault ?? 0);
  if (model.variableListSize === undefined) return fromDefault || UNKNOWN_SIZE;
  return capped(Math.max(model.variableListSize, fromDefault));
}

/** Fields that read a variable alike share one reading, so that a long list is checked once. */
function variableReading(plan: Plan, run: Run, variable: Variable, slicer: Slicer): VariableReading {
  for (const known of plan.readings) {
    if (known.variable === variable && known.slicer.signature === slicer.signature) return known;
  }
  const reading = { value: undefined, isSent: false, standsInFor: undefined, variable, slicer };
  read(plan.operation, run, reading);
  plan.readings = appended(plan.readings, reading);
  return reading;
}

export function read(operation: Operation, run: Run, reading: VariableReading): void {
  const { variable } = reading;
  let { slicer } = reading;
  let value = slicer.isPlain
    ? checkedValue(operation, run, variable)
    : coercedValue(operation, run, variable);
  while (slicer.next !== undefined && value !== undefined && value !== null) {
    slicer = slicer.next;
    value = (value as Record<string, unknown>)[slicer.name];
  }
  reading.isSent = value !== undefined;
  reading.value = value === undefined ? slicer.byDefault : sizeWithin(value, slicer);
}
