import { type GraphQLSchema, isObjectType } from 'graphql';
import { memoized } from '../caches.js';

/**
 * Whether a schema shows that its work is not done by resolvers that we can wrap: a root field fetches all below it from
 * another schema, Grafast runs plans, or its fields are frozen. Ask early, before a tracer hides the names of its resolvers.
 */
export const isOpaque = memoized(
  (schema: GraphQLSchema) =>
    schema.extensions?.stitchingInfo !== undefined ||
    Object.values(schema.getTypeMap())
      .filter(isObjectType)
      .flatMap((type) => Object.values(type.getFields()))
      .some(
        (field) =>
          hasPlan(field.extensions?.grafast) ||
          field.resolve?.name === 'defaultMergedResolver' ||
          Object.isFrozen(field),
      ),
);

function hasPlan(grafast: unknown): boolean {
  const { plan, subscribePlan } = (grafast ?? {}) as { plan?: unknown; subscribePlan?: unknown };
  return plan !== undefined || subscribePlan !== undefined;
}
