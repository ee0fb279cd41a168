import {
  type DirectiveNode,
  type ExecutableDefinitionNode,
  type FieldNode,
  type GraphQLSchema,
  Kind,
  visit,
} from 'graphql';

/** What Apollo Client, Relay and urql take out before they send an operation. */
const CLIENT_DIRECTIVES = new Set(
  `connection export nonreactive unmask
   alias appendEdge appendNode assignable catch dangerously_unaliased_fixme deleteEdge deleteRecord inline match
   module no_inline preloadable prependEdge prependNode raw_response_type refetchable relay relay_test_operation
   required stream_connection throwOnFieldError updatable waterfall
   _optional _relayPagination _required _simplePagination _unmask`.split(/\s+/),
);

const TYPENAME: FieldNode = { kind: Kind.FIELD, name: { kind: Kind.NAME, value: '__typename' } };

/**
 * A definition as the server gets it: without client directives and `@client` selections. A directive that
 * the schema declares is the server's, and stays. An unchanged definition is returned as it is.
 */
export function withoutClientParts<Node extends ExecutableDefinitionNode>(
  node: Node,
  schema: GraphQLSchema,
): Node {
  const { loc } = node;
  if (loc && !loc.source.body.slice(loc.start, loc.end).includes('@')) return node;

  const isClientOnly = ({ name }: DirectiveNode) => name.value === 'client' && !schema.getDirective('client');
  const dropIfClientOnly = ({ directives }: { directives?: readonly DirectiveNode[] }) =>
    directives?.some(isClientOnly) ? null : undefined;

  return visit(node, {
    Field: dropIfClientOnly,
    InlineFragment: dropIfClientOnly,
    FragmentSpread: dropIfClientOnly,
    Directive: ({ name }) =>
      CLIENT_DIRECTIVES.has(name.value) && !schema.getDirective(name.value) ? null : undefined,
    SelectionSet: {
      leave: (set) => (set.selections.length === 0 ? { ...set, selections: [TYPENAME] } : undefined),
    },
  });
}
