// How long lists have been lately. The turns go by this, so that a huge page with few rows doesn't wait for its size.

import type { FieldNode, GraphQLSchema } from 'graphql';
import { cached, memoized, textCache } from '../caches.js';
import type { Field } from '../model/field.js';

/** Of one list: in this document, and in any. */
export interface Lengths {
  readonly own: { length: number | undefined };
  readonly any: { length: number };
}

const ofField = memoized((_: Field) => ({ length: Number.POSITIVE_INFINITY }));

/** By text and offset, since graphql-ws and graphql-http parse each operation anew. */
const ofDocuments = memoized((_: GraphQLSchema) => textCache<Map<number, Lengths['own']>>(1024, 500_000));

const unknown = () => ({ length: undefined });

export const NO_LIST: Lengths = { own: { length: 0 }, any: { length: 0 } };

export function lengthsAt(schema: GraphQLSchema, { loc }: FieldNode, sizedBy: Field): Lengths {
  const lists = loc?.source && cached(ofDocuments(schema), loc.source.body, () => new Map());
  return { own: lists ? cached(lists, loc.start, unknown) : unknown(), any: ofField(sizedBy) };
}

export const usualLength = ({ own, any }: Lengths) => own.length ?? any.length;

/** A page that `isFull` doesn't show how long another document's larger one would be. */
export function noteUsual({ own, any }: Lengths, length: number, isFull: boolean): void {
  own.length = Math.max(length, 0.9 * (own.length ?? 0));
  if (isFull) any.length = Math.max(length, any.length);
  else any.length = Number.isFinite(any.length) ? Math.max(length, 0.9 * any.length) : length;
}
