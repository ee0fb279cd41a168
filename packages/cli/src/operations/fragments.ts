import {
  type DefinitionNode,
  type FragmentDefinitionNode,
  type FragmentSpreadNode,
  Kind,
  print,
} from 'graphql';
import { groupBy } from '../group-by.js';
import { InputError } from '../input-error.js';
import { targetOf } from '../load/find-files.js';
import { formatPosition, positionOfNode } from '../position.js';
import type { OperationFile } from './read-file.js';

/** A definition, with the document and the file that it is written in. */
export interface Placed<Node extends DefinitionNode = DefinitionNode> {
  readonly node: Node;
  readonly document: readonly DefinitionNode[];
  readonly home: OperationFile;
}

export type Fragment = Placed<FragmentDefinitionNode>;

/** Finds the fragment that a spread in `user` means. Throws an `InputError` if that is ambiguous. */
export type FindFragment = (spread: FragmentSpreadNode, user: Placed) => Fragment | undefined;

export function definitionsOf(home: OperationFile): Placed[] {
  return home.documents.flatMap((document) => document.map((node) => ({ node, document, home })));
}

/**
 * The nearest fragment of a name wins: in the same document, the same file, an imported file, then any file.
 * `implied` fragments are written nowhere, and serve only where no other has their name.
 */
export function indexFragments(files: readonly OperationFile[], implied: readonly Fragment[]): FindFragment {
  const ids = new Map(files.map((home) => [home, moduleId(home.file)]));
  const importsById = new Map(files.map((home) => [ids.get(home), home.imports.map(moduleId)]));
  const isFragment = (placed: Placed): placed is Fragment => placed.node.kind === Kind.FRAGMENT_DEFINITION;
  const byNameIn = (fragments: readonly Fragment[]) => groupBy(fragments, ({ node }) => node.name.value);
  const byName = new Map([
    ...byNameIn(implied),
    ...byNameIn(files.flatMap(definitionsOf).filter(isFragment)),
  ]);

  function nearest(name: string, user: Placed): Fragment[] {
    const namesakes = byName.get(name) ?? [];
    const own = namesakes.filter(({ document }) => document === user.document);
    // A manifest's entry is the whole text that the server runs: it borrows no fragment, and lends none.
    if (own.length > 0 || user.home.kind === 'manifest') return own;
    const others = namesakes.filter(({ home }) => home.kind !== 'manifest');
    if (others.length < 2) return others;

    // Outward from the user's file, one step of imports at a time.
    const reached = new Set<string | undefined>();
    for (let ring = [ids.get(user.home)]; ring.length > 0; ) {
      const found = others.filter(({ home }) => ring.includes(ids.get(home)));
      if (found.length > 0) return found;
      for (const id of ring) reached.add(id);
      ring = [...new Set(ring.flatMap((id) => importsById.get(id) ?? []))].filter((id) => !reached.has(id));
    }
    // A generated copy may differ from its source, if only by a `__typename`.
    const written = others.filter(({ home }) => !home.isGenerated);
    return written.length > 0 ? written : others;
  }

  return (spread, user) => {
    const candidates = nearest(spread.name.value, user);
    if (candidates.length > 1 && new Set(candidates.map(({ node }) => print(node))).size > 1) {
      const places = candidates.map(({ node, home }) => formatPosition(positionOfNode(node) ?? home));
      throw new InputError(
        `Fragment "${spread.name.value}" is ambiguous: it has different definitions at ${places.join(' and ')}. ` +
          'Rename one, or import the one that is meant.',
        positionOfNode(spread),
      );
    }
    return candidates[0];
  };
}

/** A script imports `./user` or `./user.js` to get `user.ts` or `user/index.ts`. */
function moduleId(path: string): string {
  return targetOf(path).replace(/([\\/]index)?\.[cm]?[jt]sx?$/, '');
}
