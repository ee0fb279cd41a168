import {
  buildASTSchema,
  type DefinitionNode,
  type DocumentNode,
  extendSchema,
  type FieldDefinitionNode,
  type GraphQLSchema,
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  print,
  Source,
  type TypeDefinitionNode,
  type TypeExtensionNode,
  visit,
} from 'graphql';
import { groupBy } from '../group-by.js';
import { describeError, InputError } from '../input-error.js';
import { type Position, positionOfNode } from '../position.js';
import { parseDefinitions } from './graphql-text.js';

/** Text, or the definitions that a module exported. */
export type Sdl = Source | readonly DefinitionNode[];

type TypePart = TypeDefinitionNode | TypeExtensionNode;

/**
 * Builds a schema from SDL as servers accept it: directives may be undeclared, a type may be defined in several
 * files, and an extension needs no definition, as in a federation subgraph.
 */
export function buildFromSdl(parts: readonly Sdl[], base?: GraphQLSchema): GraphQLSchema {
  const definitions = (noLocation: boolean) =>
    parts.flatMap((part) => (part instanceof Source ? parseDefinitions(part, { noLocation }) : part));
  try {
    return build(definitions(true), base);
  } catch {
    // Locations keep every token of a large schema in memory, and only an error needs them.
    return build(definitions(false), base);
  }
}

function build(definitions: readonly DefinitionNode[], base?: GraphQLSchema): GraphQLSchema {
  if (base && definitions.length === 0) return base;

  const partsByName = groupBy(definitions.filter(isTypePart), ({ name }) => name.value);
  const others = definitions.filter((definition) => !isTypePart(definition));
  const types = [...partsByName].flatMap(([name, parts]) =>
    mergeRepeatedFields(parts).map((part, index) => asKind(part, index === 0 && !base?.getType(name))),
  );

  const document: DocumentNode = { kind: Kind.DOCUMENT, definitions: [...others, ...types] };
  // The server has the last word on its schema; rules that don't change a measure shouldn't stop one.
  const options = { assumeValid: true };
  try {
    return base ? extendSchema(base, document, options) : buildASTSchema(document, options);
  } catch (error) {
    const reason = describeError(error);
    const typeName = /^Unknown type: "(\w+)"/.exec(reason)?.[1];
    const hint = typeName
      ? ' If another file or the server defines it, add its SDL with another --schema.'
      : '';
    throw new InputError(reason + hint, findUse(document, typeName));
  }
}

const isTypePart = (node: DefinitionNode) => isTypeDefinitionNode(node) || isTypeExtensionNode(node);

const sortOf = (part: TypePart) => part.kind.replace(/Definition|Extension/, '');

function asKind(part: TypePart, isDefinition: boolean): TypePart {
  return { ...part, kind: sortOf(part) + (isDefinition ? 'Definition' : 'Extension') } as TypePart;
}

/** graphql keeps only the last copy of a repeated field, so that one gets the others' arguments and directives. */
function mergeRepeatedFields(parts: readonly TypePart[]): TypePart[] {
  const seen = new Map<string, FieldDefinitionNode>();
  return parts.map((part) => {
    const typeName = part.name.value;
    if (parts[0] && sortOf(part) !== sortOf(parts[0])) {
      throw new InputError(`"${typeName}" is defined as two different kinds of type.`, positionOfNode(part));
    }
    if (!('interfaces' in part) || !part.fields) return part;
    const fields = part.fields.map((field) => {
      const earlier = seen.get(field.name.value);
      const merged = earlier ? mergeFields(typeName, earlier, field) : field;
      seen.set(field.name.value, merged);
      return merged;
    });
    return { ...part, fields };
  });
}

function mergeFields(typeName: string, earlier: FieldDefinitionNode, later: FieldDefinitionNode) {
  const [before, after] = [print(earlier.type), print(later.type)];
  if (before.replaceAll('!', '') !== after.replaceAll('!', '')) {
    const reason = `"${typeName}.${later.name.value}" is defined twice, as ${before} and as ${after}.`;
    throw new InputError(reason, positionOfNode(later));
  }
  return {
    ...later,
    arguments: [...(earlier.arguments ?? []), ...(later.arguments ?? [])],
    directives: [...(earlier.directives ?? []), ...(later.directives ?? [])],
  };
}

function findUse(document: DocumentNode, typeName: string | undefined): Position | undefined {
  let position: Position | undefined;
  visit(document, {
    NamedType(node) {
      if (node.name.value === typeName) position ??= positionOfNode(node);
    },
  });
  return position;
}
