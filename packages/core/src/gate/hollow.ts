import { type DocumentNode, Kind, parse } from 'graphql';

const [TYPENAME_ONLY] = parse('{ __typename }', { noLocation: true }).definitions;

/** The document's operations with their names and variables, selecting nothing that has a resolver. */
export function hollowed(document: DocumentNode): DocumentNode {
  const operations = document.definitions.filter(
    (definition) => definition.kind === Kind.OPERATION_DEFINITION,
  );
  const definitions = operations.map(({ operation, name, variableDefinitions }) => ({
    ...TYPENAME_ONLY,
    operation,
    name,
    variableDefinitions,
  }));
  return { kind: Kind.DOCUMENT, definitions } as DocumentNode;
}
