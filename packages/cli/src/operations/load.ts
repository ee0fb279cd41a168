import { type DocumentNode, isExecutableDefinitionNode, Kind, type OperationTypeNode } from 'graphql';
import { describeError, InputError } from '../input-error.js';
import { findFiles, GRAPHQL_EXTENSIONS } from '../load/find-files.js';
import { printMessage } from '../output/terminal.js';
import { type Position, positionOfNode } from '../position.js';
import type { Model } from '../setup.js';
import { definitionsOf, indexFragments } from './fragments.js';
import { createLinker } from './link.js';
import { type OperationFile, readOperationFile, SCRIPT_EXTENSIONS } from './read-file.js';

export interface Operation {
  /** `null` for an anonymous operation. */
  readonly name: string | null;
  readonly type: OperationTypeNode;
  readonly position: Position;
  /** This operation and the fragments that it reaches, as a client would send them. */
  readonly document: DocumentNode;
}

export interface LoadedOperations {
  readonly operations: Operation[];
  /** What could not be read. It hides nothing else. */
  readonly errors: InputError[];
}

/** Finds every operation in files, folders and globs. A file that is only `#import`ed just lends its fragments. */
export async function loadOperations(
  patterns: readonly string[],
  { schema, schemaFiles }: Model,
): Promise<LoadedOperations> {
  const errors: InputError[] = [];
  const onError = (error: InputError) => void errors.push(error);
  const files = await findFiles(patterns, [...GRAPHQL_EXTENSIONS, ...SCRIPT_EXTENSIONS], onError);

  const read: OperationFile[] = [];
  const queue = new Set(files);
  for (const file of queue) {
    const content = await readOperationFile(file, onError);
    read.push(content);
    for (const path of content.imports) {
      if (content.kind === 'graphql' || /\.(graphql|gql)$/i.test(path)) queue.add(path);
    }
  }
  const matched = read.slice(0, files.length);

  const link = createLinker(schema, indexFragments(read));
  const operations: Operation[] = [];
  for (const { node, ...place } of matched.flatMap(definitionsOf)) {
    if (node.kind !== Kind.OPERATION_DEFINITION) continue;
    const position = positionOfNode(node) ?? place.home;
    try {
      operations.push({
        name: node.name?.value ?? null,
        type: node.operation,
        position,
        document: link({ node, ...place }),
      });
    } catch (error) {
      onError(error instanceof InputError ? error : new InputError(describeError(error), position));
    }
  }

  if (operations.length === 0 && errors.length === 0) {
    onError(
      new InputError(`There are no operations in ${patterns.map((pattern) => `"${pattern}"`).join(', ')}.`),
    );
  }
  for (const { file, kind, documents } of matched) {
    // Most often the shell expanded an unquoted `--schema *.graphql`, and only the first file became the schema.
    if (
      kind === 'graphql' &&
      !schemaFiles.includes(file) &&
      !documents.flat().every(isExecutableDefinitionNode)
    ) {
      printMessage(
        'warning',
        'Its type definitions are ignored. If they are part of the schema, pass it to --schema.',
        { file },
      );
    }
  }
  return { operations, errors };
}
