import { GraphQLError } from 'graphql';

type Code = 'BAD_USER_INPUT' | 'UNAUTHENTICATED' | 'FORBIDDEN' | 'OUT_OF_STOCK';

/** An error that the client may read. Yoga masks every other kind. */
export function clientError(code: Code, message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code } });
}
