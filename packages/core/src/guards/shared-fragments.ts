import { type ExecutableDefinitionNode, visit } from 'graphql';
import { memoized } from '../caches.js';
import type { Definitions } from '../document/definitions.js';
import { spend, WORK, type Work } from './work.js';

/** Up to this many operations, the work can't be more than a few walks of the document. */
const FEW_OPERATIONS = 8;

/** The standard rules follow the spreads and variables of a fragment once for each operation that reaches it. */
export function spendOnSharedFragments({ operations, fragments }: Definitions, work: Work): void {
  if (operations.length <= FEW_OPERATIONS || fragments.size === 0) return;
  const referencesOf = memoized(referencesIn);
  for (const operation of operations) {
    const reached = new Set<ExecutableDefinitionNode>([operation]);
    for (const definition of reached) {
      const references = referencesOf(definition);
      spend(work, WORK.reference * (references.spreads.length + references.variables + 2));
      for (const name of references.spreads) {
        const fragment = fragments.get(name);
        if (fragment) reached.add(fragment);
      }
    }
  }
}

function referencesIn(definition: ExecutableDefinitionNode) {
  const references = { spreads: [] as string[], variables: 0 };
  visit(definition, {
    enter(node) {
      if (node.kind === 'FragmentSpread') references.spreads.push(node.name.value);
      else if (node.kind === 'Variable') references.variables++;
    },
  });
  return references;
}
