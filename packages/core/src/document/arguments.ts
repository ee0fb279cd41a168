// Reads the arguments that are written in a document.

import type { ArgumentNode, DirectiveNode, ObjectFieldNode, ValueNode } from 'graphql';

export type WrittenArguments = readonly (ArgumentNode | ObjectFieldNode)[] | undefined;

/** Of two with one name the last counts, as in the executor. */
export function valueNamed(written: WrittenArguments = [], name: string): ValueNode | undefined {
  for (let index = written.length - 1; index >= 0; index--) {
    const candidate = written[index];
    if (candidate?.name.value === name) return candidate.value;
  }
  return undefined;
}

export const directiveNamed = (directives: readonly DirectiveNode[] | undefined, name: string) =>
  directives?.find((directive) => directive.name.value === name);

/** How many values are written, at any depth. A long string or number counts as several. */
export function countValues(written: WrittenArguments = []): number {
  let count = 0;
  for (const { value } of written) count += valuesIn(value);
  return count;
}

function valuesIn(value: ValueNode): number {
  if (value.kind === 'ObjectValue') return 1 + countValues(value.fields);
  if (value.kind === 'ListValue') return value.values.reduce((count, item) => count + valuesIn(item), 1);
  return value.kind === 'StringValue' ? 1 + (value.value.length >> 8) : 1 + extraForDigits(value);
}

/** The executor parses a number each time that it reads it. */
export const extraForDigits = (value: ValueNode) =>
  value.kind === 'IntValue' || value.kind === 'FloatValue' ? value.value.length >> 5 : 0;
