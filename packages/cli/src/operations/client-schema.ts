// Relay's schema extensions define types and fields that live in the client's store. No server is asked for them.

import {
  type DefinitionNode,
  type GraphQLSchema,
  isInterfaceType,
  isObjectType,
  isTypeDefinitionNode,
  Kind,
  Source,
} from 'graphql';
import { InputError } from '../input-error.js';
import { parseDefinitions } from '../load/graphql-text.js';
import { readText } from '../load/text.js';

/** The schema coordinates that only the client defines: `Type`, `Type.field` and `@directive`. */
export type ClientSchema = ReadonlySet<string>;

/** What the server defines too is the server's, so an extension can't hide a cost. */
export async function readClientSchema(
  files: readonly string[],
  schema: GraphQLSchema,
  onError: (error: InputError) => void,
): Promise<ClientSchema> {
  const definitions: DefinitionNode[] = [];
  for (const file of files) {
    try {
      definitions.push(...parseDefinitions(new Source(await readText(file), file)));
    } catch (error) {
      onError(InputError.from(error, file));
    }
  }
  return new Set(definitions.flatMap((definition) => coordinatesAdded(definition, schema)));
}

function coordinatesAdded(definition: DefinitionNode, schema: GraphQLSchema): string[] {
  const name = ('name' in definition && definition.name?.value) || '';
  if (definition.kind === Kind.DIRECTIVE_DEFINITION) return schema.getDirective(name) ? [] : [`@${name}`];
  const type = schema.getType(name);
  if (!type) return isTypeDefinitionNode(definition) ? [name] : [];
  if (!('interfaces' in definition) || !(isObjectType(type) || isInterfaceType(type))) return [];
  const added = (definition.fields ?? []).filter((field) => !type.getFields()[field.name.value]);
  return added.map((field) => `${name}.${field.name.value}`);
}
