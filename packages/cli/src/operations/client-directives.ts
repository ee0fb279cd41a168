import {
  type DirectiveNode,
  type ExecutableDefinitionNode,
  type FieldNode,
  type FragmentSpreadNode,
  type GraphQLSchema,
  Kind,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from 'graphql';
import type { ClientSchema } from './client-schema.js';

/** What Apollo Client, Relay, urql and Houdini take out before they send an operation. */
const CLIENT_DIRECTIVES = new Set(
  `connection export nonreactive unmask
   alias appendEdge appendNode assignable catch dangerously_unaliased_fixme deleteEdge deleteRecord inline match
   module no_inline preloadable prependEdge prependNode raw_response_type refetchable relay relay_test_operation
   required stream_connection throwOnFieldError updatable waterfall
   __clientField DEPRECATED__relay_ignore_unused_variables_error exec_time_resolvers
   _optional _relayPagination _required _simplePagination _unmask
   allLists append blocking blocking_disable cache componentField dedupe list load loading manual_load mask
   mask_disable mask_enable optimisticKey paginate parentID prepend when when_not`.split(/\s+/),
);

/** A directive that a schema declares only for its own definitions, such as `@cache`, is another of that name. */
const IN_OPERATIONS = /^(QUERY|MUTATION|SUBSCRIPTION|FIELD|.*FRAGMENT.*|VARIABLE_DEFINITION)$/;

const TYPENAME: FieldNode = { kind: Kind.FIELD, name: { kind: Kind.NAME, value: '__typename' } };

/**
 * A definition as the server gets it: without client directives, `@client` selections, Relay's `__id` and what
 * only the `client`'s schema defines. A directive that the schema declares is the server's, and stays.
 * An unchanged definition is returned as it is.
 */
export function withoutClientParts<Node extends ExecutableDefinitionNode>(
  node: Node,
  schema: GraphQLSchema,
  client: ClientSchema,
  typeOf: (spread: FragmentSpreadNode) => string | undefined,
): Node {
  const { loc } = node;
  if (client.size === 0 && loc && !/@|__id/.test(loc.source.body.slice(loc.start, loc.end))) return node;

  const isClientOnly = ({ name }: DirectiveNode) => name.value === 'client' && !schema.getDirective('client');
  const dropIfClientOnly = ({ directives }: { directives?: readonly DirectiveNode[] }) =>
    directives?.some(isClientOnly) ? null : undefined;

  const isClientType = (name: string | undefined) => name !== undefined && client.has(name);
  const types = new TypeInfo(schema);
  const isClientField = ({ name }: FieldNode) =>
    name.value === '__id' || client.has(`${types.getParentType()?.name}.${name.value}`);
  const isClientDirective = (directive: DirectiveNode) =>
    client.has(`@${directive.name.value}`) ||
    (isClientName(directive, schema) && !isDeclared(directive, schema));

  return visit(
    node,
    visitWithTypeInfo(types, {
      Field: (field) => (isClientField(field) ? null : dropIfClientOnly(field)),
      InlineFragment: (inline) =>
        isClientType(inline.typeCondition?.name.value) ? null : dropIfClientOnly(inline),
      FragmentSpread: (spread) =>
        dropIfClientOnly(spread) === null || isClientType(typeOf(spread)) ? null : undefined,
      Directive: (directive) => (isClientDirective(directive) ? null : undefined),
      SelectionSet: {
        leave: (set) => (set.selections.length === 0 ? { ...set, selections: [TYPENAME] } : undefined),
      },
    }),
  );
}

/** Houdini also has one directive for each type, as in `@User_delete`. */
function isClientName({ name }: DirectiveNode, schema: GraphQLSchema): boolean {
  const typeName = /^(\w+)_delete$/.exec(name.value)?.[1];
  return typeName ? schema.getType(typeName) !== undefined : CLIENT_DIRECTIVES.has(name.value);
}

/** The SDL that clients write for editors can't declare the free arguments of `@when`, so the arguments must fit. */
function isDeclared({ name, arguments: given = [] }: DirectiveNode, schema: GraphQLSchema): boolean {
  const declared = schema.getDirective(name.value);
  if (!declared?.locations.some((location) => IN_OPERATIONS.test(location))) return false;
  return given.every((argument) => declared.args.some((known) => known.name === argument.name.value));
}
