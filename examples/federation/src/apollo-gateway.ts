import { ApolloGateway } from '@apollo/gateway';
import { ApolloServer } from '@apollo/server';
import type { GateOptions } from 'graphql-toll';
import { complexityPlugin } from 'graphql-toll/apollo';

/** The plugin reads `@cost` and `@listSize` from the supergraph, and again whenever that changes. */
export function createApolloGateway(supergraphSdl: string, limits: GateOptions = {}): ApolloServer {
  return new ApolloServer({
    gateway: new ApolloGateway({ supergraphSdl }),
    plugins: [complexityPlugin(limits)],
  });
}
