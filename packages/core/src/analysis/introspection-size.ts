// How large the result of introspection would be. Its lists are known from the schema, so nothing is guessed.

import { type GraphQLResolveInfo, type GraphQLSchema, getIntrospectionQuery, parse } from 'graphql';
import { cached, memoized } from '../caches.js';
import { valueNamed } from '../document/arguments.js';
import { definitionsOf } from '../document/definitions.js';
import { responseKeyOf } from '../document/merge-fields.js';
import { inputsOf } from '../document/request-inputs.js';
import { checkedValue } from '../document/variables.js';
import { OFF } from '../measures.js';
import { modelOf } from '../model/model.js';
import { larger } from '../numbers.js';
import { PlannedDocument } from '../plan/plan-cache.js';
import type { PlannedField, PricedField, PricedSelection } from '../plan/types.js';
import { NONE } from '../values.js';
import { sumOverCalls } from './costliest.js';
import { type Pricing, priceRequest } from './price.js';

/** For the quotes, the colon and the comma around a key and its value. */
const PUNCTUATION = 6;
/** Each run of a deferred fragment is a part of the response, with a path and keys of its own. */
const PER_DEFERRAL = 100;

const WITH_DEPRECATED = { includeDeprecated: true };

interface Walk {
  readonly pricing: Pricing;
  readonly limit: number;
  /** The same selection on the same type or field has the same size. */
  readonly known: Map<PricedSelection, Map<unknown, number>>;
}

/** About how many characters of JSON an operation's introspection returns. Counting stops soon after `limit`. */
export function introspectionSize(pricing: Pricing, limit: number): number {
  const walk: Walk = { pricing, limit, known: new Map() };
  let largest = 0;
  return sumOverCalls(pricing.root, (priced) => {
    if (priced.planned.field.kind !== 'introspection' || largest > limit) return 0;
    const size = sizeOfField(walk, priced, undefined);
    largest = larger(largest, size);
    return size;
  });
}

/** The size of the standard introspection query's result. */
export const standardIntrospectionSize = memoized((schema: GraphQLSchema) => {
  const document = new PlannedDocument(
    modelOf({}, NONE),
    schema,
    definitionsOf(parse(getIntrospectionQuery())),
  );
  return introspectionSize(priceRequest(document.operationAt(0), inputsOf({ variables: {} }), true), OFF);
});

function sizeOfField(walk: Walk, priced: PricedField, source: unknown): number {
  const { field, node } = priced.planned;
  if (field.kind === 'deferral') return PER_DEFERRAL * Math.max(1, priced.price.weight);
  const value =
    field.name === '__typename' ? field.parentType.name : resolve(walk.pricing, priced.planned, source);
  return responseKeyOf(node).length + PUNCTUATION + sizeOfValue(walk, priced.selection, value);
}

function sizeOfValue(walk: Walk, selection: PricedSelection, value: unknown): number {
  if (typeof value !== 'object' || value === null) return String(value ?? null).length;
  if (Array.isArray(value))
    return sumUpTo(walk.limit, value, (item) => 3 + sizeOfValue(walk, selection, item));
  const sizes = cached(walk.known, selection, () => new Map());
  const fields = selection.branches[0]?.fields ?? NONE;
  return cached(sizes, value, () =>
    sumUpTo(walk.limit, fields, (priced) => sizeOfField(walk, priced, value)),
  );
}

function sumUpTo<Item>(limit: number, items: readonly Item[], sizeOf: (item: Item) => number): number {
  let sum = 0;
  for (const item of items) {
    sum += sizeOf(item);
    if (sum > limit) break;
  }
  return sum;
}

/** Asks graphql's own resolver. One that fails, as on a default that can't be printed, gives null in the response. */
function resolve({ plan, inputs }: Pricing, { field, node }: PlannedField, source: unknown): unknown {
  const { schema, variableNamed } = plan.operation;
  if (field.name === '__type') {
    const name = valueNamed(node.arguments, 'name');
    const variable = name?.kind === 'Variable' ? variableNamed(name.name.value) : undefined;
    return schema.getType(
      String(variable ? checkedValue(inputs, variable) : name?.kind === 'StringValue' && name.value),
    );
  }
  try {
    return field.definition.resolve?.(source, WITH_DEPRECATED, undefined, { schema } as GraphQLResolveInfo);
  } catch {
    return null;
  }
}
