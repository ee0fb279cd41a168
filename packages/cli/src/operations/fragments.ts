import {
  type DefinitionNode,
  type FragmentDefinitionNode,
  type FragmentSpreadNode,
  Kind,
  print,
} from 'graphql';
import { InputError } from '../input-error.js';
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

/** The nearest fragment of a name wins: in the same document, the same file, an imported file, then any file. */
export function indexFragments(files: readonly OperationFile[]): FindFragment {
  const importsById = new Map(files.map(({ file, imports }) => [moduleId(file), imports.map(moduleId)]));
  const byName = new Map<string, Fragment[]>();
  for (const placed of files.flatMap(definitionsOf)) {
    if (placed.node.kind !== Kind.FRAGMENT_DEFINITION) continue;
    const namesakes = byName.get(placed.node.name.value) ?? [];
    namesakes.push(placed as Fragment);
    byName.set(placed.node.name.value, namesakes);
  }

  function nearest(name: string, user: Placed): Fragment[] {
    const namesakes = byName.get(name) ?? [];
    const own = namesakes.filter(({ document }) => document === user.document);
    // A manifest's entry is the whole text that the server runs: it borrows no fragment, and lends none.
    if (own.length > 0 || user.home.kind === 'manifest') return own;
    const others = namesakes.filter(({ home }) => home.kind !== 'manifest');
    if (others.length < 2) return others;

    // Outward from the user's file, one step of imports at a time.
    const reached = new Set<string>();
    for (let ring = [moduleId(user.home.file)]; ring.length > 0; ) {
      const found = others.filter(({ home }) => ring.includes(moduleId(home.file)));
      if (found.length > 0) return found;
      for (const id of ring) reached.add(id);
      ring = [...new Set(ring.flatMap((id) => importsById.get(id) ?? []))].filter((id) => !reached.has(id));
    }
    return others;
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
  return path.replace(/([\\/]index)?\.[cm]?[jt]sx?$/, '');
}
