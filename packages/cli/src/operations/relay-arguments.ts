import {
  type DirectiveNode,
  type FragmentDefinitionNode,
  type FragmentSpreadNode,
  Kind,
  type ValueNode,
  visit,
} from 'graphql';

type Directed = { readonly directives?: readonly DirectiveNode[] | undefined };

/**
 * The values of a Relay fragment's local variables at one spread: those of its `@arguments`, else the defaults
 * in the fragment's `@argumentDefinitions`. They often hold the page size.
 */
export function localValues(
  spread: FragmentSpreadNode,
  fragment: FragmentDefinitionNode,
): Map<string, ValueNode> {
  const values = new Map<string, ValueNode>();
  for (const { name, value } of argumentsOf(fragment, 'argumentDefinitions')) {
    const setting = (key: string) =>
      value.kind === Kind.OBJECT ? value.fields.find((field) => field.name.value === key)?.value : undefined;
    // A provided value is known only at run time, so it stays a variable.
    if (!setting('provider')) values.set(name.value, setting('defaultValue') ?? { kind: Kind.NULL });
  }
  for (const { name, value } of argumentsOf(spread, 'arguments')) values.set(name.value, value);
  return values;
}

/** Writes the values in, as Relay's compiler does. */
export function withLocalValues(fragment: FragmentDefinitionNode, values: ReadonlyMap<string, ValueNode>) {
  if (values.size === 0) return fragment;
  return visit(withoutDirective(fragment, 'argumentDefinitions'), {
    Variable: { leave: (variable) => values.get(variable.name.value) },
  });
}

export function withoutDirective<Node extends Directed>(node: Node, name: string): Node {
  const directives = node.directives?.filter((directive) => directive.name.value !== name);
  return directives?.length === node.directives?.length ? node : { ...node, directives };
}

function argumentsOf({ directives }: Directed, name: string) {
  return directives?.find((directive) => directive.name.value === name)?.arguments ?? [];
}
