import type { BaseContext, GraphQLRequestContextDidResolveSource } from '@apollo/server';
import { type DocumentNode, type GraphQLSchema, Kind, parse } from 'graphql';
import type { Gate } from 'graphql-toll';
import { guardBatch, type Screening, type Settings } from '../../core/src/adapters/index.js';
import { hasUnknownNames, type Supergraphs } from './supergraph.js';

const MAX_REMEMBERED = 10_000;
const EMPTY: DocumentNode = { kind: Kind.DOCUMENT, definitions: [] };
/** The SHA-256 of no text, which Apollo takes for no query. */
const EMPTY_HASH = 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855';

export type Refusal = Pick<Screening, 'errors' | 'extensions'>;

/**
 * The guards and the first check. Apollo has no hook that can stop its parser or its rules, so a new document is
 * parsed here first, and one that is refused is hidden from them.
 */
export function earlyCheck<Context extends BaseContext>(
  gate: Gate<Context>,
  settings: Settings,
  { pricedSchema }: Supergraphs,
) {
  const passed = new WeakMap<GraphQLSchema, Set<string>>();

  function screen(served: GraphQLSchema, document: DocumentNode) {
    const priced = pricedSchema(served);
    // A refusal that came from a hidden field's weight would tell the client that the field exists.
    const mayTell = priced !== served && hasUnknownNames(served, document);
    return gate.screen(mayTell ? served : priced, document);
  }

  function findRefusal({
    source,
    schema,
    contextValue: context,
  }: GraphQLRequestContextDidResolveSource<Context>) {
    const error = gate.guard(source, { context });
    if (error) return { errors: [error] };
    const document = parsed(source);
    const screening = document && screen(schema, document);
    screening?.report(context);
    return screening;
  }

  return (request: GraphQLRequestContextDidResolveSource<Context>, position: number): Refusal | undefined => {
    const tooMany = guardBatch(settings, position, request.contextValue);
    const hashes = passed.get(request.schema) ?? new Set();
    if (!tooMany && hashes.has(request.queryHash)) return undefined;
    const refusal = tooMany ? { errors: [tooMany] } : findRefusal(request);
    if (refusal === undefined) {
      if (hashes.size >= MAX_REMEMBERED) hashes.clear();
      passed.set(request.schema, hashes.add(request.queryHash));
      return undefined;
    }
    // Apollo skips both for a request that has its document. It would overwrite a plain property from its cache.
    Object.defineProperty(request, 'document', { get: () => EMPTY, set: () => {}, enumerable: true });
    // Other plugins keep what they learn of a document under this hash.
    Object.assign(request, { queryHash: EMPTY_HASH });
    return refusal;
  };
}

/** A syntax error is for Apollo to report. */
function parsed(source: string): DocumentNode | undefined {
  try {
    return parse(source);
  } catch {
    return undefined;
  }
}
