import { type DefinitionNode, GraphQLError, type GraphQLSchema, Kind, validate } from 'graphql';
import type { Operation } from './load.js';

/**
 * The standard rules' errors for each operation that has some. Operations share most of their fragments, so
 * they are validated together, and one by one only if that finds an error.
 */
export function validateOperations(
  schema: GraphQLSchema,
  operations: readonly Operation[],
): Map<Operation, readonly GraphQLError[]> {
  const invalid = new Map<Operation, readonly GraphQLError[]>();
  // Only graphql 17 has a rule for this. Without it, such an operation would pass with a complexity of 0.
  for (const operation of operations.filter(({ type }) => !schema.getRootType(type))) {
    invalid.set(operation, [new GraphQLError(`The schema has no ${operation.type} type.`)]);
  }
  for (const group of compatibleGroups(operations.filter((operation) => !invalid.has(operation)))) {
    const definitions = [...new Set(group.flatMap(({ document }) => document.definitions))];
    if (group.length > 1 && validate(schema, { kind: Kind.DOCUMENT, definitions }).length === 0) continue;
    for (const operation of group) {
      const errors = validate(schema, operation.document);
      if (errors.length > 0) invalid.set(operation, errors);
    }
  }
  return invalid;
}

/** Runs of operations that can share a document, because each name in them stands for one definition. */
function compatibleGroups(operations: readonly Operation[]): Operation[][] {
  const groups: Operation[][] = [];
  let known = new Map<string, DefinitionNode>();
  for (const operation of operations) {
    const entries = operation.document.definitions.map((node) => [keyOf(node), node] as const);
    if (groups.length === 0 || entries.some(([key, node]) => (known.get(key) ?? node) !== node)) {
      groups.push([]);
      known = new Map();
    }
    groups.at(-1)?.push(operation);
    for (const [key, node] of entries) known.set(key, node);
  }
  return groups;
}

function keyOf(node: DefinitionNode): string {
  return `${node.kind} ${'name' in node ? node.name?.value : ''}`;
}
