import {
  type DocumentNode,
  type GraphQLSchema,
  isExecutableDefinitionNode,
  Kind,
  type OperationTypeNode,
  type Source,
} from 'graphql';
import { describeError, InputError } from '../input-error.js';
import { GRAPHQL_EXTENSIONS, targetOf } from '../load/find-files.js';
import { printMessage } from '../output/terminal.js';
import { type Position, positionOfNode } from '../position.js';
import { readClientSchema } from './client-schema.js';
import { withoutCopies } from './copies.js';
import { definitionsOf, indexFragments } from './fragments.js';
import { createLinker } from './link.js';
import { listFragments } from './list-fragments.js';
import { type OperationFile, readOperationFile, SCRIPT_EXTENSIONS } from './read-file.js';

export interface Operation {
  /** `null` for an anonymous operation. */
  readonly name: string | null;
  readonly type: OperationTypeNode;
  readonly position: Position;
  /** This operation and the fragments that it reaches, as a client would send them. */
  readonly document: DocumentNode;
}

/** Each is a file's path, or GraphQL that is written in a project's config. */
export interface Documents {
  readonly own: readonly (string | Source)[];
  /** These only lend their fragments, as files do that are only imported. */
  readonly lenders: readonly (string | Source)[];
  /** The files of the client's schema extensions. */
  readonly clientSchema: readonly string[];
}

export const OPERATION_EXTENSIONS = [...GRAPHQL_EXTENSIONS, ...SCRIPT_EXTENSIONS];

export async function loadOperations(
  { own, lenders, clientSchema }: Documents,
  { schema, schemaFiles }: { readonly schema: GraphQLSchema; readonly schemaFiles: readonly string[] },
  onError: (error: InputError) => void,
): Promise<Operation[]> {
  const read = new Map<string | Source, OperationFile>();
  await readWithImports(own, read, onError);
  const matched = [...read.values()].slice(0, own.length);
  // Nobody asked about these. If a fault in one loses a fragment, the operation that needs it says so.
  await readWithImports(lenders, read, () => {});

  const all = [...read.values()];
  const implied = all.flatMap(definitionsOf).flatMap((placed) => listFragments(placed, schema));
  const link = createLinker(
    schema,
    indexFragments(all, implied),
    await readClientSchema(clientSchema, schema, onError),
  );
  const operations: (Operation & { home: OperationFile })[] = [];
  for (const { node, ...place } of matched.flatMap(definitionsOf)) {
    if (node.kind !== Kind.OPERATION_DEFINITION) continue;
    const position = positionOfNode(node) ?? place.home;
    try {
      const document = link({ node, ...place });
      operations.push({
        name: node.name?.value ?? null,
        type: node.operation,
        position,
        document,
        home: place.home,
      });
    } catch (error) {
      onError(error instanceof InputError ? error : new InputError(describeError(error), position));
    }
  }
  warnOfTypeDefinitions(matched, [...schemaFiles, ...clientSchema]);
  return withoutCopies(operations);
}

async function readWithImports(
  files: Documents['own'],
  read: Map<string | Source, OperationFile>,
  onError: (error: InputError) => void,
): Promise<void> {
  const queue = new Set(files);
  for (const file of queue) {
    if (read.has(file)) continue;
    const content = await readOperationFile(file, onError);
    read.set(file, content);
    for (const path of content.imports) {
      if (content.kind === 'graphql' || /\.(graphql|gql)$/i.test(path)) queue.add(path);
    }
  }
}

function warnOfTypeDefinitions(matched: readonly OperationFile[], schemaFiles: readonly string[]): void {
  const inSchema = new Set(schemaFiles.map(targetOf));
  for (const { file, kind, documents } of matched) {
    // Most often the shell expanded an unquoted `--schema *.graphql`, and only the first file became the schema.
    if (
      kind === 'graphql' &&
      !documents.flat().every(isExecutableDefinitionNode) &&
      !inSchema.has(targetOf(file))
    ) {
      printMessage(
        'warning',
        'Its type definitions are ignored. If they are part of the schema, pass it to --schema.',
        { file },
      );
    }
  }
}
