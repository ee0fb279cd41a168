// Apollo gives every field a resolver, but only once our first request is on its way. A root field that has none is given
// this one ahead of that. Apollo shows its `fieldResolver` option to no plugin, but puts it on the context.
import { defaultFieldResolver, type GraphQLFieldResolver } from 'graphql';

type Resolver = GraphQLFieldResolver<unknown, unknown>;

/** Calls the server's `fieldResolver`, or else graphql's. */
export const serverFieldResolver: Resolver = (source, args, context, info) => {
  const key = Object.getOwnPropertySymbols(context ?? {}).find(
    ({ description }) => description === 'apolloServerUserFieldResolver',
  );
  return ((key && (context as Record<symbol, Resolver>)[key]) ?? defaultFieldResolver)(
    source,
    args,
    context,
    info,
  );
};
