import {
  type ASTNode,
  type DocumentNode,
  isValueNode,
  Kind,
  type OperationDefinitionNode,
  visit,
} from 'graphql';
import { cached, memoized } from '../caches.js';
import { digest } from '../digest.js';
import { definitionsOf } from './definitions.js';

const hashesIn = memoized((_: DocumentNode) => new Map<OperationDefinitionNode, string>());

/** Names an operation with the fragments that it uses. White space, comments and literal values make no difference. */
export const operationHashOf = (document: DocumentNode, operation: OperationDefinitionNode) =>
  cached(hashesIn(document), operation, () => {
    const { fragments } = definitionsOf(document);
    const definitions = new Set<ASTNode>([operation]);
    const words: string[] = [operation.operation];
    for (const definition of definitions) {
      // `visit` uses no recursion, so it is safe on a document that a guard has refused.
      visit(definition, {
        enter(node) {
          if (isValueNode(node) && node.kind !== Kind.VARIABLE) return false;
          words.push(node.kind === Kind.NAME ? node.value : `(${node.kind}`);
          const fragment = node.kind === Kind.FRAGMENT_SPREAD && fragments.get(node.name.value);
          if (fragment) definitions.add(fragment);
          return undefined;
        },
        leave: () => void words.push(')'),
      });
    }
    return digest(words.join(' '));
  });
