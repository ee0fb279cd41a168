import {
  type GraphQLInputType,
  type GraphQLSchema,
  type GraphQLType,
  getNamedType,
  getNullableType,
  isAbstractType,
  isEnumType,
  isInputObjectType,
  isListType,
  isRequiredArgument,
  isRequiredInputField,
} from 'graphql';
import { leavesOf, type Path, sizeArgumentOf } from './paths.js';

const literals: Record<string, string> = { Int: '1', Float: '1', Boolean: 'true', String: '"a"' };

/** An operation that follows the path, asks each page for `size` items, and selects a few leaves on the way. */
export function writeOperation(schema: GraphQLSchema, name: string, path: Path, size: number): string {
  return block(`query ${name}`, selectionOf(schema, path, size)).join('\n');
}

function selectionOf(schema: GraphQLSchema, [field, ...rest]: Path, size: number): string[] {
  if (!field) return [];
  const sizeArgument = sizeArgumentOf(field);
  const args = field.args
    .filter((argument) => argument === sizeArgument || isRequiredArgument(argument))
    .map((argument) => `${argument.name}: ${argument === sizeArgument ? size : literalFor(argument.type)}`);
  const inside =
    rest.length > 0
      ? [...leavesOf(field.type).slice(0, 1), ...selectionOf(schema, rest, size)]
      : lastSelection(schema, field.type);
  return block(args.length > 0 ? `${field.name}(${args.join(', ')})` : field.name, inside);
}

function lastSelection(schema: GraphQLSchema, type: GraphQLType): string[] {
  const named = getNamedType(type);
  if (!isAbstractType(named)) {
    const leaves = leavesOf(named).slice(0, 3);
    return leaves.length > 0 ? leaves : ['__typename'];
  }
  // Two types can give one name different types, which may not be selected together.
  const taken = new Set<string>();
  const branches = schema
    .getPossibleTypes(named)
    .slice(0, 3)
    .flatMap((possible, index) => {
      const leaves = leavesOf(possible)
        .filter((leaf) => !taken.has(leaf))
        .slice(0, index + 1);
      for (const leaf of leaves) taken.add(leaf);
      return leaves.length > 0 ? block(`... on ${possible.name}`, leaves) : [];
    });
  return ['__typename', ...branches];
}

function literalFor(type: GraphQLInputType, depth = 0): string {
  const nullable = getNullableType(type);
  if (isListType(nullable)) return depth > 3 ? '[]' : `[${literalFor(nullable.ofType, depth + 1)}]`;
  if (isEnumType(nullable)) return nullable.getValues()[0]?.name ?? 'null';
  if (!isInputObjectType(nullable)) return literals[String(nullable)] ?? '"1"';
  const required = depth > 3 ? [] : Object.values(nullable.getFields()).filter(isRequiredInputField);
  return `{ ${required.map(({ name, type }) => `${name}: ${literalFor(type, depth + 1)}`).join(', ')} }`;
}

function block(head: string, lines: readonly string[]): string[] {
  return [`${head} {`, ...lines.map((line) => `  ${line}`), '}'];
}
