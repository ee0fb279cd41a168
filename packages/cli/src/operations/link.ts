import {
  type DocumentNode,
  type ExecutableDefinitionNode,
  type FragmentDefinitionNode,
  type FragmentSpreadNode,
  type GraphQLSchema,
  Kind,
  type OperationDefinitionNode,
  print,
  type SelectionSetNode,
  visit,
} from 'graphql';
import { withoutClientParts } from './client-directives.js';
import type { ClientSchema } from './client-schema.js';
import {
  localValues,
  withLocalValues,
  withoutArguments,
  withProvidedVariables,
} from './fragment-arguments.js';
import type { FindFragment, Fragment, Placed } from './fragments.js';

/**
 * Makes the document that a client would send for an operation: the operation, then the fragments that it
 * reaches. Where it reaches two fragments of one name, or one with two sets of arguments, the later is renamed.
 */
export function createLinker(schema: GraphQLSchema, findFragment: FindFragment, client: ClientSchema) {
  const asSent = new Map<ExecutableDefinitionNode, ExecutableDefinitionNode>();
  function sent<Node extends ExecutableDefinitionNode>(placed: Placed<Node>): Node {
    const { node } = placed;
    const typeOf = (spread: FragmentSpreadNode) =>
      findFragment(spread, placed)?.node.typeCondition.name.value;
    if (!asSent.has(node)) asSent.set(node, withoutClientParts(node, schema, client, typeOf));
    return asSent.get(node) as Node;
  }

  return (operation: Placed<OperationDefinitionNode>): DocumentNode => {
    const fragments: FragmentDefinitionNode[] = [];
    /** The name of each included fragment, by its arguments. */
    const names = new Map<Fragment, Map<string, string>>();
    const taken = new Set<string>();
    const open = new Map<Fragment, string>();

    function withSpreadsLinked<Node extends ExecutableDefinitionNode>(node: Node, user: Placed): Node {
      const changed = new Map<FragmentSpreadNode, FragmentSpreadNode>();
      for (const spread of spreadsIn(node.selectionSet)) {
        const fragment = findFragment(spread, user);
        const linked = fragment ? named(withoutArguments(spread), include(fragment, spread)) : spread;
        if (linked !== spread) changed.set(spread, linked);
      }
      return changed.size > 0 ? visit(node, { FragmentSpread: (spread) => changed.get(spread) }) : node;
    }

    function include(fragment: Fragment, spread: FragmentSpreadNode): string {
      const values = localValues(spread, fragment.node);
      const key = [...values].map(([name, value]) => `${name}:${print(value)}`).join();
      const variants = names.get(fragment) ?? new Map<string, string>();
      // A cycle stays a cycle, for the engine to refuse.
      const known = open.get(fragment) ?? variants.get(key);
      if (known) return known;

      let name = fragment.node.name.value;
      for (let copy = 2; taken.has(name); copy++) name = `${fragment.node.name.value}_${copy}`;
      taken.add(name);
      names.set(fragment, variants.set(key, name));
      open.set(fragment, name);
      fragments.push(named(withSpreadsLinked(withLocalValues(sent(fragment), values), fragment), name));
      open.delete(fragment);
      return name;
    }

    const linked = withSpreadsLinked(sent(operation), operation);
    const reached = [...names.keys()].map(({ node }) => node);
    const document: DocumentNode = {
      kind: Kind.DOCUMENT,
      definitions: [withProvidedVariables(linked, reached), ...fragments],
    };
    const lostParts = [operation, ...names.keys()].some(
      (placed: Placed<ExecutableDefinitionNode>) => sent(placed) !== placed.node,
    );
    return lostParts ? withoutUnusedVariables(document) : document;
  };
}

function spreadsIn({ selections }: SelectionSetNode): FragmentSpreadNode[] {
  return selections.flatMap((selection) => {
    if (selection.kind === Kind.FRAGMENT_SPREAD) return selection;
    return selection.selectionSet ? spreadsIn(selection.selectionSet) : [];
  });
}

function named<Node extends FragmentSpreadNode | FragmentDefinitionNode>(node: Node, value: string): Node {
  return node.name.value === value ? node : { ...node, name: { ...node.name, value } };
}

/** Clients drop the variables that only the client's own fields and directives used. */
function withoutUnusedVariables(document: DocumentNode): DocumentNode {
  const used = new Set<string>();
  visit(document, { VariableDefinition: () => false, Variable: ({ name }) => void used.add(name.value) });
  return visit(document, {
    VariableDefinition: ({ variable }) => (used.has(variable.name.value) ? undefined : null),
  });
}
