import { type DefinitionNode, GraphQLSchema, Kind, parse, Source } from 'graphql';
import { isRecord } from '../../../core/src/internal.js';
import { InputError } from '../input-error.js';
import { describeFailure, loadModule } from './module.js';

type Exported = GraphQLSchema | DefinitionNode[];

/** Runs a module and takes its schema, or else its type definitions. Either may be behind a promise or a function. */
export async function loadSchemaModule(file: string): Promise<{ exported: Exported; files: string[] }> {
  const { exports, files } = await loadModule(file);
  const named = isRecord(exports) ? exports : {};
  const otherSchemas = Object.values(named).filter(looksLikeSchema);
  const candidates = [
    named.schema,
    Object.hasOwn(named, 'default') ? named.default : exports,
    otherSchemas.length === 1 ? otherSchemas[0] : undefined,
    named.typeDefs,
  ];
  try {
    for (const candidate of candidates) {
      const value: unknown = await (typeof candidate === 'function' ? candidate() : candidate);
      const exported = looksLikeSchema(value) ? ownSchema(value) : typeDefinitions(value, file);
      if (exported) return { exported, files };
    }
  } catch (error) {
    throw new InputError(describeFailure(error), { file });
  }
  throw new InputError('It exports no schema. Export one as "schema" or by default, or SDL as "typeDefs".', {
    file,
  });
}

function looksLikeSchema(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object GraphQLSchema]';
}

function ownSchema(schema: unknown): GraphQLSchema {
  if (schema instanceof GraphQLSchema) return new GraphQLSchema({ ...schema.toConfig(), assumeValid: true });
  throw new Error('Its schema comes from another copy of graphql. Install graphql-toll in the same project.');
}

function typeDefinitions(value: unknown, file: string): DefinitionNode[] | undefined {
  if (typeof value === 'string') return [...parse(new Source(value, file), { noLocation: true }).definitions];
  if (isRecord(value) && value.kind === Kind.DOCUMENT) return [...(value.definitions as DefinitionNode[])];
  if (!Array.isArray(value)) return undefined;
  const parts = value.map((part) => typeDefinitions(part, file));
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}
