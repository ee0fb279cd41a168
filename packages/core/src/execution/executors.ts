// What a schema shows of how it is executed. It is read before any resolver is wrapped.

import { type GraphQLSchema, isObjectType } from 'graphql';
import { memoized } from '../caches.js';

/**
 * - `resolvers`: each field's work is done by its resolver, so it can be counted and stopped.
 * - `delegation`: a root field fetches all that is below it from another schema, as in stitching.
 * - `plans`: Grafast runs plans, and takes a field that has a resolver for one that has no plan.
 */
export const executionOf = memoized((schema: GraphQLSchema): 'resolvers' | 'delegation' | 'plans' => {
  const fields = Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .flatMap((type) => Object.values(type.getFields()));
  if (fields.some(({ extensions }) => hasPlan(extensions?.grafast))) return 'plans';
  const delegates = fields.some(({ resolve }) => resolve?.name === 'defaultMergedResolver');
  return delegates || schema.extensions?.stitchingInfo ? 'delegation' : 'resolvers';
});

function hasPlan(grafast: unknown): boolean {
  const { plan, subscribePlan } = (grafast ?? {}) as { plan?: unknown; subscribePlan?: unknown };
  return plan !== undefined || subscribePlan !== undefined;
}
