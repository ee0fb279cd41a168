import {
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLInputType,
  getNullableType,
  isInputObjectType,
  isListType,
  isSpecifiedScalarType,
} from 'graphql';
import { defaultValueOf } from '../graphql-versions.js';
import { capped } from '../numbers.js';
import type { FieldDefinition } from '../options/types.js';
import { numberIn } from './applied-directives.js';

/** The way from an argument, through input objects, to a value that sets a size. */
export interface Slicer {
  readonly name: string;
  /** Without its non-null wrapper. */
  readonly type: GraphQLInputType;
  /** The input field that comes next, unless the value is here. */
  readonly next: Slicer | undefined;
  /** The dotted path from here. */
  readonly path: string;
  /** Whether the value at the end is a list. */
  readonly isList: boolean;
  /** Whether the value at the end can be read as it was sent. A custom scalar or an enum must be coerced. */
  readonly isPlain: boolean;
  /** The size when this step is left out, from the schema's defaults. */
  readonly byDefault: number | undefined;
  /** Equal for slicers that read any value alike. */
  readonly signature: string;
}

/** The slicer for a dotted path, unless the field has no such argument. */
export function slicerAt(field: FieldDefinition, path: string): Slicer | undefined {
  const [name, ...rest] = path.split('.');
  const argument = field.args.find((candidate) => candidate.name === name);
  return argument && slicerFrom(argument, rest);
}

function slicerFrom(
  definition: GraphQLArgument | GraphQLInputField,
  [nextName, ...rest]: readonly string[],
): Slicer | undefined {
  const { name } = definition;
  const type = getNullableType(definition.type);
  let next: Slicer | undefined;
  if (nextName !== undefined) {
    const inputField = isInputObjectType(type) ? type.getFields()[nextName] : undefined;
    next = inputField && slicerFrom(inputField, rest);
    if (next === undefined) return undefined;
  }
  const isList = next?.isList ?? isListType(type);
  const byDefault = sizeWithin(defaultValueOf(definition), { next, isList });
  return {
    name,
    type,
    next,
    path: next ? `${name}.${next.path}` : name,
    isList,
    isPlain: next?.isPlain ?? (isList || isSpecifiedScalarType(type as never)),
    byDefault,
    signature: `${type} ${next?.path} ${byDefault}`,
  };
}

/** The size in a value that stands at `slicer`, with the defaults of input fields applied. */
export function sizeWithin(value: unknown, slicer: Pick<Slicer, 'next' | 'isList'>): number | undefined {
  if (value === undefined || value === null) return undefined;
  const { next } = slicer;
  if (next === undefined) return sizeOf(value, slicer.isList);
  const inner = (value as Record<string, unknown>)[next.name];
  return inner === undefined ? next.byDefault : sizeWithin(inner, next);
}

/** A list's length, or a number rounded away from 0. */
export function sizeOf(value: unknown, isList: boolean): number | undefined {
  if (Array.isArray(value)) return value.length;
  if (isList) return 1;
  if (typeof value === 'number' && (value | 0) === value) return value | 0;
  const size = numberIn(value);
  if (Number.isNaN(size)) return undefined;
  const magnitude = capped(Math.ceil(Math.abs(size)));
  return size < 0 ? -magnitude : magnitude;
}
