// Code generators print each operation again, into a script. Such a copy is the same operation.

import { type DocumentNode, print, visit } from 'graphql';
import { groupBy } from '../group-by.js';
import type { OperationFile } from './read-file.js';

interface Found {
  readonly name: string | null;
  readonly document: DocumentNode;
  readonly home: OperationFile;
}

/** Leaves out each copy of another operation. A copy that has gone stale stays, because it is what the client sends. */
export function withoutCopies<Operation extends Found>(operations: readonly Operation[]): Operation[] {
  const named = operations.filter(({ name, home }) => name !== null && home.kind !== 'manifest');
  const byName = groupBy(named, ({ name }) => name);
  const copies = new Set<Operation>();
  for (const namesakes of [...byName.values()].filter(({ length }) => length > 1)) {
    const originals = new Map<string, Operation>();
    for (const operation of namesakes.toSorted((a, b) => rankOf(a) - rankOf(b))) {
      const text = comparableText(operation.document);
      const original = originals.get(text);
      if (!original) originals.set(text, operation);
      else if (operation.home.isGenerated || rankOf(operation) > rankOf(original)) copies.add(operation);
    }
  }
  return operations.filter((operation) => !copies.has(operation));
}

/** The lower, the likelier that people edit the operation there. */
function rankOf({ home }: Found): number {
  return (home.isGenerated ? 2 : 0) + (home.kind === 'script' ? 1 : 0);
}

/** A generator may add `__typename` to each selection. */
function comparableText(document: DocumentNode): string {
  const Field = ({ name, alias }: { name: { value: string }; alias?: unknown }) =>
    name.value === '__typename' && !alias ? null : undefined;
  return print(visit(document, { Field }));
}
